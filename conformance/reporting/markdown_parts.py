"""The pieces of GitHub-flavoured Markdown that every page is made of."""

import re
from collections.abc import Iterable, Sequence

from conformance.diagnosis.words import elide, visible, visible_lines

LONGEST_TEXT = 500  # characters of a host's own words in one cell
_MARKUP = re.compile(r"[\\`*_\[\]<>|&~$#@!]|:(?=\S)|(?<=www)\.|^[-+=]|(?<=\d)[.)](?= |$)")


def escaped(text: str) -> str:
    """`text` on one line of bounded length, with nothing in it that reads as markup or as a link."""
    return _MARKUP.sub(r"\\\g<0>", elide(visible(text).strip(), LONGEST_TEXT))


def code(text: str) -> str:
    ticks = _backticks(text, 1)
    padding = " " if "`" in text else ""
    return f"{ticks}{padding}{visible(text)}{padding}{ticks}"


def fenced(text: str, language: str) -> str:
    fence = _backticks(text, 3)
    return f"{fence}{language}\n{visible_lines(text)}\n{fence}"


def folded(summary: str, blocks: Iterable[str]) -> str:
    """`summary` is HTML."""
    return "\n\n".join([f"<details>\n<summary>{summary}</summary>", *blocks, "</details>"])


def table(head: Sequence[str], rows: Iterable[Sequence[str]], figures: int = 0) -> str:
    """The cells are Markdown already. The last `figures` columns are aligned to the right."""
    rule = ["---"] * (len(head) - figures) + ["---:"] * figures
    # A bare pipe would end a cell even inside a code span.
    lines = ([re.sub(r"(?<!\\)\|", r"\\|", cell) for cell in line] for line in (head, rule, *rows))
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def _backticks(text: str, fewest: int) -> str:
    return "`" * max([fewest, *(len(run) + 1 for run in re.findall("`+", text))])
