"""A target that is a program. It gets probes in batches, and a crash or hang fails only its own probe."""

import math
import threading
import time
from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import takewhile
from typing import NamedTuple

from oracles.driver.script import NO_PRELOAD, Preload
from oracles.driver.wire import Answer
from oracles.identity import Identity
from oracles.observation import Observation, Presumption, Status
from oracles.probe import Probe
from oracles.targets.backlog import Backlog, ProcessJob
from oracles.targets.memory import DEFAULT_CAP, MemoryCap
from oracles.targets.process import Launcher, ProcessResult
from oracles.targets.time_limits import TimeLimits

DEFAULT_TIMEOUT = 10.0  # seconds; real Lua takes far under one for any case
# Seconds. A target that starts more slowly gets few large batches, even if that leaves processors idle.
SLOW_START = 5.0

# A part of a batch that hung gets this many short limits. It is only split again if that is too few.
_SEARCH_LIMITS = 4
_SEARCH_PARTS = 4  # more than two, since a part that hangs costs more than one that answers

_SHORTENED, _NOT_RUN = map(Observation.presuming, (Presumption.SHORTENED, Presumption.NOT_RUN))


class LaunchOptions(NamedTuple):
    """How the user wants a target's processes to run."""

    timeout: float = DEFAULT_TIMEOUT
    preload: Preload = NO_PRELOAD
    memory: MemoryCap = DEFAULT_CAP


USUAL_LAUNCH = LaunchOptions()


class Wait(NamedTuple):
    """For the next answer of a process."""

    probe: Probe | None  # None where its output does not show which is running
    since: float  # on the monotonic clock


class Attempt(NamedTuple):
    job: ProcessJob
    ending: ProcessResult
    records: list[str]  # of the job's first probes
    is_shortened: list[bool]  # for each probe

    @property
    def unanswered(self) -> list[int]:
        return list(self.job.probes)[len(self.records) :]

    @property
    def has_hung(self) -> bool:
        return self.ending.death.status is Status.TIMEOUT


