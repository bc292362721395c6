"""The order in which failures are shrunk, and how far each has come."""

from collections import Counter
from collections.abc import Sequence
from copy import copy
from typing import NamedTuple

from conformance.shrinking.shrunk import Shrunk


class Progress(NamedTuple):
    """Failures that come to the same program share the rest of the work."""

    smallest: list[Shrunk]
    first_at: dict[tuple[object, ...], int]  # by program
    leaders: dict[int, int]

    def reach(self, place: int, shrunk: Shrunk) -> bool:
        """Whether this failure is to be shrunk further, and not follow another."""
        self.smallest[place] = shrunk
        if not shrunk.is_judged:  # it may yet be taken back
            return True
        first = self.first_at.setdefault((shrunk.result.case.probe, shrunk.result.basis), place)
        if first != place:
            self.leaders[place] = first
        return first == place

    def outcome(self, place: int) -> Shrunk:
        own = self.smallest[place]
        if place not in self.leaders:
            return own
        shared = self.outcome(self.leaders[place])
        case = own.result.case._replace(probe=shared.result.case.probe, expect=None)
        followed = copy(shared)
        followed.result = shared.result._replace(case=case)
        return followed


def in_turn(failures: Sequence[Shrunk]) -> list[int]:
    """Those with a tree. Each rule gets a turn before any gets a second, in case time runs out."""
    seen: Counter[object] = Counter()
    turns = {}
    for place in sorted(range(len(failures)), key=lambda place: failures[place].size):
        rule = failures[place].result.case.clause, failures[place].symptom
        turns[place] = seen[rule]
        seen[rule] += 1
    return sorted((place for place in turns if failures[place].program), key=turns.__getitem__)
