"""Hangs cost a bounded number of waits, keep the gate's colour, and show in the log."""

import json
import signal
import subprocess
import sys
from collections import Counter

import pytest
import yaml

from conformance.cli.console import signs_of_life
from conformance.running.runner import Runner
from conformance.running.settings import make_settings
from tests.support.marks import slow

# It counts the waits in a file, and leaves the core to other tests.
HANG = """
    function hang()
      local file = io.open("hangs", "a") file:write("x") file:close()
      os.execute("sleep 600")
    end
"""
INSERT = f"{HANG} table.insert = hang "
BUFFERED = "print = nil "
NEXT_RESTARTS = """
    local real = next
    function next(t, k) if k == 0 then return real(t) end return real(t, k) end
    function pairs(t) return next, t, nil end
"""
QUICK = ("--timeout", "0.2")


def hangs_on(pattern):
    """Stands for a construct that hangs."""
    return f"""{HANG}
        local real = load
        function load(text, ...) if text:find("{pattern}") then hang() end return real(text, ...) end
    """


@pytest.fixture
def waits(tmp_path):
    """Those since the last call."""

    def count():
        path = tmp_path / "hangs"
        found = len(path.read_text()) if path.exists() else 0
        path.unlink(missing_ok=True)
        return found

    return count


@pytest.fixture
def mixed(runs_file):
    """Cases that hang, each followed by one that passes."""

    def make(hanging, count=50):
        runs = {"bad": hanging, "good": "table.concat({N})"}
        return runs_file(
            **{f"{key}/{n}": run.replace("N", str(n)) for n in range(count) for key, run in runs.items()}
        )

    return make


def by_subject(done):
    return Counter((case_id.partition("/")[0], verdict) for case_id, verdict in done.verdicts.items())


@pytest.mark.parametrize(
    ("prelude", "hanging"),
    [
        slow(INSERT, "table.insert({}, N)"),
        slow(hangs_on("{tostring") + BUFFERED, "table.concat({tostring(N)})"),
    ],
    ids=["function", "buffered-constructor"],
)
def test_what_always_hangs_is_seldom_waited_for(cli, host, mixed, write, waits, prelude, hanging):
    done = cli("check", host(prelude), "--cases", mixed(hanging), *QUICK, "--format", "json")
    assert by_subject(done) == {("bad", "timeout"): 50, ("good", "pass"): 50}
    assert waits() <= (20 if BUFFERED in prelude else 12)
    unrun = sum(each["observed"].get("presumed") == "not-run" for each in done.results.values())
    replayed = cli("check", write(done.stdout, "r.json"))
    assert (unrun > 35, replayed.returncode, f"{unrun} did not run" in replayed.words) == (True, 1, True)


@pytest.mark.slow
def test_suspected_cases_that_crash_a_buffered_host_are_each_found(cli, host, runs_file):
    dying = "function table.insert(_, n) if n <= 4 then hang() elseif n % 4 == 0 then os.exit(3) end end"
    cases = runs_file(**{f"a/{n:02}": f"table.insert({{}}, {n})" for n in range(1, 21)})
    done = cli("check", host(HANG + BUFFERED + dying), "--cases", cases, "--timeout", 1, "--format", "json")
    assert [done.verdicts[f"a/{n:02}"] for n in (8, 12, 16, 20)] == ["crash"] * 4


@pytest.mark.slow
def test_recorded_hangs_are_green_and_hide_no_other(cli, host, mixed, waits):
    options = ("--cases", mixed("table.insert({}, N)"), *QUICK, "--baseline", "known.yaml")
    assert cli("check", host(INSERT), *options, "--update-baseline").returncode == 0
    waits()
    assert (cli("check", host(INSERT), *options).returncode, waits() <= 6) == (0, True)
    assert cli("check", host(f"{INSERT} table.concat = hang"), *options).returncode == 1
    mended = cli("check", host(), *options)
    assert (mended.returncode, "100 pass; 3 stale" in mended.words) == (1, True)


