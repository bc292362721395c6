"""GitHub-flavoured Markdown, for a CI job summary or a page in a repository."""

import html
import re
from collections.abc import Iterator, Sequence

from conformance.explain.words import counted, elide, listed
from conformance.render import summary
from conformance.render.grouping import Finding, Group, groups
from conformance.render.safe import visible
from conformance.render.standing import (
    REPRODUCTION_HINT,
    STALE_CURE,
    Standing,
    change_words,
    stale_words,
)
from conformance.results import Report

# GitHub refuses a job summary over 1 MiB. With the other limits, this keeps the page under half of that.
_MOST_BYTES_OF_DIVERGENCES = 256 << 10
_MOST_BYTES_OF_LIST = 32 << 10
_MOST_EXAMPLES = 5
_LONGEST_DIVERGENCE = 4000
_LONGEST_TEXT = 500
_MARKUP = re.compile(r"[\\`*_\[\]<>|&~$#@!]|:(?=\S)|(?<=www)\.|^[-+=]|(?<=\d)[.)](?= |$)")


def render(report: Report, everything: bool = False) -> str:
    clauses = [group for group in groups(report) if everything or group.standing is not Standing.KNOWN]
    blocks = [
        "## luaconform",
        f"**{_text(summary.claim(report))}**: {summary.tally(report)}.",
        *_list("Regressed", [change_words(change) for change in report.regressed]),
        *_list("Fixed", [change_words(change) for change in report.fixed]),
        *_table(summary.by_run(report)),
        *_table(summary.by_topic(report, everything)),
        *_list("Notes", report.notes),
        *_list("Stale baseline entries", [stale_words(entry) for entry in report.stale]),
        *([STALE_CURE] if report.stale else []),
        *_divergences(clauses, report),
        *([REPRODUCTION_HINT] if any(group.standing.breaks_gate for group in clauses) else []),
    ]
    return "\n\n".join(blocks)


def _table(table: summary.Table) -> Iterator[str]:
    if table.rows:
        rule = ["---"] * len(table.labels) + ["---:"] * len(table.columns)
        cells = [[*map(_text, labels), *map(str, counts)] for labels, counts in table.rows]
        head = [*table.labels, *(column.word for column in table.columns)]
        yield _bounded([f"| {' | '.join(row)} |" for row in (head, rule, *cells)])


def _list(heading: str, items: Sequence[str]) -> list[str]:
    return [f"### {heading}", _bounded([f"- {_text(item)}" for item in items])] if items else []


def _bounded(lines: Sequence[str]) -> str:
    room = _MOST_BYTES_OF_LIST
    for count, line in enumerate(lines):
        room -= len(line.encode()) + 1
        if room < 0:
            return "\n".join([*lines[:count], "", f"Left out for size: {len(lines) - count} more."])
    return "\n".join(lines)


def _divergences(clauses: Sequence[Group], report: Report) -> Iterator[str]:
    if clauses:
        yield "### Divergences"
    room = _MOST_BYTES_OF_DIVERGENCES
    for count, group in enumerate(clauses):
        details = _details(group, report)
        room -= len(details.encode()) + 2
        if room < 0:
            rest = [f"{_text(group.clause)} ({len(group.case_ids)})" for group in clauses[count:]]
            yield f"Left out for size: {listed(rest)}. `--format json` has every result."
            return
        yield details


def _details(group: Group, report: Report) -> str:
    title = html.escape(elide(visible(group.clause), _LONGEST_TEXT))
    cases = f"{counted(len(group.case_ids), 'case')} {group.word(report.is_diff)}"
    blocks = [f"<details>\n<summary><code>{title}</code>: {cases}</summary>"]
    blocks += [_fenced(finding, report) for finding in group.findings[:_MOST_EXAMPLES]]
    if rest := dict.fromkeys(finding.result.case.id for finding in group.findings[_MOST_EXAMPLES:]):
        blocks.append(f"Left out: {listed(map(_text, rest))}.")
    return "\n\n".join([*blocks, "</details>"])


def _fenced(finding: Finding, report: Report) -> str:
    text = elide(finding.text(report), _LONGEST_DIVERGENCE)
    fence = "`" * (max(map(len, re.findall("`+", f"`` {text}"))) + 1)
    return f"{fence}text\n{text}\n{fence}"


def _text(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", elide(visible(text).strip(), _LONGEST_TEXT))
