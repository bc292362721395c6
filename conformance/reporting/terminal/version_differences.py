"""What changes between two Lua versions: a line for each change, then its example."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from conformance.diagnosis.words import counted, in_margin, wrapped
from conformance.model.version_changes import Risk, VersionChange
from conformance.reporting.colours import Screen, Style

_STYLES = {
    Risk.LIKELY: Style.RED,
    Risk.POSSIBLE: Style.YELLOW,
    Risk.SELDOM: Style.DIM,
    Risk.NONE: Style.GREEN,
}
_INDENT = "    "


def change_paragraphs(changes: Sequence[VersionChange], screen: Screen) -> Iterator[str]:
    if not changes:
        return
    old, new = changes[0].old.version, changes[0].new.version
    yield screen.styled(f"From {old.label} to {new.label}: {counted(len(changes), 'change')}", Style.BOLD)
    numbered = list(enumerate(changes, 1))
    for risk, alike in groupby(numbered, key=lambda pair: pair[1].risk):
        lines = [wrapped(change.summary, screen.width, f"{number:>2}  ", _INDENT) for number, change in alike]
        yield "\n".join([screen.styled(risk.value, _STYLES[risk]), *lines])
    for number, change in numbered:
        title = wrapped(change.behaviour.case.title, screen.width, f"{number:>2}  ", _INDENT)
        lines = [
            screen.styled(title, Style.BOLD),
            *(screen.styled(_INDENT + line, Style.CYAN) for line in change.behaviour.lua.split("\n")),
            *in_margin([(f"{_INDENT}--> {label}:", answer) for label, answer in change.answers], gap=1),
            *wrapped(change.advice, screen.width, _INDENT, _INDENT).splitlines(),
        ]
        yield "\n".join(lines)
