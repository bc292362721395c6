"""Warns of a user's case that passes only because of a mistake in it."""

import re

from conformance.cases.lua_text import KNOWN_NAMES
from conformance.model.case import Case
from conformance.model.results import Result, Verdict
from oracles.functions import TABLE_MEMBERS
from oracles.observation import Status
from oracles.uses import used, uses

_MOST_NOTES = 10  # one mistake in a matrix can give hundreds
_NIL_NAME = re.compile(r"attempt to (?=.*a nil value).*\b(global|field) '(\w+)'")


class CaseLint:
    def __init__(self) -> None:
        self._by_case: dict[str, str] = {}
        # By origin, so that a matrix has one note.
        self._unstated_errors: dict[str, str] = {}
        self._returning: set[str] = set()

    def see(self, result: Result) -> None:
        case, answer = result.case, result.reference_answer
        if warning := _warning(result):
            self._by_case.setdefault(case.id, warning)
        elif case.expect or not isinstance(answer, str):
            return
        elif answer.startswith(Status.RAISED) and result.reference:
            self._unstated_errors.setdefault(
                case.origin,
                f"{case.origin}: {case.id} raises on real Lua ({result.reference.message}) and has no "
                "`expect`, so any target that raises passes. If that is meant, add `expect: {error: true}`",
            )
        elif not used(case.probe.source, ["assert"]):
            # Where only some variants or versions raise, the author leaves it to real Lua which do.
            self._returning.add(case.origin)

    def notes(self) -> list[str]:
        unstated = [note for origin, note in self._unstated_errors.items() if origin not in self._returning]
        notes = [*self._by_case.values(), *unstated]
        rest = len(notes) - _MOST_NOTES
        return [*notes[:_MOST_NOTES], f"and {rest} more like these"] if rest > 1 else notes


def _warning(result: Result) -> str:
    case, answer = result.case, result.reference_answer
    is_error = isinstance(answer, str) and answer.startswith((Status.SETUP, Status.RAISED))
    if not is_error or not (reference := result.reference):
        return ""
    if reference.status is Status.SETUP and result.verdict is Verdict.SKIP:
        return f"{case.origin}: {case.id} is skipped where its set-up raises: {reference.message}"
    if name := _unknown_name(reference.message, case):
        return f"{case.origin}: {case.id} only raises, since `{name}` is not defined"
    return ""


def _unknown_name(message: str, case: Case) -> str:
    """A case that expects an error may well use an undefined variable to get one, if it uses its givens."""
    source = case.probe.source
    kind, name = match.groups() if (match := _NIL_NAME.search(message)) else ("", "")
    if kind == "field":
        return f"table.{name}" if used(source, [f"table.{name}"]) and name not in TABLE_MEMBERS else ""
    read = uses(f"{case.probe.steps}\nreturn {case.probe.run}").names
    has_unused_given = any(given not in read for given in case.probe.names)
    if (case.expect and not has_unused_given) or not (kind or "got nil" in message):
        return ""
    suspects = (
        [name] if kind else [each for each in uses(f"return {case.probe.run}").names if "." not in each]
    )
    defined = {*KNOWN_NAMES, *uses(source).declared, *uses(case.probe.setup).words}
    return next((name for name in suspects if name not in defined), "")
