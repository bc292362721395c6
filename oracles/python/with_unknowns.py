"""What the operations of the runtime do when an operand is an unknown value."""

from typing import Protocol

from oracles.python.choices import Choices
from oracles.python.numerals import to_number
from oracles.python.traits import Traits
from oracles.python.unknowns import Certainty, Unknown
from oracles.python.values import Function, LuaError, Table, Vague, Value, is_number, type_name

_MOST_SETTLED = 3  # unknown entries of a table; with more, its length and keys are unknown
_PASSING_COST = 2000  # fuel, so that metamethods that lead to one another soon use it up


class Operations(Protocol):
    """What this module needs of the runtime."""

    traits: Traits
    choices: Choices
    accesses: list[tuple[str, Value, Value]]
    proxies: set[Value]

    def spend(self, steps: int, /) -> None: ...
    def access_handler(self, container: Value, event: bytes, /) -> Value: ...
    def call_handler(self, handler: Value, arguments: list[Value], /) -> list[Value]: ...
    def index(self, container: Value, key: Value, /) -> Value: ...
    def assign(self, container: Value, key: Value, value: Value, /) -> None: ...


def index(lua: Operations, container: Value, key: Value) -> Value:
    if isinstance(container, Unknown):
        use_as("table", container)
    elif (handler := lua.access_handler(container, b"__index")) is not None:
        _pass_on(lua, container, handler, key)
    return Unknown(lua.choices)


def assign(lua: Operations, container: Value, key: Value, value: Value) -> None:
    if isinstance(container, Unknown):
        use_as("table", container)
        lua.choices.is_partial = True  # it may be any table of the program
        return
    handler = lua.access_handler(container, b"__newindex")
    if isinstance(container, Table):
        store(lua, container, key, value, may_add=handler is None)
    if handler is not None:
        _pass_on(lua, container, handler, key, value)


def _pass_on(lua: Operations, container: Value, handler: Value, *access: Value) -> None:
    """An access with an unknown key may reach the handler. What a function then counts is not known."""
    lua.spend(_PASSING_COST)
    if type(handler) is Function:
        lua.choices.is_partial |= container not in lua.proxies
        lua.call_handler(handler, [container, *access])
    elif access[1:]:
        lua.assign(handler, *access)
    else:
        lua.index(handler, *access)


def use_as(role: str, value: Unknown) -> None:
    if value.certainty in (Certainty.BOOLEAN, Certainty.NUMBER) or value.is_unfit(role):
        raise LuaError(f"attempt to use an unknown value as a {role}")


def as_numbers(lua: Operations, *operands: Value) -> Unknown:
    """The result of arithmetic with an unknown operand."""
    for each in operands:
        if isinstance(each, Unknown):
            is_unfit = each.certainty is not Certainty.NUMBER and each.is_unfit("number")
        else:
            is_unfit = (
                lua.choices.may_fail("a string")
                if type(each) is Vague
                else to_number(each, lua.traits) is None
            )
        if is_unfit:
            raise LuaError("attempt to use a value as a number")
    return Unknown(lua.choices, Certainty.NUMBER)


def order(lua: Operations, left: Value, right: Value) -> Value:
    pair = left, right
    numbers = (is_number(e) or (isinstance(e, Unknown) and e.certainty is Certainty.NUMBER) for e in pair)
    is_safe = all(numbers) or all(isinstance(each, bytes) for each in pair)
    if not is_safe and lua.choices.may_fail("values that have no order"):
        raise LuaError("attempt to compare an unknown value")
    return Unknown(lua.choices, Certainty.BOOLEAN)


def has_known_keys(lua: Operations, table: Table, only_numbers: bool) -> bool:
    """It asks of a few unknown entries whether they are nil."""
    if not lua.choices.undefined:
        return True
    entries = (each for each in table.entries.items() if is_number(each[0]) or not only_numbers)
    doubtful = [(s, v) for s, v in entries if isinstance(v, Unknown) and v.certainty is Certainty.NOTHING]
    if table.openness or len(doubtful) > _MOST_SETTLED:
        return False
    for slot, value in doubtful:
        if value.is_nil():
            table.store(slot, None)
    return True


def forget_accesses(lua: Operations, start: int) -> None:
    """The proxies that were reached from there on may have been reached in any way."""
    proxies = dict.fromkeys(proxy for _, proxy, _ in lua.accesses[start:])
    lua.accesses[start:] = [("get", each, Unknown(lua.choices)) for each in proxies]


def equal(lua: Operations, left: Value, right: Value) -> Value:
    return _may_equal(left, right) and _may_equal(right, left) and Unknown(lua.choices, Certainty.BOOLEAN)


def store(lua: Operations, table: Table, key: Value, value: Value, may_add: bool = True) -> None:
    """An unknown key makes each slot unknown that it could be."""
    if isinstance(key, Unknown) and key.is_nil():
        raise LuaError("table index is nil")
    table.check_writable()
    is_numeric = isinstance(key, Unknown) and key.certainty is Certainty.NUMBER
    for slot in list(table.entries):
        if is_number(slot) if is_numeric else isinstance(key, Unknown) or isinstance(slot, bytes):
            table.store(slot, Unknown(lua.choices))
    if may_add and value is not None:
        table.open(lua.choices, is_numeric)


def _may_equal(value: Value, other: Value) -> bool:
    """By what is known of the type of `value`."""
    if isinstance(other, Unknown):
        return True
    if not isinstance(value, Unknown):
        return isinstance(value, bytes) == isinstance(other, bytes)
    is_typed = value.certainty in (Certainty.BOOLEAN, Certainty.NUMBER)
    return (
        value.certainty.value == type_name(other)
        if is_typed
        else other is not None or value.certainty is Certainty.NOTHING
    )
