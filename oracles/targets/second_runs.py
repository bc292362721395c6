"""Runs a probe again on a live target, both as it is and with its choices logged."""

from collections.abc import Iterator
from itertools import tee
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
        self.has_stated_outcome = has_stated_outcome  # the probe's author holds that it ends in one way
        self._runs: Iterator[SecondRun | None] = (_run(target, probe, version) for _ in range(_MOST_RUNS))

    def __iter__(self) -> Iterator[SecondRun | None]:
        self._runs, runs = tee(self._runs)
        return runs


def second_runs(
    target: Target | None, probe: Probe, version: Version, is_stated: bool = False
) -> SecondRuns | None:
    """None if the target cannot run anything again."""
    return SecondRuns(target, probe, version, is_stated) if isinstance(target, ProgramTarget) else None


def _run(target: ProgramTarget, probe: Probe, version: Version) -> SecondRun | None:
    from oracles.python.choice_log import read_log, with_logging, without_log
    from oracles.python.traits import TRAITS

    logging = with_logging(probe, TRAITS[version.name])
    plain, logged = map(observe, target.run([probe, logging], patience=_PATIENCE))
    log = read_log(logged)
    return None if log is None else SecondRun(logging.source, log, without_log(logged), plain)
