"""Runs generated programs in batches, and hands those that fail to the findings."""

import math
import time
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from conformance.fuzzing.known_faults import KnownFaults
from conformance.judging.judge import Judge
from conformance.model.case import Case
from conformance.model.results import Result, Verdict
from oracles.driver.wire import Answer
from oracles.observation import Status
from oracles.targets.process import thread_pool
from oracles.targets.program import ProgramTarget

_FIRST_ROUND, _LARGEST_ROUND = 200, 6400  # programs: an early status line, then few starts
_ROUND_SECONDS = 1.5  # a quicker round is doubled, so that starts cost little and the time limit is kept
# In programs, roughly: a crash costs two starts, and a hang a time limit. While they take half the time,
# programs like theirs are left out.
_DEATH_COSTS = {Status.CRASH: 200, Status.TIMEOUT: 4000}
_SMALLEST_SHARE = 100  # programs for one process


class Budget(NamedTuple):
    seconds: float
    programs: float
    fail_fast: bool = False


class QueuedProgram(NamedTuple):
    case: Case
    forms: frozenset[str]


@dataclass
class Coverage:
    """What was run."""

    forms: Counter[str] = field(default_factory=Counter)
    topics: Counter[str] = field(default_factory=Counter)
    programs: int = 0
    passes: int = 0
    undecided: int = 0
    set_aside: int = 0  # they differ from real Lua, have all that a known fault needs, and were not judged


class _Share(NamedTuple):
    """The programs of one process."""

    queued: Sequence[QueuedProgram]
    answers: Future[list[Answer]]
    reference: Future[list[Answer]]


class Search:
    def __init__(
        self, target: ProgramTarget, reference: ProgramTarget, judge: Judge, faults: KnownFaults, jobs: int
    ) -> None:
        self.coverage = Coverage()
        self._target, self._reference, self._judge = target, reference, judge
        self._faults = faults
        self._jobs = jobs
        self._lost_to_deaths = 0  # the programs that could have run in their time

    def run(self, queue: Iterator[QueuedProgram], budget: Budget, progress: Callable[[str], None]) -> None:
        with thread_pool(self._jobs, self._target.stop, self._reference.stop) as pool:
            self._rounds(pool, queue, budget, progress)

    def _rounds(
        self,
        pool: ThreadPoolExecutor,
        queue: Iterator[QueuedProgram],
        budget: Budget,
        progress: Callable[[str], None],
    ) -> None:
        deadline = time.monotonic() + budget.seconds
        length = _FIRST_ROUND
        waiting = list(islice(queue, length))
        while True:
            started = time.monotonic()
            if self._lost_to_deaths > self.coverage.programs:
                waiting = [each for each in waiting if not self._faults.may_kill(each.case)]
            shares = self._start(pool, waiting)
            is_last = self.coverage.programs + len(waiting) >= budget.programs
            upcoming = islice(queue, length)
            waiting = [] if is_last else list(upcoming)  # drawn while the others run
            for queued, answers, references in shares:
                for each, answer, reference in zip(
                    queued, answers.result(), references.result(), strict=False
                ):
                    is_late = self.coverage.programs and time.monotonic() > deadline
                    has_enough = self._faults.is_full or (budget.fail_fast and self._faults.has_a_lot)
                    if self.coverage.programs < budget.programs and (
                        answer == reference or not (is_late or has_enough)
                    ):
                        self._consider(each, answer, reference)
            # A run of so many programs can be repeated, so its rounds must not depend on the machine.
            if budget.programs < math.inf or time.monotonic() - started < _ROUND_SECONDS:
                length = min(2 * length, _LARGEST_ROUND)
            self._faults.examine()
            progress(f"{self.coverage.programs:,} programs, {len(self._faults.new)} found")
            is_spent = time.monotonic() > deadline or self.coverage.programs >= budget.programs
            if is_spent or (budget.fail_fast and (self._faults.new or self._faults.met_again)):
                return
            waiting += upcoming  # still undrawn only if a round that was to be the last fell short

    def _start(self, pool: ThreadPoolExecutor, queued: Sequence[QueuedProgram]) -> list[_Share]:
        """A share ends at its first crash or hang, since the next programs may well die of the same fault."""
        size = max(math.ceil(len(queued) / self._jobs), _SMALLEST_SHARE)
        shares = []
        for start in range(0, len(queued), size):
            some = queued[start : start + size]
            probes = [each.case.probe for each in some]
            answers = pool.submit(self._target.run, probes, until_death=True)
            shares.append(_Share(some, answers, pool.submit(self._reference.run, probes)))
        return shares

    def _consider(self, queued: QueuedProgram, answer: Answer, reference: Answer) -> None:
        coverage = self.coverage
        self._lost_to_deaths += 0 if isinstance(answer, str) else _DEATH_COSTS.get(answer.status, 0)
        if answer != reference and self._faults.sets_aside(
            Result(queued.case, Verdict.FAIL, answer, reference)
        ):
            coverage.set_aside += 1
        else:
            result = self._judge.decide(queued.case, answer, reference)
            if result.verdict is Verdict.SKIP:
                return
            if result.blames_target:
                self._faults.add(result)
            coverage.passes += result.verdict is Verdict.PASS
            coverage.undecided += result.is_undecided
        coverage.programs += 1
        coverage.forms.update(queued.forms)
        coverage.topics.update(queued.case.topics)
