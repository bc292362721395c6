"""Picks the example of a fault, and says in words which rule the fault breaks."""

from collections.abc import Sequence

from conformance.diagnosis.subjects import function_of
from conformance.model.case import Basis, Workload, source_size
from conformance.model.results import Cause, Result
from oracles.functions import is_under_test

_BREAKS = {
    Basis.MANUAL: "Breaks the manual",
    Basis.REFERENCE: "Departs from the reference where the manual is silent",
    Basis.EXACT: "Differs from the reference in a way that the manual permits",
}


def basis_of(result: Result) -> Basis:
    """A difference that only `--level exact` fails has no basis of its own."""
    fails_every_level = (result.observed and result.observed.died) or result.cause is Cause.EXPECTATION
    return result.basis or (result.case.basis or Basis.MANUAL if fails_every_level else Basis.EXACT)


def plainest(results: Sequence[Result], function: str = "") -> Result:
    """A written case that is about `function`, if there is one, and one that breaks the manual."""

    def rank(result: Result) -> tuple[object, ...]:
        case = result.case
        is_written = case.workload is not Workload.FIXED and "generated" not in case.id.split("/")
        basis = list(Basis).index(basis_of(result))
        return (
            not is_written,
            not _is_about(result, function),
            basis,
            result.is_unsteady,
            source_size(case),
            case.id,
        )

    return min(results, key=rank)


def rule(example: Result, function: str = "", is_about_tables: bool = True) -> str:
    """A case fails for a fault in any function that it calls, and then its clause is not what is broken."""
    clause, breaks = example.case.clause, _BREAKS[basis_of(example)]
    if not (clause and is_about_tables and _is_about(example, function)):
        return f"{breaks}."
    place = (
        f" ({clause.manual}, {clause.section})" if clause.manual and basis_of(example) is Basis.MANUAL else ""
    )
    return f"{breaks}{place}: {clause.says.removesuffix('.')}."


def _is_about(result: Result, function: str) -> bool:
    if not function:
        return True
    return is_under_test(function) and function_of(result.case) in {
        function.removeprefix("table."),
        *(["pairs"] if function == "next" else []),
    }
