"""Runs assignments."""

from collections.abc import Callable, Sequence
from typing import TypeAlias

from oracles.python.evaluator.blocks import Statement
from oracles.python.evaluator.operands import Operand, closure, evaluated
from oracles.python.evaluator.operators import short_list
from oracles.python.evaluator.scope import RUNTIME, Frame
from oracles.python.values import LuaError, Table, Value

# A variable's slot, or a container and a key.
Target: TypeAlias = int | tuple[Operand, Operand]


_STORING = """
    table = {0}
    key = {1}
    value = {2}
    is_plain = type(table) is Table and table.metatable is None and not table.is_frozen
    if is_plain and (type(key) is int or type(key) is bytes):
        if value is not None and key in table.entries:
            table.entries[key] = value
        else:
            table.store(key, value)
    else:
        {lua}.assign(table, key, value)
"""


def store(target: Target, value: Operand) -> Statement:
    if isinstance(target, int):
        return closure("frame[slot][0] = {0}", value, slot=target)
    return closure(_STORING, *target, value)


def assignment(targets: Sequence[Target], values: Callable[[Frame], list[Value]]) -> Statement:
    """The stores are made from the right."""
    backwards = list(enumerate(targets))[::-1]
    fields = [(place, short_list(each)) for place, each in enumerate(targets) if not isinstance(each, int)]
    slots = [each for each in targets if isinstance(each, int)]
    has_repeat, padding = len(set(slots)) < len(slots), [None] * len(targets)

    def assign(frame: Frame) -> None:
        lua, places = frame[RUNTIME], {}
        for place, field in fields:
            places[place] = field(frame)
        padded = values(frame) + padding
        if has_repeat or (len(fields) > 1 and _order_may_show(list(places.values()))):
            lua.silent("the order of the stores in a multiple assignment")
        for place, target in backwards:
            if type(target) is int:
                frame[target][0] = padded[place]
            else:
                table, key = places[place]
                lua.assign(table, key, padded[place])

    return assign


def define_globals(
    places: Sequence[tuple[Operand, Operand]], values: Callable[[Frame], list[Value]]
) -> Statement:
    def define(frame: Frame) -> None:
        lua, padded = frame[RUNTIME], values(frame) + [None] * len(places)
        for (container, key), value in reversed(list(zip(places, padded, strict=False))):
            if lua.index(table := evaluated(container)(frame), name := evaluated(key)(frame)) is not None:
                raise LuaError("global already defined")
            lua.assign(table, name, value)

    return define


def _order_may_show(places: Sequence[list[Value]]) -> bool:
    """Two are one place, or one store may raise while another changes a table."""
    names = set()
    for table, key in places:
        if not isinstance(table, Table) or key is None:
            return True
        names.add((id(table), type(key) is bool, key))
    return len(names) < len(places)
