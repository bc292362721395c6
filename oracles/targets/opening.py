"""Turns the name of a target, as a user types it, into the target."""

from typing import NamedTuple

from oracles.errors import InputError
from oracles.targets import Target
from oracles.targets.command import open_command
from oracles.targets.program import DEFAULT_TIMEOUT, USUAL_LAUNCH, LaunchOptions, ProgramTarget
from oracles.targets.python import open_library, open_python, open_python_reference
from oracles.targets.real import is_real, open_real
from oracles.versions import ALL_VERSIONS, VERSIONS, Version, find_version


class Listing(NamedTuple):
    name: str
    lua: str
    description: str


def catalogue() -> list[Listing]:
    return [
        *(_listing(version) for version in {**VERSIONS, **ALL_VERSIONS}.values()),
        Listing("python", "any", "the Python implementation"),
        Listing("cmd:COMMAND", "detected", "any program that runs a Lua file; {script} marks its path"),
        Listing("py:MODULE:OBJECT", "--lua", "your own table library in Python"),
        Listing("log:FILE", "detected", "what a host printed when it ran an exported script"),
        Listing("FILE.json", "as saved", "saved results"),
    ]


def needs_version(name: str) -> bool:
    """Whether the target can be any version, and so has to be told which."""
    return name == "python"


def _listing(version: Version) -> Listing:
    if not is_real(version):
        return Listing(version.reference, version.name, f"the Python implementation of {version.label}")
    package = "lupa" if version.is_bundled else "pluau"
    return Listing(
        version.reference, version.name, f"{open_real(version).identity.release}, through {package}"
    )


def open_target(name: str, version: Version | None, options: LaunchOptions = USUAL_LAUNCH) -> ProgramTarget:
    """`version` is the one that it is to be judged as, if the user has said."""
    kind, named = name.partition(":")[0], find_version(name)
    if named and is_real(named):
        return open_real(named, options, version)
    if kind == "cmd":
        return open_command(name, version, options)
    if options.preload.path and (name == "python" or kind == "py" or named):
        raise InputError(f"--preload cannot apply to {name}", "Use it with cmd: or with a real Lua.")
    if named:
        return open_python_reference(named, options)
    if kind == "py":
        return open_library(name, version, options)
    if name == "python" and version:
        return open_python(version, options)
    is_log = name.lower().endswith((".log", ".txt"))
    real_names = ", ".join(known.reference for known in VERSIONS.values())
    raise InputError(
        f"unknown target {name!r}",
        f"Use python, {real_names}, cmd:COMMAND, py:MODULE:OBJECT, log:FILE or FILE.json. "
        + (f"For a log, write 'log:{name}'." if is_log else f"For a program, write 'cmd:{name}'."),
    )


def open_reference(version: Version, timeout: float = DEFAULT_TIMEOUT) -> ProgramTarget:
    """Of the user's options, only the time limit applies to it."""
    return open_target(version.reference, version, LaunchOptions(timeout))


def version_of(target: Target, asked: Version | None) -> Version:
    version = asked or target.identity.version
    if version is None:
        raise unknown_version(target.identity.release, target.name)
    return version


def unknown_version(release: str, name: str) -> InputError:
    return InputError(
        f"cannot tell the Lua version from _VERSION {release!r}",
        f"Say which version it implements with --lua: one of {', '.join(ALL_VERSIONS)}.",
        name,
    )
