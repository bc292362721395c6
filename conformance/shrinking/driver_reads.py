"""The driver reads a case's tables with `next`. These programs tell its faults from those of the case."""

from conformance.shrinking.first_difference import focuses
from conformance.shrinking.shrunk import Shrunk
from conformance.shrinking.syntax import (
    Syntax,
    calling,
    declaration,
    in_parentheses,
    leaf,
    listed,
    returning,
)
from oracles.observation import Status

_RESULT = "r"
_MOST_WALKED = 3  # given tables


def ending_in_slot_read(failure: Shrunk) -> Syntax | None:
    """The program, ending with a plain read of the slot that differs. None if no table's slot does."""
    result = failure.result
    assert result.observed and result.reference
    if result.reference.status is not Status.RETURNED or not result.reference.tables:
        return None
    if result.observed.died:
        return _ending_with(failure, 1, [])
    focus = next(focuses(result.observed, result.reference, result.case.probe.names), None)
    if result.observed.status is not Status.RETURNED or not focus or focus.is_whole_result:
        return None
    slot = focus.reading(_RESULT)
    return _ending_with(failure, max(focus.result, 1), [leaf("identifier", slot)])


def ending_in_next_calls(failure: Shrunk) -> list[Syntax]:
    """The program, ending with the first or second key that `next` gives of one of its tables."""
    names = [_RESULT, *failure.result.case.probe.names[-_MOST_WALKED:]]
    step, tables = leaf("identifier", "next"), [leaf("identifier", name) for name in names]
    firsts = [calling(step, table) for table in tables]
    seconds = [calling(step, table, in_parentheses(calling(step, table))) for table in tables]
    return [_ending_with(failure, 1, [call]) for call in firsts + seconds]


def _ending_with(failure: Shrunk, place: int, values: list[Syntax]) -> Syntax:
    """The result at `place` is kept in a local, and `values` are returned."""
    assert failure.program
    *statements, last = failure.program.children
    names = [leaf("identifier", name) for name in [*["_"] * (place - 1), _RESULT]]
    run = last.children[0].children
    return listed("block", [*statements, *([declaration(names, run)] if run else []), returning(values)])
