"""Runs cases on a target and on real Lua, and judges each."""

from collections.abc import Generator, Iterable
from contextlib import closing

from conformance.cases.model import Case
from conformance.judging.batches import Pace, run_batches
from conformance.judging.expectation import expectation_probe
from conformance.judging.judge import Judge
from conformance.results import Level, Result
from oracles.probe import Probe
from oracles.targets import Target
from oracles.versions import Version

Pending = tuple[Case, Result | None]  # with its skip, if it need not run


def check_cases(
    cases: Iterable[Case], target: Target, oracle: Target, version: Version, level: Level, pace: Pace
) -> Generator[Result, None, None]:
    judge = Judge(version, level, target.identity, oracle.identity)

    def plan(batch: list[Pending]) -> list[tuple[Target, list[Probe]]]:
        running = [case for case, skip in batch if skip is None]
        probes = [case.probe for case in running]
        expectations = [expectation_probe(case, case.expect) for case in running if case.expect]
        return [(target, probes), (oracle, probes), (oracle, expectations)]

    with closing(run_batches(((case, judge.exemption(case)) for case in cases), plan, pace)) as batches:
        for batch, answers in batches:
            own, real, evaluated = map(iter, answers)
            for case, skip in batch:
                yield skip or judge.decide(
                    case, next(own), next(real), next(evaluated) if case.expect else None
                )
