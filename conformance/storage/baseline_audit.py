"""Holds a run's results against a baseline: what is known, what is worse, and which entries are stale."""

from collections.abc import Callable, Iterable
from pathlib import Path

from conformance.model.case import Case
from conformance.model.glob_index import GlobIndex
from conformance.model.results import Cause, Change, Loss, Report, Result, Run, StaleEntry, Verdict
from conformance.storage.baseline import Known, read_baseline
from conformance.storage.releases import is_newer, likely_release
from oracles.by_key import by_key

# Gives the ids of the cases, selected or not, that a pattern could be about.
CaseLookup = Callable[[str], Iterable[str]]


class Audit:
    def __init__(self, path: Path, updates: bool = False) -> None:
        """An audit that `updates` excuses everything, since the run will be written into the file."""
        self.baseline = baseline = read_baseline(path, may_be_absent=updates)
        self.updates = updates
        self._index = GlobIndex(baseline.entries)
        # By entry: the results of the cases that it covers.
        self.seen: dict[str, dict[tuple[str, str], Result]] = {key: {} for key in baseline.entries}

    def patterns_for(self, case_id: str) -> list[str]:
        """The entries that cover a case, its own first."""
        return self._index.matching(case_id)

    def entries_for(self, case: Case) -> list[Known]:
        return [self.baseline.entries[pattern] for pattern in self.patterns_for(case.id)]

    def excuse(self, result: Result) -> Known | None:
        return next((known for known in self.entries_for(result.case) if known.excuses(result)), None)

    def see(self, result: Result, lua: str) -> Result:
        """`result`, marked as known if the baseline excuses it, or with what the host has lost."""
        for pattern in self.patterns_for(result.case.id):
            self.seen[pattern][lua, result.case.id] = result
        if result.lacks:
            return result._replace(lost=() if self.updates else self._lost(result, lua))
        if not result.blames_target:
            return result
        known = self.excuse(result)
        return result._replace(known=known.reason if known else "" if self.updates else None)

    def compare(self, report: Report) -> None:
        """Adds to `report` how its results differ from what the baseline recorded."""
        report.gained = list(dict.fromkeys(name for run in report.runs for name in self.gained(run)))
        report.unguarded = self.baseline.unguarded
        failing = [(run, result) for run in report.runs for result in run.results if result.breaks_gate]
        lost = by_key((name, result.case.id) for _, result in failing for name in result.lost)
        report.lost = [Loss(name, tuple(dict.fromkeys(cases))) for name, cases in lost.items()]
        report.regressed = [
            Change(result.case.id, run.lua, Verdict.FAIL, result.verdict)
            for run, result in failing
            if result.cause is Cause.TARGET_DIED and self.excuse(result._replace(verdict=Verdict.FAIL))
        ]
        report.new_cases = self._new_cases(failing)

    def stale(self, lookup: CaseLookup) -> list[StaleEntry]:
        found = []
        for pattern, known in self.baseline.entries.items():
            where = self.baseline.places[pattern]
            if not self.seen[pattern] and not any(lookup(pattern)):
                hint = f" (for those below it, write {pattern}/*)" if any(lookup(f"{pattern}/*")) else ""
                found.append(StaleEntry(pattern, f"names no case{hint}", where))
            elif not known.may_pass and self.passes(pattern, lookup):
                found.append(StaleEntry(pattern, "now passes", where))
        return found

    def passes(self, pattern: str, lookup: CaseLookup) -> bool:
        verdicts = {result.verdict for result in self.seen[pattern].values()} - {Verdict.SKIP}
        return bool(verdicts) and not any(v.breaks_gate for v in verdicts) and self.saw_all(pattern, lookup)

    def saw_all(self, pattern: str, lookup: CaseLookup) -> bool:
        """An entry is judged only if every case that it covers was in the run."""
        return {case_id for _, case_id in self.seen[pattern]}.issuperset(lookup(pattern))

    def gained(self, run: Run) -> list[str]:
        lacking = run.all_lacks
        is_whole = run.has_every_case and not run.scope.own_cases and run.lacks is not None
        return [
            name
            for name in self.baseline.lacks.get(run.lua, ())
            if name not in lacking and (is_whole or name in run.capabilities)
        ]

    def _lost(self, result: Result, lua: str) -> tuple[str, ...]:
        recorded = self.baseline.excused_lacks(lua)
        if recorded is None or self._is_new(result, self.baseline.release):
            return ()
        # `math` stands for each of its functions.
        return tuple(name for name in result.lacks if {name, name.partition(".")[0]}.isdisjoint(recorded))

    def _new_cases(self, failing: list[tuple[Run, Result]]) -> list[Change]:
        if not failing:
            return []
        release = self.baseline.release or likely_release(self.baseline)
        new = [
            Change(result.case.id, run.lua, None, result.verdict)
            for run, result in failing
            if self._is_new(result, release) and not self.patterns_for(result.case.id)
        ]
        # Where the release is a guess, the failure of an older case shows that the host itself has changed.
        return new if self.baseline.release or len(new) == len(failing) else []

    def _is_new(self, result: Result, release: str) -> bool:
        return bool(release) and result.case.is_shipped and is_newer(result.case.id, release)
