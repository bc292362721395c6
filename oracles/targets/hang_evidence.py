"""Learns from a target's hangs and answers which functions and constructs hang it."""

import re
import threading
from collections import Counter, deque
from collections.abc import Iterable
from functools import lru_cache

from oracles.probe import Probe
from oracles.uses import LARGEST_NUMBERS, uses

# A feature can be a suspect once this many probes that have it have hung.
_HANGS_TO_SUSPECT = 3
_LARGE_WEIGHT = 0.75  # of the hang of a large probe, which may be merely slow
_MOST_KEPT = 8192  # probes; more than a gate has cases
_HEAVY, _LARGE = "a heavy load", "a large number or a heavy load"
_LARGE_NUMERAL = re.compile(r"\d{5}|\d[eE]\+?\d|0[xX]\w{4}")


class HangEvidence:
    """Thread-safe. Nothing is parsed until a probe has hung."""

    def __init__(self) -> None:
        self.suspects: frozenset[str] = frozenset()
        self._lock = threading.Lock()
        self._hung: set[frozenset[str]] = set()
        self._hangs: dict[str, float] = {}
        self._answers: Counter[str] = Counter()
        self._suspected_answers: Counter[str] = Counter()  # of probes that had a suspect
        self._uncounted: deque[Probe] = deque(maxlen=_MOST_KEPT)

    def add_hang(self, probe: Probe) -> None:
        with self._lock:
            self._hung.add(found := _features(probe))
            for feature in found:
                self._hangs[feature] = self._hangs.get(feature, 0) + (_LARGE_WEIGHT if _LARGE in found else 1)
            self._blame()

    def add_answers(self, probes: Iterable[Probe]) -> None:
        with self._lock:
            self._uncounted.extend(probes)
            if self.suspects and self._uncounted:
                self._blame()

    def is_suspected(self, probe: Probe) -> bool:
        return bool(self.suspects) and not self.suspects.isdisjoint(_features(probe))

    def risk(self, probe: Probe) -> tuple[float, float]:
        """How often its suspects hang, and then how like it is to the suspected probes that hung."""
        found = _features(probe)
        rates = [self._rate(each, self._suspected_answers) for each in found]
        worst = max((self._rate(each, self._answers) for each in found & self.suspects), default=0)
        return worst, min(rates) + sum(rates) / len(rates)

    def _rate(self, feature: str, answers: Counter[str]) -> float:
        hangs = self._hangs.get(feature, 0)
        return hangs / (hangs + answers[feature] + 1)

    def _blame(self) -> None:
        """Each hang is put down to the feature that is in most hangs and in fewest answers."""
        frequent = {feature: count for feature, count in self._hangs.items() if count >= _HANGS_TO_SUSPECT}
        while frequent and self._uncounted:
            found = _features(self._uncounted.pop())
            self._answers.update(found)
            self._suspected_answers.update(() if self.suspects.isdisjoint(found) else found)
        fit = {feature: count**2 / (count + self._answers[feature]) for feature, count in frequent.items()}
        ranked = sorted(fit, key=lambda feature: (-fit[feature], feature))
        blamed = (next((feature for feature in ranked if feature in found), "") for found in self._hung)
        self.suspects = frozenset(filter(None, blamed))


def is_large(probe: Probe) -> bool:
    return _LARGE in _features(probe)


@lru_cache(maxsize=_MOST_KEPT)
def _features(probe: Probe) -> frozenset[str]:
    found = uses(probe.chunk)
    is_computed = found.operators & {"^", "<<"} or ("/" in found.operators and "0" in found.numerals)
    is_written = any(map(_LARGE_NUMERAL.search, found.numerals)) or LARGEST_NUMBERS.intersection(found.names)
    return frozenset(
        [
            *(name for name in found.names if "." in name or name not in found.declared),
            *(word for word in found.words if word.startswith("__")),
            *found.operators,
            *found.constructs,
            *([_HEAVY] if probe.is_heavy else []),
            *([_LARGE] if probe.is_heavy or is_computed or is_written else []),
        ]
    )
