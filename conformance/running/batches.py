"""Runs cases on their targets in batches, and judges one batch while later ones run."""

import itertools
from collections import deque
from collections.abc import Generator, Iterable, Iterator
from concurrent.futures import Executor

from conformance.judging.expectation import expectation_probe
from conformance.judging.judge import Judge
from conformance.judging.peers import Peers
from conformance.model.case import Case
from conformance.model.results import Result
from conformance.running.repeats import Repeats
from conformance.running.settings import Batching
from oracles.targets.process import thread_pool

_FIRST_BATCH = 1000  # cases; the gate then keeps a few processes busy
_LARGEST_BATCH = 8000  # cases; it bounds the memory of a script and its answers
_SLOW_START_BATCH = 50_000  # cases; where a start takes seconds, it costs more than memory
_FAIL_FAST_BATCH = 20  # cases, so that little runs after the first failure


def check_cases(
    cases: Iterable[Case], judge: Judge | Peers, batching: Batching, repeats: Repeats | None = None
) -> Generator[Result, None, None]:
    usual = _FAIL_FAST_BATCH if batching.fail_fast else _FIRST_BATCH
    size = _SLOW_START_BATCH if judge.is_slow_to_start else usual
    started: deque[Iterator[Result]] = deque()
    with thread_pool(batching.processes, judge.target.stop, judge.reference.stop) as pool:
        for batch in _batches(cases, size):
            started.append(_start(batch, judge, repeats, pool))
            if len(started) > batching.processes:
                yield from started.popleft()
        while started:
            yield from started.popleft()


def _start(
    batch: list[Case], judge: Judge | Peers, repeats: Repeats | None, pool: Executor
) -> Iterator[Result]:
    """Gives the batch to both sides at once. It is judged when its first result is asked for."""
    skips = list(map(judge.exemption, batch))
    cases = [case for case, skip in zip(batch, skips, strict=True) if skip is None]
    if repeats:
        repeats.prepare(cases)
    probes = [case.probe for case in cases]
    expectations = {
        place: expectation_probe(case, case.expect)
        for place, case in enumerate(cases)
        if case.expect and judge.checks_expectations
    }
    on_target = pool.submit(judge.target.run, probes)
    on_reference = pool.submit(judge.reference.run, [*probes, *expectations.values()])

    def judged() -> Iterator[Result]:
        answers, references = on_target.result(), on_reference.result()
        evaluated = dict(zip(expectations, references[len(cases) :], strict=True))
        results = [
            judge.decide(case, answers[place], references[place], evaluated.get(place))
            for place, case in enumerate(cases)
        ]
        if repeats:
            repeats.settle(
                results, lambda place, answer: judge.decide(cases[place], answer, references[place])
            )
        in_order = iter(results)
        yield from (skip or next(in_order) for skip in skips)

    return judged()


def _batches(cases: Iterable[Case], size: int) -> Iterator[list[Case]]:
    """Batches grow: small ones share a short run between processes, and large ones save starts."""
    waiting = iter(cases)
    taken = 0
    while batch := list(itertools.islice(waiting, max(size, min(taken // 2, _LARGEST_BATCH)))):
        taken += len(batch)
        yield batch
