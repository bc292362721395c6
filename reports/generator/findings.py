"""The divergences of a check: the smallest case of each clause."""

from collections.abc import Iterator, Sequence

from conformance.diagnosis.normalizing import normalized
from conformance.diagnosis.words import counted, listed
from conformance.model.case import Basis
from conformance.model.results import Report
from conformance.reporting.grouping import DivergenceGroup, GroupKind
from conformance.reporting.markdown_parts import code, fenced
from reports.generator.examples import plainest_first
from reports.generator.nondeterminism import may_be_seeded, without_paths


def smallest_by_clause(clauses: Sequence[DivergenceGroup], report: Report, most: int) -> Iterator[str]:
    """What breaks the manual comes first, then what has the most cases. The rest is named and counted."""
    ranked = sorted(clauses, key=_rank)
    for group in ranked[:most]:
        yield f"**{code(group.name)}**: {counted(len(group.case_ids), 'case')} {group.word(False)}."
        if repeatable := [finding for finding in group.divergences if not may_be_seeded(finding.result)]:
            smallest = min(repeatable, key=lambda finding: plainest_first(finding.result.case))
            masked = smallest._replace(result=normalized(smallest.result))
            yield fenced(without_paths(masked.text(report)), "text")
        else:
            yield f"The answers can vary from run to run: see {code(min(group.case_ids))}."
    if rest := ranked[most:]:
        cases = counted(sum(len(group.case_ids) for group in rest), "case")
        names = [f"{code(group.name)} ({len(group.case_ids)})" for group in rest]
        yield f"Left out: {cases} in {counted(len(rest), 'more clause')}: {listed(names, most=len(names))}."


def _rank(group: DivergenceGroup) -> tuple[GroupKind, bool, int, str]:
    breaks_manual = any(finding.result.basis is Basis.MANUAL for finding in group.divergences)
    return group.kind, not breaks_manual, -len(group.case_ids), group.name
