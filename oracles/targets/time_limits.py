"""How long a target gets for each probe."""

import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from oracles.probe import Probe
from oracles.targets.hang_evidence import HangEvidence, is_large

# The short limit, as a share of the full one and as the fewest seconds in which a busy machine answers.
_SHORT_SHARE, _SHORTEST = 1 / 40, 0.25
# That of a large probe is a multiple of the target's slowest answer, up to a share of the full one.
_SLOWEST_MULTIPLE, _LARGE_SHORT_SHARE = 2, 1 / 10
# Of the allowance for a start, each probe gets this many seconds at most.
_RECORD_ALLOWANCE = 2.0
# In full limits: what all processes together may lose to hangs, and what a batch may lose in any event.
_WHOLE_BUDGET, _LEAST_BUDGET = 12, 1 / 2


class TimeLimits:
    def __init__(self, timeout: float, start_allowance: float) -> None:
        self.timeout = timeout
        self.start_allowance = start_allowance
        self.evidence = HangEvidence()
        self.shortest = min(timeout, max(timeout * _SHORT_SHARE, _SHORTEST))
        self.seconds_hung = 0.0  # of all processes together
        self.slowest_answer = 0.0  # seconds
        self.shares: dict[Probe, float] = {}  # of the limit, for probes that may hang; with no second try
        self.hung_before: set[Probe] = set()  # in an earlier run
        self.presumed_before: set[Probe] = set()  # those of them that did not get the full limit
        self.deadline = math.inf  # on the monotonic clock

    def full(self, probe: Probe, patience: float | None) -> float:
        share = patience or (self.shares.get(probe, 1) if self.shares else 1)
        return max(share * (self.timeout + min(self.start_allowance, _RECORD_ALLOWANCE)), self.shortest)

    def short(self, probe: Probe) -> float:
        longer = min(_SLOWEST_MULTIPLE * self.slowest_answer, self.timeout * _LARGE_SHORT_SHARE)
        return max(self.shortest, longer) if is_large(probe) else self.shortest

    def expects_hang(self, probe: Probe) -> bool:
        return self.evidence.is_suspected(probe) or (
            bool(self.presumed_before) and probe in self.presumed_before
        )

    def budget(self, probe: Probe) -> float:
        """Once its batch has lost this many seconds, a probe that is expected to hang is not run.

        So a batch takes half of what was left of the whole budget, and leaves the rest to later ones.
        """
        left = 0 if probe in self.presumed_before else self.timeout * _WHOLE_BUDGET - self.seconds_hung
        return max(left, self.timeout * _LEAST_BUDGET)

    @property
    def is_on_trial(self) -> bool:
        """Its probes are made up, and may be endless by themselves, so their hangs are no evidence."""
        return self.deadline < math.inf

    @contextmanager
    def on_trial(self, deadline: float) -> Iterator[None]:
        """After `deadline`, a batch starts no further process."""
        self.deadline = deadline
        try:
            yield
        finally:
            self.deadline = math.inf

    @contextmanager
    def with_shares(self, shares: Mapping[Probe, float]) -> Iterator[None]:
        self.shares.update(shares)
        try:
            yield
        finally:
            for probe in shares:
                self.shares.pop(probe, None)
