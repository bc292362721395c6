"""The Python implementation as a target, in worker processes like any other."""

import json
import sys
import threading
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from oracles import RELEASE
from oracles.ci_log import print_message
from oracles.errors import InputError
from oracles.functions import functions_of
from oracles.identity import Identity
from oracles.probe import Probe
from oracles.targets.process import SCRIPT, Launcher
from oracles.targets.program import LaunchOptions, ProgramTarget
from oracles.targets.start_up import greet
from oracles.versions import Version, find_version

if TYPE_CHECKING:
    from oracles.python.traits import Traits

_START_ALLOWANCE = 2.0  # seconds to import the evaluator on a busy machine
_MOST_PRINTED_LINES = 200  # a print in a loop must not bury the report


def open_python(version: Version, options: LaunchOptions) -> ProgramTarget:
    bits = _traits(version).integer_bits
    identity = Identity(f"luaconform {RELEASE}", version, bits)
    launcher = Launcher(_command(version), options.memory)
    return ProgramTarget(
        "python", lambda: identity, launcher, _write_sources, options.timeout, _START_ALLOWANCE
    )


def open_python_reference(version: Version, options: LaunchOptions) -> ProgramTarget:
    """The Python implementation as the reference for a version that lupa lacks."""
    traits, target = _traits(version), open_python(version, options)
    target.name = version.reference
    target.identity = target.identity._replace(
        release=f"Python model of {version.label}",
        names=frozenset([*functions_of(version.name), "loadstring"]) - set(traits.absent_names),
    )
    target.notes.append(
        f"lupa has no {version.label}, so {version.reference} is the Python implementation of it"
        + ("; with the package pluau installed, it is real Luau" if version.name == "luau" else "")
    )
    return target


def open_library(name: str, version: Version | None, options: LaunchOptions) -> ProgramTarget:
    """`py:MODULE:OBJECT`: the Python implementation, with the user's functions in place of its own."""
    specification = name.removeprefix("py:")
    if ":" not in specification:
        specification += ":"  # the module itself
    relay, (timeout, _, memory) = _PrintRelay(name), options
    ending = greet(Launcher([*_command(None), specification], memory, relay), "[]", timeout)
    transcript = ending.transcript
    if transcript.greeting is None:
        raise InputError(
            f"cannot be imported: {transcript.preload_error or f'it {ending.death.message}'}",
            "Write py:MODULE:OBJECT, where MODULE is a .py file or can be imported from the current folder.",
            name,
        )
    found = json.loads(transcript.greeting)
    if not found["functions"]:
        raise InputError("has no function of the table library", "Name them insert, remove, ...", name)
    version = version or find_version(found["version"])
    bits = _traits(version).integer_bits if version else 0
    identity = Identity(found["version"], version, bits, own_functions=frozenset(found["functions"]))
    launcher = Launcher([*_command(version), specification], memory, relay)
    target = ProgramTarget(name, lambda: identity, launcher, _write_sources, timeout, 2 * ending.seconds)
    target.notes += [
        f"{name} has a function `{own}`, which is not checked. Did you mean `{meant}`?"
        for own, meant in found["misspelt"].items()
    ]
    return target


class _PrintRelay:
    """Shows what a library prints. Failing cases run several times, so no later process repeats a line."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._shown: list[str] = []
        self._lock = threading.Lock()

    def __call__(self, printed: str) -> None:
        with self._lock:
            earlier = set(self._shown)
            for line in printed.splitlines():
                if line in earlier or len(self._shown) > _MOST_PRINTED_LINES:
                    continue
                self._shown.append(line)
                if len(self._shown) > _MOST_PRINTED_LINES:
                    print_message(f"{self._name} printed more; select fewer cases with --only to see it")
                else:
                    shown = (each if each.isprintable() else ascii(each)[1:-1] for each in line.expandtabs())
                    print_message(f"{self._name} printed: {''.join(shown)}")


def _traits(version: Version) -> "Traits":
    from oracles.python.traits import TRAITS  # a short run on other targets is quicker without

    return TRAITS[version.name]


def _command(version: Version | None) -> list[str]:
    # The worker must be this very copy of the package, whatever the current folder and PYTHONPATH hold.
    root = str(Path(__file__).parents[2])
    start = (
        f"import sys; sys.path.insert(0, {root!r}); from oracles.python.worker import main; "
        "del sys.path[0]; main()"  # a user's library must find its own packages first
    )
    # Unbuffered, so that what a library prints before a crash or a hang is not lost.
    return [sys.executable, "-P", "-u", "-c", start, SCRIPT, version.name if version else ""]


def _write_sources(probes: Sequence[Probe]) -> str:
    return json.dumps([probe.source for probe in probes])
