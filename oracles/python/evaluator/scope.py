"""Gives each variable of a function its slot in the function's frame, and finds the label of a `goto`."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias

# The runtime, the extra arguments, then a one-element list for each variable, which closures share.
Frame: TypeAlias = list[Any]
RUNTIME = 0
VARARGS = 1

ALL_GLOBALS, SOME_GLOBAL = b"*", b"(declared)"  # the names under which `global` leaves its traces


class Variable(NamedTuple):
    slot: int | None  # None for a global
    constant: bool


class Jump:
    """Stands for one label, or for the end of a loop."""

    __slots__ = ()


class Label(NamedTuple):
    jump: Jump
    declared_before: int  # statements of its block that declare something; 0 for one at the end of it


@dataclass
class Block:
    variables: dict[bytes, Variable] = field(default_factory=dict)
    slots: list[int] = field(default_factory=list)
    labels: dict[bytes, Label] = field(default_factory=dict)
    passed_labels: set[bytes] = field(default_factory=set)
    declared: int = 0  # statements so far that declare something


class Scope:
    """The variables of one function, at the point that the compiler has reached."""

    def __init__(self, outer: "Scope | None" = None) -> None:
        self.outer = outer
        self.size = VARARGS + 1
        self.captures: list[tuple[int, int]] = []  # (slot in the outer frame, slot in this one)
        self.has_varargs = False
        self.vararg_table: int | None = None
        self.loops = 0
        self.blocks = [Block()]

    @contextmanager
    def block(self, *, loop: bool = False) -> Iterator[Block]:
        self.blocks.append(Block())
        self.loops += loop
        yield self.blocks[-1]
        self.loops -= loop
        self.blocks.pop()

    def declare(self, name: bytes, *, constant: bool = False) -> int:
        return self._add(self.blocks[-1], name, constant)

    def declare_global(self, name: bytes, *, constant: bool = False) -> None:
        self.blocks[-1].variables |= dict.fromkeys((name, SOME_GLOBAL), Variable(None, constant))

    def find(self, name: bytes) -> Variable | None:
        for block in reversed(self.blocks):
            if name in block.variables:
                return block.variables[name]
        outer = self.outer.find(name) if self.outer else None
        if outer is None or outer.slot is None:
            return outer
        self.captures.append((outer.slot, self._add(self.blocks[0], name, outer.constant)))
        return self.blocks[0].variables[name]

    def find_label(self, name: bytes) -> Jump | None:
        """None if there is none, or if the jump would enter the scope of a variable."""
        block = next((each for each in reversed(self.blocks) if name in each.labels), None)
        return (
            block.labels[name].jump
            if block and block.labels[name].declared_before <= block.declared
            else None
        )

    def _add(self, block: Block, name: bytes, constant: bool) -> int:
        block.variables[name] = Variable(self.size, constant)
        block.slots.append(self.size)
        self.size += 1
        return self.size - 1
