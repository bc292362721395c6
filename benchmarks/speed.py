"""`python -m benchmarks.speed`: the gate beside the other ways of running cases. Needs `make hosts`."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from tabulate import tabulate

from conformance.cases.selection import Selection
from conformance.cases.suite import load_suite
from conformance.plain.reproduction import reproduction
from oracles.versions import VERSIONS

_LUACONFORM = (sys.executable, "-m", "conformance")
_LUA = str(Path(__file__).parents[1] / ".hosts/bin/lua54")  # Debian's 5.4.4 has a fault
_GATE = (*_LUACONFORM, "check", f"cmd:{_LUA}")
_REPEATS = 3
_SAMPLE = 1000  # cases for the ways that are too slow to run them all
_PYTEST_ITEMS = """
import lupa.lua54, pytest
@pytest.mark.parametrize("number", range({count}))
def test_move(number):
    lua = lupa.lua54.LuaRuntime()
    assert lua.execute("return table.concat(table.move({{1, 2, 3, 4, 5}}, 1, 3, 3))") == "12123"
"""


class Cost(NamedTuple):
    seconds: float
    megabytes: float  # the peak of the largest process


def measure(*command: str | Path, repeats: int = _REPEATS) -> Cost:
    """The median time. Output goes to a file, as it does for a target."""
    times, peak = [], 0
    for _ in range(repeats):
        with tempfile.TemporaryFile() as output:
            started = time.perf_counter()
            _, status, usage = os.wait4(subprocess.Popen(command, stdout=output).pid, 0)
            times.append(time.perf_counter() - started)
        if status:
            raise SystemExit(f"{command} failed")
        peak = max(peak, usage.ru_maxrss)
    return Cost(statistics.median(times), peak / 1024)


def ratio(command: Sequence[str | Path], base: Sequence[str | Path], pairs: int) -> float:
    """The median over pairs of runs in turn, so that a change in the machine's load meets both."""
    return statistics.median(
        measure(*command, repeats=1).seconds / measure(*base, repeats=1).seconds for _ in range(pairs)
    )


def compare_waits(folder: Path) -> None:
    default, exhaustive = folder / "default.lua", folder / "exhaustive.lua"
    export = (*_LUACONFORM, "export", "--lua", "5.4", "--output")
    subprocess.run([*export, default], check=True)
    subprocess.run([*export, exhaustive, "--exhaustive"], check=True)
    alone, one_case = "lua54 alone on the same cases", (*_GATE, "--only", "move/overlap-right")
    rows = [
        ("the default gate", alone, ratio(_GATE, (_LUA, default), 11), 3),
        ("the exhaustive gate", alone, ratio((*_GATE, "--exhaustive"), (_LUA, exhaustive), 3), 1.5),
        ("one case", "--help", ratio(one_case, (*_LUACONFORM, "--help"), 21), 3),
    ]
    print(tabulate(rows, ["run", "against", "times as long", "limit"], "github", floatfmt=".1f"))


def compare_ways(folder: Path) -> None:
    cases = [c for c in Selection(exhaustive=True).cases(load_suite(), VERSIONS["5.4"]) if not c.only_for]
    items = folder / "test_items.py"
    items.write_text(_PYTEST_ITEMS.format(count=_SAMPLE))
    sample = cases[:: len(cases) // _SAMPLE]
    # The cheapest kind of process per case: a stand-alone script, with no driver, reference or judging.
    started = time.perf_counter()
    for case in sample:
        (folder / "case.lua").write_text(reproduction(case))
        subprocess.run([_LUA, folder / "case.lua"], capture_output=True)
    process = (time.perf_counter() - started) / len(sample)
    each = {
        "check cmd:lua54 --exhaustive": measure(*_GATE, "--exhaustive").seconds / len(cases),
        "a pytest item with a fresh lupa runtime": measure(
            sys.executable, "-m", "pytest", "-q", items
        ).seconds
        / _SAMPLE,
        "a process per case": process,
    }
    gate, *_ = each.values()
    rows = [(way, cost * 1e6, cost / gate) for way, cost in each.items()]
    print(tabulate(rows, [f"{len(cases):,} cases", "µs a case", "x gate"], "github", floatfmt=".1f"))


def time_commands() -> None:
    commands = {
        "--help": measure(*_LUACONFORM, "--help", repeats=9),
        "eval '#{1, nil, 3}'": measure(*_LUACONFORM, "eval", "#{1, nil, 3}", repeats=9),
        "check cmd:lua54": measure(*_GATE, repeats=5),
        "check": measure(*_LUACONFORM, "check"),
        "check cmd:lua54 --exhaustive": measure(*_GATE, "--exhaustive", repeats=1),
        "the same, ten times in one run": measure(*_GATE, *[f"cmd:{_LUA}"] * 9, "--exhaustive", repeats=1),
    }
    rows = [(command, *cost) for command, cost in commands.items()]
    print(tabulate(rows, ["command", "seconds", "peak MB"], "github", floatfmt=("", ".2f", ".0f")))


if __name__ == "__main__":
    # An installed package has compiled modules, and a checkout gets them from its first run.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    # First, since a child's peak memory counts this process's at the time of the fork.
    time_commands()
    print()
    with tempfile.TemporaryDirectory() as name:
        compare_waits(Path(name))
        print()
        compare_ways(Path(name))
