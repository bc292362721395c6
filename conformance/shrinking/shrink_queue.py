"""The order in which failures are shrunk, and how far each has come."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from copy import copy

from conformance.shrinking.shrunk import RunCost, Shrunk
from oracles.observation import Presumption

# This many failures with one outline are shrunk first. Others that contain just one result come last.
_SAMPLES, _SLOW_SAMPLES = 2, 1
_HANGS_IN_A_TURN = 2  # each slows all others in its turn, and its result may explain them


class ShrinkQueue:
    """Failures that come to the same program share the rest of the work."""

    def __init__(self, failures: Sequence[Shrunk]) -> None:
        self.smallest = list(failures)
        self._has_presumed = any(each.result.is_presumed_hang for each in failures)
        self._takes_samples = True
        self._likely: dict[int, list[Shrunk]] = {}  # the samples that each contained when all were taken
        self._first_at: dict[tuple[object, ...], int] = {}  # by program
        self._leaders: dict[int, int] = {}
        self._samples: dict[object, list[int]] = defaultdict(list)  # by outline
        self._known: dict[object, list[Shrunk]] = {}  # by outline, what its samples had come to after a turn

    def turns(self) -> Iterator[list[int]]:
        """The failures to shrink next, those most likely to show a new fault first. Slow ones go apart."""
        # Once hangs are presumed they are many, and cheap, and they slow the shrinking of everything else.
        for cost in sorted(RunCost, key=lambda cost: not (self._has_presumed and cost is RunCost.HANG)):
            while places := [place for place in self._unfinished(cost) if self._is_wanted(place)]:
                yield self._unlikely_to_hang(places) or places[:_HANGS_IN_A_TURN]
                self._known = {each: list(self._ends(each, set())) for each in self._samples}
        # From here on a failure may be cut off at an outline that has no samples.
        self._likely = {place: self._samples_in(place) for place in range(len(self.smallest))}
        self._takes_samples = False
        for places in map(self._unfinished, RunCost):
            yield [place for place in places if not self.smallest[place].result.is_presumed_hang]

    def reach(self, place: int, shrunk: Shrunk) -> bool:
        """Whether this failure is to be shrunk further now, and neither follow another nor wait."""
        self.smallest[place] = shrunk
        if not shrunk.last_judged:  # otherwise it may yet be taken back
            # A program grows when it starts to read by itself, and must not then follow its own follower.
            key = shrunk.result.case.probe, shrunk.result.basis, shrunk.reads_by_itself
            if (first := self._first_at.setdefault(key, place)) != place:
                self._leaders[place] = first
                return False
        if self._is_wanted(place) and place not in self._samples[shrunk.outline]:
            self._samples[shrunk.outline].append(place)
        return self._is_wanted(place)

    def outcome(self, place: int) -> Shrunk:
        own, shared = self.smallest[place], self._end(place)
        outcome = copy(shared)
        case = own.result.case._replace(probe=shared.result.case.probe, expect=None)
        outcome.result = own.result if shared is own else shared.result._replace(case=case)
        outcome.samples = [] if shared.is_minimal else self._likely.get(place) or self._samples_in(place)
        return outcome

    def _unlikely_to_hang(self, places: list[int]) -> list[int]:
        """A change to a program that calls what is known to hang will often make it hang."""
        hangs = [each for each in self.smallest if each.is_minimal and each.cost is RunCost.HANG]
        calls = {each.trigger.functions for each in hangs if each.trigger.functions and self._has_presumed}
        return [
            place
            for place in places
            if (shrunk := self.smallest[place]).cost is not RunCost.HANG
            and not any(functions <= shrunk.trigger.functions for functions in calls)
        ]

    def _samples_in(self, place: int) -> list[Shrunk]:
        end = self._end(place)
        return _contained(self._ends(end.outline, set()), end) if end.program and not end.is_minimal else []

    def _is_wanted(self, place: int) -> bool:
        shrunk = self.smallest[place]
        samples, enough = self._samples.get(shrunk.outline, []), _SLOW_SAMPLES if shrunk.is_slow else _SAMPLES
        if place in samples or len(samples) < enough or not self._takes_samples:
            return True
        known = self._known.get(shrunk.outline)
        return known is not None and len({each.fingerprint for each in _contained(known, shrunk)}) != 1

    def _unfinished(self, cost: RunCost) -> list[int]:
        """In case time runs out, each kind gets a turn before any gets a second, and common ones go first."""
        waiting = [
            (place, each)
            for place, each in enumerate(self.smallest)
            if each.program and each.cost is cost and not (each.is_minimal or place in self._leaders)
            if each.result.presumption is not Presumption.NOT_RUN
        ]
        counts = Counter(each.outline for _, each in waiting)
        seen: Counter[object] = Counter()
        ranks = {}
        for place, each in sorted(waiting, key=lambda entry: entry[1].size):
            ranks[place] = seen[each.fingerprint], -counts[each.outline]
            seen[each.fingerprint] += 1
        return sorted(ranks, key=ranks.__getitem__)

    def _end(self, place: int) -> Shrunk:
        return self._end(self._leaders[place]) if place in self._leaders else self.smallest[place]

    def _ends(self, outline: object, seen: set[object]) -> Iterator[Shrunk]:
        """What the samples shrank to. One that waits at a later outline stands for the samples of that."""
        seen.add(outline)
        for end in map(self._end, self._samples.get(outline, ())):
            if end.is_minimal:
                yield end
            elif end.outline not in seen:
                yield from self._ends(end.outline, seen)


def _contained(samples: Iterable[Shrunk], shrunk: Shrunk) -> list[Shrunk]:
    """Those that use nothing which `shrunk` does not.

    One that uses nothing at all says too little, except of a hang that nothing else explains.
    """
    found = [each for each in samples if set(each.features) <= set(shrunk.features)]
    return [each for each in found if each.features] or (found if shrunk.cost is RunCost.HANG else [])
