"""The pytest plugin and the API."""

import os
import re
import sys

import pytest

from conformance import api
from tests.support.github import commands
from tests.support.marks import slow


@pytest.fixture
def run_pytest(tmp_path, forked_pytest):
    def run(*options, cwd=tmp_path):
        arguments = ["-q", "-pno:hypothesispytest", *map(str, options)]
        return forked_pytest.run(arguments, cwd, dict(os.environ), timeout=300)

    return run


@pytest.fixture
def asked(faulty):
    target, _, cases = faulty
    return f"--luaconform={target}", f"--luaconform-cases={cases}"


def test_the_plugin_does_nothing_unless_asked(run_pytest, write):
    modules = "{'conformance', 'oracles', 'luaconform.pytest_items'}"
    write(f"import sys\ndef test_alone(): assert {modules}.isdisjoint(sys.modules)", "test_mine.py")
    assert "1 passed in" in run_pytest().stdout


@pytest.mark.parametrize("workers", [(), slow(("-n", "2"))], ids=["serial", "xdist"])
def test_cases_become_items_beside_the_users_own(run_pytest, asked, write, workers):
    write(
        "import sys\ndef test_mine(): assert not {'conformance', 'oracles'} & {*sys.modules}", "test_mine.py"
    )
    done = run_pytest(*asked, *workers)
    assert "2 failed, 3 passed" in done.stdout
    assert "FAIL  bad/a" in done.stdout


@pytest.mark.slow
@pytest.mark.parametrize(
    ("known", "summary"),
    [
        ("[bad/a, bad/b]", "2 passed, 2 xfailed"),
        ("['bad/*']", "3 passed, 2 xfailed"),
        ("[bad/a, bad/b, good/a]", "1 failed, 1 passed, 2 xfailed"),
        ("[bad/a, bad/b, 'good/*']", "1 failed, 2 passed, 2 xfailed"),
        ("[bad/a, bad/b, gone]", "1 failed, 2 passed, 2 xfailed"),
    ],
)
def test_the_baseline_is_a_strict_xfail(run_pytest, asked, write, known, summary):
    done = run_pytest(*asked, f"--luaconform-baseline={write(f'known: {known}')}")
    assert done.stdout.splitlines()[-1].startswith(summary)


@pytest.mark.parametrize(("folder", "workers"), [(".", ()), ("below", ()), slow(".", ("-n", "2"))])
def test_a_printed_node_id_runs_that_case_alone(run_pytest, asked, write, tmp_path, folder, workers):
    write("[pytest]", "pytest.ini")
    (tmp_path / "below").mkdir()
    write("def test_mine(): pass", "below/test_mine.py")
    printed = re.findall(r"(?m)^FAILED (\S+)", run_pytest(*asked, cwd=tmp_path / folder).stdout)
    done = run_pytest(*asked, *workers, printed[0], cwd=tmp_path / folder)
    assert done.stdout.splitlines()[-1].startswith("1 failed in")
    assert f"FAILED {printed[0]}" in done.stdout


@pytest.mark.slow
@pytest.mark.parametrize(("name", "summary"), [("a", "7 passed"), ("a[5.4]", "1 passed")])
def test_a_node_id_may_name_one_variant_or_all(run_pytest, runs_file, name, summary):
    cases = runs_file(a="1", ab="2")
    done = run_pytest("--luaconform=python", f"--luaconform-cases={cases}", f"luaconform::{name}")
    assert done.stdout.splitlines()[-1].startswith(summary)


def test_a_node_id_that_cannot_run_is_an_error(run_pytest, asked):
    assert "add --luaconform=TARGET" in run_pytest("luaconform::bad/a").stderr
    done = run_pytest(*asked, "luaconform::bad/a", "luaconform::gone")
    assert (done.returncode, "not found for this version: gone" in done.stdout) == (2, True)


@pytest.mark.slow
def test_the_last_failures_can_run_again(run_pytest, asked):
    run_pytest(*asked)
    assert run_pytest(*asked, "--last-failed").stdout.splitlines()[-1].startswith("2 failed, 2 deselected")


@pytest.mark.parametrize(
    ("arguments", "summary"),
    [
        ("test_mine.py::test_one", "1 passed in"),
        ("test_mine.py", "2 passed in"),
        ("test_mine.py::test_one luaconform::good/a", "2 passed in"),
        (".", "2 failed, 4 passed in"),
    ],
)
def test_the_arguments_decide_whether_the_cases_run(run_pytest, asked, write, arguments, summary):
    write("def test_one(): pass\ndef test_two(): pass", "test_mine.py")
    done = run_pytest(*asked, *arguments.split())
    assert done.stdout.splitlines()[-1].startswith(summary)
    assert ("no case was run" in done.stdout) == (arguments in ("test_mine.py", "test_mine.py::test_one"))


@pytest.mark.parametrize(
    ("options", "numbers"),
    [slow(("-n", "2"), range(10, 30)), (("-k", "n17"), [17]), (("luaconform::a/n17",), [17])],
)
def test_the_target_gets_each_selected_case_once(run_pytest, runs_file, write, tmp_path, options, numbers):
    write(
        "def pack(n):\n  with open('calls', 'a') as f: f.write(f'{n} ')\n  return {1: n, 'n': 1}", "mine.py"
    )
    cases = runs_file(**{f"a/n{number}": f"table.pack({number})" for number in range(10, 30)})
    done = run_pytest("--luaconform=py:mine", "--luaconform-lua=5.4", f"--luaconform-cases={cases}", *options)
    assert done.returncode == 0
    assert sorted(map(int, (tmp_path / "calls").read_text().split())) == list(numbers)


