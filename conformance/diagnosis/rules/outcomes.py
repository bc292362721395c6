"""Explains differences that any function can show: errors, counts, types, identity and order."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from conformance.diagnosis import probe_syntax
from conformance.diagnosis.comparison import Comparison, NamedObservation
from conformance.diagnosis.literals import Contents, borders
from conformance.diagnosis.words import counted
from oracles.observation import NIL, Status, Value, as_integer, is_object, is_string

_FAILURES = {
    Status.RAISED: "raises an error",
    Status.SETUP: "raises an error before it reaches the last line",
    Status.SYNTAX: "rejects the code as a syntax error",
}


def one_side_raises(comparison: Comparison) -> str:
    for side, other in comparison.both_ways:
        failure = _FAILURES.get(side.observation.status)
        if failure and other.returned:
            return f"{side.name} {failure}; {other.name} does not."
    if comparison.reference.raised and comparison.target.raised and not comparison.tables_agree:
        return "Both raise an error, but they leave different contents behind."
    return ""


def result_count(comparison: Comparison) -> str:
    if not comparison.both_returned:
        return ""
    fewer, more = sorted(comparison.sides, key=lambda side: len(side.results))
    extra = more.results[len(fewer.results) :]
    if not extra:
        return ""
    if more.results == (NIL,):
        return f"{fewer.name} returns no values and {more.name} one nil; select('#', ...) tells them apart."
    counts = f"{more.name} returns {counted(len(more.results), 'value')} and {fewer.name} "
    counts += str(len(fewer.results) or "none")
    if set(extra) == {NIL} and fewer.results and not comparison.differing_results():
        return (
            f"{counts}: the trailing {'nil is' if len(extra) == 1 else 'nils are'} missing on {fewer.name}."
        )
    return f"{counts}."


def different_type(comparison: Comparison) -> str:
    for place, values in _differences(comparison):
        for side, other in comparison.both_ways:
            mine, theirs = values[side], values[other]
            # `theirs` is not called an integer, since a version without that subtype spells it the same.
            if as_integer(theirs) is not None and mine == f"{theirs}.0":
                return f"{place} is the float {mine} on {side.name}, but {theirs} on {other.name}."
            if is_string(mine) and theirs.removeprefix("-")[0].isdigit():
                return f"{place} is a string on {side.name}, but a number on {other.name}."
    return ""


def identity(comparison: Comparison) -> str:
    for position in comparison.differing_results():
        for side, other in comparison.both_ways:
            mine, theirs = side.results[position], other.results[position]
            if theirs in other.named and side.table(mine) is not None and other.table(theirs) is not None:
                instead = side.named.get(mine, "another table")
                return (
                    f"{other.name} returns {other.named[theirs]} itself, but {side.name} returns {instead}."
                )
    return ""


def unsorted(comparison: Comparison) -> str:
    call = probe_syntax.call(comparison.probe.run)
    pair = comparison.pair(call.argument(1)) if call and call.function == "table.sort" else None
    if call is None or pair is None or not comparison.both_returned or comparison.may_use("__len"):
        return ""
    for side, other in comparison.both_ways:
        mine, theirs = pair.contents[side], pair.contents[other]
        if pair.before is not None and _elements(theirs) == _elements(pair.before) != _elements(mine):
            return f"{side.name} does not only reorder {pair.name}: it loses or repeats elements."
        at = _first_descent(mine) if call.argument(2) == NIL and _first_descent(theirs) is None else None
        if at is not None and mine.keys() == theirs.keys() and len(borders(mine)) == 1:
            return (
                f"{side.name} leaves {pair.name} unsorted: {pair.name}[{at}] is {mine[str(at)]}, "
                f"but {pair.name}[{at + 1}] is {mine[str(at + 1)]}."
            )
    return ""


def untouched(comparison: Comparison) -> str:
    for pair in comparison.table_pairs:
        for side, other in comparison.both_ways:
            if pair.before == pair.contents[side] != pair.contents[other]:
                return f"{side.name} leaves {pair.name} as it was; {other.name} changes it."
    return ""


def _differences(comparison: Comparison) -> Iterator[tuple[str, dict[NamedObservation, Value]]]:
    for at in comparison.differing_results():
        place = f"Result {at + 1}" if len(comparison.target.results) > 1 else "The result"
        yield place, {side: side.results[at] for side in comparison.sides}
    for pair in comparison.table_pairs:
        for key in comparison.differing_keys(pair):
            if not is_object(key):
                yield pair.slot(key), {side: table.get(key, NIL) for side, table in pair.contents.items()}
    for name in comparison.probe.names:
        yield name, {side: side.given(name) for side in comparison.sides}


def _elements(table: Contents) -> Counter[Value]:
    return Counter(table.values())


def _first_descent(table: Contents) -> int | None:
    """Only between integers: the order of strings depends on the locale."""
    numbers = [as_integer(table[str(index)]) for index in range(1, borders(table)[0] + 1)]
    for index, (number, following) in enumerate(pairwise(numbers), 1):
        if number is not None and following is not None and number > following:
            return index
    return None
