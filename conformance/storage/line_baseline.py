"""The baselines of `hazards` and `port`. An entry holds the text of its line, so that lines may move."""

import json
from collections import Counter
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from conformance.storage.files import blank_unprintable, exclusive, read_baseline_text, rewrite_text
from oracles.errors import InputError

if TYPE_CHECKING:  # PyYAML is slow to import, and most searches have no baseline
    from conformance.storage.yaml_nodes import Node

FORMAT = 1


class KnownLine(NamedTuple):
    file: str
    rule: str  # a freedom, or a change between versions
    code: str  # the line, with its spacing made regular

    @classmethod
    def of(cls, file: str, rule: str, code: str) -> "KnownLine":
        return cls(blank_unprintable(file), rule, " ".join(blank_unprintable(code).split()))


class LineBaseline(NamedTuple):
    """The words of one command's file."""

    command: str
    noun: str  # its plural is the key of the list
    rule_key: str

    def read(self, path: Path, may_be_absent: bool = False) -> list[KnownLine]:
        return [entry for entry, _ in self._parse(path, self._text(path, may_be_absent))]

    def update(self, path: Path, found: Sequence[KnownLine], was_sought: Callable[[KnownLine], bool]) -> str:
        """Entries that stay keep their text, and one that was not sought stays. Returns a note."""
        with exclusive(path):
            text = self._text(path, may_be_absent=True)
            old, lines = self._parse(path, text), f"{text.rstrip()}\n".splitlines(keepends=True)
            starts = [node.line - 1 for _, node in old]
            for place in range(len(starts)):
                while lines[starts[place] - 1].lstrip().startswith("#"):
                    starts[place] -= 1
            missing, blocks, kept = Counter(found), [], []
            for (entry, _), start, end in zip(old, starts, [*starts[1:], len(lines)], strict=False):
                if missing[entry] > 0 or not was_sought(entry):
                    missing[entry] -= 1
                    blocks.append("".join(lines[start:end]))
                    kept.append(entry)
            added = sorted(missing.elements())
            indent = lines[old[0][1].line - 1].partition("-")[0] if old else "  "
            text = "".join(
                [
                    *lines[: starts[0] if old else len(lines)],
                    *blocks,
                    *(self._block(e, indent) for e in added),
                ]
            )
            try:
                is_faithful = [entry for entry, _ in self._parse(path, text)] == [*kept, *added]
            except InputError:
                is_faithful = False
            if not is_faithful:
                cure = f"End the file with `{self.noun}s:`, and start a line with each entry's `- file:`."
                raise InputError("cannot be updated in this layout", cure, str(path))
            rewrite_text(path, text)
        return f"updated {path}: {len(added)} added, {len(old) - len(kept)} removed"

    def _text(self, path: Path, may_be_absent: bool) -> str:
        from conformance.storage.yaml_nodes import MOST_MIB

        comment = f"# Known {self.noun}s for `luaconform {self.command}`. You may add a reason to each."
        header = f"{comment}\nformat: {FORMAT}\n{self.noun}s:\n"
        return read_baseline_text(path, MOST_MIB, may_be_absent).strip() or header

    def _parse(self, path: Path, text: str) -> list[tuple[KnownLine, "Node"]]:
        from conformance.storage.yaml_nodes import check_format, parse_documents

        entries, section, keys = [], f"{self.noun}s", ("file", self.rule_key, "code")
        for document in parse_documents(text, str(path)):
            fields = document.fields(f"a baseline of {section}", ("format", section))
            check_format(fields, FORMAT)
            for node in fields[section].items(section) if section in fields else ():
                given = node.fields(f"a {self.noun}", (*keys, "reason"), required=keys)
                entries.append((KnownLine.of(*(given[key].text(key) for key in keys)), node))
        return entries

    def _block(self, entry: KnownLine, indent: str) -> str:
        file, code = (json.dumps(text, ensure_ascii=False) for text in (entry.file, entry.code))
        return f"{indent}- file: {file}\n{indent}  {self.rule_key}: {entry.rule}\n{indent}  code: {code}\n"


HAZARDS, PORTING = LineBaseline("hazards", "hazard", "freedom"), LineBaseline("port", "finding", "change")
