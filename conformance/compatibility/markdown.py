"""The matrix as GitHub-flavoured Markdown, for a repository or a CI job summary."""

from collections.abc import Sequence

from conformance.compatibility.scores import Column, Row, Score, Scoreboard, scoreboard
from conformance.render.markup import escaped, table
from conformance.results import Report


def render(report: Report, names: Sequence[str] | None = None) -> str:
    board = scoreboard(report, names)
    notes = [f"Note: {escaped(note)}." for note in board.notes]
    return "\n\n".join([f"## {escaped(board.title)}", escaped(board.meaning), *notes, _tables(board)])


def matrix(report: Report, names: Sequence[str] | None = None) -> str:
    """The scores overall, by function and by topic, without headings. `names` has one name for each run."""
    return _tables(scoreboard(report, names))


def _tables(board: Scoreboard) -> str:
    legend = " · ".join(f"{mark.symbol} {mark.words}" for mark in board.marks if not mark.is_plain)
    groups = {"function": board.functions, "topic": board.topics, "sweeps alone": board.sweeps}
    tables = [_by_row(heading, rows, board.columns) for heading, rows in groups.items() if rows]
    return "\n\n".join(filter(None, [_overall(board), legend and f"Below: {legend}", *tables]))


def _overall(board: Scoreboard) -> str:
    head = ["target", "release" if board.is_diff else "judged as", "score", "cases"]
    rows = [
        [
            escaped(column.name),
            escaped(column.run.release) if board.is_diff else column.version,
            "baseline" if column.is_baseline else f"**{column.overall.percent}**",
            f"{column.overall.total:,}",
            *(f"{column.overall.counts[mark]:,}" for mark in board.marks),
        ]
        for column in board.columns
    ]
    head += [f"{mark.symbol} {mark.words}" for mark in board.marks]
    return table(head, rows, figures=len(head) - 2)


def _by_row(heading: str, rows: Sequence[Row], columns: Sequence[Column]) -> str:
    cells = ([escaped(row.name), *map(_cell, row.scores, columns)] for row in rows)
    return table([heading, *(escaped(column.name) for column in columns)], cells, figures=len(columns))


def _cell(score: Score, column: Column) -> str:
    if column.is_baseline:
        return f"{score.total:,} cases"
    figure = f"**{score.figure}**" if score.earned < score.total else score.figure
    return " ".join([figure, *(f"{mark.symbol}{count:,}" for mark, count in score.remarks)])
