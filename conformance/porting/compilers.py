"""The real compilers, where lupa has them. Nothing runs, so they need no process of their own."""

import importlib
import re
from functools import cache
from typing import Any, NamedTuple

from oracles.targets.real import is_available
from oracles.versions import Version

_COMPLAINT = re.compile(r"chunk:(\d+): (.*?)(?: near '(.*)')?", re.DOTALL)


class Refusal(NamedTuple):
    line: int
    message: str
    near: str


@cache
def _runtime(version: Version) -> Any:
    module = importlib.import_module(f"lupa.{version.reference}") if is_available(version) else None
    return module and module.LuaRuntime(encoding=None).eval(
        b"function(...) return (loadstring or load)(...) end"
    )


def has_compiler(version: Version) -> bool:
    return _runtime(version) is not None


def refusal(text: bytes, version: Version) -> Refusal | None:
    """The first complaint. A text that starts as bytecode does is not read as that."""
    outcome = _runtime(version)(b" " + text, b"=chunk") if has_compiler(version) else None
    if not isinstance(outcome, tuple):
        return None
    said = outcome[1].decode(errors="replace")
    match = _COMPLAINT.fullmatch(said)
    return Refusal(int(match[1]), said.partition(": ")[2], match[3] or "") if match else Refusal(1, said, "")
