"""The terminal report: a summary, the divergences by clause, and whether the gate holds."""

import textwrap
from collections import defaultdict
from collections.abc import Iterator

from conformance.explain.words import counted, listed
from conformance.render import summary
from conformance.render.divergence import NARROWEST, divergence
from conformance.render.grouping import Finding, Group, groups
from conformance.render.paint import Ink, Painter
from conformance.render.safe import visible
from conformance.results import Cause, Report, Verdict

_LINES = 70
_CLOSING_LINES = 8  # the clauses without an example, the pointer to --all and the conclusion
_FEWEST_EXAMPLES = 2
_MOST_CLAUSES_NAMED = 10


def render(report: Report, everything: bool = False, colour: bool = False, width: int = 100) -> str:
    page = _Page(report, Painter(colour), max(width, NARROWEST))
    page.add(summary.by_run(report, page.paint))
    page.add(summary.by_topic(report, everything, page.paint))
    page.add("\n".join(page.wrap(f"Note: {note}") for note in report.notes))
    if everything:
        page.add_everything(groups(report))
    else:
        page.add_examples(groups(report))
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

    def add_everything(self, clauses: list[Group]) -> None:
        for group in clauses:
            title = f"== {visible(group.clause)}: {counted(len(group.case_ids), 'case')} "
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
        versions = [run.lua for run in finding.runs] if len(self.report.runs) > 1 else []
        return divergence(
            finding.result, finding.runs[0], self.report.is_diff, self.paint.colour, self.width, versions
        )

    def left_out(self, clauses: list[Group]) -> Iterator[str]:
        broken = "different" if self.report.is_diff else "failing"
        for word, breaks_gate in ((broken, True), ("allowed", False)):
            counts = [f"{g.clause} ({len(g.case_ids)})" for g in clauses if g.breaks_gate is breaks_gate]
            if counts:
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
