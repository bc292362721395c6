"""Makes the changes with which a line works on every version of the route."""

import difflib
import re
from collections.abc import Sequence

from conformance.porting.breaks import Break, Route
from conformance.porting.compilers import refusal
from conformance.porting.lua_file import LuaFile
from oracles.python.evaluator.source import Source


def fixed_text(file: LuaFile, findings: Sequence[Break], route: Route) -> str | None:
    """Other bytes stay as they are. None if the change would pass a compiler's limit, as on locals."""
    edits = {edit for each in findings for edit in each.fix}
    plain = file.source.edited(edits).encode(errors="surrogateescape")
    if any(
        refusal(plain, each) and not refusal(file.text, each) for each in (route.source, *route.destinations)
    ):
        return None
    return Source(file.stored, file.source.traits).edited(edits)


def difference(file: LuaFile, fixed: str) -> str:
    """As `patch -p1` and `git apply` read it."""
    before, after = (
        re.findall(r"[^\n]*\n|[^\n]+", each) for each in (file.stored.decode(errors="surrogateescape"), fixed)
    )
    lines = difflib.unified_diff(before, after, f"a/{file.name}", f"b/{file.name}")
    return "".join(
        line if line.endswith("\n") else f"{line}\n\\ No newline at end of file\n" for line in lines
    )
