"""The table functions that Luau adds, or defines in its own way."""

from oracles.python.library import tables
from oracles.python.library.arguments import Arguments, table_members
from oracles.python.runtime import Runtime
from oracles.python.values import Table, Value, is_true


def clone(lua: Runtime, args: Arguments) -> list[Value]:
    table, copy = _unprotected(lua, args), Table()
    for key, value in table.items():
        copy.set(key, value)
    copy.metatable, copy.openness = table.metatable, table.openness and table.openness._replace(cleared=set())
    return [copy]


def create(lua: Runtime, args: Arguments) -> list[Value]:
    size = args.integer(1)
    if size < 0:
        raise args.error(1, "size out of range")
    if args[2] is None:
        return tables.create(lua, Arguments(lua, args.name, [size]))
    lua.spend(size)
    return [Table([args[2]] * size)]


def find(lua: Runtime, args: Arguments) -> list[Value]:
    table, wanted, start = args.table(1), args.value(2), args.integer(3, 1)
    if start < 1:
        raise args.error(3, "index out of range")
    index = start
    while (value := table.get(index)) is not None and not is_true(lua.equal(wanted, value)):
        index += 1
    return [None if value is None else index]


def freeze(lua: Runtime, args: Arguments) -> list[Value]:
    table = _unprotected(lua, args)
    if table.is_frozen:
        raise args.error(1, "table is already frozen")
    table.is_frozen = True
    return [table]


def isfrozen(lua: Runtime, args: Arguments) -> list[Value]:
    return [args.table(1).is_frozen]


def _unprotected(lua: Runtime, args: Arguments) -> Table:
    table = args.table(1)
    if lua.handler(table, b"__metatable") is not None:
        raise args.error(1, "table has a protected metatable")
    return table


FUNCTIONS = table_members(globals())
