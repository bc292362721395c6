"""What the system saw of a run: the files that were opened, and the programs that were started."""

import os
import re
import sys
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path

_STARTED = re.compile(r"transferring control: (.*)")


@dataclass
class Witness:
    opened: set[Path] | None = None  # None: this system cannot tell
    programs: dict[str, list[str]] = field(default_factory=dict)  # by process; only glibc's loader tells


@contextmanager
def witnessing(paths: Sequence[Path], folder: Path, environment: dict[str, str]) -> Iterator[Witness]:
    """Adds to the `environment` of the run. The witness is complete on leaving."""
    witness = Witness()
    if "LD_DEBUG" not in environment:
        environment |= {"LD_DEBUG": "files", "LD_DEBUG_OUTPUT": str(folder / "started")}
    with ExitStack() as stack:
        with suppress(OSError):  # too many watches
            if sys.platform == "linux":
                stack.enter_context(_opening(paths, witness))
        yield witness
    for log in folder.glob("started.*"):
        names = _STARTED.findall(os.fsdecode(log.read_bytes()))
        witness.programs[log.suffix[1:]] = [Path(name).name for name in names]


@contextmanager
def _opening(paths: Sequence[Path], witness: Witness) -> Iterator[None]:
    from inotify_simple import INotify, flags

    with INotify() as queue:
        watched = {}
        for path in paths:
            with suppress(FileNotFoundError):
                watched[queue.add_watch(path, flags.OPEN | flags.ONESHOT)] = path
        yield
        events = queue.read(timeout=0)
    if not any(event.mask & flags.Q_OVERFLOW for event in events):
        witness.opened = {watched[event.wd] for event in events if event.mask & flags.OPEN}
