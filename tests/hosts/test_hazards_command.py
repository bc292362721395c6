"""`hazards`, on real interpreters and real test suites."""

import json
import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import jsonschema
import pytest
from junitparser import JUnitXml

from benchmarks.hazards.suites import SUITES
from tests.support.doc_examples import pages_with_examples, run_examples
from tests.support.fork_server import COMMAND
from tests.support.github import commands, step_environment
from tests.support.hazards import places
from tests.support.marks import thorough_where

ROOT = Path(__file__).parents[2]
LUAS = ["lua5.1", "lua5.2", "lua5.3", "lua5.4", ".hosts/bin/lua55", "luajit"]
HOLE = "local t = {}\nt[1], t[3] = 1, 3\nassert(#t == 1, 'wrong count')\n"
FOUR = """\
    local t = {} t[1], t[3] = 1, 3
    assert(#t == 1)
    assert(next({[10] = 1, [20] = 2}) == FIRST)
    local tied = {{1}, {2}} table.sort(tied, function() return false end) assert(tied[1][1] == 1)
    local k = 1 assert(({[k] = "k", "p"})[1] == (jit and "k" or "p"))
    for _ in pairs({a = 1, b = 2}) do assert(#t > 0) end
"""


@pytest.mark.parametrize("lua", LUAS)
def test_all_four_freedoms_are_found_in_a_main_script(hazards, write, lua):
    first = subprocess.check_output(
        [ROOT / lua if "/" in lua else lua, "-e", "print((next({[10] = 1, [20] = 2})))"]
    )
    write(FOUR.replace("FIRST", first.decode().strip()), "test.lua")
    done = hazards("--", lua, "test.lua")
    found = [(2, "border"), (3, "traversal"), (4, "sort"), (5, "repeated-key")]
    assert (places(done), done.returncode) == ([("test.lua", *each) for each in found], 1)
    jsonschema.validate(done.json, json.loads((ROOT / "conformance/schemas/hazards.schema.json").read_text()))


def test_an_order_that_fails_by_itself_half_the_time_is_always_named(hazards, write):
    write("assert(next({a = 1, b = 2}) == 'b')", "test.lua")
    assert [places(hazards("--", "lua5.4", "test.lua")) for _ in range(3)] == [
        [("test.lua", 1, "traversal")]
    ] * 3


def test_a_busted_project_gets_a_short_finding_that_can_be_replayed(cli, write, tmp_path):
    (tmp_path / "spec").mkdir()
    write("return function(...)\n  return #{...}\nend", "count.lua")
    write("it('counts nils', function() assert.equal(3, require('count')(1, nil, 3)) end)", "spec/a_spec.lua")
    done = cli("hazards", "--", "busted", "--lua=lua5.3")
    for words in (
        "count.lua:2 return #{...}",
        "may be 3 or 1",
        "counts nils",
        "Keep the count",
        "--replay count.lua:2",
    ):
        assert words in done.words
    assert (done.returncode, done.stdout.count("\n") < 14) == (1, True)
    replayed = cli("hazards", "--replay", "count.lua:2", "--", "busted")
    assert (replayed.returncode, "1 failure" in replayed.stdout) == (1, True)
    assert cli("hazards", "--replay", "count.lua:1", "--", "busted").returncode == 2


def test_children_in_other_folders_are_reached_and_the_users_init_is_kept(hazards, write, tmp_path):
    (tmp_path / "t").mkdir()
    write(f"assert(MINE)\n{HOLE}", "t/test.lua")
    write("test:\n\tcd t && lua5.1 test.lua && lua5.4 test.lua\n", "Makefile")
    environment = os.environ | {
        "LUA_INIT": "MINE = _VERSION == 'Lua 5.1'",
        "LUA_INIT_5_4": f"@{write('MINE = 1')}",
    }
    assert places(hazards("--", "make", "test", env=environment)) == [("t/test.lua", 4, "border")]


def test_a_call_that_makes_a_library_lean_on_a_freedom_is_found(hazards, write):
    write(
        "local json = require 'dkjson'\nassert(json.encode({[10] = 1, [200] = 2}):sub(3, 3) == FIRST)",
        "t.lua",
    )
    first = subprocess.check_output(
        ["lua5.1", "-e", "io.write(tostring(next({[10] = 1, [200] = 2})):sub(1, 1))"]
    )
    command = ("--", "lua5.1", "-e", f"FIRST = '{first.decode()}'", "t.lua")
    assert places(hazards(*command)) == [("t.lua", 2, "traversal")]
    assert [Path(file).name for file, *_ in places(hazards("--include", "dkjson.lua", *command))] == [
        "dkjson.lua"
    ]
    assert hazards("--ignore", "dkjson.lua", *command).returncode == 0


