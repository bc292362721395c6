"""`export`."""

from pathlib import Path
from typing import Any

import click

from conformance.cli import console, options
from conformance.cli.outputs import Output, plan_output


@click.command()
@options.combined(options.selection, options.preload, options.level)
@click.option(
    "--format",
    "format_name",
    type=click.Choice(["script", "tests"]),
    default="script",
    help="Write one script for luaconform to judge, or tests that check themselves.  [default: script]",
)
@options.file_option("--output", "Write the script to this file, or the tests to this folder.", "PATH")
@click.option("--inline", is_flag=True, help="Write the cases as functions, for a host without `load`.")
@click.option("--split", is_flag=True, help="Write a file of tests for each case, not for each subject.")
@options.file_option("--baseline", "Make the tests expect or skip these known failures.")
def export(inline: bool, split: bool, baseline: Path | None, **given: Any) -> None:
    """Write the cases as Lua that runs without luaconform.

    Judge what a script prints with `check log:FILE`. Each file of --format tests prints TAP, and ends with an
    error if a test fails.
    """
    from conformance.running.export import export_script
    from conformance.running.settings import make_settings

    if given["format_name"] == "script":
        if split or baseline or given["level"]:
            raise click.UsageError("--split, --baseline and --level need --format tests")
        Output("lua", plan_output(given).path).write(export_script(make_settings(given), inline))
    elif given["output"] is None or str(given["output"]) == "-":
        raise click.UsageError("--format tests needs --output FOLDER")
    else:
        from conformance.running.plain_export import export_tests

        lines = export_tests(make_settings(given), given["output"], baseline, split, console.with_progress)
        Output("text").write("\n".join(lines))
