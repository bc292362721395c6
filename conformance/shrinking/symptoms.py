"""Roughly how two answers differ. Shrinking keeps this, so that it stays on one fault."""

import re
from enum import Enum, auto
from typing import NamedTuple

from oracles.observation import ERRORS, Observation, Status

# What differs between errors with one cause: a position, names, numbers, and the type of a value.
_DETAILS = re.compile(
    r"""\\n.* | \((?:local|upvalue|field|global|method)\ [^()]*\) | '[^']*' | "[^"]*" | 0x[\da-f]+
      | \d+ | \bto\ \w+(?=\ \()
      | (?<!got\ )\b(?:nil|number|string|boolean|table|function)\b(?!\ expected) | [\s-]""",
    re.VERBOSE,
)
# One missing check accepts values of every type.
_WHAT_IT_GOT = re.compile(r", got .*|(?<=compare ).*")


class Sign(Enum):
    CRASHES = auto()
    HANGS = auto()
    REJECTS = auto()  # as a syntax error
    RAISES = auto()
    ACCEPTS = auto()  # what real Lua refuses
    OTHER_ERROR = auto()
    COUNT = auto()
    TYPE = auto()  # the right values, as numbers for strings or the reverse
    OUTCOME = auto()
    ACCESSES = auto()  # only those through a proxy

    @property
    def is_death(self) -> bool:
        return self in (Sign.CRASHES, Sign.HANGS)


class Symptom(NamedTuple):
    sign: Sign
    message: str = ""  # of an error that only one side raises


def symptom(ours: Observation, real: Observation) -> Symptom:
    endings = {Status.CRASH: Sign.CRASHES, Status.TIMEOUT: Sign.HANGS, Status.SYNTAX: Sign.REJECTS}
    if ours.status in endings:
        return Symptom(endings[ours.status])
    if ours._replace(accesses=()) == real._replace(accesses=()):
        return Symptom(Sign.ACCESSES)
    if ours.status in ERRORS and real.status in ERRORS:
        return Symptom(Sign.OTHER_ERROR)
    if ours.status in ERRORS:
        return Symptom(Sign.RAISES, _DETAILS.sub("", ours.message))
    if real.status in ERRORS:
        return Symptom(Sign.ACCEPTS, _DETAILS.sub("", _WHAT_IT_GOT.sub("", real.message)))
    if _values(ours) != _values(real) and _unquoted(ours) == _unquoted(real):
        return Symptom(Sign.TYPE)
    # A stray result must not hide that a table is left wrong.
    leaves_alike = list(map(ours.contents, ours.given)) == list(map(real.contents, real.given))
    return Symptom(Sign.COUNT if len(ours.values) != len(real.values) and leaves_alike else Sign.OUTCOME)


def _values(observation: Observation) -> list[str]:
    return [*observation.values, *(value for entries in observation.tables for _, value in entries)]


def _unquoted(observation: Observation) -> list[str]:
    return [value.strip('"') for value in _values(observation)]
