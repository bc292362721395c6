"""Keeps a run small: of the sweeps, only the counts and the smallest examples stay in memory."""

from bisect import insort
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

from conformance.cases.model import Case
from conformance.cases.sweeps import MARK
from conformance.compatibility.marks import Mark, mark_of
from conformance.render.grouping import size
from conformance.results import Result, Run

EXAMPLES = 3  # for each target, function and mark

Tally = Counter[tuple[str, tuple[str, ...], Mark]]  # by function, topics and mark


def is_sweep(case: Case) -> bool:
    return MARK in case.id


@dataclass
class ThinnedRun(Run):
    is_diff: bool = False
    left_out: Tally = field(default_factory=Counter)
    _smallest: dict[tuple[str, Mark], list[int]] = field(default_factory=lambda: defaultdict(list))

    def add(self, result: Result, keep: bool = True) -> None:
        case = result.case
        if is_sweep(case):
            mark = mark_of(result, self.is_diff)
            sizes = self._smallest[case.subject, mark]
            keep = len(sizes) < EXAMPLES or size(case) < sizes[EXAMPLES - 1]
            if keep:
                insort(sizes, size(case))
            else:
                self.left_out[case.subject, case.topics, mark] += 1
        super().add(result, keep)


def smallest_examples(results: Iterable[Result], is_diff: bool) -> list[Result]:
    """The smallest sweeps of each function on which a target differs."""
    kinds: dict[tuple[str, Mark], list[Result]] = defaultdict(list)
    for result in results:
        if is_sweep(result.case) and (mark := mark_of(result, is_diff)).is_difference:
            kinds[result.case.subject, mark].append(result)
    return [
        result
        for kind in kinds.values()
        for result in sorted(kind, key=lambda result: size(result.case))[:EXAMPLES]
    ]
