"""A piece of Lua to run, without a case's id or expectation."""

from typing import NamedTuple


class Probe(NamedTuple):
    given: tuple[tuple[str, str], ...]  # (name, Lua expression), in order
    steps: str  # Lua statements
    run: str  # a list of Lua expressions
    is_heavy: bool = False  # it may take real Lua a twentieth of a second, and its outcome is not free
    is_interpreted: bool = False  # a JIT compiler is off while it runs

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(name for name, _ in self.given)

    @property
    def setup(self) -> str:
        """The statements that come before `run`."""
        declarations = "".join([f"local {name} = {value}\n" for name, value in self.given])
        return f"{declarations}{self.steps}\n" if self.steps else declarations

    @property
    def chunk(self) -> str:
        """As a person would write it."""
        return f"{self.setup}return {self.run}"

    @property
    def source(self) -> str:
        """A chunk that does the set-up, then returns `run` as a function, followed by the given values."""
        names = "".join([f", {name}" for name, _ in self.given])
        return f"{self.setup}return function() return {self.run}\nend{names}"
