"""Values that come from an undefined call. Each stands for all that the call could have given."""

from enum import Enum
from typing import Any, NamedTuple

from oracles.python.choices import Choices


class Certainty(Enum):
    """What is known of an unknown value. An unknown string is a `Vague` one."""

    NOTHING = "any value"
    PRESENT = "not nil"
    BOOLEAN = "boolean"
    NUMBER = "number"


class Unknown:
    __slots__ = ("_answers", "certainty", "choices")

    def __init__(self, choices: Choices, certainty: Certainty = Certainty.NOTHING) -> None:
        self.choices = choices
        self.certainty = certainty
        self._answers: dict[str, bool] = {}  # so that a run asks each thing once

    def is_true(self) -> bool:
        if self.certainty is Certainty.NUMBER:
            return True
        if "true" not in self._answers:
            self._answers["true"] = self.choices.branch()
        return self._answers["true"]

    def is_nil(self) -> bool:
        return self.certainty is Certainty.NOTHING and not self._answers.get("true") and self.is_unfit("key")

    def is_unfit(self, role: str) -> bool:
        """Whether it cannot serve in a role, such as that of a number, so that the operation raises."""
        if role not in self._answers:
            self._answers[role] = self.choices.may_fail(f"a value that is no {role}")
        return self._answers[role]


class Rest(Unknown):
    """Ends a list of values whose length is unknown too."""

    __slots__ = ()


_SPELT_OUT = 8  # results, so that code which takes the first few need not know of `Rest`


def unknown_results(choices: Choices) -> list[Any]:
    return [*(Unknown(choices) for _ in range(_SPELT_OUT)), Rest(choices)]


def has_unknown_count(values: list[Any]) -> bool:
    return bool(values) and type(values[-1]) is Rest


class Openness(NamedTuple):
    """Of a table that may have keys beyond its entries."""

    choices: Choices
    is_numeric: bool  # only numbers may have been added
    cleared: set[Any]  # keys that have been set to nil since

    def covers(self, key: Any) -> bool:
        return (
            key is not None and (type(key) in (int, float) or not self.is_numeric) and key not in self.cleared
        )
