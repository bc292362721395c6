"""Opens the targets that a user names, each with the version that it is judged as."""

import shutil
from collections.abc import Iterator
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

from conformance.diagnosis.words import listed
from conformance.judging.judge import Judge
from conformance.judging.missing_features import MissingFeatures
from conformance.model.results import CaseScope, Run
from conformance.running.replay import Recording, load_saved
from conformance.running.settings import Settings
from conformance.storage.files import stream_text
from conformance.storage.saved_results import is_saved
from oracles.errors import InputError
from oracles.functions import is_under_test
from oracles.identity import DRIVER_FLAWS
from oracles.targets import Target
from oracles.targets.command import NoDriver, release_of_program
from oracles.targets.log import Log
from oracles.targets.opening import needs_version, open_reference, open_target, version_of
from oracles.targets.real import is_available
from oracles.versions import ALL_VERSIONS, VERSIONS, Version, find_version


class Side(NamedTuple):
    target: Target
    version: Version
    notes: tuple[str, ...] = ()  # for the report


MOST_LOG_MIB = 2048  # several times the log of all sweeps


def available_versions(settings: Settings) -> tuple[list[Version], list[str]]:
    """The versions asked for that lupa has here, and a note on each that it lacks."""
    asked = list(settings.versions or VERSIONS.values())
    available = [version for version in asked if is_available(version) or not version.is_bundled] or asked
    lacking = [version.label for version in asked if version not in available]
    return available, [f"lupa has no {label} on this platform, so it was left out" for label in lacking]


def open_sides(name: str, settings: Settings) -> Iterator[Side]:
    if is_saved(name):
        refuse_preload(settings)
        yield from (
            Side(Recording(name, run), ALL_VERSIONS[run.lua])
            for run in load_saved([Path(name)], settings.versions).runs
        )
    elif needs_version(name):
        yield from (open_side(name, version, settings) for version in available_versions(settings)[0])
    elif len(settings.versions) > 1:
        raise InputError(f"{name} is one version of Lua, and --lua names several", "Give --lua one.")
    else:
        yield open_side(name, next(iter(settings.versions), None), settings)


def refuse_preload(settings: Settings) -> None:
    if settings.launch.preload.path:
        raise InputError("--preload cannot apply to saved results", "Give it to the run that saves them.")


def open_side(name: str, version: Version | None, settings: Settings) -> Side:
    target: Target
    if not name.startswith("log:"):
        try:
            target = open_target(name, version, settings.launch)
        except NoDriver as problem:
            from conformance.plain.plain_host import open_plain

            target = open_plain(problem, version, settings.launch)
    elif settings.launch.preload.path:
        raise InputError("--preload cannot apply to a log", "Give it to `luaconform export`.")
    else:
        pieces = stream_text(Path(name.removeprefix("log:")), MOST_LOG_MIB)
        target = Log(name, pieces, suite_may_grow=not settings.case_paths)
    notes = [*target.notes, *(DRIVER_FLAWS[flaw] for flaw in target.identity.driver_flaws)]
    if find_version(name) and name not in target.name and shutil.which(name):
        notes.insert(
            0, f"{name} is taken for lupa's {target.name}; for the program of that name, write cmd:{name}"
        )
    return Side(target, version_of(target, version), tuple(notes))


def open_judge(side: Side, settings: Settings) -> tuple[Judge, list[str]]:
    """With the side's reference opened, and the notes of both. Every later stage gets both from the judge."""
    if settings.against:
        plain = replace(settings.without_preload(), versions=(side.version,))
        reference, _, notes = next(open_sides(settings.against, plain))
    else:
        reference = open_reference(side.version, settings.launch.timeout)
        notes = tuple(reference.notes)
    judge = Judge(side.version, settings.level, side.target, reference, bool(settings.against))
    return judge, [*side.notes, *notes]


def pair_sides(first: str, second: str, settings: Settings) -> list[tuple[Side, Side]]:
    """Where one side has several versions, each meets its like."""
    # The preload is for a user's command, and otherwise for the second side.
    plain, is_first_changed = settings.without_preload(), first.startswith("cmd:")
    is_second_changed = second.startswith("cmd:") or not is_first_changed
    firsts = list(open_sides(first, settings if is_first_changed else plain))
    seconds = list(open_sides(second, settings if is_second_changed else plain))
    pairs = [(one, other) for one in firsts for other in seconds]
    alike = [(one, other) for one, other in pairs if one.version == other.version]
    if len(pairs) > 1 and not alike:
        raise InputError(f"{first} and {second} have no Lua version in common", "Choose one with --lua.")
    return alike or pairs


def lacking_functions(side: Side, other: Side) -> list[str]:
    """A note on what only `other` has. No case that both run can show it."""
    own, others = side.target.identity.names, other.target.identity.names
    if own is None or others is None or side.version == other.version:
        return []
    lacking = sorted(filter(is_under_test, others - own))
    return [f"{side.target.name} lacks {listed(lacking, most=len(lacking))}"] if lacking else []


def later_release_notes(run: Run, settings: Settings) -> list[str]:
    """For an early release of real Lua, whose faults the reference no longer has."""
    own = "" if settings.against or not run.faults else run.program_release
    (version, _, patch), (newer, _, last) = (each.rpartition(".") for each in (own, run.reference_release))
    if not (own and version == newer and last.isdigit() and int(patch) < int(last)):
        return []
    return [f"the target is {own}. Unless you have changed it, the later {run.reference_release} mends this"]


def begin_run(target: Target, other: Target, version: Version, settings: Settings) -> Run:
    return Run(
        target=target.name,
        lua=version.name,
        level=settings.level,
        release=target.identity.release,
        reference=other.name,
        reference_release=other.identity.release,
        sees_metatables=target.identity.sees_metatables,
        lacks=MissingFeatures(target.identity, other.identity).all_lacks,
        capabilities=target.identity.capabilities,
        name=settings.name,
        program_release=release_of_program(target.name),
        preload=settings.launch.preload.path or "",
        date=datetime.now(UTC).date().isoformat(),
        shard=settings.selection.shard,
        scope=CaseScope(bool(settings.case_paths), settings.selection.exhaustive, settings.selection.filters),
    )
