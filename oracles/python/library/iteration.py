"""`next`, `pairs` and `ipairs`. A traversal may take any order, which holds until the table gains a key."""

from oracles.python.choices import Freedom
from oracles.python.library.arguments import Arguments, builtin
from oracles.python.library.lists import List
from oracles.python.numerals import wrap
from oracles.python.runtime import Runtime
from oracles.python.values import LuaError, Table, Traversal, Userdata, Value, key_of, slot_of

_NEW_KEY = "a traversal that goes on after a new key was assigned"


def next_entry(lua: Runtime, table: Table, key: Value) -> tuple[Value, Value] | None:
    """The entry after `key`, or the first if `key` is nil."""
    traversal = table.traversal
    if traversal is None or (traversal.outdated and key is None):
        order = lua.choices.order(Freedom.TRAVERSAL, table.slots(), lua.guide.traversal(table))
        traversal = table.traversal = Traversal(order)
    elif traversal.outdated and lua.choices.flag(Freedom.TRAVERSAL, _NEW_KEY):
        return _undefined_entry(lua, table, traversal)
    elif traversal.outdated:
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


def _undefined_entry(lua: Runtime, table: Table, traversal: Traversal) -> tuple[Value, Value] | None:
    """It may raise, stop, or visit any keys, also a second time."""
    if traversal.remaining is None:
        slots = table.slots()
        traversal.remaining = [[], slots, slots[::-1], slots[:1], slots * 2][lua.choices.sample(_NEW_KEY)]
        if lua.choices.flag(Freedom.TRAVERSAL, "an error from next"):
            raise LuaError("invalid key to 'next'")
    while traversal.remaining:
        if (slot := traversal.remaining.pop()) in table.entries:
            return key_of(slot), table.entries[slot]
    return None


def next_(lua: Runtime, args: Arguments) -> list[Value]:
    return [*(next_entry(lua, args.table(1), args[2]) or [None])]


def pairs(lua: Runtime, args: Arguments) -> list[Value]:
    results = _delegate(lua, args[1], "__pairs", lua.traits.pairs_metamethod) or [NEXT, _subject(lua, args)]
    return [*results, None, None, None][: lua.traits.pairs_results]


def ipairs(lua: Runtime, args: Arguments) -> list[Value]:
    results = _delegate(lua, args[1], "__ipairs", lua.traits.ipairs_metamethod)
    return [*results, None, None][:3] if results else [_NEXT_ITEM, _subject(lua, args), 0]


def _next_item(lua: Runtime, args: Arguments) -> list[Value]:
    index = wrap(args.integer(2) + 1, lua.traits.integer_bits or 64)
    if (value := List(lua, _subject(lua, args))[index]) is not None:
        return [index, value]
    return [None] if lua.traits.ipairs_ends_with_nil else []


def _delegate(lua: Runtime, value: Value, event: str, honoured: bool) -> list[Value] | None:
    """At least one result of the metamethod, or None if there is none to call."""
    handler = lua.handler(value, event.encode())
    if handler is None or not (honoured or lua.built_with(event)):
        return None
    return lua.call(handler, [value]) or [None]


def _subject(lua: Runtime, args: Arguments) -> Value:
    if lua.traits.pairs_checks_table:
        return args.table(1)
    if not isinstance(args.value(1), Table):
        lua.silent(f"{args.name} on a value that is not a table")
        if args.name == "pairs" or not isinstance(args[1], Userdata):
            lua.may_refuse(f"a non-table in {args.name}")
    return args[1]


NEXT = builtin("next", next_)
_NEXT_ITEM = builtin("ipairs", _next_item)
FUNCTIONS = {"next": NEXT, "pairs": builtin("pairs", pairs), "ipairs": builtin("ipairs", ipairs)}
