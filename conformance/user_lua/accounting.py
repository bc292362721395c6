"""Says of each file of the project whether it was examined, not run, or run out of our reach."""

import re
from collections.abc import Iterator
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

from conformance.diagnosis.words import listed
from conformance.user_lua.execution import ProgramRun
from conformance.user_lua.plans import INIT_LINE
from conformance.user_lua.project import Project

_STARTER = re.compile(r"(ba|da|z)?sh|g?make|env|timeout|xargs|time|nice|")  # these only start other programs


class Reason(StrEnum):
    NOT_RUN = "not run"
    UNREACHED = "opened outside any Lua that luaconform reached"
    SKIPPED = "run only the first time"
    NOT_REWRITTEN = "could not be instrumented"


_CURES = {
    Reason.UNREACHED: (
        "Leave out `lua -E`, a LUA_INIT of the command's own and a script on standard input. For a host that "
        f"embeds Lua, start its init file with `{INIT_LINE}`. If it is only read"
    ),
    Reason.SKIPPED: "Make the command run every test each time, as `make -B` does. If it is no test",
    Reason.NOT_REWRITTEN: "Load it as source text. Otherwise",
}


class Note(NamedTuple):
    text: str
    is_gap: bool = False  # it tells of something that was not examined


class Account(NamedTuple):
    examined: list[str]
    unexamined: dict[str, Reason]
    notes: list[Note]

    @property
    def problems(self) -> list[str]:
        """Each with its cure."""
        return [
            f"{listed(names)}: {reason}, and so not examined. {cure}, pass over it with --ignore GLOB"
            for reason, cure in _CURES.items()
            if (names := [name for name, each in self.unexamined.items() if each is reason])
        ]


def account_of(survey: ProgramRun, project: Project, plain: ProgramRun | None = None) -> Account:
    """`plain` is a run without the preload, before `survey`."""
    broken = {name: Reason.NOT_REWRITTEN for kind, name in survey.noted("not-rewritten") if kind == "project"}
    loaded = {name for _, name in survey.noted("file")}
    examined = {name for kind, name in survey.noted("file") if kind == "project"} - broken.keys()
    starters = _named(survey, "starter", project) - loaded
    reasons = dict.fromkeys((project.name(path) for path, _ in project.sources), Reason.NOT_RUN)
    gaps = []
    if libraries := sorted({name for kind, name in survey.noted("not-rewritten") if kind != "project"}):
        gaps.append(f"{listed(libraries)} could not be instrumented, and so was not examined")
    if sampled := sorted({place.lstrip("~!") for (place,) in survey.noted("sampled")}):
        gaps.append(f"large tables were examined at only some of the calls at {listed(sampled)}")
    gaps += [f"{each} starts luaconform, so it is not examined" for each in starters]
    if project.root and survey.witness.openings is None:
        gaps.append("this system does not tell which files were opened, so one may have run unseen")
    if plain and len(plain.witness.hosts) != len(survey.witness.hosts):
        earlier = _opened(plain, project) - _opened(survey, project) - loaded
        reasons |= {name: Reason.SKIPPED for name in earlier if name.endswith(".lua")}
    unreached = set(_unreached(survey, project, loaded | _named(survey, "read", project))) - starters
    reasons = {name: reason for name, reason in reasons.items() if name not in loaded}
    reasons |= dict.fromkeys(unreached, Reason.UNREACHED)
    if not unreached and (others := survey.witness.hosts - _reached(survey)):
        names = listed(sorted({Path(survey.witness.programs[each]).name for each in others}))
        gaps.append(f"{names} also ran without luaconform, and opened no Lua file of the project")
    left = {name: reason for name, reason in (reasons | broken).items() if not project.ignores(name)}
    notes = [Note(text, is_gap=True) for text in gaps]
    return Account(sorted(examined - left.keys()), dict(sorted(left.items())), notes)


def _unreached(run: ProgramRun, project: Project, claimed: set[str]) -> Iterator[str]:
    """The files that were opened by no Lua that has `claimed` them, and by no tool such as `cp`."""
    hosts, reached = run.witness.hosts, _reached(run)
    embedding = {process for (process,) in run.noted("embedded")}
    for path, running in run.witness.openings or ():
        name, programs = project.name(path), run.witness.programs
        working = [each for each in running if not _STARTER.fullmatch(Path(programs[each]).name)]
        is_beside_unreached = bool((hosts - reached).intersection(working))
        if name in claimed:
            is_explained = not is_beside_unreached or not reached.isdisjoint(working)
        else:
            has_tool = bool(set(working) - hosts - reached) and working[-1] not in embedding
            is_explained = has_tool and not is_beside_unreached and not run.noted("standard-input")
        if not is_explained:
            yield name


def _opened(run: ProgramRun, project: Project) -> set[str]:
    return {project.name(path) for path, _ in run.witness.openings or ()}


def _named(run: ProgramRun, kind: str, project: Project) -> set[str]:
    """The project's files that such notes may mean, since a Lua does not know which folder it is in."""
    paths = {Path(path) for (path,) in run.noted(kind)}
    endings = {tuple(part for part in path.parts if part != "..") for path in paths}
    real = {path.resolve() for path in paths}
    return {
        project.name(path)
        for path, _ in project.sources
        if path in real or any(path.parts[start:] in endings for start in range(len(path.parts)))
    }


def _reached(run: ProgramRun) -> set[str]:
    return {process for _, process in run.noted("lua")}