@pytest.mark.parametrize("option", [["-c", "luafile test.lua"], ["-c", "lua require('test')"]])
def test_neovim_is_reached(hazards, write, option):
    write(
        HOLE.replace("assert(#t == 1, 'wrong count')", "vim.cmd(#t == 1 and 'qall' or 'cquit')"), "test.lua"
    )
    assert places(hazards("--", "nvim", "--headless", "--clean", "-n", *option)) == [
        ("test.lua", 3, "border")
    ]


def test_a_host_that_ignores_lua_init_is_given_a_line_that_works(cli, hazards, write):
    write(HOLE, "test.lua")
    write("dofile('test.lua')", "init.lua")
    done = cli("hazards", "--", "lua5.4", "-E", "init.lua")
    assert (done.returncode, "reached no Lua" in done.stderr) == (2, True)
    write(done.stderr.partition("init file with: ")[2] + "dofile('test.lua')", "init.lua")
    assert places(hazards("--", "lua5.4", "-E", "init.lua")) == [("test.lua", 3, "border")]


@pytest.mark.parametrize(
    ("program", "words"),
    [
        ("print('1 of 40 tests failed') os.exit(1)", "fails as it is: it exited with status 1\n  | 1 of 40"),
        ("assert(#arg == 0 and debug.getinfo(dofile).what == 'C')", "fails once instrumented"),
        ("if debug.getinfo(dofile).what == 'C' then print('ran 40 tests', #arg) end", "prints far less"),
    ],
)
def test_what_fails_unvaried_exits_2(cli, write, program, words):
    done = cli("hazards", "--", "lua5.4", write(program, "test.lua").name)
    assert (done.returncode, done.stdout, words in done.stderr) == (2, "", True)


@pytest.mark.parametrize("period", [2, 3, 4])
def test_a_command_that_varies_by_itself_has_no_line_blamed(cli, write, period):
    program = f"""
        local file = io.open("count", "a+") file:write("x")
        for _ in pairs({{a = 1, b = 2}}) do local _ = #{{1, nil, 3}} end
        os.exit(file:seek("end") % {period} == 0 and 1 or 0)
    """
    done = cli("hazards", "--", "lua5.4", write(program, "test.lua").name)
    assert (done.returncode, "varies by itself" in done.stdout, "test.lua:" in done.stdout) == (
        2,
        True,
        False,
    )


def test_a_runner_that_sets_no_status_needs_its_output_compared(hazards, write):
    write(f"print(os.clock(), {{}})\nprint(pcall(function()\n{HOLE}end))", "test.lua")
    write("for key in pairs({a = 1, b = 2}) do print(key) end", "keys.lua")
    assert "--compare output" in hazards("--", "lua5.4", "keys.lua").json["notes"][0]
    assert "--compare output" in hazards("--", "lua5.4", "test.lua").json["notes"][0]
    assert places(hazards("--compare", "output", "--", "lua5.4", "test.lua")) == [("test.lua", 5, "border")]


def test_a_hang_under_another_choice_is_a_hazard(hazards, write):
    write("local t = {}\nt[1], t[3] = 1, 3\nwhile #t ~= 1 do end", "test.lua")
    assert (
        "ran for more than"
        in hazards("-j", "4", "--", "lua5.4", "test.lua").json["hazards"][0]["explanation"]
    )


def test_large_lists_are_said_to_be_sampled(cli, write):
    done = cli(
        "hazards", "--", "lua5.4", write("local t = {}\nfor i = 1, 1e5 do t[#t + 1] = i end", "t.lua").name
    )
    assert (done.returncode, "only some of the calls at t.lua:2" in done.stdout) == (0, True)
    assert "not examined" in done.stdout.splitlines()[-1]


def test_a_baseline_survives_lines_moving_and_keeps_its_reasons(hazards, write, tmp_path):
    command, path = ("--baseline", "known.yaml", "--", "lua5.4", "test.lua"), tmp_path / "known.yaml"
    write(HOLE, "test.lua")
    assert (hazards(*command).returncode, hazards("--update-baseline", *command).returncode) == (2, 0)
    assert path.read_text() == (ROOT / "tests/samples/hazards-baseline-1.yaml").read_text()
    path.write_text(path.read_text() + "    reason: old # and odd\n")
    write(f"\n\n{HOLE.replace('assert', '  assert')}assert(#t < 2)", "test.lua")
    assert places(hazards(*command)) == [("test.lua", 6, "border")]
    hazards("--update-baseline", *command)
    assert (hazards(*command).returncode, "reason: old # and odd" in path.read_text()) == (0, True)
    write(HOLE.replace("count')", "count') -- luaconform: ignore"), "test.lua")
    done = hazards(*command)
    assert (done.returncode, "is no longer a hazard" in done.json["notes"][0]) == (0, True)


