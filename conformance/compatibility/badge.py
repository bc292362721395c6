"""An SVG badge, with a line for each target."""

import unicodedata
from collections.abc import Sequence

from conformance.compatibility.scores import scoreboard
from conformance.compatibility.templates import template
from conformance.explain.words import elide
from conformance.results import Report

_LONGEST_NAME = 40
_PADDING = 16


def render(report: Report, names: Sequence[str] | None = None) -> str:
    board = scoreboard(report, names)
    heading = elide(f"tables like {board.baseline}", _LONGEST_NAME) if board.is_diff else "Lua tables"
    lines = [(elide(c.name, _LONGEST_NAME), c.overall) for c in board.columns if not c.is_baseline]
    left = max(_width(name) for name in [heading, *(name for name, _ in lines)])
    right = _width("99.9%")
    return template("badge.svg").render(heading=heading, lines=lines, left=left, right=right)


def _width(text: str) -> int:
    """In pixels, on the generous side, since the font is the reader's."""
    wide = sum(unicodedata.east_asian_width(letter) in "WF" or letter in "MWmw%@" for letter in text)
    return 7 * len(text) + 4 * wide + _PADDING
