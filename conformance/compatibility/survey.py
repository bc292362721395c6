"""The runs behind a report: named targets against real Lua, or the real Luas against one of them."""

from collections.abc import Generator, Sequence
from typing import NamedTuple

from conformance.cases.model import Case
from conformance.compatibility.sweeps import ThinnedRun
from conformance.judging.peers import Side, compare_cases
from conformance.results import Cause, Report, Result, Run, Verdict
from conformance.runs import Runner
from conformance.settings import Settings
from conformance.sides import available_versions, begin_run
from conformance.storage.results_reader import is_saved
from oracles.targets.real import open_real
from oracles.versions import Version


class Entrant(NamedTuple):
    name: str  # for display; empty for the usual one
    target: str


class Named(NamedTuple):
    report: Report
    names: list[str]  # one for each run


class Survey(Runner):
    """A runner whose runs are thinned, so that many fit in memory at once."""

    _is_diff = False

    def of_targets(self, entrants: Sequence[Entrant]) -> Named:
        # Saved files of one name are read together, since they may be shards of one run.
        groups: dict[tuple[str, int | None], list[str]] = {}
        for position, (name, target) in enumerate(entrants):
            groups.setdefault((name, None if is_saved(target) else position), []).append(target)
        named = [(name, run) for (name, _), targets in groups.items() for run in self.check_runs(targets)]
        report = self.report([run for _, run in named], [target for _, target in entrants], is_diff=False)
        return Named(report, [name for name, _ in named])

    def of_versions(self, baseline: Version) -> Named:
        self._is_diff = True
        settings = self.settings
        versions, lacking = available_versions(Settings())
        self.notes += lacking
        first = Side(open_real(baseline, settings.timeout), baseline)
        runs = []
        for version in versions:
            side = Side(open_real(version, settings.timeout), version)
            count = settings.selection.estimate(self.suite, version)
            runs.append(self.collect(begin_run(side, first, settings), self._compared(first, side), count))
        return Named(self.report(runs, (), is_diff=True), [version.label for version in versions])

    def _compared(self, baseline: Side, side: Side) -> Generator[Result, None, None]:
        """No case runs on a version that it is not for: real Lua may hang there."""
        selection, level, pace = self.settings.selection, self.settings.level, self.settings.pace
        shared = selection.cases(self.suite, side.version, also_for=baseline.version)
        yield from compare_cases(shared, baseline, side, level, pace)
        for result in compare_cases(self._only_for(side.version, baseline.version), side, side, level, pace):
            if result.verdict in (Verdict.CRASH, Verdict.TIMEOUT):
                yield result._replace(oracle_answer=None)
            elif result.answer is not None:
                yield Result(result.case, Verdict.SKIP, result.answer, cause=Cause.OTHER_VERSION)
        for case in self._only_for(baseline.version, side.version):
            yield Result(case, Verdict.SKIP, cause=Cause.OTHER_VERSION)

    def _only_for(self, version: Version, other: Version) -> Generator[Case, None, None]:
        for entry in self.settings.selection.entries(self.suite, [version]):
            if other.name not in entry.versions:
                yield entry.for_version(version)

    def collect(self, run: Run, results: Generator[Result, None, None], count: int) -> Run:
        return super().collect(ThinnedRun(**vars(run), is_diff=self._is_diff), results, count)
