"""The baseline of `hazards`. An entry holds the text of its line and no number, so that lines may move."""

import json
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from conformance.storage.files import blank_unprintable, exclusive, read_baseline_text, rewrite_text
from oracles.errors import InputError

if TYPE_CHECKING:  # PyYAML is slow to import, and most searches have no baseline
    from conformance.storage.yaml_nodes import Node

FORMAT = 1

_HEADER = f"""\
# Known hazards for `luaconform hazards`. You may add a reason to each.
format: {FORMAT}
hazards:
"""


class KnownHazard(NamedTuple):
    file: str
    freedom: str
    code: str  # the line, with its spacing made regular

    @classmethod
    def of(cls, file: str, freedom: str, code: str) -> "KnownHazard":
        return cls(blank_unprintable(file), freedom, " ".join(blank_unprintable(code).split()))


def read_hazard_baseline(path: Path, may_be_absent: bool = False) -> list[KnownHazard]:
    return [entry for entry, _ in _parse(path, _text(path, may_be_absent))]


def update_hazard_baseline(path: Path, found: Sequence[KnownHazard], is_complete: bool) -> str:
    """Entries that stay keep their text. After an incomplete search none is removed. Returns a note."""
    with exclusive(path):
        text = _text(path, may_be_absent=True)
        old, lines = _parse(path, text), f"{text.rstrip()}\n".splitlines(keepends=True)
        starts = [node.line - 1 for _, node in old]
        for place in range(len(starts)):
            while lines[starts[place] - 1].lstrip().startswith("#"):
                starts[place] -= 1
        missing, blocks, kept = Counter(found), [], []
        for (entry, _), start, end in zip(old, starts, [*starts[1:], len(lines)], strict=False):
            if missing[entry] > 0 or not is_complete:
                missing[entry] -= 1
                blocks.append("".join(lines[start:end]))
                kept.append(entry)
        added = sorted(missing.elements())
        indent = lines[old[0][1].line - 1].partition("-")[0] if old else "  "
        text = "".join(
            [*lines[: starts[0] if old else len(lines)], *blocks, *(_block(e, indent) for e in added)]
        )
        try:
            is_faithful = [entry for entry, _ in _parse(path, text)] == [*kept, *added]
        except InputError:
            is_faithful = False
        if not is_faithful:
            cure = "End the file with `hazards:`, and start each entry on a line of its own with `- file:`."
            raise InputError("cannot be updated in this layout", cure, str(path))
        rewrite_text(path, text)
    return f"updated {path}: {len(added)} added, {len(old) - len(kept)} removed"


def _text(path: Path, may_be_absent: bool) -> str:
    from conformance.storage.yaml_nodes import MOST_MIB

    return read_baseline_text(path, MOST_MIB, may_be_absent).strip() or _HEADER


def _parse(path: Path, text: str) -> list[tuple[KnownHazard, "Node"]]:
    from conformance.storage.yaml_nodes import check_format, parse_documents

    entries = []
    for document in parse_documents(text, str(path)):
        fields = document.fields("a baseline of hazards", ("format", "hazards"))
        check_format(fields, FORMAT)
        for node in fields["hazards"].items("hazards") if "hazards" in fields else ():
            given = node.fields("a hazard", (*KnownHazard._fields, "reason"), required=KnownHazard._fields)
            entries.append((KnownHazard.of(*(given[key].text(key) for key in KnownHazard._fields)), node))
    return entries


def _block(entry: KnownHazard, indent: str) -> str:
    file, code = (json.dumps(text, ensure_ascii=False) for text in (entry.file, entry.code))
    return f"{indent}- file: {file}\n{indent}  freedom: {entry.freedom}\n{indent}  code: {code}\n"
