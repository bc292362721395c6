"""Lua's values as Python objects: None, bool, int, float, bytes, and three classes.

On a version without an integer subtype an `int` is merely another spelling of a whole float.
"""

import math
from collections.abc import Callable
from typing import TYPE_CHECKING, TypeAlias, TypeGuard

from oracles.python.errors import Message, Unsupported
from oracles.python.table import Table

if TYPE_CHECKING:
    from oracles.python.runtime import Runtime

LONGEST_STRING = 64 * 2**20


class Function:
    __slots__ = ("call",)

    def __init__(self, call: Callable[["Runtime", list["Value"]], list["Value"]]) -> None:
        self.call = call


class Userdata:
    __slots__ = ("metatable",)

    def __init__(self, metatable: Table | None) -> None:
        self.metatable = metatable


Number: TypeAlias = int | float
Value: TypeAlias = bool | int | float | bytes | Table | Function | Userdata | None

_TYPE_NAMES = {
    type(None): "nil",
    bool: "boolean",
    int: "number",
    float: "number",
    bytes: "string",
    Message: "string",
    Function: "function",
    Userdata: "userdata",
}


def type_name(value: Value) -> str:
    return _TYPE_NAMES.get(type(value), "table")


def is_number(value: Value) -> TypeGuard[Number]:
    return type(value) is int or type(value) is float


def is_true(value: Value) -> bool:
    return value is not None and value is not False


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
    """The concatenation of `parts`, which is a `Message` if any of them is."""
    check_size(sum(map(len, parts)) + len(separator) * (len(parts) - 1))
    text = separator.join(parts)
    return Message(text) if Message in map(type, parts) else text
