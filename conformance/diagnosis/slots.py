"""The slots of a table on both sides, laid out for any renderer to draw."""

from collections.abc import Iterator, Sequence
from enum import StrEnum
from itertools import pairwise
from typing import NamedTuple

from conformance.diagnosis import probe_syntax
from conformance.diagnosis.comparison import Comparison, NamedObservation, TablePair
from conformance.diagnosis.literals import LONGEST_HOLE, Contents, borders, field_name
from conformance.diagnosis.rules.freedoms import freedoms_taken
from conformance.diagnosis.rules.lengths import lengths
from conformance.diagnosis.words import ELLIPSIS, elide, shared_start
from conformance.model.results import Result
from oracles.observation import NIL, Value, as_integer, is_string
from oracles.python.choices import Freedom

MOST_COLUMNS = 12  # slots that fit one line
MOST_TABLES = 3  # that a renderer draws for one result
_ROOM = 72  # characters that the cells of a row share
_NARROWEST_CELL = 14  # characters that a value keeps however many slots there are


class SlotRowKind(StrEnum):
    BEFORE = "before"
    REFERENCE = "reference"
    TARGET = "target"


class SlotColumn(NamedTuple):
    label: str
    differs: bool = False
    is_gap: bool = False  # stands for slots that are left out
    is_n: bool = False
    in_source: bool = False  # of a move
    in_destination: bool = False


class Cell(NamedTuple):
    text: str  # empty past the last result, which is not the same as nil
    is_hole: bool = False
    is_border: bool = False


class SlotRow(NamedTuple):
    role: SlotRowKind
    cells: tuple[Cell, ...]
    borders: tuple[int, ...] = ()


class Slots(NamedTuple):
    name: str
    columns: tuple[SlotColumn, ...]
    rows: tuple[SlotRow, ...]

    @property
    def differs(self) -> bool:
        return any(column.differs for column in self.columns)


_GAP = SlotColumn(ELLIPSIS, is_gap=True)


def table_slots(result: Result, most_columns: int = MOST_COLUMNS) -> list[Slots]:
    """The given and returned tables that differ; if none does, and a length matters, those with holes."""
    comparison = Comparison.of(result)
    if comparison is None:
        return []
    table_pairs = [pair for pair in comparison.table_pairs if comparison.differing_keys(pair)] or [
        pair
        for pair in comparison.table_pairs
        if pair.is_given
        and _length_matters(comparison)
        and len(borders(pair.contents[comparison.reference])) > 1
    ]
    return [pair_slots(comparison, pair, most_columns) for pair in table_pairs]


def result_slots(result: Result, most_columns: int = MOST_COLUMNS) -> Slots | None:
    """The returned values by position, if both sides returned."""
    comparison = Comparison.of(result)
    if comparison is None or not comparison.both_returned:
        return None
    fewer, more = sorted(len(side.results) for side in comparison.sides)
    differing = {*comparison.differing_results(), *range(fewer, more)}
    shown = _window(more, sorted(differing), most_columns)
    columns = [_GAP if at is None else SlotColumn(str(at + 1), at in differing) for at in shown]
    rows = []
    for role, (side, other) in zip(
        (SlotRowKind.TARGET, SlotRowKind.REFERENCE), comparison.both_ways, strict=True
    ):
        cells = []
        for at in shown:
            if at is None:
                cells.append(Cell(ELLIPSIS))
            elif at < len(side.results):
                other_value = other.results[at] if at < len(other.results) else NIL
                cells.append(Cell(_cell_text(side, side.results[at], other_value, len(shown))))
            else:
                cells.append(Cell(""))
        rows.append(SlotRow(role, tuple(cells)))
    return Slots("returns", tuple(columns), tuple(reversed(rows)))


def _length_matters(comparison: Comparison) -> bool:
    return Freedom.BORDER in freedoms_taken(comparison.result) or any(lengths(comparison))


