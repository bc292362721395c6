"""Draws what the two sides did, one above the other, with carets where they differ."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from tabulate import tabulate

from conformance.diagnosis.comparison import Comparison
from conformance.diagnosis.literals import describe
from conformance.diagnosis.slots import (
    MOST_COLUMNS,
    MOST_TABLES,
    SlotRow,
    SlotRowKind,
    Slots,
    result_slots,
    table_slots,
)
from conformance.diagnosis.words import ELLIPSIS, counted, elide, in_margin, listed, shared_start, visible
from conformance.model.results import Cause, Result
from conformance.reporting.colours import Screen, Style

_GAP = 2  # spaces after a label
_MOST_BORDERS = 4  # they stand at the end of a row
_LEADING_ACCESSES = 2  # shown before the first that differs
_FEWEST_COLUMNS = 2  # the slot that differs, and a neighbour
_LONGEST_NAME = 20  # characters; it stands in the margin


class Line(NamedTuple):
    label: str
    text: str
    style: Style | None = None


Block = list[Line]


def side_by_side(result: Result, target: str, reference: str, screen: Screen) -> list[str]:
    if result.expected is not None:
        # The case's expectation differs from the reference, so the target is not shown.
        result, target = result._replace(answer=result.expected), "expected"
    labels = {SlotRowKind.BEFORE: "before", SlotRowKind.REFERENCE: reference, SlotRowKind.TARGET: target}
    room = screen.width - max(map(len, labels.values())) - _GAP
    outcomes = _fitted(lambda columns: [_outcomes(result, labels, columns)], room)
    tables = _fitted(lambda columns: [_table(slots, labels) for slots in table_slots(result, columns)], room)
    if result.expected is None:
        blocks = [outcomes, tables, [_accesses(result, labels)]]
    else:
        # An expectation without values may have left the results free.
        blocks = [tables] if tables and not result.expected.values else [outcomes, tables]
    shown = [block for group in blocks for block in group[:MOST_TABLES] if block]
    rows = [line for block in shown for line in (Line("", ""), *block)]
    room = screen.width - max((len(row.label) for row in rows), default=0) - _GAP
    texts = in_margin([(row.label, elide(visible(row.text), room)) for row in rows], _GAP)
    return [screen.styled(text, row.style) for text, row in zip(texts, rows, strict=True)]


def _fitted(draw: Callable[[int], list[Block]], room: int) -> list[Block]:
    for columns in range(MOST_COLUMNS, _FEWEST_COLUMNS, -2):
        blocks = draw(columns)
        if all(len(line.text) <= room for block in blocks for line in block):
            return blocks
    return draw(_FEWEST_COLUMNS)


def _outcomes(result: Result, labels: dict[SlotRowKind, str], columns: int) -> Block:
    if comparison := Comparison.of(result):
        slots = result_slots(result, columns)
        if slots and not (slots.differs or result.cause is Cause.WORDING):
            return []
        if slots and slots.differs and all(side.results for side in comparison.sides):
            return _results(slots, comparison, labels)
    outcomes = [
        (labels[SlotRowKind.REFERENCE], result.reference),
        (labels[SlotRowKind.TARGET], result.observed),
    ]
    names = result.case.probe.names
    return [Line(label, describe(outcome, names)) for label, outcome in outcomes if outcome]


def _results(slots: Slots, comparison: Comparison, labels: dict[SlotRowKind, str]) -> Block:
    heading, *rows, carets = _grid(slots, slots.rows)
    is_windowed = any(column.is_gap for column in slots.columns)
    block = [Line("result", heading, Style.DIM)] if is_windowed else []
    for row, text, side in zip(slots.rows, rows, comparison.sides, strict=True):
        count = f"  ({counted(len(side.results), 'value')})" if is_windowed else ""
        block.append(Line(labels[row.role], text + count))
    # A single value needs no caret.
    return [*block, Line("", carets, Style.RED)] if len(slots.columns) > 1 else block


def _table(slots: Slots, labels: dict[SlotRowKind, str]) -> Block:
    rows = slots.rows if slots.differs else slots.rows[:-1]
    heading, *texts, carets = _grid(slots, rows)
    block = [Line(elide(visible(slots.name), _LONGEST_NAME), heading, Style.DIM)]
    for row, text in zip(rows, texts, strict=True):
        label = "both" if row.role is SlotRowKind.REFERENCE and not slots.differs else labels[row.role]
        note = f"  borders {listed(row.borders, most=_MOST_BORDERS)}" if len(row.borders) > 1 else ""
        is_about_holes = not slots.differs or row.role is SlotRowKind.BEFORE
        block.append(Line(label, text + note if is_about_holes else text))
    return [*block, Line("", carets, Style.RED)] if slots.differs else block


def _grid(slots: Slots, rows: Sequence[SlotRow]) -> list[str]:
    """The keys, each row and the carets, in aligned columns."""
    lines = [
        [column.label for column in slots.columns],
        *([cell.text for cell in row.cells] for row in rows),
        ["^" if column.differs else "" for column in slots.columns],
    ]
    # A last column keeps the lines equally long, so that what is added to them lines up.
    text = tabulate([[*line, "|"] for line in lines], tablefmt="plain", disable_numparse=True)
    return [line.removesuffix("  |") for line in text.split("\n")]


def _accesses(result: Result, labels: dict[SlotRowKind, str]) -> Block:
    comparison = Comparison.of(result)
    if comparison is None or any(side.observation.died for side in comparison.sides):
        return []
    left, right = (side.access_log() for side in comparison.sides)
    if left == right:
        return []
    start = max(shared_start(left, right) - _LEADING_ACCESSES, 0)
    lead = [ELLIPSIS] if start else []
    return [
        Line("accesses", "", Style.DIM),
        Line(labels[SlotRowKind.REFERENCE], ", ".join(lead + left[start:]) or "none"),
        Line(labels[SlotRowKind.TARGET], ", ".join(lead + right[start:]) or "none"),
    ]
