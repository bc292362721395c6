"""The basic functions."""

import re

from oracles.python.choices import Freedom
from oracles.python.evaluator.statements import load_chunk
from oracles.python.library.arguments import Arguments, by_name
from oracles.python.numerals import to_number, wrap
from oracles.python.runtime import Runtime
from oracles.python.unknowns import Certainty, Unknown, has_unknown_count, unknown_results
from oracles.python.values import (
    LuaError,
    Table,
    Unsupported,
    Value,
    first,
    is_number,
    is_true,
    join,
    raw_equal,
    type_name,
)

_DIGITS = re.compile(rb"\s*-?[0-9A-Za-z]+\s*")
_MOST_DIGITS = 1000  # Python refuses to convert a very long numeral


def assert_(lua: Runtime, args: Arguments) -> list[Value]:
    if is_true(args.value(1)):
        return args.values
    if len(args.values) < 2 or (args[2] is None and lua.traits.assert_needs_text):
        raise LuaError("assertion failed!")
    raise LuaError(args.string(2) if lua.traits.assert_needs_text else args[2], positioned=True)


def error(lua: Runtime, args: Arguments) -> list[Value]:
    value, positioned = args[1], args.integer(2, 1) > 0
    if positioned and is_number(value) and lua.traits.errors_stringify_numbers:
        value = value if lua.choices.flag(Freedom.UNSTATED, "numbers as error values") else lua.text(value)
    raise LuaError(value, positioned=positioned)


def pcall(lua: Runtime, args: Arguments) -> list[Value]:
    callee = args.value(1)
    try:
        return [True, *lua.call(callee, args.values[1:])]
    except LuaError as failure:
        return [False, lua.catch(failure)]


def xpcall(lua: Runtime, args: Arguments) -> list[Value]:
    handler = args.function(2)
    try:
        return [True, *lua.call(args[1], args.values[2:] if lua.traits.xpcall_passes_arguments else [])]
    except LuaError as failure:
        thrown = lua.catch(failure)
    try:
        return [False, first(handler.call(lua, [thrown]))]
    except LuaError:
        raise Unsupported("errors in message handlers") from None


def getmetatable(lua: Runtime, args: Arguments) -> list[Value]:
    return [lua.visible_metatable(args.value(1))]


def setmetatable(lua: Runtime, args: Arguments) -> list[Value]:
    table, metatable = args.table(1), args[2]
    if len(args) < 2 or not (metatable is None or isinstance(metatable, Table)):
        raise args.wrong_type(2, "nil or table")
    if lua.handler(table, b"__metatable") is not None:
        raise LuaError("cannot change a protected metatable")
    table.check_writable()
    table.metatable = metatable
    lua.collector.notice(table)
    return [table]


def collectgarbage(lua: Runtime, args: Arguments) -> list[Value]:
    """As the driver's sandbox has it. A step runs a whole cycle."""
    option = args.string(1, b"collect")
    if option == b"count":
        raise Unsupported('collectgarbage("count")')
    if option in (b"collect", b"step"):
        lua.collector.collect()
    return [0]


def rawequal(lua: Runtime, args: Arguments) -> list[Value]:
    return [raw_equal(args.value(1), args.value(2))]


def rawget(lua: Runtime, args: Arguments) -> list[Value]:
    return [args.table(1).get(args.value(2))]


def rawset(lua: Runtime, args: Arguments) -> list[Value]:
    table, key, value = args.table(1), args.value(2), args.value(3)
    lua.store(table, key, value)
    return [args[1]]


def rawlen(lua: Runtime, args: Arguments) -> list[Value]:
    value = args[1]
    return [len(value) if isinstance(value, bytes) else lua.border(args.table(1))]


def select(lua: Runtime, args: Arguments) -> list[Value]:
    if isinstance(selector := args[1], bytes) and selector.startswith(b"#"):
        return [Unknown(lua.choices, Certainty.NUMBER) if has_unknown_count(args.values) else len(args) - 1]
    index = args.integer(1)
    if index > 0 and has_unknown_count(args.values):
        return args.values[index:] or unknown_results(lua.choices)
    if index == 0 or index <= -len(args):
        raise args.error(1, "index out of range")
    return args.values[index:]


def tonumber(lua: Runtime, args: Arguments) -> list[Value]:
    if args[2] is None:
        return [to_number(args.value(1), lua.traits)]
    base, text = args.integer(2), args.string(1)
    if not 2 <= base <= 36:
        raise args.error(2, "base out of range")
    if not _DIGITS.fullmatch(text) or any(int(chr(digit), 36) >= base for digit in text.strip().lstrip(b"-")):
        return [None]
    number = wrap(int(text[:_MOST_DIGITS], base), lua.traits.integer_bits or 64)
    return [number if lua.traits.integer_bits else float(number)]


def tostring(lua: Runtime, args: Arguments) -> list[Value]:
    return [lua.tostring(args.value(1))]


def type_(lua: Runtime, args: Arguments) -> list[Value]:
    return [type_name(args.value(1)).encode()]


def load(lua: Runtime, args: Arguments) -> list[Value]:
    extended = lua.traits.loads_strings
    takes_text = args.name == "loadstring" or (extended and lua.text(args[1]) is not None)
    source = args.string(1) if takes_text else args.function(1)
    environment = lua.globals if not extended or len(args) < 4 else args[4]
    if not lua.traits.has_env and not isinstance(environment, Table):
        environment = lua.globals
    mode = args.string(3, b"bt") if extended else b"bt"
    try:
        text = source if isinstance(source, bytes) else _read_pieces(lua, source)
        if b"t" not in mode:
            raise LuaError("attempt to load a text chunk in binary mode")
        return [load_chunk(lua, text, environment)]
    except LuaError as failure:
        return [None, failure.caught]


def _read_pieces(lua: Runtime, reader: Value) -> bytes:
    pieces = []
    while (piece := first(lua.call(reader, []))) not in (None, b""):
        if (text := lua.text(piece)) is None:
            raise LuaError("reader function must return a string")
        pieces.append(text)
    return join(pieces)


FUNCTIONS = by_name(
    *(assert_, collectgarbage, error, getmetatable, load, pcall, rawequal, rawget),
    *(rawlen, rawset, select, setmetatable, tonumber, tostring, type_, xpcall),
)