def test_junit_and_the_action_carry_the_finding(cli, write, tmp_path):
    write(HOLE, "test.lua")
    cli("hazards", "--output", "r.xml", "--", "lua5.4", "test.lua")
    assert JUnitXml.fromfile(str(tmp_path / "r.xml")).failures == 1
    environment = step_environment(tmp_path, hazards="lua5.4 test.lua")
    action = [sys.executable, "-P", "-m", "luaconform.action"]
    done = subprocess.run(action, cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert (done.returncode, commands(done.stdout)[0].startswith("::error file=test.lua,line=3,")) == (
        1,
        True,
    )
    assert "wrong count" in (tmp_path / "summary").read_text()


@pytest.mark.parametrize(
    ("options", "status"), [(["--seconds", "5"], 1), ([], 130)], ids=["seconds", "interrupt"]
)
def test_a_search_that_is_cut_short_shows_what_it_has_and_leaves_nothing(write, tmp_path, options, status):
    # The second line stalls once it is varied with the first one held.
    write(
        f"{HOLE}if #t == 3 then os.execute('echo $$ > pid; exec sleep 600') end os.execute('sleep 0.1')",
        "test.lua",
    )
    (tmp_path / "tmp").mkdir()
    command = [*COMMAND, "hazards", *options, "--", "lua5.4", "test.lua"]
    environment = os.environ | {"TMPDIR": str(tmp_path / "tmp")}
    with subprocess.Popen(
        command, cwd=tmp_path, env=environment, stdout=subprocess.PIPE, text=True
    ) as process:
        while not options and not (tmp_path / "pid").exists():
            time.sleep(0.02)
        if not options:
            process.send_signal(signal.SIGTERM)
        output = process.stdout.read()
    assert (process.returncode, "test.lua:3" in output, "Not wholly analysed" in output) == (
        status,
        True,
        True,
    )
    assert list((tmp_path / "tmp").iterdir()) == []
    assert not Path("/proc", (tmp_path / "pid").read_text().strip(), "cwd").exists()


def test_a_search_that_runs_out_of_time_with_nothing_found_exits_2(cli, write):
    assert (
        cli("hazards", "--seconds", "0.2", "--", "lua5.4", write("while 1 do end", "t.lua").name).returncode
        == 2
    )


@pytest.mark.parametrize("name", thorough_where(lambda name: name == "lua-filesystem", SUITES))
def test_a_real_suite_is_taken_as_it_is(cli, tmp_path, name):
    suite = SUITES[name]
    shutil.copytree(ROOT / ".hosts/suites" / name, tmp_path, dirs_exist_ok=True)
    done = cli("hazards", "--format", "json", *suite.options, "--", *suite.command)
    assert (places(done), done.json["complete"]) == (
        [(suite.source, n, "traversal") for n in suite.hazards],
        True,
    )


@pytest.mark.parametrize("line", SUITES["lua-moses"].hazards)
def test_the_hazards_of_moses_show_without_luaconform(tmp_path, line):
    shutil.copytree(ROOT / ".hosts/suites/lua-moses", tmp_path, dirs_exist_ok=True)
    backwards = (
        "(function(t) local keys = {} for key in next, t do keys[#keys + 1] = key end "
        "return function() local key = table.remove(keys) return key, t[key] end end)"
    )
    command, source = SUITES["lua-moses"].command, (tmp_path / "moses.lua").read_text().split("\n")
    assert subprocess.run(command, cwd=tmp_path, capture_output=True).returncode == 0
    source[line - 1] = source[line - 1].replace("pairs", backwards)
    (tmp_path / "moses.lua").write_text("\n".join(source))
    assert subprocess.run(command, cwd=tmp_path, capture_output=True).returncode == 1


def test_the_help_warns_that_the_command_runs_many_times(cli):
    assert "runs many times, with your own rights" in cli("hazards", "--help").words


@pytest.mark.parametrize("page", pages_with_examples(needs_hosts=True), ids=lambda page: page.name)
def test_the_examples_print_what_the_page_shows(page, tmp_path):
    assert run_examples(page, tmp_path, needs_hosts=True) == []
