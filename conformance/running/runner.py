"""Whole runs, from the names of targets to a report."""

import time
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain, islice
from pathlib import Path

from conformance.cases.lint import CaseLint
from conformance.cases.suite import CaseIds, Suite, assume_case_exists, load_suite
from conformance.diagnosis.words import counted
from conformance.judging.peers import Peers
from conformance.model.case import Case
from conformance.model.results import Cause, Report, Result, Run, Verdict
from conformance.running.batches import check_cases
from conformance.running.fault_finding import add_faults, add_faults_by_rule, shrinking_notes
from conformance.running.fault_lookup import cases_of_fault
from conformance.running.progress import Progress
from conformance.running.repeats import Repeats
from conformance.running.replay import (
    Recording,
    add_changes,
    begin_replay,
    carry_over,
    load_saved,
    refuse_partial,
    replay,
    saved_faults,
    shared_cases,
)
from conformance.running.settings import Settings
from conformance.running.sides import (
    Side,
    available_versions,
    begin_run,
    lacking_functions,
    later_release_notes,
    open_judge,
    open_sides,
    pair_sides,
    refuse_preload,
)
from conformance.storage.baseline_audit import Audit
from conformance.storage.baseline_update import extend_baseline, update_baseline
from conformance.storage.saved_results import is_saved
from oracles.ci_log import print_message
from oracles.errors import InputError
from oracles.targets.opening import needs_version
from oracles.versions import ALL_VERSIONS

# Gets the results of a run, a label for it and a way to count them, and hands them on.
Watcher = Callable[[Iterator[Result], str, Callable[[], int]], Iterator[Result]]

_TOO_SLOW = (
    "a heavy case ran out of time. If the target is too slow for large tables and long loops, raise "
    "--timeout, or leave them all out with --skip-heavy"
)


