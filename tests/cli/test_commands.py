import os
import pty
import subprocess
import sys

import pytest

from oracles import RELEASE
from oracles.versions import VERSIONS
from tests.support.judging import results_of
from tests.support.marks import slow, thorough


@pytest.mark.parametrize(
    ("version", "skips_heavy"),
    [
        *((version, True) if version == "5.4" else slow(version, True) for version in VERSIONS),
        *((slow if version == "5.4" else thorough)(version, False) for version in VERSIONS),
    ],
)
def test_the_python_implementation_and_every_expectation_hold_on_real_lua(version, skips_heavy):
    results = results_of("python", lua=version, skip_heavy=skips_heavy).values()
    assert [result.case.id for result in results if result.breaks_gate] == []
    assert [result.case.id for result in results if result.cause in ("undecided", "unsupported")] == []
    assert sum(result.verdict == "pass" for result in results) > 1000


@pytest.mark.slow
def test_the_default_report_is_short_and_explains_holes(cli):
    done = cli("check", "--topic", "holes")
    assert done.returncode == 0
    assert len(done.stdout.splitlines()) <= 80
    assert "ALLOWED" in done.stdout
    assert "borders" in done.stdout
    assert len(cli("check", "--topic", "holes", "--lua", "5.4", "--all").stdout.splitlines()) > 80


def test_diff_shows_the_metamethod_change(cli):
    done = cli("diff", "lua52", "lua53", "--topic", "metamethods")
    assert done.returncode == 1
    assert "__index" in done.stdout


@pytest.mark.slow
def test_diff_names_the_borders(cli):
    done = cli("diff", "python", "lua54", "--topic", "holes")
    assert done.returncode == 1
    assert "python took" in done.words


def test_diff_of_equals_exits_0(cli):
    assert cli("diff", "lua53", "lua54", "--only", "move/overlap-*").returncode == 0


def test_eval_groups_versions_by_answer(cli):
    answers = cli("eval", "#{1, nil, 3}", "--format", "json").json["answers"]
    assert {answer["answer"]: answer["targets"] for answer in answers} == {
        "3": ["lua51", "lua52", "lua53", "lua54"],
        "1": ["lua55", "luajit20", "luajit21"],
    }


@pytest.mark.parametrize(
    ("code", "answer"),
    [
        ("local t = {1} t.x = 'a' return t, nil", '{1, x = "a"}, nil'),
        ("-1", "-1"),
        ("print(1, nil)", "> 1 nil"),
        ("do local _ = 1 end", "no values"),
    ],
)
def test_eval_takes_a_chunk_too(cli, code, answer):
    assert cli("eval", "--lua", "5.4", code).words == f"lua54 {answer}"


def test_list_show_targets_and_version(cli):
    assert cli("list", "--only", "move/overlap-right").stdout.startswith("move/overlap-right  An overlapping")
    assert "t = {1, 2, 1, 2, 3}" in cli("show", "move/overlap-right").stdout
    assert "Lua 5.1.5" in cli("targets").stdout
    assert cli("--version").stdout == f"luaconform {RELEASE}\n"


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["check", "lua99"], "unknown target"),
        (["check", "--lua", "6.0"], "unknown Lua version"),
        (["check", "lua54", "--only", "nothing"], "no case is selected"),
        (["check", "lua54", "--topic", "hole"], "Did you mean 'holes'?"),
        (["check", "lua51", "--only", "move/overlap-*"], "every selected case was skipped"),
        (["check", "--cases", "absent.yaml"], "absent.yaml: cannot be read"),
        (["check", "--timeout", "0"], "positive"),
        (["show", "move/overlap-rihgt"], "Did you mean 'move/overlap-right'?"),
        (["eval", "{,}"], "no version compiles"),
    ],
)
def test_what_cannot_be_judged_exits_2(cli, arguments, words):
    done = cli(*arguments)
    assert (done.returncode, done.stdout) == (2, "")
    assert words in done.stderr


@pytest.mark.parametrize("case", ["run: '1 +'", "run: '1', expect: {returns: '1 +'}"])
def test_lua_that_compiles_nowhere_is_a_bad_case_file(cli, write, case):
    done = cli("check", "lua54", "--cases", write(f"cases:\n  - {{id: a, {case}}}", "my.yaml"))
    assert done.returncode == 2
    assert "my.yaml:2" in done.stderr


def on_terminal(*arguments, **environment):
    ours, theirs = pty.openpty()
    command = [sys.executable, "-m", "conformance", *arguments]
    environment = os.environ | {"TERM": "xterm", "NO_COLOR": ""} | environment
    subprocess.run(command, stdout=theirs, stderr=theirs, env=environment, check=True)
    os.close(theirs)
    with os.fdopen(ours, "rb") as screen:
        return screen.read1(100_000).decode()


@pytest.mark.slow
def test_colour_and_progress_are_for_terminals(cli):
    arguments = ("check", "lua54", "--only", "move/overlap-right")
    green, piped = "32m", cli(*arguments)
    assert green in on_terminal(*arguments)
    assert "100%" in on_terminal(*arguments)
    assert green not in on_terminal(*arguments, NO_COLOR="1")
    assert "\x1b" not in piped.stdout
    assert piped.stderr == ""
