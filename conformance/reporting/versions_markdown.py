"""The version table and the changes between two versions, in Markdown."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from conformance.diagnosis.words import counted, elide
from conformance.model.version_changes import (
    LEGEND,
    LONGEST_WORD,
    BehaviourRow,
    VersionChange,
    VersionTable,
    code_spans,
)
from conformance.reporting.markdown_parts import code, escaped, fenced, table
from oracles.versions import Version


def render_versions(versions: VersionTable, old: Version, new: Version) -> str:
    return "\n\n".join(
        [
            "## How the Lua versions differ",
            *version_blocks(versions, old, new, "###"),
            escaped(versions.method),
        ]
    )


def version_blocks(versions: VersionTable, old: Version, new: Version, level: str) -> Iterator[str]:
    """The changes from `old` to `new`, the table, and each row's example. `level` marks a heading."""
    yield from (f"Note: {escaped(note)}." for note in versions.notes)
    changes = versions.changes(old, new)
    yield f"{level} From {old.label} to {new.label}: {counted(len(changes), 'change')}"
    command = f"luaconform diff {old.reference} {new.reference}"
    yield f"For another pair, compare two columns below or run `{command}`."
    yield " ".join(f"**{word}**: {_marked(meaning)}" for word, meaning in LEGEND.items())
    for risk, alike in groupby(changes, key=lambda change: change.risk):
        yield f"**{risk.value}**"
        yield "\n".join(
            f"- {_link(change)}: {escaped(change.old.word)} → {escaped(change.new.word)}" for change in alike
        )
    yield f"{level} Every version"
    labels = [version.label for version in versions.versions]
    for heading, rows in versions.sections.items():
        cells = ([_link(row), *(_word(cell.word) for cell in row.cells.values())] for row in rows)
        yield table([heading, *labels], cells)
    yield f"{level} Examples"
    for row in versions.rows:
        yield f"{level}# {code(row.behaviour.case.id)}"
        yield f"{_marked(row.behaviour.case.title)}. {_marked(row.behaviour.advice)}".strip()
        yield _example(row.behaviour.lua, row.answers)


def change_blocks(changes: Sequence[VersionChange]) -> Iterator[str]:
    for risk, alike in groupby(changes, key=lambda change: change.risk):
        yield f"### {risk.value}"
        for change in alike:
            yield f"{_marked(change.summary)}. {_marked(change.advice)}".strip()
            yield _example(change.behaviour.lua, change.answers)


def _example(lua: str, answers: Sequence[tuple[str, str]]) -> str:
    longest = min(max(len(answer) for _, answer in answers), LONGEST_WORD)
    lines = [f"--> {answer:{longest}}  ({versions})" for versions, answer in answers]
    return fenced("\n".join([lua, *lines]), "lua")


def _word(word: str) -> str:
    text = escaped(elide(word, LONGEST_WORD))
    return text if word == "yes" else f"**{text}**"


def _link(row: BehaviourRow | VersionChange) -> str:
    case = row.behaviour.case
    anchor = re.sub(r"[^\w-]", "", case.id.lower())
    return f"[{_marked(case.title)}](#{anchor})"


def _marked(text: str) -> str:
    pieces = ((code(piece) if is_code else _spaced(piece)) for piece, is_code in code_spans(text))
    return "".join(pieces)


def _spaced(piece: str) -> str:
    """Like `escaped`, with the spaces at either end kept."""
    return piece.replace(piece.strip(), escaped(piece)) if piece.strip() else " "
