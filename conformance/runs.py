"""Whole runs, from the names of targets to a report."""

from collections.abc import Callable, Generator, Iterator
from contextlib import closing
from dataclasses import dataclass, field
from functools import cached_property

from conformance.cases.suite import Suite, load_suite
from conformance.judging.check import check_cases
from conformance.judging.peers import Side, compare_cases
from conformance.results import Cause, Report, Result, Run, Verdict
from conformance.settings import Settings
from oracles.errors import InputError
from oracles.targets.opening import needs_version, open_target, version_of
from oracles.targets.real import is_available, open_real
from oracles.versions import VERSIONS, Version

# Gets the results of a run, a label for it and their number, and hands them on.
Watcher = Callable[[Iterator[Result], str, int], Iterator[Result]]


@dataclass
class Runner:
    settings: Settings
    watch: Watcher = lambda results, label, count: results
    notes: list[str] = field(default_factory=list)

    @cached_property
    def suite(self) -> Suite:
        return load_suite(self.settings.case_paths)

    def check(self, name: str) -> Report:
        """Holds the target `name` against real Lua, once for each version that it is to be."""
        runs = []
        for side in self.sides(name):
            runs.append(self.check_side(side))
            if self.settings.pace.fail_fast and not runs[-1].holds:
                break
        return self._report(runs, is_diff=False)

    def check_side(self, side: Side) -> Run:
        target, version = side
        settings = self.settings
        oracle = open_real(version, settings.timeout)
        cases = settings.selection.cases(self.suite, version)
        results = check_cases(cases, target, oracle, version, settings.level, settings.pace)
        return self._collect(results, side, Side(oracle, version))

    def diff(self, first_name: str, second_name: str) -> Report:
        """Compares two targets on the cases that apply to both."""
        runs = []
        for first, second in self._pairs(first_name, second_name):
            cases = self.settings.selection.cases(self.suite, second.version, also_for=first.version)
            results = compare_cases(cases, first, second, self.settings.level, self.settings.pace)
            runs.append(self._collect(results, second, first))
        return self._report(runs, is_diff=True)

    def sides(self, name: str) -> Iterator[Side]:
        if needs_version(name):
            yield from (self._open(name, version) for version in self.available_versions())
        elif len(self.settings.versions) > 1:
            raise InputError(f"{name} is one version of Lua, and --lua names several", "Give --lua one.")
        else:
            yield self._open(name, next(iter(self.settings.versions), None))

    def available_versions(self) -> list[Version]:
        asked = list(self.settings.versions or VERSIONS.values())
        available = [version for version in asked if is_available(version)] or asked
        lacking = [version.label for version in asked if version not in available]
        self.notes += [f"lupa has no {label} on this platform, so it was left out" for label in lacking]
        return available

    def _open(self, name: str, version: Version | None) -> Side:
        target = open_target(name, version, self.settings.timeout, self.settings.preload)
        return Side(target, version_of(target, version))

    def _pairs(self, first: str, second: str) -> Iterator[tuple[Side, Side]]:
        """A target that can be any version takes the other's."""
        if needs_version(first) and not needs_version(second):
            yield from ((self._open(first, side.version), side) for side in self.sides(second))
        elif needs_version(second):
            yield from ((side, self._open(second, side.version)) for side in self.sides(first))
        else:
            yield from zip(self.sides(first), self.sides(second), strict=True)

    def _collect(self, results: Generator[Result, None, None], side: Side, other: Side) -> Run:
        settings, target, oracle = self.settings, side.target, other.target
        lua = side.version.name
        run = Run(
            target.name, lua, settings.level, target.identity.release, oracle.name, oracle.identity.release
        )
        with closing(results):
            for result in self.watch(results, side.version.label, settings.selection.count(self.suite)):
                is_plain = result.verdict is Verdict.PASS or result.cause is Cause.OTHER_VERSION
                run.add(result, keep=settings.keeps_passes or not is_plain)
                if settings.pace.fail_fast and result.verdict.breaks_gate:
                    self.notes.append("the run stopped at its first failure, as --fail-fast asks")
                    break
        return run

    def _report(self, runs: list[Run], is_diff: bool) -> Report:
        if not any(run.tally for run in runs):
            raise self.settings.selection.nothing_selected(self.suite)
        if all(set(run.counts()) <= {Verdict.SKIP} for run in runs):
            skipped = [result for run in runs for result in run.results]
            why = f"{skipped[0].case.id}: {skipped[0].reason}" if skipped else "they are for other versions"
            raise InputError(
                f"every selected case was skipped ({why})", "Select cases that the target can run."
            )
        return Report(runs, is_diff, self.notes)
