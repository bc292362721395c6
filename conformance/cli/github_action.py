"""What action.yml runs: `check` or `hazards`, with the action's inputs taken from the environment."""

import os
import shlex
from pathlib import Path
from typing import NoReturn

import click

from conformance.cli.checking import check
from conformance.cli.exits import run_guarded
from conformance.cli.find_hazards import hazards
from conformance.cli.outputs import Output
from conformance.reporting.ci.github import workflow_command
from conformance.reporting.markdown_parts import fenced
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
        searches = bool(_input("hazards"))
        outputs = {"text": "-", "github": annotations}
        outputs |= {"markdown": summary} if summary and not searches else {}
        words = [word for name, path in outputs.items() for word in (f"--format={name}", f"--output={path}")]
        words += ["--format=text", f"--output={Path(folder, 'text')}"] if searches else []
        command = hazards if searches else check
        try:
            with command.make_context(f"luaconform {command.name}", [*words, *_input_arguments()]) as context:
                status: int = command.invoke(context)
        except (InputError, click.ClickException) as error:
            problem = error.format_message() if isinstance(error, click.ClickException) else str(error)
            where = error.where if isinstance(error, InputError) else ""
            Output("github").write(workflow_command("error", "luaconform could not run", problem, where))
            if summary:
                block = fenced(problem, "text")
                Output("text", Path(summary)).write(f"## luaconform could not run\n\n{block}")
            raise
        Output("github").write(annotations.read_text(encoding="utf-8").rstrip("\n"))
        if summary and searches:
            text = Path(folder, "text").read_text(encoding="utf-8", errors="replace").rstrip("\n")
            Output("text", Path(summary)).write(f"## luaconform hazards\n\n{fenced(text, 'text')}")
    return status


def _input(name: str) -> str:
    return os.environ.get(f"LUACONFORM_{name.upper()}", "").strip()


def _split_input(name: str) -> list[str]:
    try:
        return shlex.split(_input(name))
    except ValueError as error:
        raise InputError(f"the input `{name}` cannot be split: {error}", "Check its quotes.") from None


def _input_arguments() -> list[str]:
    target, command = _input("target"), _split_input("hazards")
    # `check` without a target would pass on our own implementation.
    if not target and not command:
        raise InputError(
            "the input `target` is empty", "Under `with:`, write target: cmd:./mylua, or hazards: busted."
        )
    if target and command:
        raise InputError("the inputs `target` and `hazards` are both set", "Give each a step of its own.")
    options = [f"--{name}={_input(name)}" for name in ("lua", "baseline") if _input(name)]
    options += _split_input("args")
    return [*options, "--", *command] if command else [target, *options]
