"""Fills the templates in assets/: HTML files that need no network, and SVG badges."""

import base64
import hashlib
import unicodedata
from collections.abc import Sequence
from importlib.resources import files
from itertools import groupby, permutations

from jinja2 import Environment, FunctionLoader, StrictUndefined, Template

from conformance.diagnosis.words import counted, elide, visible, visible_lines
from conformance.model.results import Report
from conformance.model.version_changes import (
    LEGEND,
    LONGEST_WORD,
    Risk,
    VersionChange,
    VersionTable,
    code_spans,
    release_label,
)
from conformance.reporting.fault_words import case_count, dependence, labelled_answers
from conformance.reporting.history import since, steps
from conformance.reporting.scoreboard import CELL_LEGEND, scoreboard
from conformance.reporting.site.catalogue import catalogue
from conformance.storage.saved_results import Json
from oracles.versions import Version

_LONGEST_NAME = 40  # characters, so that a badge fits a README
_LONGEST_TICK = 11  # characters under a point of a plot: the end of a name, where its number stands
_PADDING = 16  # pixels around the text of a badge
_LETTER, _WIDE_EXTRA = 7, 4  # pixels of a letter in any usual font, and those that a wide one adds


def render(report: Report, lists_every_case: bool = True) -> str:
    """A page of many targets is small only if it lists a few cases of each fault."""
    board = scoreboard(report)
    return _page(
        "page.html",
        ["page.css", "history.css", "case.css", "data.js", "case.js", "page.js"],
        title=board.title,
        lead=board.meaning,
        notes=board.notes,
        data=catalogue(board, lists_every_case),
        lists_every_case=lists_every_case,
        board=board,
        history=steps(board.columns) if board.is_history else [],
        legend=CELL_LEGEND,
    )


def render_versions(table: VersionTable, old: Version, new: Version, method: str = "") -> str:
    changes = {
        f"{first.name} {second.name}": [
            (risk.value, list(map(_change, alike)))
            for risk, alike in groupby(table.changes(first, second), key=lambda change: change.risk)
        ]
        for first, second in permutations(table.versions, 2)
    }
    return _page(
        "versions.html",
        ["versions.css", "versions.js"],
        title="How the Lua versions differ",
        lead="The table library, constructors and the length operator.",
        notes=table.notes,
        data=changes,
        table=table,
        legend=LEGEND,
        method=method or table.method,
        old=old,
        new=new,
    )


def _change(change: VersionChange) -> Json:
    return {
        "id": visible(change.behaviour.case.id),
        "words": [_word(change.old.word), _word(change.new.word)],
        "answers": [(build, visible(answer)) for build, answer in change.answers],
        "advises": bool(change.advice),
    }


def _word(text: str) -> str:
    return elide(visible(text), LONGEST_WORD)


def _page(name: str, parts: Sequence[str], **values: object) -> str:
    style, script = (
        "".join(_asset(part) for part in (f"frame{suffix}", *parts) if part.endswith(suffix))
        for suffix in (".css", ".js")
    )
    # The browser runs our script and style alone, and fetches nothing, whatever a target has printed.
    policy = (
        f"default-src 'none'; style-src '{_digest(style)}'; script-src '{_digest(script)}'; "
        "img-src data:; base-uri 'none'; form-action 'none'"
    )
    return _template(name).render(style=style, script=script, policy=policy, **values)


def _digest(source: str) -> str:
    return f"sha256-{base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()}"


def render_badge(report: Report) -> str:
    lines = []
    for column in scoreboard(report).columns:
        score = column.overall
        skips = f", {score.skipped:,} skipped" if score.skipped else ""
        grade = "none" if score.is_partial else score.grade
        lines.append((elide(column.name, _LONGEST_NAME), score.figure + skips, grade))
    return _badge("Lua tables", lines)


def render_versions_badge(table: VersionTable, new: Version) -> str:
    lines = []
    for old in (version for version in table.versions if version != new):
        count = sum(change.risk is not Risk.NONE for change in table.changes(old, new))
        lines.append((f"from {old.label}", counted(count, "breaking change"), "none" if count else "full"))
    return _badge(f"Tables in {new.label}", lines)


def _badge(heading: str, lines: Sequence[tuple[str, str, str]]) -> str:
    """Each line has a name, a figure and a grade."""
    left = max(map(_width, [heading, *(name for name, _, _ in lines)]))
    right = max(_width(figure) for _, figure, _ in lines)
    return _template("badge.svg").render(heading=heading, lines=lines, left=left, right=right)


def _width(text: str) -> int:
    """In pixels, overestimated, since the font is unknown."""
    wide = sum(unicodedata.east_asian_width(letter) in "WF" or letter in "MWmw%@" for letter in text)
    return _LETTER * len(text) + _WIDE_EXTRA * wide + _PADDING


def _asset(name: str) -> str:
    return (files("conformance.reporting.site") / "assets" / name).read_text(encoding="utf-8")


def _template(name: str) -> Template:
    environment = Environment(
        loader=FunctionLoader(_asset),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {
        each.__name__: each for each in (visible, visible_lines, counted, code_spans, release_label)
    }
    environment.filters |= {each.__name__: each for each in (case_count, dependence, labelled_answers, since)}
    environment.filters |= {
        "grouped": "{:,}".format,
        "word": _word,
        "short": lambda name: name[-_LONGEST_TICK:],
    }
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    return environment.get_template(name)
