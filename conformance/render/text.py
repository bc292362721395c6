"""The terminal report: a summary, the divergences by clause, and whether the gate holds."""

import textwrap
from collections import defaultdict
from collections.abc import Iterator, Sequence

from tabulate import tabulate

from conformance.explain.words import counted, listed
from conformance.render import summary
from conformance.render.divergence import NARROWEST
from conformance.render.grouping import Finding, Group, groups
from conformance.render.paint import Ink, Painter
from conformance.render.safe import visible
from conformance.render.standing import REPRODUCTION_HINT, STALE_CURE, Standing, change_words, stale_words
from conformance.results import Cause, Report, Verdict

_LINES = 70
_CLOSING_LINES = 10  # the clauses without an example, the two pointers and the conclusion
_FEWEST_EXAMPLES = 2
_MOST_CLAUSES_NAMED = 10
_MOST_LISTED = 20


def render(report: Report, everything: bool = False, colour: bool = False, width: int = 100) -> str:
    page = _Page(report, Painter(colour), max(width, NARROWEST))
    most = None if everything else _MOST_LISTED
    page.add_list("Regressed", Ink.RED, [change_words(change) for change in report.regressed], most)
    page.add_list("Fixed", Ink.GREEN, [change_words(change) for change in report.fixed], most)
    page.add_table(summary.by_run(report))
    page.add_table(summary.by_topic(report, everything))
    page.add("\n".join(page.wrap(f"Note: {note}") for note in report.notes))
    clauses = groups(report)
    if everything:
        page.add_everything(clauses)
    else:
        page.add_examples([group for group in clauses if group.standing is not Standing.KNOWN])
    page.add_list("Stale baseline entries", Ink.RED, [stale_words(entry) for entry in report.stale], most)
    hints = [STALE_CURE] if report.stale else []
    if any(group.standing.breaks_gate for group in clauses):
        hints.append(REPRODUCTION_HINT)
    page.add("\n".join(map(page.wrap, hints)))
    page.add(summary.conclusion(report, page.paint))
    return "\n\n".join(page.paragraphs)


class _Page:
    def __init__(self, report: Report, paint: Painter, width: int) -> None:
        self.report = report
        self.paint = paint
        self.width = width
        self.paragraphs: list[str] = []

    def add(self, paragraph: str) -> None:
        if paragraph:
            self.paragraphs.append(paragraph)

    def add_list(self, heading: str, ink: Ink, items: Sequence[str], most: int | None) -> None:
        lines = [f"  {visible(item)}" for item in items[:most]]
        if rest := len(items) - len(lines):
            lines.append(f"  (and {rest} more; --all lists them)")
        if lines:
            self.add("\n".join([self.paint(f"{heading} ({len(items)}):", ink), *lines]))

    def add_table(self, table: summary.Table) -> None:
        if not table.rows:
            return
        cells = [
            labels
            + [
                self.paint(str(count), column.ink if count else Ink.DIM)
                for count, column in zip(counts, table.columns, strict=True)
            ]
            for labels, counts in table.rows
        ]
        headers = [*table.labels, *(column.word for column in table.columns)]
        alignment = ["left"] * len(table.labels) + ["right"] * len(table.columns)
        self.add(tabulate(cells, headers, disable_numparse=True, colalign=alignment))

    def add_everything(self, clauses: list[Group]) -> None:
        for group in clauses:
            noun = "known case" if group.kind is Standing.KNOWN else "case"
            title = f"== {visible(group.clause)}: {counted(len(group.case_ids), noun)} "
            self.add(self.paint(title.ljust(self.width, "="), Ink.DIM))
            self.paragraphs += map(self.divergence, group.findings)
        self.paragraphs += self.skips()

    def add_examples(self, clauses: list[Group]) -> None:
        shown = 0
        for group in clauses:
            example = self.example(group)
            lines = sum(paragraph.count("\n") + 2 for paragraph in (*self.paragraphs, example))
            if shown >= _FEWEST_EXAMPLES and lines > _LINES - _CLOSING_LINES:
                break
            self.add(example)
            shown += 1
        closing = list(self.left_out(clauses[shown:]))
        if sum(len(group.findings) for group in clauses) > shown:
            closing.append("Run with --all to see every divergence.")
        elif any(run.known for run in self.report.runs):
            closing.append("Run with --all to see the known failures.")
        elif self.skips():
            closing.append("Run with --all to see why cases were skipped.")
        self.add("\n".join(closing))

    def example(self, group: Group) -> str:
        text = self.divergence(group.findings[0])
        if others := len(group.case_ids) - 1:
            rest = f"  (and {counted(others, 'more case')} under {visible(group.clause)})"
            return f"{text}\n{self.paint(rest, Ink.DIM)}"
        return text

    def divergence(self, finding: Finding) -> str:
        return finding.text(self.report, self.paint.colour, self.width)

    def left_out(self, clauses: list[Group]) -> Iterator[str]:
        by_word: dict[str, list[str]] = defaultdict(list)
        for group in clauses:
            by_word[group.word(self.report.is_diff)].append(f"{group.clause} ({len(group.case_ids)})")
        for word, counts in by_word.items():
            yield self.wrap(f"Also {word}: {listed(counts, most=_MOST_CLAUSES_NAMED)}.")

    def skips(self) -> list[str]:
        by_reason: dict[str, dict[str, None]] = defaultdict(dict)
        for run in self.report.runs:
            for result in run.results:
                if result.verdict is Verdict.SKIP and result.cause is not Cause.OTHER_VERSION:
                    by_reason[result.reason][result.case.id] = None
        return [
            self.wrap(f"SKIP  {counted(len(ids), 'case')}: {reason or 'no reason given'}")
            + f"\n{self.wrap('  ' + ', '.join(ids))}"
            for reason, ids in by_reason.items()
        ]

    def wrap(self, text: str) -> str:
        return textwrap.fill(
            visible(text), self.width, subsequent_indent="  ", break_on_hyphens=False, break_long_words=False
        )
