"""Finds the faults behind a run's failures. A clean run does not even import the code for that."""

from collections.abc import Iterator, Sequence

from conformance.diagnosis.words import counted
from conformance.judging.judge import Judge
from conformance.model.results import Result, Run
from conformance.running.settings import Settings
from oracles.targets.program import SLOW_START, ProgramTarget

# Shrinking gets this share of the time that the cases took without their hangs, so a run less than doubles.
_TIME_SHARE = 0.8
_FEWEST_SECONDS = 15  # a short run needs them too, and as many again if its cases hung
_FEWEST_STARTS = 60  # of the target: one for each round of candidates
_SECONDS_FOR_A_REPORT = 420  # what is published should not depend on the machine


def add_faults_by_rule(run: Run, failures: Sequence[Result], lua: str) -> None:
    if failures:
        from conformance.faults.causes import faults_by_rule

        run.faults += faults_by_rule(failures, lua)
    run.is_grouped_by_rule |= len(failures) > 1


def add_faults(run: Run, failures: Sequence[Result], judge: Judge, settings: Settings, took: float) -> None:
    """By shrinking, if there is time for it. `took` is the time that the cases took."""
    # A run that was cut short has stopped its target.
    if run.is_cut_short or not (failures and (seconds := _shrinking_seconds(judge, settings, took))):
        add_faults_by_rule(run, failures, run.lua)
        return
    from conformance.faults.causes import faults_by_shrinking
    from conformance.shrinking.shrinker import Shrinker

    shrinker = Shrinker(judge, settings.batching.processes)
    run.faults, run.unshrunk = faults_by_shrinking(failures, shrinker, seconds)


def shrinking_notes(runs: Sequence[Run]) -> Iterator[str]:
    if any(run.is_grouped_by_rule for run in runs):
        yield "failures are grouped by the rule that they test, not by cause, since they were not shrunk"
    if unshrunk := sum(run.unshrunk for run in runs):
        yield (
            f"the time for shrinking ran out before the cause of {counted(unshrunk, 'failure')} was "
            "confirmed; raise --shrink-seconds to give it more"
        )


def _shrinking_seconds(judge: Judge, settings: Settings, took: float) -> float:
    if not (isinstance(judge.target, ProgramTarget) and isinstance(judge.reference, ProgramTarget)):
        return 0
    if settings.shrinking_seconds is not None:
        return settings.shrinking_seconds
    if (start := judge.target.identity.start_seconds) > SLOW_START:
        return 0
    if settings.confirms_every_hang:
        return _SECONDS_FOR_A_REPORT
    hung = judge.target.limits.seconds_hung
    return max(
        _TIME_SHARE * (took - hung), _FEWEST_SECONDS + min(hung, _FEWEST_SECONDS), _FEWEST_STARTS * start
    )
