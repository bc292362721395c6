"""Gives each variable of a function its slot in the function's frame."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple, TypeAlias

# The runtime, the extra arguments, then a one-element list for each variable, which closures share.
Frame: TypeAlias = list[Any]
RUNTIME = 0
VARARGS = 1


class Variable(NamedTuple):
    slot: int
    constant: bool


class Scope:
    """The variables of one function, at the point that the compiler has reached."""

    def __init__(self, outer: "Scope | None" = None) -> None:
        self.outer = outer
        self.size = VARARGS + 1
        self.captures: list[tuple[int, int]] = []  # (slot in the outer frame, slot in this one)
        self.has_varargs = False
        self.vararg_table: int | None = None
        self.loops = 0
        self._blocks: list[dict[bytes, Variable]] = [{}]

    @contextmanager
    def block(self, *, loop: bool = False) -> Iterator[None]:
        self._blocks.append({})
        self.loops += loop
        yield
        self.loops -= loop
        self._blocks.pop()

    def declare(self, name: bytes, *, constant: bool = False) -> int:
        return self._add(self._blocks[-1], name, constant).slot

    def find(self, name: bytes) -> Variable | None:
        for block in reversed(self._blocks):
            if name in block:
                return block[name]
        outer = self.outer.find(name) if self.outer else None
        if outer is None:
            return None
        captured = self._add(self._blocks[0], name, outer.constant)
        self.captures.append((outer.slot, captured.slot))
        return captured

    def _add(self, block: dict[bytes, Variable], name: bytes, constant: bool) -> Variable:
        block[name] = Variable(self.size, constant)
        self.size += 1
        return block[name]
