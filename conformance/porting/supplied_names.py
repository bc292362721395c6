"""Excuses the missing names that the project supplies: by defining them, or through a module."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from conformance.diagnosis.words import counted, listed
from conformance.porting.breaks import Break
from conformance.porting.lua_file import LuaFile, parent
from conformance.porting.missing_names import MissingName
from conformance.porting.name_uses import definitions, own_environment_from, requirements
from conformance.porting.standard_names import supplied_by
from conformance.user_lua.accounting import Note
from oracles.errors import InputError

_TEST_FILE = re.compile(r"(^|/)(tests?|specs?)/|(^|/)test_[^/]*$|_(spec|test)\.lua$")
_SIGNS_OF_MODULES = ("compat", '"pl', "'pl")


def unsupplied(
    missing: list[MissingName], files: Sequence[str], opening: Callable[[str], LuaFile]
) -> tuple[list[Break], list[Note]]:
    """What a test supplies serves only the tests."""
    notes = []
    for name in files:
        sought = {each.name for each in missing}
        with suppress(InputError, OSError):
            text = Path(name).read_bytes()
            may_supply = any(
                each.rpartition(".")[2].encode() in text for each in (*sought, *_SIGNS_OF_MODULES)
            )
            for place, names in _supplied(opening(name), sought, files) if sought and may_supply else ():
                served = [each for each in missing if each.name in names and _serves(name, each.finding)]
                missing = [
                    each for each in missing if not (each.name in names and _serves(name, each.finding))
                ]
                words = (
                    f"{place} supplies {listed(sorted(names))}, which excuses {counted(len(served), 'use')}"
                )
                notes += [Note(words)] if served else []
    return [each.finding for each in missing], notes


def _serves(name: str, finding: Break) -> bool:
    return bool(_TEST_FILE.search(finding.site.file)) or not _TEST_FILE.search(name)


def _supplied(file: LuaFile, sought: set[str], files: Sequence[str]) -> Iterator[tuple[str, set[str]]]:
    """By the line that does so: the names that the file gives to all files."""
    for name, node in definitions(file, sought):
        if node.type != "identifier" or node.start_byte < own_environment_from(file):
            yield file.line_at(node.start_byte).place, {name}
    for module, call in requirements(file):
        endings = tuple(f"/{module.replace('.', '/')}{end}" for end in (".lua", "/init.lua"))
        # What a module from elsewhere defines cannot be seen.
        is_unseen = "compat" in module and parent(call).type in ("chunk", "block")
        is_unseen = is_unseen and not any(f"/{each}".endswith(endings) for each in files)
        if names := sought.intersection(supplied_by(module) or (sought if is_unseen else ())):
            yield file.line_at(call.start_byte).place, names
