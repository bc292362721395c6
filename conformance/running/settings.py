"""All that a user can set about a run, apart from its targets and its output."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from os import PathLike
from pathlib import Path
from typing import Any, NamedTuple

from conformance.cases.selection import Selection
from conformance.model.results import Level
from conformance.storage.files import MOST_LUA_FILE_MIB, read_text
from oracles.driver.script import NO_PRELOAD, Preload
from oracles.errors import InputError
from oracles.targets.memory import DEFAULT_CAP, parse_memory
from oracles.targets.process import usable_processors
from oracles.targets.program import DEFAULT_TIMEOUT, USUAL_LAUNCH, LaunchOptions
from oracles.versions import Version, parse_versions


class Batching(NamedTuple):
    jobs: int = 0  # processes at once; 0: one for each processor
    fail_fast: bool = False

    @property
    def processes(self) -> int:
        return self.jobs or usable_processors()


@dataclass(frozen=True)
class Settings:
    versions: tuple[Version, ...] = ()  # empty: whichever the target is or can be
    asked_level: Level | None = None  # None: saved results keep the level that they have
    case_paths: tuple[Path, ...] = ()  # empty: the shipped suite
    selection: Selection = field(default_factory=Selection)
    launch: LaunchOptions = USUAL_LAUNCH
    batching: Batching = field(default_factory=Batching)
    keeps_passes: bool = True  # a summary needs only their count
    confirms_every_hang: bool = False  # no verdict may rest on a shortened time limit
    against: str | None = None  # a target to judge against, in place of the bundled Lua
    shrinking_seconds: float | None = None  # None: by the time that the cases took; 0: no shrinking
    name: str = ""  # for the target, in reports

    @property
    def level(self) -> Level:
        return self.asked_level or Level.REFERENCE

    def without_preload(self) -> "Settings":
        return replace(self, launch=self.launch._replace(preload=NO_PRELOAD))


def make_settings(given: Mapping[str, Any], keeps_passes: bool = True) -> Settings:
    """`given` has options under their names on the command line. Any may be absent or None."""
    options = {name: value for name, value in given.items() if value is not None}
    if not 0 < (timeout := options.get("timeout", DEFAULT_TIMEOUT)) < math.inf:
        raise InputError(f"a time limit of {timeout:g} cannot be met", "Give a positive number of seconds.")
    only, skip, topic, skip_topic, lua, cases = (
        _one_or_many(options.get(name, ()))
        for name in ("only", "skip", "topic", "skip_topic", "lua", "cases")
    )
    exhaustive, skip_heavy = options.get("exhaustive", False), options.get("skip_heavy", False)
    memory = parse_memory(options["memory"]) if "memory" in options else DEFAULT_CAP
    return Settings(
        versions=tuple(parse_versions(*lua)),
        asked_level=Level(options["level"]) if "level" in options else None,
        case_paths=tuple(map(Path, cases)),
        selection=Selection(
            only, skip, topic, options.get("shard", (1, 1)), exhaustive, skip_topic, skip_heavy
        ),
        launch=LaunchOptions(timeout, _read_preload(options.get("preload")), memory),
        batching=Batching(options.get("jobs", 0), options.get("fail_fast", False)),
        keeps_passes=keeps_passes,
        against=options.get("against"),
        shrinking_seconds=0 if options.get("no_shrink") else options.get("shrink_seconds"),
        name=options.get("name", "").strip(),
    )


def _one_or_many(value: Any) -> tuple[Any, ...]:
    return (value,) if isinstance(value, str | PathLike) else tuple(value)


def _read_preload(path: str | Path | None) -> Preload:
    if not path:
        return NO_PRELOAD
    source = read_text(Path(path), most_mib=MOST_LUA_FILE_MIB, errors="surrogateescape")
    # It becomes the body of a function, where a #! line is not Lua.
    return Preload(f"--{source}" if source.startswith("#") else source, str(Path(path)))
