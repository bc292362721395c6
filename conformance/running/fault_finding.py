"""Finds the faults behind a run's failures. A clean run does not even import the code for that."""

from collections.abc import Sequence

from conformance.judging.judge import Judge
from conformance.model.results import Result, Run
from conformance.running.settings import Settings
from oracles.targets.program import ProgramTarget

_SAMPLED = (
    "time ran out before {} had been shrunk to the end, so they are filed with like failures that had; "
    "--shrink-seconds gives more time"
)
_BY_RULE = "failures are grouped by the rule that they test, not by their cause, since they were not shrunk"
# Of the time that the cases took, less their hangs. The run must not double.
_TIME_SHARE = 0.8
_FEWEST_SECONDS = 15  # a short run still needs some dozens of starts, and as many waits if its cases hung
_SECONDS_FOR_A_REPORT = 420  # what is published should not depend on the machine


def grouping_notes(notes: Sequence[str]) -> list[str]:
    """Those that say how the faults were found, which saved results keep with their faults."""
    return [note for note in notes if note.startswith((_BY_RULE, _SAMPLED.partition("{")[0]))]


def add_faults_by_rule(run: Run, failures: Sequence[Result], lua: str) -> list[str]:
    """Returns the notes on how they were found."""
    if failures:
        from conformance.faults.causes import faults_by_rule

        run.faults += faults_by_rule(failures, lua)
    return [_BY_RULE] if failures[1:] else []


def add_faults(
    run: Run, failures: Sequence[Result], judge: Judge, settings: Settings, took: float
) -> list[str]:
    """By shrinking, if there is time for it. `took` is the time that the cases took."""
    # A run that was cut short has stopped its target.
    if run.is_cut_short or not (failures and (seconds := _shrinking_seconds(judge, settings, took))):
        return add_faults_by_rule(run, failures, run.lua)
    from conformance.faults.causes import faults_by_shrinking
    from conformance.shrinking.shrinker import Shrinker

    run.faults = faults_by_shrinking(failures, Shrinker(judge, settings.batching.processes), seconds)
    return []


def _shrinking_seconds(judge: Judge, settings: Settings, took: float) -> float:
    if not (isinstance(judge.target, ProgramTarget) and isinstance(judge.reference, ProgramTarget)):
        return 0
    if settings.shrinking_seconds is not None:
        return settings.shrinking_seconds
    if judge.target.identity.is_slow_to_start:  # shrinking takes dozens of starts
        return 0
    if settings.confirms_every_hang:
        return _SECONDS_FOR_A_REPORT
    hung = judge.target.limits.seconds_hung
    return max(_TIME_SHARE * (took - hung), _FEWEST_SECONDS + min(hung, _FEWEST_SECONDS))
