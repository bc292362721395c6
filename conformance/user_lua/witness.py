"""What the system saw of a run: which files were opened, and which programs were running at the time."""

import os
import re
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path

_STARTED = re.compile(r"transferring control: (.*)")
_LUA_LIBRARY = re.compile(r"file=\S*(liblua|lupa)")
_POLL_MILLISECONDS = 20


@dataclass
class Witness:
    # Each file with the processes that were running, the oldest first. None: this system cannot tell.
    openings: set[tuple[Path, tuple[str, ...]]] | None = None
    programs: dict[str, str] = field(default_factory=dict)  # by process: the last that it started
    linked_with_lua: set[str] = field(default_factory=set)  # processes


@contextmanager
def witnessing(paths: Sequence[Path], folder: Path, environment: dict[str, str]) -> Iterator[Witness]:
    """Adds to the `environment` of the run. The witness is complete on leaving.

    With these variables, glibc's loader keeps a log open for as long as each process lives.
    """
    witness, logs = Witness(), folder / "processes"
    logs.mkdir()
    if "LD_DEBUG" not in environment:
        environment |= {"LD_DEBUG": "files", "LD_DEBUG_OUTPUT": str(logs / "log")}
    with ExitStack() as stack:
        with suppress(OSError):  # too many watches
            if sys.platform == "linux":
                stack.enter_context(_watching(paths, logs, witness))
        yield witness
    for log in logs.iterdir():
        text, process = os.fsdecode(log.read_bytes()), log.suffix[1:]
        witness.programs[process] = ["", *_STARTED.findall(text)][-1]
        witness.linked_with_lua |= {process} if _LUA_LIBRARY.search(text) else set()


@contextmanager
def _watching(paths: Sequence[Path], logs: Path, witness: Witness) -> Iterator[None]:
    """One queue has both kinds of event, so they come in order."""
    from inotify_simple import INotify, flags

    with INotify() as queue:
        watched, events, is_over = {}, [], threading.Event()
        queue.add_watch(logs, flags.OPEN | flags.CLOSE_WRITE)
        for path in paths:
            with suppress(FileNotFoundError):
                watched[queue.add_watch(path, flags.OPEN)] = path

        def drain() -> None:
            while not is_over.wait(_POLL_MILLISECONDS / 1000):
                events.extend(queue.read(timeout=0))

        (reader := threading.Thread(target=drain)).start()
        try:
            yield
        finally:
            is_over.set()
            reader.join()
        events.extend(queue.read(timeout=0))
    openings, running = set(), dict[str, None]()
    for event in events:
        if event.mask & flags.Q_OVERFLOW:
            return
        process = event.name.rpartition(".")[2]
        if event.wd in watched and event.mask & flags.OPEN:
            openings.add((watched[event.wd], tuple(running)))
        elif process and event.mask & flags.OPEN:
            running[process] = None
        else:
            running.pop(process, None)
    witness.openings = openings
