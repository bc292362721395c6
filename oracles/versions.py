"""The supported Lua versions, and the spellings that name them."""

import re
from collections.abc import Collection, Iterable
from itertools import groupby
from typing import NamedTuple

from oracles.errors import InputError


class Version(NamedTuple):
    name: str
    reference: str  # the name of the target that is its reference, and of lupa's module if it is bundled
    manual: str

    @property
    def is_bundled(self) -> bool:
        return self.name in VERSIONS

    @property
    def is_jit(self) -> bool:
        return self.name.startswith("jit")

    @property
    def has_table_unpack(self) -> bool:
        return self.manual >= "5.2" or self.name == "luau"

    @property
    def label(self) -> str:
        if self.name == "luau":
            return "Luau"
        return f"LuaJIT {self.name[3:]}" if self.is_jit else f"Lua {self.name}"


# Those that lupa bundles, to which commands keep unless asked for another.
VERSIONS = {
    version.name: version
    for version in (
        Version("5.1", "lua51", "5.1"),
        Version("5.2", "lua52", "5.2"),
        Version("5.3", "lua53", "5.3"),
        Version("5.4", "lua54", "5.4"),
        Version("5.5", "lua55", "5.5"),
        Version("jit2.0", "luajit20", "5.1"),
        Version("jit2.1", "luajit21", "5.1"),
    )
}
# For the other two, the Python implementation is the reference, unless pluau supplies Luau.
ALL_VERSIONS = {"5.0": Version("5.0", "lua50", "5.0"), **VERSIONS, "luau": Version("luau", "luau", "5.1")}
# Luau documents its library, and for the rest refers to Lua 5.1.
MANUALS = sorted({"luau", *(version.manual for version in ALL_VERSIONS.values())})

_SPELLING = re.compile(r"(?:lua)?[ -]?(jit)?[ -]?(\d)\.?(\d)")


def spell(versions: Collection[Version]) -> str:
    """Such as `Lua 5.1, 5.2; LuaJIT 2.0`."""
    labels = [version.label.split() for version in ALL_VERSIONS.values() if version in versions]
    families = groupby(labels, key=lambda label: label[0])
    spelt = (f"{family} {', '.join(''.join(label[1:]) for label in members)}" for family, members in families)
    return "; ".join(map(str.strip, spelt))


def find_version(text: str) -> Version | None:
    """The version that `5.4`, `54`, `lua5.4`, `Lua 5.4`, `LuaJIT 2.1` or `Luau` names."""
    word = text.strip().lower()
    match = _SPELLING.fullmatch(word)
    return ALL_VERSIONS.get(f"{match[1] or ''}{match[2]}.{match[3]}" if match else word)


def newest(versions: Iterable[Version]) -> Version:
    """One of PUC's that lupa bundles, if there is any."""
    return max(versions, key=lambda version: (version.is_bundled, not version.is_jit, version.name))


def parse_versions(*texts: str) -> list[Version]:
    """Each text may name several, between commas."""
    return list(dict.fromkeys(each for text in texts for word in text.split(",") for each in _named(word)))


def _named(text: str) -> list[Version]:
    """The versions in `5.4`, `5.3+`, `5.1-5.2`, `jit` or `all` (bundled). A range stays within one family."""
    everything = list(VERSIONS.values())
    word = text.strip().lower()
    if word == "all":
        return everything
    if word in ("jit", "luajit"):
        return [version for version in everything if version.is_jit]
    if single := find_version(word):
        return [single]
    start, _, end = word.removesuffix("+").partition("-")
    first = find_version(start)
    family = [version for version in ALL_VERSIONS.values() if first and version.name[0] == first.name[0]]
    last = family[-1] if family and word.endswith("+") else find_version(end)
    if first and last in family and last and first.name <= last.name:
        return family[family.index(first) : family.index(last) + 1]
    raise InputError(
        f"unknown Lua version {text!r}",
        f"Use one of {', '.join(ALL_VERSIONS)}, a range such as 5.3+ or 5.1-5.2, jit, or all.",
    )
