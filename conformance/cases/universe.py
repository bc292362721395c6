"""Which cases a baseline entry could be about, beyond those that a run selects."""

from functools import cached_property

from conformance.cases.applicability import EVERY_VERSION
from conformance.cases.selection import compile_globs
from conformance.cases.suite import Suite, load_suite
from conformance.cases.sweeps import sweep_entries


class CaseIds:
    def __init__(self, suite: Suite) -> None:
        self._suite = suite

    def __call__(self, pattern: str) -> list[str]:
        # A baseline may serve both the shipped suite and a user's own cases.
        written = _matching(pattern, self._own) or _matching(pattern, self._shipped)
        return written or _matching(pattern, self._sweeps)

    @cached_property
    def _own(self) -> set[str]:
        return {entry.case.id for entry in self._suite.entries}

    @cached_property
    def _shipped(self) -> set[str]:
        return set() if self._suite.is_shipped else {entry.case.id for entry in load_suite().entries}

    @cached_property
    def _sweeps(self) -> set[str]:
        return {entry.case.id for entry in sweep_entries(self._suite.clauses, EVERY_VERSION)}


def any_case(pattern: str) -> list[str]:
    """Stands in for `CaseIds` where the cases are not at hand: every entry may be about one."""
    return [pattern]


def is_glob(pattern: str) -> bool:
    return any(mark in pattern for mark in "*?[")


def _matching(pattern: str, ids: set[str]) -> list[str]:
    if is_glob(pattern):
        return list(filter(compile_globs([pattern]).match, ids))
    return [pattern] if pattern in ids else []
