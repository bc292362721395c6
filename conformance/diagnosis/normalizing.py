"""Takes out of a result what changes from run to run, so that equal runs give equal reports.

It has to come before rendering: once a value is elided, the rest of an address cannot be recognised.
"""

import re

from conformance.model.results import Result
from oracles.observation import Access, Observation, without_addresses

_SCRATCH_FOLDER = re.compile(r"""[^\s"'(]*luaconform-\w+[/\\]+""")


def normalized(result: Result) -> Result:
    return result._replace(
        answer=result.observed and normalized_observation(result.observed),
        reference_answer=result.reference and normalized_observation(result.reference),
        expected=result.expected and normalized_observation(result.expected),
        permitted=tuple(map(normalized_observation, result.permitted)),
        detail=_text(result.detail),
        skip=result.skip and result.skip._replace(subject=_text(result.skip.subject)),
    )


def normalized_observation(observation: Observation) -> Observation:
    return observation._replace(
        values=tuple(map(_text, observation.values)),
        tables=tuple(tuple((_text(k), _text(v)) for k, v in entries) for entries in observation.tables),
        accesses=tuple(Access(*map(_text, access)) for access in observation.accesses),
        said=_text(observation.said),
    )


def _text(text: str) -> str:
    text = without_addresses(text)
    return _SCRATCH_FOLDER.sub("", text) if "luaconform-" in text else text
