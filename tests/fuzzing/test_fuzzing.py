import re
from pathlib import Path

import pytest
import yaml

from benchmarks.fuzzing.__main__ import hunt
from benchmarks.fuzzing.faults import FAULTS
from oracles.versions import VERSIONS
from tests.support.marks import slow, slow_where, thorough

LAWFUL = Path(__file__).parents[1] / "judging" / "lawful" / "implementations"
QUICK = ("--seed", "1", "--programs", "1000")
LOSES_FALSE, NO_N = FAULTS["remove/false-becomes-nil"], FAULTS["pack/no-n-when-empty"]
COLD = ("--hot", 0)  # a hot program takes long to shrink
FEW = ("--programs", 200, *COLD)
ONE_FAULT_OF_EACH_FUNCTION = {fault.partition("/")[0]: fault for fault in reversed(FAULTS)}.values()


@pytest.mark.parametrize(
    "fault",
    slow_where(lambda fault: not fault.startswith("pack/"), sorted(ONE_FAULT_OF_EACH_FUNCTION)),
)
def test_a_planted_fault_is_found_shrunk_and_saved(fault, tmp_path):
    assert hunt(fault, tmp_path, "--seed", "1", "--programs", "20000", "--fail-fast") == (1, "")


@pytest.mark.parametrize(
    ("version", "programs"), [("5.1", 200), ("5.4", 200), *(slow(version, 1000) for version in VERSIONS)]
)
def test_the_python_implementation_gives_no_finding(cli, version, programs):
    done = cli("fuzz", "python", "--lua", version, "--seed", "1", "--programs", programs)
    assert done.returncode == 0, done.stdout
    assert f"No finding in {programs:,} programs" in done.stdout
    assert "By function or statement: " in done.stdout
    assert "holes" in done.stdout


@pytest.mark.parametrize("name", ["last_border", slow("heap_sort"), slow("buffered_move")])
def test_a_lawful_difference_is_a_finding_only_at_the_exact_level(cli, host, name):
    target = host((LAWFUL / f"{name}.lua").read_text())
    assert cli("fuzz", target, *QUICK).returncode == 0
    assert cli("fuzz", target, *QUICK, *COLD, "--level", "exact", "--fail-fast").returncode == 1


@pytest.mark.slow
@pytest.mark.parametrize("budget", [FEW, thorough(("--programs", 3000))])
def test_distinct_faults_are_reported_once_each_and_the_seed_replays_them(cli, host, budget):
    target = host(NO_N + LOSES_FALSE)
    first = cli("fuzz", target, "--seed", 3, *budget)
    assert f"Replay with --seed 3 --programs {budget[1]}." in first.stdout
    assert (first.stdout.count("FAIL  fuzz/pack"), first.stdout.count("FAIL  fuzz/remove")) == (1, 1)
    assert cli("fuzz", target, "--seed", 3, *budget, fresh=True).stdout == first.stdout


@pytest.mark.parametrize(
    ("action", "verdict"),
    [("os.exit(1)", "crash"), slow("repeat until false", "timeout")],
)
def test_crashes_and_hangs_are_findings(cli, host, action, verdict):
    fault = f"""
        local pack = table.pack
        function table.pack(...) if ... == false then {action} end return pack(...) end
    """
    done = cli("fuzz", host(fault), "--seed", "1", "--fail-fast", "--timeout", "0.2", "--format", "json")
    assert [(r["verdict"], r["run"]) for r in done.results.values()] == [(verdict, "table.pack(false)")]


@pytest.mark.slow
def test_a_crash_that_needs_the_driver_around_it_has_no_program(cli, host):
    fault = """
        local pack, is_driven, real = table.pack, false, load
        function load(...) is_driven = true return real(...) end
        function table.pack(...) if is_driven and ... == false then os.exit(1) end return pack(...) end
    """
    done = cli("fuzz", host(fault), "--seed", "1", "--fail-fast", "--format", "json")
    (found,) = done.json["runs"][0]["faults"]
    assert (found["program"], "crashes the host" in found["title"]) == ("", True)


@pytest.mark.slow
@pytest.mark.parametrize(
    "before",
    [
        "# mine\ncases:\n- id: mine  # keep\n  run: '1'",
        "cases: [{id: mine, run: '1'}]\n",
        "cases:\n  - {id: mine, run: '1'}\ndefine: {}\n...\n",
    ],
)
def test_saving_adds_to_the_file_and_loses_nothing(cli, host, write, before):
    path = write(before)
    command = ("fuzz", host(NO_N), "--seed", "1", *FEW, "--save", path)
    cli(*command)
    after = path.read_text()
    assert after.startswith(before)
    mine, found = [case for document in yaml.safe_load_all(after) for case in document["cases"]]
    assert (mine["id"], "expect" in found) == ("mine", True)
    cli(*command, fresh=before.startswith("#"))  # once with another hash seed, which must not change an id
    assert path.read_text() == after


