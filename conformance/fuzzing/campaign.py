"""A whole run of the fuzzer on one target."""

from collections.abc import Callable
from contextlib import closing
from typing import NamedTuple

from conformance.fuzzing.arena import Arena
from conformance.fuzzing.generator import generate
from conformance.fuzzing.saving import as_case
from conformance.fuzzing.search import Budget, Coverage, Search
from conformance.fuzzing.shrinking import shrink
from conformance.judging.peers import Side
from conformance.results import Run, Verdict
from conformance.settings import Settings
from conformance.sides import begin_run, open_sides
from oracles.errors import InputError
from oracles.python.traits import TRAITS
from oracles.targets.program import Program
from oracles.targets.real import open_real

_SHRINKING_SECONDS = 60


class Campaign(NamedTuple):
    run: Run  # lists the findings only
    coverage: Coverage


def fuzz(
    name: str, settings: Settings, seed: int, budget: Budget, progress: Callable[[str], None]
) -> list[Campaign]:
    """One campaign for each version that the target is to be. They share the budget's time."""
    sides = list(open_sides(name, settings))
    budget = budget._replace(seconds=budget.seconds / len(sides))
    return [_campaign(side, settings, seed, budget, progress) for side in sides]


def _campaign(
    side: Side, settings: Settings, seed: int, budget: Budget, progress: Callable[[str], None]
) -> Campaign:
    target, version = side.target, side.version
    if not isinstance(target, Program):
        raise InputError("only a target that can be started can be fuzzed", "Use cmd: or py:.", target.name)
    oracle = open_real(version, settings.timeout)
    run = begin_run(side, Side(oracle, version), settings)
    with closing(Arena(target, oracle, version, settings.level)) as arena:
        search = Search(arena, generate(TRAITS[version.name], target.identity, seed))
        witnesses = search.run(budget, lambda status: progress(f"{version.label}: {status}"))
        if not search.coverage.programs:
            raise InputError("no program could be judged", "Give the run more --seconds.", target.name)
        if witnesses:
            progress(f"{version.label}: shrinking")
        for trial in shrink(arena, witnesses, _SHRINKING_SECONDS):
            run.add(arena.result(trial)._replace(case=as_case(arena, trial)))
    run.tally[(), Verdict.PASS] += search.coverage.passes
    return Campaign(run, search.coverage)
