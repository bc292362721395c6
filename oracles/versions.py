"""The supported Lua versions, and the spellings that name them."""

import re
from typing import NamedTuple

from oracles.errors import InputError


class Version(NamedTuple):
    name: str
    oracle: str  # the target that is real Lua of this version, and its module in lupa
    manual: str

    @property
    def is_jit(self) -> bool:
        return self.name.startswith("jit")

    @property
    def label(self) -> str:
        return f"LuaJIT {self.name[3:]}" if self.is_jit else f"Lua {self.name}"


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

_SPELLING = re.compile(r"(?:lua)?[ -]?(jit)?[ -]?(\d)\.?(\d)")


def find_version(text: str) -> Version | None:
    """The version that `5.4`, `54`, `lua5.4`, `Lua 5.4` or `LuaJIT 2.1` names."""
    match = _SPELLING.fullmatch(text.strip().lower())
    return VERSIONS.get(f"{match[1] or ''}{match[2]}.{match[3]}") if match else None


def parse_version(text: str) -> Version:
    version = find_version(text)
    if version is None:
        raise InputError(f"unknown Lua version {text!r}", f"Use one of {', '.join(VERSIONS)}.")
    return version


def parse_versions(text: str) -> list[Version]:
    """The versions in `5.4`, `5.3+`, `5.1-5.2`, `jit` or `all`. A range stays within PUC Lua or LuaJIT."""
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
    family = [version for version in everything if first and version.is_jit == first.is_jit]
    last = family[-1] if family and word.endswith("+") else find_version(end)
    if first and last in family and last and first.name <= last.name:
        return family[family.index(first) : family.index(last) + 1]
    raise InputError(
        f"unknown Lua version {text!r}",
        f"Use one of {', '.join(VERSIONS)}, a range such as 5.3+ or 5.1-5.2, jit, or all.",
    )
