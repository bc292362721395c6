"""The globals that a case sees."""

import math
from collections.abc import Callable, Mapping
from functools import cache
from itertools import product
from typing import Any, NamedTuple, TypeAlias

from oracles.python.choices import Freedom, Undefined
from oracles.python.library import base, helpers, iteration, luau_tables, maths, sized_tables, strings, tables
from oracles.python.library.arguments import Arguments, LibraryFunction, builtin
from oracles.python.library.lists import List
from oracles.python.numerals import largest_integer
from oracles.python.runtime import Runtime
from oracles.python.traits import Traits
from oracles.python.values import Function, Table, Unsupported, Value

Fields: TypeAlias = dict[bytes, Value]

# Real Lua has these on at least one version, so nil would be a wrong answer.
_LEFT_OUT = {
    "_G": "bit bit32 coroutine getfenv jit newproxy setfenv utf8",
    "string": "dump gfind gmatch gsub match pack packsize unpack",
    "math": "acos asin atan atan2 cos cosh deg exp frexp ldexp log log10 mod modf pow rad random randomseed"
    " sin sinh tan tanh ult",
}
_MOST_ARGUMENTS = {"concat": 4, "find": 3, "move": 5, "unpack": 3}
_WRITING = ("clear", "insert", "move", "remove", "setn", "sort")
_PATTERN_FUNCTIONS = ("gfind", "gmatch", "gsub", "match")


class _Library(Table):
    """A table that settles what an absent name holds only when that name is read."""

    __slots__ = ("absent", "settled")

    def __init__(self, fields: Fields, absent: Callable[[str], Value]) -> None:
        super().__init__()
        self.entries.update(fields)
        self.absent = absent
        self.settled = set(fields)

    def get(self, key: Value) -> Value:
        if isinstance(key, bytes) and key not in self.settled:
            self.set(key, self.absent(key.decode(errors="replace")))
        return super().get(key)

    def set(self, key: Value, value: Value) -> None:
        if isinstance(key, bytes):
            self.settled.add(key)
        super().set(key, value)


class _PartialLibrary(_Library):
    """One of which real Lua has more."""

    __slots__ = ()

    def slots(self) -> list[Any]:
        raise Unsupported("part of the library that this traverses")


class _Standard(NamedTuple):
    base: Fields
    table: Fields
    string: Fields
    math: Fields


def open_sandbox(lua: Runtime, overrides: Mapping[str, LibraryFunction]) -> None:
    """Gives `lua` globals of its own, with `overrides` among the functions of `table`."""
    standard = _standard(lua.traits)
    replaced: Fields = {
        name.encode(): _table_function(name, function) for name, function in overrides.items()
    }
    fields = standard.base | {
        b"table": _Library(standard.table | replaced, lambda name: _extra_table_function(lua, name)),
        b"string": _PartialLibrary(standard.string, lambda name: _left_out("string", name)),
        b"math": _PartialLibrary(standard.math, lambda name: _left_out("math", name)),
    }
    if b"unpack" in fields and b"unpack" in replaced:
        fields[b"unpack"] = replaced[b"unpack"]
    lua.globals = _PartialLibrary(fields, lambda name: _extra_global(lua, name))
    lua.globals.set(b"_G", lua.globals)
    lua.string_metatable.set(b"__index", fields[b"string"])


@cache
def _standard(traits: Traits) -> _Standard:
    names = _builtins(base.FUNCTIONS | helpers.FUNCTIONS) | {b"_VERSION": traits.version_text.encode()}
    names |= {name.encode(): function for name, function in iteration.FUNCTIONS.items()}
    names |= {name.encode(): _optional_global(name, traits) for name in traits.extra_globals}
    functions = _table_library(traits)
    table: Fields = {name.encode(): _table_function(name, functions[name]) for name in traits.table_functions}
    numbers = _builtins(maths.FUNCTIONS) | {b"huge": math.inf, b"pi": math.pi}
    if traits.integer_bits:
        largest = largest_integer(traits)
        numbers |= _builtins(maths.INTEGER_FUNCTIONS) | {b"maxinteger": largest, b"mininteger": -largest - 1}
    standard = _Standard(names, table, _builtins(strings.FUNCTIONS), numbers)
    for library, name in product(standard, traits.absent_names):
        library.pop(name.encode(), None)
    return standard


def _table_library(traits: Traits) -> dict[str, LibraryFunction]:
    sized = sized_tables.FUNCTIONS if traits.sizes_by_n else {}
    return tables.FUNCTIONS | sized | (luau_tables.FUNCTIONS if traits.has_frozen_tables else {})


def _builtins(functions: Mapping[str, LibraryFunction]) -> Fields:
    return {name.encode(): builtin(name, function) for name, function in functions.items()}


def _table_function(name: str, implementation: LibraryFunction) -> Function:
    def call(lua: Runtime, args: Arguments) -> list[Value]:
        logged = len(lua.accesses)
        try:
            if name not in ("insert", "pack") and (
                None in args.values or len(args) > _MOST_ARGUMENTS.get(name, 2)
            ):
                lua.silent(f"an explicit nil or an extra argument to {name}")
            return implementation(lua, args)
        except Undefined as situation:
            written = List(lua, args[5] if name == "move" and args[5] is not None else args[1])
            may_write = name in _WRITING or name not in tables.FUNCTIONS | luau_tables.FUNCTIONS
            written.overwrite(written.possible_indices() if may_write else [], str(situation), logged)
            raise

    return builtin(name, call)


def _optional_global(name: str, traits: Traits) -> Function:
    if name == "unpack":
        return _table_function(name, _table_library(traits)[name])
    return builtin(name, {"loadstring": base.load, "rawlen": base.rawlen}[name])


def _extra_global(lua: Runtime, name: str) -> Value:
    if name in ("loadstring", "rawlen", "unpack") and lua.built_with(name):
        return _optional_global(name, lua.traits)
    return _left_out("_G", name)


def _extra_table_function(lua: Runtime, name: str) -> Value:
    """Any implementation may add functions. Those of another version behave as they do there."""
    if not lua.choices.flag(Freedom.BUILD, f"table.{name}"):
        return None

    def unknown(lua: Runtime, args: Arguments) -> list[Value]:
        raise Undefined(f"table.{name}, which no manual describes")

    return _table_function(name, tables.FUNCTIONS.get(name, unknown))


def _left_out(library: str, name: str) -> Value:
    if name not in _LEFT_OUT[library].split():
        return None
    missing = f"{library}.{name}".removeprefix("_G.")
    raise Unsupported(f"patterns ({missing})" if name in _PATTERN_FUNCTIONS else missing)
