"""Clears weak tables and calls finalizers. Python frees the memory.

A collector may keep any garbage, and may run at any time, so both are choices.
"""

from collections.abc import Iterable
from itertools import chain
from typing import Any, Protocol

from oracles.python.choices import Choices, Freedom
from oracles.python.heap import HOLDERS, referents
from oracles.python.traits import Traits
from oracles.python.values import Function, LuaError, Table, Unsupported, Userdata, Value

_MOST_ASKED = 4  # objects in one run; the fate of the others goes by its style
_KEEPS_NONE = 1  # a style; the first keeps all, and each later one takes every second, third or fourth object


class Collected(Protocol):
    """What the collector needs of the runtime that holds it."""

    traits: Traits
    choices: Choices
    tracks_roots: bool

    @property
    def roots(self) -> list[Any]: ...
    def spend(self) -> None: ...
    def handler(self, value: Value, event: bytes, /) -> Value: ...
    def call_across(self, boundary: str, function: Value, arguments: list[Value], /) -> list[Value]: ...


class Collector:
    def __init__(self, lua: Collected) -> None:
        self._lua = lua
        self._finalizable: list[Table | Userdata] = []
        self._weak: dict[Table, None] = {}
        self._kept: dict[object, bool] = {}  # garbage that has been met, and whether it stays
        self._is_running = False
        self.is_eager = False  # it runs before each statement

    def notice(self, holder: Table | Userdata) -> None:
        """For an object that has just got its metatable."""
        lua = self._lua
        is_finalized = lua.traits.finalizes_tables or type(holder) is Userdata
        is_finalized = is_finalized and lua.handler(holder, b"__gc") is not None
        if not (is_finalized or lua.handler(holder, b"__mode") is not None):
            return
        if not lua.tracks_roots:
            raise Unsupported("a computed name for __mode or __gc")
        if is_finalized and holder not in self._finalizable:
            self._finalizable.append(holder)
        self._weak |= {holder: None} if isinstance(holder, Table) else {}
        self.is_eager = lua.choices.flag(Freedom.COLLECTOR, "a collector that runs unasked")

    def collect_unasked(self) -> None:
        """Only if some object may go, since this runs often."""
        weak = (part for table in self._weak for entry in table.entries.items() for part in entry)
        if any(
            isinstance(each, HOLDERS) and not self._kept.get(each) for each in chain(weak, self._finalizable)
        ):
            self.collect()

    def collect(self) -> None:
        if not self._lua.tracks_roots or self._is_running:
            return
        marks = _Marks(self._lua)
        marks.add(self._lua.roots)
        weak = (part for table in marks.weak for entry in table.entries.items() for part in entry)
        for each in [*weak, *self._finalizable]:
            if marks.is_garbage(each) and self._keeps(each):
                marks.add([each])
        marks.clear(b"v")
        due = [each for each in self._finalizable if marks.is_garbage(each)]
        self._finalizable = [each for each in self._finalizable if not marks.is_garbage(each)]
        marks.add(due)
        marks.clear(b"v")
        marks.clear(b"k")
        self._is_running = True
        try:
            for each in reversed(due):
                self._finalize(each)
        finally:
            self._is_running = False

    def _keeps(self, garbage: Value) -> bool:
        choices, count = self._lua.choices, len(self._kept)
        if not choices.flag(Freedom.COLLECTOR, "a collector that keeps garbage"):
            return False
        if garbage not in self._kept and count < _MOST_ASKED:
            self._kept[garbage] = choices.pick(Freedom.COLLECTOR, ("kept", "collected")) == "kept"
        elif garbage not in self._kept:
            style = choices.style(Freedom.COLLECTOR)
            self._kept[garbage] = style < _KEEPS_NONE or count % style > 0
        elif self._kept[garbage] and not self.is_eager:
            self._kept[garbage] = not choices.toggle(Freedom.COLLECTOR)  # a later cycle may yet take it
        return self._kept[garbage]

    def _finalize(self, holder: Table | Userdata) -> None:
        lua, handler = self._lua, self._lua.handler(holder, b"__gc")
        try:
            if type(handler) is Function or (handler is not None and lua.traits.warns_of_finalizers):
                lua.call_across("__gc", handler, [holder])
        except LuaError:
            if not lua.traits.warns_of_finalizers:
                raise LuaError("error in __gc metamethod") from None


class _Marks:
    """The objects that are reachable."""

    def __init__(self, lua: Collected) -> None:
        self._lua = lua
        self._marked: set[int] = set()
        self.weak: dict[Table, bytes] = {}  # with their modes
        self._under_key: dict[int, list[Value]] = {}  # the values that live as long as a weak key does

    def is_garbage(self, value: Any) -> bool:
        is_builtin = type(value) is Function and value.held is None
        return isinstance(value, HOLDERS) and id(value) not in self._marked and not is_builtin

    def add(self, roots: Iterable[Any]) -> None:
        waiting = list(roots)
        while waiting:
            if self.is_garbage(holder := waiting.pop()):
                self._marked.add(id(holder))
                self._lua.spend()
                waiting += [*self._strong_parts(holder), *self._under_key.pop(id(holder), ())]

    def _strong_parts(self, holder: Any) -> Iterable[Any]:
        lua = self._lua
        mode = lua.handler(holder, b"__mode") if isinstance(holder, Table) else None
        if not (isinstance(mode, bytes) and (b"k" in mode or b"v" in mode)):
            return referents(holder)
        self.weak[holder] = mode
        if b"k" not in mode:
            return holder.metatable, *holder.entries
        if b"v" in mode:
            return [holder.metatable]
        has_ephemerons = lua.traits.has_ephemerons or lua.choices.flag(Freedom.COLLECTOR, "ephemerons")
        strong: list[Value] = [holder.metatable]
        for key, value in holder.entries.items():
            is_waiting = has_ephemerons and self.is_garbage(key)
            (self._under_key.setdefault(id(key), []) if is_waiting else strong).append(value)
        return strong

    def clear(self, part: bytes) -> None:
        """The entries whose key, or whose value, is weak and is garbage."""
        for table in (table for table, mode in self.weak.items() if part in mode):
            for slot, value in list(table.entries.items()):
                if self.is_garbage(slot if part == b"k" else value):
                    table.store(slot, None)
