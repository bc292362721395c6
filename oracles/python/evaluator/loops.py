"""The values that `for` loops step through."""

import math
from collections.abc import Iterable, Iterator

from oracles.python.library.iteration import NEXT, next_entry
from oracles.python.numerals import largest_integer, to_number
from oracles.python.runtime import Runtime
from oracles.python.values import LuaError, Number, Table, Unsupported, Value, is_true


def count(lua: Runtime, start: Value, limit: Value, step: Value) -> Iterable[Number]:
    begin, end, stride = bounds = [to_number(value, lua.traits) for value in (start, limit, step)]
    if begin is None or end is None or stride is None:
        role = ("initial value", "limit", "step")[bounds.index(None)]
        raise LuaError(f"'for' {role} must be a number")
    if stride == 0 and lua.traits.rejects_zero_step:
        raise LuaError("'for' step is zero")
    if stride == 0:
        raise Unsupported("loops with a step of zero, on which versions disagree")
    if type(start) is not int or type(step) is not int or math.isnan(end):
        return _count_floats(float(begin), float(end), float(stride))
    largest = largest_integer(lua.traits)
    if step > 0:
        return range(start, math.floor(max(min(end, largest), start - 1)) + 1, step)
    return range(start, math.ceil(min(max(end, -largest - 1), start + 1)) - 1, step)


def _count_floats(current: float, limit: float, step: float) -> Iterator[float]:
    while current <= limit if step > 0 else current >= limit:
        yield current
        current += step


def iterate(lua: Runtime, values: list[Value]) -> Iterator[list[Value]]:
    iterator, state, control, closing = [*values, None, None, None, None][:4]
    if lua.traits.has_attributes and is_true(closing):
        raise Unsupported("to-be-closed variables")
    if lua.traits.iter_metamethod and (handler := lua.handler(iterator, b"__iter")) is not None:
        iterator, state, control = [*lua.call(handler, [iterator]), None, None, None][:3]
    elif isinstance(iterator, Table) and lua.traits.iterates_tables:
        if not lua.traits.iter_metamethod:
            iterator, state = NEXT, iterator
        elif lua.handler(iterator, b"__call") is None:
            yield from _list_first(lua, iterator)
            return
    while (results := lua.call(iterator, [state, control])) and (control := results[0]) is not None:
        yield results


def _list_first(lua: Runtime, table: Table) -> Iterator[list[Value]]:
    """The keys from 1 up to the first nil in order, then the others in any."""
    index = 1
    while (value := table.get(index)) is not None:
        yield [index, value]
        index += 1
    key: Value = None
    while entry := next_entry(lua, table, key):
        key = entry[0]
        if not (type(key) is int and 1 <= key < index):
            yield [*entry]
