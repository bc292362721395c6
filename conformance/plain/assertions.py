"""Writes one permitted outcome as the Lua that checks for it."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from conformance.diagnosis.literals import constant, field_name
from conformance.judging.matching import ABSENT, METATABLE, RESULTS, ROOT, Graph, Slots
from oracles.observation import (
    ANY_BOOLEAN,
    ANY_MORE,
    ANY_NUMBER,
    ANY_WORDING,
    ANYTHING,
    CONTAINING,
    NIL,
    PARTLY_FREE,
    Access,
    Status,
    Value,
    fixed_parts,
    is_object,
    kind_of,
)

NOTHING_OR_NIL = {"count": "0 or 1"}  # results that stand for two outcomes
_MOST_SLOTS = 1000  # nobody reads more, and `keys_of` stops at twice as many
_MOST_RESULTS = 200  # each is an argument, and a function has about 250 registers
_MOST_NAMED = 60  # values; each takes a local
_MOST_POSITIONAL = 40  # items of a constructor, since compilers have faults at 50
_DEEPEST = 8  # constructors inside each other; a deeper table gets a name
_TYPES = {ANY_BOOLEAN: '"boolean"', ANY_NUMBER: '"number"'}
_OBJECT_KINDS = ("table", "function", "userdata", "thread")


class Accepted(NamedTuple):
    """An outcome with which a test passes."""

    pattern: Graph
    builds: frozenset[str] = frozenset()  # only a host that has all of these may give it

    @property
    def raises(self) -> bool:
        return self.pattern[ROOT]["status"] == Status.RAISED


class Unwritable(Exception):
    """The outcome is too large for a plain test, or has a key to which a test cannot refer."""


def counted_list(values: Sequence[str]) -> str:
    """A constructor with a key for each value, and with no call at its end."""
    fields = [*(f"[{place}] = {value}" for place, value in enumerate(values, 1)), f"count = {len(values)}"]
    return f"{{{', '.join(fields)}}}"


def _for_checks(slots: Slots) -> Slots:
    """A test allows a table that may gain numbers as keys to gain any."""
    return {ANYTHING if s == ANY_NUMBER else s: ANYTHING if v == ANY_MORE else v for s, v in slots.items()}


class Assertions:
    """`name` gives the name under which the test sees a helper, or may declare a local."""

    def __init__(self, outcome: Accepted, given: Sequence[str], name: Callable[[str], str]) -> None:
        pattern, self._raises = outcome.pattern, outcome.raises
        if sum(map(len, pattern.values())) > _MOST_SLOTS or len(pattern[RESULTS]) > _MOST_RESULTS:
            raise Unwritable
        pattern = {part: _for_checks(slots) for part, slots in pattern.items()}
        self._pattern, self._name = pattern, name
        self._given = {each: pattern[ROOT].get(f"given {place}", NIL) for place, each in enumerate(given, 1)}
        self._names: dict[Value, str] = {}  # of the given objects, and of others that are met twice
        for each, value in self._given.items():
            if is_object(value):
                self._names.setdefault(value, each)
        self._given_objects = frozenset(self._names)
        self._mentions = Counter(value for slots in pattern.values() for value in slots.values())
        self.declarations: list[str] = []

    def results(self) -> list[str] | None:
        """None if their number is free."""
        slots = self._pattern[RESULTS]
        if not slots["count"].isdigit():
            return None
        return [self._value(slots[str(place + 1)]) for place in range(int(slots["count"]))]

    def ending(self, avoids_varargs: bool) -> str:
        values = self.results()
        if values is None:
            return self._name("NOTHING_OR_NIL" if self._pattern[RESULTS] == NOTHING_OR_NIL else "ANY_RESULTS")
        if avoids_varargs and not self._raises:
            return self._call("returned", counted_list(values))
        return self._call("raised" if self._raises else "results", *values)

    def tables(self) -> Iterator[str]:
        """Call it after the results are written, since those may name more tables."""
        for each, value in self._given.items():
            if self._names.get(value, each) != each:
                yield self._call("same", each, self._names[value])
        checked: set[Value] = set()
        while waiting := [value for value in self._names if value in self._pattern and value not in checked]:
            checked.update(waiting)
            for value in waiting:
                slots = self._pattern[value]
                if ANYTHING not in slots:
                    yield self._call("holds", self._names[value], *self._contents(slots, 0))
                elif set(slots.values()) != {ANYTHING}:
                    yield self._call("holds", self._names[value], self._table(slots, 0))

    def accesses(self, proxies: Sequence[str]) -> Iterator[str]:
        """`proxies` are the given names that are known to be proxies, so that they may have no access."""
        root = self._pattern[ROOT]
        for place, each in enumerate(self._given, 1):
            log = root.get(f"log#{place}", root.get(ANYTHING, ABSENT))
            slots = self._pattern.get(log, {})
            is_first_name = self._names.get(self._given[each]) == each
            if log == ANYTHING or ANYTHING in slots or not (slots or (each in proxies and is_first_name)):
                continue
            for operation in ("get", "set"):
                keys = [slot[4:] for slot in slots if slot.startswith(operation)]
                values = ", ".join(map(self._accessed_key, sorted(keys)))
                yield self._call("accessed", each, f'"{operation}"', f"{{{values}}}")

    def accesses_in_order(self, log: Sequence[Access]) -> str:
        keys = (self._accessed_key(kind_of(each.key) if is_object(each.key) else each.key) for each in log)
        items = ", ".join(f'{{"{each.operation}", {key}}}' for each, key in zip(log, keys, strict=True))
        return self._call("accessed_in_order", f"{{{items}}}")

    def _accessed_key(self, key: str) -> str:
        return self._call("any", f'"{key}"') if key in (*_OBJECT_KINDS, NIL) else self._value(key)

    def _value(self, value: Value, depth: int = 0) -> str:
        if is_object(value):
            return self._object(value, depth)
        if value in (ANYTHING, "-0.0"):
            return self._name("ANYTHING" if value == ANYTHING else "NEGATIVE_ZERO")
        if value in _TYPES or value[0] == ANY_WORDING:
            return self._call("any", _TYPES.get(value, '"string"'))
        if value[0] == CONTAINING:
            return self._call("containing", value[1:])
        if value[0] == PARTLY_FREE and (parts := fixed_parts(value))[1:]:
            return self._call("joined", "{" + '", "'.join(parts) + "}")
        return constant(value.removeprefix(PARTLY_FREE))

    def _object(self, value: Value, depth: int) -> str:
        kind = kind_of(value)
        if value not in self._names and self._mentions[value] == 1 and depth < _DEEPEST:
            slots = self._pattern.get(value)
            return self._call("any", f'"{kind}"') if slots is None else self._table(slots, depth)
        if value not in self._names:
            self._names[value] = self._declare(kind, self._call("some", f'"{kind}"'))
        return self._names[value]

    def _declare(self, stem: str, lua: str) -> str:
        if len(self.declarations) == _MOST_NAMED:
            raise Unwritable
        name = self._name(f"{stem}{len(self.declarations) + 1}")
        self.declarations.append(f"local {name} = {lua}")
        return name

    def _table(self, slots: Slots, depth: int) -> str:
        contents = self._contents(slots, depth)
        return self._call("including", contents[0]) if ANYTHING in slots else self._call("new", *contents)

    def _contents(self, slots: Slots, depth: int) -> list[str]:
        """A constructor, and the words that ask for a metatable."""
        fields: list[str] = []
        is_positional = True
        entries = [
            each for each in slots.items() if each[0] not in (ANYTHING, METATABLE) and each[0][:4] != "key "
        ]
        for slot, value in entries:
            key, text = self._key(slot, slots), self._value(value, depth + 1)
            is_positional = is_positional and key == f"[{len(fields) + 1}]" and len(fields) < _MOST_POSITIONAL
            # Young compilers get a call at the end of a constructor wrong, with a key or without.
            if len(fields) + 1 == len(entries) and text.endswith(")"):
                text = self._declare("last", text)
            fields.append(text if is_positional else f"{key} = {text}")
        return [f"{{{', '.join(fields)}}}", *(['"with a metatable"'] if METATABLE in slots else [])]

    def _key(self, slot: str, slots: Slots) -> str:
        if not slot.startswith("value "):
            if slot[0] in (ANY_WORDING, CONTAINING, PARTLY_FREE):
                raise Unwritable
            return field_name(slot) or f"[{constant(slot)}]"
        key = slots[slot.replace("value", "key")]
        if key not in self._given_objects:
            raise Unwritable
        return f"[{self._names[key]}]"

    def _call(self, helper: str, *arguments: str) -> str:
        return f"{self._name(helper)}({', '.join(arguments)})"
