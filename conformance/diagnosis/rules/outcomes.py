"""Explains differences that any function can show: errors, counts, types, identity and order."""

from itertools import pairwise

from conformance.diagnosis.comparison import Comparison, SideAnswer
from conformance.diagnosis.literals import Contents, borders
from conformance.diagnosis.rules import Sentences
from conformance.diagnosis.words import counted
from oracles.observation import NIL, Status, as_integer, is_string

_FAILURES = {
    Status.RAISED: "raises an error",
    Status.SETUP: "raises an error before it reaches the last line",
    Status.SYNTAX: "rejects the code as a syntax error",
}


def raises(comparison: Comparison, side: SideAnswer, other: SideAnswer) -> Sentences:
    status = side.observation.status
    if status in _FAILURES and other.returned:
        yield f"{side} {_FAILURES[status]}; {other} does not."
    if status is other.observation.status is Status.RAISED and any(
        each.path for each in comparison.mismatches
    ):
        yield "Both raise an error, but they leave different contents behind."


def fewer_results(comparison: Comparison, side: SideAnswer, other: SideAnswer) -> Sentences:
    if not (side.returned and (extra := other.results[len(side.results) :])):
        return
    if other.results == (NIL,):
        yield f"{side} returns no values and {other} one nil; select('#', ...) tells them apart."
    counts = (
        f"{other} returns {counted(len(other.results), 'value')} and {side} {len(side.results) or 'none'}"
    )
    if set(extra) == {NIL} and side.results and not comparison.differing_results():
        yield f"{counts}: the trailing {'nils are' if extra[1:] else 'nil is'} missing on {side}."
    yield f"{counts}."


def different_type(comparison: Comparison, side: SideAnswer, other: SideAnswer) -> Sentences:
    for each in comparison.mismatches:
        place = each.lua(each.root if isinstance(each.root, str) else "result", comparison.reference.named)
        if isinstance(each.root, int) and not each.path:
            place = f"Result {each.root}" if side.results[1:] else "The result"
        mine, theirs = (each.got, each.expected) if side is comparison.target else (each.expected, each.got)
        # `theirs` is not called an integer, since a version without that subtype spells it the same.
        if as_integer(theirs) is not None and mine == f"{theirs}.0":
            yield f"{place} is the float {mine} on {side}, but {theirs} on {other}."
        if is_string(mine) and theirs.removeprefix("-")[0].isdigit():
            yield f"{place} is a string on {side}, but a number on {other}."


def identity(comparison: Comparison, side: SideAnswer, other: SideAnswer) -> Sentences:
    for position in comparison.differing_results():
        mine, theirs = side.results[position], other.results[position]
        if theirs in other.named and side.table(mine) is not None and other.table(theirs) is not None:
            instead = side.named.get(mine, "another table")
            yield f"{other} returns {other.named[theirs]} itself, but {side} returns {instead}."


def unsorted(comparison: Comparison, side: SideAnswer, other: SideAnswer) -> Sentences:
    call = comparison.call
    pair = comparison.pair(call.argument(1)) if call.function == "table.sort" else None
    if pair is None or not comparison.both_returned or comparison.may_use("__len"):
        return
    name, mine, theirs = pair.name, pair.contents[side], pair.contents[other]
    if pair.before and sorted(theirs.values()) == sorted(pair.before.values()) != sorted(mine.values()):
        yield f"{side} does not only reorder {name}: it loses or repeats elements."
    is_comparable = call.argument(2) == NIL and mine.keys() == theirs.keys() and len(borders(mine)) == 1
    for at in _descents(mine) if is_comparable and not _descents(theirs) else ():
        first, second = (f"{name}[{index}] is {mine[str(index)]}" for index in (at, at + 1))
        yield f"{side} leaves {name} unsorted: {first}, but {second}."


def untouched(comparison: Comparison, side: SideAnswer, other: SideAnswer) -> Sentences:
    for pair in comparison.table_pairs:
        if pair.before == pair.contents[side] != pair.contents[other]:
            yield f"{side} leaves {pair.name} as it was; {other} changes it."


def _descents(table: Contents) -> list[int]:
    """Only between integers: the order of strings depends on the locale."""
    pairs = pairwise(as_integer(table[str(index)]) for index in range(1, borders(table)[0] + 1))
    return [at for at, (a, b) in enumerate(pairs, 1) if a is not None and b is not None and a > b]
