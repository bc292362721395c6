"""Puts shrunk failures that have one cause together."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from conformance.model.case import Basis
from conformance.model.results import Cause, Result
from conformance.shrinking.shrunk import Shrunk
from conformance.shrinking.symptoms import Sign
from oracles.by_key import by_key


class Member(NamedTuple):
    result: Result  # of the case as it is written
    shrunk: Shrunk


def grouped(members: Sequence[Member]) -> tuple[list[list[Member]], list[Member]]:
    """The members by fault, the best example first, and those that were not shrunk far enough for any."""
    minimal = [member.shrunk for member in members if member.shrunk.is_minimal]
    faults = _faults([*minimal, *(sample for member in members for sample in member.shrunk.samples)])

    def fault_of(shrunk: Shrunk) -> object:
        if shrunk.is_minimal:
            return faults[shrunk.result.case.probe]
        agreed = set(map(fault_of, shrunk.samples))
        return agreed.pop() if len(agreed) == 1 else None

    by_fault = by_key((fault_of(member.shrunk), member) for member in members)
    late = by_fault.pop(None, [])
    return [
        sorted(some, key=lambda member: (member.shrunk.fingerprint != fault, best_example_first(member)))
        for fault, some in by_fault.items()
    ], late


def _faults(minimal: Iterable[Shrunk]) -> dict[object, object]:
    """For each program, its own fingerprint or that of a simpler program which explains it."""
    faults: dict[object, object] = {}
    simpler: list[Shrunk] = []
    for shrunk in sorted(minimal, key=_simplest_first):
        probe = shrunk.result.case.probe
        if probe not in faults:
            cause = next((each for each in simpler if _stands_for(each, shrunk)), None)
            cause = cause or next((each for each in simpler if each.fingerprint == shrunk.fingerprint), None)
            faults[probe] = faults[cause.result.case.probe] if cause else shrunk.fingerprint
            simpler.append(shrunk)
    return faults


def _stands_for(simpler: Shrunk, shrunk: Shrunk) -> bool:
    """A program that the judge cannot check stays large, so any failure of a function in it will do."""
    if shrunk.is_unmodelled and not simpler.is_unmodelled and simpler.symptom == shrunk.symptom:
        return bool(simpler.trigger.functions) and simpler.trigger.functions <= shrunk.trigger.functions
    return simpler.explains(shrunk)


def _simplest_first(shrunk: Shrunk) -> tuple[object, ...]:
    _, functions, conditions = shrunk.trigger
    return shrunk.is_unmodelled, len(functions) + len(conditions), not shrunk.ignored, shrunk.size


def best_example_first(member: Member) -> tuple[object, ...]:
    result = member.result
    return (
        not member.shrunk.is_minimal or member.shrunk.is_unmodelled,
        list(Basis).index(basis_of(member.shrunk.result)),
        result.is_unsteady,
        bool(member.shrunk.ignored) and member.shrunk.symptom.sign is Sign.ACCEPTS,  # a value reads better
        member.shrunk.size,
        len(result.case.probe.source),
        result.case.id,
    )


def basis_of(result: Result) -> Basis:
    """A difference that only `--level exact` fails has no basis of its own."""
    fails_every_level = (result.observed and result.observed.died) or result.cause is Cause.EXPECTATION
    return result.basis or (result.case.basis or Basis.MANUAL if fails_every_level else Basis.EXACT)
