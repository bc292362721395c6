"""Orders divergences for reading: by clause, the worst first, each clause's smallest case first."""

from collections import defaultdict
from collections.abc import Hashable
from typing import NamedTuple

from conformance.cases.model import MAIN_TOPICS, Case
from conformance.explain.freedoms import freedoms_taken
from conformance.render.divergence import divergence
from conformance.render.standing import Standing, standing_of
from conformance.results import Cause, Report, Result, Run, Verdict
from oracles.python.choices import Freedom


class Finding(NamedTuple):
    """One divergence, as the first of `runs` saw it; the others saw the same."""

    result: Result
    runs: list[Run]
    standing: Standing

    def text(self, report: Report, colour: bool = False, width: int = 100) -> str:
        versions = [run.lua for run in self.runs] if len(report.runs) > 1 else []
        return divergence(self.result, self.runs[0], report.is_diff, colour, width, versions)

    @property
    def is_about_borders(self) -> bool:
        return self.result.cause is Cause.FREEDOM and Freedom.BORDER in freedoms_taken(self.result)


class Group(NamedTuple):
    clause: str
    findings: list[Finding]

    @property
    def standing(self) -> Standing:
        return min(finding.standing for finding in self.findings)

    @property
    def kind(self) -> Standing:
        return _kind(self.findings[0].result)

    def word(self, is_diff: bool) -> str:
        broken = "different" if is_diff else "failing"
        return {Standing.ALLOWED: "allowed", Standing.KNOWN: "known"}.get(self.kind, broken)

    @property
    def case_ids(self) -> list[str]:
        return list(dict.fromkeys(finding.result.case.id for finding in self.findings))


def groups(report: Report) -> list[Group]:
    """A clause makes a group for each kind of divergence: failures come first, then allowed, then known."""
    by_clause: dict[tuple[str, Standing], list[Finding]] = defaultdict(list)
    for finding in sorted(_findings(report), key=_smallest_first):
        case = finding.result.case
        clause = case.clause.id if case.clause else case.subject
        by_clause[clause, _kind(finding.result)].append(finding)
    return sorted((Group(clause, findings) for (clause, _), findings in by_clause.items()), key=_urgency)


def size(case: Case) -> int:
    return len(case.probe.setup) + len(case.probe.run)


def _kind(result: Result) -> Standing:
    """Crashes go with failures. What is allowed stays apart in a diff too, where it matters less."""
    return max(standing_of(result, is_diff=False), Standing.FAILED)


def _findings(report: Report) -> list[Finding]:
    findings: dict[Hashable, Finding] = {}
    for run in report.runs:
        for result in run.results:
            if result.verdict not in (Verdict.PASS, Verdict.SKIP):
                outcome = (result.verdict, result.cause, result.observed, result.reference, result.expected)
                key = (run.target, result.case.id, result.known, outcome)
                finding = Finding(result, [], standing_of(result, report.is_diff))
                findings.setdefault(key, finding).runs.append(run)
    return list(findings.values())


def _smallest_first(finding: Finding) -> tuple[int, str, int]:
    case = finding.result.case
    return size(case), case.id, -len(finding.runs)


def _urgency(group: Group) -> tuple[Standing, bool, bool, int, str]:
    example = group.findings[0]
    is_main = any(topic in MAIN_TOPICS for topic in example.result.case.topics)
    return (
        group.kind,
        not example.is_about_borders,
        not is_main,
        -len(group.case_ids),
        group.clause,
    )
