"""`run`: a whole program on every version."""

import json
import os
import shutil

import pytest

from conformance.reporting.terminal.program_runs import render_github
from conformance.user_lua.execution import Behaviour
from conformance.user_lua.hazards import Hazard
from conformance.user_lua.sites import Site
from conformance.user_lua.whole_program import Analysis, ProgramAnswer, ProgramReport
from oracles.python.choices import Freedom
from oracles.versions import VERSIONS


@pytest.fixture
def run(cli, write):
    return lambda program, *options, **more: cli("run", write(program, "main.lua").name, *options, **more)


def test_a_program_has_its_arguments_modules_and_the_whole_library(run, write, tmp_path):
    (tmp_path / "lib").mkdir()
    write("return 'near'", "near.lua")
    write("return 'far'", "lib/far.lua")
    program = """\
        #!/usr/bin/env lua
        io.write(arg[0], " ", arg[1], " ", select("#", ...), " ")
        io.write((require "near"), " ", (require "far"), "\\n")
        print(coroutine.wrap(function() coroutine.yield(os.getenv("WORD")) end)(), io.read("*a") == "")
    """
    env = os.environ | {"LUA_PATH": "lib/?.lua", "WORD": "héllo"}
    done = run(program, "--format", "json", "--", "--flag", "b", env=env)
    (answer,) = done.json["answers"]
    assert (answer["output"], answer["error"]) == ("main.lua --flag 2 near far\nhéllo\ttrue\n", None)
    assert (len(answer["targets"]), done.json["kind"], done.returncode) == (7, "run", 0)


def test_answers_are_shown_from_where_they_first_differ(run):
    done = run("for i = 1, 30 do print(i) end print(4 / 2)", "--lua", "5.2,5.3")
    assert done.stdout.startswith(
        "(30 lines of output before this, the same on all)\nlua52    2\nlua53    2.0\n"
    )
    assert done.returncode == 1


def test_one_error_in_other_words_is_one_answer_and_different_errors_are_not(run):
    (same,) = json.loads(run("local t\nprint(t.x)", "--format", "json").stdout)["answers"]
    assert same["error"].startswith("main.lua:2: attempt to index")
    assert (
        len(
            run("table.insert({}, 2, 1) absent.x = 1", "--lua", "5.1,5.4", "--format", "json").json["answers"]
        )
        == 2
    )


def test_a_hazard_in_a_module_names_the_table_that_matters_both_answers_and_the_cure(run, write):
    write("return function(t)\n  return #t\nend", "size.lua")
    done = run(
        "local size = require 'size'\nsize({1, nil, 3})\nprint(size({7, nil, nil, 8}))", "--lua", "5.4"
    )
    assert "size.lua:2 return #t {7, [4] = 8} has a hole at 2, so its length may be 4 or 1." in done.words
    assert "gives “4”, and with the second “1”. Keep the count in a field" in done.words


def test_github_gets_an_annotation_on_the_line(run):
    lines = run(
        "print('::error::x')\nprint(#{1, nil, 3})", "--lua", "5.4", "--format", "github"
    ).stdout.splitlines()
    assert lines[0].startswith("::error file=main.lua,line=2,title=")
    assert len(lines) == 2


def test_output_that_varies_by_itself_is_no_hazard(run):
    program = """
        print(io.open("/dev/urandom", "rb"):read(8):byte(1, 8))
        for _ in pairs({a = 1, b = 2}) do end
        print(#{1, nil, 3})
    """
    done = run(program, "--lua", "5.4", "--format", "json")
    assert [hazard["freedom"] for hazard in done.json["hazards"]] == ["border"]
    assert "varies by itself" in done.json["notes"][0]


def test_runs_that_write_a_file_do_not_overlap(run):
    program = """
        local file = io.open("out.txt", "w") file:write(_VERSION) file:close()
        for _ = 1, 2e6 do end
        print(io.open("out.txt"):read("*a") == _VERSION)
    """
    assert run(program).returncode == 0


