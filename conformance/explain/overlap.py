"""Explains a `table.move` that copied in the wrong direction."""

from conformance.explain import source
from conformance.explain.comparison import Comparison, Twin
from conformance.explain.source import Move
from conformance.explain.values import Table
from oracles.observation import NIL

_LONGEST_MOVE = 100_000


def wrong_direction(comparison: Comparison) -> str:
    """Speaks only if replaying the move backwards gives exactly the table that one side left."""
    move = source.move(comparison.probe)
    if move is None or not comparison.both_returned or move.last - move.first > _LONGEST_MOVE:
        return ""
    twin = _moved_within(comparison, move)
    if twin is None or move.to == move.first:
        return ""
    for side, other in comparison.both_ways:
        wrong, right = twin.contents[side], twin.contents[other]
        if wrong != right and wrong == _replayed(move, right):
            slot = next(at for at in _harmful_order(move) if wrong.get(str(at)) != right.get(str(at)))
            origin = slot - (move.to - move.first)
            direction = "left to right" if move.to > move.first else "right to left"
            return (
                f"On {side.name}, {twin.name}[{slot}] received {twin.name}[{origin}] "
                f"after the move had overwritten it: the copy ran {direction}."
            )
    return ""


def _moved_within(comparison: Comparison, move: Move) -> Twin | None:
    if move.source in comparison.probe.names:
        twin = comparison.twin(move.source)
        return twin if twin is comparison.twin(move.destination) else None
    call = source.call(comparison.probe.run)
    return comparison.twin("result") if call and call.argument(5) == NIL else None


def _harmful_order(move: Move) -> range:
    return move.written if move.to > move.first else move.written[::-1]


def _replayed(move: Move, right: Table) -> Table:
    """A correct result holds every source value, so the table before the move is not needed."""
    table = dict(right)
    for slot in _harmful_order(move):
        origin = slot - (move.to - move.first)
        if origin in move.written:
            table[str(slot)] = table.get(str(origin), NIL)
    return {key: value for key, value in table.items() if value != NIL}
