"""Terminal colours and width."""

from enum import StrEnum
from typing import NamedTuple

from conformance.model.results import Verdict

NARROWEST = 40  # columns; fewer leave no room for a value beside its label
USUAL_WIDTH = 100  # columns, where there is no terminal to ask


class Style(StrEnum):
    BOLD = "1"
    DIM = "2"
    RED = "1;31"
    GREEN = "1;32"
    YELLOW = "1;33"
    CYAN = "36"


class Styler(NamedTuple):
    colour: bool

    def __call__(self, text: str, style: Style | None) -> str:
        return f"\x1b[{style}m{text}\x1b[0m" if self.colour and style and text else text


PLAIN = Styler(colour=False)


def style_of(verdict: Verdict) -> Style:
    if verdict.breaks_gate:
        return Style.RED
    return {Verdict.PASS: Style.GREEN, Verdict.ALLOWED: Style.YELLOW}.get(verdict, Style.DIM)