@pytest.mark.slow
def test_what_was_printed_before_a_time_out_is_shown(run):
    done = run("print('one') io.write('two') while true do end", "--lua", "5.4", "--timeout", "0.5")
    assert (done.returncode, done.words[:46]) == (1, "lua54 one two (ran for more than 0.5 seconds) ")


@pytest.mark.slow
def test_memory_is_limited(run):
    done = run(
        "local t = {} local s = ('x'):rep(2^24) for i = 1, 256 do t[i] = s .. i end",
        "--lua",
        "5.4",
        "--format",
        "json",
    )
    assert "memory" in json.loads(done.stdout)["answers"][0]["error"]


@pytest.mark.parametrize(
    ("program", "words"),
    [
        ("\nrequire 'lfs'", "main.lua:2: the module 'lfs'"),
        ("require 'lfs'", "C module"),
        ("\nx = = 1", "main.lua:2"),
    ],
)
def test_what_cannot_run_exits_2(run, program, words):
    done = run(program)
    assert (done.returncode, done.stdout, words in done.stderr) == (2, "", True)


def test_the_help_warns_that_the_program_runs_many_times(cli):
    assert "runs many times, with your own rights" in cli("run", "--help").words
    assert cli("run", "absent.lua").returncode == 2


@pytest.mark.parametrize("program", ["assert(false)", "print('1 of 40 tests failed') os.exit(1)"])
def test_a_program_that_fails_on_every_version_exits_2(run, program):
    done = run(program, "--lua", "5.1,5.4")
    assert (done.returncode, "no hazard" in done.stdout) == (2, False)
    assert "it ends in an error on every version" in done.words.rpartition("All versions agree")[2]


LOCALS = "local " + ", ".join(f"v{number}" for number in range(198))
CLOCKED = """
    local start = os.clock()
    for key in pairs({a = 1, b = 2, c = 3}) do if os.clock() > 0 and key == "a" then break end end
    print(("%.3f s"):format(os.clock() - start))
"""


@pytest.mark.parametrize(
    ("program", "lines"),
    [
        ("local f = function(t) return #t end\nprint(load(string.dump(f))({1, nil, 3}))", [1]),
        (f"{LOCALS}\nlocal t = {{1, nil, 3}}\nprint(#t)", [3]),
        (
            "t = {}\nfor i = 1, 1001 do t[i] = i end\ntable.concat(t)\nprint(table.unpack({1, nil, 3}))",
            [4],
        ),
        ("io.write(string.char(127 + #{1, nil, 3}))", [1]),
        ("local t = {}\nassert(tostring(t) == ('%s'):format(t) and #{1, nil, 3})", []),
        (CLOCKED, []),
        ("print(#{1, nil, 3}) -- luaconform: ignore\nprint(#{1, nil, 3})", [2]),
    ],
    ids=["dump", "locals", "long-list-first", "bytes", "address", "clock", "ignored"],
)
def test_awkward_programs_are_analysed(run, program, lines):
    done = run(program, "--lua", "5.4", "--format", "json")
    assert ([hazard["line"] for hazard in done.json["hazards"]], done.json["complete"]) == (lines, True)
    assert done.returncode == (1 if lines else 0)


def test_a_program_that_the_analysis_disturbs_is_not_called_sound(run):
    program = """
        local t = {}
        collectgarbage()
        local before = collectgarbage("count")
        for _ = 1, 100 do table.concat({1}) for _ in pairs({a = 1, b = 2}) do end end
        assert(before < 60 and t)
    """
    done = run(program, "--lua", "5.4")
    assert (done.returncode, "fails only once instrumented" in done.stderr) == (2, True)


@pytest.mark.slow
def test_a_line_is_not_blamed_for_the_memory_that_varying_it_takes(cli, write):
    program = """
        local t = {a = 1, b = 2}
        collectgarbage("stop")
        local before = collectgarbage("count")
        for _ = 1, 1000 do for _ in pairs(t) do end end
        assert(collectgarbage("count") - before < 50)
    """
    done = cli("run", write(program, "main.lua").name, "--lua", "5.4", "--format", "json")
    assert '"hazards": []' in done.stdout
    assert (done.returncode, "main.lua:5 could not be examined" in done.stderr) == (2, True)


