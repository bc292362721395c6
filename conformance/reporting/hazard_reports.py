"""Hazards in words, and the report of `hazards` in each format."""

import json
import re
import shlex
from collections.abc import Sequence
from functools import partial

from conformance.diagnosis.words import counted, elide, listed, shared_start, visible, visible_lines, wrapped
from conformance.user_lua.execution import Behaviour
from conformance.user_lua.hazards import Hazard, Note, source_line
from conformance.user_lua.noise import without_timings
from conformance.user_lua.users_command import CommandReport
from oracles.ci_log import without_colour
from oracles.python.choices import Freedom

LONGEST_LINE = 200  # characters, since a minified file is one line
CURES = {
    Freedom.BORDER: "Keep the count in a field, as table.pack does.",
    Freedom.TRAVERSAL: "Collect the keys and sort them, or keep the order in a list.",
    Freedom.SORT: "Break ties in the comparator, by a second field or the original position.",
    Freedom.REPEATED_KEY: "Give each key once, or assign the later value after the constructor.",
}
_LONGEST_TABLE = 100  # characters, so that the explanation stays one sentence
_MOST_QUOTED_LINES = 5  # enough for one failed assertion
# Lines of a test runner that say nothing about the failure: progress marks, rules, counts and tracebacks.
_FILLER = re.compile(
    r"^\W*$|^[.EFS]+$|^\d+ succe|^Ran \d|^stack traceback|^\S+: in |^\(\.*tail call|^\[ *(OK|RUN|-+|=+) *\]"
)


def choice_words(hazard: Hazard) -> str:
    subject, usual, other = elide(hazard.subject, _LONGEST_TABLE), hazard.usual_answer, hazard.other_answer
    hole = f"{subject} has a hole at {hazard.first_hole}"
    usual, other = elide(usual, _LONGEST_TABLE), elide(other, _LONGEST_TABLE)
    return {
        Freedom.BORDER: f"{hole}, so its length may be {usual} or {other}",
        Freedom.TRAVERSAL: f"The keys of {subject} may come as ({usual}) or as ({other})",
        Freedom.SORT: f"In {subject}, elements that tie may end as ({usual}) or as ({other})",
        Freedom.REPEATED_KEY: f"The key {subject} is set twice, so it may hold {usual} or {other}",
    }[hazard.site.freedom]


def hazard_json(hazard: Hazard, words: str) -> dict[str, object]:
    return hazard.site._asdict() | {"explanation": words}


def hazard_heading(hazard: Hazard) -> str:
    return visible(f"{hazard.site.place}  {elide(source_line(hazard.site), LONGEST_LINE)}").rstrip()


def annotations(explained: Sequence[tuple[Hazard, str]], closing: Sequence[str], holds: bool) -> str:
    from conformance.reporting.ci.github import MOST_ERRORS, not_annotated, outcome_command, workflow_command

    lines = [
        workflow_command("error", f"Relies on a freedom: {hazard.site.freedom}", words, hazard.site.place)
        for hazard, words in explained[:MOST_ERRORS]
    ]
    rest = not_annotated([hazard.site.place for hazard, _ in explained[MOST_ERRORS:]])
    return "\n".join([*lines, outcome_command(holds, "luaconform", [*rest, *closing])])


def closing_lines(notes: Sequence[Note], unfinished: Sequence[str], result: str) -> list[str]:
    """The last line says whether anything was left out."""
    ending = f" Not wholly analysed: {'; '.join(unfinished)}." if unfinished else ""
    has_gaps = any(note.is_gap for note in notes) and not unfinished
    ending += " Some parts were not examined; see the notes." if has_gaps else ""
    return [visible(line) for line in (*(f"Note: {note.text}." for note in notes), f"{result}.{ending}")]


