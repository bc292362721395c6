"""Finds the files to port, and what their text shows."""

import os
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from conformance.diagnosis.words import counted, listed
from conformance.porting.breaks import Break, Route, labels
from conformance.porting.compilers import has_compiler, refusal
from conformance.porting.lua_file import LuaFile, parent
from conformance.porting.missing_names import MissingName, NameSearch
from conformance.porting.name_uses import definitions, own_environment_from, requirements
from conformance.porting.refusals import refused_in
from conformance.porting.silent_changes import arg_tables, environments
from conformance.porting.standard_names import supplied_by
from conformance.storage.files import require_lua_text
from conformance.user_lua.accounting import Note
from conformance.user_lua.project import PACKAGE_FOLDERS, Project, is_source, repository_of
from oracles.errors import InputError


class Reading:
    """Of the files at some paths. Names may be defined in any file of the project around them."""

    def __init__(self, route: Route, project: Project, paths: Sequence[Path]) -> None:
        self._route, self._names = route, NameSearch(route)
        self._project = project._replace(installed=PACKAGE_FOLDERS)
        self._paths = [Path(os.path.abspath(each)) for each in paths]  # noqa: PTH100
        self.files: list[str] = []
        self.findings: list[Break] = []
        self.unreadable: list[InputError] = []
        self.notes: list[Note] = []
        missing, foreign = list[MissingName](), []
        for name in filter(lambda name: not project.ignores(name), self._lua_below(self._paths)):
            try:
                file = self.open(name)
                self.findings += [
                    *refused_in(file, route),
                    *arg_tables(file, route),
                    *environments(file, route),
                ]
                missing += self._undefined_in(file)
            except InputError as error:
                self.unreadable.append(error)
            else:
                self.files.append(name)
                foreign += [name] if refusal(file.text, route.source) else []
        self.findings += self._undefined_in_project(missing)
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
        found = []
        for path in paths:
            below = self._project._replace(root=path, folders=(path,)).files()
            found += [each for each in below if _is_lua(each)] if path.is_dir() else [path]
        return list(dict.fromkeys(map(self._project.name, found)))

    def _undefined_in(self, file: LuaFile) -> list[MissingName]:
        missing = list(self._names.missing_in(file))
        own = {name for name, _ in definitions(file, {each.name for each in missing})} if missing else set()
        return [each for each in missing if each.name not in own]

    def _undefined_in_project(self, missing: list[MissingName]) -> list[Break]:
        sought, here = {each.name for each in missing}, Path.cwd()
        around = {
            repository_of(path) or (here if path.is_relative_to(here) else path) for path in self._paths
        }
        names = self._lua_below(sorted(around)) if sought else []
        for name in names:
            with suppress(InputError, OSError):
                if not (sought and _may_define(Path(name).read_bytes(), sought)):
                    continue
                for place, defined in self._defined(self.open(name), sought, names):
                    uses = counted(sum(each.name in defined for each in missing), "use")
                    self.notes.append(
                        Note(f"{place} supplies {listed(sorted(defined))}, which excuses {uses}")
                    )
                    sought -= defined
        return [each.finding for each in missing if each.name in sought]

    def _defined(
        self, file: LuaFile, sought: set[str], names: Sequence[str]
    ) -> Iterator[tuple[str, set[str]]]:
        """By the line that does so: the names that the file gives to all files."""
        for name, node in definitions(file, set(sought)):
            is_own = node.type == "identifier" and node.start_byte > own_environment_from(file)
            if name in sought and not is_own:
                yield file.line_at(node.start_byte).place, {name}
        for module, call in requirements(file):
            stem = "/" + module.replace(".", "/")
            # What a module from elsewhere defines cannot be seen.
            is_unseen = "compat" in module and parent(call).type in ("chunk", "block")
            is_unseen = is_unseen and not any(
                f"/{each}".endswith((f"{stem}.lua", f"{stem}/init.lua")) for each in names
            )
            if defined := sought.intersection(supplied_by(module) or (sought if is_unseen else ())):
                yield file.line_at(call.start_byte).place, defined


def _is_lua(path: Path) -> bool:
    with suppress(OSError):
        return path.suffix in (".lua", "") and is_source(path)
    return path.suffix == ".lua"


def _may_define(text: bytes, names: set[str]) -> bool:
    return any(word.rpartition(".")[2].encode() in text for word in (*names, "compat", '"pl', "'pl"))