def test_a_module_that_executes_nothing_is_not_called_sound(cli, write):
    done = cli("run", write("return {count = function(...) return #{...} end}", "m.lua").name, "--lua", "5.4")
    assert (done.returncode, "only returns a module" in done.stderr) == (2, True)


def test_an_order_that_hides_behind_the_clock_is_not_called_sound(cli, write):
    program = """
        local seen = ""
        for key in pairs({a = 1, b = 2, c = 3}) do
          if os.clock() > 1 then break end
          seen = seen .. key
        end
        print(seen)
    """
    assert cli("run", write(program, "main.lua").name, "--lua", "5.1").returncode in (1, 2)


def test_bytes_that_are_not_utf_8_tell_versions_apart(run):
    done = run("io.write(string.char(math.type and 200 or 201))", "--lua", "5.1,5.4", "--format", "json")
    assert len(done.json["answers"]) == 2


def test_pipes_work_on_every_version(run):
    program = """
        local pipe = io.popen("echo hi") print(pipe:read("*l")) pipe:close()
        pipe = io.popen("cat", "w") pipe:write("there\\n") pipe:close()
    """
    done = run(program, "--format", "json")
    assert [answer["output"] for answer in done.json["answers"]] == ["hi\nthere\n"]
    assert "not the files that it may write" in done.json["notes"][0]


@pytest.mark.skipif(not shutil.which("lua5.4"), reason="needs lua5.4")
def test_a_child_process_is_examined(run, write):
    write("print(#{1, nil, 3})", "child.lua")
    done = run("os.execute('lua5.4 child.lua')", "--lua", "5.4", "--format", "json")
    assert [(hazard["file"], hazard["line"]) for hazard in done.json["hazards"]] == [("child.lua", 1)]


@pytest.mark.slow
def test_noisy_output_hides_no_hazard_on_another_line_and_adds_none(run):
    program = """
        local random = io.open("/dev/urandom", "rb")
        for line = 1, 40 do for _ in pairs({a = 1, b = 2}) do print(line, random:read(1):byte() % 3) end end
        for key in pairs({a = 1, b = 2}) do print(key) end
    """
    for _ in range(3):
        assert [
            each["line"] for each in run(program, "--lua", "5.4", "--format", "json").json["hazards"]
        ] == [4]


def test_syntax_is_left_to_the_interpreter(run):
    program = "local x = 1llu\nlocal y = 2i\nprint(x, y, #{1, nil, 3})"
    done = run(program, "--lua", "jit2.1", "--format", "json")
    assert [hazard["line"] for hazard in done.json["hazards"]] == [3]


def test_github_gets_at_most_ten_annotations():
    usual, other = Behaviour("3", None, 0), Behaviour("1", None, 0)
    sites = [Site("main.lua", line, Freedom.BORDER) for line in range(1, 12)]
    hazards = [Hazard(site, 1, "{1, nil, 3}", "3", "1", usual, other, "2") for site in sites]
    report = ProgramReport([ProgramAnswer([VERSIONS["5.4"]], usual)], Analysis(hazards, [], []))
    lines = render_github(report).splitlines()
    assert (len(lines), "Not annotated: main.lua:10 and main.lua:11" in lines[-1]) == (10, True)


def test_a_script_saved_as_utf_16_is_told_so(cli, tmp_path):
    (tmp_path / "main.lua").write_text("print(1)", encoding="utf-16")
    done = cli("run", "main.lua")
    assert (done.returncode, "main.lua:1: is saved as UTF-16" in done.stderr) == (2, True)


def test_an_answer_that_depends_on_the_build_says_so(cli, write):
    done = cli("run", write("print(unpack({1}))", "old.lua"), "--lua", "5.1,5.2")
    assert "on Lua 5.2, `unpack` depends on the build, and differs in one with LUA_COMPAT_ALL" in done.words


def test_the_help_offers_only_versions_that_can_be_run(cli):
    assert "5.1 to 5.5, jit2.0 or jit2.1." in cli("run", "--help").words
