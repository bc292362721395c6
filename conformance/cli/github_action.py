"""What action.yml runs: `check`, with the action's inputs taken from the environment."""

import os
import shlex
from pathlib import Path
from typing import NoReturn

import click

from conformance.cli import console
from conformance.cli.compare import check
from conformance.cli.exits import run_guarded
from conformance.reporting.ci.github import workflow_command
from conformance.reporting.ci.markup import fenced
from oracles.errors import InputError
from oracles.targets.scratch import scratch_folder


def main() -> NoReturn:
    run_guarded(_gate)


@click.command()
def _gate() -> int:
    summary = os.environ.get("GITHUB_STEP_SUMMARY")
    with scratch_folder() as folder:
        annotations = Path(folder, "annotations")  # only one format can go to standard output
        # Each has its --output, so that those among the extra arguments still pair up.
        outputs = {"text": "-", "github": annotations} | ({"markdown": summary} if summary else {})
        words = [word for name, path in outputs.items() for word in (f"--format={name}", f"--output={path}")]
        try:
            with check.make_context("luaconform check", [*words, *_input_arguments()]) as context:
                status: int = check.invoke(context)
        except (InputError, click.ClickException) as error:
            problem = error.format_message() if isinstance(error, click.ClickException) else str(error)
            where = error.where if isinstance(error, InputError) else ""
            console.deliver(
                workflow_command("error", "luaconform could not run", problem, where), None, "github"
            )
            if summary:
                console.deliver(f"## luaconform could not run\n\n{fenced(problem, 'text')}", Path(summary))
            raise
        console.deliver(annotations.read_text(encoding="utf-8").rstrip("\n"), None, "github")
    return status


def _input_arguments() -> list[str]:
    target, lua, baseline, extra = (
        os.environ.get(f"LUACONFORM_{name}", "").strip() for name in ("TARGET", "LUA", "BASELINE", "ARGS")
    )
    # GitHub does not enforce `required`, and `check` without a target would pass on our own implementation.
    if not target:
        raise InputError("the input `target` is empty", "Under `with:`, write target: cmd:./mylua.")
    try:
        words = shlex.split(extra)
    except ValueError as error:
        raise InputError(f"the input `args` cannot be split: {error}", "Check its quotes.") from None
    options = [f"--{name}={value}" for name, value in (("lua", lua), ("baseline", baseline)) if value]
    return [target, *options, *words]
