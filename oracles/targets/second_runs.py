"""Runs a probe again on a live target, both as it is and with its choices logged."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from oracles.driver.wire import observe
from oracles.observation import Observation
from oracles.probe import Probe
from oracles.targets import Target
from oracles.targets.program import ProgramTarget
from oracles.versions import Version

if TYPE_CHECKING:
    from oracles.python.choice_log import ChoiceLog

# Each is a process. An answer that changes half the time stays the same in all of them once in 256 probes.
_MOST_RUNS = 8
_PATIENCE = 3  # logging takes time


class SecondRun(NamedTuple):
    source: str  # of the probe with logging
    log: "ChoiceLog"
    logged: Observation  # what that probe showed, apart from the log
    plain: Observation


class SecondRuns:
    """Each run is made once, when it is first asked for. It is None if it gave no log."""

    def __init__(
        self, target: ProgramTarget, probe: Probe, version: Version, has_stated_outcome: bool
    ) -> None:
        """With `has_stated_outcome`, the probe's author holds that it ends in one way."""
        self._target, self._probe, self._version = target, probe, version
        self.has_stated_outcome = has_stated_outcome
        self._runs: list[SecondRun | None] = []

    def __iter__(self) -> Iterator[SecondRun | None]:
        for number in range(_MOST_RUNS):
            if number == len(self._runs):
                self._runs.append(self._run())
            yield self._runs[number]

    def _run(self) -> SecondRun | None:
        from oracles.python.choice_log import read_log, with_logging, without_log
        from oracles.python.traits import TRAITS

        logging = with_logging(self._probe, TRAITS[self._version.name])
        plain, logged = map(observe, self._target.run([self._probe, logging], patience=_PATIENCE))
        log = read_log(logged)
        return None if log is None else SecondRun(logging.source, log, without_log(logged), plain)


def second_runs(
    target: Target | None, probe: Probe, version: Version, has_stated_outcome: bool = False
) -> SecondRuns | None:
    """None if the target cannot run anything again."""
    return (
        SecondRuns(target, probe, version, has_stated_outcome) if isinstance(target, ProgramTarget) else None
    )
