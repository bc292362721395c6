"""What a report shows for a result: a verdict, with the kinds of failure told apart."""

from conformance.model.case import Basis
from conformance.model.marks import Mark
from conformance.model.results import Cause, Result, Verdict


def gate_mark(result: Result, is_diff: bool) -> Mark:
    """Like `mark_of`, with the baseline applied."""
    return Mark.KNOWN if result.known is not None and not is_diff else mark_of(result, is_diff)


def mark_of(result: Result, is_diff: bool = False) -> Mark:
    """A baseline excuses a failure from the gate, not from the score, so `known` plays no part."""
    match result.verdict:
        case Verdict.PASS:
            return Mark.PASSED
        case Verdict.CRASH | Verdict.TIMEOUT:
            return Mark.DIED
        case Verdict.SKIP if result.cause is Cause.OTHER_VERSION:
            return Mark.ABSENT
        case Verdict.SKIP:
            return Mark.SKIPPED
        case _ if is_diff:
            return Mark.REQUIRED if result.cause in (Cause.DIFFERS, Cause.MISSING) else Mark.FREE
        case Verdict.ALLOWED:
            return Mark.UNDECIDED if result.is_undecided else Mark.ALLOWED
        case _:
            return Mark.MANUAL if result.basis is Basis.MANUAL else Mark.REFERENCE
