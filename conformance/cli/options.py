"""The options that commands share."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

F = TypeVar("F", bound=Callable[..., Any])
Options = dict[str, Any]

PATH = click.Path(path_type=Path, readable=False)
_MOST_JOBS = 256  # each holds open files, of which a process often may have only 1,024


def combined(*options: Callable[[F], F]) -> Callable[[F], F]:
    def decorate(command: F) -> F:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


def file_option(name: str, description: str, metavar: str = "FILE") -> Callable[[F], F]:
    """By default, click would silently keep only the last of several."""

    def only(context: click.Context, option: click.Parameter, paths: tuple[Path, ...]) -> Path | None:
        if len(paths) > 1:
            raise click.BadParameter("give it once")
        return paths[0] if paths else None

    return click.option(name, type=PATH, metavar=metavar, multiple=True, callback=only, help=description)


def seconds_option(name: str, default: float | None, description: str) -> Callable[[F], F]:
    def check(context: click.Context, option: click.Parameter, value: float | None) -> float | None:
        if value is not None and not 0 < value < float("inf"):
            raise click.BadParameter("give a positive number of seconds")
        return value

    return click.option(
        name, metavar="SECONDS", type=float, default=default, callback=check, help=description
    )


def jobs_option(description: str, default: int | None = None) -> Callable[[Any], Any]:
    kind = click.IntRange(1, _MOST_JOBS)
    return click.option("--jobs", "-j", type=kind, default=default, metavar="N", help=description)


def limits(default: float = 10.0, per: str = "case") -> Callable[[F], F]:
    return combined(
        seconds_option("--timeout", default, f"Allow this long for each {per}.  [default: {default:g}]"),
        click.option(
            "--memory",
            metavar="SIZE|none",
            default="1G",
            help="Limit the target's memory, for example to 512M or 4G.  [default: 1G]",
        ),
    )


def _shard(context: click.Context, option: click.Parameter, value: str | None) -> tuple[int, int] | None:
    if value is None:
        return None
    match = re.fullmatch(r"(\d{1,6})/(\d{1,6})", value)
    if not match or not 1 <= int(match[1]) <= int(match[2]):
        raise click.BadParameter("give I/N with I from 1 to N, such as 2/4")
    return int(match[1]), int(match[2])


preload = file_option("--preload", "Run this file first, on the target only, as for a polyfill.", "FILE.lua")


def lua_option(words: str) -> Callable[[Any], Any]:
    return click.option("--lua", metavar="VERSION", multiple=True, help=words)


lua = lua_option(
    "Choose the version: 5.0 to 5.5, jit2.0, jit2.1 or luau.  [default: detected from the target]"
)
against = click.option(
    "--against", metavar="TARGET", help="Use this target as the reference, in place of real Lua."
)
level = click.option(
    "--level",
    type=click.Choice(["manual", "reference", "exact"]),
    help="Choose what fails. `manual` fails only what the manual forbids, `reference` also differences from "
    "the reference where the manual is silent, and `exact` every difference.  [default: reference]",
)
cases = click.option(
    "--cases",
    type=PATH,
    multiple=True,
    help="Use this file or folder of cases, not the shipped suite. Repeatable.",
)
fail_fast = click.option(
    "--fail-fast", is_flag=True, help="Stop at the first failure, or in `fuzz` at the first finding."
)

selection = combined(
    lua,
    cases,
    click.option(
        "--only", metavar="GLOB", multiple=True, help="Take only the cases whose id matches. Repeatable."
    ),
    click.option("--skip", metavar="GLOB", multiple=True, help="Leave out the cases whose id matches."),
    click.option("--topic", metavar="NAME", multiple=True, help="Take only this topic, such as holes."),
    click.option(
        "--skip-topic", metavar="NAME", multiple=True, help="Leave out this topic, such as hot or large."
    ),
    click.option(
        "--skip-heavy", is_flag=True, help="Leave out the large tables and long loops, for a slow target."
    ),
    click.option("--shard", metavar="I/N", callback=_shard, help="Take only part I of N parts."),
    click.option(
        "--exhaustive",
        is_flag=True,
        help="Also run the sweeps, and every case in every setting.",
    ),
)
jobs = jobs_option("Run this many processes at once.  [default: one per CPU]")
shrinking = combined(
    click.option("--no-shrink", is_flag=True, help="Do not shrink failures to find their causes."),
    seconds_option(
        "--shrink-seconds", None, "Shrink failures for this long.  [default: about as long as the cases took]"
    ),
)
name = click.option("--name", metavar="NAME", default="", help="Call the target this in the report.")
running = combined(preload, level, limits(), jobs, fail_fast)