def pair_slots(comparison: Comparison, pair: TablePair, most_columns: int = MOST_COLUMNS) -> Slots:
    """One table, around the slots that differ, or else around its borders."""
    reference, target = comparison.sides
    left, right = pair.contents[reference], pair.contents[target]
    keys = _keys([left, right, pair.before or {}])
    differing = set(comparison.differing_keys(pair))
    focus = differing or {str(border) for border in borders(left)}
    positions = _window(len(keys), [at for at, key in enumerate(keys) if key in focus], most_columns)
    shown = _with_jumps([None if at is None else keys[at] for at in positions])
    rows = [
        _row(SlotRowKind.REFERENCE, reference, left, right, shown),
        _row(SlotRowKind.TARGET, target, right, left, shown),
    ]
    if pair.before is not None and not pair.before == left == right:
        rows.insert(0, _row(SlotRowKind.BEFORE, reference, pair.before, {}, shown))
    return Slots(pair.name, tuple(_columns(comparison, pair, shown, differing)), tuple(rows))


def _keys(tables: Sequence[Contents]) -> list[Value]:
    """Integer keys in order, with the holes between them, then the other keys."""
    keys = dict.fromkeys(key for table in tables for key in table)
    indices = {index for key in keys if (index := as_integer(key)) is not None}
    last = max(indices, default=0)
    for index in [index for index in (0, *indices) if index >= 0]:
        indices.update(range(index + 1, min(index + 1 + LONGEST_HOLE, last)))
    return [*map(str, sorted(indices)), *(key for key in keys if as_integer(key) is None)]


def _window(count: int, focus: Sequence[int], most: int) -> list[int | None]:
    """At most `most` of `count` positions, near the first and last in `focus`, with None for each gap."""
    anchors = [*focus[: max(most // 2 - 1, 1)], *focus[-1:]] or [0]
    near = {at for anchor in anchors for at in range(max(anchor - most, 0), min(anchor + most, count))}
    chosen = sorted(sorted(near, key=lambda at: (min(abs(at - anchor) for anchor in anchors), at))[:most])
    shown: list[int | None] = []
    for previous, at in zip([-1, *chosen], [*chosen, count], strict=True):
        if at > previous + 1:
            shown.append(None)
        shown.append(at)
    return shown[:-1]


def _with_jumps(keys: Sequence[Value | None]) -> list[Value | None]:
    """`keys` with a gap wherever the indices jump."""
    shown = list(keys[:1])
    for previous, key in pairwise(keys):
        low, high = as_integer(previous or NIL), as_integer(key or NIL)
        shown += [None, key] if low is not None and high is not None and high > low + 1 else [key]
    return shown


def _columns(
    comparison: Comparison, pair: TablePair, keys: Sequence[Value | None], differing: set[Value]
) -> Iterator[SlotColumn]:
    move = probe_syntax.move(comparison.probe)
    read = move.read if move and comparison.pair(move.source) is pair else range(0)
    written = move.written if move and comparison.pair(move.destination) is pair else range(0)
    for key in keys:
        if key is None:
            yield _GAP
        elif (index := as_integer(key)) is not None:
            yield SlotColumn(key, key in differing, in_source=index in read, in_destination=index in written)
        else:
            side = comparison.reference if key in pair.contents[comparison.reference] else comparison.target
            label = field_name(key) or f"[{side.show(key, _NARROWEST_CELL)}]"
            yield SlotColumn(elide(label, _NARROWEST_CELL + 2), key in differing, is_n=key == '"n"')


def _row(
    role: SlotRowKind,
    side: NamedObservation,
    table: Contents,
    other_value: Contents,
    keys: Sequence[Value | None],
) -> SlotRow:
    ends = borders(table)

    def cell(key: Value) -> Cell:
        index = as_integer(key)
        is_hole = key not in table and index is not None and 0 < index < ends[-1]
        return Cell(
            _cell_text(side, table.get(key, NIL), other_value.get(key, NIL), len(keys)),
            is_hole,
            index in ends,
        )

    return SlotRow(role, tuple(Cell(ELLIPSIS) if key is None else cell(key) for key in keys), tuple(ends))


def _cell_text(side: NamedObservation, value: Value, other_value: Value, columns: int) -> str:
    """Where two long strings differ, the excerpt starts just before the difference."""
    limit = max(_ROOM // columns, _NARROWEST_CELL)
    if (
        is_string(value)
        and is_string(other_value)
        and value != other_value
        and max(len(value), len(other_value)) > limit
    ):
        start = shared_start(value, other_value) - limit // 4
        if start > len(ELLIPSIS):
            return elide(ELLIPSIS + value[start:], limit)
    return side.show(value, limit)
