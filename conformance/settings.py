"""All that a user can set about a run, apart from its targets and its output."""

from dataclasses import dataclass, field
from pathlib import Path

from conformance.cases.selection import Selection
from conformance.judging.batches import Pace
from conformance.results import Level
from oracles.targets.program import DEFAULT_TIMEOUT
from oracles.versions import Version


@dataclass(frozen=True)
class Settings:
    versions: tuple[Version, ...] = ()  # empty: whichever the target is or can be
    level: Level = Level.REFERENCE
    case_paths: tuple[Path, ...] = ()  # empty: the shipped suite
    selection: Selection = field(default_factory=Selection)
    timeout: float = DEFAULT_TIMEOUT
    pace: Pace = field(default_factory=Pace)
    preload: str = ""  # Lua source
    keeps_passes: bool = True  # a summary needs only their count
