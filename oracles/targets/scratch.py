"""This process's temporary folder, and a watchdog that cleans up if this process is killed."""

import atexit
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

# It reads `+ GROUP` and `- GROUP` as process groups start and end. Its input ends when this process does.
_WATCHDOG = """
groups=' '
while read -r change group; do
  case $change$groups in
    +*) groups="$groups$group " ;;
    *" $group "*) groups="${groups%% $group *} ${groups#* $group }" ;;
  esac
done
for group in $groups; do kill -s KILL -- "-$group"; done
rm -rf -- "$1" || { sleep 1; rm -rf -- "$1"; }
"""
# The child registers itself, so that there is no moment at which it runs and the watchdog does not know it.
_REGISTER = 'echo "+ $$" >&0; exec </dev/null; '
_FIRST_USE = threading.Lock()


class _Scratch(NamedTuple):
    root: Path
    watchdog: int | None  # the descriptor of its input; Windows has none


@cache
def _create() -> _Scratch:
    root, watchdog = Path(tempfile.gettempdir(), f"luaconform-{os.urandom(5).hex()}"), None
    if sys.platform != "win32":
        reading, watchdog = os.pipe()
        # In the background of a shell that ends at once, so that it is not a child to wait for.
        command = ["/bin/sh", "-c", f"exec 3<&0; ({_WATCHDOG}) <&3 &", "watchdog", str(root)]
        silence = subprocess.DEVNULL
        subprocess.run(command, stdin=reading, stdout=silence, stderr=silence, start_new_session=True)
        os.close(reading)
    root.mkdir(mode=0o700)
    atexit.register(_remove, root, os.getpid())
    return _Scratch(root, watchdog)


def _remove(root: Path, owner: int) -> None:
    if os.getpid() == owner:  # a fork inherits this exit handler
        shutil.rmtree(root, ignore_errors=True)


def _scratch() -> _Scratch:
    with _FIRST_USE:
        return _create()


def scratch_folder() -> tempfile.TemporaryDirectory[str]:
    """A temporary folder that does not outlive this process, however that ends."""
    return tempfile.TemporaryDirectory(prefix="luaconform-", dir=_scratch().root, ignore_cleanup_errors=True)


def startable(arguments: Sequence[str]) -> list[str]:
    """Windows finds `busted.exe` by the name `busted`, but not `busted.bat`."""
    program = shutil.which(arguments[0]) if sys.platform == "win32" else None
    return [program or arguments[0], *arguments[1:]]


@contextmanager
def supervised(arguments: Sequence[str], limits: str, **options: Any) -> Iterator[subprocess.Popen[bytes]]:
    """Starts a process with empty input, after the shell commands `limits`. Leaving ends its whole group."""
    watchdog = _scratch().watchdog
    if watchdog is not None:
        arguments = ["/bin/sh", "-c", f'{_REGISTER}{limits}exec "$@"', "sh", *arguments]
    stdin = subprocess.DEVNULL if watchdog is None else watchdog
    process = subprocess.Popen(startable(arguments), stdin=stdin, start_new_session=True, **options)
    try:
        yield process
    finally:
        with suppress(OSError):
            if sys.platform == "win32":
                process.kill()
            else:
                os.killpg(process.pid, signal.SIGKILL)
        process.wait()
        if watchdog is not None:
            with suppress(OSError):
                os.write(watchdog, f"- {process.pid}\n".encode())
