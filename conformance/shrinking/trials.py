"""Runs candidate programs on real Lua and on the target, in batches, and remembers the answers."""

import time
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple, TypeVar

from oracles.driver.wire import Answer
from oracles.observation import Status
from oracles.probe import Probe
from oracles.targets.program import ProgramTarget

T = TypeVar("T")

# A change can make a loop endless, and waiting the whole time limit for each would take too long.
_LIMIT_SHARE, _HEAVY_LIMIT_SHARE = 1 / 20, 1 / 5
_BATCH, _HEAVY_BATCH = 2000, 100
_MOST_REMEMBERED = 100_000


class Request(NamedTuple):
    """Programs to try for one failure."""

    probes: Sequence[tuple[Probe, tuple[Status, ...]]]  # each with the endings on real Lua that are of use
    seeks_death: bool  # the first program that kills the target will do


class Trials:
    def __init__(self, target: ProgramTarget, oracle: ProgramTarget, jobs: int) -> None:
        self._target, self._oracle, self._jobs = target, oracle, jobs
        self.answers: dict[Probe, Answer] = {}
        self.real: dict[Probe, Answer] = {}

    def run(self, requests: Sequence[Request], deadline: float) -> None:
        """Real Lua goes first, since most changes spoil a program, and the target may be slow."""
        if len(self.real) > _MOST_REMEMBERED:
            self.answers, self.real = {}, {}
        if self._target.identity.has_jit:  # what passed may fail in another process
            self.answers = {
                probe: answer
                for probe, answer in self.answers.items()
                if not probe.is_heavy or answer != self.real[probe]
            }
        unknown = [probe for request in requests for probe, _ in request.probes if probe not in self.real]
        self._in_parallel(
            self._batches(unknown), deadline, lambda probes: _run(self._oracle, probes, self.real)
        )
        batches = [
            (batch, False)
            for batch in self._batches(
                p for each in requests if not each.seeks_death for p in self._useful(each)
            )
        ]
        batches += [(self._useful(each), True) for each in requests if each.seeks_death]
        self._in_parallel(batches, deadline, lambda job: _run(self._target, job[0], self.answers, job[1]))

    def _useful(self, request: Request) -> list[Probe]:
        return [
            probe
            for probe, endings in request.probes
            if isinstance(real := self.real.get(probe), str)
            and real.startswith(endings)
            and probe not in self.answers
        ]

    def _batches(self, probes: Iterable[Probe]) -> list[list[Probe]]:
        distinct = list(dict.fromkeys(probes))
        batches = []
        for is_heavy, largest in ((False, _BATCH), (True, _HEAVY_BATCH)):
            alike = [probe for probe in distinct if probe.is_heavy is is_heavy]
            size = min(largest, max(len(alike) // self._jobs + 1, largest // 10))
            batches += [alike[start : start + size] for start in range(0, len(alike), size)]
        return batches

    def _in_parallel(self, jobs: Sequence[T], deadline: float, work: Callable[[T], None]) -> None:
        pool = ThreadPoolExecutor(self._jobs)
        try:
            list(pool.map(lambda job: work(job) if time.monotonic() < deadline else None, jobs))
        except BaseException:
            self._target.stop()
            self._oracle.stop()
            raise
        finally:
            pool.shutdown(cancel_futures=True)


def _run(
    target: ProgramTarget, probes: Sequence[Probe], answers: dict[Probe, Answer], until_death: bool = False
) -> None:
    shares = {probe: _HEAVY_LIMIT_SHARE if probe.is_heavy else _LIMIT_SHARE for probe in probes}
    with target.limited(shares):
        answers.update(zip(probes, target.run(probes, until_death), strict=False))
