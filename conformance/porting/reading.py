"""Finds the files to port, and what their text shows."""

import os
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from conformance.diagnosis.words import listed
from conformance.porting.breaks import Break, Route, labels
from conformance.porting.compilers import has_compiler, refusal
from conformance.porting.lua_file import LuaFile
from conformance.porting.missing_names import MissingName, NameSearch
from conformance.porting.refusals import refused_in
from conformance.porting.silent_changes import arg_tables, environments
from conformance.porting.supplied_names import unsupplied
from conformance.storage.files import require_lua_text
from conformance.user_lua.accounting import Note
from conformance.user_lua.project import PACKAGE_FOLDERS, Project, is_source, repository_of
from oracles.errors import InputError

_SUFFIXES = (".lua", ".nse")  # the second is of Nmap's scripts


class Reading:
    """Of the files at some paths. Names may be defined in any file of the project around them."""

    def __init__(self, route: Route, project: Project, paths: Sequence[Path]) -> None:
        self._route, names = route, NameSearch(route)
        self._project = project._replace(installed=PACKAGE_FOLDERS)
        self._paths = [Path(os.path.abspath(each)) for each in paths]  # noqa: PTH100
        self.files: list[str] = []
        self.findings: list[Break] = []
        self.unreadable: list[InputError] = []
        missing, foreign = list[MissingName](), []
        for name in filter(lambda name: not project.ignores(name), self._lua_below(self._paths)):
            try:
                file = self.open(name)
                self.findings += [
                    *refused_in(file, route),
                    *arg_tables(file, route),
                    *environments(file, route),
                ]
                missing += names.missing_in(file)
            except InputError as error:
                self.unreadable.append(error)
            else:
                self.files.append(name)
                foreign += [name] if refusal(file.text, route.source) else []
        left, self.notes = unsupplied(missing, self._around() if missing else [], self.open)
        self.findings += left
        if foreign:
            self.notes.append(Note(f"{route.source.label} does not compile {listed(foreign)}; check --from"))
        if absent := [each for each in route.destinations if not has_compiler(each)]:
            self.notes.append(
                Note(f"there is no compiler of {labels(absent)} here, so only known syntax was sought")
            )

    def open(self, name: str) -> LuaFile:
        require_lua_text(Path(name))
        return LuaFile(name, Path(name).read_bytes(), self._route.source)

    def includes(self, name: str) -> bool:
        return any(map(Path(os.path.abspath(name)).is_relative_to, self._paths))  # noqa: PTH100

    def _lua_below(self, paths: Sequence[Path]) -> list[str]:
        """A file with several names is read once, under its own if that is among them."""
        found = []
        for path in paths:
            below = self._project._replace(root=path, folders=(path,)).files()
            found += [each for each in below if _is_lua(each)] if path.is_dir() else [path]
        by_real_path = {each.resolve(): each for each in sorted(found, key=Path.is_symlink, reverse=True)}
        return sorted(map(self._project.name, by_real_path.values()))

    def _around(self) -> list[str]:
        here = Path.cwd()
        tops = {repository_of(path) or (here if path.is_relative_to(here) else path) for path in self._paths}
        return self._lua_below(sorted(tops))


def _is_lua(path: Path) -> bool:
    if path.suffix:
        return path.suffix in _SUFFIXES and path.is_file()
    with suppress(OSError):
        return is_source(path)
    return False
