"""Judges generated programs in batches, and keeps a few small examples of each kind of failure."""

import time
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from conformance.fuzzing.generator import History
from conformance.fuzzing.programs import AnyProgram, size
from conformance.fuzzing.trials import Trial, TrialRunner, is_finding
from conformance.model.case import Case
from conformance.model.results import Verdict

_EXAMPLES_PER_KIND = 8
_FIRST_BATCH, _LARGEST_BATCH = 200, 4000
_BATCH_SECONDS = 1.0
_MOST_REMEMBERED = 2_000_000


class Budget(NamedTuple):
    seconds: float
    programs: float
    fail_fast: bool = False


class _Queued(NamedTuple):
    history: int
    program: AnyProgram
    case: Case
    is_new: bool


@dataclass
class Coverage:
    """What was judged."""

    subjects: Counter[str] = field(default_factory=Counter)
    topics: Counter[str] = field(default_factory=Counter)
    passes: int = 0
    undecided: int = 0

    @property
    def programs(self) -> int:
        return self.subjects.total()


class Search:
    def __init__(self, runner: TrialRunner, histories: Iterator[History]) -> None:
        self.coverage = Coverage()
        self._runner = runner
        self._queue = self._distinct(histories)
        self._examples: dict[object, list[Trial]] = defaultdict(list)
        self._failed_histories: set[int] = set()  # histories in which the target has already gone wrong
        self._deaths: Counter[object] = Counter()

    def run(self, budget: Budget, progress: Callable[[str], None]) -> None:
        deadline = time.monotonic() + budget.seconds
        batch, length = list(islice(self._queue, _FIRST_BATCH)), _FIRST_BATCH
        while True:
            started = time.monotonic()
            answers, real = self._runner.start([queued.case for queued in batch])
            upcoming = list(islice(self._queue, length))  # drawn while the batch runs
            answered = list(zip(batch, answers.result(), real.result(), strict=False))
            if time.monotonic() - started < _BATCH_SECONDS and len(answered) == len(batch):
                length = min(2 * length, _LARGEST_BATCH)
            for queued, answer, reference in answered:
                self._consider(queued, Trial(queued.program, queued.case, answer, reference))
                is_late = self.coverage.programs > 0 and time.monotonic() > deadline
                if (
                    is_late
                    or self.coverage.programs >= budget.programs
                    or (budget.fail_fast and self._examples)
                ):
                    return
            progress(f"{self.coverage.programs:,} programs, {len(self._examples)} kinds of failure")
            if time.monotonic() > deadline:
                return
            batch = [queued for queued in batch[len(answered) :] + upcoming if self._is_wanted(queued)]

    def found(self) -> list[Trial]:
        return [trial for trials in self._examples.values() for trial in trials]

    def _distinct(self, histories: Iterator[History]) -> Iterator[_Queued]:
        seen: set[int] = set()
        for number, history in enumerate(histories):
            if len(seen) > _MOST_REMEMBERED:
                seen.clear()
            for program in history:
                case = program.case
                # A step that stays runs again, since what follows is judged only if it went well.
                if (hash(case.probe) not in seen or program.last.stays) and not self._runner.judge.exemption(
                    case
                ):
                    yield _Queued(number, program, case, hash(case.probe) not in seen)
                seen.add(hash(case.probe))

    def _is_wanted(self, queued: _Queued) -> bool:
        """What has hung or crashed the target twice is not tried again: it would use up the time."""
        operations = (*queued.program.history, queued.program.last)
        return queued.history not in self._failed_histories and not any(
            self._deaths[operation.subject, operation.topics] > 1 for operation in operations
        )

    def _consider(self, queued: _Queued, trial: Trial) -> None:
        if queued.history in self._failed_histories:
            return
        last = trial.program.last
        if trial.answer != trial.real and self._has_enough_like(trial):
            ends_history = last.stays
        else:
            result = self._runner.result(trial)
            if result.verdict is not Verdict.SKIP and queued.is_new:
                self.coverage.subjects[last.subject] += 1
                self.coverage.topics.update(trial.case.topics)
                self.coverage.passes += result.verdict is Verdict.PASS
                self.coverage.undecided += result.is_undecided
            ends_history = last.stays and is_finding(result)
            if is_finding(result):
                examples = self._examples[trial.kind]
                examples[:] = sorted([*examples, trial], key=_size)[:_EXAMPLES_PER_KIND]
        if not isinstance(trial.answer, str):  # a crash or hang
            self._deaths[last.subject, last.topics] += 1
        if ends_history:
            self._failed_histories.add(queued.history)

    def _has_enough_like(self, trial: Trial) -> bool:
        """Proving a failure is the slowest part of judging, so a known kind is not proved again."""
        examples = self._examples.get(trial.kind, [])
        return len(examples) == _EXAMPLES_PER_KIND and _size(trial) >= _size(examples[-1])


def _size(trial: Trial) -> tuple[int, int, str]:
    return size(trial.case.probe)
