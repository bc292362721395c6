"""The runs behind `report`. Of the sweeps, only the counts and the smallest examples stay in memory."""

from bisect import insort
from collections import Counter, defaultdict
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from conformance.cases.in_settings import is_in_gate
from conformance.cases.sweeps import SWEEP_MARK
from conformance.diagnosis.subjects import function_of
from conformance.model.case import Case, source_size
from conformance.model.marks import Mark
from conformance.model.results import Cause, Report, Result, Run
from conformance.model.shown_verdicts import mark_of
from conformance.running.fault_finding import shrinking_notes
from conformance.running.runner import Runner
from conformance.storage.saved_results import is_saved
from oracles.by_key import by_key

EXAMPLES = 3  # for each target, function and mark


def row_of(result: Result) -> str:
    """A case that fails for want of a function counts against that function, whatever it is about."""
    return result.missing_function.removeprefix("table.") or function_of(result.case)


class TallyKey(NamedTuple):
    """All that a score needs of a result."""

    function: str
    topics: tuple[str, ...]
    mark: Mark
    skip_reason: str
    lacks_function: bool

    @classmethod
    def of(cls, result: Result) -> "TallyKey":
        case, mark = result.case, mark_of(result)
        reason = result.reason if mark is Mark.SKIPPED else ""
        return cls(row_of(result), case.topics, mark, reason, result.cause is Cause.MISSING)


Tally = Counter[TallyKey]


def is_sweep(case: Case) -> bool:
    """Or another case that only --exhaustive takes."""
    return SWEEP_MARK in case.id or (bool(case.setting) and not is_in_gate(case.id))


@dataclass
class SampledRun(Run):
    left_out: Tally = field(default_factory=Counter)
    _smallest: dict[tuple[str, Mark], list[int]] = field(default_factory=lambda: defaultdict(list))

    def add(self, result: Result, keep: bool = True) -> None:
        case = result.case
        if is_sweep(case):
            mark = mark_of(result)
            sizes = self._smallest[case.subject, mark]
            keep = len(sizes) < EXAMPLES or source_size(case) < sizes[EXAMPLES - 1]
            if keep:
                insort(sizes, source_size(case))
            else:
                self.left_out[TallyKey.of(result)] += 1
        super().add(result, keep)


def smallest_examples(results: Iterable[Result]) -> list[Result]:
    """The smallest sweeps of each function on which a target differs."""
    marked = ((result, mark_of(result)) for result in results if is_sweep(result.case))
    kinds = by_key(((result.case.subject, mark), result) for result, mark in marked if mark.is_difference)
    return [
        result
        for kind in kinds.values()
        for result in sorted(kind, key=lambda result: source_size(result.case))[:EXAMPLES]
    ]


def _is_one_implementation(runs: Sequence[Run]) -> bool:
    """Whether they are saved runs for one version, with one command or one name."""
    commands, names = {(run.target, run.preload) for run in runs}, {run.name for run in runs}
    is_alike = len(commands) == 1 or (len(names) == 1 and all(names))
    return is_alike and len({run.lua for run in runs}) == 1 < len(runs) and all(run.saved_in for run in runs)


class ReportRunner(Runner):
    """A runner that keeps only a sample of the sweeps, so that many runs fit in memory."""

    def of_targets(self, named_targets: Sequence[tuple[str, str]], is_history: bool = False) -> Report:
        """A target comes after its display name, which is empty for the usual one."""
        # Saved files of one name are read together, since they may be shards of one run.
        numbered = enumerate(named_targets)
        groups = by_key(((name, None if is_saved(target) else at), target) for at, (name, target) in numbered)
        runs = []
        for (name, _), targets in groups.items():
            for run in self.check_runs(targets):
                run.name, run.notes = name or run.name, (*dict.fromkeys(self.notes), *shrinking_notes([run]))
                self.notes.clear()
                runs.append(run)
        report = Report(runs, is_history=is_history or _is_one_implementation(runs))
        return self.with_notes(report, [target for _, target in named_targets])

    def _on_shrinking(self, runs: list[Run]) -> Iterator[str]:
        """Each run has its own."""
        return iter(())

    def _to_group(self, run: Run) -> list[Result]:
        """A baseline excuses a failure from the gate, not from a report."""
        return run.failures(with_known=True)

    def collect(self, run: Run, results: Generator[Result, None, None], count: Callable[[], int]) -> Run:
        return super().collect(SampledRun(**vars(run)), results, count)
