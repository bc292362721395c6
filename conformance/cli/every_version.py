"""`eval`."""

import os
import re
import sys
from pathlib import Path
from typing import Any

import click

from conformance.cli import console, options
from conformance.cli.outputs import plan_output, single_output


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
    format_name, path = plan_output(given, "json")
    settings = make_settings(given)
    if code == "-":
        code = sys.stdin.read()
    elif re.fullmatch(r"[\w./\\:-]+\.lua", code) or (code.endswith(".lua") and os.path.isfile(code)):  # noqa: PTH113
        code = read_text(Path(code), most_mib=MOST_LUA_FILE_MIB, errors="surrogateescape")
    evaluation = evaluate_snippet(read_snippet(code), target, settings)
    text = (
        answers_json(code, evaluation) if format_name == "json" else answers_text(evaluation, console.width())
    )
    console.deliver(text, path)
