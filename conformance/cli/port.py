"""`port`."""

import math
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from conformance.cli import console, options
from conformance.cli.find_hazards import LINE_FORMATS, line_options
from conformance.cli.outputs import Output, plan_outputs, write_outputs
from oracles.ci_log import print_message
from oracles.errors import InputError

if TYPE_CHECKING:
    from conformance.porting.breaks import Route


class _WithCommand(click.Command):
    """Keeps the words after `--` apart from the paths."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        end = args.index("--") if "--" in args else len(args)
        if args[end:] == ["--"]:
            raise click.UsageError("`--` needs a command after it, such as busted", ctx)
        rest = super().parse_args(ctx, args[:end])
        ctx.params["command"] = args[end + 1 :]
        return rest


@click.command(cls=_WithCommand)
@click.argument("paths", metavar="[PATH]... [-- COMMAND [ARG]...]", nargs=-1, type=options.PATH)
@click.option("--from", "source", metavar="VERSION", required=True, help="The version that it runs on today.")
@click.option(
    "--to",
    metavar="VERSION[,...]",
    required=True,
    multiple=True,
    help="Those to run on: 5.0 to 5.5, jit2.0, jit2.1, luau, a range such as 5.3+, or all.",
)
@click.option("--fix", is_flag=True, help="Make the changes that are safe on all these versions.")
@click.option("--diff", is_flag=True, help="Only print those changes, as a patch.")
@line_options("findings")
@options.seconds_option("--seconds", None, "Stop the command after this long.")
def port(paths: tuple[Path, ...], command: list[str], baseline: Path | None, **given: Any) -> int:
    """Find the lines of your own Lua that break on another version.

    It reads each PATH, or the current folder, for what the other version does not compile or does not have.

    With a COMMAND, such as `busted`, it also watches one run on your own interpreter, for positions and
    metamethods that the other version treats differently. The command has your own rights and no sandbox.

    The comment `-- luaconform: ignore` excuses a line.

    It exits 1 if there is a finding, and 2 if a file cannot be read or the command cannot be watched.
    """
    from conformance.porting import survey
    from conformance.reporting.port_reports import render
    from conformance.storage.line_baseline import PORTING
    from conformance.user_lua.execution import Executor
    from conformance.user_lua.project import find_project, plain_project
    from oracles.targets.scratch import scratch_folder

    updates, route = given["update_baseline"], _route(given["source"], given["to"])
    if updates and baseline is None:
        raise click.UsageError("--update-baseline needs --baseline FILE")
    if given["diff"] and (command or updates or given["formats"] or given["outputs"]):
        raise click.UsageError("--diff only prints a patch; leave out the command, the outputs and updates")
    if absent := [path for path in paths if not path.exists()]:
        raise InputError("there is no such file or folder", "Put a command after `--`.", str(absent[0]))
    if any(path.suffix == ".lua" for path in given["outputs"]):
        raise click.UsageError("--output would overwrite a file of Lua; choose another suffix")
    outputs = plan_outputs(given, list(map(str, (*paths, *command))), baseline, LINE_FORMATS)
    known = PORTING.read(baseline, may_be_absent=updates) if baseline else []
    plan = survey.PortPlan(route, plain_project((), given["ignore"]), paths or [Path()], known)
    report, patch = survey.read_files(plan), ""
    if given["fix"] or given["diff"]:
        report, patch = survey.fix(report, plan, only_shows=given["diff"])
    if command:
        with scratch_folder() as folder, console.status_line(in_logs=True) as progress:
            executor = Executor(Path(folder), find_project(command, (), given["ignore"]), progress=progress)
            survey.watch(report, executor, command, given["seconds"] or math.inf)
    survey.excuse(report, plan, baseline, updates)
    if given["diff"]:
        write_outputs([Output("text")] if patch else [], lambda _: patch.removesuffix("\n"))
        print_message(render(report, "text", Output("text").screen.width))
    else:
        write_outputs(outputs, lambda each: render(report, each.format, each.screen.width))
    return report.status


def _route(source: str, destinations: tuple[str, ...]) -> "Route":
    from conformance.porting.breaks import Route
    from oracles.versions import newest, parse_versions

    sources = parse_versions(source)
    if sources[1:] and not all(each.is_jit for each in sources):
        raise click.UsageError("--from takes one version")
    route = Route(
        newest(sources), tuple(each for each in parse_versions(*destinations) if each != newest(sources))
    )
    if not route.destinations:
        raise click.UsageError("--to needs a version other than that of --from")
    return route
