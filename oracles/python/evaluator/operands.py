"""Makes closures that read a local or a constant in place, since a call for each is slow."""

import textwrap
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple, TypeAlias

from oracles.python.evaluator.scope import RUNTIME, Frame
from oracles.python.unknowns import Unknown
from oracles.python.values import Function, Table, Value, is_true

Expression: TypeAlias = Callable[[Frame], Value]


class FixedOperand(NamedTuple):
    value: Value


class Local(NamedTuple):
    slot: int


Operand: TypeAlias = Expression | FixedOperand | Local

_READS: dict[type, str] = {FixedOperand: "{}", Local: "frame[{}][0]"}
_NAMES = {"Function": Function, "Table": Table, "Unknown": Unknown, "is_true": is_true}


def evaluated(operand: Operand) -> Expression:
    if isinstance(operand, FixedOperand):
        value = operand.value
        return lambda _: value
    if isinstance(operand, Local):
        slot = operand.slot
        return lambda frame: frame[slot][0]
    return operand


def closure(body: str, *operands: Operand, **given: object) -> Callable[[Frame], Any]:
    """A function of `frame`. In `body`, `{0}` reads the first operand, and `{lua}` is the runtime.

    Only this package's own text is compiled, once for each shape of the operands. No Lua becomes Python.
    """
    values = [each[0] if isinstance(each, tuple) else each for each in operands]
    return _factory(body, tuple(map(type, operands)), tuple(given))(*values, *given.values())


@cache
def _factory(
    body: str, shapes: tuple[type, ...], given: tuple[str, ...]
) -> Callable[..., Callable[[Frame], Any]]:
    names = [f"operand{place}" for place in range(len(shapes))]
    reads = [_READS.get(shape, "{}(frame)").format(name) for shape, name in zip(shapes, names, strict=True)]
    lines = textwrap.indent(textwrap.dedent(body).format(*reads, lua=f"frame[{RUNTIME}]"), "  ")
    made: dict[str, Any] = dict(_NAMES)
    exec(f"def factory({', '.join([*names, *given])}):\n def run(frame):\n{lines}\n return run", made)
    factory: Callable[..., Callable[[Frame], Any]] = made["factory"]
    return factory
