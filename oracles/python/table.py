"""The Lua table: raw storage that always knows its borders."""

from collections.abc import Iterable, Iterator
from enum import Enum
from typing import TYPE_CHECKING, Any

from oracles.python.errors import LuaError

if TYPE_CHECKING:
    from oracles.python.traversal import Traversal
    from oracles.python.values import Value


class _BooleanKey(Enum):
    """Python's True and False would collide with the keys 1 and 0."""

    FALSE = False
    TRUE = True


def slot_of(key: "Value") -> Any:
    """The dictionary key under which the Lua key `key` is stored."""
    if type(key) is bool:
        return _BooleanKey(key)
    if type(key) is float and key.is_integer() and -(2**63) <= key < 2**63:
        return int(key)
    return key


def key_of(slot: Any) -> "Value":
    key: Value = slot.value if type(slot) is _BooleanKey else slot
    return key


def check_key(key: "Value") -> None:
    if key is None:
        raise LuaError("table index is nil")
    if key != key:
        raise LuaError("table index is NaN")


class Table:
    """No entry holds nil. A write changes at most two borders, so keeping them all costs O(1)."""

    __slots__ = ("borders", "entries", "metatable", "traversal")

    def __init__(self, items: Iterable["Value"] = ()) -> None:
        self.entries: dict[Any, Value] = dict(enumerate(items, 1))
        self.borders = {len(self.entries)}
        self.metatable: Table | None = None
        self.traversal: Traversal | None = None
        if None in self.entries.values():
            for hole in [index for index, value in self.entries.items() if value is None]:
                self._clear(hole)

    def get(self, key: "Value") -> "Value":
        # A whole float finds the equal integer unaided.
        return self.entries.get(_BooleanKey(key) if type(key) is bool else key)

    def set(self, key: "Value", value: "Value") -> None:
        slot: Any = key
        if type(key) is not int and type(key) is not bytes:
            check_key(key)
            slot = slot_of(key)
        if slot not in self.entries:
            if value is not None:
                self._add(slot, value)
        elif value is None:
            self._clear(slot)
        else:
            self.entries[slot] = value

    def items(self) -> Iterator[tuple["Value", "Value"]]:
        return ((key_of(slot), self.entries[slot]) for slot in self.slots())

    def slots(self) -> list[Any]:
        """Integer keys in ascending order, then the others from oldest to newest."""
        integers = sorted([slot for slot in self.entries if type(slot) is int])
        if len(integers) == len(self.entries):
            return integers
        return integers + [slot for slot in self.entries if type(slot) is not int]

    def _add(self, slot: Any, value: "Value") -> None:
        self.entries[slot] = value
        if self.traversal is not None:
            self.traversal.outdated = True
        if type(slot) is int and slot > 0:
            self.borders.discard(slot - 1)
            if slot + 1 not in self.entries:
                self.borders.add(slot)

    def _clear(self, slot: Any) -> None:
        del self.entries[slot]
        if type(slot) is int and slot > 0:
            self.borders.discard(slot)
            if slot == 1 or slot - 1 in self.entries:
                self.borders.add(slot - 1)
