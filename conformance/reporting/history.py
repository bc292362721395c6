"""Several releases of one implementation: what each mended and broke, and since when a fault is there."""

from collections.abc import Sequence
from typing import NamedTuple

from conformance.cases.selection import Selection
from conformance.diagnosis.words import counted
from conformance.model.results import Fault, FaultChange, Report, Run
from conformance.reporting.scoreboard import TargetColumn
from conformance.running.replay import add_changes


class Step(NamedTuple):
    """One release, and how it differs from the one before."""

    column: TargetColumn
    mended: Sequence[FaultChange] = ()
    broken: Sequence[FaultChange] = ()
    summary: str = "The first release in this report."


def steps(columns: Sequence[TargetColumn]) -> list[Step]:
    """The columns come oldest first."""
    return [_step(columns[at - 1].run, column) if at else Step(column) for at, column in enumerate(columns)]


def _step(old: Run, column: TargetColumn) -> Step:
    add_changes(old, column.run, Selection(), changes := Report([]))
    # A release did not break what the earlier one was never tested for.
    regressed = {change.id for change in changes.regressed}
    broken = [fault for fault in changes.new_faults if not regressed.isdisjoint(fault.cases)]
    counts = {
        "mended": changes.fixed,
        "worse": changes.regressed,
        "failing that the earlier run did not have": changes.new_cases,
    }
    phrases = [f"{counted(len(cases), 'case')} {words}" for words, cases in counts.items() if cases]
    return Step(column, changes.mended_faults, broken, f"{', '.join(phrases) or 'No case changed'}.")


def since(fault: Fault, earlier: Sequence[TargetColumn]) -> str:
    """`earlier` ends with the release that has the fault. Ids can change, so its example counts too."""
    at = len(earlier) - 1
    while at and _shows(earlier[at - 1].run, fault):
        at -= 1
    is_bounded = at and _is_answered(earlier[at - 1].run, fault.example)
    return f"There since {earlier[at].name}{'' if is_bounded else ' or earlier'}."


def _shows(run: Run, fault: Fault) -> bool:
    return any(each.id == fault.id or fault.example in each.cases for each in run.faults)


def _is_answered(run: Run, case_id: str) -> bool:
    return any(result.case.id == case_id and result.answer for result in run.results)
