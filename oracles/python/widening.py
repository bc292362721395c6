"""Runs a loop whose number of turns is unknown.

After each turn, whatever it changed becomes unknown. Once a turn changes nothing that was still known, no
further turn can, so the state stands for that after any number of turns.
"""

from collections.abc import Iterator
from typing import Any

from oracles.python.heap import reachable
from oracles.python.runtime import Runtime
from oracles.python.unknowns import Certainty, Unknown
from oracles.python.values import Table, Thread, Vague, Value, is_number, vague_text
from oracles.python.with_unknowns import forget_accesses


def unknown_turns(lua: Runtime, frame: list[Any]) -> Iterator[None]:
    while lua.choices.branch():
        holders, logged, switches = reachable(frame), len(lua.accesses), lua.switches
        lua.spend(len(holders))
        variables = [(each, each[0]) for each in holders if type(each) is list and len(each) == 1]
        tables = [(t, dict(t.entries), t.metatable, t.openness) for t in holders if isinstance(t, Table)]
        yield
        has_changed = False
        for variable, old in variables:
            if not _is_same(old, variable[0]):
                has_changed |= not _covers(old, variable[0])
                variable[0] = _covering(lua, old, variable[0])
        for table, entries, metatable, openness in tables:
            has_changed |= _widen(lua, table, entries) or (table.openness or ())[1:2] != (openness or ())[1:2]
            lua.choices.is_partial |= table.metatable is not metatable
        forget_accesses(lua, logged)
        # What other coroutines hold is not followed.
        lua.choices.is_partial |= lua.switches != switches and any(type(each) is Thread for each in holders)
        if not has_changed:
            return


def _widen(lua: Runtime, table: Table, before: dict[Any, Value]) -> bool:
    """Whether something changed that was known."""
    added = [slot for slot in table.entries if slot not in before and not table.is_settled_late(slot)]
    has_changed = False
    for slot, old in before.items():
        if not _is_same(old, new := table.entries.get(slot)):
            has_changed |= not _covers(old, new)
            table.store(slot, _covering(lua, old, new))
    if added:
        table.open(lua.choices, is_numeric=all(map(is_number, added)))
        for slot in added:
            table.store(slot, Unknown(lua.choices))
    return has_changed


def _is_same(old: Value, new: Value) -> bool:
    return old is new or (type(old) is type(new) and type(old) in (int, float, bytes) and old == new)


def _kind(value: Value) -> object:
    if isinstance(value, Unknown):
        return Certainty.NOTHING if value.certainty is Certainty.PRESENT else value.certainty
    if isinstance(value, bytes):
        return bytes
    return (
        Certainty.NUMBER
        if is_number(value)
        else Certainty.BOOLEAN
        if type(value) is bool
        else Certainty.NOTHING
    )


def _covers(old: Value, new: Value) -> bool:
    is_open = isinstance(old, Unknown) or (type(old) is Vague and old.template == vague_text().template)
    return is_open and _kind(old) in (Certainty.NOTHING, _kind(new))


def _covering(lua: Runtime, old: Value, new: Value) -> Value:
    kind = _kind(old) if _kind(old) == _kind(new) else Certainty.NOTHING
    return Unknown(lua.choices, kind) if isinstance(kind, Certainty) else vague_text()
