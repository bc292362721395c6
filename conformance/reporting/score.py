"""How many of some cases a target passes, and why it skips others."""

from collections import Counter
from dataclasses import dataclass, field

from conformance.diagnosis.words import counted, elide, percent, visible
from conformance.model.marks import Mark

_MOST_REASONS = 3  # for skips, which share one cell of a table
_LONGEST_REASON = 120  # characters of a host's own words
_LEAST_RUN = 0.5  # of the cases. A score on fewer says little, so it is not ranked or graded
_GRADES = {"full": 1, "high": 0.95, "middle": 0.75, "low": 0}  # the least share for each colour
_GOOD = ("full", "high")
_MOST_ELSEWHERE = 10  # cases for other versions, for each one that applies


@dataclass
class Score:
    counts: Counter[Mark] = field(default_factory=Counter)
    reasons: Counter[str] = field(default_factory=Counter)  # of the skips
    missing: int = 0  # failures for want of a function
    elsewhere: int = 0  # cases for other versions

    def add(self, mark: Mark, reason: str = "", count: int = 1, lacks_function: bool = False) -> None:
        if mark is Mark.ABSENT:
            self.elsewhere += count
            return
        self.counts[mark] += count
        self.missing += count if lacks_function else 0
        if mark is Mark.SKIPPED:
            self.reasons[reason or "no reason was given"] += count

    @property
    def earned(self) -> int:
        return sum(count for mark, count in self.counts.items() if mark.earns_credit)

    @property
    def skipped(self) -> int:
        return self.counts[Mark.SKIPPED]

    @property
    def ran(self) -> int:
        return self.counts.total() - self.skipped

    @property
    def share(self) -> float:
        return self.earned / self.ran if self.ran else 0.0

    @property
    def percent(self) -> str:
        return percent(self.earned, self.ran) if self.ran else "n/a"

    @property
    def is_partial(self) -> bool:
        return self.ran < _LEAST_RUN * self.counts.total()

    @property
    def figure(self) -> str:
        """The score, which says how much was run where that is little."""
        if self.is_partial and self.ran:
            return f"{self.percent} of the {percent(self.ran, self.counts.total())} that ran"
        return self.percent

    @property
    def is_thin(self) -> bool:
        """A version without table.move must not pass it, for the one case that it shares."""
        is_elsewhere = self.elsewhere > _MOST_ELSEWHERE * self.counts.total()
        return self.earned == self.ran and (self.is_partial or is_elsewhere)

    @property
    def words(self) -> str:
        if not self.ran:
            return "skipped" if self.counts else "n/a"
        if self.is_thin:
            return f"{self.ran:,} of {self.counts.total() + self.elsewhere:,} ran"
        if 2 * self.missing > self.ran:
            return "missing"
        return "passes" if self.earned == self.ran else f"fails {self.ran - self.earned:,} of {self.ran:,}"

    @property
    def remark(self) -> str:
        return f"{self.skipped:,} skipped" if self.skipped and self.ran and not self.is_thin else ""

    @property
    def grade(self) -> str:
        """A good one must be earned on all the cases, also the skipped ones. A bad one comes of failures."""
        if self.is_thin or not self.ran:
            return "none"
        of_all, of_those_run = _grade(self.earned / self.counts.total()), _grade(self.share)
        return of_all if of_all in _GOOD else "none" if of_those_run in _GOOD else of_those_run

    @property
    def rank(self) -> tuple[bool, int, float, float]:
        """The best first. Of two that show the same score, that is the one which skipped less."""
        skipped = self.skipped / (self.counts.total() or 1)
        return self.is_partial, -(1000 * self.earned // (self.ran or 1)), skipped, -self.share

    @property
    def parts(self) -> list[tuple[Mark, int]]:
        return [(mark, self.counts[mark]) for mark in Mark if self.counts[mark]]

    @property
    def skip_reasons(self) -> str:
        commonest = self.reasons.most_common(_MOST_REASONS)
        phrases = [f"{_short(reason)} ({count:,})" for reason, count in commonest]
        if rest := len(self.reasons) - len(commonest):
            phrases.append(
                f"{counted(rest, 'other reason')} ({self.skipped - sum(dict(commonest).values()):,})"
            )
        return "; ".join(phrases)

    @property
    def skip_sentence(self) -> str:
        start, commonest = f"Skipped {counted(self.skipped, 'case')}", self.reasons.most_common()
        if len(commonest) == 1:
            return f"{start} because {_short(commonest[0][0])}."
        return f"{start}: {'; '.join(f'{count:,} because {_short(why)}' for why, count in commonest)}."


def _grade(share: float) -> str:
    return next(grade for grade, least in _GRADES.items() if share >= least)


def _short(reason: str) -> str:
    return elide(visible(reason), _LONGEST_REASON)
