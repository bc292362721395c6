"""Takes out of a result what changes from run to run, so that equal runs give equal reports."""

import re

from conformance.results import Result
from oracles.observation import Access, Observation

_ADDRESS = re.compile(r"\b(table|function|userdata|thread|builtin): (?:0x)?[0-9a-fA-F]{6,}")
_SCRATCH_FOLDER = re.compile(r"""[^\s"'(]*luaconform-\w+[/\\]+""")


def steady(result: Result) -> Result:
    return result._replace(
        answer=_observation(result.observed),
        oracle_answer=_observation(result.reference),
        reason=_text(result.reason),
    )


def _observation(observation: Observation | None) -> Observation | None:
    return observation and observation._replace(
        values=tuple(map(_text, observation.values)),
        tables=tuple(tuple((_text(k), _text(v)) for k, v in entries) for entries in observation.tables),
        accesses=tuple(Access(*map(_text, access)) for access in observation.accesses),
    )


def _text(text: str) -> str:
    if ": " in text:
        text = _ADDRESS.sub(r"\1: 0x...", text)
    return _SCRATCH_FOLDER.sub("", text) if "luaconform-" in text else text
