"""The options that commands share, and the settings that they make."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

from oracles.versions import parse_versions

if TYPE_CHECKING:
    from conformance.settings import Settings

F = TypeVar("F", bound=Callable[..., Any])
Options = dict[str, Any]

PATH = click.Path(path_type=Path, readable=False)


def combined(*options: Callable[[F], F]) -> Callable[[F], F]:
    def decorate(command: F) -> F:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


def format_option(*formats: str) -> Callable[[F], F]:
    return click.option(
        "--format",
        "format_name",
        type=click.Choice(formats),
        default=formats[0],
        help="How to write the output.",
    )


def _seconds(context: click.Context, option: click.Parameter, value: float) -> float:
    if not 0 < value < float("inf"):
        raise click.BadParameter("give a positive number of seconds")
    return value


lua = click.option(
    "--lua",
    metavar="VERSION",
    multiple=True,
    help="5.1, 5.2, 5.3, 5.4, 5.5, jit2.0 or jit2.1.  [default: detected from the target]",
)
level = click.option(
    "--level",
    type=click.Choice(["manual", "reference", "exact"]),
    default="reference",
    show_default=True,
    help="Fail what the manual forbids; also what departs from real Lua where the manual is silent; "
    "or every difference.",
)
timeout = click.option(
    "--timeout",
    metavar="SECONDS",
    default=10.0,
    callback=_seconds,
    show_default=True,
    help="Time limit per case.",
)
cases = click.option(
    "--cases",
    type=PATH,
    multiple=True,
    help="A case file or folder, instead of the shipped suite. Repeatable.",
)
output = click.option("--output", type=PATH, metavar="FILE", help="Write to FILE, not to standard output.")

selection = combined(
    lua,
    cases,
    click.option(
        "--only", metavar="GLOB", multiple=True, help="Only the cases whose id matches. Repeatable."
    ),
    click.option("--skip", metavar="GLOB", multiple=True, help="Leave out the cases whose id matches."),
    click.option("--topic", metavar="NAME", multiple=True, help="Only this topic, such as holes or overlap."),
)
running = combined(
    level,
    timeout,
    click.option(
        "--jobs",
        "-j",
        type=click.IntRange(1, 256),
        metavar="N",
        help="Processes at once.  [default: one per CPU]",
    ),
    click.option("--fail-fast", is_flag=True, help="Stop at the first failure."),
)


def make_settings(options: Options, keeps_passes: bool = True) -> "Settings":
    """The settings of whichever shared options the command has."""
    from conformance.cases.selection import Selection
    from conformance.judging.batches import Pace
    from conformance.results import Level
    from conformance.settings import Settings

    words = [word for text in options.get("lua", ()) for word in text.split(",")]
    return Settings(
        versions=tuple(dict.fromkeys(version for word in words for version in parse_versions(word))),
        level=Level(options.get("level", Settings.level)),
        case_paths=options.get("cases", ()),
        selection=Selection(options.get("only", ()), options.get("skip", ()), options.get("topic", ())),
        timeout=options.get("timeout", Settings.timeout),
        pace=Pace(options.get("jobs") or 0, options.get("fail_fast", False)),
        keeps_passes=keeps_passes,
    )
