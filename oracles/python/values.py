"""Lua's values as Python objects (None, bool, int, float, bytes and some classes), and its errors.

On a version without an integer subtype, an `int` is a whole float.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum
from itertools import count
from typing import Any, TypeAlias, TypeGuard

from oracles.observation import FREE_END, FREE_START
from oracles.python.choices import Choices
from oracles.python.unknowns import Certainty, Openness, Unknown


class Message(bytes):
    """A Lua string whose wording is this implementation's own, so that any other would do."""

    __slots__ = ()


class Positioned(Message):
    """A string that a program raised, after a position in this implementation's own wording."""

    __slots__ = ()
    PREFIX = b"chunk:1: "


class Joined(Message):
    """A string of which only some parts are in this implementation's own wording."""

    template: bytes  # the string, with each of those parts between FREE_START and FREE_END


class Vague(Joined):
    """A string whose free parts are unknown, so that nothing may be computed from their wording."""


class LuaError(Exception):
    """An error that `pcall` can catch. A `str` is our own wording; anything else is the Lua value thrown."""

    is_catchable = True

    def __init__(self, value: "Value | str", *, positioned: bool = False) -> None:
        self.value: Value = Message(value.encode()) if isinstance(value, str) else value
        self.positioned = positioned

    @property
    def caught(self) -> "Value":
        """The value as Lua code sees it: how a position is written is up to the implementation."""
        if self.positioned and type(self.value) is bytes:
            return Positioned(Positioned.PREFIX + self.value)
        return self.value


class LuaSyntaxError(LuaError):
    """The source is not Lua of this version."""


class Closing(LuaError):
    """Unwinds a coroutine that is being closed."""

    is_catchable = False

    def __init__(self) -> None:
        super().__init__(None)


class Unsupported(Exception):
    """Names something that real Lua has and this implementation leaves out. `pcall` cannot catch it."""


class Traversal:
    """The keys in the order of their visits. Cleared keys stay, so that a traversal can resume from them."""

    __slots__ = ("following", "outdated", "slots", "start")

    def __init__(self, slots: list[Any]) -> None:
        self.slots = slots
        self.following = dict(zip(slots, count(1), strict=False))
        self.start = 0  # every key before this position has been cleared
        self.outdated = False


class _BooleanKey(Enum):
    """Python's True and False would collide with the keys 1 and 0."""

    FALSE = False
    TRUE = True


def slot_of(key: "Value") -> Any:
    """The dictionary key under which the Lua key `key` is stored."""
    if type(key) is bool:
        return _BooleanKey(key)
    if type(key) is float and key.is_integer() and -(2**63) <= key < 2**63:
        return int(key)
    return key


def key_of(slot: Any) -> "Value":
    key: Value = slot.value if type(slot) is _BooleanKey else slot
    return key


def check_key(key: "Value") -> None:
    if key is None:
        raise LuaError("table index is nil")
    if key != key:
        raise LuaError("table index is NaN")


class Table:
    """No entry holds nil. A write changes at most two borders, so keeping them all costs O(1)."""

    __slots__ = ("borders", "entries", "is_frozen", "metatable", "openness", "traversal")

    def __init__(self, items: Sequence["Value"] = ()) -> None:
        self.entries: dict[Any, Value] = dict(enumerate(items, 1)) if items else {}
        self.borders = {len(self.entries)}
        self.is_frozen = False
        self.metatable: Table | None = None
        self.traversal: Traversal | None = None
        self.openness: Openness | None = None
        if items and None in items:
            for hole in [index for index, value in self.entries.items() if value is None]:
                self._clear(hole)

    def get(self, key: "Value") -> "Value":
        # Python hashes a whole float as the equal integer.
        slot = _BooleanKey(key) if type(key) is bool else key
        value = self.entries.get(slot)
        if value is None and self.openness and self.openness.covers(slot):
            self.store(slot_of(key), value := Unknown(self.openness.choices))
        return value

    def set(self, key: "Value", value: "Value") -> None:
        if self.is_frozen:
            self.check_writable()
        if type(key) is int or type(key) is bytes:
            self.store(key, value)
        else:
            check_key(key)
            self.store(slot_of(key), value)

    def store(self, slot: Any, value: "Value") -> None:
        if value is None:
            if slot in self.entries:
                self._clear(slot)
            if self.openness:
                self.openness.cleared.add(slot)
            return
        entries = self.entries
        if slot not in entries:
            if self.traversal is not None:
                self.traversal.outdated = True
            if type(slot) is int and slot > 0:
                self.borders.discard(slot - 1)
                if slot + 1 not in entries:
                    self.borders.add(slot)
        entries[slot] = value

    def open(self, choices: Choices, is_numeric: bool) -> None:
        """From now on it may have any further keys, or any further numbers as keys."""
        self.openness = Openness(
            choices, is_numeric and (not self.openness or self.openness.is_numeric), set()
        )

    def is_settled_late(self, slot: Any) -> bool:
        """Whether the entry may have come about by being read."""
        return bool(self.openness and self.openness.covers(slot))

    def check_writable(self) -> None:
        if self.is_frozen:
            raise LuaError("attempt to modify a readonly table")

    def items(self) -> Iterator[tuple["Value", "Value"]]:
        return ((key_of(slot), self.entries[slot]) for slot in self.slots())

    def slots(self) -> list[Any]:
        """Integer keys in ascending order, then the others from oldest to newest."""
        integers = sorted([slot for slot in self.entries if type(slot) is int])
        if len(integers) == len(self.entries):
            return integers
        return integers + [slot for slot in self.entries if type(slot) is not int]

    def _clear(self, slot: Any) -> None:
        del self.entries[slot]
        if type(slot) is int and slot > 0:
            self.borders.discard(slot)
            if slot == 1 or slot - 1 in self.entries:
                self.borders.add(slot - 1)


