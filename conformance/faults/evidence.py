"""Runs a fault's program as a file of its own. If it does not always fail there, finds what it depends on."""

import time
from collections.abc import Sequence
from enum import Enum
from typing import NamedTuple

from conformance.diagnosis.mismatches import Sign
from conformance.faults.demo_program import DONE, Printout, printout, scripts
from conformance.model.results import Dependence
from conformance.shrinking.failure import Failure
from conformance.shrinking.shrinker import Shrinker
from oracles.observation import Status
from oracles.targets.process import thread_pool
from oracles.targets.program import ProgramTarget

_REPEATS = 24  # in one process; a fault that needs more earlier calls is put down to the code around it
_RUNS_WITH_JIT = 5  # a program must show its fault in each
_TIME_SHARE = 1 / 5  # of the time limit: ample for a program of a few lines

Printed = Enum("Printed", "GOT EXPECTED NEITHER")  # by a program that is run as a file


class Evidence(NamedTuple):
    printout: Printout | None = None
    dependence: Dependence | None = None


def gather_evidence(failures: Sequence[Failure], shrinker: Shrinker, seconds: float) -> list[Evidence]:
    """The driver gets `seconds`, and then the files do. A failure that is not reached has no evidence."""
    target, deadline = shrinker.target, time.monotonic() + seconds
    options = {each: scripts(each) for each in failures}
    living = [each for each in failures if not each.sides[0].died]
    answers = shrinker.answers([script.probe for each in living for script in options[each]], deadline)
    cheap = [each for each in living if not (each.result.case.probe.is_heavy or each.dependence)]
    patterns = _patterns(target, cheap) if time.monotonic() < deadline else {}
    deadline = time.monotonic() + seconds

    def gather(failure: Failure) -> Evidence:
        if time.monotonic() > deadline:
            return Evidence(None, failure.dependence)
        found = (printout(each, answers.get(each.probe, ()), failure) for each in options[failure])
        shown, is_steady = next(filter(None, found), None), all(patterns.get(failure, ()))
        alone = _run_alone(target, shown, failure) if is_steady and shown else Printed.NEITHER
        if alone is Printed.GOT:
            return Evidence(shown, failure.dependence)
        otherwise = Dependence.SURROUNDINGS if alone is Printed.EXPECTED else None
        if failure not in patterns:
            return Evidence(None, failure.dependence or otherwise)
        first, second = (_patterns(target, [failure])[failure] for _ in range(2))
        if first != second:
            return Evidence(None, Dependence.CHANCE)
        if len(set(first)) > 1:
            return Evidence(None, Dependence.EARLIER_CALLS)
        return Evidence(None, otherwise if first[0] else Dependence.SURROUNDINGS)

    with thread_pool(shrinker.jobs, target.stop) as pool:
        return list(pool.map(gather, failures))


def _patterns(target: ProgramTarget, failures: Sequence[Failure]) -> dict[Failure, list[bool]]:
    """In which of many runs in one process each program fails."""
    answers = iter(target.run([each.result.case.probe for each in failures for _ in range(_REPEATS)]))
    return {each: [not each.is_mended_by(next(answers)) for _ in range(_REPEATS)] for each in failures}


def _run_alone(target: ProgramTarget, shown: Printout, failure: Failure) -> Printed:
    """A `py:` library runs no file, so the driver's word stands."""
    sign = failure.symptom.sign
    death = Status.TIMEOUT if sign is Sign.HANGS else Status.CRASH
    seconds = target.limits.timeout * (1 if sign is Sign.RUNS_OUT_OF_MEMORY else _TIME_SHARE)
    for _ in range(0 if target.preload is None else _RUNS_WITH_JIT if target.identity.has_jit else 1):
        ending = target.run_file(shown.program, seconds)
        lines = [line.rstrip() for line in ending.output.split("\n")]  # luerl's `print` adds a space
        if shown.expected in lines:
            return Printed.EXPECTED
        dies_alike = shown.expected == DONE and ending.death.status is death
        if not (dies_alike or any(line.endswith(shown.got) for line in lines)):
            return Printed.NEITHER
    return Printed.GOT
