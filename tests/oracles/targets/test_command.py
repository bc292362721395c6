import shlex
import sys

import pytest

from tests.support.faults import MISBEHAVING, act
from tests.support.marks import slow

BUFFERED = """
    print = nil -- so the driver returns its output, and a kill loses all of it
"""
SAMPLE = ("--only", "pack", "--only", "concat", "--only", "keys", "--only", "move", "--only", "next")


@pytest.mark.parametrize("buffering", ["", slow(BUFFERED)], ids=["prompt", "buffered"])
@pytest.mark.parametrize(
    ("how", "verdict"), [("exit", "crash"), ("hang", "timeout"), ("flood", "crash"), ("chatter", "timeout")]
)
def test_a_death_is_pinned_on_its_case(cli, host, runs_file, buffering, how, verdict):
    cases = runs_file(a="1", b="2", guilty=act(how), c="3", d="4")
    timeout = "20" if how == "flood" else "0.3"
    done = cli(
        "check", host(MISBEHAVING + buffering), "--cases", cases, "--timeout", timeout, "--format", "json"
    )
    assert done.verdicts == {"a": "pass", "b": "pass", "guilty": verdict, "c": "pass", "d": "pass"}
    assert done.returncode == 1


@pytest.mark.parametrize("buffering", ["", BUFFERED], ids=["prompt", "buffered"])
@pytest.mark.slow
def test_a_slow_host_is_not_a_hung_one(cli, host, runs_file, buffering):
    slow = """
        local execute, pack = os.execute, table.pack
        function table.pack(...) execute("sleep 0.1") return pack(...) end
    """
    cases = runs_file(**{f"n{number}": f"table.pack({number})" for number in range(14)})
    assert cli("check", host(slow + buffering), "--cases", cases, "--timeout", "1").returncode == 0


@pytest.mark.parametrize(
    "weakness",
    [
        "load, loadstring = nil",
        "string.gsub, string.format, math.type = nil",
        "io, debug = nil",
        "setmetatable(_G, {__index = function(_, name) error(name) end, __newindex = error})",
        "local print = print function _G.print(line) print('[12:00] ' .. line .. '  ') print('tick') end",
    ],
)
def test_a_weak_host_is_not_blamed_for_the_drivers_needs(cli, host, weakness):
    done = cli("check", host(weakness), *SAMPLE)
    assert done.returncode == 0, done.stdout


def test_a_host_without_any_string_function_still_reports_exactly(cli, host, runs_file):
    cases = runs_file(a="'a / b | c', 0.1, -2^-1074, 1e308, {x = ''}", long="1, 2")
    assert cli("check", host("string, math = nil"), "--cases", cases, "--level", "exact").returncode == 0


@pytest.mark.parametrize("prelude", ["", "load, loadstring = nil"], ids=["load", "inline"])
def test_a_case_that_the_host_cannot_compile_takes_no_other_with_it(cli, host, runs_file, prelude):
    cases = runs_file(a="1", newer="7 // 2", b="2")
    verdicts = cli(
        "check", host(prelude, "lua52"), "--lua", "5.3", "--cases", cases, "--format", "json"
    ).verdicts
    assert verdicts.pop("newer") in ("fail", "crash")
    assert verdicts == {"a": "pass", "b": "pass"}


def test_the_version_is_detected_or_asked_for(cli, host, runs_file):
    cases, odd = ("--cases", runs_file(a="1")), host('_VERSION = "Moon 0.1"')
    assert cli("check", host("", "luajit21"), *cases, "--format", "json").json["runs"][0]["lua"] == "jit2.1"
    assert "--lua" in cli("check", odd, *cases).stderr
    assert cli("check", odd, *cases, "--lua", "5.4").returncode == 0


def test_the_script_goes_where_the_placeholder_is(cli, host, runs_file):
    assert cli("check", f"{host()} {{script}}", "--cases", runs_file(a="1")).returncode == 0


@pytest.mark.parametrize(
    ("target", "words"),
    [
        ("cmd:", "names no program"),
        ("cmd:./absent", "cannot start './absent'"),
        ("cmd:'open", "Close the quotation"),
        ("cmd:" + shlex.join([sys.executable, "-c", "pass"]), "does not run a Lua file and print"),
        ("./mylua", "write 'cmd:./mylua'"),
    ],
)
def test_a_target_that_does_not_start_or_prints_nothing_exits_2(cli, target, words):
    done = cli("check", target)
    assert done.returncode == 2
    assert words in done.stderr


def test_a_target_that_stops_before_the_closing_line_never_passes(cli, host, runs_file):
    prelude = """
        local print = print
        function _G.print(line) if line:find("end|[1-9]") then os.exit(0) end print(line) end
    """
    done = cli("check", host(prelude), "--cases", runs_file(a="1", b="2"), "--format", "json")
    assert (done.returncode, done.verdicts["b"]) == (1, "crash")


def test_a_preload_changes_the_target_and_never_the_reference(cli, host, write, runs_file):
    polyfill = write(
        "#!/bin/lua\nfunction table.pack(...) return {n = select('#', ...), ...} end return table", "p.lua"
    )
    wrong = write("function table.pack() return {} end", "wrong.lua")
    common = ("--cases", runs_file(a="table.pack(1, nil)"), "--lua", "5.3")
    assert cli("check", host("", "lua51"), *common).returncode == 1
    assert cli("check", host("", "lua51"), *common, "--preload", polyfill).returncode == 0
    assert cli("check", "lua53", *common, "--preload", wrong).returncode == 1


@pytest.mark.parametrize("kind", ["cmd", "lua51", "lua54"])
@pytest.mark.parametrize(("source", "words"), [("error('boom')", "boom"), ("not Lua", "near 'not'")])
def test_a_broken_preload_exits_2_with_its_own_line(cli, host, write, kind, source, words):
    preload = write(f"#!/bin/lua\nlocal a = 1\n{source}\nlocal b = 2\n", "p.lua")
    done = cli("check", host() if kind == "cmd" else kind, "--preload", preload)
    assert done.returncode == 2
    assert "p.lua:3: " in done.stderr
    assert "preloaded file" in done.stderr
    assert words in done.stderr
