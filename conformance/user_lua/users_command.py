"""`hazards`: the search on a command that the user already runs, in the user's own interpreter."""

import re
import time
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from conformance.diagnosis.words import elide, listed
from conformance.storage.line_baseline import KnownLine
from conformance.user_lua.accounting import Account, Note, account_of
from conformance.user_lua.execution import Behaviour, Executor, Job, OutOfTime, ProgramRun
from conformance.user_lua.hazards import Hazard, HazardSearch, Lead
from conformance.user_lua.noise import VariesByItself
from conformance.user_lua.plans import ASCENDING, CONTRARY, FREEDOMS, INIT_LINE, RunPlan, Variation
from conformance.user_lua.sites import Site
from conformance.user_lua.suspects import Suspect, suspects_in
from oracles.errors import InputError

VARIES = "the command's outcome varies by itself from run to run, so no line is blamed"
_LAST_LINES, _LONGEST_LINE = 12, 200  # of a failing command's output, which end in its error
# A test that passes with half the orders of keys fails this many times in a row once in 4,000 searches.
_MOST_TRIES = 12
_CLOCK_TICK = 0.01  # seconds by which a file's time may lag
PROBING = RunPlan(surveys=True, probes=True)
_NO_PROBES = Note("suspects may be missing, since the run that looked for them failed", is_gap=True)


@dataclass
class CommandReport:
    is_search: bool = True  # or else one run
    hazards: list[Hazard] = field(default_factory=list)
    suspects: list[Suspect] = field(default_factory=list)  # those that are no hazard
    known: list[Site] = field(default_factory=list)  # the hazards that the baseline excuses
    account: Account = field(default_factory=lambda: Account([], {}, []))
    notes: list[Note] = field(default_factory=list)
    unfinished: list[str] = field(default_factory=list)  # why the command was not wholly analysed
    lead: Lead | None = None  # of a search that was cut short
    unsteady: tuple[Behaviour, ...] = ()  # two runs with the same choices that ended differently
    failure: Behaviour | None = None  # of the one run
    is_interrupted: bool = False
    runs: int = 0

    @property
    def status(self) -> int:
        return 1 if self.hazards else 2 if self.unfinished else 0

    def take(self, survey: ProgramRun, account: Account, baseline: Sequence[KnownLine]) -> None:
        """A line is known unless more lines have its text than the baseline lists."""
        self.account, self.notes, self.unfinished = account, [*account.notes, *self.notes], account.problems
        if not (account.examined or account.problems):
            cure = "Run it from the project's folder, or name the files with --include GLOB."
            raise _failure("the command loaded no Lua file of this project", survey, cure)
        entries = {site: as_entry(site) for site in survey.sites if site.code and not site.is_excused}
        listed_count, met_count = Counter(baseline), Counter(entries.values())
        self.known = [site for site, entry in entries.items() if met_count[entry] <= listed_count[entry]]
        self.suspects = [each for each in suspects_in(survey) if each.site not in self.known]


def as_entry(site: Site) -> KnownLine:
    return KnownLine.of(site.file, site.freedom, site.code)


def run_once(
    executor: Executor,
    command: Sequence[str],
    plan: RunPlan,
    seconds: float,
    baseline: Sequence[KnownLine] = (),
) -> tuple[CommandReport, ProgramRun]:
    """The run is stopped after `seconds`."""
    report = CommandReport(is_search=False, runs=1)
    run = executor.run(Job(command, plan, seconds, is_witnessed=True), "running it instrumented")
    _require_lua(run)
    report.take(run, account_of(run, executor.project), baseline)
    if run.seconds > seconds:
        report.notes.append(Note("the command was stopped at the limit of --seconds", is_gap=True))
    elif run.behaviour.status != 0:
        report.failure = run.behaviour
        report.unfinished.append(f"the command {_ending(run)}, so some lines may not have run; make it pass")
    return report, run


def find_in_command(
    executor: Executor,
    command: Sequence[str],
    baseline: Sequence[KnownLine],
    compares_output: bool,
    orders: int,
) -> CommandReport:
    report = CommandReport()
    search = HazardSearch(executor, command, compares_output, orders)
    varied_since = None
    try:
        survey = _survey(executor, command, report, baseline)
        varied_since = time.time()
        search.search(survey, report.known)
        if report.unsteady and not (search.hazards or report.known):
            raise VariesByItself(*report.unsteady)
        report.unsteady = ()
    except VariesByItself as varying:
        report.unsteady = varying.outcomes
        report.unfinished.append(f"{VARIES}. Make it steady, or leave out the unsteady tests")
    except (OutOfTime, KeyboardInterrupt) as ending:
        report.lead, report.is_interrupted = search.lead, isinstance(ending, KeyboardInterrupt)
        late = "the time ran out before the search ended; raise --seconds"
        report.unfinished.append("the search was interrupted" if report.is_interrupted else late)
    if varied_since:
        _restore_generated_files(executor, command, report, varied_since)
    report.hazards, report.runs = sorted(search.hazards), executor.runs
    proved = {hazard.site for hazard in report.hazards}
    report.suspects = [each for each in report.suspects if each.site not in proved]
    report.notes += search.notes
    report.unfinished += search.unfinished
    return report


