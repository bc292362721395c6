"""Finds how long a loop must run for its fault to show, and whether the fault is the compiler's."""

from collections.abc import Mapping
from typing import NamedTuple

from conformance.shrinking.shrunk import Shrunk
from conformance.shrinking.syntax import changed, leaf, to_probe
from oracles.probe import Probe

_TURNS = (3, 10, 30, 60, 80, 100, 120, 160)  # dense around 56, where LuaJIT compiles a loop
_MOST_DIGITS = 9  # no loop that ends has a longer bound


class HeatTest(NamedTuple):
    shorter: dict[int, Probe]  # by the turns of its longest loop
    turns: int
    interpreted: Probe | None

    @property
    def probes(self) -> list[Probe]:
        return [*self.shorter.values(), *filter(None, [self.interpreted])]

    def words(self, fails: Mapping[Probe, bool]) -> str:
        """The end of the title."""
        first = next((turns for turns, probe in self.shorter.items() if fails[probe]), self.turns)
        words = f"; only after some {first:,} turns" if first > _TURNS[1] else ""
        if self.interpreted:
            words += "; -joff does not cure it" if fails[self.interpreted] else "; -joff cures it"
        return words


def heat_test(failure: Shrunk, has_jit: bool) -> HeatTest:
    program, probe = failure.program, failure.result.case.probe
    assert program
    bounds = {
        (*path, 2): int(node.children[2].text[:_MOST_DIGITS])
        for path, node in program.walk()
        if node.kind == "for_numeric_clause" and node.children[2].text.isdigit()
    }
    most = max(bounds.values(), default=0)
    longest = [path for path, bound in bounds.items() if bound == most]
    shorter = {
        turns: to_probe(
            changed(program, dict.fromkeys(longest, leaf("number", str(turns)))), probe.names, probe.is_heavy
        )
        for turns in _TURNS
        if turns < most
    }
    is_hot = has_jit and most > _TURNS[1]
    return HeatTest(shorter, most, probe._replace(is_interpreted=True) if is_hot else None)
