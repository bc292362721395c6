"""The driver reads a case's tables with `next`. These programs tell its faults from those of the case."""

from conformance.diagnosis.literals import named_objects
from conformance.diagnosis.mismatches import mismatches
from conformance.shrinking.failure import Failure
from conformance.shrinking.syntax import Syntax, declaration, ending, leaf, lua
from oracles.observation import Status

_RESULT = "r"
_COUNT = "(function() local n = 0 for _ in next, _1 do n = n + 1 if n > 15 then break end end return n end)()"
_STEPS = "next(_1)", "next(_1, (next(_1)))", _COUNT
_MOST_WALKED = 3  # given tables


def ending_in_slot_read(failure: Failure) -> Syntax | None:
    """The program, ending with a plain read of the slot that differs. None if no table's slot does."""
    (got, expected), names = failure.sides, failure.result.case.probe.names
    if expected.status is not Status.RETURNED or not expected.tables:
        return None
    if got.died or got.status is Status.HUGE:
        return _ending_with(failure, 1, [])
    first = next(mismatches(got, expected, names), None)
    if not (first and first.path and first.root):
        return None
    place, root = (first.root, _RESULT) if isinstance(first.root, int) else (1, first.root)
    slot = first.lua(root, named_objects(expected, names), is_raw=bool(expected.metatables))
    return _ending_with(failure, place, [leaf("identifier", slot)])


def ending_in_next_calls(failure: Failure) -> list[Syntax]:
    """The program, ending with the first key that `next` gives of a table, the second, or their count."""
    names = [_RESULT, *failure.result.case.probe.names[-_MOST_WALKED:]]
    calls = (lua(each, leaf("identifier", name)) for each in _STEPS for name in names)
    return [_ending_with(failure, 1, [call]) for call in calls]


def _ending_with(failure: Failure, place: int, values: list[Syntax]) -> Syntax:
    """The result at `place` is kept in a local, and `values` are returned."""
    names = [leaf("identifier", name) for name in [*["_"] * (place - 1), _RESULT]]
    run = failure.program.results
    return ending([*failure.program.children[:-1], *([declaration(names, run)] if run else [])], values)
