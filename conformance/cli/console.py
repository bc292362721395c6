"""Progress, on a terminal and in a log."""

import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeVar

import click

from conformance.diagnosis.words import visible
from oracles.ci_log import print_message

T = TypeVar("T")

_BAR_STEPS = 200  # drawing the bar for each case would slow a run
_SECONDS_BETWEEN_LINES = 10  # of progress in a log, which cannot overwrite a line
_SECONDS_BETWEEN_SIGNS = 30  # of life, from a run of cases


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


def _with_bar(items: Iterator[T], label: str, count: int) -> Iterator[T]:
    steps = max(count // _BAR_STEPS, 1)
    with click.progressbar(items, count, f"{label:10}", file=sys.stderr, update_min_steps=steps) as bar:
        yield from bar
    click.echo("\x1b[A\x1b[2K", err=True, nl=False)  # the finished bar makes room for the report
