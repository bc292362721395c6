"""What changes between two Lua versions: a line for each change, then its example."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from conformance.diagnosis.words import counted, in_margin, wrapped
from conformance.model.version_changes import Risk, VersionChange
from conformance.reporting.colours import Style, Styler

_STYLES = {
    Risk.LIKELY: Style.RED,
    Risk.POSSIBLE: Style.YELLOW,
    Risk.SELDOM: Style.DIM,
    Risk.NONE: Style.GREEN,
}
_INDENT = "    "


def change_paragraphs(changes: Sequence[VersionChange], styled: Styler, width: int) -> Iterator[str]:
    if not changes:
        return
    old, new = changes[0].old.version, changes[0].new.version
    yield styled(f"From {old.label} to {new.label}: {counted(len(changes), 'change')}", Style.BOLD)
    numbered = list(enumerate(changes, 1))
    for risk, alike in groupby(numbered, key=lambda pair: pair[1].risk):
        lines = [wrapped(change.summary, width, f"{number:>2}  ", _INDENT) for number, change in alike]
        yield "\n".join([styled(risk.value, _STYLES[risk]), *lines])
    for number, change in numbered:
        behaviour = change.behaviour
        yield "\n".join(
            [
                styled(wrapped(behaviour.case.title, width, f"{number:>2}  ", _INDENT), Style.BOLD),
                *(styled(_INDENT + line, Style.CYAN) for line in behaviour.lua.split("\n")),
                *in_margin([(f"{_INDENT}--> {label}:", answer) for label, answer in change.answers], gap=1),
                *([wrapped(change.advice, width, _INDENT, _INDENT)] if change.advice else []),
            ]
        )
