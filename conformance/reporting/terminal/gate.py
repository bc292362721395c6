"""The terminal report: the faults, a summary, examples, and whether the gate holds."""

from collections.abc import Iterator, Sequence

from tabulate import tabulate

from conformance.diagnosis.words import counted, listed, visible, wrapped
from conformance.model.results import CaseScope, Report
from conformance.model.shown_verdicts import Mark, mark_of
from conformance.reporting import summary
from conformance.reporting.colours import NARROWEST, USUAL_WIDTH, Style, Styler
from conformance.reporting.grouping import DivergenceGroup, GroupKind, ReportedDivergence, gate_faults, groups
from conformance.reporting.summary import FAULT_HINT, REPRODUCTION_HINT, stale_cure, stale_words
from conformance.reporting.terminal.fault_text import fault_list
from conformance.reporting.terminal.version_differences import change_paragraphs
from oracles.by_key import by_key

_LINES = 70  # of a report without --all: about one tall screen
_CLOSING_LINES = 11  # the clauses without an example, the three pointers and the conclusion
_FEWEST_EXAMPLES = 3  # shown even where they overrun that
_MOST_CLAUSES_NAMED = 10  # they share one paragraph
_MOST_LISTED = 20  # items of one list without --all


def render(report: Report, everything: bool = False, colour: bool = False, width: int = USUAL_WIDTH) -> str:
    page = _Page(report, Styler(colour), max(width, NARROWEST))
    most = None if everything else _MOST_LISTED
    changes = summary.change_lists(report)
    for each in changes if report.is_diff else ():
        page.add_list(each.heading, each.style, list(each.items.values()), most)
    page.paragraphs += change_paragraphs(report.version_changes, page.styled, page.width)
    clauses = groups(report)
    faults = gate_faults(clauses)
    page.add(fault_list(report, faults, page.styled, page.width, everything))
    page.add_table(summary.by_run(report))
    # In a whole diff of two versions, the list of changes replaces the cases, which would repeat it.
    is_summed_up = report.version_changes and report.runs[0].scope == CaseScope() and not everything
    if not is_summed_up:
        page.add_table(summary.by_topic(report, everything))
    page.add("\n".join(page.wrap(f"Note: {note}") for note in report.notes))
    if everything:
        page.add_everything(clauses)
    elif is_summed_up:
        page.add("Run with --all to see every case that differs.")
    else:
        page.add_examples([group for group in clauses if group.divergences[0].mark is not Mark.KNOWN])
    page.add_list("Stale baseline entries", Style.RED, [stale_words(entry) for entry in report.stale], most)
    for each in () if report.is_diff else changes:
        page.add_list(each.heading, each.style, list(each.items.values()), most)
    cures = [stale_cure(report)] if report.stale else [each.cure for each in changes if each.cure][:1]
    hints = list(map(visible, cures))  # each on one line, to be copied
    if any(group.breaks_gate for group in clauses):
        hints.append(page.wrap(REPRODUCTION_HINT))
    if faults:
        hints.append(page.wrap(FAULT_HINT))
    page.add("\n".join(hints))
    page.add(
        "\n".join([*map(page.wrap, summary.closing_lines(report)), summary.conclusion(report, page.styled)])
    )
    return "\n\n".join(page.paragraphs)


class _Page:
    def __init__(self, report: Report, styled: Styler, width: int) -> None:
        self.report = report
        self.styled = styled
        self.width = width
        self.paragraphs: list[str] = []

    def add(self, paragraph: str) -> None:
        if paragraph:
            self.paragraphs.append(paragraph)

    def add_list(self, heading: str, style: Style, items: Sequence[str], most: int | None) -> None:
        lines = [f"  {visible(item)}" for item in items[:most]]
        if rest := len(items) - len(lines):
            lines.append(f"  (and {rest} more; --all lists them)")
        if lines:
            self.add("\n".join([self.styled(f"{heading} ({len(items)}):", style), *lines]))

    def add_table(self, table: summary.CountTable) -> None:
        if not table.rows:
            return
        headers = [*table.labels, *(column.word for column in table.columns)]
        styles = [column.style for column in table.columns]
        rows = [[*labels, *map(self.figure, counts, styles)] for labels, counts in table.rows]
        alignment = ["left"] * len(table.labels) + ["right"] * len(styles)
        self.add(tabulate(rows, headers, disable_numparse=True, colalign=alignment))

    def figure(self, count: int, style: Style) -> str:
        return self.styled(str(count), style if count else Style.DIM)

    def add_everything(self, clauses: list[DivergenceGroup]) -> None:
        for group in clauses:
            noun = "known case" if group.kind is GroupKind.KNOWN else "case"
            title = f"== {visible(group.name)}: {counted(len(group.case_ids), noun)} "
            self.add(self.styled(title.ljust(self.width, "="), Style.DIM))
            self.paragraphs += map(self.divergence, group.divergences)
        self.paragraphs += self.skips()

    def add_examples(self, clauses: list[DivergenceGroup]) -> None:
        shown = 0
        for number, group in enumerate(clauses, 1):
            example = self.example(number, group)
            lines = sum(paragraph.count("\n") + 2 for paragraph in (*self.paragraphs, example))
            if shown >= _FEWEST_EXAMPLES and lines > _LINES - _CLOSING_LINES:
                break
            self.add(example)
            shown += 1
        closing = list(self.left_out([group for group in clauses[shown:] if not group.fault]))
        if sum(len(group.divergences) for group in clauses) > shown:
            closing.append("Run with --all to see every divergence.")
        elif any(run.known for run in self.report.runs):
            closing.append("Run with --all to see the known failures.")
        elif self.skips():
            closing.append("Run with --all to see which cases were skipped.")
        self.add("\n".join(closing))

    def example(self, number: int, group: DivergenceGroup) -> str:
        text = self.divergence(group.divergences[0])
        if group.fault:
            return f"{self.styled(self.wrap(f'{number}. {group.name}'), Style.BOLD)}\n{text}"
        if others := len(group.case_ids) - 1:
            rest = f"  (and {counted(others, 'more case')} under {visible(group.name)})"
            return f"{text}\n{self.styled(rest, Style.DIM)}"
        return text

    def divergence(self, shown: ReportedDivergence) -> str:
        return shown.text(self.report, self.styled.colour, self.width)

    def left_out(self, clauses: list[DivergenceGroup]) -> Iterator[str]:
        is_diff = self.report.is_diff
        by_word = by_key((group.word(is_diff), f"{group.name} ({len(group.case_ids)})") for group in clauses)
        for word, counts in by_word.items():
            yield self.wrap(f"Also {word}: {listed(counts, most=_MOST_CLAUSES_NAMED)}.")

    def skips(self) -> list[str]:
        skips = (each for run in self.report.runs for each in run.results if mark_of(each) is Mark.SKIPPED)
        return [
            self.wrap(f"SKIP  {counted(len(ids), 'case')}: {reason or 'no reason given'}")
            + f"\n{self.wrap('  ' + ', '.join(ids))}"
            for reason, ids in by_key(dict.fromkeys((each.reason, each.case.id) for each in skips)).items()
        ]

    def wrap(self, text: str) -> str:
        return wrapped(text, self.width)
