"""Saved results where a target is expected: replayed in a check, or as one side of a diff."""

from collections.abc import Generator, Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from conformance.cases.selection import Selection
from conformance.judging.difference import Difference
from conformance.judging.judge import verdict_at
from conformance.model.case import Case
from conformance.model.results import Cause, Change, Fault, FaultChange, Level, Report, Result, Run, Verdict
from conformance.model.skips import SkipKind
from conformance.storage.saved_results import merge_shards, read_results
from oracles.driver.wire import Answer
from oracles.errors import InputError
from oracles.identity import Identity
from oracles.observation import Observation, Status
from oracles.probe import Probe
from oracles.versions import ALL_VERSIONS, Version

_BY_LEVEL = (Cause.DIFFERS, Cause.FREEDOM, Cause.UNDECIDED, Cause.WORDING, Cause.ACCESS_ORDER, Cause.MISSING)
_SEVERITY = dict.fromkeys(Verdict, 0) | {Verdict.FAIL: 1, Verdict.CRASH: 2, Verdict.TIMEOUT: 2}


class Recording:
    """A target that answers as a saved run's target did."""

    def __init__(self, name: str, saved: Run) -> None:
        if saved.is_cut_short:
            raise _cut_short(saved)
        self.name = name
        self.notes: list[str] = []
        self.saved = saved
        self.identity = Identity(
            saved.release, ALL_VERSIONS[saved.lua], sees_metatables=saved.sees_metatables
        )
        answered = [result for result in saved.results if result.verdict is not Verdict.SKIP]
        self.cases = [result.case for result in answered]
        self._answers = {result.case.probe: result.answer for result in answered}

    def run(self, probes: Sequence[Probe]) -> list[Answer]:
        absent = Observation.of(Status.UNSUPPORTED, f"{self.name} holds no answer")
        return [self._answers.get(probe) or absent for probe in probes]

    def stop(self) -> None:
        """Nothing runs."""


def load_saved(paths: Sequence[Path], versions: Sequence[Version]) -> Report:
    """The runs in the files, shards merged; with `versions`, only those."""
    runs, reports = [], []
    for path in paths:
        report = read_results(path)
        if report.is_diff:
            raise InputError("holds a diff, not verdicts", "Save the results of `check` instead.", str(path))
        taken = [run for run in report.runs if not versions or ALL_VERSIONS[run.lua] in versions]
        if not taken:
            raise InputError("holds no run for that version", "Leave out --lua.", str(path))
        runs += [replace(run, saved_in=path.stem) for run in taken]
        reports.append(report)
    merged = Report(merge_shards(runs))
    carry_over(reports, merged)
    return merged


def carry_over(saved: Sequence[Report], report: Report) -> None:
    """Gives `report` what the baselines of the saved runs found."""
    for name in ("stale", "lost", "gained", "unguarded", "regressed", "new_cases"):
        setattr(report, name, list(dict.fromkeys(item for each in saved for item in getattr(each, name))))


def begin_replay(saved: Run, selection: Selection, level: Level) -> Run:
    filters = tuple(sorted({*saved.scope.filters, *selection.filters}))
    shard = selection.shard if saved.shard == (1, 1) else saved.shard
    return replace(saved.emptied(), level=level, shard=shard, scope=saved.scope._replace(filters=filters))


def refuse_partial(run: Run, selection: Selection, is_update: bool) -> None:
    """Saved results that lack cases which nobody left out must not count as a whole run."""
    if run.shard != selection.shard:
        index, count = run.shard
        raise InputError(
            f"the files hold only shard {index} of {count} for {run.target}",
            f"Give each shard exactly once, or judge this one alone with --shard {index}/{count}.",
        )
    if run.is_cut_short and (is_update or not run.has_new_failure):
        raise _cut_short(run)


def _cut_short(run: Run) -> InputError:
    if run.is_interrupted:
        return InputError(f"the saved run of {run.target} was interrupted", "Run it again, to its end.")
    return InputError(
        f"the saved run of {run.target} stopped at its first failure", "Run it again without --fail-fast."
    )


