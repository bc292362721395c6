"""Verdicts, and the results that carry them from the judge to the renderers."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import NamedTuple

from conformance.model.case import Basis, Case
from conformance.model.skips import Skip, SkipKind
from conformance.model.version_changes import VersionChange
from oracles import RELEASE
from oracles.driver.script import probe_key
from oracles.driver.wire import Answer, observe
from oracles.observation import Observation, Presumption
from oracles.python.choices import Choice

_ID_DIGITS = 7  # hexadecimal; enough to tell the faults of one host apart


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
    UNDECIDED = "undecided"  # it could not be shown to be permitted, nor ruled out
    WORDING = "wording"  # only the wording of a message
    ACCESS_ORDER = "access-order"  # only the order or number of accesses
    MISSING = "missing-function"
    EXPECTATION = "expectation"  # the reference contradicts the case
    TARGET_DIED = "target-died"
    REFERENCE_DIED = "oracle-died"
    DRIVER_FAILED = "driver-failed"  # the host could not run the part of the driver that reads a result
    OTHER_VERSION = "other-version"  # a skip: the case is not for this version
    UNSUPPORTED = "unsupported"  # a skip: the target lacks something that is not under test


class Result(NamedTuple):
    case: Case
    verdict: Verdict
    answer: Answer | None = None  # the target's
    reference_answer: Answer | None = None
    cause: Cause | None = None
    basis: Basis | None = None  # what a difference breaks; None if it breaks nothing
    detail: str = ""  # a phrase for people, on what the two observations do not show
    choices: tuple[Choice, ...] = ()  # those that lead to the target's outcome, if any do
    reference_choices: tuple[Choice, ...] = ()
    permitted: tuple[Observation, ...] = ()  # for a failure with several permitted outcomes, the first few
    expected: Observation | None = None  # where the reference contradicts the case, what the case expects
    known: str | None = None  # set where the baseline excuses this failure: its reason, which may be empty
    is_unsteady: bool = False  # it failed, and gave another answer in another run
    runs: int = 1  # how often it was answered
    passes: int = 0  # how many of those answers passed, if it ran more than once
    lacks: tuple[str, ...] = ()  # of a skip: the capabilities that the target would need
    lost: tuple[str, ...] = ()  # those of them that the target had when the baseline was recorded
    skip: Skip | None = None
    missing_function: str = ""  # the function under test that the case calls and the target lacks
    is_unmodelled: bool = False  # the Python implementation could not say which answers are permitted

    def skipped(self, skip: Skip, lacks: tuple[str, ...] = ()) -> "Result":
        cause = Cause.OTHER_VERSION if skip.kind is SkipKind.OTHER_VERSION else Cause.UNSUPPORTED
        return self._replace(verdict=Verdict.SKIP, cause=cause, skip=skip, lacks=lacks)

    def died(self, death: Observation, cause: Cause) -> "Result":
        return self._replace(verdict=Verdict(death.status), cause=cause, detail=death.message)

    @property
    def reason(self) -> str:
        """Only for display. Decisions read the fields."""
        if self.skip:
            return self.skip.words
        return f"{self.missing_function} is missing" if self.missing_function else self.detail

    @property
    def breaks_gate(self) -> bool:
        return (self.verdict.breaks_gate and self.known is None) or bool(self.lost)

    @property
    def blames_target(self) -> bool:
        """The death of the reference fails a case too, but is no fault of the target's."""
        return self.verdict.breaks_gate and self.cause is not Cause.REFERENCE_DIED

    @property
    def is_undecided(self) -> bool:
        return self.cause is Cause.UNDECIDED and self.verdict is Verdict.ALLOWED

    @property
    def presumption(self) -> Presumption | None:
        is_hang = self.verdict is Verdict.TIMEOUT and isinstance(self.answer, Observation)
        return self.observed.presumed if is_hang and self.observed else None

    @property
    def is_presumed_hang(self) -> bool:
        return self.presumption is not None

    @property
    def observed(self) -> Observation | None:
        return None if self.answer is None else observe(self.answer)

    @property
    def reference(self) -> Observation | None:
        return None if self.reference_answer is None else observe(self.reference_answer)


class Dependence(StrEnum):
    """What a fault needs beside its program."""

    COMPILER = "jit-compiler"
    EARLIER_CALLS = "earlier-calls"
    CHANCE = "chance"
    SURROUNDINGS = "surrounding-code"  # it shows in the driver, and not in a file of its own


class Fault(NamedTuple):
    """One cause, and the failing cases that have it or look as if they do."""

    id: str
    title: str
    rule: str  # a sentence on what it breaks
    basis: Basis
    example: str
    cases: tuple[str, ...]
    confirmed: tuple[str, ...]  # those that were shown to have this cause
    program: str = ""  # Lua that prints; empty unless it showed the fault as a file of its own
    expected: str = ""  # what the reference prints; without a program, what it answered to the example
    got: str = ""  # the same of the target
    depends_on: Dependence | None = None
    test: str = ""  # the program as a plain test
    setting: str = ""  # its cases pass as they are written, and its example needs this one


def fault_id(*facts: object) -> str:
    return probe_key(repr([str(each) for each in facts]))[:_ID_DIGITS]


def merged_by_id(faults: Iterable[Fault]) -> list[Fault]:
    merged: dict[str, Fault] = {}
    for fault in faults:
        first = merged.setdefault(fault.id, fault)
        cases, confirmed = {*first.cases, *fault.cases}, {*first.confirmed, *fault.confirmed}
        merged[fault.id] = first._replace(cases=tuple(sorted(cases)), confirmed=tuple(sorted(confirmed)))
    return list(merged.values())


