"""What a report shows for a result: a verdict, with the kinds of failure told apart."""

from enum import Enum

from conformance.model.case import Basis
from conformance.model.results import Cause, Result, Verdict


class Mark(Enum):
    """The worst first. Each has a symbol and words, so that none depends on colour."""

    DIED = "!", "crashes or hangs"
    MANUAL = "✗", "breaks the manual"
    REFERENCE = "▲", "departs from real Lua"
    REQUIRED = "≠", "required difference"
    UNDECIDED = "?", "undecided"
    ALLOWED = "≈", "allowed difference"
    FREE = "≈", "free choice"
    KNOWN = "·", "known failure"
    SKIPPED = "○", "skipped"
    PASSED = "✓", "passes"
    ABSENT = "∅", "not for this version"

    def __init__(self, symbol: str, words: str) -> None:
        self.symbol = symbol
        self.words = words

    @property
    def slug(self) -> str:
        return self.name.lower()

    @property
    def is_fault(self) -> bool:
        return self in (Mark.DIED, Mark.MANUAL, Mark.REFERENCE, Mark.REQUIRED)

    @property
    def is_difference(self) -> bool:
        return self.is_fault or self in (Mark.UNDECIDED, Mark.ALLOWED, Mark.FREE)

    @property
    def breaks_gate(self) -> bool:
        """In a diff, a lawful difference is still a difference."""
        return self.is_fault or self is Mark.FREE

    @property
    def earns_credit(self) -> bool:
        return self in (Mark.PASSED, Mark.ALLOWED)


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
