"""With a baseline, the gate is red if the host got worse, and only then."""

import json
import shlex
import shutil
import sys
from collections import Counter
from pathlib import Path

import pytest
import yaml

from conformance.storage.releases import first_release
from tests.support.judging import SHIPPED
from tests.support.marks import slow

SAMPLES = Path(__file__).parents[1] / "samples"
DROPS_N = "function table.pack(...) return {...} end"
CRASHES = "function table.pack() os.exit(139) end"
HANGS = "function table.pack() while true do end end"
IGNORES_MODE = """
    local set = setmetatable
    function setmetatable(t, m) if type(m) == "table" then m.__mode = nil end return set(t, m) end
"""
# Wrong in every third process, as with a fault that depends on a hash seed.
SOMETIMES = """
    local file = io.open("starts", "a+") file:write("x")
    if file:seek("end") % 3 == 0 then function table.pack(...) return {...} end end
    file:close()
"""


@pytest.fixture
def gate(cli, host):
    return lambda prelude, *options: cli("check", host(prelude), "--baseline", "known.yaml", *options)


@pytest.fixture
def known(tmp_path):
    return lambda: yaml.safe_load((tmp_path / "known.yaml").read_text())


def run_the_cure(cli, done):
    return cli(*shlex.split(done.stdout.partition("To record this, run: ")[2].splitlines()[0])[1:])


@pytest.mark.parametrize(("prelude", "mode"), [(CRASHES, "crash"), slow(HANGS, "hang")])
def test_a_known_wrong_answer_that_becomes_a_death_is_red(gate, known, runs_file, prelude, mode):
    options = ("--cases", runs_file(a="table.pack(1)", b="1"), "--timeout", "0.3")
    gate(DROPS_N, *options, "--update-baseline")
    done = gate(prelude, *options)
    assert (done.returncode, "a on 5.4: fail -> " in done.stdout) == (1, True)
    gate(prelude, *options, "--update-baseline")
    assert known()["known"] == {"a": {"fails": mode}}
    assert [gate(each, *options).returncode for each in (prelude, DROPS_N, "")] == [0, 0, 1]
    gate(DROPS_N, *options, "--update-baseline")
    assert known()["known"] == {"a": None}


@pytest.mark.slow
def test_format_1_excuses_a_crash_and_a_skip_until_it_is_migrated(gate, write, runs_file):
    cases = ("--cases", runs_file(**{"bad/a": "table.pack(1)", "b": "math.floor(1)"}))
    write("known: ['bad/*']", "known.yaml")
    assert gate(f"{CRASHES} math = nil", *cases).returncode == 0
    gate(DROPS_N, *cases, "--update-baseline")
    assert [gate(each, *cases).returncode for each in (DROPS_N, CRASHES, f"{DROPS_N} math = nil")] == [
        0,
        1,
        1,
    ]


@pytest.mark.parametrize(
    ("prelude", "only", "name", "words"),
    [
        ("math = nil", "concat", "math", "lost math."),
        slow("math.maxinteger = nil", "concat", "math.maxinteger", "lost math.maxinteger."),
        slow(IGNORES_MODE, "collector", "collector", "lost a collector that clears weak tables."),
    ],
    ids=["library", "function", "collector"],
)
def test_a_lost_capability_is_red_and_a_gained_one_is_told(cli, gate, known, prelude, only, name, words):
    gate("", "--only", only, "--update-baseline")
    lost = gate(prelude, "--only", only, "--output", "r.json", "--output", "r.xml")
    assert (lost.returncode, lost.words.endswith(words)) == (1, True)
    assert cli("check", "r.json").returncode == 1
    assert "<failure" in cli("check", "r.json", "--format", "junit").stdout

    gate(prelude, "--only", "pack", "--update-baseline")  # what it lacks does not depend on the selection
    assert known()["lacks"] == {"5.4": [name]}
    assert gate(prelude, "--only", only, "--only", "pack").returncode == 0
    gained = gate("", "--only", only)
    assert (gained.returncode, "Gained capabilities (1)" in gained.stdout) == (0, True)
    run_the_cure(cli, gained)
    assert known()["lacks"] == {"5.4": []}


