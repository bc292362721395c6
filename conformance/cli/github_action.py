"""What action.yml runs: `check`, `hazards` or `port`, with the action's inputs taken from the environment."""

import os
import shlex
from pathlib import Path
from typing import NoReturn

import click

from conformance.cli.checking import check
from conformance.cli.exits import run_guarded
from conformance.cli.find_hazards import hazards
from conformance.cli.outputs import Output
from conformance.cli.port import port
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
        command = hazards if _input("hazards") else port if _input("port") else check
        searches = command is not check
        outputs = {"text": "-", "github": annotations}
        outputs |= {"markdown": summary} if summary and not searches else {}
        words = [word for name, path in outputs.items() for word in (f"--format={name}", f"--output={path}")]
        words += ["--format=text", f"--output={Path(folder, 'text')}"] if searches else []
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
            Output("text", Path(summary)).write(f"## luaconform {command.name}\n\n{fenced(text, 'text')}")
    return status


def _input(name: str) -> str:
    return os.environ.get(f"LUACONFORM_{name.upper()}", "").strip()


def _split_input(name: str) -> list[str]:
    try:
        return shlex.split(_input(name))
    except ValueError as error:
        raise InputError(f"the input `{name}` cannot be split: {error}", "Check its quotes.") from None


def _input_arguments() -> list[str]:
    given = [name for name in ("target", "hazards", "port") if _input(name)]
    # `check` without a target would pass on our own implementation.
    if not given:
        cure = "Under `with:`, write target: cmd:./mylua, hazards: busted, or port: --from 5.1 --to 5.4."
        raise InputError("the input `target` is empty", cure)
    if given[1:]:
        raise InputError(
            f"the inputs `{given[0]}` and `{given[1]}` are both set", "Give each a step of its own."
        )
    options = [f"--{name}={_input(name)}" for name in ("lua", "baseline") if _input(name)]
    options += _split_input("args")
    if _input("target"):
        return [_input("target"), *options]
    return [*options, *(["--"] if _input("hazards") else []), *_split_input(given[0])]
