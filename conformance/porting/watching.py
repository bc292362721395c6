"""The lines of one run whose actual arguments would get another answer on a destination."""

from collections.abc import Iterator, Sequence

from conformance.cases.behaviours import written_behaviours
from conformance.diagnosis.words import elide, listed
from conformance.model.version_changes import MISSING, RAISES, BehaviourRow
from conformance.porting.breaks import Break, Route
from conformance.running.settings import Settings
from conformance.running.version_table import filled_table
from conformance.user_lua.execution import ProgramRun
from conformance.user_lua.sites import SourceLine
from oracles.by_key import by_key
from oracles.errors import InputError
from oracles.versions import ALL_VERSIONS, Version

_LONGEST_CALL = 100  # characters
_OTHERWISE = {
    RAISES: "it raises an error",
    MISSING: "the function is missing",
    "raw": "the metamethod is ignored",
    "loses data": "an element is lost",
}
_UNTRIED = " The metamethod may have effects, so it was not asked whether its answer differs."


def require_source(run: ProgramRun, route: Route) -> None:
    running = {version for version, _ in run.noted("lua")}
    if route.source.name not in running:
        found = listed(ALL_VERSIONS[each].label if each in ALL_VERSIONS else each for each in sorted(running))
        cure = "Give --from the version that the command runs on."
        raise InputError(f"the command runs {found}, and not {route.source.label}", cure)


def breaks_in(run: ProgramRun, route: Route) -> Iterator[Break]:
    noted = by_key(
        ((SourceLine.parse(place, compiled), change), facts)
        for change, place, compiled, *facts in run.noted("change")
    )
    behaviours = [each for each in written_behaviours() if any(each.case.id == change for _, change in noted)]
    table = filled_table(behaviours, [route.source, *route.destinations], Settings()) if noted else None
    rows = {row.behaviour.case.id: row for row in table.rows} if table else {}
    for (site, change), facts in noted.items():
        to = tuple(each for each in route.destinations if any(each.name == name for name, *_ in facts))
        _, call, untried = facts[0]
        effect = f"The run met {elide(call, _LONGEST_CALL)}. {_answers(rows[change], [route.source, *to])}"
        yield Break(site, change, to, effect + (_UNTRIED if untried else ""), rows[change].behaviour.cure)


def _answers(row: BehaviourRow, versions: Sequence[Version]) -> str:
    """The row's title is true of the builds whose word is `yes`."""
    builds = row._replace(cells={each: row.cells[each] for each in versions}).builds_by_word
    title = row.behaviour.case.title
    title = title[0].lower() + title[1:]
    opening = f"On {builds.pop('yes')}, {title}." if "yes" in builds else f"On other versions, {title}."
    return " ".join(
        [opening, *(f"On {who} {_OTHERWISE.get(word, 'that is not so')}." for word, who in builds.items())]
    )
