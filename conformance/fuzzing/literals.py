"""Spells observed values as Lua that gives them again."""

from collections.abc import Sequence

from conformance.explain.values import field_name, named_objects
from conformance.fuzzing.terms import Term, form, leaf, listing
from oracles.observation import Observation, Value, is_object

_SPECIAL = {"inf": "1/0", "-inf": "-1/0", "nan": "0/0", str(-(2**63)): "math.mininteger"}


class Inexpressible(Exception):
    """The value holds a function, a userdata or a cycle."""


class Speller:
    def __init__(self, observation: Observation, names: Sequence[str]) -> None:
        self._observation = observation
        self.named = named_objects(observation, names)

    def value(self, value: Value, within: tuple[Value, ...] = ()) -> Term:
        if value in self.named:
            return Term(self.named[value])
        return (
            self.table(value, within) if is_object(value) else leaf(_SPECIAL.get(value, value), "1", "2", "3")
        )

    def table(self, value: Value, within: tuple[Value, ...] = ()) -> Term:
        contents = self._observation.contents(value)
        if contents is None or value in within:
            raise Inexpressible(value)
        entries, inner = dict(contents), (*within, value)
        fields: list[Term] = []
        while str(len(fields) + 1) in entries:
            fields.append(self.value(entries.pop(str(len(fields) + 1)), inner))
        for key, item in entries.items():
            name = field_name(key) or f"[{self.value(key, inner).lua}]"
            fields.append(Term(f"{name} = {self.value(item, inner).lua}"))
        return form("{$}", listing(fields))
