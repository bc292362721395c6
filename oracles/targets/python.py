"""The Python implementation as a target, in worker processes like any other."""

import json
import sys
from collections.abc import Sequence
from pathlib import Path

from oracles import RELEASE
from oracles.identity import Identity
from oracles.probe import Probe
from oracles.python.traits import TRAITS
from oracles.targets.process import SCRIPT
from oracles.targets.program import Program
from oracles.versions import Version

_START_ALLOWANCE = 2.0


def open_python(version: Version, timeout: float) -> Program:
    identity = Identity(f"luaconform {RELEASE}", version, TRAITS[version.name].integer_bits, True, True)
    return Program("python", identity, _command(version), _write_sources, timeout + _START_ALLOWANCE)


def _command(version: Version) -> list[str]:
    # The worker must be this very copy of the package, whatever the current folder holds.
    root = str(Path(__file__).parents[2])
    start = f"import sys; sys.path.insert(0, {root!r}); from oracles.python.worker import main; main()"
    return [sys.executable, "-P", "-c", start, SCRIPT, version.name]


def _write_sources(probes: Sequence[Probe]) -> str:
    return json.dumps([probe.source for probe in probes])
