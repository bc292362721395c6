"""The faults found so far, by the fingerprints of their shrunk programs, and the failures yet to shrink."""

from collections import Counter
from collections.abc import Iterable, Sequence

from conformance.model.case import Case
from conformance.model.results import Result, Verdict
from conformance.shrinking.features import is_function
from conformance.shrinking.shrinker import Shrinker
from conformance.shrinking.shrunk import Shrunk

_SHRUNK_AT_ONCE = 16  # enough to fill a batch
_MOST_WAITING = 400  # more are mostly the same faults again
_SHRINKING_SECONDS = 30  # for each lot
_LOTS_PER_ROUND = 3  # so that the search goes on between them
_BACK_OFF = 4  # a kind that was tried waits for this many times as many failures


class KnownFaults:
    """A failure that has all the features of a known fault is most likely that fault again.

    It is set aside. A few of those are shrunk in each round too, since one function may have two faults.
    """

    def __init__(self, shrinker: Shrinker) -> None:
        self._shrinker = shrinker
        self._faults: dict[object, Shrunk] = {}  # the smallest example of each
        self._excused: set[object] = set()
        self._saved: dict[object, Case] = {}
        self._waiting: list[Shrunk] = []
        self._aside: dict[object, Shrunk] = {}  # the smallest of each kind
        self._counts: Counter[object] = Counter()  # of the failures of each kind that were set aside
        self._tries: Counter[object] = Counter()

    @property
    def new(self) -> list[Shrunk]:
        old = self._excused | self._saved.keys()
        return [fault for key, fault in self._faults.items() if key not in old and not self._repeats(fault)]

    @property
    def met_again(self) -> list[Case]:
        """The saved cases whose faults the search has found too."""
        return [case for key, case in self._saved.items() if key in self._faults and key not in self._excused]

    @property
    def has_a_lot(self) -> bool:
        """Enough failures wait to be shrunk together."""
        return len(self._waiting) >= _SHRUNK_AT_ONCE

    @property
    def is_full(self) -> bool:
        return len(self._waiting) >= _MOST_WAITING

    def learn(self, excused: Sequence[Result], saved: Sequence[Result], seconds: float) -> None:
        """Saved faults do not steer the search, so that a seed gives the same run before and after saving."""
        shrunk = self._shrinker.shrink(list(map(self._shrinker.parsed, [*excused, *saved])), seconds)
        for fault in shrunk[: len(excused)]:
            self._faults.setdefault(fault.fingerprint, fault)
        self._excused = set(self._faults)
        self._saved = {
            fault.fingerprint: each.case for each, fault in zip(saved, shrunk[len(excused) :], strict=True)
        }

    def may_kill(self, case: Case) -> bool:
        """Whether it has all the features of a known crash or hang."""
        deaths = [fault for fault in self._faults.values() if fault.symptom.sign.is_death and fault.features]
        return bool(deaths) and _is_covered(self._shrinker.parsed(Result(case, Verdict.SKIP)), deaths)

    def sets_aside(self, unjudged: Result) -> bool:
        if not self._faults or not isinstance(unjudged.answer, str):
            return False
        failure = self._shrinker.parsed(unjudged)
        if not self._is_explained(failure):
            return False
        self._put_aside(failure)
        return True

    def add(self, failure: Result) -> None:
        self._waiting.append(self._shrinker.parsed(failure))

    def examine(self) -> None:
        """Shrinks the smallest of the waiting failures, and some that were set aside."""
        for lot in range(_LOTS_PER_ROUND):
            self._waiting.sort(key=lambda failure: failure.size)
            chosen = list({_kind(each): each for each in self._waiting[:_MOST_WAITING][::-1]}.values())
            chosen = sorted(chosen, key=lambda failure: failure.size)[:_SHRUNK_AT_ONCE]
            self._waiting = [each for each in self._waiting[:_MOST_WAITING] if each not in chosen]
            if lot == 0:
                chosen += self._sample_aside()
            self._record(chosen)
            waiting, self._waiting = self._waiting, []
            for failure in waiting:
                if self._is_explained(failure):
                    self._put_aside(failure)
                else:
                    self._waiting.append(failure)

    def _sample_aside(self) -> list[Shrunk]:
        """The kinds that were tried least. Each is tried again only after many more failures."""
        due = [kind for kind in self._aside if self._counts[kind] >= _BACK_OFF ** self._tries[kind]]
        kinds = sorted(due, key=lambda kind: (self._tries[kind], self._aside[kind].size))[:_SHRUNK_AT_ONCE]
        self._tries.update(kinds)
        return [self._aside.pop(kind) for kind in kinds]

    def keep_unshrunk(self) -> None:
        """For a run that was interrupted."""
        for failure in sorted(self._waiting, key=lambda failure: failure.size)[:_SHRUNK_AT_ONCE]:
            if not self._is_explained(failure):
                self._faults[failure.fingerprint] = failure

    def _record(self, failures: list[Shrunk]) -> None:
        judged = [
            Shrunk(self._shrinker.confirmer.with_freedoms(each.result), each.program) for each in failures
        ]
        confirmed = [each for each in judged if each.result.blames_target]
        self._waiting += confirmed  # in case of an interrupt
        shrunk = self._shrinker.shrink(confirmed, _SHRINKING_SECONDS)
        del self._waiting[len(self._waiting) - len(confirmed) :]
        for fault in sorted(shrunk, key=lambda fault: fault.size):
            known = self._faults.get(fault.fingerprint)
            if (known and fault.size < known.size) or not (known or self._repeats(fault)):
                self._faults[fault.fingerprint] = fault

    def _repeats(self, fault: Shrunk) -> bool:
        """A program that could not be shrunk to the end proves no new fault beside one that it contains."""
        smaller = [each for each in self._faults.values() if each.size < fault.size]
        return not fault.is_minimal and _is_covered(fault, _ending_alike(fault, smaller))

    def _is_explained(self, failure: Shrunk) -> bool:
        return _is_covered(failure, _ending_alike(failure, self._faults.values()))

    def _put_aside(self, failure: Shrunk) -> None:
        kind = _kind(failure)
        self._counts[kind] += 1
        if kind in self._aside or len(self._aside) < _MOST_WAITING:
            self._aside[kind] = min(failure, self._aside.get(kind, failure), key=lambda each: each.size)


def _ending_alike(failure: Shrunk, faults: Iterable[Shrunk]) -> list[Shrunk]:
    return [each for each in faults if each.symptom.sign.is_death is failure.symptom.sign.is_death]


def _is_covered(failure: Shrunk, faults: Sequence[Shrunk]) -> bool:
    has = set(failure.features)
    return any(has.issuperset(fault.features) for fault in faults)


def _kind(failure: Shrunk) -> object:
    return failure.symptom, frozenset(filter(is_function, failure.features))