@pytest.mark.slow
def test_a_library_in_python_that_loses_a_function_is_red(cli, write, runs_file):
    cases = runs_file(a="table.pack().n", b="table.unpack({})")
    gate = ("check", "py:mine", "--lua", "5.4", "--cases", cases, "--baseline", "known.yaml")
    write("def pack(): return {'n': 0}\ndef unpack(t): return ()", "mine.py")
    cli(*gate, "--update-baseline")
    write("def pack(): return {'n': 0}", "mine.py")
    done = cli(*gate)
    assert (done.returncode, done.words.endswith("lost table.unpack.")) == (1, True)


@pytest.mark.slow
def test_intermittent_failures_stay_green_and_steady_ones_are_red(gate, known, runs_file):
    cases = runs_file(**{"p/seed/a": "table.pack(1)", "p/seed/b": "table.concat({1})", "q": "select(1, 1)"})
    gate(SOMETIMES, "--cases", cases, "--update-baseline")
    assert known()["known"] == {"p/seed/*": {"fails": "wrong", "intermittent": True}}
    runs = [gate(SOMETIMES, "--cases", cases, "--output", "r.json") for _ in range(3)]
    assert [done.returncode for done in runs] == [0] * 3
    assert any("1 known" in done.words for done in runs)
    assert all(
        "Unguarded, since the baseline lets them pass or fail: p/seed/*." in done.words for done in runs
    )
    for steady in ("function table.concat() end", DROPS_N, CRASHES):
        assert gate(SOMETIMES + steady, "--cases", cases).returncode == 1
    gate("", "--cases", cases, "--update-baseline")
    assert not known()["known"]


@pytest.mark.slow
def test_slow_heavy_cases_are_never_skipped_and_make_no_case_unsteady(gate, known, write):
    slow = [{"id": f"slow{n}", "run": "table.sort({})", "heavy": True} for n in range(2)]
    cases = write(json.dumps({"cases": [*slow, {"id": "wrong", "run": "table.pack(1)", "heavy": True}]}))
    prelude = f'{DROPS_N} function table.sort() os.execute("sleep 600") end'
    options = ("--cases", cases, "--timeout", "0.2", "-j", "1", "--format", "json")
    done = gate(prelude, *options, "--update-baseline")
    assert done.verdicts == {"slow0": "timeout", "slow1": "timeout", "wrong": "fail"}
    assert known()["known"] == {"slow0": {"fails": "hang"}, "slow1": {"fails": "hang"}, "wrong": None}
    assert ("--skip-heavy" in done.stderr, "--skip-heavy" in done.json["notes"][0]) == (True, True)


@pytest.mark.slow
def test_a_shortened_time_limit_neither_turns_the_gate_red_nor_changes_a_report(
    cli, gate, host, write, runs_file
):
    prelude = 'function table.pack(n) os.execute(n and "sleep 600" or "sleep 0.4") return {n = 0} end'
    hanging = {f"hangs{number}": f"table.pack({number})" for number in range(8)}
    options = ("--cases", runs_file(**hanging, slow="table.pack()"), "--timeout", "1")
    assert "Presumed to hang: 6 cases" in cli("check", host(prelude), *options).words
    write("known: ['hangs*']", "known.yaml")
    done = gate(prelude, *options, "--format", "json")
    assert (done.returncode, done.verdicts["slow"]) == (0, "pass")
    assert "11.1%" in cli("report", host(prelude), *options).stdout


@pytest.mark.slow
@pytest.mark.parametrize(("recorded", "now"), [(0.6, 1.6), (1.6, 0.6)], ids=["slower", "faster"])
def test_a_case_near_its_time_limit_keeps_its_colour_on_another_machine(gate, runs_file, recorded, now):
    options = ("--cases", runs_file(a="table.sort({})"), "--timeout", "1")
    prelude = 'function table.sort() os.execute("sleep {}") end'.format
    gate(prelude(0 if recorded < 1 else recorded), *options, "--update-baseline")
    assert gate(prelude(now), *options).returncode == 0


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux has the cap")
@pytest.mark.slow
def test_a_case_near_the_cap_on_memory_keeps_its_colour(gate, known, runs_file):
    options = ("--cases", runs_file(a="table.sort({})"), "--memory", "64M")
    allocates = 'pcall(string.rep, ("x"):rep(1024), {} << 10)'
    prelude = f"function table.sort() if not {allocates} then os.exit(3) end end".format
    gate(prelude(40), *options, "--update-baseline")  # which needs twice that
    assert not known()["known"]
    assert [gate(prelude(size), *options).returncode for size in (10, 60, 200)] == [0, 0, 1]


