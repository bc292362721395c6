"""Which function a case is about."""

import re

from conformance.model.case import Case
from oracles.python.traits import TRAITS

SEVERAL = "(several, or none)"
LIBRARY = sorted({name for traits in TRAITS.values() for name in traits.table_functions})
# Words, not a parse: Lua inside a string that the case loads counts too.
_USE = re.compile(
    rf"""(?:table\.|:|table\[["'])({"|".join(LIBRARY)})\b"""
    r"|(?<![\w.])(unpack|rawget|rawset|rawequal|rawlen)\b"
)
_ROWS = {*LIBRARY, "next", "pairs", "ipairs", "select", "length", "constructor"}


def function_of(case: Case) -> str:
    """The row under which a report counts the case."""
    family = case.clause.id.partition(".")[0] if case.clause else ""
    if named := next((name for name in (case.subject, family) if name in _ROWS), None):
        return named
    # A long run does many things, whichever function it names.
    texts = () if case.probe.is_heavy else (case.probe.run, case.probe.steps)
    for text in texts:
        if use := _USE.search(text):
            return use[1] or use[2]
    return SEVERAL if case.clause else case.subject
