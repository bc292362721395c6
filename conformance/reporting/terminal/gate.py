"""The terminal report: the faults, a summary, examples, and whether the gate holds."""

from collections.abc import Iterator, Sequence

from tabulate import tabulate

from conformance.diagnosis.words import counted, listed, visible
from conformance.model.marks import Mark
from conformance.model.results import CaseScope, Report
from conformance.model.shown_verdicts import mark_of
from conformance.reporting import summary
from conformance.reporting.colours import NARROWEST, PLAIN, Screen, Style
from conformance.reporting.grouping import DivergenceGroup, GroupKind, gate_faults, groups
from conformance.reporting.summary import FAULT_HINT, REPRODUCTION_HINT, stale_cure, stale_words
from conformance.reporting.terminal.fault_text import fault_list
from conformance.reporting.terminal.version_differences import change_paragraphs
from oracles.by_key import by_key

_LINES = 70  # of a report without --all: about one tall screen
_CLOSING_LINES = 11  # the clauses without an example, the three pointers and the conclusion
_FEWEST_EXAMPLES = 3  # shown even where they overrun that
_MOST_CLAUSES_NAMED = 10  # they share one paragraph
_MOST_LISTED = 20  # items of one list without --all


def render(report: Report, everything: bool = False, screen: Screen = PLAIN) -> str:
    screen = Screen(screen.colour, max(screen.width, NARROWEST))
    most = None if everything else _MOST_LISTED
    changes = summary.change_lists(report)
    lists = [_list(each.heading, each.style, list(each.items.values()), most, screen) for each in changes]
    clauses = groups(report)
    faults = gate_faults(clauses)
    # In a whole diff of two versions, the list of changes replaces the cases, which would repeat it.
    is_summed_up = report.version_changes and report.runs[0].scope == CaseScope() and not everything
    paragraphs = [
        *(lists if report.is_diff else ()),
        *change_paragraphs(report.version_changes, screen),
        fault_list(report, faults, screen, everything),
        _table(summary.by_run(report), screen),
        "" if is_summed_up else _table(summary.by_topic(report, everything), screen),
        "\n".join(screen.wrap(f"Note: {note}") for note in report.notes),
    ]
    if everything:
        paragraphs += _everything(report, clauses, screen)
    elif is_summed_up:
        paragraphs.append("Run with --all to see every case that differs.")
    else:
        new = [group for group in clauses if group.divergences[0].mark is not Mark.KNOWN]
        paragraphs += _examples(report, new, screen, _LINES - _CLOSING_LINES - sum(map(_height, paragraphs)))
    cures = [stale_cure(report)] if report.stale else [each.cure for each in changes if each.cure][:1]
    hints = list(map(visible, cures))  # each on one line, to be copied
    if any(group.breaks_gate for group in clauses):
        hints.append(screen.wrap(REPRODUCTION_HINT))
    if faults:
        hints.append(screen.wrap(FAULT_HINT))
    paragraphs += [
        _list("Stale baseline entries", Style.RED, list(map(stale_words, report.stale)), most, screen),
        *(() if report.is_diff else lists),
        "\n".join(hints),
        "\n".join([*map(screen.wrap, summary.closing_lines(report)), summary.conclusion(report, screen)]),
    ]
    return "\n\n".join(filter(None, paragraphs))


def _height(paragraph: str) -> int:
    return paragraph.count("\n") + 2 if paragraph else 0


def _list(heading: str, style: Style, items: Sequence[str], most: int | None, screen: Screen) -> str:
    lines = [f"  {visible(item)}" for item in items[:most]]
    if rest := len(items) - len(lines):
        lines.append(f"  (and {rest} more; --all lists them)")
    return "\n".join([screen.styled(f"{heading} ({len(items)}):", style), *lines]) if lines else ""


def _table(table: summary.CountTable, screen: Screen) -> str:
    def figure(count: int, style: Style) -> str:
        return screen.styled(str(count), style if count else Style.DIM)

    rows = [[*labels, *map(figure, counts, table.columns.values())] for labels, counts in table.rows]
    head = [*table.labels, *table.columns]
    alignment = ["left"] * len(table.labels) + ["right"] * len(table.columns)
    return tabulate(rows, head, disable_numparse=True, colalign=alignment) if rows else ""


def _everything(report: Report, clauses: list[DivergenceGroup], screen: Screen) -> Iterator[str]:
    for group in clauses:
        noun = "known case" if group.kind is GroupKind.KNOWN else "case"
        title = f"== {visible(group.name)}: {counted(len(group.case_ids), noun)} "
        yield screen.styled(title.ljust(screen.width, "="), Style.DIM)
        yield from (shown.text(report, screen) for shown in group.divergences)
    for reason, ids in _skips(report).items():
        heading = screen.wrap(f"SKIP  {counted(len(ids), 'case')}: {reason or 'no reason given'}")
        yield f"{heading}\n{screen.wrap('  ' + ', '.join(ids))}"


def _examples(report: Report, clauses: list[DivergenceGroup], screen: Screen, room: int) -> list[str]:
    """One of each group, while they fit in `room` lines, and then what was left out."""
    examples: list[str] = []
    for number, group in enumerate(clauses, 1):
        text = group.divergences[0].text(report, screen)
        if group.fault:
            text = f"{screen.styled(screen.wrap(f'{number}. {group.name}'), Style.BOLD)}\n{text}"
        elif others := len(group.case_ids) - 1:
            rest = f"  (and {counted(others, 'more case')} under {visible(group.name)})"
            text += f"\n{screen.styled(rest, Style.DIM)}"
        room -= _height(text)
        if room < 0 and len(examples) >= _FEWEST_EXAMPLES:
            break
        examples.append(text)
    left_out = by_key(
        (group.word(report.is_diff), f"{group.name} ({len(group.case_ids)})")
        for group in clauses[len(examples) :]
        if not group.fault
    )
    closing = [
        screen.wrap(f"Also {word}: {listed(names, _MOST_CLAUSES_NAMED)}.") for word, names in left_out.items()
    ]
    if sum(len(group.divergences) for group in clauses) > len(examples):
        closing.append("Run with --all to see every divergence.")
    elif any(run.known for run in report.runs):
        closing.append("Run with --all to see the known failures.")
    elif _skips(report):
        closing.append("Run with --all to see which cases were skipped.")
    return [*examples, "\n".join(closing)]


def _skips(report: Report) -> dict[str, list[str]]:
    """The ids of the skipped cases, by reason."""
    skips = (each for run in report.runs for each in run.results if mark_of(each) is Mark.SKIPPED)
    return by_key(dict.fromkeys((each.reason, each.case.id) for each in skips))
