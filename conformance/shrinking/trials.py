"""Runs candidate programs on real Lua and on the target, in batches, and remembers the answers."""

import math
import time
from collections.abc import Iterable, Iterator, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from functools import partial
from itertools import cycle, islice
from typing import NamedTuple

from oracles.driver.wire import Answer
from oracles.observation import Observation, Status
from oracles.probe import Probe
from oracles.targets.process import thread_pool
from oracles.targets.program import ProgramTarget

# Of the time limit. A change can make a loop endless, and the whole limit for each would be too long.
_QUICK_SHARE, _HEAVY_SHARE = 1 / 40, 1 / 10
_SMALLEST_BATCH, _LARGEST_BATCH = 200, 1500  # worth a start, and short enough to keep a deadline
_MOST_ACTIVE = 120  # searches in one lane: enough to fill a batch, and few enough that some are done early
_MOST_EXCESS = 20_000  # characters by which an answer may be longer than real Lua's, and still be kept
_LONGEST_RECORD = 20_000  # characters of the reference's answer; a longer one is slow to write and read
_MOST_REMEMBERED = 100_000  # answers; it bounds the memory of a long fuzz run


class Request(NamedTuple):
    """Programs to try for one failure."""

    probes: Mapping[Probe, tuple[Status, ...]]  # each with the endings on real Lua that are of use
    ends_at_death: bool = False  # no program is run after the first that kills the target
    is_patient: bool = False  # a program may take its whole time limit, as one that exhausts memory does


class Trials:
    def __init__(self, target: ProgramTarget, reference: ProgramTarget, jobs: int) -> None:
        self._target, self._reference, self._jobs = target, reference, jobs
        self._deadline = math.inf
        self.answers: dict[Probe, Answer] = {}
        self.reference_answers: dict[Probe, Answer] = {}

    def serve(
        self, searches: Sequence[Iterator[Request]], deadline: float, most_seconds: float = math.inf
    ) -> None:
        """Answers each search's requests until it ends. One lane's programs run as the other's are made.

        A search that has cost `most_seconds` is dropped, so that it does not hold up the others.
        """
        spent: dict[object, float] = {}

        def advance(search: Iterator[Request]) -> Request | None:
            started = time.thread_time()
            request = next(search, None) if spent.get(search, 0) < most_seconds else None
            spent[search] = spent.get(search, 0) + time.thread_time() - started
            return request

        if len(self.reference_answers) > _MOST_REMEMBERED:
            self.answers, self.reference_answers = {}, {}
        waiting, self._deadline, most = iter(searches), deadline, min(_MOST_ACTIVE, (len(searches) + 1) // 2)
        lanes: list[dict[Iterator[Request], Request]] = [{}, {}]
        running: dict[int, Future[set[Probe]]] = {}
        stops = self._target.stop, self._reference.stop
        with (
            self._target.limits.on_trial(deadline),
            self._reference.limits.on_trial(deadline),
            thread_pool(self._jobs) as processes,
            thread_pool(len(lanes), *stops) as rounds,
        ):
            for lane in cycle(range(len(lanes))):
                unrun, old = running.pop(lane).result() if lane in running else set(), lanes[lane]
                owed = {search: each for search, each in old.items() if not unrun.isdisjoint(each.probes)}
                active = [*(each for each in old if each not in owed), *islice(waiting, most - len(old))]
                if time.monotonic() > deadline or not (active or any(lanes)):
                    break
                asked = {search: request for search in active if (request := advance(search))}
                for killer in list(owed)[:1]:  # of the target; by going last, it holds up no other
                    spent[killer], request = spent[killer] + self._target.limits.shortest, owed.pop(killer)
                    owed |= {killer: request} if spent[killer] < most_seconds else {}
                lanes[lane] = asked | owed
                running[lane] = rounds.submit(self._round, list(lanes[lane].values()), processes)

    def _round(self, requests: Sequence[Request], processes: ThreadPoolExecutor) -> set[Probe]:
        """Real Lua goes first, since most changes spoil a program. Returns those that a death left unrun."""
        known = self.reference_answers
        unknown = (probe for each in requests for probe in each.probes if probe not in known)
        list(processes.map(partial(self._run, self._reference, known), self._batches(unknown)))
        useful = [each._replace(probes=self._useful(each)) for each in requests]
        batches = self._batches(probe for each in useful if not each.ends_at_death for probe in each.probes)
        batches += [each for each in useful if each.ends_at_death]
        return set().union(*processes.map(partial(self._run, self._target, self.answers), batches))

    def _useful(self, request: Request) -> dict[Probe, tuple[Status, ...]]:
        """With a JIT, a passed loop runs again."""
        has_jit = self._target.identity.has_jit
        return {
            probe: endings
            for probe, endings in request.probes.items()
            if isinstance(reference := self.reference_answers.get(probe), str)
            and reference.startswith(endings)
            and len(reference) <= _LONGEST_RECORD
            if probe not in self.answers or (has_jit and probe.is_heavy and self.answers[probe] == reference)
        }

    def _batches(self, probes: Iterable[Probe]) -> list[Request]:
        distinct = list(dict.fromkeys(probes))
        size = min(_LARGEST_BATCH, max(2 * len(distinct) // self._jobs + 1, _SMALLEST_BATCH))
        count = math.ceil(len(distinct) / size)
        return [Request(dict.fromkeys(distinct[start::count], ())) for start in range(count)]

    def _run(self, target: ProgramTarget, answers: dict[Probe, Answer], batch: Request) -> list[Probe]:
        probes = list(batch.probes)
        left = (self._deadline - time.monotonic()) / target.limits.timeout
        shares = {
            probe: min(left, 1 if batch.is_patient else _HEAVY_SHARE if probe.is_heavy else _QUICK_SHARE)
            for probe in probes
        }
        with target.limits.with_shares(shares):
            found = target.run(probes, until_death=target is self._target)
        for probe, answer in zip(probes, found, strict=False):
            if isinstance(answer, str) or time.monotonic() < self._deadline:  # a late time-out says nothing
                is_flood = len(answer) > len(self.reference_answers.get(probe, answer)) + _MOST_EXCESS
                answers[probe] = Observation.of(Status.HUGE, "far more than real Lua") if is_flood else answer
        return [] if batch.ends_at_death else probes[len(found) :]
