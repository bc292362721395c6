"""The table library."""

from oracles.python.choices import Dependent, Freedom
from oracles.python.library.arguments import LARGEST_INT, Arguments, no_results, table_members
from oracles.python.library.iteration import next_entry
from oracles.python.library.lists import LENGTH, READ, WRITE, List, copy
from oracles.python.library.sorting import sort
from oracles.python.numerals import largest_integer, wrap
from oracles.python.runtime import Runtime
from oracles.python.unknowns import Certainty, Unknown, has_unknown_count
from oracles.python.values import LuaError, Table, Userdata, Value, first, is_number, join, type_name
from oracles.python.with_unknowns import has_known_keys

_SURE_HINT = 2**24  # slots; they fit the usual cap on memory


def concat(lua: Runtime, args: Arguments) -> list[Value]:
    items = List.checked(args, 1, READ, LENGTH)
    separator = lua.text(args[2]) or args.string(2, b"")
    start, end = _range(args, items, 3)
    texts = {}
    for index, value in items.read(start, end):
        if (text := lua.text(value)) is None:
            lua.silent("concat of a value that is neither a string nor a number")
            raise LuaError(f"invalid value ({type_name(value)}) at index {index} in table for 'concat'")
        texts[index] = text
    return [join([texts[index] for index in range(start, end + 1)], separator)]


def create(lua: Runtime, args: Arguments) -> list[Value]:
    hints = args.integer(1), args.integer(2, 0)
    for position, hint in enumerate(hints, 1):
        if not 0 <= hint <= LARGEST_INT:
            raise args.error(position, "out of range")
    if max(hints) > _SURE_HINT:
        lua.choices.may_leave_undefined(Freedom.BUILD, "a size hint that memory may not cover")
    return [Table()]


def insert(lua: Runtime, args: Arguments) -> list[Value]:
    items = List.checked(args, 1, READ, WRITE, LENGTH)
    length = _shiftable_length(items, args.name)
    position = end = wrap(length + 1, 32 if lua.traits.casts_indices else lua.traits.integer_bits or 64)
    if end < length:
        lua.choices.may_leave_undefined(Freedom.BUILD, "an insert into a list of the greatest length")
    if len(args) == 3:
        position = args.integer(2)
        if not 1 <= position <= length + 1:
            lua.silent("insert at a position outside the list")
            if lua.traits.checks_insert_position:
                raise args.error(2, "position out of bounds")
        if position >= 1 or lua.traits.shifts_below_one:
            copy(items, position, min(length, end), items, position + 1)
    elif len(args) != 2:
        lua.silent("insert with a wrong number of arguments")
        raise LuaError("wrong number of arguments to 'insert'")
    items[position] = args[len(args)]
    return no_results(args)


def move(lua: Runtime, args: Arguments) -> list[Value]:
    start, end, destination = args.integer(2), args.integer(3), args.integer(4)
    source = List.checked(args, 1, READ)
    target = List.checked(args, 1 if args[5] is None else 5, WRITE)
    count = end - start + 1
    if count < 0 and not lua.traits.defines_empty_move:
        lua.silent("a move whose end is more than one below its start")
    if count > 0 and lua.traits.checks_move_range:
        bits = lua.traits.position_bits
        largest = (1 << bits - 1) - 1 if bits else largest_integer(lua.traits)
        if count > largest:
            raise args.error(3, "too many elements to move")
        if destination + count - 1 > largest:
            raise args.error(4, "destination wrap around")
    copy(source, start, end, target, destination)
    return [target.value]


def pack(lua: Runtime, args: Arguments) -> list[Value]:
    packed = Table(args.values)
    packed.set(b"n", Unknown(lua.choices, Certainty.NUMBER) if has_unknown_count(args.values) else len(args))
    return [packed]


def remove(lua: Runtime, args: Arguments) -> list[Value]:
    items = List.checked(args, 1, READ, WRITE, LENGTH)
    length = _shiftable_length(items, args.name)
    position = args.integer(2, length)
    if not lua.traits.checks_remove_position:
        if not 1 <= position <= length:
            lua.silent("remove at a position outside the list")
            return no_results(args)
    elif position != length and not 1 <= position <= length + 1:
        lua.silent("remove at a position outside the list")
        raise args.error(2, "position out of bounds")
    removed = items[position]
    copy(items, position + 1, length, items, position)
    items[max(position, length)] = None
    return [removed]


