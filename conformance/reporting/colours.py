"""Terminal colours and width."""

from enum import StrEnum
from typing import NamedTuple

from conformance.diagnosis.words import wrapped
from conformance.model.results import Verdict

NARROWEST = 40  # columns; fewer leave no room for a value beside its label


class Style(StrEnum):
    BOLD = "1"
    DIM = "2"
    RED = "1;31"
    GREEN = "1;32"
    YELLOW = "1;33"
    CYAN = "36"


class Screen(NamedTuple):
    colour: bool = False
    width: int = 100  # columns, where there is no terminal to ask

    def styled(self, text: str, style: Style | None) -> str:
        return f"\x1b[{style}m{text}\x1b[0m" if self.colour and style and text else text

    def wrap(self, text: str) -> str:
        return wrapped(text, self.width)


PLAIN = Screen()


def style_of(verdict: Verdict) -> Style:
    if verdict.breaks_gate:
        return Style.RED
    return {Verdict.PASS: Style.GREEN, Verdict.ALLOWED: Style.YELLOW}.get(verdict, Style.DIM)
