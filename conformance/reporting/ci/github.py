"""GitHub Actions workflow commands, which annotate a job and a pull request. Every line is one."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path

from conformance.diagnosis.words import elide, listed, visible, visible_lines
from conformance.model.marks import Mark
from conformance.model.results import Report
from conformance.reporting import summary
from conformance.reporting.divergence import verdict_word
from conformance.reporting.grouping import DivergenceGroup, groups
from conformance.reporting.summary import REPRODUCTION_HINT, stale_cure, stale_words
from conformance.reporting.terminal.fault_text import fault_lines

# GitHub keeps ten errors of a step and drops the rest in silence. One is for the summary.
MOST_ERRORS = 9
_LONGEST_MESSAGE = 4000  # characters; GitHub cuts a longer annotation
_LONGEST_TITLE = 200  # characters; GitHub cuts a longer title
_IN_DATA = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_IN_PROPERTY = _IN_DATA | str.maketrans({":": "%3A", ",": "%2C"})
_MOST_NAMED = 30  # of the things without an annotation, which share one line


def render(report: Report) -> str:
    clauses = [group for group in groups(report) if group.breaks_gate]
    clauses.sort(
        key=lambda group: not group.fault and all(shown.mark is not Mark.DIED for shown in group.divergences)
    )
    lines = []
    for each in summary.change_lists(report):
        texts = map(visible, [*each.items.values(), *filter(None, [each.cure])])
        lines.append(outcome_command(report.holds, f"{each.heading}: {len(each.items)}", texts))
    # Reserve some annotations for each kind of problem.
    stale = report.stale[: max(MOST_ERRORS - len(lines) - len(clauses), MOST_ERRORS // 3)]
    room = MOST_ERRORS - len(lines) - len(stale)
    lines += [_clause(group, report) for group in clauses[:room]]
    for entry in stale:
        message = f"{visible(stale_words(entry))}. {stale_cure(report)}"
        lines.append(workflow_command("error", "Stale baseline entry", message, entry.where))
    closing = [summary.conclusion(report), *summary.closing_lines(report)]
    closing += not_annotated([f"{group.name} ({len(group.case_ids)})" for group in clauses[room:]])
    if more := len(report.stale) - len(stale):
        closing.append(f"Not annotated: {more} more stale in the baseline.")
    closing += [f"Note: {note}" for note in report.notes] + ([REPRODUCTION_HINT] if clauses else [])
    return "\n".join([*lines, outcome_command(report.holds, "luaconform", map(visible, closing))])


def not_annotated(names: Sequence[str]) -> list[str]:
    return [f"Not annotated: {listed(names, most=_MOST_NAMED)}."] if names else []


def outcome_command(holds: bool, title: str, lines: Iterable[str]) -> str:
    return workflow_command("notice" if holds else "error", title, "\n".join(lines))


def _clause(group: DivergenceGroup, report: Report) -> str:
    worst = group.divergences[0]
    case = worst.result.case
    verdict = verdict_word(worst.result.verdict, report.is_diff).upper()
    title = group.name if group.fault else f"{verdict} {case.id}"
    message = worst.text(report)
    if group.fault:
        message = "\n".join([*fault_lines(group.fault), "", message])
    if others := [case_id for case_id in group.case_ids if case_id != case.id]:
        also = "Its other cases" if group.fault else f"Also under {group.name}"
        message += "\n\n" + visible(f"{also}: {listed(others)}.")
    # Users may have a folder of that name too. A diff of saved runs does not say whose its cases are.
    is_shipped = case.is_shipped and not any(run.scope.own_cases for run in worst.runs)
    is_theirs = not is_shipped or os.path.isfile(case.origin.rpartition(":")[0])  # noqa: PTH113
    return workflow_command("error", title, message, case.origin if is_theirs else "")


def workflow_command(level: str, title: str, message: str, where: str = "") -> str:
    file, _, line = where.rpartition(":")
    place = {"file": from_workspace(file), "line": line} if file and line.isdecimal() else {}
    properties = place | {"title": elide(title, _LONGEST_TITLE)}
    spelled = ",".join(f"{key}={visible(value).translate(_IN_PROPERTY)}" for key, value in properties.items())
    return f"::{level} {spelled}::{elide(visible_lines(message), _LONGEST_MESSAGE).translate(_IN_DATA)}"


def from_workspace(file: str) -> str:
    """GitHub looks for the file from the top of the checkout, whichever folder the step runs in."""
    workspace = os.environ.get("GITHUB_WORKSPACE")
    if not workspace or not os.path.isfile(file):  # noqa: PTH113
        return file
    path, top = Path(file).resolve(), Path(workspace).resolve()
    return (path.relative_to(top) if path.is_relative_to(top) else path).as_posix()
