"""What a run is doing now, for another thread to tell."""

import time
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from conformance.diagnosis.words import counted, listed
from conformance.model.case import Case
from conformance.model.results import Cause, Result, Verdict
from oracles.probe import Probe
from oracles.targets import Target
from oracles.targets.program import ProgramTarget

_STUCK = 1.0  # seconds without an answer


@dataclass
class Progress:
    """Of one target, as one version."""

    label: str
    target: Target | None = None  # None while it starts
    judged: int = 0
    failures_to_group: int = 0
    _unjudged: dict[str, Case] = field(default_factory=dict)  # by id

    def beginning(self, cases: Iterable[Case]) -> Iterator[Case]:
        for case in cases:
            self._unjudged[case.id] = case
            yield case

    def add(self, result: Result) -> None:
        self._unjudged.pop(result.case.id, None)
        self.judged += result.cause is not Cause.OTHER_VERSION

    def unjudged_hangs(self) -> list[Result]:
        """Of the batches that have not ended."""
        hangs = self.target.hangs if isinstance(self.target, ProgramTarget) else {}
        return [
            Result(case, Verdict.TIMEOUT, hangs[case.probe], cause=Cause.TARGET_DIED)
            for case in self._unjudged.values()
            if case.probe in hangs and not case.only_for
        ]

    def line(self) -> str:
        if self.target is None:
            return f"starting {self.label}"
        if self.failures_to_group:
            return f"{self.label}: finding the faults behind {counted(self.failures_to_group, 'failure')}"
        parts = [f"{self.label}: {counted(self.judged, 'case')} judged"]
        if isinstance(self.target, ProgramTarget):
            parts += self._delays(self.target)
        return "; ".join(parts)

    def _delays(self, target: ProgramTarget) -> Iterator[str]:
        """The run goes on meanwhile, so each collection is copied in one step."""
        ids: dict[Probe, str] = {case.probe: case.id for case in list(self._unjudged.values())}
        if hangs := list(target.hangs):
            last = next((f", lately {ids[probe]}" for probe in reversed(hangs) if probe in ids), "")
            yield f"{len(hangs):,} hung{last}"
        ages = {probe: time.monotonic() - since for probe, since in list(target.waits.values()) if probe}
        stuck = [
            f"{ids[probe]} ({age:.0f} s)" for probe, age in ages.items() if probe in ids and age > _STUCK
        ]
        if stuck:
            yield f"waiting for {listed(stuck)}"
