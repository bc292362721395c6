"""Prints a program's statements for a reader: a block that is too long for its line is indented."""

from collections.abc import Iterator, Sequence

from conformance.shrinking.syntax import Syntax, after_given, statement_texts

_WIDTH = 72  # columns, so that an indented program fits a terminal


def laid_out(program: Syntax, start: int) -> str:
    """The statements from `start` on, without the closing `return`."""
    return after_given("\n".join(lines(program.children[start:-1])), start > 0)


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
