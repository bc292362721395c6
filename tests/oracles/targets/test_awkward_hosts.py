"""Hosts that die while they start, print elsewhere, hang, flood or start slowly."""

import shlex
import sys
import time
import tracemalloc

import pytest

from conformance.running.settings import Settings
from conformance.running.sides import open_side
from oracles.errors import InputError
from tests.support.faults import MISBEHAVING, act

BUFFERED = "print = nil "
INSERT_HANGS = 'function table.insert() os.execute("sleep 600") end '  # leaves the core to other tests
COUNTS_STARTS = 'local file = io.open("starts", "a") file:write("x") file:close() '


@pytest.mark.parametrize(
    ("prelude", "step"),
    [
        ("function coroutine.wrap() os.exit(3) end", "coroutines"),
        pytest.param(BUFFERED + "function string.format() os.exit(3) end", "string.format", id="buffered"),
        pytest.param(
            "function coroutine.wrap() debug.sethook(function() os.exit(3) end, '', 500) end",
            "coroutines",
            id="damage-shows-later",
            marks=pytest.mark.slow,
        ),
        pytest.param(
            "function coroutine.wrap() repeat until false end", "coroutines", marks=pytest.mark.slow
        ),
    ],
)
def test_a_fatal_start_up_check_costs_only_its_capability(cli, host, runs_file, prelude, step):
    done = cli("check", host(prelude), "--cases", runs_file(a="table.pack(0.1)"), "--timeout", "1")
    assert done.returncode == 0, done.stderr
    assert f'start-up check "{step}"' in done.words
    assert done.words.count("start-up check") == 1


@pytest.mark.slow
def test_a_function_that_hangs_many_checks_gets_the_full_limit_once(cli, host, runs_file, tmp_path):
    """Only a wait of the full limit lets the host come to its note."""
    slow = 'function setmetatable() os.execute("sleep 2.5") ' + COUNTS_STARTS + 'os.execute("sleep 600") end'
    done = cli("check", host(slow), "--cases", runs_file(a="table.pack(1)"))
    assert done.returncode == 0, done.stderr
    assert done.words.count("start-up check") > 5
    assert (tmp_path / "starts").read_text() == "x"


@pytest.mark.slow
def test_a_host_that_cannot_print_the_drivers_long_lines_gets_verdicts(cli, host, runs_file):
    prelude = "local print = print function _G.print(line) assert(#line < 200) print(line) end"
    done = cli("check", host(prelude), "--cases", runs_file(a="table.pack(1)"))
    assert done.returncode == 0
    assert "the cases ran as plain tests" in done.words
    assert "exited with status 1" in done.words


def test_the_lines_may_be_on_standard_error_and_the_version_in_any_name(cli, host, runs_file):
    prelude = '_VERSION = "Mylua 5.4" function print(line) io.stderr:write(line, "\\n") end'
    done = cli("check", host(prelude), "--cases", runs_file(a="1"), "--format", "json")
    assert (done.verdicts, done.json["runs"][0]["lua"]) == ({"a": "pass"}, "5.4")


def test_a_signal_after_the_last_line_gets_a_note(cli, host, runs_file):
    prelude = """
        local print = print
        function _G.print(line) print(line) if line:find("lc end") then os.execute("kill -SEGV $PPID") end end
    """
    done = cli("check", host(prelude), "--cases", runs_file(a="1"))
    assert done.returncode == 0
    assert "after its last line" in done.words
    assert "signal 11" in done.words


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux has the cap")
@pytest.mark.parametrize(("size", "status"), [("64M", 1), ("none", 0)])
def test_the_memory_cap_can_be_set(cli, host, runs_file, size, status):
    greedy = host("function table.pack() return #(('x'):rep(1024):rep(40 << 10) .. 'y') end")
    assert (
        cli("check", greedy, "--cases", runs_file(a="table.pack() and 1"), "--memory", size).returncode
        == status
    )


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux has the cap")
def test_the_memory_cap_spares_the_reference(cli, runs_file):
    cases = runs_file(a="#(('x'):rep(1024):rep(40 << 10) .. 'y')")
    result = cli("check", "lua54", "--cases", cases, "--memory", "64M", "--format", "json").results["a"]
    assert (result["observed"]["status"], result["reference"]["status"]) == ("raised", "returned")


