"""Orders divergences for reading: by clause, the worst first, each clause's smallest case first."""

from collections import defaultdict
from collections.abc import Hashable
from typing import NamedTuple

from conformance.cases.model import MAIN_TOPICS
from conformance.results import Cause, Report, Result, Run, Verdict
from oracles.python.choices import Freedom


class Finding(NamedTuple):
    """One divergence, as the first of `runs` saw it; the others saw the same."""

    result: Result
    runs: list[Run]

    @property
    def is_about_borders(self) -> bool:
        choices = (*self.result.choices, *self.result.oracle_choices)
        return self.result.cause is Cause.FREEDOM and any(c.freedom is Freedom.BORDER for c in choices)


class Group(NamedTuple):
    clause: str
    findings: list[Finding]

    @property
    def breaks_gate(self) -> bool:
        return self.findings[0].result.verdict.breaks_gate

    @property
    def case_ids(self) -> list[str]:
        return list(dict.fromkeys(finding.result.case.id for finding in self.findings))


def groups(report: Report) -> list[Group]:
    """A clause with both kinds of divergence makes two groups, so that all that break the gate come first."""
    by_clause: dict[tuple[str, bool], list[Finding]] = defaultdict(list)
    for finding in sorted(_findings(report), key=_size):
        case = finding.result.case
        clause = case.clause.id if case.clause else case.subject
        by_clause[clause, finding.result.verdict.breaks_gate].append(finding)
    return sorted((Group(clause, findings) for (clause, _), findings in by_clause.items()), key=_urgency)


def _findings(report: Report) -> list[Finding]:
    findings: dict[Hashable, Finding] = {}
    for run in report.runs:
        for result in run.results:
            if result.verdict not in (Verdict.PASS, Verdict.SKIP):
                outcome = (result.verdict, result.cause, result.observed, result.reference, result.expected)
                key = (run.target, result.case.id, outcome)
                findings.setdefault(key, Finding(result, [])).runs.append(run)
    return list(findings.values())


def _size(finding: Finding) -> tuple[int, str, int]:
    case = finding.result.case
    return len(case.probe.setup) + len(case.probe.run), case.id, -len(finding.runs)


def _urgency(group: Group) -> tuple[bool, bool, bool, int, str]:
    example = group.findings[0]
    is_main = any(topic in MAIN_TOPICS for topic in example.result.case.topics)
    return (
        not group.breaks_gate,
        not example.is_about_borders,
        not is_main,
        -len(group.case_ids),
        group.clause,
    )
