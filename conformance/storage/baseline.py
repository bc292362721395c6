"""Reads a baseline: the known failures of a host, how each fails, and the capabilities that it lacks."""

import re
from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

from conformance.model.results import Result, Verdict
from conformance.storage.files import read_baseline_text
from conformance.storage.yaml_nodes import MOST_MIB, Node, check_format, parse_documents
from oracles.errors import InputError
from oracles.versions import ALL_VERSIONS

FORMAT = 2
# An entry whose reason starts with this may pass.
UNSTEADY = "unsteady"

_KEYS = {1: ("format", "known"), 2: ("format", "luaconform", "lacks", "known")}
_RELEASE = re.compile(r"\d{1,6}(\.\d{1,6}){0,3}", re.ASCII)


class FailureMode(StrEnum):
    WRONG = "wrong"
    # A crash and a hang excuse each other, since the machine decides whether memory or time runs out first.
    CRASH = "crash"
    HANG = "hang"
    PRESUMED_HANG = "presumed-hang"  # it got only a shortened time limit, so it may be merely slow
    ANY = "any"  # format 1 does not say

    @classmethod
    def of(cls, result: Result) -> "FailureMode":
        if result.verdict is Verdict.TIMEOUT:
            return cls.PRESUMED_HANG if result.is_presumed_hang else cls.HANG
        return cls.CRASH if result.verdict is Verdict.CRASH else cls.WRONG


class Known(NamedTuple):
    reason: str = ""
    fails: FailureMode = FailureMode.WRONG
    is_intermittent: bool = False

    @property
    def is_unsteady(self) -> bool:
        return self.is_intermittent or self.reason.startswith(UNSTEADY)

    @property
    def may_pass(self) -> bool:
        return self.is_unsteady or self.fails is FailureMode.PRESUMED_HANG

    def excuses(self, result: Result) -> bool:
        """A crash and a hang are alike, since the machine decides whether memory or time runs out first."""
        if self.is_intermittent and result.runs > 1 and not result.passes:
            return False
        return result.verdict is Verdict.FAIL or self.fails is not FailureMode.WRONG


@dataclass(frozen=True)
class Baseline:
    path: Path
    entries: dict[str, Known] = field(default_factory=dict)
    lacks: dict[str, tuple[str, ...]] = field(default_factory=dict)  # by Lua version
    release: str = ""  # of luaconform, whose cases were recorded; empty if the file does not say
    format: int = FORMAT
    text: str = ""
    places: dict[str, str] = field(default_factory=dict)  # FILE:LINE of each entry

    def excused_lacks(self, lua: str) -> tuple[str, ...] | None:
        """None excuses any. A host that claims a new version may lack only what it lacked as another."""
        if lua in self.lacks:
            return self.lacks[lua]
        return tuple(name for names in self.lacks.values() for name in names) if self.lacks else None

    @property
    def unguarded(self) -> list[str]:
        return [key for key, known in self.entries.items() if known.may_pass]


def read_baseline(path: Path, may_be_absent: bool = False) -> Baseline:
    return parse_baseline(path, read_baseline_text(path, MOST_MIB, may_be_absent))


def parse_baseline(path: Path, text: str) -> Baseline:
    entries: dict[str, Known] = {}
    places: dict[str, str] = {}
    lacks: dict[str, tuple[str, ...]] = {}
    release, version = "", FORMAT
    for document in parse_documents(text, str(path)):
        version = check_format(document.mapping("a baseline"), FORMAT)
        fields = document.fields(f"a baseline of format {version}", _KEYS[version])
        for pattern, where, known in _entries(fields["known"], version) if "known" in fields else ():
            if pattern in entries:
                raise InputError(f"{pattern} is also at {places[pattern]}", "Keep one.", where)
            entries[pattern], places[pattern] = known, where
        lacks |= _lacks(fields["lacks"]) if "lacks" in fields else {}
        release = _release(fields["luaconform"]) if "luaconform" in fields else release
    return Baseline(path, entries, lacks, release, version, text, places)


def _entries(known: Node, version: int) -> list[tuple[str, str, Known]]:
    usual = FailureMode.ANY if version == 1 else FailureMode.WRONG
    if isinstance(known.value, list):
        return [(item.text("an id"), item.where, Known("", usual)) for item in known.value]
    return [
        (key, node.key_where, _detailed(node))
        if version > 1 and isinstance(node.value, dict)
        else (key, node.key_where, Known(_reason(node), usual))
        for key, node in known.mapping("known").items()
    ]


def _detailed(node: Node) -> Known:
    fields = node.fields("an entry", ("fails", "intermittent", "reason"))
    modes = list(map(str, FailureMode))
    return Known(
        _reason(fields["reason"]) if "reason" in fields else "",
        FailureMode(fields["fails"].choice("way to fail", modes)) if "fails" in fields else FailureMode.WRONG,
        "intermittent" in fields
        and fields["intermittent"].choice("truth value", ("true", "false")) == "true",
    )


def _reason(node: Node) -> str:
    reason = node.text("a reason").strip()
    if not node.style and re.match(r" +#\S", node.as_typed):
        reason = f"{reason} {node.as_typed.strip()}".strip()  # `see #12` is a reason, not a comment
    return "" if not node.style and reason in ("~", "null") else reason


def _lacks(node: Node) -> dict[str, tuple[str, ...]]:
    return {
        version: tuple(item.text("a capability") for item in names.one_or_many())
        for version, names in node.fields("lacks", ALL_VERSIONS).items()
    }


def _release(node: Node) -> str:
    release = node.text("luaconform")
    if not _RELEASE.fullmatch(release):
        raise node.error(f"{release!r} is not a release", "Write one such as 0.3.0, or remove the line.")
    return release
