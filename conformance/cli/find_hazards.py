"""`hazards`."""

import math
import time
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from conformance.cli import console, options
from conformance.cli.outputs import format_options, plan_outputs, write_outputs
from oracles.ci_log import print_message

if TYPE_CHECKING:
    from conformance.storage.line_baseline import KnownLine
    from conformance.user_lua.execution import Executor
    from conformance.user_lua.users_command import CommandReport

LINE_FORMATS = ("text", "json", "github", "junit", "sarif")
_MOST_ORDERS = 999


def line_options(noun: str) -> Callable[[Any], Any]:
    """Those that `port` has too."""
    return options.combined(
        click.option("--ignore", metavar="GLOB", multiple=True, help="Leave these files alone. Repeatable."),
        options.file_option("--baseline", f"Accept the known {noun} that this file lists."),
        click.option("--update-baseline", is_flag=True, help="Make the baseline match this search."),
        format_options(LINE_FORMATS, ".json, .xml or .sarif"),
    )


@click.command(context_settings={"allow_interspersed_args": False}, options_metavar="[OPTIONS] --")
@click.argument("command", metavar="COMMAND [ARG]...", nargs=-1, required=True)
@click.option(
    "--compare",
    type=click.Choice(["status", "output"]),
    default="status",
    help="Compare only the exit status, or what the command prints too.  [default: status]",
)
@click.option("--once", is_flag=True, help="Run the command one time, and list the suspects.")
@click.option(
    "--all", "everything", is_flag=True, help="After a search, list the suspects that no test noticed."
)
@click.option(
    "--orders",
    type=click.IntRange(3, _MOST_ORDERS),
    default=3,
    metavar="N",
    help="Try this many orders of keys and of ties.  [default: 3]",
)
@click.option(
    "--include",
    metavar="GLOB",
    multiple=True,
    help="Examine these files too, although they belong to a library or test framework. Repeatable.",
)
@options.seconds_option("--seconds", None, "Stop after this long, and show what was found.")
@click.option(
    "--replay",
    metavar="FILE:LINE",
    multiple=True,
    help="Only run the command once, with the other choice at this line. Exits 1 if it fails.",
)
@options.jobs_option("Make this many runs at once.  [default: 1]", default=1)
@line_options("hazards")
def hazards(command: tuple[str, ...], baseline: Path | None, update_baseline: bool, **given: Any) -> int:
    """Find the lines of your own Lua that work by luck.

    COMMAND runs your tests, as `busted` or `make test` does. A line is a hazard if the outcome changes when
    Lua makes another choice that the manual permits there: the length of a table with holes, the order of
    keys or of ties in a sort, or the value of a key that a constructor repeats.

    A suspect is a line whose result depends on such a choice, whether or not a test minds.

    The comment `-- luaconform: ignore` excuses a line.

    The command runs many times, with your own rights and no sandbox. Do not give it one that you do not
    trust, or whose effects must happen only once.

    It exits 1 if there is a hazard, and 2 if the command fails by itself or was not wholly analysed.
    """
    from conformance.reporting.hazard_reports import render
    from conformance.storage.line_baseline import HAZARDS
    from conformance.user_lua.execution import Executor
    from conformance.user_lua.project import find_project
    from conformance.user_lua.users_command import PROBING, find_in_command, run_once
    from oracles.targets.scratch import scratch_folder

    if update_baseline and baseline is None:
        raise click.UsageError("--update-baseline needs --baseline FILE")
    if given["once"] and (update_baseline or given["replay"]):
        raise click.UsageError(
            "--once proves no hazard, so it goes with neither --update-baseline nor --replay"
        )
    outputs = plan_outputs(given, [word for word in command if word.endswith(".lua")], baseline, LINE_FORMATS)
    known = HAZARDS.read(baseline, may_be_absent=update_baseline) if baseline else []
    project, seconds = find_project(command, given["include"], given["ignore"]), given["seconds"] or math.inf
    with scratch_folder() as folder, console.status_line(in_logs=True) as progress:
        executor = Executor(Path(folder), project, jobs=given["jobs"], progress=progress)
        if given["replay"]:
            return _replay(executor, command, given["replay"])
        if given["once"]:
            report, _ = run_once(executor, command, PROBING, seconds, known)
        else:
            executor.deadline, excused = time.monotonic() + seconds, [] if update_baseline else known
            report = find_in_command(
                executor, command, excused, given["compare"] == "output", given["orders"]
            )
    if baseline:
        _apply_baseline(report, baseline, known, update_baseline and not report.is_interrupted)
    write_outputs(outputs, lambda each: render(report, each.format, each.screen.width, given["everything"]))
    if report.is_interrupted:
        raise KeyboardInterrupt
    return report.status


def _replay(executor: "Executor", command: tuple[str, ...], choices: tuple[str, ...]) -> int:
    from conformance.diagnosis.words import visible
    from conformance.user_lua.users_command import replay_command

    run = replay_command(executor, command, choices)
    for _, place, subject, usual, other, *_ in run.noted("choice"):
        print_message(visible(f"luaconform: for {subject}, {place} got ({other}) in place of ({usual})"))
    if run.behaviour.status == 0:
        print_message("luaconform: the command passed. The other choices are FILE:LINE:1, :2 and :3")
    return 0 if run.behaviour.status == 0 else 1


def _apply_baseline(report: "CommandReport", path: Path, known: list["KnownLine"], updates: bool) -> None:
    from conformance.storage.line_baseline import HAZARDS
    from conformance.user_lua.known_lines import apply_baseline
    from conformance.user_lua.users_command import as_entry

    found = [*map(as_entry, report.known), *(as_entry(each.site) for each in report.hazards)]
    are_known, notes = apply_baseline(HAZARDS, path, known, found, lambda _: not report.unfinished, updates)
    marked = list(zip(report.hazards, are_known[len(report.known) :], strict=True))
    report.hazards = [hazard for hazard, is_known in marked if not is_known]
    report.known += [hazard.site for hazard, is_known in marked if is_known]
    report.notes += notes
