"""What `run` found: the answers of the versions, and the hazards."""

import json

from conformance.diagnosis.words import counted, elide, in_margin, shared_start, visible, wrapped
from conformance.model.marks import Mark
from conformance.reporting.hazard_words import CURES, choice_words, hazard_finding, site_json
from conformance.reporting.line_reports import LONGEST_LINE, annotations, closing_lines, heading
from conformance.user_lua.execution import Behaviour
from conformance.user_lua.hazards import Hazard
from conformance.user_lua.whole_program import ProgramAnswer, ProgramReport

_MOST_LINES = 10  # of each answer, so that all fit one screen
_LEAD, _LONGEST_QUOTE = 20, 80  # characters before a difference, and in all: part of a sentence


def render_text(report: ProgramReport, width: int) -> str:
    paragraphs = ["\n".join(_answer_lines(report.answers))]
    for hazard in report.analysis.hazards:
        words = wrapped(_explanation(hazard), width, "  ")
        paragraphs.append(f"{heading(hazard.site)}\n{words}")
    return "\n\n".join([*paragraphs, "\n".join(_closing(report))])


def render_json(report: ProgramReport) -> str:
    found, notes, unfinished = report.analysis
    answers = [
        {"targets": [version.reference for version in versions], **behaviour._asdict()}
        for versions, behaviour in report.answers
    ]
    hazards = [site_json(each.site, _explanation(each)) for each in found]
    fields = {
        "answers": answers,
        "hazards": hazards,
        "notes": [*(note.text for note in notes), *unfinished],
        "complete": not unfinished,
    }
    return json.dumps({"format": 1, "kind": "run", **fields}, indent=1)


def render_github(report: ProgramReport) -> str:
    differences = _answer_lines(report.answers) if report.answers[1:] else []
    explained = [
        hazard_finding(each.site, Mark.REQUIRED, "", _explanation(each)) for each in report.analysis.hazards
    ]
    return annotations(explained, [*differences, *_closing(report)], report.status == 0)


def _explanation(hazard: Hazard) -> str:
    first, second = _first_difference(hazard.usual, hazard.other)
    outcomes = f"With the first the program gives {first}, and with the second {second}."
    return f"{choice_words(hazard)}. {outcomes} {CURES[hazard.site.freedom]}"


def _first_difference(first: Behaviour, second: Behaviour) -> tuple[str, str]:
    lines = [_lines(first), _lines(second)]
    at = shared_start(*lines)
    ours, theirs = (each[at] if at < len(each) else None for each in lines)
    # Of long lines, the part in which they differ.
    start = max(shared_start(ours or "", theirs or "") - _LEAD, 0)
    one, other = (
        "no more"
        if line is None
        else f"“{'...' if start else ''}{elide(line[start:].replace(chr(9), '  '), _LONGEST_QUOTE)}”"
        for line in (ours, theirs)
    )
    return one, other


def _lines(behaviour: Behaviour) -> list[str]:
    lines = behaviour.output.removesuffix("\n").split("\n") if behaviour.output else []
    if behaviour.error is not None:
        problem = behaviour.error.partition("\n\tno ")[0].replace("\n\t", " ").partition("\n")[0]
        return [*lines, f"error: {problem}" if behaviour.status is not None else f"({problem})"]
    return [*lines, f"(exit status {behaviour.status})"] if behaviour.status else lines


def _answer_lines(answers: list[ProgramAnswer]) -> list[str]:
    """Each answer from the line at which the answers first differ. A single one shows its end."""
    texts = [_lines(answer.behaviour) for answer in answers]
    shared = min(
        (shared_start(texts[0], other) for other in texts[1:]), default=max(len(texts[0]) - _MOST_LINES, 0)
    )
    names = [" ".join(version.reference for version in answer.versions) for answer in answers]
    rows = []
    opening = [f"({counted(shared, 'line')} of output before this, the same on all)"] if shared else []
    for name, text in zip(names, texts, strict=True):
        start = shared if text is texts[0] else shared_start(texts[0], text)
        shown = text[start:]
        if start > shared:
            shown.insert(0, f"(as the first for {counted(start - shared, 'more line')})")
        if len(shown) > _MOST_LINES:
            shown[_MOST_LINES - 3 : -2] = [f"({len(shown) - _MOST_LINES + 1} more lines)"]
        for place, line in enumerate(shown or ["(no more output)" if shared else "(no output)"]):
            rows.append(("" if place else name, elide(visible(line.expandtabs()), LONGEST_LINE)))
    return opening + in_margin(rows, gap=4)


def _closing(report: ProgramReport) -> list[str]:
    hazards, notes, unfinished = report.analysis
    agreement = (
        counted(len(report.answers), "different answer")
        if report.answers[1:]
        else "All versions end alike"
        if unfinished
        else "All versions agree"
    )
    found = counted(len(hazards), "hazard") if hazards else "no hazard found"
    return closing_lines(
        notes, unfinished, f"{agreement}; {found}" if hazards or not unfinished else agreement
    )
