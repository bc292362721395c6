"""`check` and `diff`."""

from typing import TYPE_CHECKING, Any

import click

from conformance.cli import options, terminal
from conformance.cli.options import Options, make_settings

if TYPE_CHECKING:
    from conformance.results import Report
    from conformance.runs import Runner

_shared = options.combined(
    options.selection,
    options.running,
    options.format_option("text", "json"),
    options.output,
    click.option("--all", "everything", is_flag=True, help="Show every divergence and skip, not a digest."),
)


@click.command()
@click.argument("target", default="python")
@_shared
def check(target: str, **given: Any) -> int:
    """Hold TARGET against real Lua: the gate.

    With no TARGET, checks the Python implementation against all seven real Luas.
    """
    report = _runner(given).check(target)
    _write(report, given)
    return 0 if report.holds else 1


@click.command()
@click.argument("a")
@click.argument("b")
@_shared
def diff(a: str, b: str, **given: Any) -> int:
    """Show where targets A and B differ, side by side. Exits 1 if they do."""
    from conformance.results import Verdict

    report = _runner(given).diff(a, b)
    _write(report, given)
    return int(any(set(run.counts()) - {Verdict.PASS, Verdict.SKIP} for run in report.runs))


def _runner(given: Options) -> "Runner":
    from conformance.runs import Runner

    return Runner(make_settings(given, keeps_passes=given["format_name"] != "text"), terminal.with_progress)


def _write(report: "Report", given: Options) -> None:
    from conformance.render.text import render
    from conformance.storage.results_writer import render_json

    if given["format_name"] == "json":
        text = render_json(report)
    else:
        text = render(
            report, given["everything"], terminal.wants_colour() and not given["output"], terminal.width()
        )
    terminal.deliver(text, given["output"])
