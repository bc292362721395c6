"""Runs cases on their targets in batches, and judges one batch while later ones run."""

import itertools
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import Future
from contextlib import closing

from conformance.judging.expectation import expectation_probe
from conformance.judging.judge import Judge
from conformance.judging.peers import Peers
from conformance.model.case import Case
from conformance.model.results import Result
from conformance.running.repeats import Repeats
from conformance.running.settings import Batching
from oracles.driver.wire import Answer
from oracles.probe import Probe
from oracles.targets import Target
from oracles.targets.process import thread_pool

_FIRST_BATCH = 1000  # cases; the gate then keeps a few processes busy
_LARGEST_BATCH = 8000  # cases; it bounds the memory of a script and its answers
_SLOW_START_BATCH = 50_000  # cases; where a start takes seconds, it costs more than memory
_FAIL_FAST_BATCH = 20  # cases, so that little runs after the first failure

Pending = tuple[Case, Result | None]  # with its skip, if it need not run
Work = list[tuple[Target, list[Probe]]]


def check_cases(
    cases: Iterable[Case], judge: Judge | Peers, batching: Batching, repeats: Repeats | None = None
) -> Generator[Result, None, None]:
    def plan(batch: list[Pending]) -> Work:
        running = [case for case, skip in batch if skip is None]
        probes = [case.probe for case in running]
        if repeats:
            repeats.prepare(running)
        expectations = [
            expectation_probe(case, case.expect)
            for case in running
            if case.expect and judge.checks_expectations
        ]
        return [(judge.target, probes), (judge.reference, probes + expectations)]

    def judged(cases: list[Case], answers: list[Answer], references: list[Answer]) -> Iterator[Result]:
        evaluated = iter(references[len(answers) :])
        results = [
            judge.decide(
                case,
                answer,
                reference,
                next(evaluated) if case.expect and judge.checks_expectations else None,
            )
            for case, answer, reference in zip(cases, answers, references, strict=False)
        ]
        if repeats:
            repeats.settle(
                results, lambda place, answer: judge.decide(cases[place], answer, references[place])
            )
        return iter(results)

    usual = _FAIL_FAST_BATCH if batching.fail_fast else _FIRST_BATCH
    size = _SLOW_START_BATCH if judge.is_slow_to_start else usual
    pending = _batches(((case, judge.exemption(case)) for case in cases), size)
    with closing(_run_batches(pending, plan, judge, batching.processes)) as batches:
        for batch, (answers, references) in batches:
            results = judged([case for case, skip in batch if skip is None], answers, references)
            yield from (skip or next(results) for _, skip in batch)


def _run_batches(
    batches: Iterable[list[Pending]], plan: Callable[[list[Pending]], Work], judge: Judge | Peers, jobs: int
) -> Generator[tuple[list[Pending], list[list[Answer]]], None, None]:
    """Yields each batch in order, with the answers to the work that `plan` makes of it."""
    running: deque[tuple[list[Pending], list[Future[list[Answer]]]]] = deque()

    def finish() -> tuple[list[Pending], list[list[Answer]]]:
        batch, futures = running.popleft()
        return batch, [future.result() for future in futures]

    with thread_pool(jobs, judge.target.stop, judge.reference.stop) as pool:
        for batch in batches:
            running.append((batch, [pool.submit(target.run, probes) for target, probes in plan(batch)]))
            if len(running) > jobs:
                yield finish()
        while running:
            yield finish()


def _batches(items: Iterable[Pending], size: int) -> Iterator[list[Pending]]:
    """Batches grow: small ones share a short run between processes, and large ones save starts."""
    waiting = iter(items)
    taken = 0
    while batch := list(itertools.islice(waiting, max(size, min(taken // 2, _LARGEST_BATCH)))):
        taken += len(batch)
        yield batch
