"""A compatibility report in Markdown: faults, scores and the grid."""

import html
from collections.abc import Iterator, Sequence

from conformance.diagnosis.words import counted, elide, visible
from conformance.model.results import Fault, Report, Run
from conformance.reporting.fault_words import case_count, dependence, labelled_answers
from conformance.reporting.history import since, steps
from conformance.reporting.markdown_parts import LONGEST_TEXT, code, escaped, fenced, folded, table
from conformance.reporting.score import Score
from conformance.reporting.scoreboard import CELL_LEGEND, Scoreboard, TargetColumn, scoreboard

# With these, the reports stay well within the size that GitHub allows a job summary.
MOST_BUG_REPORTS, _LONGEST_PROGRAM = 50, 2000


def render_scores(report: Report) -> str:
    board = scoreboard(report)
    blocks = [f"## {board.title}", board.meaning, *_notes(board.notes), overall_table(board)]
    blocks += _history(board) if board.is_history else []
    for at, column in enumerate(board.columns, 1):
        faults = column.run.faults
        blocks += [f"### {escaped(column.name)}: {counted(len(faults), 'fault') if faults else 'no fault'}"]
        blocks += [
            "\n".join(f"- {label.capitalize()}: {escaped(text)}" for label, text in column.facts.items())
        ]
        blocks += _notes(column.run.notes)
        if faults:
            blocks += [fault_table(faults, board.columns[:at] if board.is_history else ())]
            blocks += bug_reports(faults, column.run, column.name)
    return "\n\n".join([*blocks, "### Failing cases", *grids(board)])


def _notes(notes: Sequence[str]) -> list[str]:
    return [f"Note: {escaped(note)}." for note in notes]


def _history(board: Scoreboard) -> list[str]:
    rows = []
    for column, mended, broken, summary in steps(board.columns):
        titles = ["<br>".join(escaped(each.title) for each in changes) for changes in (mended, broken)]
        rows.append([f"**{escaped(column.name)}**", summary, *titles])
    return ["### From release to release", table(["release", "cases", "mended", "broke"], rows)]


def fault_table(faults: Sequence[Fault], releases: Sequence[TargetColumn] = ()) -> str:
    """In a history, `releases` ends with the one that has the faults."""
    rows = []
    for fault in faults:
        lines = fault.title, fault.rule, dependence(fault), since(fault, releases) if releases else ""
        words = "<br>".join(map(escaped, filter(None, lines)))
        rows.append([words, escaped(fault.example), case_count(fault), code(elide(fault.id, LONGEST_TEXT))])
    return table(["fault", "example", "cases", "id"], rows)


def bug_reports(faults: Sequence[Fault], run: Run, name: str) -> Iterator[str]:
    """For each fault that has a program, text that can be pasted into a tracker as it is."""
    cases = {result.case.id: result.case for result in run.results}
    for fault in [each for each in faults if each.program][:MOST_BUG_REPORTS]:
        clause = cases[fault.example].clause if fault.example in cases else None
        found_by = f"Found by luaconform as the fault {escaped(fault.id)}, in the case {code(fault.example)}"
        if clause and clause.manual:
            found_by += f", which tests the [manual {clause.manual} §{escaped(clause.section)}]({clause.url})"
        sides = run.reference_label, f"{name} ({run.release})"
        blocks = [
            f"**{escaped(fault.title)}**",
            *map(escaped, filter(None, [fault.rule, dependence(fault)])),
            fenced(elide(fault.program, _LONGEST_PROGRAM), "lua"),
            "\n".join(
                f"- {label} {code(elide(text, LONGEST_TEXT))}, from {escaped(side)}"
                for (label, text), side in zip(labelled_answers(fault), sides, strict=True)
            ),
            f"{found_by}. It has {case_count(fault)}.",
        ]
        yield folded(html.escape(elide(visible(fault.title), LONGEST_TEXT)), blocks)


def overall_table(board: Scoreboard) -> str:
    rows = [
        [
            escaped(column.name),
            column.version,
            str(len(column.run.faults)),
            f"**{column.overall.figure}**",
            f"{column.overall.ran:,}",
            skips(column.overall),
        ]
        for column in board.columns
    ]
    return table(["target", "held to", "faults", "score", "cases run", "skipped"], rows)


def skips(score: Score) -> str:
    return f"{score.skipped:,}: {escaped(score.skip_reasons)}" if score.skipped else "none"


def grids(board: Scoreboard) -> Iterator[str]:
    yield " ".join(f"**{words}**: {meaning}" for words, meaning in CELL_LEGEND.items())
    names = [escaped(column.name) for column in board.columns]
    groups = {"function": board.functions, "topic": board.topics, "sweeps alone": board.sweeps}
    for heading, rows in groups.items():
        if rows:
            yield table([heading, *names], ([escaped(row.name), *map(_cell, row.scores)] for row in rows))


def _cell(score: Score) -> str:
    words = f"**{score.words}**" if score.earned < score.ran else score.words
    return f"{words}, {score.remark}" if score.remark else words
