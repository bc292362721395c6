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
        seconds_option("--timeout", default, f"Time limit per {per}.  [default: {default:g}]"),
        click.option(
            "--memory",
            metavar="SIZE|none",
            default="1G",
            help="Cap on the target's memory, such as 512M or 4G.  [default: 1G]",
        ),
    )


def _shard(context: click.Context, option: click.Parameter, value: str | None) -> tuple[int, int] | None:
    if value is None:
        return None
    match = re.fullmatch(r"(\d{1,6})/(\d{1,6})", value)
    if not match or not 1 <= int(match[1]) <= int(match[2]):
        raise click.BadParameter("give I/N with I from 1 to N, such as 2/4")
    return int(match[1]), int(match[2])


preload = file_option("--preload", "Run this on the target first, never on real Lua: a polyfill.", "FILE.lua")


def lua_option(words: str) -> Callable[[Any], Any]:
    return click.option("--lua", metavar="VERSION", multiple=True, help=words)


lua = lua_option("5.0 to 5.5, jit2.0, jit2.1 or luau.  [default: detected from the target]")
against = click.option(
    "--against", metavar="TARGET", help="Judge against this target, in place of the bundled Lua."
)
level = click.option(
    "--level",
    type=click.Choice(["manual", "reference", "exact"]),
    help="Fail what the manual forbids; also what departs from real Lua where the manual is silent; "
    "or every difference.  [default: reference]",
)
cases = click.option(
    "--cases",
    type=PATH,
    multiple=True,
    help="A case file or folder, instead of the shipped suite. Repeatable.",
)
fail_fast = click.option(
    "--fail-fast", is_flag=True, help="Stop at the first failure, or in `fuzz` at the first finding."
)
output = file_option("--output", "Write to FILE, not to standard output.")

selection = combined(
    lua,
    cases,
    click.option(
        "--only", metavar="GLOB", multiple=True, help="Only the cases whose id matches. Repeatable."
    ),
    click.option("--skip", metavar="GLOB", multiple=True, help="Leave out the cases whose id matches."),
    click.option("--topic", metavar="NAME", multiple=True, help="Only this topic, such as holes or overlap."),
    click.option(
        "--skip-topic", metavar="NAME", multiple=True, help="Leave out this topic, such as hot or large."
    ),
    click.option(
        "--skip-heavy", is_flag=True, help="Leave out the large tables and long loops, for a slow target."
    ),
    click.option("--shard", metavar="I/N", callback=_shard, help="Only the Ith of N stable parts."),
    click.option(
        "--exhaustive", is_flag=True, help="Add the sweeps: every small table with every small index."
    ),
)
jobs = jobs_option("Processes at once.  [default: one per CPU]")
shrinking = combined(
    click.option("--no-shrink", is_flag=True, help="Group failures by rule, without shrinking them."),
    seconds_option(
        "--shrink-seconds", None, "Time for shrinking.  [default: by the time that the cases took]"
    ),
)
name = click.option("--name", metavar="NAME", default="", help="What to call the target in the report.")
running = combined(preload, level, limits(), jobs, fail_fast)
