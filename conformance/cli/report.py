"""`report`."""

import os
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from conformance.cli import console, options
from conformance.cli.outputs import Output, check_destinations, write_outputs
from oracles.versions import ALL_VERSIONS, VERSIONS

if TYPE_CHECKING:
    from conformance.running.settings import Settings

_BY_SUFFIX = {".html": "html", ".md": "markdown", ".svg": "svg", ".json": "json"}
_USUAL_OLD, _USUAL_NEW = VERSIONS["5.1"], VERSIONS["5.4"]

Renderers = dict[str, Callable[[], str]]


@click.command()
@click.argument("arguments", metavar="[[NAME=]TARGET]...", nargs=-1)
@options.combined(options.selection, options.running, options.against, options.shrinking)
@click.option(
    "--output",
    "outputs",
    type=options.PATH,
    metavar="FILE",
    multiple=True,
    help="Write FILE.html, FILE.md, a badge in FILE.svg or, with no TARGET, FILE.json. Repeatable.  "
    "[default: print Markdown]",
)
@click.option(
    "--format",
    "format_name",
    type=click.Choice(list(_BY_SUFFIX.values())),
    help="Use this format where the suffix of --output does not say.",
)
@click.option(
    "--history",
    is_flag=True,
    help="Take the targets as releases of one implementation, the oldest first.  "
    "[default: if they are saved results with one command or one name]",
)
def report(
    arguments: tuple[str, ...],
    outputs: tuple[Path, ...],
    format_name: str | None,
    history: bool,
    **given: Any,
) -> None:
    """Write a compatibility report on targets or saved results.

    NAME= gives a target a display name. With no TARGET, writes the table of Lua versions, which opens with
    the changes from 5.1 to 5.4, or with --lua FROM,TO. Exits 0 once it is written, whatever the verdicts.
    """
    from conformance.running.settings import make_settings

    named_targets = [_split_name(argument) for argument in arguments]
    for path in outputs:
        if path.suffix.lower() not in _BY_SUFFIX and not format_name:
            raise click.UsageError(f"--output {path} must end in .html, .md, .svg or .json")
    usual = format_name or "markdown"
    planned = [Output(_BY_SUFFIX.get(path.suffix.lower(), usual), path) for path in outputs] or [
        Output(usual)
    ]
    if named_targets and any(output.format == "json" for output in planned):
        raise click.UsageError("JSON is for the version table; `luaconform check` saves a target's results")
    if history and not named_targets:
        raise click.UsageError("--history needs the releases as targets, the oldest first")
    check_destinations(outputs, given, [target for _, target in named_targets])
    settings = make_settings(given)
    renderers = _of_targets(named_targets, settings, history) if named_targets else _of_versions(settings)
    write_outputs(planned, lambda output: renderers[output.format]())


def _of_targets(named_targets: list[tuple[str, str]], settings: "Settings", is_history: bool) -> Renderers:
    from conformance.reporting.scores_markdown import render_scores
    from conformance.reporting.site.page import render, render_badge
    from conformance.running.report_runs import ReportRunner

    runner = ReportRunner(replace(settings, confirms_every_hang=True), console.with_progress)
    with console.signs_of_life(lambda: runner.progress.line()):
        runs = runner.of_targets(named_targets, is_history)
    renderers = {"html": render, "markdown": render_scores, "svg": render_badge}
    return {name: partial(each, runs) for name, each in renderers.items()}


def _of_versions(settings: "Settings") -> Renderers:
    from conformance.reporting.site import page
    from conformance.reporting.versions_json import render_features
    from conformance.reporting.versions_markdown import render_versions
    from conformance.running.sides import available_versions
    from conformance.running.version_table import version_table

    if settings.launch.preload.path or settings.against:
        raise click.UsageError("with no TARGET, --preload and --against have no use")
    *others, new = settings.versions or [_USUAL_NEW]
    old = others[0] if others else _USUAL_NEW if new == _USUAL_OLD else _USUAL_OLD
    bundled, lacking = available_versions(replace(settings, versions=()))
    recorded = [] if settings.case_paths else [each for each in ALL_VERSIONS.values() if not each.is_bundled]
    wanted = {*bundled, *recorded, *settings.versions, old, new}
    table = version_table([version for version in ALL_VERSIONS.values() if version in wanted], settings)
    table.notes.extend(lacking)
    return {
        "html": partial(page.render_versions, table, old, new),
        "markdown": partial(render_versions, table, old, new),
        "json": partial(render_features, table),
        "svg": partial(page.render_versions_badge, table, new),
    }


def _split_name(argument: str) -> tuple[str, str]:
    """An = inside a command or a file's name does not end a NAME."""
    name, sign, target = argument.partition("=")
    # Path.is_file would raise on a command that is too long for a file name.
    if not sign or argument.startswith(("cmd:", "py:", "log:")) or os.path.isfile(argument):  # noqa: PTH113
        return "", argument
    if not name.strip() or not target:
        raise click.UsageError(f"{argument!r} needs a name before = and a target after it")
    return name.strip(), target
