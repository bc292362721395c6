"""The lines whose result depends on a freedom or is undefined, whether or not a test minds."""

from enum import StrEnum
from typing import NamedTuple

from conformance.user_lua.execution import ProgramRun
from conformance.user_lua.sites import Site
from oracles.python.choices import Freedom


class Suspicion(StrEnum):
    """As the preload names them. The first two are undefined behaviour."""

    INVALID_ORDER = "invalid-order"  # its facts: the flaw, and the elements that show it
    ADDED_KEY = "added-key"  # the table and the key
    ESCAPE = "escape"  # the table, and where its order goes
    BORDER = "border"  # this and the rest: the subject and the two answers
    SORT = "sort"
    REPEATED_KEY = "repeated-key"


_FREEDOMS = {
    Suspicion.INVALID_ORDER: Freedom.SORT,
    Suspicion.ADDED_KEY: Freedom.TRAVERSAL,
    Suspicion.ESCAPE: Freedom.TRAVERSAL,
}


class Suspect(NamedTuple):
    site: Site
    suspicion: Suspicion
    facts: tuple[str, ...]


def suspects_in(run: ProgramRun) -> list[Suspect]:
    """One for each site, the gravest."""
    sorted_lists = {number for (number,) in run.noted("sorted")}
    found = [
        Suspect(Site.at(place, _FREEDOMS.get(Suspicion(kind), kind), compiled), Suspicion(kind), tuple(facts))
        for kind, place, compiled, *facts in run.noted("suspect")
        if not (kind == Suspicion.ESCAPE and facts[-1] in sorted_lists)
    ]
    gravest: dict[Site, Suspect] = {}
    for each in sorted(found, key=lambda each: (each.site, list(Suspicion).index(each.suspicion))):
        gravest.setdefault(each.site, each)
    return [each for each in gravest.values() if not each.site.is_excused]