# The stored baselines were recorded on these cases, with the host DROPS_N.
SAMPLE_CASES = ("--only", "pack", "--only", "large/pack", "--only", "coroutine/pack-and-unpack")


@pytest.mark.slow
def test_the_failures_of_newly_shipped_cases_are_called_that(cli, gate, tmp_path):
    shutil.copy(SAMPLES / "baseline-1-by-0.1.0.yaml", tmp_path / "known.yaml")
    done = gate(DROPS_N, *SAMPLE_CASES)
    assert (done.returncode, "Failures of new cases" in done.stdout) == (1, True)
    assert done.words.endswith("; 2 of the failures in new cases.")
    assert run_the_cure(cli, done).returncode == 0
    assert gate(DROPS_N, *SAMPLE_CASES).returncode == 0


@pytest.mark.parametrize(("release", "count"), [("0.1.0", 1), ("0.2.0", 0)])
def test_a_regression_in_a_recorded_case_is_not_called_new(gate, write, release, count):
    write(f"{{format: 2, luaconform: {release}}}", "known.yaml")
    done = gate("table.pack = nil", "--only", "pack/fresh", "--only", "large/pack", "--format", "json")
    assert Counter(done.verdicts.values()) == {"fail": 2}
    assert len(done.json.get("new_cases", [])) == count


@pytest.mark.slow
@pytest.mark.parametrize("name", ["baseline-1-by-0.2.0.yaml", "baseline-2.yaml"])
def test_stored_baselines_hold_before_and_after_an_update(gate, known, tmp_path, name):
    shutil.copy(SAMPLES / name, tmp_path / "known.yaml")
    before = known()["known"]
    assert [gate(DROPS_N, *SAMPLE_CASES, *each).returncode for each in ((), ["--update-baseline"], ())] == [
        0
    ] * 3
    assert (known()["format"], known()["known"]) == (2, before)


def test_a_diff_tells_new_cases_from_regressions(cli, host, runs_file):
    runs = {"wrong": "table.pack(1)", "skipped": "math.floor(1)"}
    cli("check", host(DROPS_N), "--cases", runs_file(**runs), "--output", "old.json")
    cases = runs_file(**runs, added="table.pack(2)")
    cli("check", host(f"{CRASHES} math = nil"), "--cases", cases, "--output", "new.json")
    changes = cli("diff", "old.json", "new.json", "--format", "json").json
    assert [(each["id"], each["after"]) for each in changes["regressed"]] == [
        ("wrong", "crash"),
        ("skipped", "skip"),
    ]
    assert [each["id"] for each in changes["new_cases"]] == ["added"]


def test_every_shipped_case_is_listed_under_its_first_release():
    """Add a new case to conformance/storage/releases.txt. The counts of past releases never change."""
    counts = Counter(first_release(entry.case.id) for entry in SHIPPED.entries)
    assert (counts["0.1.0"], counts["0.2.0"], counts[None]) == (1885, 1096, 0)


@pytest.mark.parametrize("name", ["text", "markdown", "tap", "github", "junit"])
def test_the_summary_gives_the_score_and_each_reason_for_skipping(cli, host, runs_file, name):
    cases = runs_file(a="1", b="table.pack(1)", c="math.floor(1)", d="math.floor(2)", e="utf8.len('')")
    done = cli("check", host(f"{DROPS_N} math, utf8 = nil"), "--cases", cases, "--format", name)
    words = done.words.replace("\\", "").replace("%25", "%")
    assert "Score: 50.0%, 1 of the 2 cases that ran" in words
    assert (
        "Skipped 3 cases: 2 because the target lacks math.floor; 1 because the target lacks utf8.len" in words
    )


def test_a_host_that_claims_another_version_may_lack_only_what_it_lacked(gate, write):
    shim = '_VERSION = "Lua 5.3" coroutine = nil'
    options = ("--only", "coroutine", "--only", "pack/fresh")
    write('{format: 2, lacks: {"5.4": []}}', "known.yaml")
    done = gate(shim, *options)
    assert (done.returncode, "lost coroutines" in done.words) == (1, True)
    write('{format: 2, lacks: {"5.4": [coroutines, coroutine]}}', "known.yaml")
    assert gate(shim, *options).returncode == 0
