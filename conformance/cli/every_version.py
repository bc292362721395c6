"""`eval` and `run`, which run a user's Lua on every version."""

import os
import re
import sys
from functools import partial
from pathlib import Path
from typing import Any

import click

from conformance.cli import console, options
from conformance.cli.exits import NOT_JUDGED
from conformance.cli.outputs import plan_output, single_output
from oracles.errors import InputError


@click.command("eval", context_settings={"ignore_unknown_options": True, "help_option_names": ["--help"]})
@click.argument("code", metavar="LUA")
@click.option("--target", multiple=True, metavar="TARGET", help="Also run it on this target. Repeatable.")
@options.combined(
    options.lua, options.level, options.preload, options.limits(), single_output("text", "json")
)
def evaluate(code: str, target: tuple[str, ...], **given: Any) -> None:
    """Run a piece of Lua on every version, and group equal answers.

    LUA is an expression, a chunk, a file, or - for standard input. It runs in a sandbox, so use `run` for a
    program that needs files or modules.
    """
    from conformance.reporting.terminal.evaluation import answers_json, answers_text
    from conformance.running.settings import make_settings
    from conformance.storage.files import MOST_LUA_FILE_MIB, read_text
    from conformance.user_lua.snippet import read_snippet
    from conformance.user_lua.snippet_answers import evaluate_snippet

    if code == "-h":  # not an option, since click would find it in Lua such as -math.huge
        click.echo(click.get_current_context().get_help())
        return
    if given["preload"] and not target:
        raise click.UsageError("--preload applies to a --target; name one, such as --target lua54")
    output = plan_output(given, "json")
    settings = make_settings(given)
    if code == "-":
        code = sys.stdin.read()
    elif re.fullmatch(r"[\w./\\:-]+\.lua", code) or (code.endswith(".lua") and os.path.isfile(code)):  # noqa: PTH113
        code = read_text(Path(code), most_mib=MOST_LUA_FILE_MIB, errors="surrogateescape")
    evaluation = evaluate_snippet(read_snippet(code), target, settings)
    if output.format == "json":
        output.write(answers_json(code, evaluation))
    else:
        output.write(answers_text(evaluation, output.screen.width))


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
    from conformance.reporting.terminal.program_runs import render_github, render_json, render_text
    from conformance.running.settings import make_settings
    from conformance.running.sides import available_versions
    from conformance.storage.files import require_lua_text
    from conformance.user_lua.accounting import Note
    from conformance.user_lua.execution import Executor
    from conformance.user_lua.whole_program import Script, run_everywhere
    from oracles.targets.process import usable_processors
    from oracles.targets.scratch import scratch_folder

    output = plan_output(given | {"preload": script}, "json")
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
    as_text = partial(render_text, width=output.screen.width)
    output.write({"json": render_json, "github": render_github}.get(output.format, as_text)(report))
    if report.status == NOT_JUDGED:
        cure = "Make it pass as it is. For a test suite with C modules or a runner, use `luaconform hazards`."
        raise InputError(report.analysis.unfinished[0], cure, str(script))
    return report.status
