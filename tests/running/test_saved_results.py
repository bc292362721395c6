import json
import subprocess
from pathlib import Path

import pytest
import yaml

from tests.support.faults import FORWARD_ONLY_MOVE

SAMPLES = Path(__file__).parents[1] / "samples"


def test_one_run_writes_several_outputs(cli, faulty, tmp_path):
    done = cli("check", *faulty, "--output", "r.json", "--output", "out/r.xml")
    assert "FAIL" in done.stdout
    assert json.loads((tmp_path / "r.json").read_text())["holds"] is False
    assert "<failure" in (tmp_path / "out" / "r.xml").read_text()
    paired = cli("check", *faulty, "--format", "tap", "--output", "r.out", "--format", "github")
    assert "not ok" in (tmp_path / "r.out").read_text()
    assert "::error" in paired.stdout


@pytest.mark.parametrize("format_name", ["text", "json", "junit", "tap", "markdown", "github"])
def test_saved_results_render_as_the_live_run_did(cli, host, tmp_path, format_name):
    target = (host(FORWARD_ONLY_MOVE), "--only", "move/overlap*", "--all")
    live = cli("check", *target, "--format", "json", "--output", "r.json", "--format", format_name)
    saved = cli("check", "r.json", "--format", format_name, "--all")
    assert (saved.returncode, saved.stdout) == (1, live.stdout)


def test_saved_results_can_be_judged_at_another_level(cli, host, runs_file):
    lax = host("function table.insert() end")
    cli("check", lax, "--cases", runs_file(a="table.insert({}, 5, 1)"), "--output", "r.json")
    assert [cli("check", "r.json", *level).returncode for level in ((), ("--level", "manual"))] == [1, 0]


def test_diff_lists_what_was_fixed_and_what_regressed(cli, host, runs_file):
    cases = ("--cases", runs_file(pack="table.pack(1)", concat="table.concat({1})", same="1"))
    cli("check", host("function table.pack() end"), *cases, "--output", "old.json")
    cli("check", host("function table.concat() end"), *cases, "--output", "new.json")
    done = cli("diff", "old.json", "new.json", "--format", "json")
    assert done.returncode == 1
    assert [[change["id"] for change in done.json[kind]] for kind in ("fixed", "regressed")] == [
        ["pack"],
        ["concat"],
    ]
    assert "regressed" in cli("diff", "old.json", "new.json").stdout.lower()
    assert cli("diff", "new.json", "new.json").returncode == 0
    assert cli("diff", "lua54", "new.json", "--format", "json").verdicts["concat"] == "fail"


def test_shards_cover_every_case_once_and_merge(cli):
    common = ("check", "lua54", "--only", "pack")
    parts = [
        cli(*common, "--shard", f"{i}/3", "--output", f"{i}.json", "--format", "json", "--format", "json")
        for i in (1, 2, 3)
    ]
    whole = cli(*common, "--format", "json").verdicts
    assert sorted(case for part in parts for case in part.verdicts) == sorted(whole)
    merged = cli("check", "1.json", "2.json", "3.json", "--format", "json")
    assert (len(merged.json["runs"]), merged.verdicts) == (1, whole)
    assert "shards 1, 3 of 3" in cli("check", "1.json", "3.json").stderr


def test_a_lone_shard_does_not_pass_for_the_whole(cli):
    cli("check", "lua54", "--only", "pack", "--shard", "1/2", "--output", "1.json")
    assert "--shard 1/2" in cli("check", "1.json").stderr
    assert cli("check", "1.json", "--shard", "1/2").returncode == 0


def test_shards_of_different_selections_do_not_merge(cli):
    for index, subject in ((1, "pack"), (2, "move")):
        cli("check", "lua54", "--only", subject, "--shard", f"{index}/2", "--output", f"{index}.json")
    assert "different selections" in cli("check", "1.json", "2.json").stderr


def test_a_run_that_was_cut_short_never_holds(cli, faulty, write):
    cli("check", *faulty, "--fail-fast", "--output", "r.json")
    assert "stopped at its first failure" in cli("check", "r.json").words
    for options in ((), ("--update-baseline",)):
        done = cli("check", "r.json", "--baseline", write("known: [bad/b]"), *options)
        assert (done.returncode, "--fail-fast" in done.stderr) == (2, True)
    assert "--fail-fast" in cli("diff", "lua54", "r.json").stderr


