"""Joins compiled operands with an operator."""

from collections.abc import Callable
from typing import TypeAlias

from oracles.python.arithmetic import BINARY, UNARY
from oracles.python.evaluator.scope import RUNTIME, Frame
from oracles.python.numerals import largest_integer
from oracles.python.runtime import Runtime
from oracles.python.traits import Traits
from oracles.python.values import Value, is_true

Expression: TypeAlias = Callable[[Frame], Value]

INTEGER_OPERATORS = frozenset(["//", "&", "|", "~", "<<", ">>"])

_OPERATIONS: dict[str, Callable[[Runtime, Value, Value], Value]] = {
    "..": Runtime.concatenate,
    "==": Runtime.equal,
    "~=": lambda lua, left, right: not lua.equal(left, right),
    "<": Runtime.less,
    "<=": Runtime.less_or_equal,
    ">": lambda lua, left, right: lua.less(right, left),
    ">=": lambda lua, left, right: lua.less_or_equal(right, left),
} | {symbol: operator.apply for symbol, operator in BINARY.items()}


def unary(symbol: str, operand: Expression) -> Expression:
    if symbol == "not":
        return lambda frame: not is_true(operand(frame))
    if symbol == "#":
        return lambda frame: frame[RUNTIME].length(operand(frame))
    apply = UNARY[symbol].apply
    return lambda frame: apply(frame[RUNTIME], value := operand(frame), value)


def binary(symbol: str, left: Expression, right: Expression, traits: Traits) -> Expression:
    if symbol == "and":
        return lambda frame: right(frame) if is_true(value := left(frame)) else value
    if symbol == "or":
        return lambda frame: value if is_true(value := left(frame)) else right(frame)
    operation = _OPERATIONS[symbol]
    if symbol not in ("+", "-"):
        return lambda frame: operation(frame[RUNTIME], left(frame), right(frame))
    sign, largest = (1 if symbol == "+" else -1), largest_integer(traits)

    def add(frame: Frame) -> Value:
        # Counting is most of the arithmetic in a long run.
        x, y = left(frame), right(frame)
        if type(x) is int and type(y) is int and -largest <= (total := x + sign * y) <= largest:
            return total
        return operation(frame[RUNTIME], x, y)

    return add
