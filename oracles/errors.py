"""The one error that reaches users."""

from collections.abc import Sequence


class InputError(Exception):
    """Something the user gave cannot be used: what is wrong, how to cure it, and where it stands."""

    def __init__(self, problem: str, cure: str, where: str = "", excerpt: Sequence[str] = ()) -> None:
        """`excerpt` has lines that a program printed, which show the problem."""
        super().__init__(problem, cure, where)
        self.problem = problem
        self.cure = cure
        self.where = where
        self.excerpt = excerpt

    def __str__(self) -> str:
        place = f"{self.where}: " if self.where else ""
        quoted = "".join(f"\n  | {line}" for line in self.excerpt)
        return f"{place}{self.problem}{quoted}\n  {self.cure}"
