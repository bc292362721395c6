"""A user's program on each real Lua: equal behaviours grouped, then its hazards."""

import re
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from conformance.cases.behaviours import written_behaviours
from conformance.diagnosis.words import listed
from conformance.user_lua.accounting import Note, account_of
from conformance.user_lua.execution import Behaviour, Executor, Job, ProgramRun
from conformance.user_lua.hazards import Hazard, HazardSearch
from conformance.user_lua.noise import VariesByItself, error_kind, without_durations
from conformance.user_lua.plans import RunPlan
from oracles.by_key import by_key
from oracles.errors import InputError
from oracles.observation import POSITION
from oracles.targets.real import isolated_python, lupa_folder
from oracles.uses import used, uses
from oracles.versions import Version, spell

_MOST_ANALYSED = 2  # versions that behave differently
_SEVERAL = 3  # versions that agree have shown that the program is repeatable
_QUICK_SECONDS = 0.5  # a quicker program is cheap to run a few more times
_SLOWDOWN = 10  # how much longer than its time limit the program may take once instrumented
_MISSING_MODULE = re.compile(rf"({POSITION.pattern})?module '(.*?)' not found")


@dataclass(frozen=True)
class Script:
    path: Path
    arguments: Sequence[str]
    timeout: float
    globals: Sequence[str] = ()  # where it is sandboxed: all that it sees
    started: int = field(default_factory=lambda: int(time.time()))  # what its clocks start at

    def command(self, version: Version) -> list[str]:
        settings = {
            "lupa": lupa_folder(),
            "module": version.reference,
            "script": self.path,
            "folder": self.path.parent,
            "time": self.started,
            "globals": " ".join(self.globals),
        }
        words = (f"{name}={value}" for name, value in settings.items())
        return isolated_python(Path(__file__).with_name("script_host.py"), *words, "--", *self.arguments)


class ProgramAnswer(NamedTuple):
    versions: list[Version]
    behaviour: Behaviour


class Analysis(NamedTuple):
    hazards: list[Hazard]
    notes: list[Note]
    unfinished: list[str]  # why it was not wholly analysed


class ProgramReport(NamedTuple):
    answers: list[ProgramAnswer]
    analysis: Analysis
    varies: bool = False

    @property
    def status(self) -> int:
        first, *others = self.answers
        if others or self.analysis.hazards or self.varies or first.behaviour.status is None:
            return 1
        return 2 if self.analysis.unfinished else 0


def run_everywhere(executor: Executor, script: Script, versions: Sequence[Version]) -> ProgramReport:
    def run_on(chosen: Sequence[Version], purpose: str) -> list[ProgramRun]:
        return executor.run_all([Job(script.command(each), None, script.timeout) for each in chosen], purpose)

    runs = dict(zip(versions, run_on(versions, "running it on each version"), strict=True))
    _refuse_unrunnable(script, list(runs.values()))
    alike = by_key((_key(run.behaviour), version) for version, run in runs.items())
    answers = [ProgramAnswer(some, runs[some[0]].behaviour) for some in alike.values()]
    finished = [answer for answer in answers if answer.behaviour.status is not None]
    is_quick = all(run.seconds < _QUICK_SECONDS for run in runs.values())

    # A slow program runs again only once for each answer.
    doubted = [answer.versions for answer in finished if answers[1:] or len(versions) < _SEVERAL]
    again = [version for each in doubted for version in (each * 2 if is_quick else [preferred(each)])]
    repeated = zip(again, run_on(again, "running it again"), strict=True)
    varying = dict.fromkeys(
        v.reference for v, run in repeated if _key(run.behaviour) != _key(runs[v].behaviour)
    )
    notes = [Note(f"its output varies by itself from run to run on {listed(varying)}")] if varying else []
    if answers[1:] or answers[0].behaviour.status:
        notes += map(Note, _build_notes(script, answers))
    if any(run.noted("writes") for run in runs.values()):
        notes.append(
            Note("only its output and exit status were compared, and not the files that it may write")
        )
    unfinished = (
        [] if finished else ["it was stopped on every version, so hazards were not looked for; see --timeout"]
    )
    if finished and all(answer.behaviour.status != 0 for answer in answers):
        unfinished.append("it ends in an error on every version, so the lines after that were not tried")
    if all(run.noted("module") and not run.behaviour.output for run in runs.values()):
        unfinished.append("it prints nothing and only returns a module; run a script that calls the module")

    hazards: dict[object, Hazard] = {}
    finished.sort(key=lambda answer: (bool(answer.behaviour.status), -len(answer.versions)))
    for answer in finished[: _MOST_ANALYSED if is_quick else 1]:
        analysis = analyse(executor, script, preferred(answer.versions), answer.behaviour.status == 0)
        hazards = {each.site: each for each in analysis.hazards} | hazards
        notes += analysis.notes
        unfinished += analysis.unfinished
    whole = Analysis(sorted(hazards.values()), list(dict.fromkeys(notes)), list(dict.fromkeys(unfinished)))
    return ProgramReport(answers, whole, bool(varying))


