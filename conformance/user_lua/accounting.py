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

_LUA = re.compile(r"(lua|luajit)([-\d].*)?|nvim")
# Programs that open files and run no Lua, and those that only start other programs.
_READERS = re.compile(
    r"cat|cp|install|rsync|tar|zip|git|[ef]?grep|rg|sed|[gm]?awk|diff|cmp|wc|head|tail|(md5|sha\d+)sum"
    r"|luac[\d.]*|stylua|selene"
)
_STARTERS = re.compile(
    r"(ba|da|z)?sh|g?make|env|timeout|xargs|find|ls|mkdir|rm|mv|ln|touch|chmod|mktemp|echo|printf|test|true"
    r"|sleep|date|uname|which|pwd|dirname|basename|realpath|readlink|sort|tr|cut|tee"
)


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
    notes = [
        *_gaps(survey),
        *(Note(f"{each} starts luaconform, so it is not examined", True) for each in starters),
    ]
    if project.root and survey.witness.opened is None:
        notes.append(
            Note("this system does not tell which files were opened, so one may have run unseen", True)
        )
    opened = _opened(survey, project) - loaded - starters
    if plain and len(_luas(plain)) != len(_luas(survey)):
        earlier = _opened(plain, project) - _opened(survey, project)
        reasons |= {name: Reason.SKIPPED for name in earlier if name.endswith(".lua")}
    if not _were_only_read(survey):
        unread = opened - _named(survey, "read", project)
        unreached = _luas(survey) - _reached(survey)
        reasons |= dict.fromkeys(unread or (opened if unreached else ()), Reason.UNREACHED)
        if unreached and not opened:
            names = listed(sorted({survey.witness.programs[each][-1] for each in unreached}))
            notes.append(Note(f"{names} also ran without luaconform, and opened no further file", True))
    left = {
        name: reason for name, reason in reasons.items() if name not in loaded and not project.ignores(name)
    }
    return Account(sorted(examined), dict(sorted((left | broken).items())), notes)


def _opened(run: ProgramRun, project: Project) -> set[str]:
    return {project.name(path) for path in run.witness.opened or ()}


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


def _luas(run: ProgramRun) -> set[str]:
    return {process for process, names in run.witness.programs.items() if any(map(_LUA.fullmatch, names))}


def _reached(run: ProgramRun) -> set[str]:
    return {process for _, process in run.noted("lua")}


def _were_only_read(run: ProgramRun) -> bool:
    """Whether a tool such as `cp` ran, and nothing ran that could load a file behind the preload's back."""
    reached = _reached(run)
    others = [
        name for process, names in run.witness.programs.items() if process not in reached for name in names
    ]
    are_known = all(_READERS.fullmatch(name) or _STARTERS.fullmatch(name) for name in others)
    return are_known and any(map(_READERS.fullmatch, others)) and not run.noted("missed")


def _gaps(survey: ProgramRun) -> Iterator[Note]:
    if libraries := sorted({name for kind, name in survey.noted("not-rewritten") if kind != "project"}):
        yield Note(f"{listed(libraries)} could not be instrumented, and so was not examined", is_gap=True)
    if sampled := sorted({place.lstrip("~!") for (place,) in survey.noted("sampled")}):
        yield Note(f"large tables were examined at only some of the calls at {listed(sampled)}", is_gap=True)
