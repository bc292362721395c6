"""The functions that differ where a list has a stored size, as in Lua 5.0. `List.length` reads the size.

They stay apart from those of `tables.py`, since they share no rule with them on positions or on the size.
"""

from oracles.python.library.arguments import Arguments, no_results, table_members
from oracles.python.library.lists import List, copy, size_field
from oracles.python.runtime import Runtime
from oracles.python.values import Table, Value


def insert(lua: Runtime, args: Arguments) -> list[Value]:
    items = List(lua, table := args.table(1))
    size = items.length() + 1
    position, value = (size, args[2]) if len(args) == 2 else (args.integer(2), args[3])
    if not 1 <= position <= size:
        lua.silent("insert at a position outside the list")
    size = max(size, position)
    _store_size(lua, table, size)
    copy(items, position, size - 1, items, position + 1)
    items[position] = value
    return no_results(args)


def remove(lua: Runtime, args: Arguments) -> list[Value]:
    items = List(lua, table := args.table(1))
    size = items.length()
    position = args.integer(2, size)
    if not 1 <= position <= size:
        lua.silent("remove at a position outside the list")
    if size == 0:
        return no_results(args)
    _store_size(lua, table, size - 1)
    removed = items[position]
    copy(items, position + 1, size, items, position)
    items[size] = None
    return [removed]


def setn(lua: Runtime, args: Arguments) -> list[Value]:
    _store_size(lua, args.table(1), args.integer(2))
    return no_results(args)


def unpack(lua: Runtime, args: Arguments) -> list[Value]:
    items = List(lua, args.table(1))
    size = items.length()
    lua.reserve_stack(size, len(args), "table too big to unpack")
    return [items[index] for index in range(1, size + 1)]


def _store_size(lua: Runtime, table: Table, size: int) -> None:
    if size_field(lua, table) is None:
        lua.hidden_sizes[table] = size
    else:
        table.set(b"n", size)


FUNCTIONS = table_members(globals())
