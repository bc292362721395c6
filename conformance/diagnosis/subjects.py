"""Which function a case is about."""

from conformance.model.case import Case
from oracles.functions import CATALOGUE, TABLE_MEMBERS
from oracles.uses import used

SEVERAL = "(several, or none)"
_OBSERVERS = {"next", "pairs", "ipairs", "select"}  # cases about other functions use them to read a result
# A method call, as in `t:concat()`, is known by its name in the string library.
_FUNCTIONS = {*CATALOGUE, *(f"string.{name}" for name in TABLE_MEMBERS)} - _OBSERVERS
_ROWS = {*TABLE_MEMBERS, *_OBSERVERS, "length", "constructor"}


def function_of(case: Case) -> str:
    """The row under which a report counts the case."""
    family = case.clause.id.partition(".")[0] if case.clause else ""
    if named := next((name for name in (case.subject, family) if name in _ROWS), None):
        return named
    # A long run does many things, whichever function it names.
    texts = () if case.probe.is_heavy else (f"return {case.probe.run}", case.probe.steps)
    for text in texts:
        if functions := used(text, _FUNCTIONS):
            return functions[0].rpartition(".")[2]
    return SEVERAL if case.clause else case.subject
