"""`next`: any order, which holds until the table gains a key."""

from typing import Any

from oracles.python.choices import Freedom
from oracles.python.errors import LuaError
from oracles.python.runtime import Runtime
from oracles.python.table import Table, key_of, slot_of
from oracles.python.values import Value


class Traversal:
    """The keys in the order of their visits. Cleared keys stay, so that a traversal can resume from them."""

    __slots__ = ("following", "outdated", "slots", "start")

    def __init__(self, slots: list[Any]) -> None:
        self.slots = slots
        self.following = {slot: position for position, slot in enumerate(slots, 1)}
        self.start = 0  # every key before this position has been cleared
        self.outdated = False


def next_entry(lua: Runtime, table: Table, key: Value) -> tuple[Value, Value] | None:
    """The entry after `key`, or the first if `key` is nil."""
    traversal = table.traversal
    if traversal is None or (traversal.outdated and key is None):
        traversal = table.traversal = Traversal(lua.choices.order(Freedom.TRAVERSAL, table.slots()))
    elif traversal.outdated:
        lua.choices.anything(Freedom.TRAVERSAL, "a traversal that goes on after a new key was assigned")
        added = [slot for slot in table.entries if slot not in traversal.following]
        traversal = table.traversal = Traversal(traversal.slots + added)

    start = traversal.start if key is None else traversal.following.get(slot_of(key))
    if start is None:
        lua.silent("next with a key that is not in the table")
        raise LuaError("invalid key to 'next'")
    for position in range(start, len(traversal.slots)):
        slot = traversal.slots[position]
        if slot in table.entries:
            if key is None:
                traversal.start = position
            return key_of(slot), table.entries[slot]
    return None
