"""Asks the Python implementation whether the manual permits an observation."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from enum import Enum, auto
from typing import TYPE_CHECKING, NamedTuple

from conformance.judging.likeness import essence, has_message, same_essence, same_keys_touched
from oracles.observation import ANY_WORDING, Observation, Status
from oracles.probe import Probe
from oracles.python.traits import TRAITS
from oracles.versions import Version

if TYPE_CHECKING:
    from oracles.python.permitted import Outcome

_MOST_SHOWN = 6
# Once an observation can no longer be forbidden, the search goes on only to find a better explanation.
_RUNS_FOR_EXPLANATION = 32


class Standing(Enum):
    PERMITTED = auto()
    UNDECIDED = auto()  # only samples could be taken, and they disagree
    FORBIDDEN = auto()
    UNKNOWN = auto()  # the Python implementation cannot run the probe


class Ruling(NamedTuple):
    standing: Standing
    outcome: "Outcome"  # the one that matches, or else the ordinary one
    others: tuple[Observation, ...] = ()  # for a forbidden observation: the first few permitted ones


class Latitude:
    """The permitted outcomes of one probe, explored only as far as the questions need."""

    def __init__(self, probe: Probe, version: Version, integer_bits: int | None = None) -> None:
        # A run in which all agree with real Lua never needs the evaluator or its parser.
        from oracles.python.permitted import Exploration

        traits = TRAITS[version.name]
        if integer_bits is not None:
            traits = replace(traits, integer_bits=integer_bits)
        self._exploration = Exploration(probe.source, traits)
        self._unseen = iter(self._exploration)
        self._seen: list[Outcome] = []

    def rule(self, observation: Observation) -> Ruling:
        undefined = None
        for count, outcome in enumerate(self.outcomes()):
            if matches(outcome, observation):
                return Ruling(Standing.PERMITTED, outcome)
            if undefined is None and outcome.observation.status is Status.UNDEFINED:
                undefined = outcome
            if count >= _RUNS_FOR_EXPLANATION and (
                undefined or (count % 16 == 0 and self._is_open(observation))
            ):
                break
        if undefined:
            return Ruling(Standing.PERMITTED, undefined)
        ordinary = self._seen[0]
        if ordinary.observation.status in (Status.UNSUPPORTED, Status.HUGE):
            return Ruling(Standing.UNKNOWN, ordinary)
        distinct = self._distinct()
        if not self._is_exhausted() and _leaves_open(distinct, observation):
            return Ruling(Standing.UNDECIDED, ordinary)
        return Ruling(Standing.FORBIDDEN, ordinary, tuple(distinct[:_MOST_SHOWN]) if distinct[1:] else ())

    def is_single(self) -> bool:
        """Whether the manual permits one outcome only."""
        ordinary = next(self.outcomes()).observation
        is_modelled = ordinary.status in (Status.RETURNED, Status.RAISED)
        return is_modelled and all(same_essence(ordinary, other.observation) for other in self.outcomes())

    def outcomes(self) -> Iterator["Outcome"]:
        yield from self._seen
        for outcome in self._unseen:
            self._seen.append(outcome)
            yield outcome

    def _distinct(self) -> list[Observation]:
        return list({essence(seen.observation): seen.observation for seen in self._seen}.values())

    def _is_open(self, observation: Observation) -> bool:
        """Whether no further run could forbid `observation` any more."""
        return not self._exploration.is_complete and _leaves_open(self._distinct(), observation)

    def _is_exhausted(self) -> bool:
        """Whether every choice was tried, and the sample algorithms all lead to the same outcomes."""
        by_style = defaultdict(set)
        for outcome in self._seen:
            by_style[outcome.style].add(essence(outcome.observation))
        return self._exploration.is_complete and all(ends == by_style[0] for ends in by_style.values())


def matches(outcome: "Outcome", observation: Observation) -> bool:
    permitted = outcome.observation
    if not same_essence(permitted, observation):
        return False
    # A message that the case itself raised has to arrive, whatever the host puts around it.
    is_own_message = has_message(permitted) and not permitted.values[0].startswith(ANY_WORDING)
    if is_own_message and permitted.message not in observation.message:
        return False
    return outcome.execution.free_accesses or same_keys_touched(permitted, observation)


def _leaves_open(samples: list[Observation], observation: Observation) -> bool:
    """Whether the samples disagree, and `observation` has whatever status and results they do agree on."""
    endings = {(sample.status, essence(sample).values) for sample in samples}
    if len(samples) == 1:
        return False
    if len(endings) == 1 and ANY_WORDING not in "".join(samples[0].values):
        return (observation.status, essence(observation).values) in endings
    return any(status in (Status.UNSUPPORTED, observation.status) for status, _ in endings)
