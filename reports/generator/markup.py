"""The pieces of Markdown that the pages share."""

import re
from collections.abc import Iterable, Sequence

from conformance.render.markdown import _text as escaped
from conformance.render.safe import visible, visible_lines

__all__ = ["code", "escaped", "fenced", "folded", "link_to", "page", "table"]


def page(title: str, *blocks: str) -> str:
    notice = "<!-- Written by `make reports`. Change the generator or the cases, not this file. -->"
    return "\n\n".join(filter(None, [notice, f"# {title}", *blocks])) + "\n"


def code(text: str) -> str:
    ticks = _backticks(text, 1)
    padding = " " if "`" in text else ""
    return f"{ticks}{padding}{visible(text)}{padding}{ticks}"


def fenced(text: str, language: str) -> str:
    fence = _backticks(text, 3)
    return f"{fence}{language}\n{visible_lines(text)}\n{fence}"


def folded(summary: str, blocks: Iterable[str]) -> str:
    return "\n\n".join([f"<details>\n<summary>{summary}</summary>", *blocks, "</details>"])


def table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """The cells are Markdown already. A bare pipe would end one even inside a code span."""
    lines = (head, ["---"] * len(head), *rows)
    cells = ([re.sub(r"(?<!\\)\|", r"\\|", cell) for cell in line] for line in lines)
    return "\n".join(f"| {' | '.join(line)} |" for line in cells)


def link_to(heading: str, text: str = "") -> str:
    """A link within the page, to the anchor that code hosts give `heading`."""
    anchor = re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
    return f"[{text or heading}](#{anchor})"


def _backticks(text: str, fewest: int) -> str:
    return "`" * max([fewest, *(len(run) + 1 for run in re.findall("`+", text))])
