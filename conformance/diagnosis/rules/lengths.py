"""Explains lengths: which one each side took, and whether it is a border."""

from collections.abc import Iterator
from typing import NamedTuple

from conformance.diagnosis import probe_syntax
from conformance.diagnosis.comparison import Comparison, NamedObservation
from conformance.diagnosis.literals import Contents, borders
from conformance.diagnosis.words import listed
from oracles.functions import CATALOGUE
from oracles.observation import as_integer
from oracles.python.choices import Choice


class Length(NamedTuple):
    name: str  # empty for a table that is built in place
    table: Contents
    taken: dict[NamedObservation, int]


def lengths(comparison: Comparison) -> Iterator[Length]:
    """The lengths that differ, from `#t`, `rawlen(t)`, the count of `unpack(t)` and the slot of an append."""
    expressions = probe_syntax.split(comparison.probe.run)
    if not comparison.both_returned:
        return
    yield from _appended(comparison)
    for position, expression in enumerate(expressions):
        taken: dict[NamedObservation, int | None]
        if operand := _measured(expression):
            taken = {side: as_integer("".join(side.results[position:][:1])) for side in comparison.sides}
        elif position == len(expressions) - 1 and (operand := _unpacked(probe_syntax.call(expression))):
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


def off_border(comparison: Comparison) -> Iterator[tuple[Length, NamedObservation, NamedObservation]]:
    """The lengths that are a border on one side only. Each comes with the wrong side, then the other."""
    for length in lengths(comparison):
        ends = borders(length.table)
        for side, other in comparison.both_ways:
            if length.taken[side] not in ends and length.taken[other] in ends:
                yield length, side, other


def _appended(comparison: Comparison) -> Iterator[Length]:
    """Where each side filled one slot that the other left empty, the rest is the table before."""
    call = probe_syntax.call(comparison.probe.run)
    is_append = call and call.function == "table.insert" and len(call.arguments) == 2
    pair = comparison.pair(call.argument(1)) if call and is_append and call.has_fixed_arguments else None
    if pair is None or len(keys := comparison.differing_keys(pair)) != 2:
        return
    filled = {side: [key for key in keys if key in table] for side, table in pair.contents.items()}
    slots = {side: as_integer(own[0]) for side, own in filled.items() if len(own) == 1}
    taken = {side: slot - 1 for side, slot in slots.items() if slot is not None}
    before = {key: value for key, value in pair.contents[comparison.target].items() if key not in keys}
    values = {pair.contents[side][filled[side][0]] for side in taken}
    if len(taken) == 2 and len(values) == 1:
        yield Length(pair.name, before, taken)


def _measured(expression: str) -> str:
    if expression.startswith("#"):
        return expression[1:].strip()
    call = probe_syntax.call(expression)
    if call and call.function in CATALOGUE and CATALOGUE[call.function].role == "length":
        return call.argument(1)
    return _unpacked(probe_syntax.counted_call(expression))


def _unpacked(call: probe_syntax.Call | None) -> str:
    return call.argument(1) if call and call.function == "unpack" and len(call.arguments) == 1 else ""


def _contents(comparison: Comparison, operand: str, later: list[str]) -> Contents | None:
    before = probe_syntax.table_before(comparison.probe, operand)
    pair = comparison.pair(operand) if operand in comparison.probe.names else None
    if pair is None:
        return before
    if comparison.differing_keys(pair):
        return None
    may_change = any("(" in expression and not _measured(expression) for expression in later)
    return before if may_change else pair.contents[comparison.target]


def borders_taken(comparison: Comparison, of_reference: Choice, of_target: Choice) -> str:
    reference, target = comparison.reference.name, comparison.target.name
    options = of_target.options
    shown = [tuple(str(n) for n in length.taken.values()) for length in lengths(comparison)]
    # Several borders can lead to one outcome, and the judge names only the first of them.
    if len(options) == 2 or (of_reference.taken, of_target.taken) in shown:
        taken = f"{reference} took {of_reference.taken} and {target} took {of_target.taken}"
    else:
        taken = (
            f"{reference}'s outcome follows from {of_reference.taken} and {target}'s from {of_target.taken}"
        )
    owner = _owner(comparison, options)
    return f"{owner} has the borders {listed(options)}: {taken}."


def no_border(comparison: Comparison) -> str:
    if comparison.may_use("__len"):
        return ""
    for length, side, _ in off_border(comparison):
        taken, ends = length.taken[side], borders(length.table)
        valid = f"the borders are {listed(ends)}" if len(ends) > 1 else f"the only border is {ends[0]}"
        return f"{side.name} took the length as {taken}, but {_why_no_border(length, taken)}; {valid}."
    return ""


def _why_no_border(length: Length, taken: int) -> str:
    if taken < 0:
        return "a border is never negative"
    is_nil = taken > 0 and str(taken) not in length.table
    index = taken if is_nil else taken + 1
    slot = f"{length.name}[{index}]" if length.name else f"slot {index}"
    return f"{taken} is no border: {slot} is {'nil' if is_nil else 'not nil'}"


def _owner(comparison: Comparison, options: tuple[str, ...]) -> str:
    """The given table with these borders, if the run can mean no other."""
    run = comparison.probe.run
    used = [
        pair for pair in comparison.table_pairs if pair.is_given and probe_syntax.mentions(run, pair.name)
    ]
    if len(used) == 1 and "{" not in run:
        states = [used[0].before] if used[0].before is not None else used[0].contents.values()
        if all(tuple(map(str, borders(table))) == options for table in states):
            return used[0].name
    return "The table"
