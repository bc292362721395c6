"""Two observations of one probe, with their tables matched."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from conformance.diagnosis import probe_syntax
from conformance.diagnosis.literals import LONGEST_LITERAL, Contents, literal, named_objects, slot_lua
from conformance.diagnosis.mismatches import Mismatch, Sign, mismatches
from conformance.model.results import Result
from oracles.observation import Observation, Status, Value
from oracles.probe import Probe
from oracles.uses import uses


@dataclass(frozen=True, eq=False)
class NamedObservation:
    name: str
    observation: Observation
    names: tuple[str, ...]

    @property
    def returned(self) -> bool:
        return self.observation.status is Status.RETURNED

    @property
    def raised(self) -> bool:
        return self.observation.status is Status.RAISED

    @property
    def results(self) -> tuple[Value, ...]:
        return self.observation.values if self.returned else ()

    @cached_property
    def named(self) -> dict[Value, str]:
        return named_objects(self.observation, self.names)

    def given(self, name: str) -> Value:
        return self.observation.given_as(name, self.names)

    def table(self, value: Value) -> Contents | None:
        entries = self.observation.contents(value)
        return None if entries is None else dict(entries)

    def show(self, value: Value, limit: int = LONGEST_LITERAL // 2) -> str:
        return literal(self.observation, value, self.names, limit)

    def access_log(self) -> list[str]:
        """What the proxies logged, such as `get t[1]` and `#t`."""
        steps = []
        for operation, proxy, key in self.observation.accesses:
            name = self.named.get(proxy, "proxy")
            keyless = {"len": f"#{name}", "limit": "stopped"}
            steps.append(keyless.get(operation, f"{operation} {name}[{self.show(key)}]"))
        return steps


class TablePair(NamedTuple):
    """One table, given or returned, as each side left it."""

    name: str
    root: int | str  # as in a mismatch
    contents: dict[NamedObservation, Contents]
    before: Contents | None

    @property
    def is_given(self) -> bool:
        return isinstance(self.root, str)

    def slot(self, key: Value) -> str:
        return slot_lua(self.name, key)


@dataclass(frozen=True)
class Comparison:
    result: Result
    reference: NamedObservation
    target: NamedObservation

    @classmethod
    def of(
        cls, result: Result, target_name: str = "target", reference_name: str = "reference"
    ) -> "Comparison | None":
        observed, reference, names = result.observed, result.reference, result.case.probe.names
        if observed is None or reference is None:
            return None
        return cls(
            result,
            NamedObservation(reference_name, reference, names),
            NamedObservation(target_name, observed, names),
        )

    @property
    def probe(self) -> Probe:
        return self.result.case.probe

    @property
    def sides(self) -> tuple[NamedObservation, NamedObservation]:
        return self.reference, self.target

    @property
    def both_ways(self) -> tuple[tuple[NamedObservation, NamedObservation], ...]:
        """In a diff either side may be the wrong one, so rules try both."""
        return (self.target, self.reference), (self.reference, self.target)

    @property
    def both_returned(self) -> bool:
        return self.reference.returned and self.target.returned

    @cached_property
    def table_pairs(self) -> list[TablePair]:
        return [*self._given_pairs(), *self._returned_pairs()]

    def may_use(self, metamethod: str) -> bool:
        found = uses(self.probe.source)
        return found.names_metamethod(metamethod) or "proxy" in found.words

    def pair(self, name: str) -> TablePair | None:
        first_name = self.reference.named.get(self.reference.given(name), name)
        return next((pair for pair in self.table_pairs if pair.name == first_name), None)

    @cached_property
    def mismatches(self) -> list[Mismatch]:
        """Those of values, among the results and in the tables."""
        found = mismatches(self.target.observation, self.reference.observation, self.probe.names)
        return [each for each in found if each.root and each.sign in (Sign.VALUE, Sign.TYPE)]

    def differing_keys(self, pair: TablePair) -> list[Value]:
        return list(
            dict.fromkeys(each.path[0] for each in self.mismatches if each.root == pair.root and each.path)
        )

    def differing_results(self) -> list[int]:
        """The positions, from 0, at which both sides return a value and the values differ."""
        return sorted({each.root - 1 for each in self.mismatches if isinstance(each.root, int)})

    @property
    def tables_agree(self) -> bool:
        return not any(each.path for each in self.mismatches)

    def _given_pairs(self) -> Iterator[TablePair]:
        for value, name in self.reference.named.items():
            if contents := self._contents(value, self.target.given(name)):
                yield TablePair(name, name, contents, probe_syntax.table_before(self.probe, name))

    def _returned_pairs(self) -> Iterator[TablePair]:
        pairs = list(zip(self.reference.results, self.target.results, strict=False))
        for position, (left, right) in enumerate(pairs, 1):
            is_given = left in self.reference.named or right in self.target.named
            if not is_given and (contents := self._contents(left, right)):
                yield TablePair(f"result{position}" if len(pairs) > 1 else "result", position, contents, None)

    def _contents(self, of_reference: Value, of_target: Value) -> dict[NamedObservation, Contents] | None:
        left, right = self.reference.table(of_reference), self.target.table(of_target)
        return None if left is None or right is None else {self.reference: left, self.target: right}
