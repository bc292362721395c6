"""`hazards`: the search on a command that the user already runs, in the user's own interpreter."""

import re
import shlex
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from conformance.diagnosis.words import elide
from conformance.user_lua.execution import Executor, Job, OutOfTime, ProgramRun
from conformance.user_lua.hazards import Hazard, HazardSearch, Note, unexamined
from conformance.user_lua.noise import VariesByItself
from conformance.user_lua.plans import (
    ASCENDING,
    CONTRARY,
    FREEDOMS,
    INIT_LINE,
    FileScope,
    RunPlan,
    Site,
    Variation,
)
from oracles.errors import InputError

VARIES = "the command's outcome varies by itself from run to run, so no line is blamed"
_LAST_LINES, _LONGEST_LINE = 12, 200  # of a failing command's output, which end in its error
# A test that passes with half the orders of keys fails this many times in a row once in 4,000 searches.
_MOST_TRIES = 12
_LONGEST_FILE_NAME = 255  # the system raises an error for a longer one


@dataclass
class CommandReport:
    hazards: list[Hazard] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    unfinished: list[str] = field(default_factory=list)  # why the command was not wholly analysed
    known: list[Hazard] = field(default_factory=list)  # those that the baseline excuses
    is_interrupted: bool = False
    runs: int = 0
    files: int = 0  # of the project's own that it loaded

    @property
    def status(self) -> int:
        return 1 if self.hazards else 2 if self.unfinished else 0


def project_scope(command: Sequence[str], included: Sequence[str], ignored: Sequence[str]) -> FileScope:
    """The project is the current folder, its repository, and the folder of a script in the command."""
    root = Path.cwd()
    repository = [folder for folder in root.parents if (folder / ".git").exists()][:1]
    scripts = [script.absolute().parent for script in _scripts(command)]
    folders = [root, *([] if (root / ".git").exists() else repository), *scripts]
    return FileScope(root, tuple(folders), tuple(included), tuple(ignored))


def find_in_command(executor: Executor, command: Sequence[str], compares_output: bool) -> CommandReport:
    report = CommandReport()
    search = HazardSearch(executor, _reaching_lua(command), compares_output)
    try:
        survey, has_varied = _survey(executor, command)
        report.files = len({name for kind, name in survey.noted("file") if kind == "project"})
        report.unfinished, report.notes = unexamined(survey)
        report.notes += _unloaded_scripts(command, survey)
        search.search(survey)
        if has_varied and not search.hazards:
            raise VariesByItself
    except VariesByItself:
        report.unfinished.append(f"{VARIES}. Make it steady, or leave out the unsteady tests")
    except OutOfTime:
        report.unfinished.append("the time ran out before the search ended; raise --seconds")
    except KeyboardInterrupt:
        report.is_interrupted = True
        report.unfinished.append("the search was interrupted")
    report.hazards, report.runs = sorted(search.hazards), executor.runs
    report.notes += search.notes
    return report


def replay_command(executor: Executor, command: Sequence[str], choices: Sequence[str]) -> ProgramRun:
    """`choices` are each FILE:LINE, or FILE:LINE:N for an alternative other than the first guess."""
    plan = RunPlan()
    for choice in choices:
        match = re.fullmatch(r"(.+?):(\d{1,9})(?::([123]))?", choice)
        if not match:
            raise InputError(f"cannot replay {choice!r}", "Give a line as the report does: queue.lua:7.")
        path = Path(match[1]).absolute()
        name = path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path
        sites = [Site(name.as_posix(), int(match[2]), freedom) for freedom in FREEDOMS]
        plan = plan.varying(sites, Variation(int(match[3] or CONTRARY), described=1))
    run = executor.run_attached(Job(_reaching_lua(command), plan))
    _require_lua(run)
    if dict(plan.varied).keys().isdisjoint(run.sites):
        raise InputError(
            f"the command met no choice at {', '.join(choices)}", "Give a line that the report names."
        )
    return run


def _survey(executor: Executor, command: Sequence[str]) -> tuple[ProgramRun, bool]:
    """A run that succeeds with the preload, after one without. Also whether either needed a second try."""
    preloaded = _reaching_lua(command)

    def succeeding(job: Job, purpose: str) -> tuple[ProgramRun, bool]:
        (first,) = executor.run_all([job], purpose)
        if first.behaviour.status == 0:
            return first, False
        # Lua draws its order of keys anew in each run, so a hazard can fail a run that nobody varied.
        pinned = (Job(preloaded, RunPlan(pinned=alternative)) for alternative in (ASCENDING, 1))
        can_pass = any(executor.run_all([each], purpose)[0].behaviour.status == 0 for each in pinned)
        tries = (executor.run_all([job], purpose)[0] for _ in range(_MOST_TRIES if can_pass else 0))
        return next((run for run in tries if run.behaviour.status == 0), first), True

    plain, has_varied = succeeding(Job(command), "running the command as it is")
    if plain.behaviour.status != 0:
        raise _failure("the command fails as it is", plain, "Make it pass, or leave out the failing tests.")
    survey, has_retried = succeeding(Job(preloaded, RunPlan(surveys=True)), "running it instrumented")
    cure = (
        "Leave alone, with --ignore GLOB, the files that depend on their own bytecode, memory use or speed."
    )
    if survey.behaviour.status != 0:
        raise _failure("the command fails once instrumented, with nothing varied", survey, cure)
    _require_lua(survey)
    if 2 * len(survey.behaviour.output.split()) < len(plain.behaviour.output.split()):
        raise _failure(
            "the command prints far less once instrumented, so its tests may not have run", survey, cure
        )
    if not any(kind == "project" for kind, _ in survey.noted("file")):
        raise _failure(
            "the command loaded no Lua file of this project",
            survey,
            "Run it from the project's folder, or name the files with --include GLOB.",
        )
    return survey, has_varied or has_retried


def _require_lua(run: ProgramRun) -> None:
    if not run.noted("lua"):
        raise _failure(
            "the command reached no Lua that reads LUA_INIT",
            run,
            f"Leave out `lua -E`. For a host that embeds Lua, start its own init file with: {INIT_LINE}",
        )


def _failure(problem: str, run: ProgramRun, cure: str) -> InputError:
    behaviour = run.behaviour
    ending = behaviour.error or f"exited with status {behaviour.status}"
    lines = [
        elide(line.expandtabs(4), _LONGEST_LINE) for line in behaviour.output.splitlines()[-_LAST_LINES:]
    ]
    return InputError(f"{problem}: it {ending}", cure, excerpt=lines)


def _reaching_lua(command: Sequence[str]) -> list[str]:
    """Neovim ignores LUA_INIT, and before 0.8 its `luafile` loads a file from C."""
    if Path(command[0]).stem != "nvim":
        return list(command)
    words = [re.sub(r"^(\+?)luafile ([^|]+)$", r"\1lua dofile([[\2]])", word) for word in command[1:]]
    return [command[0], "--cmd", f"lua {INIT_LINE}", *words]


def _scripts(command: Sequence[str]) -> list[Path]:
    return [
        Path(word)
        for word in command
        if word.endswith(".lua") and len(word) < _LONGEST_FILE_NAME and Path(word).is_file()
    ]


def _unloaded_scripts(command: Sequence[str], survey: ProgramRun) -> list[Note]:
    loaded = {Path(name).resolve() for _, name in survey.noted("file")}
    return [
        Note(
            f"{shlex.quote(str(script))} was not loaded through Lua's own functions, and so was not examined",
            is_gap=True,
        )
        for script in _scripts(command)
        if script.resolve() not in loaded
    ]
