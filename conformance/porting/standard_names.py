"""The names that each real Lua has, as they were recorded from it, and what to write in place of each."""

import json
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from conformance.cases.behaviours import written_behaviours
from conformance.storage.yaml_nodes import parse_documents
from oracles.versions import Version

RECORDED_NAMES = files("conformance.porting") / "names.json"


class Replacement(NamedTuple):
    change: str
    cure: str
    either: tuple[str, ...] = ()  # names that do the same, in the order in which to try them


@cache
def _recorded() -> dict[str, dict[str, frozenset[str]]]:
    """By version, the names of its plain build, and by option those that another build adds."""
    recorded = json.loads(RECORDED_NAMES.read_text(encoding="utf-8"))
    return {
        version: {option: frozenset(names.split()) for option, names in builds.items()}
        for version, builds in recorded.items()
    }


def names_of(version: Version) -> frozenset[str]:
    """Those that every build has."""
    return _recorded()[version.name][""]


def option_for(name: str, version: Version) -> str:
    """Such as `with LUA_COMPAT_ALL`, if only that build has the name."""
    return next((option for option, names in _recorded()[version.name].items() if name in names), "")


@cache
def all_names() -> frozenset[str]:
    return frozenset(name for builds in _recorded().values() for names in builds.values() for name in names)


@cache
def is_library(name: str) -> bool:
    """Or another value that may be indexed, such as `io.stdout`."""
    return name.startswith(("io.", "package.", "jit.")) or any(
        each.startswith(f"{name}.") for each in all_names()
    )


@cache
def telling_names() -> frozenset[str]:
    """Those that some version since 5.1 lacks, so that a test of one tells versions apart."""
    common = [builds[""] for version, builds in _recorded().items() if version not in ("5.0", "luau")]
    return all_names() - frozenset.intersection(*common)


@cache
def _written(section: str) -> dict[str, str]:
    text = (files("conformance.porting") / "names.yaml").read_text(encoding="utf-8")
    entries = parse_documents(text, "names.yaml")[0].mapping("the file")[section].mapping(section)
    return {name: node.text(name) for names, node in entries.items() for name in names.split()}


@cache
def replacement(name: str) -> Replacement:
    either = tuple(_written("either").get(name, "").split())
    if row := next((row for row in written_behaviours() if name in row.names), None):
        return Replacement(row.case.id, row.cure, either)
    cure = _written("cures").get(name) or "Test for it before you use it, or define it yourself."
    return Replacement(f"name/{name}", f"Write `({' or '.join(either)})`." if either else cure, either)


def supplied_by(module: str) -> list[str] | None:
    """The names that a known compatibility module defines. A version stands for all its names."""
    words = _written("modules").get(module)
    builds = _recorded()
    return None if words is None else [n for w in words.split() for n in builds.get(w, {"": [w]})[""]]


def cure_of_row(change: str) -> str:
    return next(row.cure for row in written_behaviours() if row.case.id == change)
