"""Prints a program's statements for a reader: a block that is too long for its line is indented."""

from collections.abc import Iterator, Sequence

from conformance.shrinking.failure import Failure
from conformance.shrinking.syntax import Syntax, after_given, statement_texts
from oracles.probe import Probe

_WIDTH = 72  # columns, so that an indented program fits a terminal


def laid_out(failure: Failure) -> Probe:
    probe, statements = failure.result.case.probe, failure.program.children
    steps = after_given("\n".join(lines(statements[len(probe.given) : -1])), bool(probe.given))
    return probe._replace(steps=steps) if statements else probe


def lines(statements: Sequence[Syntax], indent: str = "", width: int = _WIDTH) -> Iterator[str]:
    for statement, text in zip(statements, statement_texts(statements), strict=True):
        is_short = len(indent + text) <= width
        yield indent + (text if is_short else _opened(statement, indent, width) + text[len(statement.text) :])


def _opened(node: Syntax, indent: str, width: int) -> str:
    """The text of `node`, with its blocks on lines of their own."""
    if node.kind == "block":
        return "\n".join(["", *lines(node.children, f"{indent}  ", width), indent])
    pieces, rest = [], node.text
    for child in node.children:
        before, _, rest = rest.partition(child.text) if child.text else ("", "", rest)
        opened = _opened(child, indent, width)
        pieces += [before.rstrip() if opened[:1] == "\n" else before, opened]
        rest = rest.lstrip() if child.kind == "block" else rest
    return "".join(pieces) + rest
