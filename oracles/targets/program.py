"""A target that is a program. It gets probes in batches, and a crash or hang fails only its own probe."""

import threading
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple

from oracles.driver.script import NO_PRELOAD, Preload
from oracles.driver.transcript import Transcript
from oracles.driver.wire import Answer
from oracles.identity import Identity
from oracles.observation import PRESUMED_HANG, Observation, Status
from oracles.probe import Probe
from oracles.targets.memory import DEFAULT_CAP, MemoryCap
from oracles.targets.process import Launcher, ProcessResult
from oracles.targets.time_limits import TimeLimits

DEFAULT_TIMEOUT = 10.0  # seconds; real Lua takes far under one for any case
# From here on, a start is worth more than the chance to share a run between processes.
SLOW_START = 5.0

# It takes real Lua about 2 ms.
_SPEED_PROBE = Probe((), "local t = {} for i = 1, 30000 do t[i % 1000] = t[i % 7] or i end", "")
_HEAVY_FACTOR = 250  # it leaves a heavy probe ten times the time that it should need
_SPEED_LIMIT = 20.0  # seconds for that probe; a slower host gets no allowance
# Half of a batch that hung gets this many short limits. It is only halved again if that is too few.
_SEARCH_LIMITS = 4

ScriptWriter = Callable[[Sequence[Probe]], str]


class LaunchOptions(NamedTuple):
    """How the user wants a target's processes to run."""

    timeout: float = DEFAULT_TIMEOUT
    preload: Preload = NO_PRELOAD
    memory: MemoryCap = DEFAULT_CAP


USUAL_LAUNCH = LaunchOptions()


class _Job(NamedTuple):
    """Probes to run in one process."""

    probes: dict[int, Probe]  # by their place in the caller's list
    patience: float | None  # the multiple of the full limit that each gets; None lets limits be shortened
    is_blamed: bool = False  # its one probe was the first unanswered when a process died
    is_search: bool = False  # it is half of a batch that hung, so a hang only means halving it again

    def part(self, places: Sequence[int], is_blamed: bool = False, is_search: bool = False) -> "_Job":
        return _Job({place: self.probes[place] for place in places}, self.patience, is_blamed, is_search)


