"""How long a target gets for each probe."""

import re
import threading
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager

from oracles.probe import Probe
from oracles.uses import LARGEST_NUMBERS, is_under_test, uses

# After this many hangs in probes that use one function, its other probes get the short limit.
_HANGS_TO_SUSPECT = 6
# The short limit, as a share of the full one and as the fewest seconds in which a busy machine answers.
_SHORT_SHARE, _SHORTEST = 1 / 40, 0.25
# Of the allowance for a start, each probe gets this many seconds at most.
_RECORD_ALLOWANCE = 2.0

_LARGE_NUMERAL = re.compile(r"\d{5}|\d[eE]\+?\d|0[xX]\w{4}")


class TimeLimits:
    """Learns which functions hang, so that their other probes need not take the full limit. Thread-safe."""

    def __init__(self, timeout: float, start_allowance: float) -> None:
        self.timeout = timeout
        self.start_allowance = start_allowance
        self.short = min(timeout, max(timeout * _SHORT_SHARE, _SHORTEST))
        self.heavy_allowance: float | None = None  # measured once a heavy probe has timed out
        self.shares: dict[Probe, float] = {}  # of the limit, for probes that may hang; with no second try
        self._lock = threading.Lock()
        self._hangs: Counter[str] = Counter()
        self._answers: Counter[str] = Counter()  # since the first hang
        self._suspects: frozenset[str] = frozenset()

    def full(self, probe: Probe, patience: float | None) -> float:
        extra = (self.heavy_allowance or 0) if probe.is_heavy else 0
        share = patience or (self.shares.get(probe, 1) if self.shares else 1)
        return max(share * (self.timeout + min(self.start_allowance, _RECORD_ALLOWANCE) + extra), self.short)

    @contextmanager
    def with_shares(self, shares: Mapping[Probe, float]) -> Iterator[None]:
        self.shares.update(shares)
        try:
            yield
        finally:
            for probe in shares:
                self.shares.pop(probe, None)

    def expects_hang(self, probe: Probe) -> bool:
        """A large probe may be merely slow, so it counts only if its function hangs more often than not."""
        functions = self._suspects and self._suspects & _functions(probe)
        if functions and _is_large(probe):
            return any(self._hangs[name] > self._answers[name] for name in functions)
        return bool(functions)

    def add_hang(self, probe: Probe) -> None:
        """A hang on a huge range says nothing about the function's other calls."""
        if not _is_large(probe):
            with self._lock:
                functions = _functions(probe)
                self._hangs.update(functions & self._suspects or functions)
                self._suspects = frozenset(
                    name for name, count in self._hangs.items() if count >= _HANGS_TO_SUSPECT
                )

    def add_answers(self, probes: Sequence[Probe]) -> None:
        if self._hangs:
            with self._lock:
                self._answers.update(name for probe in probes for name in _functions(probe))


def _functions(probe: Probe) -> set[str]:
    return {name for name in uses(probe.source).names if is_under_test(name)}


def _is_large(probe: Probe) -> bool:
    found = uses(probe.source)
    is_computed = found.operators & {"^", "<<"} or ("/" in found.operators and "0" in found.numerals)
    is_written = any(map(_LARGE_NUMERAL.search, found.numerals)) or LARGEST_NUMBERS.intersection(found.names)
    return bool(probe.is_heavy or is_computed or is_written)
