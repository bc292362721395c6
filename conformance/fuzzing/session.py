"""A whole run of the fuzzer on one target."""

from collections.abc import Callable
from contextlib import closing
from typing import NamedTuple

from conformance.diagnosis.faults.causes import find_faults
from conformance.fuzzing.generator import generate
from conformance.fuzzing.saving import as_case
from conformance.fuzzing.search import Budget, Coverage, Search
from conformance.fuzzing.shrinking import shrink
from conformance.fuzzing.trials import TrialRunner
from conformance.judging.judge import Judge
from conformance.model.results import Run, Verdict
from conformance.running.settings import Settings
from conformance.running.sides import Side, begin_run, open_sides, reference_side
from oracles.errors import InputError
from oracles.python.traits import TRAITS
from oracles.targets.program import ProgramTarget

_SHRINKING_SECONDS = 60


class FuzzRun(NamedTuple):
    run: Run  # lists the findings only
    coverage: Coverage
    is_interrupted: bool = False


def fuzz(
    name: str, settings: Settings, seed: int, budget: Budget, progress: Callable[[str], None]
) -> list[FuzzRun]:
    """One run for each version that the target is to be. They share the budget's time."""
    sides = list(open_sides(name, settings))
    budget = budget._replace(seconds=budget.seconds / len(sides))
    runs: list[FuzzRun] = []
    for side in sides:
        if not any(run.is_interrupted for run in runs):
            runs.append(_fuzz_version(side, settings, seed, budget, progress))
    return runs


def _fuzz_version(
    side: Side, settings: Settings, seed: int, budget: Budget, progress: Callable[[str], None]
) -> FuzzRun:
    target, version = side.target, side.version
    if not isinstance(target, ProgramTarget):
        raise InputError("only a target that can be started can be fuzzed", "Use cmd: or py:.", target.name)
    oracle = reference_side(version, settings).target
    if not isinstance(oracle, ProgramTarget):
        raise InputError("fuzzing needs a reference that can be started", "Use cmd: or py:.", oracle.name)
    judge = Judge(version, settings.level, target, oracle, bool(settings.against))
    able = target.identity._replace(
        runs_heavy_probes=target.identity.runs_heavy_probes and oracle.identity.runs_heavy_probes
    )
    run = begin_run(side, Side(oracle, version), settings)
    with closing(TrialRunner(target, oracle, version, judge)) as runner:
        search = Search(runner, generate(TRAITS[version.name], able, seed))
        is_interrupted = False
        try:
            search.run(budget, lambda status: progress(f"{version.label}: {status}"))
            if not search.coverage.programs:
                raise InputError("no program could be judged", "Give the run more --seconds.", target.name)
            progress(f"{version.label}: shrinking")
            trials = shrink(runner, search.found(), _SHRINKING_SECONDS)
        except KeyboardInterrupt:
            if not search.coverage.programs:
                raise
            target.stop()
            is_interrupted, trials = True, shrink(runner, search.found(), seconds=0)
        for trial in trials:
            run.add(runner.result(trial)._replace(case=as_case(runner, trial)))
    run.faults = find_faults(run.results, run.lua)
    run.tally[(), Verdict.PASS] += search.coverage.passes
    return FuzzRun(run, search.coverage, is_interrupted)
