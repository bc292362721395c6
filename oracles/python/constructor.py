"""Builds the table that a constructor describes, once its fields have been evaluated."""

from oracles.by_key import by_key
from oracles.observation import quote
from oracles.python.choices import Freedom
from oracles.python.numerals import format_number
from oracles.python.runtime import Runtime
from oracles.python.values import Table, Value, identity, is_number, is_unknown, key_of, slot_of, type_name


def construct(lua: Runtime, items: list[Value], fields: list[tuple[Value, Value]]) -> Table:
    """`items` take the keys from 1 up. Where the assignments have no order, any value for a key may win."""
    table = Table(items)
    if lua.choices.undefined and any(is_unknown(key) for key, _ in fields):
        for key, value in sorted(fields, key=lambda each: is_unknown(each[0])):
            lua.store(table, key, value)
        return table
    for key, value in fields:
        if table.get(key) is not None or value is None or (is_number(key) and 0 < key <= len(items)):
            return _with_repeats(lua, items, fields)
        table.set(key, value)
    return table


def _with_repeats(lua: Runtime, items: list[Value], fields: list[tuple[Value, Value]]) -> Table:
    table = Table(items)
    candidates = by_key([(slot_of(key), value) for key, value in reversed(fields)])
    for slot, values in reversed(candidates.items()):
        if lua.traits.orders_keyed_fields:
            del values[1:]
        if type(slot) is int and 1 <= slot <= len(items):
            values = [items[slot - 1], *([] if lua.traits.orders_all_fields else values)]
        key = key_of(slot)
        table.set(key, values[0] if len(values) == 1 else _chosen_value(lua, key, values))
    return table


def override_item(items: list[Value], key: Value, value: Value) -> None:
    """Where all fields are stored in order, a keyed one replaces a positional one before it."""
    if type(slot := slot_of(key)) is int and 1 <= slot <= len(items):
        items[slot - 1] = value


def _chosen_value(lua: Runtime, key: Value, values: list[Value]) -> Value:
    distinct = {identity(value, bool(lua.traits.integer_bits)): value for value in values}
    options: dict[str, Value] = {}
    for value in distinct.values():
        label = f"[{_describe(lua, key)}] = {_describe(lua, value)}"
        options[f"{label} ({len(options) + 1})" if label in options else label] = value
    return options[lua.choices.pick(Freedom.REPEATED_KEY, list(options))]


def _describe(lua: Runtime, value: Value) -> str:
    if isinstance(value, bytes):
        return quote(value)
    if is_number(value):
        return format_number(value, lua.traits).decode()
    return str(value).lower() if isinstance(value, bool) else type_name(value)
