"""Terminal colours."""

from enum import StrEnum
from typing import NamedTuple

from conformance.results import Verdict


class Ink(StrEnum):
    BOLD = "1"
    DIM = "2"
    RED = "1;31"
    GREEN = "1;32"
    YELLOW = "1;33"
    CYAN = "36"


class Painter(NamedTuple):
    colour: bool

    def __call__(self, text: str, ink: Ink | None) -> str:
        return f"\x1b[{ink}m{text}\x1b[0m" if self.colour and ink and text else text


def ink_of(verdict: Verdict) -> Ink:
    if verdict.breaks_gate:
        return Ink.RED
    return {Verdict.PASS: Ink.GREEN, Verdict.ALLOWED: Ink.YELLOW}.get(verdict, Ink.DIM)
