"""What each version answers, for a table that people will quote. It is never a free choice of the model."""

import json
from collections.abc import Sequence
from importlib.resources import files
from typing import NamedTuple

from conformance.judging.permitted import PermittedOutcomes
from conformance.model.case import Case
from oracles.driver.wire import observe
from oracles.observation import Observation, Status
from oracles.probe import Probe
from oracles.targets.opening import open_reference
from oracles.targets.real import is_real
from oracles.versions import Version

RECORDED = files("conformance.cases") / "recorded.json"
_NOT_LUA = Observation.of(Status.SYNTAX, "it does not compile")  # recorded as null
FREE_CHOICE = Observation.of(Status.UNSUPPORTED, "a free choice")


class VersionAnswers(NamedTuple):
    release: str
    answers: dict[Probe, Observation]
    notes: list[str]


def version_answers(version: Version, cases: Sequence[Case], timeout: float) -> VersionAnswers:
    """For a version that lupa lacks, a real host's recorded answers come first."""
    recording = json.loads(RECORDED.read_text(encoding="utf-8")).get(version.name, {"answers": {}})
    records = recording["answers"]
    answers = {
        case.probe: observe(records[case.probe.source] or _NOT_LUA)
        for case in cases
        if case.probe.source in records
    }
    rest = [case for case in cases if case.probe not in answers]
    if answers and not rest:
        return VersionAnswers(recording["release"], answers, [])
    reference = open_reference(version, timeout)
    try:
        probes = [case.probe for case in rest if all(map(reference.identity.has, case.needs))]
        for probe, answer in zip(probes, map(observe, reference.run(probes)), strict=True):
            is_known = is_real(version) or answer.status is Status.UNSUPPORTED
            answers[probe] = (
                answer if is_known or PermittedOutcomes(probe, version).is_single() else FREE_CHOICE
            )
    finally:
        reference.stop()
    return VersionAnswers(reference.identity.release, answers, reference.notes)
