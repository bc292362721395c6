"""A whole run of the fuzzer on one target."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from conformance.cases.entries import Entry
from conformance.cases.suite import load_suite
from conformance.faults.causes import faults_of_shrunk
from conformance.faults.clustering import Member
from conformance.fuzzing.known_faults import KnownFaults
from conformance.fuzzing.programs import queue
from conformance.fuzzing.saving import as_case
from conformance.fuzzing.search import Budget, Coverage, Search
from conformance.generating import grammar
from conformance.generating.abilities import abilities
from conformance.generating.drawing import Repertoire
from conformance.judging.difference import blames_reference
from conformance.model.case import Case
from conformance.model.results import Level, Result, Run, Verdict
from conformance.running.batches import check_cases
from conformance.running.settings import Settings
from conformance.running.sides import Side, begin_run, later_release_notes, open_judge, open_sides
from conformance.shrinking.shrinker import Shrinker
from conformance.storage.baseline_audit import Audit
from oracles.errors import InputError
from oracles.functions import is_under_test
from oracles.identity import CAPABILITIES, Identity
from oracles.python.traits import TRAITS
from oracles.targets.program import ProgramTarget
from oracles.versions import Version

# Hot programs take many times as long, and matter most where there is a compiler.
_HOT_SHARE, _HOT_SHARE_WITH_JIT = 0.08, 0.8
_WRONG_REFERENCE = "The reference, {}, breaks the manual on this program, and the target does not: {}"
_LEARNING_SECONDS, _SHOWING_SECONDS = 60, 30  # so that neither outlasts a usual search by much


class FuzzPlan(NamedTuple):
    seed: int
    budget: Budget
    excused: Sequence[Entry] = ()  # cases whose faults are no findings
    saved: Sequence[Entry] = ()  # earlier findings
    hot_share: float | None = None  # None: by the target


class FuzzRun(NamedTuple):
    run: Run  # lists the findings only
    coverage: Coverage
    met_again: Sequence[Case] = ()  # of the earlier findings
    is_interrupted: bool = False
    notes: Sequence[str] = ()


def listed_in(baseline: Path, own: Sequence[Entry]) -> list[Entry]:
    """Those of the shipped cases and of `own` that the baseline lists."""
    audit = Audit(baseline)
    return [entry for entry in (*load_suite().entries, *own) if audit.patterns_for(entry.case.id)]


def fuzz(name: str, settings: Settings, plan: FuzzPlan, progress: Callable[[str], None]) -> list[FuzzRun]:
    """One run for each version that the target is to be. They share the budget's time."""
    sides = list(open_sides(name, settings))
    plan = plan._replace(budget=plan.budget._replace(seconds=plan.budget.seconds / len(sides)))
    runs: list[FuzzRun] = []
    for side in sides:
        if not any(run.is_interrupted for run in runs):
            runs.append(_fuzz_version(side, settings, plan, progress))
    return runs


def _fuzz_version(side: Side, settings: Settings, plan: FuzzPlan, progress: Callable[[str], None]) -> FuzzRun:
    version, (judge, _) = side.version, open_judge(side, settings)
    for role, host in (("target", judge.target), ("reference", judge.reference)):
        if not isinstance(host, ProgramTarget):
            raise InputError(f"fuzzing needs a {role} that can be started", "Use cmd: or py:.", host.name)
    shrinker = Shrinker(judge, settings.batching.processes)
    target, reference, faults = shrinker.target, shrinker.reference, KnownFaults(shrinker)

    def failing(entries: Sequence[Entry]) -> list[Result]:
        cases = (entry.for_version(version) for entry in entries)
        return [result for result in check_cases(cases, judge, settings.batching) if result.blames_target]

    if plan.excused or plan.saved:
        progress(f"{version.label}: shrinking the known failures")
        faults.learn(failing(plan.excused), failing(plan.saved), _LEARNING_SECONDS)
    search = Search(shrinker, faults)
    repertoire = _repertoire(version, (target.identity, reference.identity), settings.level, plan)
    is_interrupted = False
    try:
        programs = queue(repertoire, plan.seed, judge)
        search.run(programs, plan.budget, lambda status: progress(f"{version.label}: {status}"))
    except KeyboardInterrupt:
        if not search.coverage.programs:
            raise
        is_interrupted = True
        faults.keep_unshrunk()
    if not search.coverage.programs:
        raise InputError("no program could be judged", "Give the run more --seconds.", target.name)
    run = begin_run(target, reference, version, settings)
    suspects = faults.new if reference.identity.version == version else []
    wrong = [each for each in suspects if blames_reference(each.result, version)]
    notes = [_WRONG_REFERENCE.format(reference.identity.release, each.program.text) for each in wrong[:3]]
    found = [each for each in faults.new if each not in wrong or not judge.checks_expectations]
    for fault in found:
        run.add(fault.result._replace(case=as_case(fault, None if is_interrupted else reference, version)))
    members = list(map(Member, run.results, found))
    run.faults = faults_of_shrunk(members, shrinker, 0 if is_interrupted else _SHOWING_SECONDS)
    run.tally[(), Verdict.PASS] += search.coverage.passes
    notes += later_release_notes(run, settings)
    return FuzzRun(run, search.coverage, faults.met_again, is_interrupted, notes)


def _repertoire(version: Version, hosts: Sequence[Identity], level: Level, plan: FuzzPlan) -> Repertoire:
    """What the version, the target and the reference can all express."""
    able, target = set(abilities(TRAITS[version.name])), hosts[0]
    able |= set() if level is Level.MANUAL else {grammar.COERCIONS}
    for host in hosts:
        able -= {name for name in CAPABILITIES if not host.has(name)}
        if host.names is not None:
            names = {*host.names, "unpack"} if "table.unpack" in host.names else host.names
            able -= set(filter(is_under_test, able)) - names
    if target.own_functions is not None:
        return Repertoire(able, 0, target.own_functions)
    usual = _HOT_SHARE_WITH_JIT if target.has_jit else _HOT_SHARE
    return Repertoire(able, usual if plan.hot_share is None else plan.hot_share)
