"""Whatever goes wrong: no traceback, no stray process or temporary file, nothing half written."""

import json
import os
import resource
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from tests.support.faults import act

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="reads /proc and uses /dev/full")

SMALL = ("check", "lua54", "--only", "pack")
STALLS = 'function table.act() os.execute("sleep 600") end'
# The shell knows the worker as its parent. From outside, a reference's worker or a fork looks the same.
KILLED_ONCE = """
    function table.act()
      if not io.open("killed") then os.execute("touch killed; kill -KILL $PPID; sleep 600") end
    end
"""


@pytest.fixture
def start(tmp_path):
    """Starts the command. Afterwards no process of its own is left, and its temporary folder is empty."""
    scratch = tmp_path / "tmp"
    scratch.mkdir()

    def run(*arguments, **options):
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True} | options
        environment = os.environ | {"TMPDIR": str(scratch), "LUACONFORM_DEBUG": "1"}
        command = [sys.executable, "-m", "conformance", *map(str, arguments)]
        return subprocess.Popen(command, cwd=tmp_path, env=environment, **options)

    yield run
    wait_until(lambda: not commands_running_in(tmp_path))
    wait_until(lambda: not any(scratch.iterdir()))  # a watchdog removes it after ending the target


def commands_running_in(folder):
    found = []
    for entry in Path("/proc").glob("[0-9]*"):
        try:
            if (entry / "cwd").readlink() == folder:
                found.append((entry / "cmdline").read_text())
        except OSError:
            continue
    return found


def wait_until(condition):
    deadline = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def finish(process):
    output, errors = process.communicate(timeout=60)
    assert "Traceback" not in errors
    return process.returncode, output, errors


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupt_ends_the_whole_process_group(start, host, runs_file, tmp_path, number):
    baseline = ("--baseline", "known.yaml", "--update-baseline")
    process = start(
        *("check", host(STALLS), "--cases", runs_file(a=act("")), "--timeout", 600, *baseline),
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    wait_until(lambda: any("sleep" in line for line in commands_running_in(tmp_path)))
    process.send_signal(number)
    status, output, errors = finish(process)
    assert (status, output, errors.strip()) == (130, "", "luaconform: interrupted")
    assert not (tmp_path / "known.yaml").exists()


def test_a_target_does_not_outlive_a_killed_command(start, host, runs_file, tmp_path):
    process = start("check", host(STALLS), "--cases", runs_file(a=act("")), "--timeout", 600)
    wait_until(lambda: any("sleep" in line for line in commands_running_in(tmp_path)))
    process.kill()
    assert finish(process)[0] == -signal.SIGKILL


@pytest.mark.parametrize("command", ["check lua54", "fuzz lua54", "run slow.lua", "eval slow.lua"])
def test_a_killed_command_leaves_no_folder_even_between_two_targets(start, write, tmp_path, command):
    write("for _ = 1, 1e12 do end", "slow.lua")
    process = start(*command.split())
    wait_until(lambda: any((tmp_path / "tmp").glob("luaconform-*")))
    process.kill()
    assert finish(process)[0] == -signal.SIGKILL


@pytest.mark.parametrize("closed", [0, 1, 2])
def test_a_closed_stream_leaves_the_exit_status_alone(start, closed):
    assert finish(start(*SMALL, preexec_fn=lambda: os.close(closed)))[::2] == (0, "")


@pytest.mark.slow
def test_an_interrupted_run_reports_in_the_formats_asked_for_and_does_not_hold(
    start, cli, host, runs_file, tmp_path
):
    cases = runs_file(**{f"n{number}": "1" for number in range(30)}, last=act(""))
    # With --fail-fast the first batch has twenty cases, and with one job it is judged before the next ends.
    stalls = STALLS.replace("sleep 600", "sleep 1; touch waiting; sleep 600")
    outputs = ("--format", "junit", "--output", "r.xml", "--format", "json")
    process = start(
        *("check", host(stalls), "--cases", cases, "--timeout", 600, "--fail-fast", "-j", 1, *outputs)
    )
    wait_until((tmp_path / "waiting").exists)
    process.terminate()
    status, output, _ = finish(process)
    saved = json.loads(output)
    assert (status, saved["holds"], saved["runs"][0]["counts"]["pass"]) == (130, False, 20)
    assert 'errors="1"' in (tmp_path / "r.xml").read_text()
    (tmp_path / "r.json").write_text(output)
    done = cli("check", "r.json")
    assert (done.returncode, "was interrupted" in done.stderr) == (2, True)


def test_a_killed_worker_costs_no_case(start, host, runs_file, tmp_path):
    cases = runs_file(a="1", b=f"({act('')})", c="2")
    process = start("check", host(KILLED_ONCE), "--cases", cases, "--timeout", 600, "--format", "json")
    status, output, _ = finish(process)
    assert (tmp_path / "killed").exists()
    assert (status, json.loads(output)["runs"][0]["counts"]["pass"]) == (0, 3)


@pytest.mark.parametrize(("fault", "status"), [("", 0), ("table.pack = nil", 1)])
def test_a_closed_pipe_leaves_the_exit_status_alone(start, host, fault, status):
    reading, writing = os.pipe()
    os.close(reading)
    process = start("check", host(fault), "--only", "pack", stdout=writing)
    os.close(writing)
    assert finish(process) == (status, None, "")


@pytest.mark.slow
def test_a_full_disk_exits_2(start):
    with Path("/dev/full").open("w") as full:
        status, _, errors = finish(start(*SMALL, stdout=full))
    assert (status, "No space left" in errors) == (2, True)
    status, output, errors = finish(
        start(*SMALL, "--format", "json", "--output", "/dev/full", "--format", "text")
    )
    assert (status, "The gate holds" in output, "/dev/full: cannot be written" in errors) == (2, True, True)


def limit_files_to(size):
    return lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))


