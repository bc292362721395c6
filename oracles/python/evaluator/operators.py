"""Compiles operators, indexing and calls. The runtime gets all but the commonest operands."""

from collections.abc import Callable, Sequence
from typing import TypeAlias

from oracles.python.arithmetic import BINARY, UNARY
from oracles.python.evaluator.operands import Expression, Operand, closure
from oracles.python.evaluator.scope import Frame
from oracles.python.numerals import largest_integer
from oracles.python.runtime import Runtime
from oracles.python.traits import Traits
from oracles.python.values import Value, negated

Expressions: TypeAlias = Callable[[Frame], list[Value]]

_OPERATIONS: dict[str, Callable[[Runtime, Value, Value], Value]] = {
    "..": Runtime.concatenate,
    "==": Runtime.equal,
    "~=": lambda lua, left, right: negated(lua.equal(left, right)),
    "<": Runtime.less,
    "<=": Runtime.less_or_equal,
    ">": lambda lua, left, right: lua.less(right, left),
    ">=": lambda lua, left, right: lua.less_or_equal(right, left),
} | {symbol: each.apply for symbol, each in BINARY.items()}

_ON_INTEGERS = """
    x = {0}
    y = {1}
    if type(x) is int and type(y) is int and %s:
        return %s
    return operation({lua}, x, y)
"""
_EQUALITY = """
    x = {0}
    y = {1}
    if type(x) is type(y) and (type(x) is int or type(x) is bytes):
        return x %s y
    return operation({lua}, x, y)
"""
_FITS = "smallest <= (result := x %s y) <= largest"
_BODIES = {
    "and": "return x if (x := {0}) is False or x is None or (x is not True and not is_true(x)) else {1}",
    "or": "return {1} if (x := {0}) is False or x is None or (type(x) is not int and not is_true(x)) else x",
    "==": _EQUALITY % "==",
    "~=": _EQUALITY % "!=",
    **{symbol: _ON_INTEGERS % ("True", f"x {symbol} y") for symbol in ("<", "<=", ">", ">=")},
    **{symbol: _ON_INTEGERS % (_FITS % symbol, "result") for symbol in "+-"},
    "*": _ON_INTEGERS % (_FITS % "*" + " and result", "result"),  # without integers, a zero may be -0
    "%": _ON_INTEGERS % ("y > 0", "x % y"),
}
_UNARY_BODIES = {
    "not": "return (x := {0}) is False or (x is not True and negated(x))",
    "#": "return len(x) if type(x := {0}) is bytes else {lua}.length(x)",
    "-": "return -x if type(x := {0}) is int and x > 0 else operation({lua}, x, x)",
    "~": "return operation({lua}, x := {0}, x)",
}
_INDEXING = """
    table = {0}
    key = {1}
    if isinstance(table, Table) and (type(key) is int or type(key) is bytes):
        value = table.entries.get(key)
        if value is not None or (type(table) is Table and table.metatable is None and not table.openness):
            return value
    return {lua}.index(table, key)
"""
_CALL = """
    function = {0}
    if type(function) is Function:
        return function.call({lua}, %s)
    return {lua}.call(function, %s)
"""
_LONGEST_SPELT = 3  # items of a list; each shape of a longer one would be compiled too seldom to pay


def unary(symbol: str, operand: Operand) -> Expression:
    operation = UNARY[symbol].apply if symbol in UNARY else None
    return closure(_UNARY_BODIES[symbol], operand, operation=operation, negated=negated)


def binary(symbol: str, left: Operand, right: Operand, traits: Traits) -> Expression:
    body, largest = _BODIES.get(symbol, "return operation({lua}, {0}, {1})"), largest_integer(traits)
    return closure(body, left, right, operation=_OPERATIONS.get(symbol), smallest=-largest, largest=largest)


def indexed(container: Operand, key: Operand) -> Expression:
    return closure(_INDEXING, container, key)


def is_short(operands: Sequence[object]) -> bool:
    return len(operands) <= _LONGEST_SPELT


def _spelt(places: range) -> str:
    return f"[{', '.join(f'{{{place}}}' for place in places)}]"


_LISTS = [f"return {_spelt(range(count))}" for count in range(_LONGEST_SPELT + 1)]
_CALLS = [_CALL % ((_spelt(range(1, count + 1)),) * 2) for count in range(_LONGEST_SPELT + 1)]


def short_list(operands: Sequence[Operand]) -> Expressions:
    return closure(_LISTS[len(operands)], *operands)


def short_call(callee: Operand, arguments: Sequence[Operand]) -> Expressions:
    return closure(_CALLS[len(arguments)], callee, *arguments)
