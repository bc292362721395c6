"""The arithmetic and bitwise operators."""

import math
import operator
from collections.abc import Callable
from typing import NamedTuple

from oracles.python.numerals import to_float, to_integer, to_number, wrap
from oracles.python.runtime import Runtime
from oracles.python.values import LuaError, Value, first, is_number, is_unknown, type_name
from oracles.python.with_unknowns import as_numbers


class Arithmetic(NamedTuple):
    event: bytes
    on_integers: Callable[[int, int], int] | None  # None where the result is always a float
    on_floats: Callable[[float, float], float]

    def apply(self, lua: Runtime, left: Value, right: Value) -> Value:
        x = left if type(left) is int or type(left) is float else to_number(left, lua.traits)
        y = right if type(right) is int or type(right) is float else to_number(right, lua.traits)
        if x is None or y is None:
            return _fall_back(lua, self.event, left, right, left if x is None else right)
        if lua.traits.coerces_strings_to_floats and not (is_number(left) and is_number(right)):
            x = float(x)
        if type(x) is int and type(y) is int and self.on_integers and lua.traits.integer_bits:
            try:
                return wrap(self.on_integers(x, y), lua.traits.integer_bits)
            except ZeroDivisionError:
                raise LuaError("attempt to divide an integer by zero") from None
        if self.on_floats is _modulo and not lua.traits.has_integer_operators:
            return x - _floor_divide(x, y) * y  # the older definition, which differs at infinity
        return to_float(self.on_floats(to_float(x, lua.traits), to_float(y, lua.traits)), lua.traits)


class Bitwise(NamedTuple):
    event: bytes
    on_bits: Callable[[int, int, int], int]  # two operands and their width

    def apply(self, lua: Runtime, left: Value, right: Value) -> Value:
        x, y = left, right
        if lua.traits.coerces_bitwise_strings:
            x, y = to_number(left, lua.traits), to_number(right, lua.traits)
        if not (is_number(x) and is_number(y)):
            return _fall_back(lua, self.event, left, right, right if is_number(x) else left)
        x, y = to_integer(x, lua.traits), to_integer(y, lua.traits)
        if x is None or y is None:
            raise LuaError("number has no integer representation")
        bits = lua.traits.integer_bits or 32
        return wrap(self.on_bits(x, y, bits), bits)


def _fall_back(lua: Runtime, event: bytes, left: Value, right: Value, culprit: Value) -> Value:
    handler = lua.binary_handler(left, right, event)
    if handler is None and (is_unknown(left) or is_unknown(right)):
        return as_numbers(lua, left, right)
    if handler is None:
        raise LuaError(f"attempt to perform arithmetic on a {type_name(culprit)} value")
    return first(lua.call_handler(handler, [left, right]))


def _divide(x: float, y: float) -> float:
    return x / y if y else x * math.copysign(math.inf, y)


def _floor_divide(x: float, y: float) -> float:
    quotient = _divide(x, y)
    return float(math.floor(quotient)) if quotient and math.isfinite(quotient) else quotient


def remainder(x: float, y: float) -> float:
    """C's fmod."""
    return math.fmod(x, y) if y and not math.isinf(x) else math.nan


def _modulo(x: float, y: float) -> float:
    rest = remainder(x, y)
    return rest + y if rest and (rest < 0) != (y < 0) else rest


def power(x: float, y: float) -> float:
    """C's pow, which answers with infinity or NaN where Python raises."""
    try:
        return math.pow(x, y)
    except (OverflowError, ValueError):
        if x < 0 and not y.is_integer():
            return math.nan
        return math.copysign(math.inf, x) if y % 2 == 1 else math.inf


def _shift_left(x: int, distance: int, bits: int) -> int:
    if abs(distance) >= bits:
        return 0
    return x << distance if distance >= 0 else x % (1 << bits) >> -distance


BINARY: dict[str, Arithmetic | Bitwise] = {
    "+": Arithmetic(b"__add", operator.add, operator.add),
    "-": Arithmetic(b"__sub", operator.sub, operator.sub),
    "*": Arithmetic(b"__mul", operator.mul, operator.mul),
    "/": Arithmetic(b"__div", None, _divide),
    "//": Arithmetic(b"__idiv", operator.floordiv, _floor_divide),
    "%": Arithmetic(b"__mod", operator.mod, _modulo),
    "^": Arithmetic(b"__pow", None, power),
    "&": Bitwise(b"__band", lambda x, y, _: x & y),
    "|": Bitwise(b"__bor", lambda x, y, _: x | y),
    "~": Bitwise(b"__bxor", lambda x, y, _: x ^ y),
    "<<": Bitwise(b"__shl", _shift_left),
    ">>": Bitwise(b"__shr", lambda x, y, bits: _shift_left(x, -y, bits)),
}

# As in Lua, a unary operator gets its operand twice.
UNARY: dict[str, Arithmetic | Bitwise] = {
    "-": Arithmetic(b"__unm", lambda x, _: -x, lambda x, _: -x),
    "~": Bitwise(b"__bnot", lambda x, _y, _bits: ~x),
}
