"""A report as lists of test points, for the formats that test runners read.

Some point breaks the gate exactly when the report does not hold.
"""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from conformance.diagnosis.explanation import explain
from conformance.diagnosis.side_names import side_names
from conformance.diagnosis.words import counted
from conformance.model.marks import Mark
from conformance.model.results import Cause, Report, Result, Run, Verdict
from conformance.model.shown_verdicts import gate_mark
from conformance.plain.reproduction import reproduction
from conformance.reporting.divergence import divergence, known_words, verdict_word
from conformance.reporting.summary import change_lists, stale_cure, stale_words


class Point(NamedTuple):
    name: str
    mark: Mark
    verdict: str
    message: str = ""  # a sentence or a phrase
    details: str = ""
    lua_code: str = ""
    place: str = ""  # FILE:LINE


class Section(NamedTuple):
    name: str
    points: list[Point]
    run: Run | None = None


def sections(report: Report) -> list[Section]:
    """One for each run, then those for stale entries and changes, where there are any."""
    stale = [
        Point(entry.pattern, Mark.REQUIRED, "stale", f"{stale_words(entry)}. {stale_cure(report)}")
        for entry in report.stale
    ]
    changes = [
        Point(name, Mark.REQUIRED, each.word, f"{each.word}: {words}")
        for each in change_lists(report)
        for name, words in each.items.items()
        if each.word
    ]
    changes += [
        Point(
            change.behaviour.case.id, Mark.REQUIRED, "differs", change.summary, lua_code=change.behaviour.lua
        )
        for change in report.version_changes
    ]
    unfinished = [
        Point("the other cases", Mark.DIED, "cut-short", f"The run of {name} was cut short.")
        for name, run in _named(report.runs)
        if run.is_cut_short and (run.is_interrupted or not run.has_new_failure)
    ]
    others = [Section("baseline", stale), Section("changes", changes), Section("unfinished", unfinished)]
    return [
        *(Section(name, list(_points(run, report.is_diff)), run) for name, run in _named(report.runs)),
        *(section for section in others if section.points),
    ]


def _named(runs: list[Run]) -> Iterator[tuple[str, Run]]:
    """Readers merge the tests of sections that share a name."""
    uses: Counter[str] = Counter()
    for run in runs:
        name = f"{side_names(run)[0]} as {run.lua}"
        uses[name] += 1
        yield name if uses[name] == 1 else f"{name} ({uses[name]})", run


def _points(run: Run, is_diff: bool) -> Iterator[Point]:
    results = [result for result in run.results if result.cause is not Cause.OTHER_VERSION]
    yield from (_point(result, run, is_diff) for result in results)
    if count := run.counts()[Verdict.PASS] - sum(result.verdict is Verdict.PASS for result in results):
        name = f"{counted(count, 'case')} not listed ({Verdict.PASS})"
        yield Point(name, Mark.PASSED, Verdict.PASS, "A long run only counts these.")


def _point(result: Result, run: Run, is_diff: bool) -> Point:
    name, mark, verdict = result.case.id, gate_mark(result, is_diff), verdict_word(result.verdict, is_diff)
    if mark is Mark.PASSED:
        return Point(name, mark, verdict)
    if mark in (Mark.SKIPPED, Mark.KNOWN):
        return Point(name, mark, verdict, known_words(result) if mark is Mark.KNOWN else result.reason)
    message = explain(result, *side_names(run)) or result.reason or result.case.title or verdict
    if mark in (Mark.UNDECIDED, Mark.ALLOWED):
        return Point(name, mark, verdict, f"undecided: {message}" if mark is Mark.UNDECIDED else message)
    lua_code = reproduction(result.case, result.reference, run.reference_label)
    return Point(name, mark, verdict, message, divergence(result, run, is_diff), lua_code)
