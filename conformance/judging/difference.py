"""Says what kind of difference lies between a target's observation and the reference's."""

from functools import partial
from typing import NamedTuple

from conformance.judging.matching import graph, is_reworded, matches
from conformance.judging.permitted import REFERENCE_CLOSED, Outcome, PermittedOutcomes
from conformance.model.case import Basis, Case, Workload
from conformance.model.results import Cause, Result
from oracles.identity import Identity
from oracles.observation import Observation, Status, without_accesses
from oracles.python.choices import Choice, Freedom
from oracles.targets import Target
from oracles.targets.second_runs import second_runs
from oracles.versions import Version

_FUELS = {Workload.FIXED: 50_000}  # such a program is short
_MOST_SHOWN = 6  # permitted answers that a result keeps, for its explanation


class Difference(NamedTuple):
    cause: Cause
    basis: Basis | None = None
    detail: str = ""
    choices: tuple[Choice, ...] = ()
    reference_choices: tuple[Choice, ...] = ()
    permitted: tuple[Observation, ...] = ()
    is_unmodelled: bool = False


def classify(
    case: Case,
    version: Version,
    observed: Observation,
    reference: Observation,
    live: tuple[Target | None, Target | None],
    host: Identity | None = None,
) -> Difference:
    """`live` are the targets that gave the two observations, where they can run the case again."""
    case = case.judged
    if case.probe.is_heavy:
        return without_freedoms(observed, reference, case.basis or Basis.MANUAL)
    as_reference = host and Identity("", version, sees_metatables=host.sees_metatables)
    outcomes = partial(PermittedOutcomes, case.probe, version, fuel=_FUELS.get(case.workload))
    for_reference = outcomes(host=as_reference)
    again, reference_again = (second_runs(target, case.probe, version, bool(case.expect)) for target in live)
    of_reference = for_reference.find(reference, reference_again)
    if of_reference is None:
        # If the Python implementation cannot give the reference's answer, it must not excuse the target's.
        why = "the Python implementation does not permit the reference's answer"
        why = why if any(for_reference) else for_reference.samples[0].observation.message
        if is_reworded(observed, reference):
            return cosmetic(observed, reference)
        detail = f"no freedom was considered, since {why}"
        return Difference(Cause.DIFFERS, case.basis or Basis.REFERENCE, detail, is_unmodelled=True)
    # Check the reference too: a replay may have taken the pattern from another of its runs.
    pattern = of_reference.pattern
    if of_reference.is_exact and matches(pattern, graph(observed)) and matches(pattern, graph(reference)):
        return cosmetic(observed, reference)
    permitted = outcomes(closed_freedoms(case), host)
    if found := permitted.find(observed, again):
        if is_reworded(without_accesses(observed), without_accesses(reference)):
            return cosmetic(observed, reference)
        return allowed_difference(found, of_reference)
    basis = case.basis or Basis.MANUAL
    is_open = basis is Basis.MANUAL and any(run.choices.met_closed_freedom for run in permitted.samples)
    lenient = outcomes((), host).find(observed, again) if is_open else None
    if lenient and lenient.is_decided:
        basis = Basis.REFERENCE
    choices = tuple(of_reference.sample.choices.made)
    return Difference(Cause.DIFFERS, basis, reference_choices=choices, permitted=_examples(permitted))


def blames_reference(result: Result, version: Version) -> bool:
    """Whether the Python implementation permits the target's answer, and rules out the reference's."""
    if not (result.observed and result.reference):
        return False
    permitted = PermittedOutcomes(result.case.judged.probe, version, ())
    found = permitted.find(result.observed)
    return bool(found and found.is_exact and not permitted.find(result.reference))


def closed_freedoms(case: Case) -> tuple[Freedom, ...]:
    """At the default level. A nil for no result is left to the reference cases that count results."""
    closed = (Freedom.UNSTATED,) if case.basis is Basis.MANUAL else REFERENCE_CLOSED
    # A generated program asks only for what is reachable, and to follow all its garbage would take long.
    return (*closed, Freedom.COLLECTOR) if case.workload is Workload.FIXED else closed


def without_freedoms(ours: Observation, theirs: Observation, basis: Basis | None) -> Difference:
    return cosmetic(ours, theirs) if is_reworded(ours, theirs) else Difference(Cause.DIFFERS, basis)


def cosmetic(observed: Observation, reference: Observation) -> Difference:
    return Difference(Cause.WORDING if observed.accesses == reference.accesses else Cause.ACCESS_ORDER)


def allowed_difference(found: Outcome, of_reference: Outcome) -> Difference:
    choices = found.sample.choices
    if not found.is_decided:
        return Difference(Cause.UNDECIDED)
    detail = choices.undefined[-1] if choices.undefined else ""
    return Difference(
        Cause.FREEDOM, None, detail, tuple(choices.made), tuple(of_reference.sample.choices.made)
    )


def _examples(permitted: PermittedOutcomes) -> tuple[Observation, ...]:
    """The first few outcomes, if there are several."""
    defined = (sample.observation for sample in permitted.samples if not sample.choices.undefined)
    distinct = {
        repr(without_accesses(each)): each for each in defined if each.status is not Status.UNSUPPORTED
    }
    return tuple(distinct.values())[:_MOST_SHOWN] if len(distinct) > 1 else ()
