"""The basics of the mathematical library."""

import math
from collections.abc import Callable

from oracles.python.arithmetic import remainder
from oracles.python.library.arguments import Arguments, LibraryFunction, by_name
from oracles.python.numerals import to_integer, to_number, wrap
from oracles.python.runtime import Runtime
from oracles.python.values import Number, Value, is_number


def _round(lua: Runtime, number: Number, direction: Callable[[float], int]) -> Number:
    if not math.isfinite(number):
        return number
    rounded = direction(number)
    integer = to_integer(rounded, lua.traits) if lua.traits.integer_bits else None
    return math.copysign(rounded, number) if integer is None else integer


def abs_(lua: Runtime, args: Arguments) -> list[Value]:
    size = abs(args.number(1))
    return [wrap(size, lua.traits.integer_bits or 64) if isinstance(size, int) else size]


def fmod(lua: Runtime, args: Arguments) -> list[Value]:
    x, y = args.number(1), args.number(2)
    if not (isinstance(x, int) and isinstance(y, int) and lua.traits.integer_bits):
        return [remainder(x, y)]
    if y == 0:
        raise args.error(2, "zero")
    return [abs(x) % abs(y) * (-1 if x < 0 else 1)]


def sqrt(lua: Runtime, args: Arguments) -> list[Value]:
    number = args.number(1)
    return [math.sqrt(number) if number >= 0 else math.nan]


def _numbers(args: Arguments) -> list[Number]:
    return [args.number(position) for position in range(1, max(len(args), 1) + 1)]


def tointeger(lua: Runtime, args: Arguments) -> list[Value]:
    number = to_number(args.value(1), lua.traits)
    return [None if number is None else to_integer(number, lua.traits)]


def type_(lua: Runtime, args: Arguments) -> list[Value]:
    if not is_number(value := args.value(1)):
        return [None]
    return [b"integer" if isinstance(value, int) else b"float"]


FUNCTIONS: dict[str, LibraryFunction] = by_name(abs_, fmod, sqrt) | {
    "ceil": lambda lua, args: [_round(lua, args.number(1), math.ceil)],
    "floor": lambda lua, args: [_round(lua, args.number(1), math.floor)],
    "max": lambda _, args: [max(_numbers(args))],
    "min": lambda _, args: [min(_numbers(args))],
}
INTEGER_FUNCTIONS = by_name(tointeger, type_)
