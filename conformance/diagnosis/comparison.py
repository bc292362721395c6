"""Two observations of one probe, with their tables matched."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from conformance.diagnosis import probe_syntax
from conformance.diagnosis.literals import LONGEST_LITERAL, Contents, literal, named_objects, slot_lua
from conformance.model.results import Result
from oracles.observation import NIL, Observation, Status, Value, is_marked, is_object, is_string, kind_of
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
    is_given: bool
    contents: dict[NamedObservation, Contents]
    before: Contents | None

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

    def differing_keys(self, pair: TablePair) -> list[Value]:
        left, right = pair.contents[self.reference], pair.contents[self.target]
        return [key for key in {**left, **right} if not self.same(left.get(key, NIL), right.get(key, NIL))]

    def differing_results(self) -> list[int]:
        """The positions, from 0, at which both sides return a value and the values differ."""
        pairs = zip(self.reference.results, self.target.results, strict=False)
        return [position for position, pair in enumerate(pairs) if not self.same(*pair)]

    @property
    def tables_agree(self) -> bool:
        return not any(self.differing_keys(pair) for pair in self.table_pairs)

    def same(self, of_reference: Value, of_target: Value) -> bool:
        """Compares tables by name or else by contents: one difference can renumber all the rest."""
        waiting, seen = [(of_reference, of_target)], set()
        while waiting:
            left, right = waiting.pop()
            if (left, right) in seen:
                continue
            seen.add((left, right))
            if self.reference.named.get(left) != self.target.named.get(right):
                return False
            if left in self.reference.named:
                continue
            left_table, right_table = self.reference.table(left), self.target.table(right)
            if left_table is None or right_table is None:
                if not _alike(left, right):
                    return False
            elif len(left_table) != len(right_table):
                return False
            else:
                waiting += zip(left_table, right_table, strict=True)
                waiting += zip(left_table.values(), right_table.values(), strict=True)
        return True

    def _given_pairs(self) -> Iterator[TablePair]:
        for value, name in self.reference.named.items():
            if contents := self._contents(value, self.target.given(name)):
                yield TablePair(name, True, contents, probe_syntax.table_before(self.probe, name))

    def _returned_pairs(self) -> Iterator[TablePair]:
        pairs = list(zip(self.reference.results, self.target.results, strict=False))
        for position, (left, right) in enumerate(pairs, 1):
            is_given = left in self.reference.named or right in self.target.named
            if not is_given and (contents := self._contents(left, right)):
                yield TablePair(f"result{position}" if len(pairs) > 1 else "result", False, contents, None)

    def _contents(self, of_reference: Value, of_target: Value) -> dict[NamedObservation, Contents] | None:
        left, right = self.reference.table(of_reference), self.target.table(of_target)
        return None if left is None or right is None else {self.reference: left, self.target: right}


def _alike(left: Value, right: Value) -> bool:
    if is_object(left) and is_object(right):
        return kind_of(left) == kind_of(right)
    if is_marked(left) or is_marked(right):
        return is_string(left) and is_string(right)
    return left == right
