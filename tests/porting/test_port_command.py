import json
import shutil
from pathlib import Path

import jsonschema
import pytest
import yaml
from junitparser import JUnitXml

ROOT = Path(__file__).parents[2]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"x = 1\nx = = 2", "bad.lua:2: cannot be parsed: unexpected symbol near '='"),
        (b"break", "bad.lua:1: cannot be parsed"),
        ("x = 1".encode("utf-16"), "bad.lua:1: is saved as UTF-16"),
        (b"\x1bLuaQ\0\1", "bad.lua:1: cannot be parsed"),
    ],
)
def test_a_file_that_cannot_be_parsed_is_named_and_the_others_are_still_read(
    port, write, tmp_path, content, words
):
    (tmp_path / "bad.lua").write_bytes(content)
    write("return unpack(t)", "good.lua")
    done = port("5.1", "5.4")
    assert (done.returncode, words in done.stdout, "good.lua:1" in done.stdout) == (2, True, True)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["5.1", "5.1"], "--to needs a version other"),
        (["5.1-5.3", "5.4"], "--from takes one version"),
        (["5.1", "6.0"], "unknown Lua version"),
        (["5.1", "5.4", "busted"], "busted: there is no such file or folder"),
        (["5.1", "5.4", "--"], "needs a command"),
        (["5.1", "5.4", "--update-baseline"], "needs --baseline"),
        (["5.1", "5.4", "--output", "a.lua"], "would overwrite"),
        (["5.1", "5.4", "empty"], "no Lua file"),
    ],
)
def test_a_slip_gets_its_cure(port, write, tmp_path, arguments, words):
    write("return 1", "a.lua")
    (tmp_path / "empty").mkdir()
    done = port(*arguments)
    assert (done.returncode, words in done.stderr) == (2, True)


def test_folders_are_read_without_installed_packages_and_ignored_files(port, tmp_path):
    names = ["a.lua", "bin/tool", "usr/share/lua/b.lua", "lua_modules/c.lua", "old/d.lua", "notes.txt"]
    for name in names:
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text("#!/usr/bin/env lua\nreturn 1")
    done = port("5.1", "5.4", "--ignore", "old", "--format", "json")
    assert (done.returncode, done.json["read"]) == (0, names[:3])


def test_the_last_line_says_what_is_not_covered(port, write):
    write("return 1", "a.lua")
    last = port("5.1", "5.4").stdout.splitlines()[-1]
    assert last.startswith("Not covered:") and "integer arithmetic" in last and "-- COMMAND" in last


def test_every_format_has_the_line(port, write, tmp_path):
    write("\nreturn unpack(t, '<&\x1b')", "a.lua")
    outputs = [f"--output=out.{suffix}" for suffix in ("json", "xml", "sarif")]
    assert "\x1b" not in port("5.1", "5.4", *outputs).stdout
    report = json.loads((tmp_path / "out.json").read_text())
    jsonschema.validate(report, json.loads((ROOT / "conformance/schemas/port.schema.json").read_text()))
    assert [(each["file"], each["line"], each["to"]) for each in report["findings"]] == [
        ("a.lua", 2, ["5.4"])
    ]
    assert JUnitXml.fromfile(str(tmp_path / "out.xml")).failures == 1
    (result,) = json.loads((tmp_path / "out.sarif").read_text())["runs"][0]["results"]
    assert (result["ruleId"], result["locations"][0]["physicalLocation"]["region"]) == (
        "unpack/global",
        {"startLine": 2},
    )
    assert port("5.1", "5.4", "--format", "github").stdout.startswith("::error file=a.lua,line=2,")


def test_a_baseline_follows_lines_and_keeps_the_entries_of_files_that_were_not_read(port, write, tmp_path):
    known = ("5.1", "5.4", "--baseline", "known.yaml")
    write("unpack(a)", "a.lua"), write("unpack(b)", "b.lua")
    assert port(*known, "--update-baseline").returncode == 0
    write("\n\nunpack(a)", "a.lua")
    assert port(*known).returncode == 0
    write("unpack(a)\nunpack(a)", "a.lua")
    assert port(*known).returncode == 1
    write("", "a.lua")
    assert "`unpack(a)` in a.lua is no longer a finding" in port(*known).stdout
    assert "0 added, 1 removed" in port(*known, "--update-baseline", "a.lua").stdout
    assert [each["file"] for each in yaml.safe_load((tmp_path / "known.yaml").read_text())["findings"]] == [
        "b.lua"
    ]


def test_a_stored_baseline_still_opens(port, write, tmp_path):
    shutil.copy(ROOT / "tests/samples/port-baseline-1.yaml", tmp_path / "known.yaml")
    write("return unpack(t)", "util.lua")
    assert len(port("5.1", "5.4", "--baseline", "known.yaml", "--format", "json").json["known"]) == 1


def test_the_hook_for_pre_commit_runs_the_command_on_the_files_that_it_is_given(cli, write):
    (hook,) = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text())
    write("unpack(a)", "a.lua"), write("unpack(b)", "b.lua")
    done = cli(*hook["entry"].split()[1:], "--from=5.1", "--to=5.4", "b.lua")
    assert (done.returncode, "a.lua" in done.stdout, "b.lua:1" in done.stdout) == (1, False, True)
