"""A line of the user's that a report names, and its text."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from oracles.python.choices import Freedom

_IGNORE_COMMENT = re.compile(r"(--|;).*\bluaconform: ?ignore\b")
_NAME = re.compile(r"[A-Za-z][A-Za-z\d]*")
_ADDED_BY_COMPILERS = {"local", "return", "do", "end", "then", "in", "function", "table"}


@dataclass(frozen=True, order=True)
class SourceLine:
    file: str
    line: int
    # The line of Lua, if the file was compiled to that.
    compiled: str = field(default="", compare=False, kw_only=True)

    @staticmethod
    def parse(place: str, compiled: str = "") -> "SourceLine":
        file, _, line = place.rpartition(":")
        return SourceLine(file, int(line), compiled=compiled.strip())

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}"

    @property
    def is_in_source(self) -> bool:
        """False if its number counts the lines of compiled Lua, since the compiler does not keep lines."""
        names = set(_NAME.findall(self.compiled)) - _ADDED_BY_COMPILERS
        return 2 * len(names & set(_NAME.findall(self._written))) >= len(names)

    @property
    def code(self) -> str:
        return (self._written if self.is_in_source else "") or self.compiled

    @property
    def is_excused(self) -> bool:
        return bool(_IGNORE_COMMENT.search(self.code))

    @property
    def _written(self) -> str:
        return "".join(lines_of(self.file)[self.line - 1 : self.line]).strip()


@dataclass(frozen=True, order=True)
class Site(SourceLine):
    """One that has met a freedom."""

    freedom: Freedom

    @classmethod
    def at(cls, place: str, freedom: str, compiled: str = "") -> "Site":
        line = SourceLine.parse(place, compiled)
        return cls(line.file, line.line, Freedom(freedom), compiled=line.compiled)


@cache
def lines_of(file: str) -> list[str]:
    """Not `linecache`, which refuses a file that is not UTF-8."""
    with suppress(OSError):
        return Path(file).read_text(encoding="utf-8-sig", errors="replace").split("\n")
    return []