@dataclass
class Runner:
    settings: Settings
    watch: Watcher = lambda results, label, count: results
    audit: Audit | None = None
    notes: list[str] = field(default_factory=list)
    lint: CaseLint = field(default_factory=CaseLint)
    survives_interrupt: bool = False  # after Ctrl-C, `check` reports what it has judged
    is_interrupted: bool = False
    progress: Progress = field(default_factory=lambda: Progress("the target"))
    _has_noted_slowness: bool = False
    _begun: list[tuple[Run, Progress]] = field(default_factory=list)  # the runs of live targets
    _stored: list[Report] = field(default_factory=list)  # the saved results among the targets

    @cached_property
    def suite(self) -> Suite:
        return load_suite(self.settings.case_paths)

    @property
    def _is_update(self) -> bool:
        return bool(self.audit and self.audit.updates)

    def narrow_to_fault(self, fault: str, names: Sequence[str]) -> Sequence[str]:
        """Returns the targets to check. Beside a live one, saved results only name the cases."""
        paths = [Path(name) for name in names if is_saved(name)]
        cases = cases_of_fault(fault, paths, self.audit.baseline if self.audit else None)
        self.settings = replace(self.settings, selection=self.settings.selection.of_fault(cases))
        return [name for name in names if not is_saved(name)] or names

    def check(self, names: Sequence[str]) -> Report:
        """Holds each target against its reference, once for each version that it is to be."""
        runs: list[Run] = []
        try:
            for run in self.check_runs(names):
                runs.append(run)
                if self.is_interrupted:
                    break
                refuse_partial(run, self.settings.selection, self._is_update)
                if self.settings.batching.fail_fast and not run.holds:
                    break
        except KeyboardInterrupt:
            if not (self.survives_interrupt and runs):
                self._keep_recording()
                raise
            self._interrupt(runs[-1])
        if self.is_interrupted:
            self._keep_recording()
            return Report(runs, notes=["the run was interrupted, so these are only the cases judged so far"])
        has_lost = any(result.lost for run in runs for result in run.results)
        has_lost = has_lost or any(saved.lost for saved in self._stored)
        report = self.with_notes(Report(runs), names, has_lost)
        if self.audit:
            self._conclude(report, self.audit)
        else:
            carry_over(self._stored, report)
        return report

    def _keep_recording(self) -> None:
        """With the hangs of the batches that did not end, since those took longest to find."""
        runs = [
            replace(run, results=[*run.results, *progress.unjudged_hangs()], is_cut_short=True)
            for run, progress in self._begun
        ]
        if self.audit and self.audit.updates and any(run.failures(with_known=True) for run in runs):
            extend_baseline(self.audit, report := Report(runs))
            print_message(f"luaconform: {report.notes[0]}; run the same command again to finish it")

    def _conclude(self, report: Report, audit: Audit) -> None:
        # Saved results of some of a user's own cases cannot show that a baseline's entry names no case.
        is_partial = any(run.scope.own_cases and not run.has_every_case for run in report.runs)
        lookup = assume_case_exists if is_partial and not self.settings.case_paths else CaseIds(self.suite)
        if audit.updates:
            update_baseline(audit, report, lookup)
        else:
            audit.compare(report)
            report.stale = audit.stale(lookup)

    def check_side(self, side: Side) -> Run:
        """The whole way of one target that is open: its cases, their verdicts, and its faults."""
        settings, (target, version, _) = self.settings, side
        cases = settings.selection.cases(self.suite, version)
        with ThreadPoolExecutor(1) as pool:
            # The reference starts while the first cases are read.
            opening = pool.submit(open_judge, side, settings)
            first = list(islice(cases, 1))
            judge, notes = opening.result()
        self.notes += notes
        repeats = Repeats.of(target, self.audit, settings.confirms_every_hang)
        started = time.monotonic()
        run = begin_run(target, judge.reference, version, settings)
        self.progress = progress = Progress(version.label, target)
        self._begun.append((run, progress))
        run = self.collect(
            run,
            check_cases(progress.beginning(chain(first, cases)), judge, settings.batching, repeats),
            lambda: settings.selection.estimate(self.suite, version),
        )
        try:
            progress.failures_to_group = len(self._to_group(run))
            add_faults(run, self._to_group(run), judge, settings, time.monotonic() - started)
        except KeyboardInterrupt:
            if not self.survives_interrupt:
                raise
            self._interrupt(run)
        self.notes += target.notes + later_release_notes(run, settings)
        return run

    def _to_group(self, run: Run) -> list[Result]:
        """A known failure needs a title only as a heading in the baseline."""
        return run.failures(with_known=self._is_update)

    def _interrupt(self, run: Run) -> None:
        self.is_interrupted = run.is_interrupted = run.is_cut_short = True

    def diff(self, first_name: str, second_name: str) -> Report:
        """Compares two targets on the cases that apply to both. Saved results bring their own cases."""
        from conformance.running.version_table import changes_between

        settings, selection = self.settings, self.settings.selection
        report = Report([], is_diff=True)
        for first, second in pair_sides(first_name, second_name, settings):
            self.notes += first.notes + second.notes
            saved = [side.target for side in (first, second) if isinstance(side.target, Recording)]
            cases, lone = shared_cases(saved, selection) if saved else self._for_both(first, second)
            self.notes += lacking_functions(first, second) + lacking_functions(second, first)
            if lone:
                self.notes.append(f"{counted(lone, 'case')} of only one side could not be compared")
            peers = Peers((first.version, second.version), settings.level, first.target, second.target)
            self.progress = Progress(second.version.label, second.target)
            results = check_cases(self.progress.beginning(cases), peers, settings.batching)
            run = begin_run(second.target, first.target, second.version, settings)
            report.runs.append(run := self.collect(run, results, cases.__len__))
            add_faults_by_rule(run, run.failures(with_known=True), first.version.name)
            if len(saved) == 2:
                add_changes(saved[0].saved, saved[1].saved, selection, report)
        report.version_changes = changes_between(first_name, second_name, settings)
        return self.with_notes(report, (first_name, second_name))

    def _for_both(self, first: Side, second: Side) -> tuple[list[Case], int]:
        """The selected cases that apply to both sides, and the number that apply to only one."""
        entries = list(self.settings.selection.entries(self.suite, [first.version, second.version]))
        both = {first.version.name, second.version.name}
        cases = [entry.for_version(second.version) for entry in entries if both <= entry.versions]
        return cases, len(entries) - len(cases)

    def check_runs(self, names: Sequence[str]) -> Iterator[Run]:
        """The saved runs, with their shards merged, then a run for each version of each live target."""
        settings = self.settings
        if all(map(is_saved, names)):
            refuse_preload(settings)
        if settings.against and any(map(is_saved, names)):
            raise InputError(
                "--against cannot apply to saved results", "Compare them with `luaconform diff`."
            )
        stored = load_saved([Path(name) for name in names if is_saved(name)], settings.versions)
        self._stored.append(stored)
        for saved in stored.runs:
            run = begin_replay(saved, settings.selection, settings.asked_level or saved.level)
            if saved.shard != (1, 1):
                index, count = run.shard
                self.notes.append(f"the results of {run.target} are only shard {index} of {count}")
            run = self.collect(run, replay(saved, settings.selection, run.level), saved.results.__len__)
            run.name = settings.name or saved.name
            run.faults, others = saved_faults(saved, self._to_group(run))
            add_faults_by_rule(run, others, run.lua)
            yield run
        for name in names:
            if not is_saved(name):
                yield from map(self.check_side, open_sides(name, settings))

    def collect(self, run: Run, results: Generator[Result, None, None], count: Callable[[], int]) -> Run:
        """Fills `run` with `results`, of which about `count()` will come. All runs use this."""
        settings = self.settings
        try:
            with closing(results):
                for judged in self.watch(results, ALL_VERSIONS[run.lua].label, count):
                    result = self.audit.see(judged, run.lua) if self.audit else judged
                    is_plain = result.verdict is Verdict.PASS or result.cause is Cause.OTHER_VERSION
                    run.add(result, keep=settings.keeps_passes or not is_plain)
                    self.progress.add(result)
                    if result.verdict is Verdict.TIMEOUT:
                        self._note_slowness(result)
                    if settings.case_paths and not result.case.setting:
                        self.lint.see(result)
                    if settings.batching.fail_fast and result.breaks_gate:
                        run.is_cut_short = True
                        break
        except KeyboardInterrupt:
            if not (self.survives_interrupt and run.tally):
                raise
            self._interrupt(run)
        return run

    def _note_slowness(self, result: Result) -> None:
        """Said at once too, since the rest of such a run may take long."""
        if result.case.probe.is_heavy and not result.is_presumed_hang and not self._has_noted_slowness:
            self._has_noted_slowness = True
            self.notes.append(_TOO_SLOW)
            print_message(f"luaconform: {_TOO_SLOW}")

    def with_notes(self, report: Report, names: Sequence[str], has_lost: bool = False) -> Report:
        """Raises if every case was skipped, unless there is still a change or a loss to tell of."""
        is_all_skipped = all(set(run.counts()) <= {Verdict.SKIP} for run in report.runs)
        if is_all_skipped and not (report.has_changes or has_lost):
            raise self._nothing_judged(report.runs, names)
        return replace(report, notes=list(dict.fromkeys(self._all_notes(report.runs, names, report.is_diff))))

    def _all_notes(self, runs: list[Run], names: Sequence[str], is_diff: bool) -> Iterator[str]:
        yield from self.notes
        yield from () if is_diff else self._on_shrinking(runs)
        if any(run.is_cut_short and not run.is_interrupted for run in runs):
            yield "the run stopped at its first failure, as --fail-fast asks"
        if any(map(needs_version, names)):
            yield from available_versions(self.settings)[1]
        if not any(map(is_saved, names)):
            yield from (
                f"{idle} matches no case" for idle in self.settings.selection.unused_filters(self.suite)
            )
        yield from self.lint.notes()

    def _on_shrinking(self, runs: list[Run]) -> Iterator[str]:
        return shrinking_notes(runs)

    def _nothing_judged(self, runs: list[Run], names: Sequence[str]) -> InputError:
        skips = [result for run in runs for result in run.results if result.cause is not Cause.OTHER_VERSION]
        if not any(run.results for run in runs) and any(map(is_saved, names)):
            return InputError(
                "the saved results hold no selected case", "Widen the selection, or save another run."
            )
        if not skips and not any(self.settings.selection.entries(self.suite)):
            return self.settings.selection.nothing_selected(self.suite)
        why = f"{skips[0].case.id}: {skips[0].reason}" if skips else "they are for other versions"
        return InputError(f"every selected case was skipped ({why})", "Select cases that the target can run.")