class ProgramTarget:
    def __init__(
        self,
        name: str,
        identify: Callable[[], Identity],
        launcher: Launcher,
        write_script: Callable[[Sequence[Probe]], str],
        timeout: float,
        start_allowance: float,
        preload: Preload | None = None,
    ) -> None:
        """A target has a `preload`, which may be empty, if it runs any Lua file."""
        self.name = name
        self.preload = preload
        self.notes: list[str] = []
        self._identify = identify
        self._launcher = launcher
        self._write_script = write_script
        self.limits = TimeLimits(timeout, start_allowance)
        self.hangs: dict[Probe, Observation] = {}  # also those of a batch that has not ended
        self.waits: dict[int, Wait] = {}  # by thread
        self._stop = threading.Event()
        self._is_buffered = False
        self._has_confirmed_hang = False
        self._has_noted_exit = False

    @cached_property
    def identity(self) -> Identity:
        """Lazy, since it may need a start of the target that `eval` can avoid."""
        return self._identify()

    def run(
        self, probes: Sequence[Probe], until_death: bool = False, patience: float | None = None
    ) -> list[Answer]:
        """With `until_death`, the first probe that crashes or hangs is the last one answered.

        With `patience`, each probe gets that multiple of the full limits on time and memory.
        """
        answers: dict[int, Answer] = {}
        backlog = Backlog(ProcessJob(dict(enumerate(probes)), patience), self.limits, keeps_order=until_death)
        while job := backlog.next_job(self._is_buffered, self._most_at_once()):
            attempt = self._attempt(job)
            answers.update(zip(job.probes, attempt.records, strict=False))
            backlog.remove(list(job.probes)[: len(attempt.records)])
            lost = attempt.ending.seconds if attempt.has_hung else attempt.ending.start_seconds
            backlog.charge(job, lost if any(attempt.is_shortened) else 0, bool(attempt.unanswered))
            if not (rest := attempt.unanswered):
                continue
            if again := self._split_unlocated(attempt) or self._second_chance(attempt):
                backlog.urgent += again
                continue
            answers[rest[0]] = self._death(attempt)
            backlog.remove(rest[:1])
            if until_death:
                return [answers[place] for place in range(len(answers))]
        return [answers.get(place, _NOT_RUN) for place in range(len(probes))]

    def run_file(self, program: str, seconds: float) -> ProcessResult:
        """As the user would, without the driver."""
        assert self.preload
        script = "\n".join([*self.preload.as_statements, program, ""])
        return self._launcher.run(script, seconds + self.limits.start_allowance, [seconds], self._stop)

    def stop(self) -> None:
        self._stop.set()

    def _most_at_once(self) -> int | None:
        return None

    def _attempt(self, job: ProcessJob) -> Attempt:
        batch = list(job.probes.values())
        is_shortened = [job.patience is None and self.limits.expects_hang(probe) for probe in batch]
        ending = self._launch(job, is_shortened)
        printed, keys = ending.transcript.records, map(str, range(1, len(batch) + 1))
        records = [printed[key] for key in takewhile(lambda key: key in printed, keys)]
        if ending.transcript.is_closed and len(records) == len(batch):
            if ending.abnormal_exit and not self._has_noted_exit:
                self._has_noted_exit = True
                self.notes.append(f"after its last line, {self.name} {ending.abnormal_exit}")
            self._is_buffered |= job.is_blamed and not batch[0].is_heavy  # it passed alone
        else:
            del records[len(batch) - 1 :]
        if job.patience is None and not self.limits.is_on_trial:
            self.limits.evidence.add_answers(batch[: len(records)])
        attempt = Attempt(job, ending, records, is_shortened)
        self.limits.seconds_hung += ending.seconds if attempt.has_hung else 0
        return attempt

    def _launch(self, job: ProcessJob, is_shortened: Sequence[bool]) -> ProcessResult:
        batch, limits, thread = list(job.probes.values()), self.limits, threading.get_ident()
        seconds = [
            limits.short(probe) if is_short else limits.full(probe, job.patience)
            for probe, is_short in zip(batch, is_shortened, strict=True)
        ]
        scale = max(job.patience or 1, 1)
        start = limits.timeout * scale
        if self._is_buffered:
            # Any probe may be the one running.
            start = _SEARCH_LIMITS * limits.shortest if job.is_search and batch[1:] else max(seconds)
            seconds = [start] * len(batch)

        def begin_wait(answered: int) -> None:
            now = time.monotonic()
            if answered:
                limits.slowest_answer = max(limits.slowest_answer, now - self.waits[thread].since)
            is_known = answered < len(batch) and (len(batch) == 1 or not self._is_buffered)
            self.waits[thread] = Wait(batch[answered] if is_known else None, now)

        script = self._write_script(batch)
        launcher = self._launcher._replace(memory=self._launcher.memory.times(scale))
        self.waits[thread] = Wait(None if batch[1:] else batch[0], time.monotonic())
        try:
            return launcher.run(script, start + limits.start_allowance, seconds, self._stop, begin_wait)
        finally:
            del self.waits[thread]

    def _split_unlocated(self, attempt: Attempt) -> list[ProcessJob]:
        """The rest of a batch in parts, if the output does not show in which probe the process died."""
        has_greeted = attempt.ending.transcript.greeting is not None
        self._is_buffered |= attempt.has_hung and not has_greeted
        if len(attempt.job.probes) == 1 or (has_greeted and not self._is_buffered):
            return []
        rest = attempt.unanswered
        size = math.ceil(len(rest) / _SEARCH_PARTS)
        parts = [rest[start : start + size] for start in range(0, len(rest), size)]
        return [attempt.job.part(part, is_search=attempt.has_hung) for part in reversed(parts)]

    def _second_chance(self, attempt: Attempt) -> list[ProcessJob]:
        """A job for the probe in which the process died, unless the death is surely that probe's."""
        job, place = attempt.job, attempt.unanswered[0]
        is_expected = (
            self._shows_where_it_hangs
            or attempt.is_shortened[len(attempt.records)]
            or job.probes[place] in self.limits.shares
        )
        is_certain = len(job.probes) == 1 or (attempt.has_hung and is_expected)
        return [] if is_certain else [job.part([place], is_blamed=True)]

    def _death(self, attempt: Attempt) -> Observation:
        if not attempt.has_hung:
            return attempt.ending.death
        self._has_confirmed_hang |= attempt.job.is_blamed
        probe = attempt.job.probes[attempt.unanswered[0]]
        death = _SHORTENED if attempt.is_shortened[len(attempt.records)] else attempt.ending.death
        if attempt.job.patience is None and not self.limits.is_on_trial:
            self.hangs[probe] = death
            self.limits.evidence.add_hang(probe)
        return death

    @property
    def _shows_where_it_hangs(self) -> bool:
        """It has done so once, or it flushes its output and a second run would cost a slow start."""
        is_slow = self.limits.start_allowance > 2 * SLOW_START
        return self._has_confirmed_hang or (is_slow and "flush" in (self.identity.build_options or ()))
