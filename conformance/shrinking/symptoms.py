"""Roughly how two answers differ. Shrinking keeps this, so that it stays on one fault."""

import re
from enum import Enum, auto
from typing import NamedTuple

from oracles.observation import ERRORS, POSITION, Mishap, Observation, Status, is_string, without_accesses

# What differs between errors with one cause: a position, names, numbers, and the type of a value.
_DETAILS = re.compile(
    r"""\\n.* | \((?:local|upvalue|field|global|method)\ [^()]*\) | '[^']*' | "[^"]*" | 0x[\da-f]+
      | \d+ | \bto\ \w+(?=\ \()
      | (?<!got\ )\b(?:nil|number|string|boolean|table|function)\b(?!\ expected) | [\s-]""",
    re.VERBOSE,
)
# One missing check accepts values of every type.
_WHAT_IT_GOT = re.compile(r", got .*|(?<=compare ).*")
_NO_MEMORY = re.compile(r"out of memory|not enough memory|MemoryError|bad_alloc")
# Python says last what went wrong. Others say it first, and then list data and calls.
_GIST = re.compile(r"Traceback.*\b(\w+(?:Error|Exception)\b.*)|([^({\[]*)")
NO_MEMORY = "exhausts memory"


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
    message: str = ""  # of a crash, or of an error that only one side raises


def symptom(ours: Observation, reference: Observation) -> Symptom:
    if ours.status is Status.CRASH:
        return Symptom(Sign.CRASHES, _DETAILS.sub("", last_words(ours)))
    endings = {Status.TIMEOUT: Sign.HANGS, Status.SYNTAX: Sign.REJECTS}
    if ours.status in endings:
        return Symptom(endings[ours.status])
    if without_accesses(ours) == without_accesses(reference):
        return Symptom(Sign.ACCESSES)
    if ours.status in ERRORS and reference.status in ERRORS:
        return Symptom(Sign.OTHER_ERROR)
    if ours.status in ERRORS:
        return Symptom(Sign.RAISES, _DETAILS.sub("", ours.message))
    if reference.status in ERRORS:
        return Symptom(Sign.ACCEPTS, _DETAILS.sub("", _WHAT_IT_GOT.sub("", reference.message)))
    has_other_types = list(map(is_string, _values(ours))) != list(map(is_string, _values(reference)))
    if has_other_types and _unquoted(ours) == _unquoted(reference):
        return Symptom(Sign.TYPE)
    # A stray result must not hide that a table is left wrong.
    leaves_alike = list(map(ours.contents, ours.given)) == list(map(reference.contents, reference.given))
    return Symptom(Sign.COUNT if len(ours.values) != len(reference.values) and leaves_alike else Sign.OUTCOME)


def last_words(crash: Observation) -> str:
    """The gist of what the host said as it died, if anything."""
    if crash.mishap is Mishap.OVER_MEMORY_CAP or _NO_MEMORY.search(crash.said):
        return NO_MEMORY
    gist = _GIST.match(crash.said)
    return POSITION.sub(" ", gist[1] or gist[2] or "").strip() if gist else ""


def _values(observation: Observation) -> list[str]:
    return [*observation.values, *(value for entries in observation.tables for _, value in entries)]


def _unquoted(observation: Observation) -> list[str]:
    return [value.strip('"') for value in _values(observation)]
