"""The counts at the top of a report, and the line that concludes it."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from conformance.cases.model import MAIN_TOPICS
from conformance.explain.words import counted, elide, listed
from conformance.render.names import side_names
from conformance.render.paint import Ink, Painter, ink_of
from conformance.render.safe import visible
from conformance.results import Report, Run, Verdict

_MOST_TOPICS = 7
_LONGEST_LABEL = 30
_KNOWN = "known"
_USUAL = (Verdict.PASS, Verdict.ALLOWED, Verdict.FAIL)

Counts = Counter[str]  # by verdict, with the failures that the baseline excuses apart


class Column(NamedTuple):
    word: str
    ink: Ink


class Table(NamedTuple):
    labels: list[str]
    columns: list[Column]
    rows: list[tuple[list[str], list[int]]]


def by_run(report: Report) -> Table:
    rows = []
    for run in report.runs:
        target, oracle = side_names(run)
        peers = [oracle, run.oracle_release, target, run.release]
        checked = [target, run.release, run.lua, run.oracle_release or run.oracle]
        rows.append((peers if report.is_diff else checked, _total([run])))
    if report.is_diff:
        return _table(["A", "release", "B", "release"], rows, report)
    return _table(["target", "release", "version", "against"], rows, report)


def by_topic(report: Report, everything: bool) -> Table:
    """The main topics, then those on which the sides part most."""
    present = {topic for run in report.runs for topics, _ in run.tally for topic in topics}
    counts = {topic: _total(report.runs, topic) for topic in sorted(present)}
    others = [topic for topic in counts if topic not in MAIN_TOPICS]
    others.sort(key=lambda topic: _divergent(counts[topic]), reverse=True)
    topics = [topic for topic in MAIN_TOPICS if topic in present]
    if everything:
        topics += others
    else:
        topics += [topic for topic in others if any(_divergent(counts[topic]))]
        del topics[_MOST_TOPICS:]
    return _table(["topic"], [([topic], counts[topic]) for topic in topics], report)


def conclusion(report: Report, paint: Painter) -> str:
    return f"{paint(claim(report), Ink.GREEN if report.holds else Ink.RED)}: {tally(report)}."


def claim(report: Report) -> str:
    if not report.is_diff:
        return "The gate holds" if report.holds else "The gate does not hold"
    sides = listed(dict.fromkeys(name for run in report.runs for name in reversed(side_names(run))))
    if report.holds:
        agreement = "do not differ"
    elif report.fixed or report.regressed or not all(run.holds for run in report.runs):
        agreement = "differ"
    else:
        agreement = "differ only where the manual lets them"
    return f"{sides or 'The targets'} {agreement}"


def tally(report: Report) -> str:
    counts = _total(report.runs)
    cases = [f"{counts[key]} {column.word}" for key, column in _columns(report).items() if counts[key]]
    runs = f" in {counted(len(report.runs), 'run')}" if len(report.runs) > 1 else ""
    others = {
        "regressed": len(report.regressed),
        "fixed": len(report.fixed),
        "stale in the baseline": len(report.stale),
    }
    extras = [f"{count} {word}" for word, count in others.items() if count]
    return "; ".join([(", ".join(cases) or "no cases") + runs, *extras])


def _total(runs: Sequence[Run], topic: str | None = None) -> Counts:
    counts: Counts = Counter()
    for run in runs:
        counts.update(run.counts(topic))
        for result in run.results if run.known else ():
            if result.known is not None and (topic is None or topic in result.case.topics):
                counts[result.verdict] -= 1
                counts[_KNOWN] += 1
    return counts


def _divergent(counts: Counts) -> tuple[int, int, int]:
    broken = sum(counts[verdict] for verdict in Verdict if verdict.breaks_gate)
    return broken, counts[Verdict.ALLOWED], counts[_KNOWN]


def _columns(report: Report) -> dict[str, Column]:
    words = {Verdict.PASS: "same", Verdict.FAIL: "different"} if report.is_diff else {}
    columns = {str(verdict): Column(words.get(verdict, verdict), ink_of(verdict)) for verdict in Verdict}
    columns[_KNOWN] = Column(_KNOWN, Ink.YELLOW)
    overall = _total(report.runs)
    return {key: column for key, column in columns.items() if key in _USUAL or overall[key]}


def _table(labels: list[str], rows: list[tuple[list[str], Counts]], report: Report) -> Table:
    columns = _columns(report)
    cells = [
        ([elide(visible(name), _LONGEST_LABEL) for name in names], [counts[key] for key in columns])
        for names, counts in rows
    ]
    return Table(labels, list(columns.values()), cells)
