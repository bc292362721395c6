"""The globals that a case sees."""

import math
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, NamedTuple, TypeAlias

from oracles.functions import CATALOGUE, TABLE_MEMBERS, WRITES, FunctionEntry, Parameter, functions_of
from oracles.python.choices import Dependent, Freedom, Undefined
from oracles.python.library import (
    base,
    coroutines,
    helpers,
    iteration,
    luau_tables,
    maths,
    sized_tables,
    strings,
    tables,
)
from oracles.python.library.arguments import Arguments, LibraryFunction, builtin
from oracles.python.library.lists import List
from oracles.python.numerals import largest_integer
from oracles.python.runtime import Runtime
from oracles.python.traits import Traits
from oracles.python.values import Function, Table, Unsupported, Value, is_unknown
from oracles.python.with_unknowns import forget_accesses
from oracles.versions import ALL_VERSIONS

Fields: TypeAlias = dict[bytes, Value]

# Real Lua has these on at least one version, so nil would be a wrong answer.
_LEFT_OUT = {
    "_G": "bit bit32 getfenv jit newproxy setfenv utf8",
    "string": "dump gfind gmatch gsub match pack packsize unpack",
    "math": "acos asin atan atan2 cos cosh deg exp frexp ldexp log log10 mod modf pow rad random randomseed"
    " sin sinh tan tanh ult",
}
_UNKNOWN = FunctionEntry("", "table", "", WRITES)  # a function that no version has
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
    coroutine: Fields
    optional: Fields  # the globals, with those that only some builds have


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
        b"coroutine": _PartialLibrary(standard.coroutine, lambda _: None),
    }
    if b"unpack" in fields and b"unpack" in replaced:
        fields[b"unpack"] = replaced[b"unpack"]
    lua.globals = _PartialLibrary(fields, lambda name: _extra_global(lua, name))
    lua.globals.set(b"_G", lua.globals)
    lua.string_metatable.set(b"__index", fields[b"string"])


@cache
def _standard(traits: Traits) -> _Standard:
    version, own = ALL_VERSIONS[traits.version], functions_of(traits.version)
    sized = sized_tables.FUNCTIONS if traits.sizes_by_n else {}
    functions = tables.FUNCTIONS | sized | (luau_tables.FUNCTIONS if traits.has_frozen_tables else {})
    names = _builtins(base.FUNCTIONS | helpers.FUNCTIONS | {"loadstring": base.load})
    names |= {name.encode(): function for name, function in iteration.FUNCTIONS.items()}
    names[b"_VERSION"] = (f"Lua {version.manual}" if version.is_jit else version.label).encode()
    names[b"unpack"] = _table_function("unpack", functions["unpack"])
    members = [word for word, entry in TABLE_MEMBERS.items() if entry.name in own]
    table: Fields = {name.encode(): _table_function(name, functions[name]) for name in members}
    numbers = _builtins(maths.FUNCTIONS) | {b"huge": math.inf, b"pi": math.pi}
    if traits.integer_bits:
        largest = largest_integer(traits)
        numbers |= _builtins(maths.INTEGER_FUNCTIONS) | {b"maxinteger": largest, b"mininteger": -largest - 1}
    absent = {name.encode() for name in (*CATALOGUE.keys() - own, *traits.absent_names)}

    def present(library: Fields) -> Fields:
        return {name: value for name, value in library.items() if name not in absent}

    texts, threads = (present(_builtins(each.FUNCTIONS)) for each in (strings, coroutines))
    return _Standard(present(names), table, texts, present(numbers), threads, names)


def _builtins(functions: Mapping[str, LibraryFunction]) -> Fields:
    return {name.encode(): builtin(name, function) for name, function in functions.items()}


def _table_function(name: str, implementation: LibraryFunction) -> Function:
    entry = TABLE_MEMBERS.get(name, _UNKNOWN)
    parameters, destination = entry.parameters, entry.place_of(Parameter.DESTINATION)
    stores_arguments = parameters[-1] in (Parameter.VALUE, Parameter.VALUES)
    most = max(len(parameters), 2)

    def call(lua: Runtime, args: Arguments) -> list[Value]:
        logged, values = len(lua.accesses), args.values
        try:
            if lua.choices.undefined and not stores_arguments and any(map(is_unknown, values)):
                raise Dependent(name)
            if not stores_arguments and (None in values or len(values) > most):
                lua.silent(f"an explicit nil or an extra argument to {name}")
            return implementation(lua, args)
        except Undefined as situation:
            is_dependent = isinstance(situation, Dependent)
            if not is_dependent:
                lua.choices.leave_undefined(str(situation))
            lua.choices.is_partial |= (
                is_dependent and Function in map(type, values[1:2]) and not stores_arguments
            )
            written = args[destination if destination and args[destination] is not None else 1]
            List(lua, args[1]).forget_reads()
            if WRITES in entry.effects:
                # A position that is no number may become a key as it is.
                List(lua, written).forget(only_numbers=name == "sort" or is_dependent)
            forget_accesses(lua, logged)
            raise

    return builtin(name, call, is_passing=True)


def _extra_global(lua: Runtime, name: str) -> Value:
    function = _standard(lua.traits).optional.get(name.encode())
    return function if function and lua.built_with(name) else _left_out("_G", name)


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
