"""Real Lua, through lupa or the optional package pluau, in worker processes."""

import importlib
import importlib.util
import re
import sys
from functools import cache, partial
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

from oracles.driver.script import Preload, build_script
from oracles.driver.wire import without_position
from oracles.errors import InputError
from oracles.identity import Identity
from oracles.targets.process import SCRIPT, Launcher
from oracles.targets.program import DEFAULT_TIMEOUT, USUAL_LAUNCH, LaunchOptions, ProgramTarget
from oracles.targets.start_up import greet
from oracles.versions import VERSIONS, Version

# Starting a worker and compiling a batch, on a busy machine.
_START_ALLOWANCE = 1.0


def is_available(version: Version) -> bool:
    return _module_path(version) is not None


def is_real(version: Version) -> bool:
    """Whether the version's reference is a real Lua. Otherwise it is the Python implementation."""
    return is_available(version) or (version.name == "luau" and _package_folder("pluau") is not None)


def open_real(
    version: Version, options: LaunchOptions = USUAL_LAUNCH, judged_as: Version | None = None
) -> ProgramTarget:
    if version.is_bundled and not is_available(version):
        raise InputError(
            f"the installed lupa has no {version.label} on this platform",
            "`luaconform targets` lists the versions that lupa has.",
        )
    timeout, preload, memory = options
    return ProgramTarget(
        f"{version.reference}+preload" if preload.source else version.reference,
        partial(_identify, version, preload),
        Launcher(_command(version), memory),
        partial(build_script, preload=preload.source, version=judged_as or version),
        timeout,
        _START_ALLOWANCE,
        preload,
    )


def isolated_python(script: Path, *arguments: object) -> list[str]:
    """The command for a script that needs no site packages, and starts faster without."""
    return [sys.executable, "-I", "-S", *map(str, (script, *arguments))]


def _command(version: Version) -> list[str]:
    here = Path(__file__).parent
    if version.is_bundled:
        return isolated_python(here / "lupa_host.py", lupa_folder(), version.reference, SCRIPT)
    return isolated_python(here / "pluau_host.py", _package_folder("pluau"), SCRIPT)


def syntax_error(source: str) -> str:
    """The newest PUC Lua's complaint, if no version accepts `source`. Nothing runs, so it needs no worker."""
    complaint = ""
    for version in filter(is_available, VERSIONS.values()):
        module = importlib.import_module(f"lupa.{version.reference}")
        try:
            module.LuaRuntime(encoding=None).compile(source.encode(errors="surrogateescape"), mode="t")
        except module.LuaError as error:
            if not (version.is_jit and complaint):
                complaint = without_position(error.args[0].decode(errors="replace"))
            continue
        return ""
    return complaint


@cache
def _identify(version: Version, preload: Preload) -> Identity:
    module = _module_path(version)
    ending = greet(Launcher(_command(version)), build_script([], preload.source), DEFAULT_TIMEOUT)
    transcript = ending.transcript
    if transcript.preload_error or not transcript.is_closed:
        message = transcript.preload_error or f"it {ending.death.message}"
        if preload.source:
            raise preload.error(f"{version.reference} cannot run the preloaded file", message)
        raise InputError(
            f"{version.reference} does not start: {message}", f"Reinstall {'lupa' if module else 'pluau'}."
        )
    identity = transcript.identity(version.reference)
    # PUC Lua tells scripts its version only; the patch release is in the compiled module.
    exact = re.search(rb"Lua \d\.\d\.\d+", module.read_bytes()) if module and not version.is_jit else None
    return identity._replace(version=version, release=exact[0].decode() if exact else identity.release)


def _module_path(version: Version) -> Path | None:
    paths = (lupa_folder() / f"{version.reference}{suffix}" for suffix in EXTENSION_SUFFIXES)
    return next((path for path in paths if path.exists()), None)


def lupa_folder() -> Path:
    if folder := _package_folder("lupa"):
        return folder
    raise InputError("lupa is not installed", "Run `pip install lupa`.")


@cache
def _package_folder(name: str) -> Path | None:
    spec = importlib.util.find_spec(name)
    return Path(spec.origin).parent if spec and spec.origin else None
