"""The parts of the string library that need no patterns."""

import re

from oracles.python.library.arguments import Arguments, LibraryFunction, by_name
from oracles.python.runtime import Runtime
from oracles.python.values import LuaError, Message, Unsupported, Value, check_size, is_true, join

_PATTERN_SYNTAX = re.compile(rb"[\^$*+?.(\[%-]")
_DIRECTIVE = re.compile(rb"(%[-+ #0]*\d{0,2}(?:\.\d{0,2})?.?)", re.DOTALL)


def _slice(text: bytes, start: int, end: int) -> bytes:
    """Lua's positions count from 1, or back from the end if negative, and include both ends."""
    return text[start - 1 if start > 0 else start : end if end >= 0 else max(len(text) + end + 1, 0)]


def sub(lua: Runtime, args: Arguments) -> list[Value]:
    text = args.string(1)
    part = _slice(text, args.integer(2), args.integer(3, -1))
    return [Message(part) if isinstance(text, Message) else part]


def byte(lua: Runtime, args: Arguments) -> list[Value]:
    text, start = args.string(1), args.integer(2, 1)
    codes = _slice(text, start, args.integer(3, start))
    lua.reserve_stack(len(codes), len(args), "string slice too long")
    return [*codes]


def char(lua: Runtime, args: Arguments) -> list[Value]:
    codes = [args.integer(position) for position in range(1, len(args) + 1)]
    for position, code in enumerate(codes, 1):
        if not 0 <= code <= 255:
            raise args.error(position, "value out of range")
    return [bytes(codes)]


def rep(lua: Runtime, args: Arguments) -> list[Value]:
    text, count = args.string(1), args.integer(2)
    separator = args.string(3, b"") if lua.traits.rep_takes_separator else b""
    check_size((len(text) + len(separator)) * count)
    return [(text + separator) * (count - 1) + text if count > 0 else b""]


def find(lua: Runtime, args: Arguments) -> list[Value]:
    text, needle, start = args.string(1), args.string(2), args.integer(3, 1)
    if not is_true(args[4]) and _PATTERN_SYNTAX.search(needle):
        raise Unsupported("patterns (string.find)")
    found = text.find(needle, start - 1 if start > 0 else start)
    return [None] if found < 0 else [found + 1, found + len(needle)]


def format_(lua: Runtime, args: Arguments) -> list[Value]:
    pieces, position = _DIRECTIVE.split(args.string(1)), 1
    for place in range(1, len(pieces), 2):
        if pieces[place] == b"%%":
            pieces[place] = b"%"
        else:
            position += 1
            pieces[place] = _convert(lua, args, position, pieces[place])
    return [join(pieces)]


def _convert(lua: Runtime, args: Arguments, position: int, directive: bytes) -> bytes:
    conversion = directive[-1:]
    if conversion in b"diouxXc":
        # Versions that cut indices down to a C int still format larger numbers.
        is_large = lua.traits.casts_indices and 2**31 <= abs(args.number(position)) < 2**63
        integer = int(args.number(position) // 1) if is_large else args.integer(position)
        if conversion not in b"di":
            integer %= 256 if conversion == b"c" else 2 ** (lua.traits.integer_bits or 64)
        return directive % integer
    if conversion in b"eEfgG":
        number = args.number(position)
        return Message(b"nan") if number != number else directive % number
    if conversion == b"s":
        text = lua.text(lua.tostring(args.value(position)))
        if text is None:
            raise args.wrong_type(position, "string")
        return text if isinstance(text, Message) else directive % text
    if conversion in b"qaApF":
        raise Unsupported(f"string.format with %{conversion.decode()}")
    raise LuaError("invalid conversion to 'format'")


FUNCTIONS: dict[str, LibraryFunction] = by_name(byte, char, find, format_, rep, sub) | {
    "len": lambda _, args: [len(args.string(1))],
    "lower": lambda _, args: [args.string(1).lower()],
    "reverse": lambda _, args: [args.string(1)[::-1]],
    "upper": lambda _, args: [args.string(1).upper()],
}
