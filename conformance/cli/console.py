"""Colour on a terminal, and progress there and in a log."""

import os
import shutil
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

import click

from conformance.cli.exits import print_output
from conformance.diagnosis.words import visible
from conformance.storage.files import is_stream, write_text
from conformance.storage.job_summary import append_to_summary, is_job_summary
from oracles.ci_log import escape_commands, print_message

T = TypeVar("T")

_WIDEST = 120  # columns; longer lines of prose are hard to read
_BAR_STEPS = 200  # drawing the bar for each case would slow a run
_SECONDS_BETWEEN_LINES = 10  # of progress in a log, which cannot overwrite a line
_SECONDS_BETWEEN_SIGNS = 30  # of life, from a run of cases


def wants_colour() -> bool:
    return sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def width() -> int:
    from conformance.reporting.colours import USUAL_WIDTH

    return min(shutil.get_terminal_size().columns, _WIDEST) if sys.stdout.isatty() else USUAL_WIDTH


def with_progress(items: Iterator[T], label: str, count: Callable[[], int]) -> Iterator[T]:
    if not sys.stderr.isatty():
        return items
    return _with_bar(items, label, count())


@contextmanager
def signs_of_life(status: Callable[[], str], seconds: float = _SECONDS_BETWEEN_SIGNS) -> Iterator[None]:
    """Where there is no terminal. It takes a thread, since the run may be waiting for a target."""
    started, has_ended = time.monotonic(), threading.Event()

    def tell() -> None:
        while not (sys.stderr.isatty() or has_ended.wait(seconds)):
            print_message(f"luaconform: after {time.monotonic() - started:.0f} s, {visible(status())}")

    (thread := threading.Thread(target=tell, daemon=True)).start()
    try:
        yield
    finally:
        has_ended.set()
        thread.join()


@contextmanager
def status_line(in_logs: bool = False) -> Iterator[Callable[[str], None]]:
    """Gives a function that shows a status in place of the one before.

    With `in_logs`, a stream that is no terminal gets a line now and then.
    """
    next_line = time.monotonic() + _SECONDS_BETWEEN_LINES

    def show(status: str) -> None:
        nonlocal next_line
        if sys.stderr.isatty():
            click.echo(f"\r\x1b[2K{visible(status)}", err=True, nl=False)
        elif in_logs and status and time.monotonic() > next_line:
            next_line = time.monotonic() + _SECONDS_BETWEEN_LINES
            print_message(f"luaconform: {visible(status)}")

    try:
        yield show
    finally:
        show("")


def deliver(text: str, path: Path | None, format_name: str = "text") -> None:
    """`format_name` decides how text is escaped for a CI log. That of plain text suits JSON too."""
    if path is None or str(path) == "-":
        print_output(escape_commands(text, format_name))
    elif is_job_summary(path):
        if not append_to_summary(path, text + "\n"):
            print_message("luaconform: the job summary is full, so the report there is cut short")
    else:
        write_text(path, (escape_commands(text, format_name) if is_stream(path) else text) + "\n")


def _with_bar(items: Iterator[T], label: str, count: int) -> Iterator[T]:
    steps = max(count // _BAR_STEPS, 1)
    with click.progressbar(items, count, f"{label:10}", file=sys.stderr, update_min_steps=steps) as bar:
        yield from bar
    click.echo("\x1b[A\x1b[2K", err=True, nl=False)  # the finished bar makes room for the report