@pytest.mark.slow
def test_workers_judge_a_baseline_by_each_others_results(run_pytest, asked, write):
    baseline = write("known: ['bad/*', 'good/*']")
    done = run_pytest(*asked, f"--luaconform-baseline={baseline}", "-n", "2")
    assert done.stdout.splitlines()[-1].startswith("1 failed, 3 passed, 2 xfailed")
    assert "good/* now passes" in done.stdout


def test_a_failure_gives_a_ci_runner_no_command(run_pytest, host, runs_file):
    cases = runs_file(a="table.pack([[\n::error::mine\n##[error]mine]])")
    done = run_pytest(f"--luaconform={host('table.pack = type')}", f"--luaconform-cases={cases}")
    assert ("error::mine" in done.stdout, commands(done.stdout)) == (True, [])


def test_a_target_that_does_not_start_is_an_error(run_pytest):
    done = run_pytest("--luaconform=cmd:./absent")
    assert done.returncode == 2
    assert "cannot start" in done.stdout


def test_the_death_of_the_child_process_fails_the_items(run_pytest, runs_file, write):
    write("import os\ndef pack(*values): os.kill(os.getppid(), 9)", "killer.py")
    cases = runs_file(a="table.pack(1)", b="table.pack(2)")
    done = run_pytest("--luaconform=py:killer", "--luaconform-lua=5.4", f"--luaconform-cases={cases}")
    assert "ended with status -9" in done.stdout
    assert (done.returncode, done.stderr) == (1, "")
    assert done.stdout.splitlines()[-1].startswith("2 failed")


def test_a_run_that_can_judge_nothing_is_an_error(run_pytest, write):
    cases = write("cases: [{id: a, needs: [integers], run: '1'}]")
    done = run_pytest("--luaconform=lua51", f"--luaconform-cases={cases}")
    assert (done.returncode, "would be skipped" in done.stdout) == (2, True)


@pytest.mark.parametrize("seconds", ["0", "-1", "nan"])
def test_a_time_limit_must_be_positive(run_pytest, asked, seconds):
    assert "positive number" in run_pytest(*asked, f"--luaconform-timeout={seconds}").stdout


def test_the_api_takes_a_version_as_a_number():
    assert {result.lua for result in api.check(lua=5.4, only="move/overlap-right").results} == {"5.4"}


def test_the_api_gives_the_gate(faulty, write):
    target, _, cases = faulty
    gate = api.check(target, cases=cases, skip="bad/b", shrink_seconds=0)
    assert not gate.holds
    assert [(result.id, result.verdict) for result in gate.results][1:] == [
        ("good/b", "pass"),
        ("bad/a", "fail"),
    ]
    assert "table.pack(1)" in gate.results[-1].details
    assert api.check(target, cases=[cases], baseline=write("known: ['bad/*']")).holds
    with pytest.raises(api.InputError, match="unknown level"):
        api.check(level="strict")


@pytest.mark.parametrize("workers", [(), slow(("-n", "2"))], ids=["serial", "xdist"])
def test_the_plugin_fails_a_lost_capability_and_a_new_crash(run_pytest, host, runs_file, write, workers):
    cases = runs_file(a="math.floor(1)", b="table.pack()", c="1", d="utf8.len('')")
    known = write("{format: 2, lacks: {'5.4': [utf8]}, known: {b: }}")
    target = host("math, utf8 = nil function table.pack() os.exit(139) end")
    options = (f"--luaconform={target}", f"--luaconform-cases={cases}", f"--luaconform-baseline={known}")
    done = run_pytest(*options, *workers)
    assert done.stdout.splitlines()[-1].startswith("2 failed, 1 passed, 1 skipped")
    for words in (
        "Lost capabilities: math.",
        "Score: 50%, 1 of the 2",
        "1 case because the target lacks utf8.len",
    ):
        assert words in done.stdout


@pytest.mark.slow
def test_the_plugin_lets_an_unsteady_entry_pass(run_pytest, asked, write):
    known = write("known: {bad/a: , bad/b: , good/a: unsteady}")
    done = run_pytest(*asked, f"--luaconform-baseline={known}")
    assert (done.returncode, "Unguarded" in done.stdout) == (0, True)


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="only Linux has the cap")
@pytest.mark.parametrize(("size", "holds"), [("64M", False), ("none", True)])
def test_the_api_and_the_plugin_take_a_cap_on_memory(run_pytest, host, runs_file, size, holds):
    greedy = host("function table.pack() return #(('x'):rep(1024):rep(40 << 10) .. 'y') end")
    cases = runs_file(a="table.pack() and 1")
    done = run_pytest(f"--luaconform={greedy}", f"--luaconform-cases={cases}", f"--luaconform-memory={size}")
    assert (done.returncode == 0, api.check(greedy, cases=cases, memory=size, shrink_seconds=0).holds) == (
        holds,
        holds,
    )


def test_the_api_and_the_plugin_can_leave_out_heavy_cases(run_pytest, write):
    cases = write("cases: [{id: a, run: '1'}, {id: b, run: '2', heavy: true}]")
    assert [result.id for result in api.check("lua54", cases=cases, skip_heavy=True).results] == ["a"]
    done = run_pytest("--luaconform=lua54", f"--luaconform-cases={cases}", "--luaconform-skip-heavy")
    assert done.stdout.splitlines()[-1].startswith("1 passed in")


def test_a_library_gets_the_large_cases_by_default(cli, write):
    write(
        """
        def pack(*values):
            return {**dict(enumerate(values[:255], 1)), b"n": len(values)}
        """,
        "short.py",
    )
    done = cli("check", "py:short.py:", "--lua", "5.4", "--only", "large/pack*", "--format", "json")
    assert done.returncode == 1 and "fail" in done.verdicts.values()
