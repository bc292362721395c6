"""versions.md, versions.html and features.json: how the Lua versions differ."""

from collections.abc import Iterator

from conformance.cases.behaviours import announced_changes
from conformance.diagnosis.words import listed
from conformance.model.version_changes import VersionTable
from conformance.reporting.site.page import render_versions
from conformance.reporting.versions_json import render_features
from conformance.reporting.versions_markdown import version_blocks
from conformance.running.runner import Runner
from conformance.running.version_table import version_table
from oracles.versions import ALL_VERSIONS
from reports.generator.layout import page
from reports.generator.provenance import recorded_provenance

_COMMONEST_MOVE = ALL_VERSIONS["5.1"], ALL_VERSIONS["5.4"]
_INTRODUCTION = """\
This covers the table library, constructors and the length operator. Jump to [every version](#every-version),
or open [versions.html](versions.html) in a browser to pick any two."""


def versions_page(runner: Runner) -> str:
    blocks = version_blocks(_table(runner), *_COMMONEST_MOVE, "##")
    method = (
        f"{recorded_provenance()} "
        "[The manual](../docs/reports.md#the-version-table) says how the table is checked."
    )
    return page("How the Lua versions differ", _INTRODUCTION, *blocks, *_announced(), "## Method", method)


def versions_site(runner: Runner) -> str:
    return render_versions(_table(runner), *_COMMONEST_MOVE, recorded_provenance()) + "\n"


def features(runner: Runner) -> str:
    table = _table(runner)
    return render_features(table._replace(notes=[*table.notes, recorded_provenance()])) + "\n"


def _announced() -> Iterator[str]:
    yield "## What the makers announce"
    yield "These are the changes that bear on tables, from each list of incompatibilities."
    for source, items in announced_changes().items():
        yield f"**{source}**"
        yield "\n".join(f"- {item[0].upper()}{item[1:]}. {_rows(answer)}" for item, answer in items.items())


def _rows(answer: str) -> str:
    if answer.endswith("."):
        return answer
    return f"See {listed(map(_link, answer.split(', ')))}."


def _link(row: str) -> str:
    return f"[`{row}`](#{row.replace('/', '')})"


def _table(runner: Runner) -> VersionTable:
    return version_table(list(ALL_VERSIONS.values()), runner.settings)
