"""What `export --format tests` writes, and what a person sees who runs it."""

import difflib

import pytest

from tests.support.faults import FORWARD_ONLY_MOVE
from tests.support.plain_tests import run_folder

OVERLAP = ("--only", "move/overlap*")
BARE = "io, os, debug, require, package, load, dofile = nil"


def texts(folder):
    return {path.name: path.read_text() for path in folder.iterdir()}


def test_a_test_has_its_id_title_clause_lua_and_checks(export):
    assert (
        "-- move/overlap-right: An overlapping move to the right keeps every source value (manual 5.4, 6.6)\n"
        'test("move/overlap-right", function()\n'
        "  local t = {1, 2, 3, 4, 5}\n"
        "  same(results(table.move(t, 1, 3, 3)), results(t))\n"
        "  holds(t, {1, 2, 1, 2, 3})\n"
        "end)\n"
    ) in texts(export(*OVERLAP))["move.lua"]


def test_a_failure_prints_expected_and_got_and_the_next_test_runs(export, host):
    tap = run_folder(host(FORWARD_ONLY_MOVE), export(*OVERLAP, "--only", "pack/n*"))
    assert (tap.verdicts["move/overlap-right"], tap.verdicts["move/overlap-left"]) == ("fail", "pass")
    assert tap.failed_files == ["move.lua"]
    assert (
        " - move/overlap-right\n"
        "# expected { [1]=1 [2]=2 [3]=1 [4]=2 [5]=3 }\n"
        "# got      { [1]=1 [2]=2 [3]=1 [4]=2 [5]=1 }\n"
    ) in tap.output
    assert tap.output.count("\n1..") == 2


@pytest.mark.slow
def test_the_files_need_no_library_beyond_the_cases(export, host):
    tap = run_folder(host(BARE), export("--only", "insert", "--only", "constructor/many-items/49"))
    assert (tap.failures, tap.failed_files) == ([], [])
    skipped = {key for key, verdict in tap.verdicts.items() if verdict == "skip"}
    assert {key for key in skipped if "userdata" not in key} == {"constructor/many-items/49"}


@pytest.mark.slow
def test_the_same_command_writes_the_same_bytes(cli, tmp_path):
    for name in "ab":
        options = ("--only", "pairs", "--only", "next", "--only", "sort/ties*", "--output", name)
        assert cli("export", "--format", "tests", "--lua", "5.4", *options, fresh=True).returncode == 0
    assert texts(tmp_path / "a") == texts(tmp_path / "b")


def test_a_new_case_changes_only_its_own_lines(export, runs_file):
    cases = {"s/a": "1", "s/c": "2"}
    new = {"s/a": "1", "s/b": "table.concat(proxy({string.rep('x', 2)})), userdata()", "s/c": "2"}
    before, after = (texts(export("--cases", runs_file(**each)))["s.lua"] for each in (cases, new))
    changes = difflib.SequenceMatcher(
        None, before.split("\n"), after.split("\n"), autojunk=False
    ).get_opcodes()
    [(kind, _, _, start, end)] = [change for change in changes if change[0] != "equal"]
    assert kind == "insert"
    assert end - start < 8


def test_split_files_lose_one_case_to_a_crash_or_to_syntax(export, host, runs_file):
    cases = runs_file(**{"s/a": "1", "s/new": "7 // 2", "s/dies": "table.pack()", "s/b": "2"})
    tap = run_folder(
        host("function table.pack() os.exit(3) end", "lua52"), export("--cases", cases, "--split")
    )
    assert tap.verdicts == {"s/a": "pass", "s/b": "pass"}
    assert tap.failed_files == ["s.dies.lua", "s.new.lua"]


def test_every_id_gets_a_file_of_its_own_inside_the_folder(export, runs_file, host):
    ids = ["a/b", "a.b", "A/b", "../up", "a\\b", "é", "x" * 300, "x" * 301, "-", 'q"#TODO']
    folder = export("--cases", runs_file(**dict.fromkeys(ids, "1")), "--split")
    assert len({name.lower() for name in texts(folder)}) == len(ids)
    tap = run_folder(host(), folder)
    assert (tap.output.count("ok 1 - "), tap.failed_files) == (len(ids), [])
    assert 'ok 1 - q"\\#TODO\n' in tap.output


def test_text_from_a_host_stays_in_a_comment(export, runs_file, host):
    folder = export("--cases", runs_file(a="table.concat({})"))
    assert run_folder(host(r'function table.concat() return "\nok 2 - b" end'), folder).verdicts == {
        "a": "fail"
    }