class CaseScope(NamedTuple):
    """Which cases a run was asked to take, apart from its shard."""

    own_cases: bool = False
    exhaustive: bool = False
    filters: tuple[str, ...] = ()  # such as "--only move"


@dataclass
class Run:
    """One target held against its reference, which in a diff is the first target."""

    target: str
    lua: str
    level: Level
    release: str  # what the target calls itself
    reference: str
    reference_release: str
    results: list[Result] = field(default_factory=list)
    # Counts every case that is for this version, also those whose results a long run does not keep.
    tally: Counter[tuple[tuple[str, ...], Verdict]] = field(default_factory=Counter)
    known: int = 0  # how many of the failures the baseline excuses
    undecided: int = 0  # how many of the allowed results are
    shard: tuple[int, int] = (1, 1)
    scope: CaseScope = field(default_factory=CaseScope)
    is_cut_short: bool = False  # by --fail-fast or an interrupt
    is_interrupted: bool = False
    lacks: tuple[str, ...] | None = None  # capabilities that only the reference has; None: not recorded
    capabilities: frozenset[str] = frozenset()  # those that the target has; empty in saved results
    sees_metatables: bool = False  # the target's observations hold them
    faults: list[Fault] = field(default_factory=list)  # the worst first
    is_grouped_by_rule: bool = False  # several failures were grouped without shrinking
    unshrunk: int = 0  # failures that the time for shrinking did not suffice for
    name: str = ""  # what the user wants the target to be called
    program_release: str = ""  # where it is known, and more exact than what the target tells scripts
    preload: str = ""  # the file's name
    date: str = ""  # of the run, in ISO form; older saved results have none
    made_by: str = RELEASE  # of luaconform
    saved_in: str = ""  # the name of the file that it was read from, without the suffix
    notes: tuple[str, ...] = ()  # in a compatibility report, those that are about this target alone

    def add(self, result: Result, keep: bool = True) -> None:
        if result.cause is not Cause.OTHER_VERSION:
            self.tally[result.case.topics, result.verdict] += 1
        self.known += result.known is not None
        self.undecided += result.is_undecided
        if keep:
            self.results.append(result)

    def emptied(self) -> "Run":
        return replace(self, results=[], tally=Counter(), known=0, undecided=0, faults=[])

    def failures(self, with_known: bool) -> list[Result]:
        return [
            each for each in self.results if each.verdict.breaks_gate and (with_known or each.known is None)
        ]

    @property
    def reference_label(self) -> str:
        return self.reference_release or self.reference

    @property
    def has_every_case(self) -> bool:
        return self.shard == (1, 1) and not self.scope.filters and not self.is_cut_short

    @property
    def all_lacks(self) -> set[str]:
        """With those that only the answer to a case has shown."""
        return {*(self.lacks or ()), *(name for result in self.results for name in result.lacks)}

    def counts(self, topic: str | None = None) -> Counter[Verdict]:
        counts: Counter[Verdict] = Counter()
        for (topics, verdict), count in self.tally.items():
            if topic is None or topic in topics:
                counts[verdict] += count
        return counts

    @property
    def has_new_failure(self) -> bool:
        return sum(count for verdict, count in self.counts().items() if verdict.breaks_gate) > self.known

    @property
    def holds(self) -> bool:
        return not self.has_new_failure and not self.is_cut_short


class StaleEntry(NamedTuple):
    """A baseline entry that excuses nothing, and so breaks the gate."""

    pattern: str
    problem: str  # "now passes" or "names no case"
    where: str  # FILE:LINE


class Loss(NamedTuple):
    """A capability that the target had when its baseline was recorded, and the cases that are now skipped."""

    capability: str
    cases: tuple[str, ...]


class Change(NamedTuple):
    """A case that does better or worse than in an earlier run, or than its baseline says."""

    id: str
    lua: str
    before: Verdict | None  # None: the case was not in that run
    after: Verdict | None


class FaultChange(NamedTuple):
    """A fault that only one of two runs has."""

    id: str
    title: str
    lua: str
    cases: tuple[str, ...]  # those of its cases that fail only in that run


@dataclass
class Report:
    runs: list[Run]
    is_diff: bool = False  # the two sides are peers, and `fail` only means that they differ
    is_history: bool = False  # the runs are releases of one implementation, the oldest first
    notes: list[str] = field(default_factory=list)  # such as a runtime that this lupa lacks
    stale: list[StaleEntry] = field(default_factory=list)
    lost: list[Loss] = field(default_factory=list)
    gained: list[str] = field(default_factory=list)  # capabilities that the baseline has down as lacking
    unguarded: list[str] = field(default_factory=list)  # the baseline's entries that may pass or fail
    update_command: str = ""  # the one that mends the baseline, where the run came from the command line
    fixed: list[Change] = field(default_factory=list)
    regressed: list[Change] = field(default_factory=list)
    new_cases: list[Change] = field(default_factory=list)  # failures that the earlier run could not have had
    mended_faults: list[FaultChange] = field(default_factory=list)
    new_faults: list[FaultChange] = field(default_factory=list)
    version_changes: list[VersionChange] = field(default_factory=list)  # in a diff of two Lua versions

    @property
    def is_interrupted(self) -> bool:
        return any(run.is_interrupted for run in self.runs)

    @property
    def has_changes(self) -> bool:
        return bool(self.fixed or self.regressed or self.new_cases or self.version_changes)

    @property
    def holds(self) -> bool:
        """For a diff: whether the sides agree on everything."""
        if self.is_diff:
            verdicts = {verdict for run in self.runs for verdict in run.counts()}
            return verdicts <= {Verdict.PASS, Verdict.SKIP} and not self.has_changes
        return all(run.holds for run in self.runs) and not self.stale and not self.lost
