"""Orders divergences for reading: failures by their fault and the rest by clause, the worst first."""

from collections.abc import Hashable, Iterable
from enum import IntEnum
from typing import NamedTuple

from conformance.model.case import MAIN_TOPICS, source_size
from conformance.model.marks import Mark
from conformance.model.results import Cause, Fault, Report, Result, Run, Verdict, merged_by_id
from conformance.model.shown_verdicts import gate_mark
from conformance.reporting.colours import PLAIN, Screen
from conformance.running.replay import narrowed
from oracles.python.choices import Freedom


class GroupKind(IntEnum):
    FAILING = 0
    UNDECIDED = 1
    ALLOWED = 2
    KNOWN = 3


class ReportedDivergence(NamedTuple):
    """One divergence, as the first of `runs` saw it; the others saw the same."""

    result: Result
    runs: list[Run]
    mark: Mark

    def text(self, report: Report, screen: Screen = PLAIN) -> str:
        versions = [run.lua for run in self.runs] if len(report.runs) > 1 else []
        from conformance.reporting.divergence import divergence

        return divergence(self.result, self.runs[0], report.is_diff, screen, versions)


class DivergenceGroup(NamedTuple):
    name: str  # the title of a fault, or a clause
    kind: GroupKind
    divergences: list[ReportedDivergence]  # the example first
    fault: Fault | None = None

    @property
    def breaks_gate(self) -> bool:
        return any(shown.mark.breaks_gate for shown in self.divergences)

    def word(self, is_diff: bool) -> str:
        return "different" if is_diff and self.kind is GroupKind.FAILING else self.kind.name.lower()

    @property
    def case_ids(self) -> list[str]:
        return list(dict.fromkeys(shown.result.case.id for shown in self.divergences))


def groups(report: Report) -> list[DivergenceGroup]:
    """Failures come first, then what is allowed, then known failures. A diff has no faults."""
    runs = [] if report.is_diff else report.runs
    faults = {fault.id: fault for fault in merged_by_id(fault for run in runs for fault in run.faults)}
    by_case = {(id(run), case): faults[each.id] for run in runs for each in run.faults for case in each.cases}
    found: dict[tuple[str, GroupKind], DivergenceGroup] = {}
    for shown in sorted(_divergences(report), key=_smallest_first):
        case, kind = shown.result.case, _kind(shown.result)
        fault = by_case.get((id(shown.runs[0]), case.id))
        key, name = (fault.id, fault.title) if fault else (case.rule, case.rule)
        group = found.setdefault((key, kind), DivergenceGroup(name, kind, [], fault))
        group.divergences.insert(0 if fault and fault.example == case.id else len(group.divergences), shown)
    ranks = {name: rank for rank, name in enumerate(faults)}
    return sorted(
        (
            group._replace(fault=group.fault and narrowed(group.fault, group.case_ids))
            for group in found.values()
        ),
        key=lambda group: (group.kind, ranks[group.fault.id] if group.fault else 0, _display_order(group)),
    )


def gate_faults(some: Iterable[DivergenceGroup]) -> list[Fault]:
    """Those that break the gate."""
    return [group.fault for group in some if group.fault and group.breaks_gate]


def _kind(result: Result) -> GroupKind:
    if result.known is not None:
        return GroupKind.KNOWN
    if result.is_undecided:
        return GroupKind.UNDECIDED
    return GroupKind.FAILING if result.verdict.breaks_gate else GroupKind.ALLOWED


def _divergences(report: Report) -> list[ReportedDivergence]:
    divergences: dict[Hashable, ReportedDivergence] = {}
    for run in report.runs:
        for result in run.results:
            if result.verdict not in (Verdict.PASS, Verdict.SKIP):
                outcome = (result.verdict, result.cause, result.observed, result.reference, result.expected)
                key = (run.target, result.case.id, result.known, outcome)
                shown = ReportedDivergence(result, [], gate_mark(result, report.is_diff))
                divergences.setdefault(key, shown).runs.append(run)
    return list(divergences.values())


def _smallest_first(shown: ReportedDivergence) -> tuple[int, str, int]:
    case = shown.result.case
    return source_size(case), case.id, -len(shown.runs)


def _display_order(group: DivergenceGroup) -> tuple[bool, bool, int, str]:
    from conformance.diagnosis.rules.freedoms import freedoms_taken

    example = group.divergences[0].result
    is_about_borders = example.cause is Cause.FREEDOM and Freedom.BORDER in freedoms_taken(example)
    is_main = any(topic in MAIN_TOPICS for topic in example.case.topics)
    return not is_about_borders, not is_main, -len(group.case_ids), group.name
