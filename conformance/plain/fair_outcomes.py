"""Lists the outcomes of a case that the gate would accept, so that a plain test can accept them too."""

from collections.abc import Collection, Iterator
from enum import Enum

from conformance.judging.difference import closed_freedoms
from conformance.judging.expectation import stated_results
from conformance.judging.matching import RESULTS, ROOT, Graph, Slots, graph, matches
from conformance.judging.permitted import Outcome, PermittedOutcomes
from conformance.model.case import Basis, Case, Workload
from conformance.model.results import Level
from conformance.plain.assertions import NOTHING_OR_NIL, Accepted
from oracles.identity import Identity
from oracles.observation import (
    ANY_WORDING,
    ANYTHING,
    FREE_END,
    FREE_START,
    NIL,
    ORDINARY,
    PARTLY_FREE,
    Observation,
    Status,
    is_string,
    quote,
)
from oracles.python.choices import Freedom
from oracles.python.traits import TRAITS
from oracles.versions import Version

_MOST_OUTCOMES = 24  # the orders of four things; a longer test is not readable
# Bits of an integer and of a float. If a case ends as usual with the first two, it does with all.
_NARROW_BUILDS = ((32, 32), (0, 64), (32, 64), (64, 32))


class LeftOut(Enum):
    """Why a case has no plain test. Each value completes "because"."""

    WAIVED = "this level accepts any answer"
    TOO_MANY = "the permitted outcomes are too many to list"
    UNWRITABLE = "the outcome is too large to write out, or has a new object as a key"
    NO_ANSWER = "the reference gives no answer to check against"
    CHANGES_GLOBALS = "a change to the globals would reach other tests"
    NEEDS_SANDBOX = "real Lua answers otherwise when the case stands inside a test"


def exactly(reference: Observation) -> Accepted:
    """Apart from the position before an error's message."""
    if reference.status is Status.RAISED and is_string(reference.values[0]):
        anywhere = quote(FREE_START + FREE_END)[:-1]
        reference = reference._replace(values=(PARTLY_FREE + anywhere + reference.values[0][1:],))
    return Accepted(graph(reference))


def fair_outcomes(
    case: Case, version: Version, level: Level, reference: Observation
) -> list[Accepted] | LeftOut:
    """It follows `classify` and `verdict_at`, which judge an answer that is already there."""
    case = case.judged
    if reference.status is Status.UNSUPPORTED and (stated := stated_results(case, version)):
        return [Accepted(graph(stated))]
    if reference.status not in ORDINARY:
        return LeftOut.NO_ANSWER
    if level is Level.EXACT:
        return [exactly(reference)]
    if case.basis is Basis.EXACT or (level is Level.MANUAL and case.basis is Basis.REFERENCE):
        return LeftOut.WAIVED
    if case.probe.is_heavy or (case.workload is Workload.FIXED and level is not Level.MANUAL):
        return [_in_any_wording(reference)]
    closed = () if level is Level.MANUAL else closed_freedoms(case)
    outcomes = PermittedOutcomes(case.probe, version, closed).listed()
    if outcomes is None:
        return LeftOut.TOO_MANY
    if not any(matches(outcome.pattern, graph(reference)) for outcome in outcomes):
        is_waived = level is Level.MANUAL and case.basis is None
        return LeftOut.WAIVED if is_waived else [_in_any_wording(reference)]
    accepted = [Accepted(each.pattern, each.sample.execution.build_options) for each in outcomes]
    accepted = _with_optional_nil(_distinct([*accepted, *_on_narrow_builds(case, version, closed, outcomes)]))
    if len(accepted) > _MOST_OUTCOMES:
        return LeftOut.TOO_MANY
    endings = {
        each.pattern[ROOT]["status"] for each in accepted if not each.builds and _is_open(each.pattern)
    }
    return LeftOut.WAIVED if endings == set(ORDINARY) else accepted


def _in_any_wording(reference: Observation) -> Accepted:
    is_message = reference.status is Status.RAISED and is_string(reference.values[0])
    return Accepted(graph(reference._replace(values=(f'{ANY_WORDING}""',)) if is_message else reference))


def _on_narrow_builds(
    case: Case, version: Version, closed: Collection[Freedom], usual: list[Outcome]
) -> Iterator[Accepted]:
    bits = TRAITS[version.name].integer_bits
    builds = [
        PermittedOutcomes(case.probe, version, closed, Identity("", version, integers, float_bits=floats))
        for integers, floats in (_NARROW_BUILDS if bits else [(0, 32)])
    ]
    if all(build.on_narrow_build() == usual[0].sample.observation for build in builds[:2]):
        return
    for outcome in (outcome for build in builds for outcome in build.listed() or ()):
        yield Accepted(
            outcome.pattern,
            outcome.sample.execution.build_options | {"narrow numbers" if bits else "float32"},
        )


def _distinct(outcomes: list[Accepted]) -> list[Accepted]:
    """Without those that another covers. The first is always for every build."""

    def covers(wide: Accepted, narrow: Accepted) -> bool:
        return wide.builds <= narrow.builds and _is_within(narrow.pattern, wide.pattern)

    kept: list[Accepted] = []
    for outcome in outcomes:
        if not any(covers(each, outcome) for each in kept):
            kept = [*(each for each in kept if not covers(outcome, each)), outcome]
        if len(kept) > 2 * _MOST_OUTCOMES:
            break
    return sorted(kept, key=lambda each: len(each.builds))


def _with_optional_nil(outcomes: list[Accepted]) -> list[Accepted]:
    """Two outcomes that differ only in an extra nil become one, or most tests would have each check twice."""

    def giving(results: Slots, outcome: Accepted) -> Accepted:
        return outcome._replace(pattern=outcome.pattern | {RESULTS: results})

    nothing, nil = {"count": "0"}, {"1": NIL, "count": "1"}
    merged = []
    for each in outcomes:
        if each.pattern[RESULTS] == nothing and giving(nil, each) in outcomes:
            merged.append(giving(NOTHING_OR_NIL, each))
        elif each.pattern[RESULTS] != nil or giving(nothing, each) not in outcomes:
            merged.append(each)
    return merged


def _is_within(narrow: Graph, wide: Graph) -> bool:
    """`matches` lets a string in any wording stand for one in particular, which would lose outcomes here."""

    def as_answer(value: str) -> str:
        return '"\\000"' if value[0] in (ANY_WORDING, PARTLY_FREE) else value.removeprefix("^")

    answer = {
        name: {slot: as_answer(value) for slot, value in slots.items()} for name, slots in narrow.items()
    }
    return narrow == wide or matches(wide, answer)


def _is_open(pattern: Graph) -> bool:
    """Whether it says nothing but that the case returns, or that it raises."""
    tables = (slots for name, slots in pattern.items() if name.startswith("table#"))
    results = pattern[ROOT]["status"] == Status.RAISED or pattern[RESULTS]["count"] == ANYTHING
    return results and all(set(slots.values()) == {ANYTHING} for slots in tables)
