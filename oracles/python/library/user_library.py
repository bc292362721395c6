"""Plugs a user's Python functions into the table library. docs/python-libraries.md has the protocol."""

import difflib
from collections.abc import Callable, Iterator, Mapping
from contextlib import closing
from typing import Any

from oracles.python.library import tables
from oracles.python.library.arguments import Arguments, LibraryFunction
from oracles.python.library.lists import List
from oracles.python.library.user_library_errors import (
    LibraryBug,
    NotALuaValue,
    describe_exception,
    is_lua_error,
)
from oracles.python.runtime import Runtime
from oracles.python.values import (
    Function,
    LuaError,
    Table,
    Thread,
    Unsupported,
    Userdata,
    Value,
    first,
    is_true,
    key_of,
    slot_of,
    type_name,
)

_MOST_COPIED = 1_000_000  # entries in one case; each call copies its tables, which would look like a hang
_LEAST_LIKENESS = 0.75  # two swapped letters pass, and an unrelated helper does not


def member(library: object, name: str) -> Any:
    return library.get(name) if isinstance(library, Mapping) else getattr(library, name, None)


def foreign_functions(library: object) -> dict[str, LibraryFunction]:
    functions = {name: member(library, name) for name in tables.FUNCTIONS}
    table_type = member(library, "Table")
    return {name: _adapted(name, own, table_type) for name, own in functions.items() if callable(own)}


def misspellings(library: object) -> dict[str, str]:
    """Each of its functions whose name is close to one that it lacks, with that name."""
    lacking = [name for name in tables.FUNCTIONS if member(library, name) is None]
    names = library if isinstance(library, Mapping) else dir(library)
    own = [n for n in names if isinstance(n, str) and n[:1] != "_" and n not in tables.FUNCTIONS]
    return {
        name: close[0]
        for name in own
        if (close := difflib.get_close_matches(name.lower(), lacking, n=1, cutoff=_LEAST_LIKENESS))
        and callable(member(library, name))
    }


def _adapted(
    name: str, function: Callable[..., Any], table_type: Callable[[], Any] | None
) -> LibraryFunction:
    def call(lua: Runtime, args: Arguments) -> list[Value]:
        bridge = _Bridge(lua, table_type)
        try:
            with closing(bridge):
                returned = function(*map(bridge.outward, args.values))
                if returned is None and name != "remove":
                    return []
                return list(map(bridge.inward, returned if isinstance(returned, tuple) else (returned,)))
        except (LuaError, Unsupported):
            raise
        except Exception as error:
            message = describe_exception(error, function)
            if is_lua_error(error, bridge.samples()):
                # After a prefix, since a position at the start of a message is dropped.
                raise LuaError(f"Python: {message}") from None
            raise LibraryBug(message) from None

    return call


class View:
    """A Lua table or userdata, reached as the library of this version reaches it."""

    def __init__(self, bridge: "_Bridge", value: Table | Userdata | Thread) -> None:
        self._bridge = bridge
        self._list = List(bridge.lua, value)
        self.type = type_name(value)

    def __getitem__(self, key: Any) -> Any:
        lua_key: Any = self._bridge.inward(key)
        return self._bridge.outward(self._list[lua_key])

    def __setitem__(self, key: Any, value: Any) -> None:
        lua_key: Any = self._bridge.inward(key)
        self._list[lua_key] = self._bridge.inward(value)

    def __len__(self) -> int:
        return max(self._list.length(), 0)

    def __bool__(self) -> bool:
        return True

    def __lt__(self, other: Any) -> bool:
        return is_true(self._bridge.lua.less(self._list.value, self._bridge.inward(other)))

    def __gt__(self, other: Any) -> bool:
        return is_true(self._bridge.lua.less(self._bridge.inward(other), self._list.value))

    def __iter__(self) -> Iterator[Any]:
        # Python would otherwise index from 0 for ever.
        raise TypeError("a Lua table is not iterable; index it, or use items()")

    def items(self) -> list[tuple[Any, Any]]:
        table, outward = self._list.value, self._bridge.outward
        entries = table.items() if isinstance(table, Table) else ()
        return [(outward(key), outward(value)) for key, value in entries]


class _Bridge:
    """Carries values between Lua and Python for one call, each object keeping its identity."""

    def __init__(self, lua: Runtime, table_type: Callable[[], Any] | None) -> None:
        """With the user's own `table_type`, a table is handed over as a copy, and otherwise as a view."""
        self.lua = lua
        self._table_type = table_type
        self._copied: list[tuple[Table, dict[Any, Value]]] = []
        self._theirs: dict[Value, Any] = {}
        self._ours: dict[int, tuple[Any, Value]] = {}

    def outward(self, value: Value) -> Any:
        if isinstance(value, bytes):
            return bytes(value)
        if not isinstance(value, Table | Userdata | Function | Thread):
            return value
        return self._theirs[value] if value in self._theirs else self._wrap(value)

    def inward(self, value: Any) -> Value:
        if value is None or isinstance(value, bool | int | float | bytes):
            return value
        if isinstance(value, str):
            return value.encode()
        return self._ours[id(value)][1] if id(value) in self._ours else self._adopt(value)

    def samples(self) -> Iterator[object]:
        """A value of each type that the library may be given."""
        yield from (None, False, 0, 0.0, b"", lambda: None, self._wrap(Table()))

    def close(self) -> None:
        """Takes back the changes to copies. Views change the tables themselves."""
        for table, before in self._copied:
            entries = [(self.inward(key), self.inward(value)) for key, value in self._theirs[table].items()]
            for slot in before.keys() - {slot_of(key) for key, _ in entries}:
                table.set(key_of(slot), None)
            for key, value in entries:
                if before.get(slot_of(key)) is not value:
                    table.set(key, value)

    def _pair(self, ours: Value, theirs: Any) -> Any:
        self._theirs[ours], self._ours[id(theirs)] = theirs, (theirs, ours)
        return theirs

    def _wrap(self, value: Table | Userdata | Function | Thread) -> Any:
        if isinstance(value, Function):
            return self._pair(
                value, lambda *values: self.outward(first(value.call(self.lua, [*map(self.inward, values)])))
            )
        if self._table_type is None:
            return self._pair(value, View(self, value))
        if not isinstance(value, Table) or value.metatable is not None:
            raise Unsupported("metatables and userdata for a library with its own table type")
        self.lua.copied += len(value.entries)
        if self.lua.copied > _MOST_COPIED:
            raise Unsupported("many calls on a large table for a library with its own table type")
        copy = self._pair(value, self._table_type())
        self._copied.append((value, dict(value.entries)))
        for key, item in value.items():
            copy[self.outward(key)] = self.outward(item)
        return copy

    def _adopt(self, theirs: Any) -> Table:
        if not isinstance(theirs, list) and not hasattr(theirs, "items"):
            raise NotALuaValue(f"{type(theirs).__name__} is not a Lua value")
        table = Table()
        self._pair(table, theirs)
        for key, value in enumerate(theirs, 1) if isinstance(theirs, list) else theirs.items():
            table.set(self.inward(key), self.inward(value))
        return table
