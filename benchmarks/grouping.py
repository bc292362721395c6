"""Plants sets of four unrelated faults in real Lua, and counts those that come out as a fault of their own.

A planted fault has one of its own if a reported fault's example, and most of its cases, fail with that
planted fault alone, and if no other planted fault is given the same one. Then it times the
grouping on real hosts, which `make hosts` builds.
"""

import argparse
import json
import random
import subprocess
import sys
import tempfile
import time
from functools import cache
from pathlib import Path
from typing import Any

from benchmarks.fuzzing.faults import FAULTS

_SET_SIZE = 4
_REAL_HOSTS = {"cmd:.hosts/bin/lua54-nocvt": "5.4", "cmd:lua5.2": "5.3", "cmd:.hosts/glua": "5.1"}


def reported(names: tuple[str, ...]) -> list[dict[str, Any]]:
    with tempfile.TemporaryDirectory() as folder:
        preload = Path(folder, "faults.lua")
        preload.write_text("".join(f"do {FAULTS[name]} end\n" for name in names))
        check = [sys.executable, "-m", "luaconform", "check", "lua54", "--format", "json"]
        printed = subprocess.run([*check, "--preload", preload], capture_output=True).stdout
    faults: list[dict[str, Any]] = json.loads(printed)["runs"][0]["faults"]
    return faults


@cache
def failing_alone(name: str) -> set[str]:
    return {case_id for fault in reported((name,)) for case_id in fault["cases"]}


def draw_set(chance: random.Random) -> tuple[str, ...]:
    """Faults are unrelated if they are in different functions."""
    functions = chance.sample(sorted({name.partition("/")[0] for name in FAULTS}), _SET_SIZE)
    return tuple(
        chance.choice([name for name in FAULTS if name.startswith(f"{each}/")]) for each in functions
    )


def without_own_fault(names: tuple[str, ...], faults: list[dict[str, Any]]) -> list[str]:
    free, lacking = list(faults), []
    for name in names:
        alone = failing_alone(name)
        own = [
            f for f in free if f["example"] in alone and 2 * len(alone & set(f["cases"])) > len(f["cases"])
        ]
        if own:
            free.remove(max(own, key=lambda fault: len(alone & set(fault["cases"]))))
        else:
            lacking.append(name)
    return lacking


def print_cost(target: str, lua: str) -> None:
    check = [sys.executable, "-m", "luaconform", "check", target, "--lua", lua, "--format", "json"]
    seconds = []
    for options in (["--no-shrink"], []):
        started = time.perf_counter()
        printed = subprocess.run([*check, *options], capture_output=True).stdout
        seconds.append(time.perf_counter() - started)
    faults = json.loads(printed)["runs"][0]["faults"]
    confirmed = sum(len(fault["confirmed"]) for fault in faults)
    failing = sum(len(fault["cases"]) for fault in faults)
    print(f"{target} as {lua}: {len(faults)} faults in {failing} failing cases, {confirmed} confirmed")
    print(f"  {seconds[0]:.1f} seconds without shrinking, and {seconds[1]:.1f} with it")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sets", type=int, default=20)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    chance, groups, lacking = random.Random(options.seed), 0, 0
    for _ in range(options.sets):
        names = draw_set(chance)
        faults = reported(names)
        without = without_own_fault(names, faults)
        groups, lacking = groups + len(faults), lacking + len(without)
        print(
            f"{len(faults)} faults for {', '.join(names)}"
            + f"; none of its own: {', '.join(without)}" * bool(without)
        )
    planted = _SET_SIZE * options.sets
    print(f"{planted - lacking} of {planted} have a fault of their own")
    print(f"{groups / options.sets:.1f} groups a set")
    for target, lua in _REAL_HOSTS.items():
        print_cost(target, lua)
    sys.exit(lacking * 10 > planted or groups > 5 * options.sets)


if __name__ == "__main__":
    main()
