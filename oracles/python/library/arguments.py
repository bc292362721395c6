"""The arguments of a library function, with the checks and coercions of real Lua."""

from collections.abc import Callable
from typing import Any, TypeAlias

from oracles.functions import TABLE_MEMBERS
from oracles.python.choices import Dependent, Freedom, Undefined
from oracles.python.numerals import to_integer, to_number, wrap
from oracles.python.runtime import Runtime
from oracles.python.unknowns import Certainty, Unknown, has_unknown_count, unknown_results
from oracles.python.values import (
    Function,
    LuaError,
    Message,
    Number,
    Table,
    Value,
    is_unknown,
    type_name,
    vague_text,
)

# These only hand an unknown argument on, or ask for what they need of it.
_PASSING = frozenset(
    "assert error pcall xpcall select rawset resume yield proxy tostring __expect".split()  # noqa: SIM905
)
# What a function gives whatever its arguments are: a string, or values of which this much is known.
_GIVING_TEXT = frozenset("concat type sub rep format lower upper reverse char".split())  # noqa: SIM905
_RESULTS = {
    **dict.fromkeys(("insert", "sort", "clear"), ()),
    **dict.fromkeys("rawlen getn maxn len floor ceil abs min max sqrt fmod".split(), (Certainty.NUMBER,)),  # noqa: SIM905
    **dict.fromkeys(("rawget", "tonumber", "tointeger", "getmetatable", "move"), (Certainty.NOTHING,)),
    "rawequal": (Certainty.BOOLEAN,),
}
_NEVER_RAISING = ("type", "rawequal", "getmetatable")
LARGEST_INT = 2**31 - 1  # of C


class Arguments:
    """Positions count from 1, as in the manual. An absent argument reads as nil."""

    __slots__ = ("lua", "name", "values")

    def __init__(self, lua: Runtime, name: str, values: list[Value]) -> None:
        self.lua = lua
        self.name = name
        self.values = values

    def __len__(self) -> int:
        if has_unknown_count(self.values):
            raise Dependent(self.name)
        return len(self.values)

    def __getitem__(self, position: int) -> Value:
        try:
            return self.values[position - 1]
        except IndexError:
            return None

    def error(self, position: int, problem: str) -> LuaError:
        self.lua.silent(f"a bad argument to {self.name}")
        return LuaError(f"bad argument #{position} to '{self.name}' ({problem})")

    def wrong_type(self, position: int, expected: str) -> LuaError:
        if is_unknown(self[position]):
            raise Dependent(self.name)
        found = type_name(self[position]) if position <= len(self.values) else "no value"
        return self.error(position, f"{expected} expected, got {found}")

    def value(self, position: int) -> Value:
        if position > len(self.values):
            raise self.error(position, "value expected")
        return self.values[position - 1]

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
        if is_unknown(value) or (text := self.lua.text(value)) is None:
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
        value = self[position]
        if type(value) is int and -LARGEST_INT <= value <= LARGEST_INT:
            return value
        if value is None and default is not None:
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


def builtin(name: str, implementation: LibraryFunction, is_passing: bool = False) -> Function:
    """Unless it `is_passing`, an unknown argument makes its outcome unknown."""
    is_passing = is_passing or name in _PASSING

    def call(lua: Runtime, values: list[Value]) -> list[Value]:
        calls = lua.thread.calls
        calls.append(name)
        try:
            if lua.choices.undefined and not is_passing and any(map(is_unknown, values)):
                raise Dependent(name)
            return implementation(lua, Arguments(lua, name, values))
        except Undefined as situation:
            return _unknown_outcome(lua, name, situation)
        finally:
            calls.pop()

    return Function(call)


def _unknown_outcome(lua: Runtime, name: str, situation: Undefined) -> list[Value]:
    choices = lua.choices
    if not isinstance(situation, Dependent):
        choices.leave_undefined(str(situation))
    if name not in _NEVER_RAISING and choices.may_fail(name):
        raise LuaError(str(situation))
    if isinstance(situation, Dependent) and name in _GIVING_TEXT:
        return [vague_text()]
    if isinstance(situation, Dependent) and name in _RESULTS:
        return [Unknown(choices, each) for each in _RESULTS[name]] or no_results(Arguments(lua, name, []))
    return unknown_results(choices)


def no_results(args: Arguments) -> list[Value]:
    """The end of a function for which the manual lists no result."""
    choices, situation = args.lua.choices, f"using the result of {args.name}"
    if choices.flag(Freedom.UNSTATED, situation):
        choices.leave_undefined(situation)
        return unknown_results(choices)
    return [None] if choices.flag(Freedom.EXTRA_NIL, f"a nil from {args.name}") else []
