"""Which files are the project's own."""

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from oracles.errors import InputError

SUFFIXES = (".lua", ".fnl", ".moon", ".tl")  # Lua, and what is compiled to it as it is loaded
# Folders in which a project keeps other people's libraries.
PACKAGE_FOLDERS = ("lua_modules", ".luarocks", ".rocks", ".lux", "node_modules")
INSTALLED = (*PACKAGE_FOLDERS, "share/lua", "lib/luarocks")
# Frameworks of one file, which projects often copy in.
COPIED_FRAMEWORKS = ("luaunit.lua", "lunit.lua", "lunitx.lua", "lunatest.lua", "lust.lua", "u-test.lua")
FRAMEWORKS = (*COPIED_FRAMEWORKS, "busted", "luassert", "luacov", "luatest", "plenary", "mini/test.lua")

_NO_SOURCES = (".git", ".hg", ".svn", ".venv", ".tox", ".cache", ".mypy_cache")
_LUA_SCRIPT = re.compile(rb"#!.*\blua")
_MOST_FILES = 200_000  # of any kind; a script in a home folder must not make the whole of that a project
_LONGEST_FILE_NAME = 255  # the system raises an error for a longer one


class Project(NamedTuple):
    """Without a root, all files are its own, under the names that Lua loads them by."""

    root: Path | None = None
    folders: tuple[Path, ...] = ()
    included: tuple[str, ...] = ()  # globs
    ignored: tuple[str, ...] = ()
    sources: tuple[tuple[Path, str], ...] = ()  # each file of Lua, with a key made from its text
    installed: tuple[str, ...] = INSTALLED

    def name(self, path: Path) -> str:
        """As in reports."""
        return (
            path.relative_to(self.root) if self.root and path.is_relative_to(self.root) else path
        ).as_posix()

    def ignores(self, name: str) -> bool:
        return _matches(self.ignored, name)

    def files(self) -> Iterator[Path]:
        """Of every kind, apart from those of tools and installed libraries."""
        return islice((path for folder in self.folders for path in self._below(folder)), _MOST_FILES)

    def _below(self, top: Path) -> Iterator[Path]:
        for folder, subfolders, names in os.walk(top):
            place = self.name(Path(folder))
            subfolders[:] = [
                each
                for each in sorted(subfolders)
                if each not in _NO_SOURCES and not _matches(self.installed, f"{place}/{each}")
            ]
            yield from (Path(folder, name) for name in sorted(names))


def plain_project(included: Sequence[str], ignored: Sequence[str]) -> Project:
    """One without files, which can name them and match them."""
    for glob in (*included, *ignored):
        try:
            re.compile(pattern(glob))
        except re.error:
            raise InputError(
                f"the glob {glob!r} has a range that runs backwards", "Write it as in [a-z]."
            ) from None
    return Project(Path.cwd(), (), tuple(included), tuple(ignored))


def repository_of(path: Path) -> Path | None:
    return next((folder for folder in (path, *path.parents) if (folder / ".git").exists()), None)


def find_project(command: Sequence[str], included: Sequence[str], ignored: Sequence[str]) -> Project:
    """The current folder, its repository, and the folder of a script in the command."""
    root = Path.cwd()
    scripts = [
        Path(word).resolve().parent
        for word in command
        if word.endswith(".lua") and len(word) < _LONGEST_FILE_NAME and Path(word).is_file()
    ]
    folders = [root, repository_of(root) or root, *scripts]
    outermost = [each for each in dict.fromkeys(folders) if not any(top in each.parents for top in folders)]
    project = plain_project(included, ignored)._replace(folders=tuple(outermost))
    sources = []
    for path in project.files():
        is_framework = path.name in COPIED_FRAMEWORKS and not _matches(included, project.name(path))
        with suppress(OSError):
            if not is_framework and is_source(path):
                text = path.read_bytes()
                sources.append((path, f"{len(text)}:{sum(text[:: len(text) // 32 + 1])}"))
    return project._replace(sources=tuple(sources))


def is_source(path: Path) -> bool:
    if path.suffix not in (*SUFFIXES, "") or path.is_symlink() or not path.is_file():
        return False
    with path.open("rb") as file:
        return bool(path.suffix or _LUA_SCRIPT.match(file.readline(_LONGEST_FILE_NAME)))


def pattern(glob: str) -> str:
    """For the paths, between slashes, in which `glob` matches whole names. Lua and Python read it alike."""
    parts = re.findall(r"\*\*/|\[!?[\w.-]+\]|.", glob.removeprefix("./").strip("/"), re.DOTALL)
    special = {"**/": ".*", "*": ".*", "?": "[^/]", "\\": "[\\\\]"}
    special |= {each: f"[%{each}]" for each in "%^["} | {each: f"[{each}]" for each in "$().+-{}|"}
    return "/" + "".join(special.get(part, part.replace("[!", "[^")) for part in parts) + "/"


def _matches(globs: Sequence[str], name: str) -> bool:
    return any(re.search(pattern(glob), f"/{name}/") for glob in globs)
