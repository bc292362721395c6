"""The probes of one batch that have no answer yet, and which of them the next process gets."""

import time
from collections.abc import Sequence
from typing import NamedTuple

from oracles.probe import Probe
from oracles.targets.time_limits import TimeLimits


class ProcessJob(NamedTuple):
    """Probes to run in one process."""

    probes: dict[int, Probe]  # by their place in the caller's list
    patience: float | None  # the multiple of the full limit that each gets; None lets limits be shortened
    is_blamed: bool = False  # its one probe was the first unanswered when a process died
    is_search: bool = False  # a hang only means splitting it

    def part(self, places: Sequence[int], is_blamed: bool = False, is_search: bool = False) -> "ProcessJob":
        return ProcessJob(
            {place: self.probes[place] for place in places}, self.patience, is_blamed, is_search
        )


class Backlog:
    """Probes that are expected to hang go last, the least likely first, for as long as the budget lasts."""

    def __init__(self, batch: ProcessJob, limits: TimeLimits, keeps_order: bool) -> None:
        self.urgent: list[ProcessJob] = []  # second tries and the parts of a search; the last is the next
        self._batch, self._limits = batch, limits
        self._keeps_order = keeps_order or batch.patience is not None
        self._unanswered = dict(batch.probes)
        self._lost = 0.0  # seconds
        self._width = 1  # of the next group of doubtful probes, where a death would lose all their answers

    def remove(self, places: Sequence[int]) -> None:
        for place in places:
            del self._unanswered[place]

    def charge(self, job: ProcessJob, seconds: float, has_died: bool) -> None:
        """`seconds` are those lost to probes that were expected to hang."""
        self._lost += seconds
        if not self._trusted(job.probes):
            self._width = 1 if has_died else 2 * self._width

    def next_job(self, is_buffered: bool, most: int | None) -> ProcessJob | None:
        """None if all that is left is to be presumed to hang."""
        if self._batch.patience is None and time.monotonic() > self._limits.deadline:
            return None
        while self.urgent:
            job = self.urgent.pop()
            if job.is_blamed or self._keeps_order:
                return job
            # Leave out the probes that have since become suspects: the search need not locate their hangs.
            if places := self._trusted(job.probes):
                return job.part(places, is_search=job.is_search)
        if places := list(self._unanswered) if self._keeps_order else self._trusted(self._unanswered):
            return self._batch.part(places[:most])
        places = self._doubtful()[: self._width if is_buffered else most]
        return self._batch.part(places, is_search=is_buffered) if places else None

    def _trusted(self, probes: dict[int, Probe]) -> list[int]:
        limits = self._limits
        if not (limits.hung_before or limits.evidence.suspects):
            return list(probes)
        return [
            place
            for place, probe in probes.items()
            if not (probe in limits.hung_before or limits.expects_hang(probe))
        ]

    def _doubtful(self) -> list[int]:
        limits = self._limits
        ranks = {
            place: (
                probe in limits.presumed_before,
                probe not in limits.hung_before,
                limits.evidence.risk(probe),
            )
            for place, probe in self._unanswered.items()
            if self._lost < limits.budget(probe) or not limits.expects_hang(probe)
        }
        return sorted(ranks, key=ranks.__getitem__)