@pytest.mark.slow
def test_a_baseline_that_does_not_fit_is_left_as_it_was(start, write, host, runs_file, tmp_path):
    before = f"# {'x' * 200_000}\nknown:\n"
    baseline = write(before, "known.yaml")
    command = (
        "check",
        host("table.pack = nil"),
        "--cases",
        runs_file(a="table.pack()"),
        "--baseline",
        baseline,
    )
    status, _, errors = finish(start(*command, "--update-baseline", preexec_fn=limit_files_to(100_000)))
    assert (status, "cannot be written" in errors, baseline.read_text()) == (2, True, before)
    assert list(tmp_path.glob(".*")) == []


def test_no_room_for_temporary_files_exits_2(start):
    status, _, errors = finish(start(*SMALL, preexec_fn=limit_files_to(1000)))
    assert (status, "TMPDIR" in errors) == (2, True)


@pytest.mark.parametrize("output", [".", "cases.yaml/out.json", "cases.yaml"])
def test_an_output_that_cannot_or_must_not_be_written_is_refused(cli, write, output):
    cases = write("cases: [{id: a, run: '1'}]", "cases.yaml")
    done = cli("check", "--cases", "cases.yaml", "--output", output)
    assert (done.returncode, done.stdout, cases.read_text()) == (2, "", "cases: [{id: a, run: '1'}]")


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda text: text[: len(text) // 2], "cut short"),
        (lambda text: "", "cut short"),
        (lambda text: text.replace('"format": 1', '"format": 2'), "Upgrade"),
        (lambda text: text.replace('"verdict"', '"other"'), "not a results file"),
        (lambda text: text.replace("table#1", "table#9"), "not a results file"),
        (lambda text: "[" * 100_000, "not a results file"),
    ],
)
def test_damaged_results_exit_2(cli, write, damage, words):
    sample = (Path(__file__).parents[1] / "samples" / "results-1.json").read_text()
    done = cli("check", write(damage(sample), "r.json"))
    assert (done.returncode, words in done.stderr, "r.json" in done.stderr) == (2, True, True)


@pytest.mark.slow
def test_cyclic_deep_and_huge_tables_are_reported_briefly(cli, host, runs_file, tmp_path):
    fault = """
        local shapes = {
          cyclic = function(t) t[1], t[t] = t, t end,
          deep = function(t) for _ = 1, 5000 do t[1] = {} t = t[1] end end,
          huge = function(t) for i = 1, 500000 do t[i] = i end end,
          long = function(t) t[1] = ("x"):rep(2^26) end,
        }
        function table.pack(shape) local t = {} shapes[shape](t) return t end
    """
    cases = runs_file(**{shape: f"table.pack('{shape}')" for shape in ("cyclic", "deep", "huge", "long")})
    brief = ("text", "junit", "markdown")
    outputs = [word for name in brief for word in ("--format", name, "--output", f"{name}.out")]
    done = cli("check", host(fault), "--cases", cases, "--all", *outputs, "--format", "json")
    assert done.returncode == 1
    assert done.json["runs"][0]["counts"]["fail"] == 4
    for name in brief:
        assert 0 < len((tmp_path / f"{name}.out").read_text("utf-8")) < 20_000, name
