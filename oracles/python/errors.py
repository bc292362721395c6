"""The ways in which Lua code stops early."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from oracles.python.values import Value


class Message(bytes):
    """A Lua string whose wording is this implementation's own, so that any other would do."""

    __slots__ = ()


class LuaError(Exception):
    """An error that `pcall` can catch. A `str` is our own wording; anything else is the Lua value thrown."""

    def __init__(self, value: "Value | str", *, positioned: bool = False) -> None:
        self.value: Value = Message(value.encode()) if isinstance(value, str) else value
        self.positioned = positioned

    @property
    def caught(self) -> "Value":
        """The value as Lua code sees it: how a position is written is up to the implementation."""
        if self.positioned and isinstance(self.value, bytes):
            return Message(b"chunk:1: " + self.value)
        return self.value


class LuaSyntaxError(LuaError):
    """The source is not Lua of this version."""


class Unsupported(Exception):
    """Names something that real Lua has and this implementation leaves out. `pcall` cannot catch it."""
