"""The symbols that reports put beside a result."""

from enum import Enum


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