@pytest.mark.parametrize("size", ["0M", "512", "lots"])
def test_a_memory_cap_needs_a_size(cli, size):
    done = cli("check", "--memory", size)
    assert (done.returncode, "such as 512M" in done.stderr) == (2, True)


@pytest.mark.slow
@pytest.mark.parametrize("buffering", ["", BUFFERED], ids=["prompt", "buffered"])
def test_a_function_that_keeps_hanging_stops_costing_the_full_limit(cli, host, runs_file, buffering):
    hanging = {f"hangs{number}": f"table.insert({{}}, {number})" for number in range(30)}
    cases = runs_file(a="1", **hanging, b="2")
    started = time.monotonic()
    done = cli(
        "check", host(INSERT_HANGS + buffering), "--cases", cases, "--timeout", "2", "--format", "json"
    )
    assert done.verdicts == {"a": "pass", "b": "pass"} | dict.fromkeys(hanging, "timeout")
    assert time.monotonic() - started < 30 * 2


@pytest.mark.slow
def test_hangs_on_huge_ranges_shorten_no_limit(cli, host, runs_file):
    prelude = """
        local move, execute = table.move, os.execute
        function table.move(t, first, last, to)
          while last > 1e6 do end
          execute("sleep 0.5")
          return move(t, first, last, to)
        end
    """
    huge = {f"huge{number}": f"table.move({{}}, 1, 2^40, math.maxinteger - {number})" for number in range(3)}
    cases = runs_file(**huge, slow="table.move({1}, 1, 1, 2)")
    done = cli("check", host(prelude), "--cases", cases, "--timeout", "1", "--format", "json")
    assert done.verdicts == dict.fromkeys(huge, "timeout") | {"slow": "pass"}


@pytest.mark.slow
def test_a_host_that_is_slow_to_start_is_seldom_started(cli, host, runs_file, tmp_path):
    slow = host(COUNTS_STARTS + 'os.execute("sleep 5.5") ' + MISBEHAVING)
    cases = runs_file(a=act("hang"), **{f"n{number}": str(number) for number in range(1500)})
    done = cli("check", slow, "--cases", cases, "--timeout", "0.5", "--format", "json")
    assert [key for key, verdict in done.verdicts.items() if verdict != "pass"] == ["a"]
    assert (tmp_path / "starts").read_text() == "xxx"  # the greeting, the batch, and the rest of it


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["cmd", "log"])
@pytest.mark.parametrize("line", ["y", "@@lc 1|x|@@", "@@lc 1|x|+@", "@@lc 1|x"])
def test_a_flood_of_short_lines_is_refused_in_bounded_memory(tmp_path, kind, line):
    path = tmp_path / "flood.txt"
    with path.open("w") as file:
        file.writelines([f"{line}\n" * ((1 << 20) // (len(line) + 1))] * 200)
    name = f"log:{path}" if kind == "log" else "cmd:" + shlex.join(["cat", str(path)])
    started = time.monotonic()
    tracemalloc.start()
    try:
        with pytest.raises(InputError):
            open_side(name, None, Settings())
        assert tracemalloc.get_traced_memory()[1] < 100 << 20
    finally:
        tracemalloc.stop()
        path.unlink()
    assert time.monotonic() - started < 40


def test_a_host_with_one_metatable_for_all_its_files_has_no_userdata_to_offer(cli, host):
    sharing = """
        local shared = getmetatable(io.stdout)
        debug.getupvalue = nil
        function debug.setmetatable(_, fields) shared.__index = fields.__index end
    """
    done = cli("check", host(sharing), "--only", "length", "--skip-heavy", "--format", "json")
    assert (done.returncode, done.verdicts["length/userdata"]) == (0, "skip")


def test_a_format_that_misspells_only_some_floats_fails_no_case(cli, host, runs_file):
    rounding = """
        local real = string.format
        function string.format(how, value) return value == 1e100 and "9.9e+99" or real(how, value) end
    """
    assert cli("check", host(rounding), "--cases", runs_file(a="{1e100, 0.5}")).returncode == 0
