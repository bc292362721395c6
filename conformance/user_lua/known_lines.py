"""Holds the lines that were found against a baseline."""

from collections import Counter
from collections.abc import Callable, Sequence
from pathlib import Path

from conformance.storage.line_baseline import KnownLine, LineBaseline
from conformance.user_lua.accounting import Note


def apply_baseline(
    kind: LineBaseline,
    path: Path,
    listed: Sequence[KnownLine],
    found: Sequence[KnownLine],
    was_sought: Callable[[KnownLine], bool],
    updates: bool,
) -> tuple[list[bool], list[Note]]:
    """Whether each that was found is known. An entry excuses one line, so a copy of that line is new."""
    notes = [Note(kind.update(path, found, was_sought))] if updates else []
    left, are_known = Counter(found if updates else listed), []
    for entry in found:
        are_known.append(left[entry] > 0 and bool(entry.code))
        left[entry] -= are_known[-1]
    cure = f"--update-baseline removes it from {path}"
    gone = filter(was_sought, left.elements())
    return are_known, notes + [
        Note(f"`{e.code}` in {e.file} is no longer a {kind.noun}; {cure}") for e in gone
    ]
