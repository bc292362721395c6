"""Roughly how two answers differ. Shrinking keeps this, so that it stays on one fault."""

import re
from enum import Enum, auto
from typing import NamedTuple

from oracles.observation import ERRORS, Observation, Status

# Names, numbers and addresses, which differ between errors with one cause.
_DETAILS = re.compile(r"""\\n.*| ?\([^()]*\)|'[^']*'|"[^"]*"|0x[\da-f]+|-?\d+""")


class Sign(Enum):
    CRASHES = auto()
    HANGS = auto()
    REJECTS = auto()  # as a syntax error
    RAISES = auto()
    ACCEPTS = auto()  # what real Lua refuses
    OTHER_ERROR = auto()
    COUNT = auto()
    OUTCOME = auto()

    @property
    def is_death(self) -> bool:
        return self in (Sign.CRASHES, Sign.HANGS)


class Symptom(NamedTuple):
    sign: Sign
    message: str = ""  # of an error that real Lua does not raise


def symptom(ours: Observation, real: Observation) -> Symptom:
    endings = {Status.CRASH: Sign.CRASHES, Status.TIMEOUT: Sign.HANGS, Status.SYNTAX: Sign.REJECTS}
    if ours.status in endings:
        return Symptom(endings[ours.status])
    if ours.status in ERRORS and real.status in ERRORS:
        return Symptom(Sign.OTHER_ERROR)
    if ours.status in ERRORS:
        return Symptom(Sign.RAISES, _DETAILS.sub("", ours.message))
    if real.status in ERRORS:
        return Symptom(Sign.ACCEPTS)
    return Symptom(Sign.OUTCOME if len(ours.values) == len(real.values) else Sign.COUNT)
