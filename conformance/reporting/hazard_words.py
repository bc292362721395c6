"""Hazards and suspects in words."""

import re

from conformance.diagnosis.words import elide, shared_start, visible_lines
from conformance.model.marks import Mark
from conformance.reporting.line_reports import LONGEST_LINE, Finding
from conformance.user_lua.execution import Behaviour
from conformance.user_lua.hazards import Hazard
from conformance.user_lua.noise import without_timings
from conformance.user_lua.sites import Site
from conformance.user_lua.suspects import Suspect, Suspicion
from oracles.ci_log import without_colour
from oracles.python.choices import Freedom

CURES: dict[str, str] = {
    Freedom.BORDER: "Keep the count in a field, as table.pack does.",
    Freedom.TRAVERSAL: "Collect the keys and sort them, or keep the order in a list.",
    Freedom.SORT: "Break ties in the comparator, by a second field or the original position.",
    Freedom.REPEATED_KEY: "Give each key once, or assign the later value after the constructor.",
}
_LONGEST_TABLE = 100  # characters, so that the explanation stays one sentence
_MOST_QUOTED_LINES = 5  # enough for one failed assertion
# Lines of a test runner that say nothing about the failure: progress marks, rules, counts and tracebacks.
_FILLER = re.compile(
    r"^\W*$|^[.EFS]+$|^\d+ succe|^Ran \d|^stack traceback"
    r"|^\S+: (in |\?$)|^\(\.*tail call|^\[ *(OK|RUN|-+|=+) *\]"
)
_CHOICES = {
    Freedom.BORDER: "{0} has a hole at {3}, so its length may be {1} or {2}",
    Freedom.TRAVERSAL: "The keys of {0} may come as ({1}) or as ({2})",
    Freedom.SORT: "In {0}, elements that tie may end as ({1}) or as ({2})",
    Freedom.REPEATED_KEY: "The key {0} is set twice, so it may hold {1} or {2}",
}
_FLAWS = {
    "reflexive": "it puts {0} before itself",
    "both-ways": "it puts {0} before {1}, and {1} before {0}",
    "intransitive": "it puts {0} before {1} and {1} before {2}, but not {0} before {2}",
    "intransitive-ties": "it has {0} tie with {1} and {1} with {2}, but puts {0} before {2}",
}
_SINKS = {"string": "a string", "output": "the output", "list": "a list that is not then sorted"}


def choice_words(hazard: Hazard) -> str:
    facts = hazard.subject, hazard.usual_answer, hazard.other_answer, hazard.first_hole
    return _CHOICES[hazard.site.freedom].format(*(elide(each, _LONGEST_TABLE) for each in facts))


def suspect_words(suspect: Suspect) -> str:
    first, *rest = (elide(each, _LONGEST_TABLE) for each in suspect.facts)
    cure = CURES[suspect.site.freedom]
    match suspect.suspicion:
        case Suspicion.INVALID_ORDER:
            words = (
                f"The comparator is no strict order, so the sort is undefined: {_FLAWS[first].format(*rest)}"
            )
            cure = "Compare with < and not <=, one field after another."
        case Suspicion.ADDED_KEY:
            words = f"The key {rest[0]} is added to {first} during its traversal, which is undefined"
            cure = "Collect the new keys, and add them after the loop."
        case Suspicion.ESCAPE:
            words = f"The keys of {first} may come in any order, and that order goes into {_SINKS[rest[0]]}"
        case _:
            words = _CHOICES[suspect.site.freedom].format(first, *rest)
    return f"{words}. {cure}{line_caveat(suspect.site)}"


def line_caveat(site: Site) -> str:
    return "" if site.is_in_source else " The line is that of the compiled Lua."


def site_json(site: Site, words: str) -> dict[str, object]:
    return {"file": site.file, "line": site.line, "freedom": site.freedom, "explanation": words}


def hazard_finding(site: Site, mark: Mark, brief: str, words: str) -> Finding:
    return Finding(site, site.freedom, f"Relies on a freedom: {site.freedom}", mark, brief, words)


def new_lines(usual: Behaviour, other: Behaviour) -> list[str]:
    """The first lines that the command prints only in the `other` run."""
    before, after = (
        [line.strip() for line in without_colour(each.output).splitlines()] for each in (usual, other)
    )
    seen = set(map(without_timings, before))
    new = [line for line in after if without_timings(line) not in seen and not _FILLER.search(line)]
    if not new and other.status == usual.status:  # the same lines in another order
        new = after[shared_start(before, after) :]
    return [elide(visible_lines(line.expandtabs(4)), LONGEST_LINE) for line in new[:_MOST_QUOTED_LINES]]