class Attempt(NamedTuple):
    job: _Job
    ending: ProcessResult
    records: list[str]  # of the job's first probes
    is_shortened: list[bool]  # for each probe
    knew_speed: bool  # heavy probes had their allowance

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
        write_script: ScriptWriter,
        timeout: float,
        start_allowance: float,
    ) -> None:
        self.name = name
        self.notes: list[str] = []
        self._identify = identify
        self._launcher = launcher
        self._write_script = write_script
        self.limits = TimeLimits(timeout, start_allowance)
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
        waiting = [_Job(dict(enumerate(probes)), patience)] if probes else []
        while waiting:
            job = waiting.pop()
            if not until_death and (parts := self._isolate_hangs(job)):
                waiting += parts
                continue
            if len(job.probes) > (most := getattr(self, "most_at_once", 10**9)):
                waiting += [job.part(list(job.probes)[most:]), job.part(list(job.probes)[:most])]
                continue
            attempt = self._attempt(job)
            answers.update(zip(job.probes, attempt.records, strict=False))
            if not (rest := attempt.unanswered):
                continue
            if halves := self._halve_unlocated(attempt):
                waiting += halves
                continue
            waiting += [job.part(rest[1:])] if rest[1:] else []
            if retry := self._second_chance(attempt):
                waiting.append(retry)
                continue
            answers[rest[0]] = self._death(attempt)
            if until_death:
                break
        return [answers[place] for place in range(len(answers))]

    def stop(self) -> None:
        self._stop.set()

    def _is_shortened(self, job: _Job, probe: Probe) -> bool:
        return job.patience is None and self.limits.expects_hang(probe)

    def _isolate_hangs(self, job: _Job) -> list[_Job]:
        """Where output is buffered, a hang loses a whole batch, so each expected one runs alone."""
        if not self._is_buffered or len(job.probes) == 1:
            return []
        alone = {place for place, probe in job.probes.items() if self._is_shortened(job, probe)}
        others = [place for place in job.probes if place not in alone]
        return [job.part(part) for part in (others, *([place] for place in sorted(alone))) if part and alone]

    def _attempt(self, job: _Job) -> Attempt:
        batch = list(job.probes.values())
        is_shortened = [self._is_shortened(job, probe) for probe in batch]
        knew_speed = self.limits.heavy_allowance is not None
        ending = self._launch(job, is_shortened)
        records = _leading_records(ending.transcript, len(batch))
        if ending.transcript.is_closed and len(records) == len(batch):
            self._note_exit(ending)
            self._is_buffered |= job.is_blamed and not batch[0].is_heavy  # it passed alone
        else:
            del records[len(batch) - 1 :]
        self.limits.add_answers(batch[: len(records)])
        return Attempt(job, ending, records, is_shortened, knew_speed)

    def _launch(self, job: _Job, is_shortened: Sequence[bool]) -> ProcessResult:
        batch, limits = list(job.probes.values()), self.limits
        seconds = [
            limits.short if is_short else limits.full(probe, job.patience)
            for probe, is_short in zip(batch, is_shortened, strict=True)
        ]
        start = limits.timeout * max(job.patience or 1, 1)
        if self._is_buffered:
            # Any probe may be the one running.
            start = _SEARCH_LIMITS * limits.short if job.is_search and batch[1:] else max(seconds)
            seconds = [start] * len(batch)
        script = self._write_script(batch)
        launcher = self._launcher._replace(memory=self._launcher.memory.times(job.patience or 1))
        return launcher.run(script, start + limits.start_allowance, seconds, self._stop)

    def _halve_unlocated(self, attempt: Attempt) -> list[_Job]:
        """The rest of a batch in halves, if the output does not show in which probe the process died."""
        has_greeted = attempt.ending.transcript.greeting is not None
        self._is_buffered |= attempt.has_hung and not has_greeted
        if len(attempt.job.probes) == 1 or (has_greeted and not self._is_buffered):
            return []
        rest = attempt.unanswered
        middle = (len(rest) + 1) // 2
        halves = (rest[middle:], rest[:middle])
        return [attempt.job.part(half, is_search=attempt.has_hung) for half in halves if half]

    def _second_chance(self, attempt: Attempt) -> _Job | None:
        """A job for the probe in which the process died, unless the death is surely that probe's."""
        job, place = attempt.job, attempt.unanswered[0]
        if attempt.has_hung and attempt.is_shortened[len(attempt.records)]:
            return None
        if attempt.has_hung and job.probes[place].is_heavy and not attempt.knew_speed:
            self.limits.heavy_allowance = self._measure_heavy_allowance()
            return job.part([place])
        is_expected = self._shows_where_it_hangs or job.probes[place] in self.limits.shares
        is_certain = len(job.probes) == 1 or (attempt.has_hung and is_expected)
        return None if is_certain else job.part([place], is_blamed=True)

    def _death(self, attempt: Attempt) -> Observation:
        if not attempt.has_hung:
            return attempt.ending.death
        self._has_confirmed_hang |= attempt.job.is_blamed
        if attempt.job.patience is None:
            self.limits.add_hang(attempt.job.probes[attempt.unanswered[0]])
        is_presumed = attempt.is_shortened[len(attempt.records)]
        return Observation.of(Status.TIMEOUT, PRESUMED_HANG) if is_presumed else attempt.ending.death

    @property
    def _shows_where_it_hangs(self) -> bool:
        """It has done so once, or it flushes its output and a second run would cost a slow start."""
        is_slow = self.limits.start_allowance > 2 * SLOW_START
        return self._has_confirmed_hang or (is_slow and "flush" in (self.identity.build_options or ()))

    def _measure_heavy_allowance(self) -> float:
        """The seconds that a heavy probe gets on top of the limit, by this target's measured speed."""
        limit = max(self.limits.timeout, _SPEED_LIMIT) + self.limits.start_allowance

        def run(probes: Sequence[Probe]) -> ProcessResult:
            return self._launcher.run(self._write_script(probes), limit, [limit], self._stop)

        busy = run([_SPEED_PROBE])
        idle = run([]).seconds if self._is_buffered else busy.start_seconds
        return _HEAVY_FACTOR * max(busy.seconds - idle, 0) if busy.transcript.is_closed else 0

    def _note_exit(self, ending: ProcessResult) -> None:
        if ending.abnormal_exit and not self._has_noted_exit:
            self._has_noted_exit = True
            self.notes.append(f"after its last line, {self.name} {ending.abnormal_exit}")


def _leading_records(transcript: Transcript, count: int) -> list[str]:
    records = []
    for number in range(1, count + 1):
        record = transcript.records.get(str(number))
        if record is None:
            break
        records.append(record)
    return records
