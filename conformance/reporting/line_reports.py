"""What the reports about lines of the user's Lua share: those of `hazards`, `run` and `port`."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from conformance.diagnosis.words import elide, visible
from conformance.model.marks import Mark
from conformance.user_lua.accounting import Account, Note, Reason
from conformance.user_lua.sites import SourceLine

LONGEST_LINE = 200  # characters, since a minified file is one line


class Finding(NamedTuple):
    site: SourceLine
    rule: str  # a freedom, or a change between versions
    title: str
    mark: Mark  # REQUIRED if it is new, KNOWN if the baseline lists it, ALLOWED for a suspect
    brief: str
    words: str


def heading(site: SourceLine) -> str:
    return visible(f"{site.place}  {elide(site.code, LONGEST_LINE)}").rstrip()


def annotations(findings: Sequence[Finding], closing: Sequence[str], holds: bool) -> str:
    from conformance.reporting.ci.github import MOST_ERRORS, not_annotated, outcome_command, workflow_command

    lines = [
        workflow_command("warning" if mark is Mark.ALLOWED else "error", title, words, site.place)
        for site, _, title, mark, _, words in findings[:MOST_ERRORS]
    ]
    rest = not_annotated([each.site.place for each in findings[MOST_ERRORS:]])
    return "\n".join([*lines, outcome_command(holds, "luaconform", [*rest, *closing])])


def junit(command: str, noun: str, findings: Iterable[Finding], ending: Mark, closing: Sequence[str]) -> str:
    from conformance.reporting.ci.junit import render_sections
    from conformance.reporting.ci.points import Point, Section

    points = [
        Point(visible(f"{site.place} {rule}"), mark, noun, brief, words, place=site.place)
        for site, rule, _, mark, brief, words in findings
    ]
    points.append(Point("the search", ending, "unfinished", " ".join(closing)))
    return render_sections([Section(command, points)], [])


def account_words(account: Account) -> str:
    reasons = Counter(account.unexamined.values())
    not_run = reasons.pop(Reason.NOT_RUN, 0)
    return f"{len(account.examined)} examined, {not_run} not run, {reasons.total()} run without luaconform"


def account_json(account: Account) -> dict[str, object]:
    unexamined = [{"file": file, "reason": reason} for file, reason in account.unexamined.items()]
    return {"examined": account.examined, "unexamined": unexamined}


def closing_lines(notes: Sequence[Note], unfinished: Sequence[str], result: str) -> list[str]:
    """The last line says whether anything was left out."""
    ending = f" Not wholly analysed: {'; '.join(unfinished)}." if unfinished else ""
    has_gaps = any(note.is_gap for note in notes) and not unfinished
    ending += " Some parts were not examined; see the notes." if has_gaps else ""
    return [visible(line) for line in (*(f"Note: {note.text}." for note in notes), f"{result}.{ending}")]
