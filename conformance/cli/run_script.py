"""`run`."""

from functools import partial
from pathlib import Path
from typing import Any

import click

from conformance.cli import console, options
from conformance.cli.exits import NOT_JUDGED
from conformance.cli.outputs import plan_output, single_output
from oracles.errors import InputError


@click.command("run")
@click.argument("script", type=options.PATH)
@click.argument("arguments", metavar="[-- ARGS]", nargs=-1)
@options.combined(
    options.lua_option("5.1 to 5.5, jit2.0 or jit2.1.  [default: all of them]"),
    options.limits(per="run of the program"),
    single_output("text", "json", "github"),
)
def run_script(script: Path, arguments: tuple[str, ...], **given: Any) -> int:
    """Run a Lua program on every version, and compare the output.

    It also finds the lines that work by luck, as `hazards` does. It exits 1 if there is one or
    the versions differ, and 2 if it fails on every version or cannot be analysed.

    The program runs many times, with your own rights and no sandbox. Do not give it one that you do not
    trust, or whose effects must happen only once.
    """
    from conformance.reporting.terminal import program_runs
    from conformance.running.settings import make_settings
    from conformance.running.sides import available_versions
    from conformance.storage.files import require_lua_text
    from conformance.user_lua.accounting import Note
    from conformance.user_lua.execution import Executor
    from conformance.user_lua.whole_program import Script, run_everywhere
    from oracles.targets.process import usable_processors
    from oracles.targets.scratch import scratch_folder

    format_name, path = plan_output(given | {"preload": script}, "json")
    settings = make_settings(given)
    require_lua_text(script)
    if not all(version.is_bundled for version in settings.versions):
        raise click.UsageError("`run` needs real Lua, and lupa has neither 5.0 nor Luau; `eval` takes both")
    versions, lacking = available_versions(settings)
    with console.status_line() as progress, scratch_folder() as folder:
        executor = Executor(
            Path(folder), memory=settings.launch.memory, jobs=usable_processors(), progress=progress
        )
        report = run_everywhere(executor, Script(script, arguments, settings.launch.timeout), versions)
    report.analysis.notes.extend(map(Note, lacking))
    as_text = partial(program_runs.render_text, width=console.width())
    render = {"json": program_runs.render_json, "github": program_runs.render_github}.get(
        format_name, as_text
    )
    console.deliver(render(report), path, format_name)
    if report.status == NOT_JUDGED:
        cure = "Make it pass as it is. For a test suite with C modules or a runner, use `luaconform hazards`."
        raise InputError(report.analysis.unfinished[0], cure, str(script))
    return report.status
