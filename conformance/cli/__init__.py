"""The command line. Each command imports what it needs when it runs, so that `--help` is instant."""

import click

from conformance.cli.browse import list_cases, show, targets
from conformance.cli.checking import check, diff
from conformance.cli.every_version import evaluate, run_script
from conformance.cli.exits import run_guarded
from conformance.cli.exporting import export
from conformance.cli.find_hazards import hazards
from conformance.cli.fuzz import fuzz
from conformance.cli.port import port
from conformance.cli.report import report
from oracles import RELEASE


@click.group(context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(RELEASE, prog_name="luaconform", message="%(prog)s %(version)s")
def luaconform() -> None:
    """Check Lua's table library, constructors and length operator in any implementation of Lua.

    The exit status is 0 if nothing fails, 1 if something does, and 2 if nothing could be judged.
    """


_COMMANDS = check, diff, evaluate, export, fuzz, hazards, list_cases, port, report, run_script, show, targets
for _command in _COMMANDS:
    luaconform.add_command(_command)


def main() -> None:
    run_guarded(luaconform)
