"""`next`, `pairs` and `ipairs`. A traversal may take any order, which holds until the table gains a key."""

from oracles.python.choices import Freedom
from oracles.python.library.arguments import LARGEST_INT, Arguments, builtin
from oracles.python.library.lists import List
from oracles.python.numerals import wrap
from oracles.python.runtime import Runtime
from oracles.python.unknowns import Certainty, Rest, Unknown
from oracles.python.values import LuaError, Table, Traversal, Userdata, Value, is_unknown, key_of, slot_of
from oracles.python.with_unknowns import has_known_keys

_NEW_KEY = "a traversal that goes on after a new key was assigned"


def next_entry(lua: Runtime, table: Table, key: Value) -> tuple[Value, Value] | None:
    """The entry after `key`, or the first if `key` is nil."""
    if lua.choices.undefined and (is_unknown(key) or not has_known_keys(lua, table, only_numbers=False)):
        return _unknown_entry(lua)
    traversal = table.traversal
    if traversal is None or (traversal.outdated and key is None):
        order = lua.choices.order(Freedom.TRAVERSAL, table.slots(), lua.guide.traversal(table))
        traversal = table.traversal = Traversal(order)
    elif traversal.outdated and lua.choices.flag(Freedom.TRAVERSAL, _NEW_KEY):
        lua.choices.leave_undefined(_NEW_KEY)
        if lua.choices.flag(Freedom.TRAVERSAL, "an error from next"):
            raise LuaError("invalid key to 'next'")
        return _unknown_entry(lua)
    elif traversal.outdated:
        added = [slot for slot in table.entries if slot not in traversal.following]
        traversal = table.traversal = Traversal(traversal.slots + added)

    start = (
        traversal.start if key is None else traversal.following.get(key if type(key) is int else slot_of(key))
    )
    if start is None:
        lua.silent("next with a key that is not in the table")
        raise LuaError("invalid key to 'next'")
    slots, entries = traversal.slots, table.entries
    for position in range(start, len(slots)):
        if (value := entries.get(slot := slots[position])) is not None:
            if key is None:
                traversal.start = position
            return slot if type(slot) is int else key_of(slot), value
    return None


def _unknown_entry(lua: Runtime) -> tuple[Value, Value]:
    """Its key may be nil too, so the traversal may stop, or visit any keys, also a second time."""
    return Unknown(lua.choices), Unknown(lua.choices)


def next_(lua: Runtime, args: Arguments) -> list[Value]:
    values = args.values
    table = values[0] if values and isinstance(values[0], Table) else args.table(1)
    entry = next_entry(lua, table, values[1] if len(values) > 1 else None)
    if entry and isinstance(entry[0], Unknown):
        return [*entry, Rest(lua.choices)]
    return [*entry] if entry else [None]


def pairs(lua: Runtime, args: Arguments) -> list[Value]:
    results = _delegate(lua, args[1], "__pairs", lua.traits.pairs_metamethod) or [NEXT, _subject(lua, args)]
    return [*results, None, None, None][: lua.traits.pairs_results]


def ipairs(lua: Runtime, args: Arguments) -> list[Value]:
    results = _delegate(lua, args[1], "__ipairs", lua.traits.ipairs_metamethod)
    return [*results, None, None][:3] if results else [_NEXT_ITEM, _subject(lua, args), 0]


def _next_item(lua: Runtime, args: Arguments) -> list[Value]:
    subject, last = args[1], args[2]
    if type(last) is int and type(subject) is Table and last + 1 in subject.entries and last < LARGEST_INT:
        index = last + 1
        value: Value = subject.entries[index]
    elif is_unknown(last):
        return [*_unknown_entry(lua)]
    else:
        index = wrap(args.integer(2) + 1, lua.traits.integer_bits or 64)
        value = List(lua, _subject(lua, args))[index]
    if isinstance(value, Unknown) and value.certainty is Certainty.NOTHING:
        return [*_unknown_entry(lua)]
    if value is not None:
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


NEXT = builtin("next", next_, is_passing=True)
_NEXT_ITEM = builtin("ipairs", _next_item, is_passing=True)
STEPS = frozenset([NEXT, _NEXT_ITEM])
FUNCTIONS = {"next": NEXT, "pairs": builtin("pairs", pairs), "ipairs": builtin("ipairs", ipairs)}
