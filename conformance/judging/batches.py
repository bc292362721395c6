"""Keeps a few batches of cases running on their targets while earlier ones are judged."""

import itertools
import os
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import NamedTuple, TypeVar

from oracles.driver.wire import Answer
from oracles.probe import Probe
from oracles.targets import Target

T = TypeVar("T")

_FIRST_BATCH = 1000
_LARGEST_BATCH = 8000


class Pace(NamedTuple):
    jobs: int = 0  # processes at once; 0: one for each processor
    fail_fast: bool = False


def run_batches(
    items: Iterable[T], plan: Callable[[list[T]], Sequence[tuple[Target, list[Probe]]]], pace: Pace
) -> Generator[tuple[list[T], list[list[Answer]]], None, None]:
    """Yields each batch of `items` in order, with the answers to the jobs that `plan` makes of it."""
    jobs = pace.jobs or os.cpu_count() or 1
    pool = ThreadPoolExecutor(jobs)
    running: deque[tuple[list[T], list[Future[list[Answer]]]]] = deque()
    targets: dict[int, Target] = {}
    try:
        for batch in _batches(items, 20 if pace.fail_fast else _FIRST_BATCH):
            work = plan(batch)
            targets |= {id(target): target for target, _ in work}
            running.append((batch, [pool.submit(target.run, probes) for target, probes in work]))
            if len(running) > jobs:
                yield _finish(running)
        while running:
            yield _finish(running)
    except BaseException:
        for target in targets.values():
            target.stop()
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def _finish(running: deque[tuple[list[T], list[Future[list[Answer]]]]]) -> tuple[list[T], list[list[Answer]]]:
    batch, futures = running.popleft()
    return batch, [future.result() for future in futures]


def _batches(items: Iterable[T], size: int) -> Iterator[list[T]]:
    """Batches grow: small ones share a short run between processes, and large ones save starts."""
    waiting = iter(items)
    taken = 0
    while batch := list(itertools.islice(waiting, max(size, min(taken // 2, _LARGEST_BATCH)))):
        taken += len(batch)
        yield batch
