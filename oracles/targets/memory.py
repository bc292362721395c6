"""The cap on the memory of a target's process. It has effect on Linux only."""

import os
import re
import sys
from pathlib import Path
from typing import NamedTuple

from oracles.errors import InputError


class MemoryCap(NamedTuple):
    size: int | None  # bytes; None: no cap
    # A sanitizer maps terabytes that it never touches, so there only resident memory can be capped.
    is_resident: bool = False

    def times(self, factor: float) -> "MemoryCap":
        return self._replace(size=self.size and int(self.size * factor))

    @property
    def shell_limits(self) -> str:
        """Shell commands that put the limits in force from the program's first instruction."""
        if sys.platform != "linux":
            return ""
        # A limit on address space would stop WebAssembly hosts, which reserve far more than they use.
        data = f"ulimit -d {self.size >> 10}; " if self.size and not self.is_resident else ""
        return f"{{ {data}ulimit -c 0; }} 2>/dev/null; "

    def environment(self) -> dict[str, str] | None:
        """Makes a sanitizer refuse a huge allocation, as malloc does. The user's own options win."""
        if self.size and not self.is_resident:
            return None
        ours = "allocator_may_return_null=1" + (
            f":max_allocation_size_mb={self.size >> 20}" if self.size else ""
        )
        names = ("ASAN_OPTIONS", "MSAN_OPTIONS", "TSAN_OPTIONS")
        return {**os.environ, **{name: f"{ours}:{os.environ.get(name, '')}" for name in names}}

    def excess(self, pid: int) -> str:
        """What to say of the process, if it and its descendants are over a cap on resident memory."""
        if self.size and self.is_resident and _resident_bytes(pid) > self.size:
            return f"used more than {self.size >> 20} MiB of memory (see --memory)"
        return ""


DEFAULT_CAP = MemoryCap(1 << 30)  # far more than any case needs on real Lua
NO_CAP = MemoryCap(None)


def parse_memory(text: str) -> MemoryCap:
    """`text` is a size such as `512M` or `4G`, or `none`."""
    if text.lower() == "none":
        return NO_CAP
    match = re.fullmatch(r"(\d{1,6}(?:\.\d+)?) ?([MG])(?:I?B)?", text.upper())
    size = int(float(match[1]) * (1 << 20 if match[2] == "M" else 1 << 30)) if match else 0
    if size < 1 << 20:
        cure = "Give a size of at least 1M, such as 512M or 4G, or none."
        raise InputError(f"{text!r} is not a cap on memory", cure)
    return MemoryCap(size)


def _resident_bytes(pid: int) -> int:
    size = 0
    try:
        size = int(Path(f"/proc/{pid}/statm").read_bytes().split()[1]) * os.sysconf("SC_PAGE_SIZE")
        children = Path(f"/proc/{pid}/task/{pid}/children").read_bytes().split()
    except OSError:
        return size
    return size + sum(_resident_bytes(int(child)) for child in children)