def _build_notes(script: Script, answers: Sequence[ProgramAnswer]) -> Iterator[str]:
    """For each thing that the script or its errors name, and that differs between builds of a version."""
    text = script.path.read_text(errors="replace")
    errors = "".join(each.behaviour.error or "" for each in answers)
    ran = [version for answer in answers for version in answer.versions]
    for behaviour in written_behaviours():
        name, builds = behaviour.mentions, behaviour.other_build
        # `unpack` is also the last word of `table.unpack`.
        is_used = name and name in text and (used(text, [name]) or name in uses(text).words - {"unpack"})
        if is_used or (name and f"'{name}'" in errors):
            options = by_key((builds[each.name].option, each) for each in ran if each.name in builds)
            for option, versions in options.items():
                yield f"on {spell(versions)}, `{name}` depends on the build, and differs in one {option}"


def analyse(executor: Executor, script: Script, version: Version, is_successful: bool = False) -> Analysis:
    """`is_successful` tells that the program ends well when it is not instrumented."""
    command = script.command(version)
    job = Job(command, RunPlan(surveys=True), script.timeout * _SLOWDOWN)
    survey = executor.run(job, f"running it instrumented on {version.label}")
    if survey.behaviour.status is None:
        return Analysis(
            [], [], [f"hazards were not looked for: once instrumented, it {survey.behaviour.error}"]
        )
    _, unexamined, notes = account_of(survey, executor.project)
    unfinished = (
        [f"{listed(unexamined)} could not be instrumented, and so was not examined"] if unexamined else []
    )
    search = HazardSearch(executor, command, compares_output=True)
    try:
        search.search(survey)
    except VariesByItself:
        unfinished.append("its output varies by itself too much for hazards to be found")
    if is_successful and survey.behaviour.status and not search.hazards:
        unfinished.append("it fails only once instrumented, so the lines after that were not tried")
    return Analysis(sorted(search.hazards), [*notes, *search.notes], [*unfinished, *search.unfinished])


def preferred(versions: Sequence[Version]) -> Version:
    """The one to look for hazards on. Lua 5.4 runs the most programs, and LuaJIT hides tail calls."""
    return max(versions, key=lambda version: (not version.is_jit, version.name == "5.4", version.name))


def _key(behaviour: Behaviour) -> object:
    return (
        without_durations(behaviour.output),
        behaviour.error and error_kind(behaviour.error),
        behaviour.status,
    )


def _refuse_unrunnable(script: Script, runs: list[ProgramRun]) -> None:
    errors = [run.behaviour.error or "" for run in runs]
    if all(run.noted("not-lua") for run in runs):
        place, _, problem = errors[-1].partition(": ")
        raise InputError(f"no version compiles this: {problem}", "Mend the script.", place)
    missing = [match for error in errors if (match := _MISSING_MODULE.match(error))]
    if missing and all(errors) and len(missing) >= sum(not run.noted("not-lua") for run in runs):
        raise InputError(
            f"the module {missing[-1][3]!r} was not found as a Lua file",
            "Add its folder to LUA_PATH. A C module cannot be loaded: it is built for one version of Lua.",
            (missing[-1][1] or "").rstrip(": ") or str(script.path),
        )
