"""Spots a user's case that holds only because it is broken. One with an expectation cannot."""

import re

from conformance.results import Result, Verdict
from oracles.driver.script import SAFE_GLOBALS
from oracles.observation import Status
from oracles.python.traits import TRAITS

_MOST_NOTES = 10
_NIL_NAME = re.compile(r"attempt to (?=.*a nil value).*\b(global|field) '(\w+)'")
_TABLE_FUNCTIONS = {name for traits in TRAITS.values() for name in traits.table_functions}


class Doubts:
    def __init__(self) -> None:
        self._by_case: dict[str, str] = {}

    def see(self, result: Result) -> None:
        if doubt := _doubt(result):
            self._by_case.setdefault(result.case.id, doubt)

    def notes(self) -> list[str]:
        notes = list(self._by_case.values())
        rest = len(notes) - _MOST_NOTES
        return [*notes[:_MOST_NOTES], f"and {rest} more like these"] if rest > 1 else notes


def _doubt(result: Result) -> str:
    case, answer = result.case, result.oracle_answer
    is_error = isinstance(answer, str) and answer.startswith((Status.SETUP, Status.RAISED))
    if case.expect or not is_error or not result.reference:
        return ""
    if result.reference.status is Status.SETUP and result.verdict is Verdict.SKIP:
        return f"{case.origin}: {case.id} is skipped where its set-up raises: {result.reference.message}"
    if name := _unknown_name(result.reference.message, case.probe.source):
        return f"{case.origin}: {case.id} only raises, since no version of Lua has `{name}`"
    return ""


def _unknown_name(message: str, source: str) -> str:
    match = _NIL_NAME.search(message)
    if match is None:
        return ""
    kind, name = match.groups()
    if kind == "global":
        return "" if name in SAFE_GLOBALS else name
    return f"table.{name}" if f"table.{name}" in source and name not in _TABLE_FUNCTIONS else ""
