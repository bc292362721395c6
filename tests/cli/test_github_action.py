"""What the action runs once it has installed the package. tests/hosts runs its whole script."""

import shlex
import subprocess
import sys

import pytest

from tests.support.github import STEP, commands, step_environment


@pytest.fixture
def action(tmp_path):
    def run(cwd=tmp_path, **inputs):
        command = [sys.executable, "-P", "-m", "luaconform.action"]
        environment = step_environment(tmp_path, **inputs)
        done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True)
        assert "Traceback" not in done.stderr
        return done.returncode, done.stdout, (tmp_path / "summary").read_text()

    return run


def test_no_input_is_pasted_into_the_script():
    assert "${{" not in STEP["run"]


@pytest.mark.slow
def test_a_failure_reaches_the_log_the_summary_and_the_annotations(action, faulty, tmp_path):
    target, _, cases = faulty
    (tmp_path / "below").mkdir()
    cases.rename(tmp_path / "below" / "my cases.yaml")
    extra = "--cases 'my cases.yaml'\n--only * --output $HOME.xml"
    status, log, summary = action(tmp_path / "below", target=target, lua="5.4", args=extra)
    assert status == 1
    assert "\nThe gate does not hold" in log
    assert commands(log)[0].startswith("::error file=below/my cases.yaml,line=1,")
    assert summary.startswith("## luaconform")
    assert "<testsuites" in (tmp_path / "below" / "$HOME.xml").read_text()


def test_a_baseline_makes_it_hold(action, faulty, write):
    target, *cases = map(str, faulty)
    status, log, _ = action(target=target, baseline=write("known: ['bad/*']"), args=shlex.join(cases))
    assert (status, [line.split()[0] for line in commands(log)]) == (0, ["::notice"])


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({}, "`target` is empty"),
        ({"target": "lua54", "args": "'"}, "cannot be split"),
        ({"target": "lua54", "args": "--olny"}, "--olny"),
        ({"target": "cmd:./absent"}, "cannot start"),
    ],
)
def test_a_bad_input_exits_2_with_an_annotation(action, inputs, words):
    status, log, summary = action(**inputs)
    assert (status, words in commands(log)[0], words in summary) == (2, True, True)


def test_the_input_port_annotates_the_line(action, write):
    write("return unpack(t)", "a.lua")
    status, log, summary = action(port="--from 5.1 --to 5.4 a.lua")
    assert (status, commands(log)[0].startswith("::error file=a.lua,line=1,")) == (1, True)
    assert summary.startswith("## luaconform port")


def test_a_target_and_a_command_for_hazards_exclude_each_other(action):
    status, log, _ = action(target="lua54", hazards="busted")
    assert (status, "both set" in log) == (2, True)
