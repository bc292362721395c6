"""Explains what happened to a range: an empty one, or an overlapping move in the wrong direction."""

from conformance.diagnosis import probe_syntax
from conformance.diagnosis.comparison import Comparison, TablePair
from conformance.diagnosis.literals import Contents, borders
from conformance.diagnosis.probe_syntax import Move
from conformance.diagnosis.words import counted
from oracles.functions import CATALOGUE, MEASURES, Parameter
from oracles.observation import NIL


def empty_range(comparison: Comparison) -> str:
    counted_call = probe_syntax.counted_call(comparison.probe.run)
    call = counted_call or probe_syntax.call(comparison.probe.run)
    bounds = _bounds(comparison, call) if call else None
    if call is None or bounds is None or bounds[0] <= bounds[1]:
        return ""
    contrast = _count_contrast(comparison) if counted_call else _contrast(comparison, call)
    return contrast and f"The range {bounds[0]}..{bounds[1]} is empty: {contrast}."


def _bounds(comparison: Comparison, call: probe_syntax.Call) -> tuple[int, int] | None:
    entry = CATALOGUE.get(call.function)
    if not entry or not (position := entry.place_of(Parameter.FIRST)) or not call.has_fixed_arguments:
        return None
    start, end = call.argument(position), call.argument(position + 1)
    first, last = probe_syntax.integer(start), probe_syntax.integer(end)
    if MEASURES in entry.effects:
        table = probe_syntax.table_before(comparison.probe, call.argument(1))
        if start == NIL:
            first = 1
        if end == NIL and table is not None and len(ends := borders(table)) == 1:
            last = ends[0]
    return None if first is None or last is None else (first, last)


def _contrast(comparison: Comparison, call: probe_syntax.Call) -> str:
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
        for pair in comparison.table_pairs:
            if pair.before == pair.contents[other] and (keys := comparison.differing_keys(pair)):
                return f"nothing is to be copied, yet {side.name} changes {pair.slot(keys[0])}"
    return ""


def _has_other_faults(comparison: Comparison, call: probe_syntax.Call) -> bool:
    """Whether an argument is a literal of a type that could be the true cause of an error."""
    destination = CATALOGUE[call.function].place_of(Parameter.DESTINATION)
    tables = (1, destination) if destination and call.argument(destination) != NIL else (1,)
    given = dict(comparison.probe.given)
    arguments = [given.get(text, text) for text in map(call.argument, tables)]
    return any(probe_syntax.scalar(argument) is not None for argument in arguments)


def _count_contrast(comparison: Comparison) -> str:
    for side, other in comparison.both_ways:
        if other.results == ("0",) and len(side.results) == 1 and side.results[0].isdigit():
            return f"{other.name} returns no values, but {side.name} returns {side.results[0]}"
    return ""


_LONGEST_MOVE = 100_000  # a longer one is too slow to work through for an explanation


def wrong_direction(comparison: Comparison) -> str:
    """Applies only if replaying the move backwards gives exactly the table that one side left."""
    move = probe_syntax.move(comparison.probe)
    if move is None or not comparison.both_returned or move.last - move.first > _LONGEST_MOVE:
        return ""
    pair = _moved_within(comparison, move)
    if pair is None or move.to == move.first:
        return ""
    for side, other in comparison.both_ways:
        wrong, right = pair.contents[side], pair.contents[other]
        if wrong != right and wrong == _replayed(move, right):
            slot = next(at for at in _wrong_order(move) if wrong.get(str(at)) != right.get(str(at)))
            origin = slot - (move.to - move.first)
            direction = "left to right" if move.to > move.first else "right to left"
            return (
                f"On {side.name}, {pair.name}[{slot}] received {pair.name}[{origin}] "
                f"after the move had overwritten it: the copy ran {direction}."
            )
    return ""


def _moved_within(comparison: Comparison, move: Move) -> TablePair | None:
    if move.source in comparison.probe.names:
        pair = comparison.pair(move.source)
        return pair if pair is comparison.pair(move.destination) else None
    call = probe_syntax.call(comparison.probe.run)
    return comparison.pair("result") if call and call.argument(5) == NIL else None


def _wrong_order(move: Move) -> range:
    return move.written if move.to > move.first else move.written[::-1]


def _replayed(move: Move, right: Contents) -> Contents:
    """A correct result holds every source value, so the table before the move is not needed."""
    table = dict(right)
    for slot in _wrong_order(move):
        origin = slot - (move.to - move.first)
        if origin in move.written:
            table[str(slot)] = table.get(str(origin), NIL)
    return {key: value for key, value in table.items() if value != NIL}