def test_a_stale_baseline_entry_still_fails_saved_results(cli, faulty, write):
    cli("check", *faulty, "--baseline", write("known: ['bad/*', good/a]"), "--output", "r.json")
    done = cli("check", "r.json")
    assert (done.returncode, "good/a now passes" in done.stdout) == (1, True)


@pytest.mark.parametrize(
    ("selection", "left"), [(("--only", "*/a"), {"bad/a", "bad/b", "gone"}), ((), {"bad/a", "bad/b"})]
)
def test_an_update_from_saved_results_keeps_what_they_do_not_cover(cli, faulty, write, selection, left):
    cli("check", *faulty, *selection, "--output", "r.json")
    baseline = write("known: [bad/b, good/a, gone]")
    cli("check", "r.json", "--baseline", baseline, "--update-baseline")
    assert set(yaml.safe_load(baseline.read_text())["known"]) == left


@pytest.mark.parametrize("command", [("check", "r.json"), ("diff", "r.json", "r.json")])
def test_a_preload_cannot_change_saved_results(cli, faulty, write, command):
    cli("check", *faulty, "--output", "r.json")
    assert "cannot apply to saved" in cli(*command, "--preload", write("x = 1", "p.lua")).stderr


def test_html_is_left_to_the_report_command(cli):
    assert "luaconform report" in cli("check", "lua54", "--output", "r.html").stderr


def test_a_case_keeps_its_shard_for_ever(cli):
    assert cli("list", "--only", "move/overlap-right", "--shard", "2/7").returncode == 0


@pytest.mark.parametrize("case_id", ["move/overlap-right", "insert/proxy-append"])
def test_a_reproduction_runs_on_its_own(cli, host, write, case_id):
    script = write(cli("show", case_id, "--format", "lua").stdout, "case.lua")
    printed = subprocess.run(
        f"{host().removeprefix('cmd:')} {script}", shell=True, capture_output=True, text=True
    )
    assert printed.stdout.startswith("pcall: true")
    assert ("[4]=2 [5]=3" if "move" in case_id else '[3]="x"') in printed.stdout


def test_what_users_stored_in_format_1_still_opens(cli):
    cases = ("--cases", SAMPLES / "cases-1.yaml")
    expected = {"sample/overlap": "fail", "sample/hole": "pass", "sample/empty/zero": "pass"}
    logs = [(f"log:{SAMPLES / name}", *cases) for name in ("host-1.txt", "host-2.txt")]
    for target in ((SAMPLES / "results-1.json",), *logs):
        done = cli("check", *target, "--baseline", SAMPLES / "baseline-1.yaml", "--format", "json")
        assert (done.returncode, done.verdicts) == (0, expected)
        assert done.results["sample/overlap"]["known"] == "copies forwards"


def test_format_1_is_judged_without_the_metatables_that_it_does_not_hold(cli):
    log, cases = f"log:{SAMPLES / 'metatables-host-1.txt'}", ("--cases", SAMPLES / "metatables-1.yaml")
    done = cli("check", log, *cases, "--format", "json")
    assert done.verdicts == {"sample/kept": "pass", "sample/hole": "allowed"}
    assert cli("diff", SAMPLES / "metatables-results-1.json", "lua54").returncode == 0


def test_typed_facts_survive_saving(cli, host, runs_file, tmp_path):
    cases = runs_file(a="table.move({}, 1, 0, 1)", b="utf8.len('a')", c="table.pack(1)")
    target = host("table.move, utf8 = nil function table.pack() os.exit(3) end")
    cli("check", target, "--cases", cases, "--output", "saved.json")
    done = cli("check", "saved.json", "--format", "json")
    assert done.results["a"]["missing_function"] == "table.move"
    assert done.results["b"]["skip"] == {"kind": "lack", "subject": "utf8.len", "party": "target"}
    assert done.json["runs"][0]["grouped_by_rule"]
    assert done.json == json.loads((tmp_path / "saved.json").read_text())