LONGEST_STRING = 64 * 2**20  # a probe must not exhaust our memory


@dataclass(slots=True, eq=False)
class Function:
    call: Callable[[Any, list["Value"]], list["Value"]]  # takes the runtime and the arguments
    held: list[Any] | None = None  # the variables and values that it keeps alive; None for one of the library


@dataclass(slots=True, eq=False)
class Userdata:
    metatable: Table | None


@dataclass(slots=True, eq=False)
class Thread:
    body: Function | None = None  # None for the main one
    status: str = "suspended"
    runner: Any = None  # its greenlet, once it has started
    calls: list[str] = field(default_factory=list)  # those under way that may keep it from yielding
    stack: list[Any] = field(default_factory=list)  # for the collector: its frames and the values in use
    unclosed: list["Value"] = field(default_factory=list)  # the variables to close that an error has left
    failure: LuaError | None = None


Number: TypeAlias = int | float
Value: TypeAlias = bool | int | float | bytes | Table | Function | Userdata | Thread | Unknown | None

CONSTANTS: dict[str, Value] = {"nil": None, "true": True, "false": False}
_TYPE_NAMES = {
    type(None): "nil",
    bool: "boolean",
    bytes: "string",
    Table: "table",
    int: "number",
    float: "number",
    Function: "function",
    Userdata: "userdata",
    Thread: "thread",
}


def type_name(value: Value) -> str:
    return _TYPE_NAMES.get(type(value)) or ("string" if isinstance(value, bytes) else "table")


def is_number(value: Value) -> TypeGuard[Number]:
    return type(value) is int or type(value) is float


def is_true(value: Value) -> bool:
    return value.is_true() if isinstance(value, Unknown) else value is not None and value is not False


def negated(value: Value) -> Value:
    if isinstance(value, Unknown) and value.certainty is not Certainty.NUMBER:
        return Unknown(value.choices, Certainty.BOOLEAN)
    return value is None or value is False


def is_unknown(value: Value) -> bool:
    return isinstance(value, (Unknown, Vague))


def vague_text() -> Vague:
    text = Vague(b"?")
    text.template = FREE_START + text + FREE_END
    return text


def first(values: list[Value]) -> Value:
    return values[0] if values else None


def raw_equal(left: Value, right: Value) -> bool:
    return left == right and (type(left) is bool) == (type(right) is bool)


def identity(value: Value, has_integers: bool) -> object:
    """Equal just when no Lua code can tell two values apart: 1 and 1.0 differ, as do 0.0 and -0.0."""
    if is_number(value):
        return (has_integers and type(value) is int, math.copysign(1, value), value)
    return value


def check_size(size: int) -> None:
    if size > LONGEST_STRING:
        raise Unsupported("strings over 64 MB")


def join(parts: list[bytes], separator: bytes = b"") -> bytes:
    """The concatenation of `parts`, in which each `Message` stays free."""
    check_size(sum(map(len, parts)) + len(separator) * (len(parts) - 1))
    text = separator.join(parts)
    if {type(separator), *map(type, parts)} == {bytes}:
        return text
    joined = Vague(text) if Vague in map(type, (separator, *parts)) else Joined(text)
    joined.template = _template(separator).join(map(_template, parts))
    return joined if FREE_START in joined.template else text


def _template(part: bytes) -> bytes:
    if isinstance(part, Joined):
        return part.template
    if isinstance(part, Positioned):
        return FREE_START + Positioned.PREFIX + FREE_END + part.removeprefix(Positioned.PREFIX)
    return FREE_START + part + FREE_END if isinstance(part, Message) else part
