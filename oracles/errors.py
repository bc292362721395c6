"""The one error that reaches users."""


class InputError(Exception):
    """Something the user gave cannot be used: what is wrong, how to cure it, and where it stands."""

    def __init__(self, problem: str, cure: str, where: str = "") -> None:
        super().__init__(problem, cure, where)
        self.problem = problem
        self.cure = cure
        self.where = where

    def __str__(self) -> str:
        place = f"{self.where}: " if self.where else ""
        return f"{place}{self.problem}\n  {self.cure}"
