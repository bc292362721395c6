"""A host that breaks the driver gets true verdicts all the same."""

import shlex
import subprocess
import sys

import pytest

from tests.support.faults import FORWARD_ONLY_MOVE, MISBEHAVING, act
from tests.support.judging import verdicts_of
from tests.support.marks import slow

# What a host that miscompiles one line of the driver does to it.
GLOBALS_ARE_NUMBERS = """
    local real = load
    function load(s, n, m, env)
      if env and getmetatable(env) == false then
        env = setmetatable({}, {__index = function() return 1 end})
      end
      return real(s, n, m, env or _G)
    end
"""
# It runs each script on real Lua, after a change to its text.
EDITING_HOST = """
    import re, sys
    text = open(sys.argv[1], encoding="latin-1").read()
    %s
    from lupa.lua54 import LuaError, LuaRuntime
    try:
        LuaRuntime().execute(text.encode("latin-1"), name="@" + sys.argv[1])
    except LuaError as error:
        sys.exit(str(error).splitlines()[0])
"""


@pytest.fixture
def editing_host(write):
    return lambda edit: "cmd:" + shlex.join([sys.executable, str(write(EDITING_HOST % edit, "host.py"))])


@pytest.mark.slow
def test_a_driver_that_misreports_is_not_used(cli, host):
    done = cli("check", host(GLOBALS_ARE_NUMBERS), "--only", "next", "--format", "json")
    assert (done.returncode, done.verdicts["next/empty"]) == (0, "pass")
    [note] = done.json["notes"]
    assert note.startswith(
        "the cases ran as plain tests, since on this target the driver misreports `return type("
    )


def test_a_log_of_such_a_host_is_refused(cli, host, tmp_path):
    cli("export", "--lua", "5.4", "--only", "next", "--output", "suite.lua")
    command = [*shlex.split(host(GLOBALS_ARE_NUMBERS).removeprefix("cmd:")), "suite.lua"]
    (tmp_path / "host.log").write_bytes(subprocess.check_output(command, cwd=tmp_path))
    done = cli("check", "log:host.log", "--only", "next")
    assert (done.returncode, "export --format tests" in done.stderr) == (2, True)


@pytest.mark.parametrize(
    ("prelude", "only"),
    [
        (FORWARD_ONLY_MOVE, "move/overlap*"),
        ("table.pack, coroutine = nil", "pack"),
        (
            "function table.remove(t) local n = 0 while t[n + 1] do n = n + 1 end t[n] = nil end",
            "remove/last*",
        ),
        (
            "local real = table.concat function table.concat(...) return real(...) .. '\\n' end",
            "concat/[b-i]*",
        ),
        slow("", "*"),
    ],
    ids=["wrong", "missing", "holes", "errors", "sound"],
)
def test_the_verdicts_are_those_of_the_driver(host, prelude, only):
    assert verdicts_of(host(GLOBALS_ARE_NUMBERS + prelude), only=only) == verdicts_of(
        host(prelude), only=only
    )


@pytest.mark.slow
def test_a_lawful_difference_is_allowed(host):
    sort = "local real = table.sort function table.sort(t, f) real(t, f) return nil end"
    assert "allowed" in verdicts_of(host(GLOBALS_ARE_NUMBERS + sort), only="sort/[a-d]*").values()


@pytest.mark.slow
def test_an_answer_that_the_host_cannot_show_is_held_against_the_permitted_ones(cli, editing_host, runs_file):
    edit = """text = "function table.pack() return 1 end " + text.replace("line = line .. text", "error()")"""
    edit += """.replace("local function describe()", "local function describe() error()")"""
    edit += """.replace("#{1, nil, 3}", "#{1}")"""
    cases = runs_file(right="1", lawful="#{1, nil, 3}", wrong="table.pack()")
    done = cli("check", editing_host(edit), "--cases", cases, "--format", "json")
    assert done.verdicts == {"right": "pass", "lawful": "pass", "wrong": "fail"}


