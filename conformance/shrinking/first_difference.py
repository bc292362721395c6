"""Finds the first place in which two observations differ, as Lua that reads it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from conformance.diagnosis.literals import constant, literal, named_objects, slot_lua
from oracles.observation import NIL, Observation, Value, is_object, is_string, kind_of

_DEEPEST = 3  # tables within tables; a longer path makes no readable title


class Focus(NamedTuple):
    """One value that differs."""

    result: int  # which result it is, or is in, from 1; 0 if it is in a given table
    lua: str  # for a result, `{}` stands for it
    ours: Value
    reference: Value
    our_words: str
    reference_words: str
    identity: str  # the name of the given object that one of the two is, if any

    @property
    def is_whole_result(self) -> bool:
        return self.lua == "{}"

    def reading(self, result: str) -> str:
        """Its Lua, where the variable `result` holds the result."""
        return self.lua.replace("{}", result, 1) if self.result else self.lua


def focuses(ours: Observation, reference: Observation, names: Sequence[str]) -> Iterator[Focus]:
    """In the results or the error value first, and then in the given tables."""
    walk = _Walk(ours, reference, names)
    if ours.status is reference.status:
        for number, (our, their) in enumerate(zip(ours.values, reference.values, strict=False), 1):
            yield from walk.differences(number, "{}", our, their, 0)
    for name, our, their in zip(names, ours.given, reference.given, strict=False):
        yield from (
            walk.within(0, name, our, their, 0)
            if is_object(our) and is_object(their)
            else walk.differences(0, name, our, their, 0)
        )


class _Walk:
    def __init__(self, ours: Observation, reference: Observation, names: Sequence[str]) -> None:
        self._ours, self._reference, self._names = ours, reference, names
        self._our_names, self._reference_names = named_objects(ours, names), named_objects(reference, names)

    def differences(self, result: int, lua: str, our: Value, their: Value, depth: int) -> Iterator[Focus]:
        our_name, their_name = self._our_names.get(our, ""), self._reference_names.get(their, "")
        are_objects = is_object(our) and is_object(their) and kind_of(our) == kind_of(their)
        if are_objects and our_name == their_name:
            yield from () if our_name else self.within(result, lua, our, their, depth)
        elif are_objects or our != their:
            words = literal(self._ours, our, self._names), literal(self._reference, their, self._names)
            yield Focus(result, lua, our, their, *words, their_name or our_name)

    def within(self, result: int, lua: str, our: Value, their: Value, depth: int) -> Iterator[Focus]:
        our_entries, their_entries = self._ours.contents(our), self._reference.contents(their)
        if our_entries is None or their_entries is None or depth == _DEEPEST:
            return
        ours, theirs = _by_key(our_entries, self._our_names), _by_key(their_entries, self._reference_names)
        has_metatable = [our in dict(self._ours.metatables), their in dict(self._reference.metatables)]
        for key in theirs | ours:
            slot = f"rawget({lua}, {key})" if any(has_metatable) else slot_lua(lua, key)
            yield from self.differences(result, slot, ours.get(key, NIL), theirs.get(key, NIL), depth + 1)
        if has_metatable[0] != has_metatable[1] and self._ours.metatables + self._reference.metatables:
            ours_word, reference_word = (str(has).lower() for has in has_metatable)
            yield Focus(
                result,
                f"getmetatable({lua}) ~= nil",
                ours_word,
                reference_word,
                ours_word,
                reference_word,
                "",
            )


def _by_key(entries: Sequence[tuple[Value, Value]], named: dict[Value, str]) -> dict[str, Value]:
    """By the Lua of each key. One that is an object without a name cannot be written."""
    return {
        named.get(key) or constant(key): value for key, value in entries if key in named or not is_object(key)
    }


def printable_forms(focus: Focus, lua: str) -> list[str]:
    """Expressions whose printed form differs, given the Lua of the value. None prints an address."""
    pair = focus.ours, focus.reference
    if focus.identity and all(map(is_object, pair)):
        return [f"rawequal({lua}, {focus.identity})"]
    if any(map(is_object, pair)):
        return [f"type({lua})"]
    if all(map(is_string, pair)) and any("\\" in each for each in pair):
        return [f"{lua} == {focus.reference}", f"#({lua})"]
    return [lua, f"type({lua})"]