@pytest.mark.slow
def test_an_answer_that_is_one_of_several_permitted_is_not_saved_as_the_expectation(cli, host, tmp_path):
    target = host((LAWFUL / "first_border.lua").read_text())
    found = cli(
        "fuzz", target, "--seed", 2, *FEW, "--level", "exact", "--save", "found.yaml", "--format", "json"
    ).results
    saved = yaml.safe_load((tmp_path / "found.yaml").read_text())["cases"]
    assert {"expect" in case for case in saved if found[case["id"]]["cause"] == "freedom"} == {False}


def test_what_cannot_be_fuzzed_or_saved_to_exits_2(cli, write):
    assert "my.yaml:1" in cli("fuzz", "lua54", "--save", write("casse: []", "my.yaml")).stderr
    log = Path(__file__).parents[1] / "samples" / "host-1.txt"
    assert "can be started" in cli("fuzz", f"log:{log}").stderr


def test_a_clean_run_counts_its_programs_for_test_runners(cli):
    assert (
        "200 cases not listed (pass)"
        in cli("fuzz", "lua54", "--programs", "200", "--seed", "1", "--format", "tap").stdout
    )


@pytest.mark.slow
def test_a_fault_that_the_baseline_covers_is_no_finding_and_another_is(cli, host):
    cli("check", host(LOSES_FALSE), "--only", "remove", "--baseline", "known.yaml", "--update-baseline")
    fuzz = ("--seed", 1, *FEW, "--baseline", "known.yaml", "--format", "json")
    assert cli("fuzz", host(LOSES_FALSE), *fuzz).returncode == 0
    found = cli("fuzz", host(LOSES_FALSE + NO_N), *fuzz).results
    assert [result["run"] for result in found.values()] == ["table.pack()"]


@pytest.mark.slow
def test_a_saved_fault_is_named_and_not_saved_again_under_another_seed(cli, host, tmp_path):
    fuzz = ("fuzz", host(NO_N), *FEW, "--save", "found.yaml")
    cli(*fuzz, "--seed", 1)
    saved = (tmp_path / "found.yaml").read_text()
    again = cli(*fuzz, "--seed", 2)
    assert (again.returncode, (tmp_path / "found.yaml").read_text()) == (1, saved)
    assert "Found again, and already in found.yaml: fuzz/pack-" in again.stdout
    assert "FAIL" not in again.stdout


@pytest.mark.slow
def test_the_number_of_jobs_changes_no_finding(cli, host):
    fuzz = ("fuzz", host(LOSES_FALSE + NO_N), "--seed", 1, *FEW)
    alone = cli(*fuzz, "--jobs", 1)
    assert (alone.returncode, alone.stdout) == (1, cli(*fuzz, "--jobs", 3).stdout)


@pytest.mark.slow
@pytest.mark.thorough
def test_the_search_gets_past_the_first_twenty_faults(cli, host):
    fuzz = ("--seed", 1, "--programs", 6000, "--format", "json")
    found = cli("fuzz", host("".join(f"do {fault} end " for fault in FAULTS.values())), *fuzz).results
    assert len(found) > 20
    assert {name.split("/")[1].partition("-")[0] for name in found} >= {n.partition("/")[0] for n in FAULTS}


@pytest.mark.slow
def test_a_library_in_python_gets_only_programs_that_call_it(cli):
    library = Path(__file__).parents[2] / "examples" / "python_library" / "mytable.py"
    done = cli("fuzz", f"py:{library}:", "--lua", "5.4", "--seed", 1, "--programs", 200, "--level", "manual")
    assert "in 200 programs" in done.stdout
    assert "skipped" not in done.stdout and not re.search(r"\bhot \d", done.stdout)


@pytest.mark.slow
def test_a_slip_that_needs_a_false_item_is_found(cli, host):
    slip = """
        local insert = table.insert
        function table.insert(t, ...)
          local last = select("#", ...) == 1 and type(t) == "table" and not getmetatable(t) and #t
          if last == 2 and t[1] and t[2] == false then t[2] = ... else insert(t, ...) end
        end
    """
    done = cli("fuzz", host(slip), "--seed", 1, "--programs", 20000, *COLD, "--fail-fast")
    assert done.returncode == 1 and "table.insert({1, false}" in done.stdout


@pytest.mark.slow
def test_a_reference_that_breaks_the_manual_is_said_to(cli, host):
    done = cli("fuzz", "lua54", "--against", host(LOSES_FALSE), *QUICK, *COLD, "--fail-fast")
    assert "breaks the manual on this program, and the target does not" in done.words
    done = cli("fuzz", host(LOSES_FALSE), *QUICK, *COLD, "--fail-fast")
    assert "breaks the manual on this program" not in done.words