def test_a_baseline_makes_failures_expected_and_skips_deaths(export, host, write, runs_file):
    cases = runs_file(
        wrong="table.pack(1).n", mended="2", dies="table.pack()", hangs="table.pack(), 1", good="3"
    )
    baseline = write("""
        format: 2
        known: {wrong: we miscount, mended: , dies: {fails: crash}, "han*": {fails: hang, reason: loops}}
    """)
    faulty = host("function table.pack(a) if not a then os.exit(3) end return {} end")
    tap = run_folder(faulty, export("--cases", cases, "--baseline", baseline))
    expected = {"wrong": "known", "mended": "known, passes", "dies": "skip", "hangs": "skip", "good": "pass"}
    assert (tap.verdicts, tap.failed_files) == (expected, [])
    assert "not ok 1 - wrong # TODO we miscount" in tap.output


def test_a_capability_that_the_baseline_lacks_is_not_tried(export, host, write):
    baseline = write('{format: 2, lacks: {"5.4": [collector]}}')
    folder = export("--only", "collector/clear-while*", "--baseline", baseline)
    tap = run_folder(host("function collectgarbage() os.exit(3) end"), folder)
    assert (set(tap.verdicts.values()), tap.failed_files) == ({"skip"}, [])


def test_a_case_sees_no_helper_and_leaves_no_global(export, write, host):
    cases = write("""
        cases:
          - {id: s/sets, steps: "leaked = 1 function named() end", run: leaked}
          - {id: s/reads, run: "type(leaked), type(named), type(state), type(os)"}
          - {id: s/shadows, given: {same: "{1}", holds: "2", got: "3"}, run: "same, holds, got, #{1, nil, 3}"}
          - {id: s/long, given: {text: "[[a\\n b]]"}, run: "text -- a comment"}
          - {id: s/library, steps: "table.insert = nil", run: "1"}
    """)
    tap = run_folder(host(), export("--cases", cases))
    assert tap.verdicts == dict.fromkeys(["s/sets", "s/reads", "s/shadows", "s/long"], "pass")
    assert "Left out 1 case, such as s/library: a change to the globals" in export.said


def test_checks_that_cannot_fail_stop_the_file(export, host):
    tap = run_folder(host("function type() return 'number' end math.type = nil"), export(*OVERLAP))
    assert (tap.verdicts, tap.failed_files) == ({}, ["move.lua"])
    assert tap.output.startswith("Bail out!")


def test_a_preload_runs_before_the_tests(export, host, write):
    folder = export(*OVERLAP, "--preload", write(FORWARD_ONLY_MOVE, "p.lua"))
    assert "move/overlap-right" in run_folder(host(), folder).failures


def test_show_gives_the_file_that_split_writes(cli, export):
    shown = cli("show", "move/overlap-right", "--lua", "5.4", "--format", "test").stdout
    assert texts(export("--only", "move/overlap-right", "--split")) == {"move.overlap-right.lua": shown}


@pytest.mark.slow
def test_an_export_replaces_only_its_own_files(cli, tmp_path):
    command = ("export", "--format", "tests", "--lua", "5.4", "--output", "out")
    assert cli(*command, *OVERLAP).returncode == cli(*command, *OVERLAP).returncode == 0
    assert "files of an earlier export: move.lua" in cli(*command, "--only", "pack/n*").words
    (tmp_path / "out/move.lua").write_text("mine")
    (tmp_path / "out/pack.lua").unlink()
    done = cli(*command, *OVERLAP, "--only", "pack/n*")
    assert (done.returncode, "move.lua: was not made by an export" in done.stderr) == (2, True)
    assert texts(tmp_path / "out") == {"move.lua": "mine"}


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("export --format tests --output t", "Name it with --lua"),
        ("export --format tests --lua 5.3+ --output t", "for one version"),
        ("export --format tests --lua 5.4", "needs --output FOLDER"),
        ("export --format tests --lua 5.4 --output file", "file is not a folder"),
        ("export --format tests --lua 5.4 --output t --baseline absent.yaml", "no such baseline"),
        ("export --format tests --lua 5.4 --output t --only absent", "no case is selected"),
        ("export --format tests --lua 5.4 --output t --only pairs/many", "too many to list"),
        ("export --split", "need --format tests"),
        ("show pairs/many --format test", "has no plain test"),
        ("show move/overlap-right --lua 5.1 --format test", "is only for"),
    ],
)
def test_bad_input_exits_2_and_writes_nothing(cli, write, tmp_path, line, words):
    write("kept", "file")
    done = cli(*line.split())
    assert (done.returncode, words in done.stderr) == (2, True), done.stderr
    assert [path.name for path in tmp_path.iterdir()] == ["file"]