@pytest.mark.slow
@pytest.mark.shrinks
def test_a_next_that_never_ends_is_one_fault(cli, host, runs_file):
    walk = "(function() for _ in pairs({[KEY] = true}) do end end)()"
    runs = {f"bad/{n}": f"{walk.replace('KEY', '0')}, {n}" for n in range(1, 40)}
    cases = runs_file(good=walk.replace("KEY", "1"), **runs)
    done = cli("check", host(NEXT_RESTARTS), "--cases", cases, *QUICK, "--format", "json")
    (fault,) = done.json["runs"][0]["faults"]
    assert (sorted(fault["cases"]), done.verdicts["good"]) == (sorted(runs), "pass")
    assert "[0]" in fault["title"] and fault["title"].endswith("hangs")


def test_a_heavy_case_gets_the_limit_that_was_asked_for(cli, host, write):
    """The host is slow to run any loop, and would answer the case if it got more time."""
    prelude = f"""{HANG}
        local real = load
        function load(text, ...)
          if text:find("for ") then os.execute("sleep 1") end
          return real(text, ...)
        end
    """
    case = {"id": "a", "steps": "for _ = 1, 2 do end", "run": "1", "heavy": True}
    done = cli(
        "check", host(prelude), "--cases", write(json.dumps({"cases": [case]})), *QUICK, "--format", "json"
    )
    assert done.verdicts == {"a": "timeout"}


@pytest.mark.parametrize(("condition", "status"), [slow("true", 1), ('file:seek("end") < 5', 0)])
def test_an_intermittent_entry_excuses_only_a_hang_that_comes_and_goes(
    cli, host, runs_file, write, condition, status
):
    prelude = f"""{HANG}
        local file = io.open("starts", "a+") file:write("x")
        if {condition} then table.insert = hang end
        file:close()
    """
    write("{format: 2, known: {a: {fails: crash, intermittent: true}}}", "known.yaml")
    options = ("--cases", runs_file(a="table.insert({}, 1)"), "--timeout", "0.15", "--baseline", "known.yaml")
    assert cli("check", host(prelude), *options).returncode == status


@pytest.mark.skipif(sys.platform == "win32", reason="sends signals")
@pytest.mark.parametrize("number", [signal.SIGINT, slow(signal.SIGTERM)])
def test_an_interrupted_recording_keeps_its_hangs_and_drops_nothing(
    cli, host, runs_file, write, tmp_path, number
):
    cases = runs_file(a="table.insert({}, 1)", b="table.remove({})", mended="1", wrong="table.pack()")
    write("{format: 2, known: {mended: }}", "known.yaml")
    prelude = f"{INSERT} table.pack = nil "
    options = ("--cases", str(cases), "--timeout", "0.5", "--baseline", "known.yaml")
    # The host has its parent interrupted, so the moment is always the same.
    stalls = f'function table.remove() os.execute("kill -{int(number)} $(cat pid); sleep 600") end'
    process = subprocess.Popen(
        [sys.executable, "-m", "conformance", "check", host(prelude + stalls), *options, "--update-baseline"],
        cwd=tmp_path,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    write(str(process.pid), "pid")
    assert ("1 added, 0 removed" in process.communicate(timeout=60)[1], process.returncode) == (True, 130)

    def recorded():
        return yaml.safe_load((tmp_path / "known.yaml").read_text())

    assert recorded()["known"] == {"a": {"fails": "hang"}, "mended": None}
    assert recorded()["lacks"] == {"5.4": []}
    (tmp_path / "hangs").unlink()
    assert cli("check", host(prelude), *options, "--update-baseline").returncode == 0
    assert recorded()["known"] == {"a": {"fails": "hang"}, "wrong": None}
    assert (tmp_path / "hangs").read_text() == "x"  # one look, with a third of the limit


@pytest.mark.slow
def test_a_log_names_the_case_that_is_stuck(host, runs_file, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    target = host('function table.sort() os.execute("until [ -e seen ]; do sleep 0.05; done") end')
    runner = Runner(make_settings({"cases": runs_file(quick="1", stuck="table.sort({})"), "timeout": 30}))

    def status():
        if "stuck" in (line := runner.progress.line()):
            (tmp_path / "seen").touch()
        return line

    with signs_of_life(status, seconds=0.1):
        assert runner.check([target]).holds
    assert "Lua 5.4: 0 cases judged; waiting for stuck (" in capsys.readouterr().err
