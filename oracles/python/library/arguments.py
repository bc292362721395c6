"""The arguments of a library function, with the checks and coercions of real Lua."""

from collections.abc import Callable
from typing import Any, TypeAlias

from oracles.functions import TABLE_MEMBERS
from oracles.python.choices import Freedom, Undefined
from oracles.python.numerals import to_integer, to_number, wrap
from oracles.python.runtime import Runtime
from oracles.python.values import Function, LuaError, Message, Number, Table, Unsupported, Value, type_name

_ITERATORS = ("next", "ipairs")
_MOST_UNDEFINED_STEPS = 8  # of an iterator in one run; each is a further choice to explore
LARGEST_INT = 2**31 - 1  # of C


class Arguments:
    """Positions count from 1, as in the manual. An absent argument reads as nil."""

    __slots__ = ("lua", "name", "values")

    def __init__(self, lua: Runtime, name: str, values: list[Value]) -> None:
        self.lua = lua
        self.name = name
        self.values = values

    def __len__(self) -> int:
        return len(self.values)

    def __getitem__(self, position: int) -> Value:
        return self.values[position - 1] if position <= len(self.values) else None

    def error(self, position: int, problem: str) -> LuaError:
        self.lua.silent(f"a bad argument to {self.name}")
        return LuaError(f"bad argument #{position} to '{self.name}' ({problem})")

    def wrong_type(self, position: int, expected: str) -> LuaError:
        found = type_name(self[position]) if position <= len(self) else "no value"
        return self.error(position, f"{expected} expected, got {found}")

    def value(self, position: int) -> Value:
        if position > len(self):
            raise self.error(position, "value expected")
        return self[position]

    def table(self, position: int) -> Table:
        if not isinstance(value := self[position], Table):
            raise self.wrong_type(position, "table")
        return value

    def function(self, position: int) -> Function:
        if not isinstance(value := self[position], Function):
            raise self.wrong_type(position, "function")
        return value

    def string(self, position: int, default: bytes | None = None) -> bytes:
        value = self[position]
        if value is None and default is not None:
            return default
        if (text := self.lua.text(value)) is None:
            raise self.wrong_type(position, "string")
        if text is not value:
            self.lua.silent(f"a number where {self.name} takes a string")
        elif isinstance(text, Message):
            self.lua.silent("the wording of a message")
        return text

    def number(self, position: int) -> Number:
        if (number := to_number(self[position], self.lua.traits)) is None:
            raise self.wrong_type(position, "number")
        if isinstance(self[position], bytes):
            self.lua.silent(f"a string where {self.name} takes a number")
        return number

    def integer(self, position: int, default: int | None = None) -> int:
        if self[position] is None and default is not None:
            return default
        number = self.number(position)
        if self.name in self.lua.traits.keeps_fractions and number % 1 > 0:
            self.lua.choices.may_leave_undefined(Freedom.BUILD, f"a fractional index in {self.name}")
        if (integer := as_index(self.lua, number)) is None:
            raise self.error(position, "number has no integer representation")
        return integer


LibraryFunction: TypeAlias = Callable[[Runtime, Arguments], list[Value]]


def by_name(*functions: LibraryFunction) -> dict[str, LibraryFunction]:
    """Under their names in Lua. In Python, a name that is taken ends in an underscore."""
    return {function.__name__.removesuffix("_"): function for function in functions}


def table_members(module: dict[str, Any]) -> dict[str, LibraryFunction]:
    """Those of a module's names that the catalogue has in `table`."""
    return {name: module[name] for name in TABLE_MEMBERS if name in module}


def as_index(lua: Runtime, number: Number) -> int | None:
    """`number` as the library takes a position or a length; None if it refuses it."""
    if not lua.traits.casts_indices:
        return to_integer(number, lua.traits)
    if not -LARGEST_INT - 1 <= number <= LARGEST_INT:
        lua.choices.may_leave_undefined(Freedom.BUILD, "an index that does not fit a C int")
        return wrap(int(number), 32) if abs(number) < 2**63 else 0
    if number != int(number):
        lua.silent("a fractional index")
    return int(number)


def builtin(name: str, implementation: LibraryFunction) -> Function:
    def call(lua: Runtime, values: list[Value]) -> list[Value]:
        args = Arguments(lua, name, values)
        try:
            return implementation(lua, args)
        except Undefined as situation:
            lua.undefined_steps += name in _ITERATORS
            if lua.undefined_steps > _MOST_UNDEFINED_STEPS:
                raise Unsupported("a loop that an undefined call keeps going") from None
            results = any_results(args, str(situation))
            if lua.choices.pick(Freedom.UNSTATED, ("returning", "raising")) == "raising":
                raise LuaError(str(situation)) from None
            return results

    return Function(call)


def any_results(args: Arguments, situation: str) -> list[Value]:
    """Samples that differ in count, type and value. The strings also serve as numbers."""
    samples: list[list[Value]] = [[], [None], [args[1]], [b"1"], [b"22", 2]]
    return samples[args.lua.choices.sample(situation)]


def no_results(args: Arguments) -> list[Value]:
    """The end of a function for which the manual lists no result."""
    choices, situation = args.lua.choices, f"using the result of {args.name}"
    if choices.flag(Freedom.UNSTATED, situation):
        return any_results(args, situation)
    return [None] if choices.flag(Freedom.EXTRA_NIL, f"a nil from {args.name}") else []
