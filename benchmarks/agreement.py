"""Compares the plain tests with the gate on real hosts: python -m benchmarks.agreement HOST..."""

import re
import shlex
import sys
from collections import Counter
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

from tabulate import tabulate

from conformance.cases.suite import load_suite
from conformance.model.results import Level, Result, Verdict
from conformance.plain.tap_files import PlainTest, TapWriter
from conformance.running.runner import Runner
from conformance.running.settings import make_settings
from oracles.targets.opening import open_reference
from oracles.targets.process import SCRIPT, Launcher
from reports.generator.hosts import read_hosts

_TAP = re.compile(r"^(ok|not ok) \d+ - (\S+)( # SKIP)?", re.MULTILINE)
_IN_A_FILE = 50  # tests; the last 100 KB of a host's output are read
_SECONDS = 5  # for a file of tests, and for a case in the gate


def run_tests(launcher: Launcher, writer: TapWriter, tests: Sequence[PlainTest]) -> dict[str, str]:
    """As with --split, but a test gets a file of its own only if a file with others does not end."""
    helpers = {name for test in tests for name in test.helpers}
    output = launcher.run(writer.file([test.text() for test in tests], helpers), _SECONDS, [_SECONDS]).output
    found = {
        key: "skip" if skip else "pass" if ok == "ok" else "fail" for ok, key, skip in _TAP.findall(output)
    }
    rest = [test for test in tests if test.case.id not in found]
    if len(tests) == 1:
        return found or {tests[0].case.id: "fail"}
    middle = 1 if found else len(rest) // 2
    for part in filter(None, (rest[:middle], rest[middle:])):
        found |= run_tests(launcher, writer, part)
    return found


def of_the_gate(result: Result) -> str:
    return "fail" if result.breaks_gate else "skip" if result.verdict is Verdict.SKIP else "pass"


def compare(name: str) -> tuple[object, ...]:
    [host] = [host for host in read_hosts() if host.name == name]
    given = {"lua": host.lua, "timeout": _SECONDS, "no_shrink": True}
    settings = replace(make_settings(given), confirms_every_hang=True)
    [version], [run] = settings.versions, Runner(settings).check([host.target]).runs
    gate = {result.case.id: of_the_gate(result) for result in run.results}
    cases = [case for case in settings.selection.cases(load_suite(), version) if not case.only_for]
    writer = TapWriter(version, Level.REFERENCE, open_reference(version))
    tests = [test for test in writer.tests(cases) if isinstance(test, PlainTest)]
    launcher = Launcher([*shlex.split(host.target.removeprefix("cmd:")), SCRIPT])
    files = [tests[start : start + _IN_A_FILE] for start in range(0, len(tests), _IN_A_FILE)]
    with ThreadPoolExecutor(2) as pool:
        found = pool.map(lambda part: run_tests(launcher, writer, part), files)
        plain = {key: verdict for each in found for key, verdict in each.items()}
    differing = {key: (gate[key], verdict) for key, verdict in plain.items() if gate[key] != verdict}
    for key, (one, other) in differing.items():
        print(f"{name}: {key}: gate {one}, plain test {other}", file=sys.stderr)
    kinds = ", ".join(f"{count} {one}/{other}" for (one, other), count in Counter(differing.values()).items())
    return name, len(plain), len(plain) - len(differing), kinds


if __name__ == "__main__":
    print(tabulate(map(compare, sys.argv[1:]), ["host", "tests", "agree", "gate/test"], "github"))
