"""Runs the gate, the plain tests, the fuzzer or PUC's tests, on one build of Lua."""

import resource
import shlex
import subprocess
import sys
from enum import StrEnum
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

ROOT = Path(__file__).resolve().parents[2]
SOURCES = ROOT / ".hosts/lupa/third-party/lua54"

_MOST_MEMORY = 2 << 30  # a mutant may grow a table for ever
_FUZZED_PROGRAMS = 10_000
_CPU_SECONDS = 5  # the original needs under one; CPU time, so that a busy machine stops no mutant


class Outcome(StrEnum):
    PASSED = "passed"
    FAILED = "failed"
    NOT_JUDGED = "not judged"  # exit 2


def run_gate(lua: Path) -> Outcome:
    return _luaconform("check", lua)


def run_fuzzer(lua: Path) -> Outcome:
    return _luaconform("fuzz", lua, "--seed", "1", "--programs", str(_FUZZED_PROGRAMS))


def _luaconform(command: str, lua: Path, *own_options: str) -> Outcome:
    target = f"cmd:{shlex.quote(str(lua))}"
    options = [*own_options, "--fail-fast", "--timeout", "2", "--jobs", "1"]
    status = _run([sys.executable, "-m", "luaconform", command, target, *options], ROOT)
    return {0: Outcome.PASSED, 1: Outcome.FAILED, 2: Outcome.NOT_JUDGED}[status]


def run_plain_tests(lua: Path) -> Outcome:
    folder = Path(_plain_tests().name)
    failed = (_run([str(lua), path.name], folder, _CPU_SECONDS) for path in sorted(folder.glob("*.lua")))
    return Outcome.FAILED if any(failed) else Outcome.PASSED


@cache
def _plain_tests() -> TemporaryDirectory[str]:
    folder = TemporaryDirectory()
    export = ["export", "--format", "tests", "--lua", "5.4", "--output", folder.name]
    subprocess.run([sys.executable, "-m", "luaconform", *export], check=True, stdout=sys.stderr)
    return folder


def run_puc(lua: Path) -> Outcome:
    status = _run([str(lua), "-e", "_U=true", "all.lua"], SOURCES / "testes", _CPU_SECONDS)
    return Outcome.FAILED if status else Outcome.PASSED


def _run(command: list[str], folder: Path, cpu_seconds: int | None = None) -> int:
    def set_limits() -> None:
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (_MOST_MEMORY, _MOST_MEMORY))
        if cpu_seconds:
            resource.setrlimit(resource.RLIMIT_CPU, (cpu_seconds, cpu_seconds))

    null = subprocess.DEVNULL
    return subprocess.call(command, cwd=folder, stdin=null, stdout=null, stderr=null, preexec_fn=set_limits)
