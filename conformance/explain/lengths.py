"""Finds the places where a run shows what length each side took a table to have."""

from collections.abc import Iterator
from typing import NamedTuple

from conformance.explain import source
from conformance.explain.comparison import Comparison, Side
from conformance.explain.values import Table
from oracles.observation import as_integer

_MEASURING = ("rawlen", "table.getn")


class Length(NamedTuple):
    name: str  # empty for a table that is built in place
    table: Table
    taken: dict[Side, int]


def lengths(comparison: Comparison) -> Iterator[Length]:
    """The lengths that differ, from `#t`, `rawlen(t)`, the count of `unpack(t)` and the slot of an append."""
    expressions = source.split(comparison.probe.run) or []
    if not comparison.both_returned:
        return
    yield from _appended(comparison)
    for position, expression in enumerate(expressions):
        taken: dict[Side, int | None]
        if operand := _measured(expression):
            taken = {side: as_integer("".join(side.results[position:][:1])) for side in comparison.sides}
        elif position == len(expressions) - 1 and (operand := _unpacked(source.call(expression))):
            taken = {side: len(side.results) - position for side in comparison.sides}
        else:
            # Any other call may change a table, and then its contents say nothing about a length.
            if "(" in expression:
                return
            continue
        known = {side: length for side, length in taken.items() if length is not None}
        table = _contents(comparison, operand, expressions[position + 1 :])
        if table is not None and len(set(known.values())) == 2:
            yield Length(operand if operand in comparison.probe.names else "", table, known)


def _appended(comparison: Comparison) -> Iterator[Length]:
    """Where each side filled one slot that the other left empty, the rest is the table before."""
    call = source.call(comparison.probe.run)
    is_append = call and call.function == "table.insert" and len(call.arguments) == 2
    twin = comparison.twin(call.argument(1)) if call and is_append and call.has_fixed_arguments else None
    if twin is None or len(keys := comparison.differing_keys(twin)) != 2:
        return
    filled = {side: [key for key in keys if key in table] for side, table in twin.contents.items()}
    slots = {side: as_integer(own[0]) for side, own in filled.items() if len(own) == 1}
    taken = {side: slot - 1 for side, slot in slots.items() if slot is not None}
    before = {key: value for key, value in twin.contents[comparison.target].items() if key not in keys}
    values = {twin.contents[side][filled[side][0]] for side in taken}
    if len(taken) == 2 and len(values) == 1:
        yield Length(twin.name, before, taken)


def _measured(expression: str) -> str:
    if expression.startswith("#"):
        return expression[1:].strip()
    call = source.call(expression)
    if call and call.function in _MEASURING:
        return call.argument(1)
    return _unpacked(source.counted_call(expression))


def _unpacked(call: source.Call | None) -> str:
    return call.argument(1) if call and call.function == "unpack" and len(call.arguments) == 1 else ""


def _contents(comparison: Comparison, operand: str, later: list[str]) -> Table | None:
    before = source.table_before(comparison.probe, operand)
    twin = comparison.twin(operand) if operand in comparison.probe.names else None
    if twin is None:
        return before
    if comparison.differing_keys(twin):
        return None
    may_change = any("(" in expression and not _measured(expression) for expression in later)
    return before if may_change else twin.contents[comparison.target]
