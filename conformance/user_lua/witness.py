"""What the system saw of a run: which files were opened, and which programs were running at the time."""

import os
import re
import shutil
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

_STARTED = re.compile(r"transferring control: (.*)")
_LUA_LIBRARY = re.compile(r"file=\S*(liblua|lupa)")
# A program that can run Lua has this name or this text in it. A compiler of Lua has the text too.
_HOST, _HOST_TEXT, _COMPILER = re.compile(r"(lua|luajit)([-\d].*)?|nvim|node|java"), b"LUA_PATH", "luac"


@dataclass
class Witness:
    # Each file with the processes that were running, the oldest first. None: this system cannot tell.
    openings: set[tuple[Path, tuple[str, ...]]] | None = None
    programs: dict[str, str] = field(default_factory=dict)  # by process: the last that it started
    hosts: set[str] = field(default_factory=set)  # the processes that can run Lua
    poll: Callable[[], None] = lambda: None  # call it often during the run, or the queue of events overflows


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
        witness.programs[process] = program = ["", *_STARTED.findall(text)][-1]
        has_lua = _LUA_LIBRARY.search(text) or _holds_lua(program)
        if has_lua and not Path(program).name.startswith(_COMPILER):
            witness.hosts.add(process)


@cache
def _holds_lua(program: str) -> bool:
    if _HOST.fullmatch(Path(program).name):
        return True
    with suppress(OSError):
        return _HOST_TEXT in Path(shutil.which(program) or program).read_bytes()
    return False


@contextmanager
def _watching(paths: Sequence[Path], logs: Path, witness: Witness) -> Iterator[None]:
    """One queue has both kinds of event, so they come in order."""
    from inotify_simple import Event, INotify, flags

    queue = INotify()
    try:
        watched, events = {}, list[Event]()
        queue.add_watch(logs, flags.OPEN | flags.CLOSE_WRITE)
        for path in paths:
            with suppress(FileNotFoundError):
                watched[queue.add_watch(path, flags.OPEN)] = path
        witness.poll = lambda: events.extend(queue.read(timeout=0))
        yield
        witness.poll()
    finally:
        threading.Thread(target=queue.close).start()  # the system takes as long over it as a short test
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
