"""References other than the bundled Lua: one that the user names, and the Python implementation."""

import os
import re

import pytest

from oracles.targets.real import lupa_folder

NO_COUNT = "function table.pack(...) return {...} end"
PACK = ("--only", "pack")


def titles(done):
    return [fault["title"] for fault in done.json["runs"][0]["faults"]]


def test_a_fork_that_keeps_the_faults_of_its_upstream_holds(cli, host):
    assert cli("check", host(NO_COUNT), *PACK).returncode == 1
    assert cli("check", host(NO_COUNT), "--against", host(NO_COUNT), *PACK).returncode == 0


def test_a_departure_from_the_reference_fails_and_the_preload_stays_on_the_target(cli, host, write):
    reference = host()
    done = cli(
        "check",
        "lua54",
        "--preload",
        write(NO_COUNT, "a.lua"),
        "--against",
        reference,
        *PACK,
        "--format",
        "json",
    )
    assert (done.returncode, done.json["runs"][0]["oracle"]) == (1, reference)


def test_saved_results_can_be_the_reference(cli, host):
    cli("check", host(NO_COUNT), *PACK, "--format", "json", "--output", "old.json")
    assert cli("check", host(NO_COUNT), "--against", "old.json", *PACK).returncode == 0
    assert cli("check", "lua54", "--against", "old.json", *PACK).returncode == 1
    assert "luaconform diff" in cli("check", "old.json", "--against", "lua54").stderr


def test_a_case_that_kills_the_reference_is_skipped(cli, host, runs_file):
    dying = host("function table.pack() os.exit(3) end")
    done = cli(
        "check",
        "lua54",
        "--against",
        dying,
        "--cases",
        runs_file(a="table.pack()", b="1"),
        "--format",
        "json",
    )
    assert done.verdicts == {"a": "skip", "b": "pass"}


def test_fuzz_and_report_take_a_reference(cli, host):
    fork = (host(NO_COUNT), "--against", host(NO_COUNT))
    assert cli("fuzz", *fork, "--seed", 1, "--programs", 200).returncode == 0
    assert "**100%**" in cli("report", *fork, *PACK).stdout


@pytest.mark.shrinks
@pytest.mark.slow
def test_lua_51_held_to_50_is_told_about_sizes(cli):
    done = cli("check", "lua51", "--lua", "5.0", "--only", "size/n-field", "--format", "json")
    assert any(title == "table.getn({n = 1}) gives 0, not 1" for title in titles(done))
    assert "lua50 is the Python implementation" in done.json["notes"][0]


@pytest.mark.shrinks
@pytest.mark.slow
def test_luajit_held_to_luau_is_told_what_it_lacks(cli):
    only = [
        f"--only=luau/{name}" for name in ("clone", "create", "find", "freeze", "arguments", "for-over-table")
    ]
    found = titles(cli("check", "luajit21", "--lua", "luau", *only, "--format", "json"))
    assert all(
        f"table.{name} is missing" in found for name in ("clone", "create", "find", "freeze", "isfrozen")
    )
    assert any(re.search(r"\bfor \w+ in \{.*raises", title) for title in found)


@pytest.mark.parametrize(("returns", "verdict"), [("3", "pass"), ("4", "fail"), ("{}", "skip")])
def test_stated_results_serve_where_the_python_reference_cannot_run_a_case(cli, write, returns, verdict):
    case = (
        f'{{id: a, run: \'string.len((string.gsub("abc", "%d", "")))\', expect: {{returns: \'{returns}\'}}}}'
    )
    cases = write(f"cases: [{case}, {{id: b, run: '1'}}]")
    assert (
        cli("check", "lua51", "--lua", "5.0", "--cases", cases, "--format", "json").verdicts["a"] == verdict
    )


def test_a_shared_case_is_not_for_50_if_it_needs_later_syntax_or_says_so(cli, write):
    cases = write("cases: [{id: a, run: '#{}'}, {id: b, except: 5.0, run: '1'}, {id: c, run: '1'}]")
    done = cli("check", "--lua", "5.0", "--cases", cases, "--format", "json")
    assert done.verdicts == {"a": "skip", "b": "skip", "c": "pass"}


def test_eval_and_diff_take_both_versions_only_when_asked(cli):
    asked = cli("eval", "--lua", "5.0,luau", "table.getn({1, n = 5})").words
    assert asked.startswith("lua50 5 luau 1")
    assert "luau is the Python implementation" in asked
    assert "lua50" not in cli("eval", "1").stdout
    assert cli("diff", "lua50", "lua51", "--only", "legacy/getn-hole").returncode == 1


def test_the_python_implementation_is_the_reference_where_lupa_has_no_luajit(cli, tmp_path):
    """As in lupa's wheels for macOS."""
    (tmp_path / "site/lupa").mkdir(parents=True)
    for path in lupa_folder().iterdir():
        if "luajit" not in path.name:
            (tmp_path / "site/lupa" / path.name).symlink_to(path)
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    note = "lupa has no LuaJIT 2.1, so luajit21 is the Python implementation of it"
    done = cli("check", "python", "--lua", "jit2.1", "--only", "move/overlap*", env=environment)
    assert done.returncode == 0 and note in done.words
    done = cli("eval", "--lua", "jit2.1", "table.move({1}, 1, 1, 2)", env=environment)
    assert done.returncode == 0 and note in done.words and "--against" not in done.words