@pytest.mark.shrinks
@pytest.mark.slow
def test_faults_and_baselines_work_as_usual(cli, host):
    check = ("check", host(GLOBALS_ARE_NUMBERS + FORWARD_ONLY_MOVE), "--only", "move/overlap-right")
    [fault] = cli(*check, "--format", "json").json["runs"][0]["faults"]
    assert "table.move(" in fault["title"]
    assert fault["expected"] != fault["got"]
    assert cli(*check, "--baseline", "known.yaml", "--update-baseline").returncode == 0
    assert cli(*check, "--baseline", "known.yaml").returncode == 0


@pytest.mark.slow
def test_a_death_or_a_syntax_error_costs_one_case(cli, host, runs_file):
    cases = runs_file(a="1", crash=act("exit"), hang=act("hang"), newer="7 // 2", b="2")
    target = host(GLOBALS_ARE_NUMBERS + MISBEHAVING, "lua52")
    done = cli("check", target, "--lua", "5.3", "--cases", cases, "--timeout", "0.5", "--format", "json")
    assert done.verdicts == {"a": "pass", "crash": "crash", "hang": "timeout", "newer": "fail", "b": "pass"}
    assert done.results["newer"]["observed"]["status"] == "syntax"


@pytest.mark.slow
def test_without_pcall_an_error_fails_and_an_expected_error_is_skipped(cli, host, runs_file):
    cases = runs_file(good="table.unpack({1, 2})", raises="table.pack(1)", expects="table.concat({{}})")
    done = cli("check", host("pcall, select = nil table.pack = error"), "--cases", cases, "--format", "json")
    assert done.verdicts == {"good": "pass", "raises": "fail", "expects": "skip"}
    assert "lacks or gets wrong select and pcall" in done.json["notes"][0]


@pytest.mark.slow
def test_the_line_on_which_the_driver_dies_is_quoted(cli, editing_host, runs_file):
    target = editing_host("""text = text.replace("line = line .. text", "line = line .. {}")""")
    done = cli("check", target, "--cases", runs_file(a="table.pack(1)"))
    assert done.returncode == 0, done.stderr
    assert "the driver stops at its line `line = line .. text`" in done.words
    assert "start-up check" not in done.words


@pytest.mark.slow
def test_a_host_that_refuses_varargs_in_a_nested_block_gets_verdicts(cli, editing_host, runs_file):
    target = editing_host(
        r"""if re.search(r"\bdo\b[^\n]*\.\.\.[^\"}]", text): sys.exit("cannot use '...' here")"""
    )
    cases = runs_file(a="table.unpack({1, nil}, 1, 2)", b="(function(...) do return ... end end)(1)")
    done = cli("check", target, "--cases", cases, "--format", "json")
    assert done.verdicts == {"a": "pass", "b": "fail"}
    assert "... in a nested block" in done.json["notes"][0]
    assert '`local function f(...) do local a = ... print(a) end end f("y")`' in done.json["notes"][0]


def test_one_fatal_check_is_left_out_though_the_driver_needs_some_others(cli, editing_host, runs_file):
    edit = (
        """text = text.replace("1 / (one - one) > 0", "os.exit(3)")"""
        """.replace("local string_token = string_as_it_is", "local string_token")"""
    )
    done = cli("check", editing_host(edit), "--cases", runs_file(a="table.pack(0.1)"))
    assert done.returncode == 0, done.stderr
    assert done.words.count("start-up check") == 1
    assert 'start-up check "division by zero"' in done.words
    assert "plain tests" not in done.words


@pytest.mark.slow
def test_a_host_that_cannot_run_one_plain_test_is_told_what_it_lacks(cli, host):
    done = cli("check", host("type = nil"))
    assert (done.returncode, done.stdout) == (2, "")
    assert "not even one plain test runs, since the target lacks or gets wrong type" in done.stderr
    assert '| if type(1) == "number" then print("y") end' in done.stderr
