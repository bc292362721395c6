"""Turns every exception into an exit status and, at most, a plain message."""

import gc
import io
import os
import signal
import sys
from typing import NoReturn

import click

from conformance.diagnosis.words import visible
from oracles.ci_log import print_message
from oracles.errors import InputError

NOT_JUDGED = 2
INTERRUPTED = 130


def run_guarded(command: click.Command) -> NoReturn:
    _open_closed_streams()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    # CI systems end a job this way, and the targets' processes must be ended too.
    for name in ("SIGTERM", "SIGHUP"):
        if hasattr(signal, name) and signal.getsignal(getattr(signal, name)) == signal.SIG_DFL:
            signal.signal(getattr(signal, name), signal.default_int_handler)
    tune_interpreter()
    try:
        # On Windows, click would expand a glob of case ids into the names of files.
        status = command.main(prog_name="luaconform", standalone_mode=False, windows_expand_args=False)
    except click.ClickException as error:
        error.show(usage := io.StringIO())
        print_message(usage.getvalue().rstrip())
        status = NOT_JUDGED
    except (click.Abort, KeyboardInterrupt):
        print_message("luaconform: interrupted")
        status = INTERRUPTED
    except InputError as error:
        status = _print_error(error)
    except OSError as error:
        cure = "Check that the output and the temporary folder (TMPDIR) can be written and have room."
        status = _print_error(InputError(error.strerror or str(error), cure, str(error.filename or "")))
    except Exception as error:
        # Python's own status 1 would read as a verdict on the target.
        if os.environ.get("LUACONFORM_DEBUG"):
            raise
        cure = "This is a bug in luaconform. Set LUACONFORM_DEBUG=1 for the details, and report it."
        status = _print_error(InputError(f"internal error: {error!r:.200}", cure))
    gc.freeze()  # spares the collection that Python makes as it exits
    sys.exit(status or 0)


def tune_interpreter() -> None:
    gc.set_threshold(100_000)  # a run makes many small objects and hardly a cycle
    sys.setswitchinterval(0.0005)  # a thread that starts a process must not wait for one that reads cases


def _open_closed_streams() -> None:
    """After `>&-`, Python has no such stream, and the next file that is opened would take its number."""
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, mode))  # noqa: PTH123, SIM115


def _print_error(error: InputError) -> int:
    problem, cure, where = map(visible, error.args)
    print_message(f"luaconform: {InputError(problem, cure, where, list(map(visible, error.excerpt)))}")
    return NOT_JUDGED
