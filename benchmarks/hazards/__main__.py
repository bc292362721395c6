"""`python -m benchmarks.hazards`: the cost of a search, its memory, and its recall. Needs `make hosts`."""

import json
import random
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import timeit
from collections.abc import Iterator, Sequence
from itertools import cycle
from pathlib import Path
from typing import Any

import click
from tabulate import tabulate

from benchmarks.hazards.plants import PLANTS, WRONG
from benchmarks.hazards.suites import SUITES, Suite
from conformance.user_lua.execution import Executor, Job
from conformance.user_lua.plans import ALTERNATIVES, RunPlan

_SOURCES = Path(__file__).parents[2] / ".hosts/suites"
_STATEMENT = re.compile(r"(\s*(?:local \w+ = |return ))([^,\n]*[\w)\]\"'])\s*")
_ROWS = """
local rows, sum = {}, 0
for i = 1, 100000 do rows[%s] = {id = i, name = "row" .. i, tags = {i, i}} end
for _, row in pairs(rows) do
  for _ in pairs(row) do sum = sum + #row.tags end
  sum = sum + #next(row)
end
print(io.open("/proc/self/status"):read("*a"):match("VmHWM:%%s*(%%d+)"))
"""


def report(suite: Suite, folder: Path, *options: str) -> dict[str, Any] | None:
    """None if it could not examine the suite."""
    words = ["hazards", "--format", "json", *options, *suite.options, "--", *suite.command]
    done = subprocess.run([sys.executable, "-m", "luaconform", *words], cwd=folder, capture_output=True)
    return None if done.returncode == 2 else dict(json.loads(done.stdout))


def search(suite: Suite, folder: Path) -> list[tuple[str, int, str]] | None:
    found = report(suite, folder)
    return [(each["file"], each["line"], each["freedom"]) for each in found["hazards"]] if found else None


def suspects(folder: Path) -> Iterator[str]:
    for name, suite in SUITES.items():
        for each in (report(suite, folder / name, "--once") or {})["suspects"]:
            yield f"{name}/{each['file']}:{each['line']}  {each['explanation']}"


def passes(command: Sequence[str], folder: Path) -> bool:
    try:
        return subprocess.run(command, cwd=folder, capture_output=True, timeout=20).returncode == 0
    except subprocess.TimeoutExpired:
        return False


def cost(name: str, folder: Path) -> tuple[object, ...]:
    suite, found = SUITES[name], []
    steps = (
        lambda: passes(suite.command, folder),
        lambda: report(suite, folder, "--once"),
        lambda: found.append(search(suite, folder)),
    )
    seconds = [statistics.median(timeit.repeat(step, number=1, repeat=3)) for step in steps]
    return name, *seconds, found[0] if found[0] == found[1] == found[2] else f"differ: {found}"


def memory(folder: Path) -> Iterator[tuple[object, ...]]:
    for kind, key in (("a list", "#rows + 1"), ("a map", '"key" .. i')):
        (folder / "rows.lua").write_text(_ROWS % key)
        plans = (None, RunPlan(surveys=True), *(RunPlan(pinned=each) for each in ALTERNATIVES))
        runs = Executor(folder).run_all(
            [Job(["lua5.4", str(folder / "rows.lua")], plan) for plan in plans], ""
        )
        plain, *others = (int(run.behaviour.output) / 1024 for run in runs)
        yield kind, plain, max(others), max(others) / plain


def recall(
    name: str, folder: Path, count: int, plants: Iterator[tuple[str, str, str]]
) -> Iterator[tuple[object, ...]]:
    """A plant counts if the tests pass with it, and fail once its line gives the wrong value."""
    suite = SUITES[name]
    path = folder / suite.source
    lines = path.read_text(encoding="latin-1").split("\n")
    numbers = [number for number, line in enumerate(lines) if _STATEMENT.fullmatch(line)]
    random.Random(name).shuffle(numbers)

    def passes_with(number: int, expression: str) -> bool:
        line = _STATEMENT.sub(
            lambda match: match[1] + expression.replace("VALUE", f"({match[2]})"), lines[number]
        )
        path.write_text("\n".join([*lines[:number], line, *lines[number + 1 :]]), encoding="latin-1")
        return passes(suite.command, folder)

    for number in numbers:
        if (
            count
            and passes_with(number, "VALUE")
            and not passes_with(number, "(select(2, VALUE, nil))")
            and not passes_with(number, f"(select(2, VALUE, {WRONG}))")
        ):
            freedom, form, lua = next(plants)
            if passes_with(number, lua):
                found, count = search(suite, folder), count - 1
                is_named = (suite.source, number + 1, freedom) in (found or [])
                yield (
                    f"{name}/{suite.source}:{number + 1}",
                    freedom,
                    form,
                    is_named,
                    len(found or []) - is_named,
                )


@click.command()
@click.argument("parts", nargs=-1, type=click.Choice(["cost", "suspects", "memory", "recall"]))
@click.option("--plants", "count", default=8, help="For each library.")
def main(parts: tuple[str, ...], count: int) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(shutil.copytree(_SOURCES, Path(name, "suites"), ignore=shutil.ignore_patterns(".apt")))
        if "cost" in parts or not parts:
            rows = [cost(each, folder / each) for each in SUITES]
            print(
                tabulate(
                    rows, ["suite", "own seconds", "--once", "search", "hazards"], "github", floatfmt=".2f"
                )
            )
        if "suspects" in parts or not parts:
            print("\n".join(suspects(folder)))
        if "memory" in parts or not parts:
            print(
                tabulate(
                    memory(folder), ["rows", "plain MB", "instrumented", "ratio"], "github", floatfmt=".2f"
                )
            )
        if "recall" in parts or not parts:
            plants = cycle(PLANTS)
            names = [each for each, suite in SUITES.items() if suite.source and not suite.hazards]
            rows = [row for each in names for row in recall(each, folder / each, count, plants)]
            print(tabulate(rows, ["line", "freedom", "form", "named", "other lines named"], "github"))
            print(f"{sum(bool(row[3]) for row in rows)} of {len(rows)} named")


if __name__ == "__main__":
    main()
