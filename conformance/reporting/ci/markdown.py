"""The summary of a gate or a diff, in GitHub-flavoured Markdown."""

import html
from collections.abc import Iterator, Sequence

from conformance.diagnosis.side_names import side_names
from conformance.diagnosis.words import counted, elide, listed, visible
from conformance.model.marks import Mark
from conformance.model.results import Report
from conformance.reporting import summary
from conformance.reporting.grouping import DivergenceGroup, gate_faults, groups
from conformance.reporting.markdown_parts import LONGEST_TEXT, escaped, fenced, folded, table
from conformance.reporting.scores_markdown import MOST_BUG_REPORTS, bug_reports, fault_table
from conformance.reporting.summary import REPRODUCTION_HINT, stale_cure, stale_words
from conformance.reporting.versions_markdown import change_blocks

# GitHub refuses a job summary over 1 MiB. With the other limits, this keeps the page under half of that.
_MOST_BYTES_OF_DIVERGENCES = 256 << 10
_MOST_BYTES_OF_LIST = 32 << 10  # so that the lists leave room in GitHub's job summary
_MOST_EXAMPLES = 5  # more would bury the list of faults
_LONGEST_DIVERGENCE = 4000  # characters; a huge table must not fill the summary


def render(report: Report, everything: bool = False) -> str:
    clauses = [group for group in groups(report) if everything or group.divergences[0].mark is not Mark.KNOWN]
    blocks = [
        "## luaconform",
        f"**{escaped(summary.headline(report))}**: {summary.tally(report)}.",
        *map(escaped, summary.closing_lines(report)),
        *(_list(each.heading, list(each.items.values()), each.cure) for each in summary.change_lists(report)),
        *change_blocks(report.version_changes),
        *_faults(clauses, report),
        _table(summary.by_run(report)),
        _table(summary.by_topic(report, everything)),
        _list("Notes", report.notes),
        _list("Stale baseline entries", [stale_words(entry) for entry in report.stale], stale_cure(report)),
        *_divergences(clauses, report),
        REPRODUCTION_HINT if any(group.breaks_gate for group in clauses) else "",
    ]
    return "\n\n".join(filter(None, blocks))


def _faults(clauses: Sequence[DivergenceGroup], report: Report) -> Iterator[str]:
    if faults := gate_faults(clauses):
        yield f"### {escaped(summary.fault_heading(report, faults))}"
        yield _bounded(fault_table(faults).split("\n"))
        first_runs = {fault.id: run for run in reversed(report.runs) for fault in run.faults}
        for fault in faults[:MOST_BUG_REPORTS]:
            run = first_runs[fault.id]
            yield from bug_reports([fault], run, side_names(run)[0])


def _table(counts: summary.CountTable) -> str:
    rows = [[*map(escaped, labels), *map(str, figures)] for labels, figures in counts.rows]
    text = table([*counts.labels, *counts.columns], rows, figures=len(counts.columns))
    return _bounded(text.split("\n")) if rows else ""


def _list(heading: str, items: Sequence[str], cure: str = "") -> str:
    blocks = [f"### {heading}", _bounded([f"- {escaped(item)}" for item in items]), escaped(cure)]
    return "\n\n".join(filter(None, blocks)) if items else ""


def _bounded(lines: Sequence[str]) -> str:
    room = _MOST_BYTES_OF_LIST
    for count, line in enumerate(lines):
        room -= len(line.encode()) + 1
        if room < 0:
            return "\n".join([*lines[:count], "", f"Left out for size: {len(lines) - count} more."])
    return "\n".join(lines)


def _divergences(clauses: Sequence[DivergenceGroup], report: Report) -> Iterator[str]:
    if clauses:
        yield "### Divergences"
    room = _MOST_BYTES_OF_DIVERGENCES
    for count, group in enumerate(clauses):
        details = _details(group, report)
        room -= len(details.encode()) + 2
        if room < 0:
            rest = [f"{escaped(group.name)} ({len(group.case_ids)})" for group in clauses[count:]]
            yield f"Left out for size: {listed(rest)}. `--format json` has every result."
            return
        yield details


def _details(group: DivergenceGroup, report: Report) -> str:
    title = html.escape(elide(visible(group.name), LONGEST_TEXT))
    cases = f"{counted(len(group.case_ids), 'case')} {group.word(report.is_diff)}"
    texts = (shown.text(report) for shown in group.divergences[:_MOST_EXAMPLES])
    blocks = [fenced(elide(text, _LONGEST_DIVERGENCE), "text") for text in texts]
    if rest := dict.fromkeys(shown.result.case.id for shown in group.divergences[_MOST_EXAMPLES:]):
        blocks.append(f"Left out: {listed(map(escaped, rest))}.")
    return folded(f"{title if group.fault else f'<code>{title}</code>'}: {cases}", blocks)
