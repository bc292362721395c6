"""Explains what happened to a range with nothing in it."""

from conformance.explain import source
from conformance.explain.comparison import Comparison
from conformance.explain.values import borders
from conformance.explain.words import counted
from oracles.observation import NIL

_FIRST_INDEX = {"unpack": 2, "table.concat": 3, "table.move": 2}  # which argument starts the range


def empty_range(comparison: Comparison) -> str:
    counted_call = source.counted_call(comparison.probe.run)
    call = counted_call or source.call(comparison.probe.run)
    bounds = _bounds(comparison, call) if call else None
    if call is None or bounds is None or bounds[0] <= bounds[1]:
        return ""
    contrast = _count_contrast(comparison) if counted_call else _contrast(comparison, call)
    return contrast and f"The range {bounds[0]}..{bounds[1]} is empty: {contrast}."


def _bounds(comparison: Comparison, call: source.Call) -> tuple[int, int] | None:
    position = _FIRST_INDEX.get(call.function)
    if position is None or not call.has_fixed_arguments:
        return None
    start, end = call.argument(position), call.argument(position + 1)
    first, last = source.integer(start), source.integer(end)
    if call.function != "table.move":
        table = source.table_before(comparison.probe, call.argument(1))
        if start == NIL:
            first = 1
        if end == NIL and table is not None and len(ends := borders(table)) == 1:
            last = ends[0]
    return None if first is None or last is None else (first, last)


def _contrast(comparison: Comparison, call: source.Call) -> str:
    for side, other in comparison.both_ways:
        if side.raised and other.returned:
            if _has_other_faults(comparison, call):
                return f"{side.name} still checks the arguments and raises an error; {other.name} does not"
            return f"there is nothing to do, yet {side.name} raises an error where {other.name} returns"
        if not comparison.both_returned:
            continue
        if call.function == "unpack" and side.results and not other.results:
            what = "one nil" if side.results == (NIL,) else counted(len(side.results), "value")
            return f"{other.name} returns no values, but {side.name} returns {what}"
        if call.function == "table.concat" and other.results == ('""',) != side.results:
            return f"{other.name} returns the empty string, but {side.name} does not"
        for twin in comparison.twins:
            if twin.before == twin.contents[other] and (keys := comparison.differing_keys(twin)):
                return f"nothing is to be copied, yet {side.name} changes {twin.slot(keys[0])}"
    return ""


def _has_other_faults(comparison: Comparison, call: source.Call) -> bool:
    """Whether an argument is a literal of a type that could be the true cause of an error."""
    tables = (1, 5) if call.function == "table.move" and call.argument(5) != NIL else (1,)
    given = dict(comparison.probe.given)
    arguments = [given.get(text, text) for text in map(call.argument, tables)]
    return any(source.scalar(argument) is not None for argument in arguments)


def _count_contrast(comparison: Comparison) -> str:
    for side, other in comparison.both_ways:
        if other.results == ("0",) and len(side.results) == 1 and side.results[0].isdigit():
            return f"{other.name} returns no values, but {side.name} returns {side.results[0]}"
    return ""
