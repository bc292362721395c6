"""Picks the example of a fault, and says in words which rule the fault breaks."""

from collections.abc import Sequence

from conformance.diagnosis.subjects import function_of
from conformance.faults.titles import subject
from conformance.model.case import Basis, Case, Workload, source_size
from conformance.model.results import Cause, Dependence, Result
from conformance.shrinking.failure import Failure
from conformance.shrinking.signature import LOADERS, Construct
from oracles.functions import TABLE_MEMBERS

_ARITHMETIC = ("+", "*", "/", "//", "%", "^", "<", "<=", ">", ">=")
_ITERATORS = {"next": "pairs", "pairs": "next"}
_BREAKS = {
    Basis.MANUAL: "Breaks the manual",
    Basis.REFERENCE: "Departs from the reference where the manual is silent",
    Basis.EXACT: "Differs from the reference in a way that the manual permits",
}


def basis_of(result: Result) -> Basis:
    """A difference that only `--level exact` fails has no basis of its own."""
    fails_every_level = (result.observed and result.observed.died) or result.cause is Cause.EXPECTATION
    return result.basis or (result.case.basis or Basis.MANUAL if fails_every_level else Basis.EXACT)


def plainest(results: Sequence[Result], failure: Failure | None = None) -> Result:
    """A written case that is about what `failure` needs, if there is one, and one that breaks the manual."""

    def rank(result: Result) -> tuple[object, ...]:
        case = result.case
        is_generated = case.workload is Workload.FIXED or "generated" in case.id.split("/")
        basis = list(Basis).index(basis_of(result))
        return (
            is_generated,
            not _is_about(case, failure),
            basis,
            result.is_unsteady,
            source_size(case),
            case.id,
        )

    return min(results, key=rank)


def rule(example: Result, failure: Failure | None) -> str:
    """A case fails for a fault in anything that it uses, and then its clause is not what is broken."""
    clause, basis = example.case.clause, basis_of(example)
    if not (clause and _is_about(example.case, failure)):
        return f"{_BREAKS[basis]}."
    place = f" ({clause.manual}, {clause.section})" if clause.manual and basis is Basis.MANUAL else ""
    return f"{_BREAKS[basis]}{place}: {clause.says.removesuffix('.')}."


def _is_about(case: Case, failure: Failure | None) -> bool:
    if not (failure and case.clause):
        return False
    if failure.dependence is Dependence.COMPILER or not failure.is_minimal:
        return True
    if failure.unreached.startswith("__"):
        return failure.unreached in case.clause.says
    function = subject(failure).removeprefix("table.")
    if function and function not in LOADERS:
        return function_of(case) in (function, _ITERATORS.get(function)) or function in case.clause.says
    # Only a case about the language has a rule for a program that calls nothing under test.
    is_about_language = (
        function_of(case) not in TABLE_MEMBERS or Construct.CUT_CALL in failure.needs.conditions
    )
    return is_about_language and failure.needs.conditions.isdisjoint(_ARITHMETIC)
