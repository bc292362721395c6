"""Verdicts, and the results that carry them from the judge to the renderers."""

from collections import Counter
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from conformance.cases.model import Basis, Case
from oracles.driver.wire import Answer, observe
from oracles.observation import Observation
from oracles.python.choices import Choice


class Level(StrEnum):
    MANUAL = "manual"
    REFERENCE = "reference"
    EXACT = "exact"


class Verdict(StrEnum):
    PASS = "pass"
    ALLOWED = "allowed"
    FAIL = "fail"
    CRASH = "crash"
    TIMEOUT = "timeout"
    SKIP = "skip"

    @property
    def breaks_gate(self) -> bool:
        return self in (Verdict.FAIL, Verdict.CRASH, Verdict.TIMEOUT)


class Cause(StrEnum):
    """Why a result is not a plain pass."""

    DIFFERS = "differs"  # outside what is permitted; `Result.basis` says by whom
    FREEDOM = "freedom"  # another permitted outcome
    UNDECIDED = "undecided"  # the sampled outcomes disagree and the target matches none
    WORDING = "wording"  # only the wording of a message
    ACCESS_ORDER = "access-order"  # only the order or number of accesses
    MISSING = "missing-function"
    EXPECTATION = "expectation"  # real Lua contradicts the case
    TARGET_DIED = "target-died"
    ORACLE_DIED = "oracle-died"
    OTHER_VERSION = "other-version"  # a skip: the case is not for this version
    UNSUPPORTED = "unsupported"  # a skip: the target lacks something that is not under test


class Result(NamedTuple):
    case: Case
    verdict: Verdict
    answer: Answer | None = None  # the target's
    oracle_answer: Answer | None = None
    cause: Cause | None = None
    basis: Basis | None = None  # what a difference breaks; None if it breaks nothing
    reason: str = ""  # what the judge knows beyond the two observations, as a phrase
    choices: tuple[Choice, ...] = ()  # those that lead to the target's outcome, if any do
    oracle_choices: tuple[Choice, ...] = ()
    permitted: tuple[Observation, ...] = ()  # for a failure with several permitted outcomes, the first few
    expected: Observation | None = None  # where real Lua contradicts the case, what the case expects

    @property
    def observed(self) -> Observation | None:
        return None if self.answer is None else observe(self.answer)

    @property
    def reference(self) -> Observation | None:
        return None if self.oracle_answer is None else observe(self.oracle_answer)


@dataclass
class Run:
    """One target held against one other: real Lua in a check, the first target in a diff."""

    target: str
    lua: str
    level: Level
    release: str  # what the target calls itself
    oracle: str
    oracle_release: str
    results: list[Result] = field(default_factory=list)
    # Counts every result, also those that a long run does not keep.
    tally: Counter[tuple[tuple[str, ...], Verdict]] = field(default_factory=Counter)

    def add(self, result: Result, keep: bool = True) -> None:
        self.tally[result.case.topics, result.verdict] += 1
        if keep:
            self.results.append(result)

    def counts(self, topic: str | None = None) -> Counter[Verdict]:
        counts: Counter[Verdict] = Counter()
        for (topics, verdict), count in self.tally.items():
            if topic is None or topic in topics:
                counts[verdict] += count
        return counts

    @property
    def holds(self) -> bool:
        return not any(verdict.breaks_gate for verdict in self.counts())


@dataclass
class Report:
    runs: list[Run]
    is_diff: bool = False  # the two sides are peers, and `fail` only means that they differ
    notes: list[str] = field(default_factory=list)  # such as a runtime that this lupa lacks

    @property
    def holds(self) -> bool:
        return all(run.holds for run in self.runs)
