"""The report of `hazards`, in each format."""

import json
import shlex
from collections.abc import Iterator
from functools import partial

from conformance.diagnosis.words import counted, listed, visible, wrapped
from conformance.model.marks import Mark
from conformance.reporting.hazard_words import (
    CURES,
    choice_words,
    hazard_finding,
    line_caveat,
    new_lines,
    site_json,
    suspect_words,
)
from conformance.reporting.line_reports import (
    Finding,
    account_json,
    account_words,
    annotations,
    closing_lines,
    heading,
    junit,
)
from conformance.user_lua.execution import Behaviour
from conformance.user_lua.hazards import Hazard
from conformance.user_lua.users_command import CommandReport

_KNOWN = "The baseline lists this line as a hazard."
_MOST_LEADS = 20  # places that are named


def render(report: CommandReport, format_name: str, width: int, everything: bool) -> str:
    if format_name == "text":
        return _text(report, width, everything)
    return {"json": _json, "github": _github, "junit": _junit, "sarif": _sarif}[format_name](report)


def _text(report: CommandReport, width: int, everything: bool) -> str:
    indented = partial(wrapped, width=width, start="  ")
    paragraphs = [
        [
            heading(hazard.site),
            indented(_opening(hazard)),
            *(f"    {line}" for line in new_lines(hazard.usual, hazard.other)),
            indented(CURES[hazard.site.freedom] + line_caveat(hazard.site)),
            visible(
                f"  To debug it, add {' '.join(f'--replay {shlex.quote(each)}' for each in _choices(hazard))}"
            ),
        ]
        for hazard in report.hazards
    ]
    if report.suspects and (everything or not report.is_search):
        paragraphs += [["Suspects that no test noticed:"]] if report.is_search else []
        paragraphs += [[heading(each.site), indented(suspect_words(each))] for each in report.suspects]
    paragraphs += [
        [wrapped(opening, width), *(f"    {line}" for line in lines)] for opening, lines in open_ends(report)
    ]
    return "\n\n".join(map("\n".join, [*paragraphs, _closing(report, everything)]))


def _json(report: CommandReport) -> str:
    fields = {
        "complete": not report.unfinished,
        "notes": [*report.unfinished, *remarks(report), *(note.text for note in report.notes)],
        "hazards": [
            site_json(each.site, _explanation(each)) | {"replay": _choices(each)} for each in report.hazards
        ],
        "known": [site_json(site, _KNOWN) | {"replay": [site.place]} for site in sorted(report.known)],
        "suspects": [site_json(each.site, suspect_words(each)) for each in report.suspects],
        **account_json(report.account),
        "runs": report.runs,
    }
    return json.dumps({"format": 1, "kind": "hazards", **fields}, indent=1)


def _github(report: CommandReport) -> str:
    mark = Mark.REQUIRED if report.is_search else Mark.ALLOWED
    shown = [each for each in _findings(report) if each.mark is mark]
    return annotations(shown, [*remarks(report), *_closing(report)], report.status == 0)


def _junit(report: CommandReport) -> str:
    ending = Mark.DIED if report.unfinished else Mark.ALLOWED if report.notes else Mark.PASSED
    return junit("hazards", "hazard", _findings(report), ending, [*remarks(report), *_closing(report)])


def _sarif(report: CommandReport) -> str:
    from conformance.reporting.ci import sarif

    return sarif.render(
        _findings(report), CURES, [*remarks(report), *_closing(report)], not report.unfinished
    )


def _findings(report: CommandReport) -> Iterator[Finding]:
    for hazard in report.hazards:
        yield hazard_finding(hazard.site, Mark.REQUIRED, choice_words(hazard), _explanation(hazard))
    for site in report.known:
        yield hazard_finding(site, Mark.KNOWN, _KNOWN, _KNOWN)
    for suspect in report.suspects:
        yield hazard_finding(suspect.site, Mark.ALLOWED, "a suspect", suspect_words(suspect))


def _closing(report: CommandReport, everything: bool = False) -> list[str]:
    noun, count = ("hazard", len(report.hazards)) if report.is_search else ("suspect", len(report.suspects))
    none = "Nothing was proved" if report.unfinished and report.is_search else f"No {noun} found"
    parts = [f"{counted(count, noun) if count else none} after {counted(report.runs, 'run')}"]
    parts += [f"{len(report.known)} more in the baseline"] if report.known else []
    if report.is_search and report.suspects:
        unnoticed = "" if report.lead else " that no test noticed"
        parts.append(
            f"{counted(len(report.suspects), 'suspect')}{unnoticed}{'' if everything else ' (see --all)'}"
        )
    result = f"{'; '.join(parts)}. Files: {account_words(report.account)}"
    return closing_lines(report.notes, report.unfinished, result)


def open_ends(report: CommandReport) -> Iterator[tuple[str, list[str]]]:
    """What went wrong that no line could be blamed for, each with the command's own words."""
    if lead := report.lead:
        places = listed(dict.fromkeys(site.place for site in lead.sites), _MOST_LEADS)
        effect = _effect(lead.usual, lead.other)
        yield (
            f"Still suspected: {places}. With other choices there, the command {effect}:",
            new_lines(lead.usual, lead.other),
        )
    if report.failure:
        yield "The command failed:", new_lines(Behaviour("", None, 0), report.failure)
    if report.unsteady:
        first, second = sorted(report.unsteady, key=lambda each: each.status != 0)
        yield "With the same choices, only some runs print this:", new_lines(first, second)


def remarks(report: CommandReport) -> list[str]:
    return [visible(" ".join([opening, *lines])) for opening, lines in open_ends(report)]


def _effect(usual: Behaviour, other: Behaviour) -> str:
    if other.status is None:
        return other.error or ""
    return "prints something else" if other.status == usual.status else "fails"


def _opening(hazard: Hazard) -> str:
    places = listed(site.place for site in hazard.partners)
    together = f", and another choice at {places}" if places else ""
    stop = ":" if new_lines(hazard.usual, hazard.other) else "."
    effect = _effect(hazard.usual, hazard.other)
    return f"{choice_words(hazard)}. With the second{together}, the command {effect}{stop}"


def _explanation(hazard: Hazard) -> str:
    cure = CURES[hazard.site.freedom] + line_caveat(hazard.site)
    return "\n".join([_opening(hazard), *new_lines(hazard.usual, hazard.other), cure])


def _choices(hazard: Hazard) -> list[str]:
    suffix = "" if hazard.alternative == 1 else f":{hazard.alternative}"
    return [f"{site.place}{suffix}" for site in (hazard.site, *hazard.partners)]