def unpack(lua: Runtime, args: Arguments) -> list[Value]:
    is_odd = lua.traits.may_skip_unpack_check and not isinstance(args[1], Table)
    if lua.traits.checks_unpack_list and not (
        is_odd and lua.choices.flag(Freedom.BUILD, "an unpack that takes any value")
    ):
        items = List.checked(args, 1, READ, LENGTH)
    else:
        items = List(lua, args[1])
        if not isinstance(items.value, Table):
            lua.silent("unpack on a value that is not a table")
            if not isinstance(items.value, Userdata):
                lua.may_refuse("a non-table in unpack")
    start, end = _range(args, items, 2)
    if end < start - 1:
        lua.silent("unpack with an end more than one below its start")
    lua.reserve_stack(end - start + 1, len(args), "too many results to unpack")
    values = dict(items.read(start, end))
    return [values[index] for index in range(start, end + 1)]


def new(lua: Runtime, args: Arguments) -> list[Value]:
    if min(args.integer(1), args.integer(2)) < 0:
        lua.choices.may_leave_undefined(Freedom.BUILD, "a negative size hint")
    return [Table()]


def clear(lua: Runtime, args: Arguments) -> list[Value]:
    table = args.table(1)
    table.check_writable()
    for key, _ in list(table.items()):
        table.set(key, None)
    table.openness = None
    return []


def maxn(lua: Runtime, args: Arguments) -> list[Value]:
    if not has_known_keys(lua, args.table(1), only_numbers=True):
        raise Dependent(args.name)
    return [max([0, *(key for key in args.table(1).entries if is_number(key))])]


def _mark_if_undocumented(lua: Runtime, name: str) -> None:
    if not lua.traits.documents_foreach:
        lua.silent(f"{name}, which is deprecated")


def getn(lua: Runtime, args: Arguments) -> list[Value]:
    _mark_if_undocumented(lua, "getn")
    return [List(lua, args.table(1)).length(args.name)]


def setn(lua: Runtime, args: Arguments) -> list[Value]:
    lua.silent("setn, which is deprecated")
    args.table(1)
    raise LuaError("'setn' is obsolete")


def foreach(lua: Runtime, args: Arguments) -> list[Value]:
    _mark_if_undocumented(lua, "foreach")
    table, visit = args.table(1), args.function(2)
    entry = next_entry(lua, table, None)
    while entry is not None:
        if isinstance(entry[0], Unknown):
            raise Dependent(args.name)
        if (result := first(visit.call(lua, [*entry]))) is not None:
            return [result]
        entry = next_entry(lua, table, entry[0])
    return []


def foreachi(lua: Runtime, args: Arguments) -> list[Value]:
    _mark_if_undocumented(lua, "foreachi")
    table, visit = args.table(1), args.function(2)
    for index in range(1, List(lua, table).length(args.name) + 1):
        if (result := first(visit.call(lua, [index, table.get(index)]))) is not None:
            return [result]
    return []


def _range(args: Arguments, items: List, position: int) -> tuple[int, int]:
    """The optional start and end at `position` and after it, which default to the whole list."""
    lua, start = args.lua, args.integer(position, 1)
    if args[position + 1] is None or (lua.traits.zero_end_is_default and args.integer(position + 1) == 0):
        return start, items.length()
    # Real Lua may or may not call __len for a default that it does not use, and so may any algorithm.
    if lua.handler(items.value, LENGTH) is not None:
        is_like_real_lua = not lua.choices.toggle(Freedom.ACCESS_ORDER)
        if is_like_real_lua == (args.name in lua.traits.always_measures):
            items.length()
    return start, args.integer(position + 1)


def _shiftable_length(items: List, caller: str) -> int:
    """For a negative __len, real Lua's bounds check overflows, in ways that vary by release."""
    lua, length = items.lua, items.length(caller)
    if length < 0:
        lua.choices.may_leave_undefined(Freedom.BUILD, "a negative length")
    return length


FUNCTIONS = table_members(globals()) | {"sort": sort}