def replay(saved: Run, selection: Selection, level: Level) -> Generator[Result, None, None]:
    for result in saved.results:
        if not selection.takes(result.case):
            continue
        if level is not saved.level and result.cause in _BY_LEVEL:
            verdict = verdict_at(level, Difference(result.cause, result.basis))
            yield result._replace(verdict=verdict, known=result.known if verdict.breaks_gate else None)
        else:
            yield result


def saved_faults(saved: Run, failures: Sequence[Result]) -> tuple[list[Fault], list[Result]]:
    """The saved faults whose examples are among `failures`, and the failures that are in none of them."""
    left = {result.case.id: result for result in failures}
    faults = [
        narrowed(fault, [each for each in fault.cases if left.pop(each, None)])
        for fault in saved.faults
        if fault.example in left
    ]
    return faults, list(left.values())


def narrowed(fault: Fault, cases: Sequence[str]) -> Fault:
    kept = set(cases)
    return fault._replace(cases=tuple(cases), confirmed=tuple(filter(kept.__contains__, fault.confirmed)))


def shared_cases(recordings: Sequence[Recording], selection: Selection) -> tuple[list[Case], int]:
    """The selected, steady cases of the last recording, and the number that only one of them holds."""
    cases = [list(filter(selection.takes, recording.cases)) for recording in recordings]
    unsteady = {result.case.id for each in recordings for result in each.saved.results if result.is_unsteady}
    cases = [[case for case in part if case.id not in unsteady] for part in cases]
    return cases[-1], len({case.id for case in cases[0]} ^ {case.id for case in cases[-1]})


def add_changes(old: Run, new: Run, selection: Selection, report: Report) -> None:
    """Adds what was fixed, what regressed, the failures of cases that the old run lacks, and their faults.

    A failure that is now skipped or gone has not been fixed. An unsteady case is left out.
    """
    before = {result.case.id: result for result in old.results}
    fixed, broken = set(), set()
    for result in new.results:
        earlier = before.get(result.case.id)
        if not selection.takes(result.case) or result.is_unsteady or (earlier and earlier.is_unsteady):
            continue
        change = Change(result.case.id, new.lua, earlier.verdict if earlier else None, result.verdict)
        if earlier is None or (earlier.skip and earlier.skip.kind is SkipKind.NOT_EXPORTED):
            report.new_cases += [change] if result.verdict.breaks_gate else []
        elif _SEVERITY[result.verdict] > _SEVERITY[earlier.verdict] or (result.lacks and earlier.answer):
            report.regressed += [change] if result.verdict is not earlier.verdict else []
        elif earlier.verdict.breaks_gate and result.verdict in (Verdict.PASS, Verdict.ALLOWED):
            report.fixed.append(change)
            fixed.add(change.id)
        if result.verdict.breaks_gate and not (earlier and earlier.verdict.breaks_gate):
            broken.add(change.id)
    # The failures that a baseline excuses are not grouped, so their fault may still be there.
    ungrouped = {each.case.id for each in new.failures(with_known=True)}
    ungrouped.difference_update(*(fault.cases for fault in new.faults))
    traceable = [fault for fault in old.faults if ungrouped.isdisjoint(fault.confirmed or fault.cases)]
    report.mended_faults += _absent_from(new, traceable, fixed, new.lua)
    report.new_faults += _absent_from(old, new.faults, broken, new.lua)


def _absent_from(run: Run, faults: Iterable[Fault], changed: set[str], lua: str) -> Iterator[FaultChange]:
    """An id alone may come and go with the time for shrinking, so some case must have `changed` too."""
    present = {fault.id for fault in run.faults}
    for fault in faults:
        if fault.id not in present and (cases := tuple(each for each in fault.cases if each in changed)):
            yield FaultChange(fault.id, fault.title, lua, cases)
