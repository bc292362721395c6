from conformance.diagnosis.slots import MOST_COLUMNS, SlotRowKind, result_slots, table_slots
from tests.support.records import FORWARD_COPY, OTHER_BORDER, differing, holding, sequence


def test_a_move_marks_its_source_its_destination_and_the_slot_that_differs() -> None:
    (slots,) = table_slots(FORWARD_COPY)
    assert [row.role for row in slots.rows] == [SlotRowKind.BEFORE, SlotRowKind.REFERENCE, SlotRowKind.TARGET]
    assert [column.label for column in slots.columns if column.in_source] == ["1", "2", "3"]
    assert [column.label for column in slots.columns if column.in_destination] == ["3", "4", "5"]
    assert [column.label for column in slots.columns if column.differs] == ["5"]


def test_a_table_with_holes_is_laid_out_although_both_sides_agree_on_it() -> None:
    (slots,) = table_slots(OTHER_BORDER)
    assert not slots.differs
    assert slots.rows[0].borders == (1, 3)
    assert [cell.is_hole for cell in slots.rows[0].cells] == [False, True, False]
    assert [cell.is_border for cell in slots.rows[0].cells] == [True, False, True]


def test_a_long_table_is_windowed_around_its_difference() -> None:
    records = (holding("returned", sequence("0 " * 499 + value + " 0" * 500)) for value in "12")
    (slots,) = table_slots(differing("f(t)", *records, t="g()"))
    assert [column.label for column in slots.columns if column.differs] == ["500"]
    assert slots.columns[0].is_gap and slots.columns[-1].is_gap
    assert len(slots.columns) == MOST_COLUMNS + 2


def test_a_far_key_does_not_bring_every_hole_before_it() -> None:
    (slots,) = table_slots(differing("f()", "returned t1 / / / 1000000000 1 sn 1", "returned t1 / / / sn 1"))
    assert [column.label for column in slots.columns] == ["1", "2", "3", "...", "1000000000", "n"]
    assert slots.columns[-1].is_n


def test_equal_tables_do_not_differ_for_being_numbered_differently() -> None:
    slots = result_slots(differing("f()", "returned t1 t2 / / / / 1 1", "returned N t1 / / / 1 1"))
    assert slots and [column.differs for column in slots.columns] == [True, False]


def test_an_absent_result_is_not_nil() -> None:
    slots = result_slots(differing("f()", "returned 1 N", "returned 1"))
    assert slots and [row.cells[1].text for row in slots.rows] == ["nil", ""]


def test_long_strings_are_shown_where_they_part() -> None:
    slots = result_slots(differing("f()", *(f"returned s{'x' * 300}{mark}{'x' * 300}" for mark in "AB")))
    assert slots and "A" in slots.rows[0].cells[0].text and "B" in slots.rows[1].cells[0].text
