"""The counts at the top of the terminal report, and the line at its end."""

from collections import Counter
from collections.abc import Sequence

from tabulate import tabulate

from conformance.cases.model import MAIN_TOPICS
from conformance.explain.words import counted, elide, listed
from conformance.render.divergence import side_names
from conformance.render.paint import Ink, Painter, ink_of
from conformance.render.safe import visible
from conformance.results import Report, Run, Verdict

_MOST_TOPICS = 7
_LONGEST_LABEL = 30


def by_run(report: Report, paint: Painter) -> str:
    if report.is_diff:
        peers = [
            ([side_names(run)[1], run.oracle_release, side_names(run)[0], run.release], run.counts())
            for run in report.runs
        ]
        return _table(["A", "release", "B", "release"], peers, report, paint)
    rows = [
        ([side_names(run)[0], run.release, run.lua, run.oracle_release or run.oracle], run.counts())
        for run in report.runs
    ]
    return _table(["target", "release", "version", "against"], rows, report, paint)


def by_topic(report: Report, everything: bool, paint: Painter) -> str:
    """The main topics, then those on which the sides part most."""
    present = {topic for run in report.runs for topics, _ in run.tally for topic in topics}
    counts = {topic: total(report.runs, topic) for topic in sorted(present)}
    others = [topic for topic in counts if topic not in MAIN_TOPICS]
    others.sort(key=lambda topic: (-_broken(counts[topic]), -counts[topic][Verdict.ALLOWED]))
    topics = [topic for topic in MAIN_TOPICS if topic in present]
    if everything:
        topics += others
    else:
        topics += [topic for topic in others if _broken(counts[topic]) or counts[topic][Verdict.ALLOWED]]
        del topics[_MOST_TOPICS:]
    return _table(["topic"], [([topic], counts[topic]) for topic in topics], report, paint) if topics else ""


def conclusion(report: Report, paint: Painter) -> str:
    counts = total(report.runs)
    holds = all(run.holds for run in report.runs)
    if not report.is_diff:
        claim = "The gate holds" if holds else "The gate does not hold"
    else:
        sides = listed(dict.fromkeys(name for run in report.runs for name in reversed(side_names(run))))
        agreement = "differ only where the manual lets them" if counts[Verdict.ALLOWED] else "do not differ"
        claim = f"{sides or 'The targets'} {agreement if holds else 'differ'}"
    tally = [f"{counts[verdict]} {_word(verdict, report)}" for verdict in Verdict if counts[verdict]]
    details = ", ".join(tally) or "no cases"
    runs = f" in {counted(len(report.runs), 'run')}" if len(report.runs) > 1 else ""
    return f"{paint(claim, Ink.GREEN if holds else Ink.RED)}: {details}{runs}."


def total(runs: Sequence[Run], topic: str | None = None) -> Counter[Verdict]:
    return sum((run.counts(topic) for run in runs), Counter())


def _broken(counts: Counter[Verdict]) -> int:
    return sum(count for verdict, count in counts.items() if verdict.breaks_gate)


def _word(verdict: Verdict, report: Report) -> str:
    if report.is_diff:
        return {Verdict.PASS: "same", Verdict.FAIL: "different"}.get(verdict, verdict)
    return verdict


def _table(
    headers: list[str], rows: list[tuple[list[str], Counter[Verdict]]], report: Report, paint: Painter
) -> str:
    overall = total(report.runs)
    usual = (Verdict.PASS, Verdict.ALLOWED, Verdict.FAIL)
    verdicts = [verdict for verdict in Verdict if verdict in usual or overall[verdict]]
    cells = [
        [elide(visible(label), _LONGEST_LABEL) for label in labels]
        + [
            paint(str(counts[verdict]), ink_of(verdict) if counts[verdict] else Ink.DIM)
            for verdict in verdicts
        ]
        for labels, counts in rows
    ]
    return tabulate(
        cells,
        [*headers, *(_word(verdict, report) for verdict in verdicts)],
        disable_numparse=True,
        colalign=["left"] * len(headers) + ["right"] * len(verdicts) if cells else None,
    )
