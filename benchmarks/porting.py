"""`python -m benchmarks.porting`: `port` on Debian's packages and on real test suites.

It needs luacheck, `make hosts` and `make .hosts/packages/.unpacked`.
"""

import contextlib
import json
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
import timeit
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from tabulate import tabulate

from benchmarks.hazards.__main__ import passes
from benchmarks.hazards.suites import SUITES
from conformance.porting.standard_names import names_of
from conformance.user_lua.execution import Executor, Job
from conformance.user_lua.plans import RunPlan
from conformance.user_lua.project import find_project
from oracles.versions import VERSIONS

_HOSTS = Path(__file__).parents[1] / ".hosts"
_NAME_OF_LUACHECK = re.compile(r"(.*):(\d+):\d+: .*?(?:variable '(\w+)'|field '(\w+)' of global '(\w+)')")
_REFUSED = "for _, name in ipairs(arg) do if not loadfile(name) then print(name) end end"


def port(folder: Path, source: str, *more: str) -> dict[str, Any]:
    words = [
        "port",
        "--from",
        source,
        "--to",
        "5.1,5.5" if source != "5.1" else "5.5",
        "--format",
        "json",
        *more,
    ]
    done = subprocess.run([sys.executable, "-m", "luaconform", *words], cwd=folder, capture_output=True)
    return dict(json.loads(done.stdout))


def refused(folder: Path, files: Sequence[str]) -> set[str]:
    """By the real compiler of Lua 5.5."""
    command = [str(_HOSTS / "bin/lua55"), "-", *files]
    return set(subprocess.check_output(command, cwd=folder, input=_REFUSED, text=True).splitlines())


def luacheck(folder: Path, files: Sequence[str]) -> set[tuple[str, int]]:
    """The lines at which it misses a name of Lua 5.1. It has no list for 5.5, so that of 5.4 serves."""
    command = [
        "luacheck",
        "--no-config",
        "--std",
        "lua54",
        "--formatter",
        "plain",
        "--only",
        "113",
        "143",
        "--",
    ]
    printed = subprocess.run([*command, *files], cwd=folder, capture_output=True, text=True).stdout
    gone = names_of(VERSIONS["5.1"]) - names_of(VERSIONS["5.5"])
    named = filter(None, map(_NAME_OF_LUACHECK.match, printed.splitlines()))
    return {(each[1], int(each[2])) for each in named if (each[3] or f"{each[5]}.{each[4]}") in gone}


def text_of(package: Path) -> Counter[str]:
    started = time.monotonic()
    report = port(package, "5.1")
    between = time.monotonic()
    files = sorted({*report["read"], *(str(each.relative_to(package)) for each in package.rglob("*.lua"))})
    files = [each for each in files if not (package / each).is_symlink()]
    theirs = luacheck(package, report["read"])
    seconds = {"ms of port": between - started, "ms of luacheck": time.monotonic() - between}
    found = [((each["file"], each["line"]), each["change"]) for each in report["findings"]]
    ours, before = {place for place, _ in found}, refused(package, files)
    named = {file for file, _ in ours} | {note.partition(":")[0] for note in report["notes"]}
    port(package, "5.1", "--fix")
    counts = {
        "files": len(files),
        "lines": sum((package / each).read_bytes().count(b"\n") for each in files),
        "findings": len(found),
        "files that 5.5 refuses": len(before),
        "of them not named": len(before - named),
        "refused after --fix": len(refused(package, files)),
        "lines of both": len(ours & theirs),
        "lines of port alone": len(ours - theirs),
        "of them for a loop's variable": sum(change == "pairs/assign-key" for _, change in found),
        "lines of luacheck alone": len(theirs - ours),
    }
    return Counter(counts | {name: round(1000 * value) for name, value in seconds.items()})


def runs_of(folder: Path) -> Iterator[tuple[object, ...]]:
    """The watched run is timed alone, and as a part of the whole command."""
    for name, suite in SUITES.items():
        with contextlib.chdir(folder / name), tempfile.TemporaryDirectory() as shared:
            project, plan = (
                find_project(suite.command, (), ()),
                RunPlan(surveys=True, destinations=("5.1", "5.5")),
            )

            def run(job: Job) -> float:
                return Executor(Path(tempfile.mkdtemp(dir=shared)), project).run(job, "").seconds  # noqa: B023

            ((source, _), *_) = Executor(Path(shared), project).run(Job(suite.command, plan), "").noted("lua")
            jobs = Job(suite.command), Job(suite.command, plan, is_witnessed=True)
            plain, watched = (statistics.median(run(job) for _ in range(3)) for job in jobs)
        whole = timeit.timeit(lambda: port(folder / name, source, "--", *suite.command), number=1)  # noqa: B023
        mended = sum(each["fixable"] for each in port(folder / name, source)["findings"])
        port(folder / name, source, "--fix")
        yield name, plain, watched, watched / plain, whole, mended, passes(suite.command, folder / name)


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        packages, suites = (
            Path(shutil.copytree(_HOSTS / name, Path(scratch, name), symlinks=True))
            for name in ("packages", "suites")
        )
        total = Counter[str]()
        for package in sorted(each for each in packages.iterdir() if each.is_dir()):
            total.update(text_of(package))
        print(tabulate(total.items()))
        headers = "suite", "plain", "watched", "ratio", "whole command", "mended", "passes after --fix"
        print(tabulate(runs_of(suites), headers, floatfmt=".2f"))


if __name__ == "__main__":
    main()