def render_text(report: CommandReport, width: int) -> str:
    indented = partial(wrapped, width=width, start="  ")
    paragraphs = [
        "\n".join(
            [
                hazard_heading(hazard),
                indented(_opening(hazard)),
                *(f"    {line}" for line in _own_words(hazard)),
                indented(CURES[hazard.site.freedom]),
                visible(f"  To debug it, add {_replay(hazard)}"),
            ]
        )
        for hazard in report.hazards
    ]
    return "\n\n".join([*paragraphs, "\n".join(_closing(report))])


def render_json(report: CommandReport) -> str:
    def listing(hazards: list[Hazard]) -> list[dict[str, object]]:
        return [hazard_json(each, _explanation(each)) | {"replay": _choices(each)} for each in hazards]

    notes = [*report.unfinished, *(note.text for note in report.notes)]
    fields = {"complete": not report.unfinished, "notes": notes}
    hazards = {"hazards": listing(report.hazards), "known": listing(report.known)}
    return json.dumps({"format": 1, "kind": "hazards", **fields, **hazards}, indent=1)


def render_github(report: CommandReport) -> str:
    explained = [(hazard, _explanation(hazard)) for hazard in report.hazards]
    return annotations(explained, _closing(report), report.status == 0)


def render_junit(report: CommandReport) -> str:
    from conformance.model.shown_verdicts import Mark
    from conformance.reporting.ci.junit import render_sections
    from conformance.reporting.ci.points import Point, Section

    points = [
        Point(
            f"{each.site.place} {each.site.freedom}", mark, "hazard", choice_words(each), _explanation(each)
        )
        for hazards, mark in ((report.hazards, Mark.REQUIRED), (report.known, Mark.KNOWN))
        for each in hazards
    ]
    ending = Mark.DIED if report.unfinished else Mark.ALLOWED if report.notes else Mark.PASSED
    points.append(Point("the search", ending, "unfinished", " ".join(_closing(report))))
    return render_sections([Section("hazards", points)], [])


def _closing(report: CommandReport) -> list[str]:
    found = counted(len(report.hazards), "hazard") if report.hazards else "No hazard found"
    known = f"; {len(report.known)} more in the baseline" if report.known else ""
    scope = f" in {counted(report.files, 'file')}, after {counted(report.runs, 'run')}"
    return closing_lines(report.notes, report.unfinished, f"{found}{scope}{known}")


def _opening(hazard: Hazard) -> str:
    other, places = hazard.other, listed(site.place for site in hazard.partners)
    together = f", and another choice at {places}" if places else ""
    if other.status is None:
        effect = other.error
    else:
        effect = "prints something else" if other.status == hazard.usual.status else "fails"
    stop = ":" if _own_words(hazard) else "."
    return f"{choice_words(hazard)}. With the second{together}, the command {effect}{stop}"


def _explanation(hazard: Hazard) -> str:
    return "\n".join([_opening(hazard), *_own_words(hazard), CURES[hazard.site.freedom]])


def _own_words(hazard: Hazard) -> list[str]:
    """The first lines that the command prints only with the other choice."""

    def lines(behaviour: Behaviour) -> list[str]:
        return [line.strip() for line in without_colour(behaviour.output).splitlines()]

    usual, other = lines(hazard.usual), lines(hazard.other)
    seen = set(map(without_timings, usual))
    new = [line for line in other if without_timings(line) not in seen and not _FILLER.search(line)]
    if not new and hazard.other.status == hazard.usual.status:  # the same lines in another order
        new = other[shared_start(usual, other) :]
    return [elide(visible_lines(line.expandtabs(4)), LONGEST_LINE) for line in new[:_MOST_QUOTED_LINES]]


def _choices(hazard: Hazard) -> list[str]:
    suffix = "" if hazard.alternative == 1 else f":{hazard.alternative}"
    return [f"{site.place}{suffix}" for site in (hazard.site, *hazard.partners)]


def _replay(hazard: Hazard) -> str:
    return " ".join(f"--replay {shlex.quote(choice)}" for choice in _choices(hazard))