def _restore_generated_files(
    executor: Executor, command: Sequence[str], report: CommandReport, since: float
) -> None:
    written = []
    for path in executor.project.files():
        with suppress(OSError):
            written += [executor.project.name(path)] if path.stat().st_mtime > since - _CLOCK_TICK else []
    with suppress(OutOfTime):
        if written and not report.is_interrupted and time.monotonic() < executor.deadline:
            executor.run(Job(command), "running the command as it is")
            return
    if written:
        report.notes.append(
            Note(f"a run with other choices may have written {listed(written)}; run the command again")
        )


def replay_command(executor: Executor, command: Sequence[str], choices: Sequence[str]) -> ProgramRun:
    """`choices` are each FILE:LINE, or FILE:LINE:N for an alternative other than the first guess."""
    plan = RunPlan()
    for choice in choices:
        match = re.fullmatch(r"(.+?):(\d{1,9})(?::([1-9]\d{0,2}))?", choice)
        if not match:
            raise InputError(f"cannot replay {choice!r}", "Give a line as the report does: queue.lua:7.")
        path = Path(match[1]).absolute()
        name = path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path
        sites = [Site(name.as_posix(), int(match[2]), freedom) for freedom in FREEDOMS]
        plan = plan.varying(sites, Variation(int(match[3] or CONTRARY), described=1))
    run = executor.run_attached(Job(command, plan))
    _require_lua(run)
    if dict(plan.varied).keys().isdisjoint(run.sites):
        raise InputError(
            f"the command met no choice at {', '.join(choices)}", "Give a line that the report names."
        )
    return run


def _survey(
    executor: Executor, command: Sequence[str], report: CommandReport, baseline: Sequence[KnownLine]
) -> ProgramRun:
    """A run that succeeds with the preload, after one without. What they show goes into `report`."""

    def run(plan: RunPlan | None) -> ProgramRun:
        purpose = "running it instrumented" if plan else "running the command as it is"
        return executor.run(Job(command, plan, is_witnessed=True), purpose)

    def succeeding(plan: RunPlan | None) -> ProgramRun:
        first = run(plan)
        if first.behaviour.status == 0:
            return first
        # Lua draws its order of keys anew in each run, so a hazard can fail a run that nobody varied.
        can_pass = any(run(RunPlan(pinned=each)).behaviour.status == 0 for each in (ASCENDING, 1))
        tries = (run(plan) for _ in range(_MOST_TRIES if can_pass else 0))
        passing = next((each for each in tries if each.behaviour.status == 0), None)
        report.unsteady = (passing.behaviour, first.behaviour) if passing else report.unsteady
        return passing or first

    plain = succeeding(None)
    if plain.behaviour.status != 0:
        raise _failure("the command fails as it is", plain, "Make it pass, or leave out the failing tests.")
    survey = run(PROBING)
    if survey.behaviour.status != 0:
        probed, survey = survey, succeeding(RunPlan(surveys=True))
        survey.notes.extend(note for note in probed.notes if note[0] in ("suspect", "sorted"))
        report.notes.append(_NO_PROBES)
    cure = "Leave alone, with --ignore GLOB, files that depend on their bytecode, memory use, speed or hooks."
    if survey.behaviour.status != 0:
        raise _failure("the command fails once instrumented, with nothing varied", survey, cure)
    _require_lua(survey)
    report.take(survey, account_of(survey, executor.project, plain), baseline)
    is_far_shorter = 2 * len(survey.behaviour.output.split()) < len(plain.behaviour.output.split())
    if is_far_shorter and not report.unfinished:
        raise _failure(
            "the command prints far less once instrumented, so its tests may not have run", survey, cure
        )
    return survey


def _require_lua(run: ProgramRun) -> None:
    if not run.noted("lua"):
        raise _failure(
            "the command reached no Lua that reads LUA_INIT",
            run,
            "Leave out `lua -E`, and have `make` run every test each time. "
            f"For a host that embeds Lua, start its own init file with: {INIT_LINE}",
        )


def _failure(problem: str, run: ProgramRun, cure: str) -> InputError:
    last_lines = run.behaviour.output.splitlines()[-_LAST_LINES:]
    lines = [elide(line.expandtabs(4), _LONGEST_LINE) for line in last_lines]
    return InputError(f"{problem}: it {_ending(run)}", cure, excerpt=lines)


def _ending(run: ProgramRun) -> str:
    return run.behaviour.error or f"exited with status {run.behaviour.status}"
