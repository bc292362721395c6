"""The faults found so far, by their signatures, and the failures yet to shrink."""

from collections import Counter
from collections.abc import Iterable, Sequence

from conformance.model.case import Case
from conformance.model.results import Dependence, Result
from conformance.shrinking.failure import Failure
from conformance.shrinking.shrinker import Shrinker
from conformance.shrinking.signature import Signature, signature

_SHRUNK_AT_ONCE = 16  # enough to fill a batch
_MOST_WAITING = 400  # more are mostly the same faults again
_SHRINKING_SECONDS = 30  # for each lot
_LOTS_PER_ROUND = 3  # so that the search goes on between them
_BACK_OFF = 4  # a kind that was tried waits for this many times as many failures


class KnownFaults:
    """A failure that a known fault covers is most likely that fault again.

    It is set aside. A few of those are shrunk in each round too, since one function may have two faults.
    """

    def __init__(self, shrinker: Shrinker) -> None:
        self._shrinker = shrinker
        self._faults: dict[Signature, Failure] = {}  # the smallest example of each
        self._excused: set[Signature] = set()
        self._saved: dict[Signature, Case] = {}
        self._waiting: list[Failure] = []
        self._aside: dict[object, Failure] = {}  # the smallest of each kind
        self._counts: Counter[object] = Counter()  # of the failures of each kind that were set aside
        self._tries: Counter[object] = Counter()

    @property
    def new(self) -> list[Failure]:
        """One that a simpler fault covers only looks like that again."""
        old = [*self._excused, *self._saved]
        return [
            fault
            for key, fault in self._faults.items()
            if not any(each.covers(key) for each in old)
            and not any(each.covers(key) and other.size < fault.size for each, other in self._faults.items())
        ]

    @property
    def met_again(self) -> list[Case]:
        """The saved cases whose faults the search has found too."""
        found = self._faults.keys() - self._excused
        return [case for key, case in self._saved.items() if any(map(key.covers, found))]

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
        self._shrinker.forget()
        self._faults = {fault.signature: fault for fault in shrunk[: len(excused)]}
        self._excused = set(self._faults)
        self._saved = {
            fault.signature: each.case for each, fault in zip(saved, shrunk[len(excused) :], strict=True)
        }

    def may_kill(self, case: Case) -> bool:
        """Whether it has all that a known crash or hang needs."""
        deaths = [each.needs for each in self._faults.values() if each.symptom.sign.is_death]
        program = self._shrinker.program(case) if deaths else None
        return bool(program) and any(
            each.covers(signature(program, each.symptom)) for each in deaths if program
        )

    def sets_aside(self, unjudged: Result) -> bool:
        is_possible = self._faults and isinstance(unjudged.answer, str)
        return bool(is_possible) and not self._unexplained([self._shrinker.parsed(unjudged)])

    def add(self, failure: Result) -> None:
        self._waiting.append(self._shrinker.parsed(failure))

    def examine(self) -> None:
        """Shrinks the smallest of the waiting failures, and some that were set aside."""
        for lot in range(_LOTS_PER_ROUND):
            waiting = sorted(self._waiting, key=lambda failure: failure.size)[:_MOST_WAITING]
            chosen = list({_kind(each): each for each in waiting[::-1]}.values())
            chosen = sorted(chosen, key=lambda failure: failure.size)[:_SHRUNK_AT_ONCE]
            self._record(
                self._shrinker.shrink(chosen + ([] if lot else self._sample_aside()), _SHRINKING_SECONDS)
            )
            self._waiting = self._unexplained(each for each in waiting if each not in chosen)

    def keep_unshrunk(self) -> None:
        """For a run that was interrupted."""
        self._record(sorted(self._waiting, key=lambda failure: failure.size)[:_SHRUNK_AT_ONCE])

    def _sample_aside(self) -> list[Failure]:
        """The kinds that were tried least. Each is tried again only after many more failures."""
        due = [kind for kind in self._aside if self._counts[kind] >= _BACK_OFF ** self._tries[kind]]
        kinds = sorted(due, key=lambda kind: (self._tries[kind], self._aside[kind].size))[:_SHRUNK_AT_ONCE]
        self._tries.update(kinds)
        sampled = (self._aside.pop(kind).result for kind in kinds)
        judged = (
            self._shrinker.judge.decide(each.case, each.answer or "", each.reference_answer or "")
            for each in sampled
        )
        return [self._shrinker.parsed(each) for each in judged if each.blames_target]

    def _record(self, faults: Iterable[Failure]) -> None:
        for fault in faults:
            self._faults[fault.signature] = min(
                self._faults.get(fault.signature, fault), fault, key=lambda each: each.size
            )

    def _unexplained(self, failures: Iterable[Failure]) -> list[Failure]:
        """Puts the others aside."""
        unexplained = []
        for failure in failures:
            own = failure.needs
            if not any(each.covers(own.depending_on(each.dependence)) for each in self._faults):
                unexplained.append(failure)
            elif (kind := _kind(failure)) in self._aside or len(self._aside) < _MOST_WAITING:
                self._counts[kind] += 1
                self._aside[kind] = min(failure, self._aside.get(kind, failure), key=lambda each: each.size)
        return unexplained


def _kind(failure: Failure) -> object:
    return (
        failure.symptom,
        failure.needs.functions,
        failure.needs.depending_on(Dependence.COMPILER).conditions,
    )
