import shlex
import subprocess

import pytest

from oracles import RELEASE
from tests.support.faults import FORWARD_ONLY_MOVE
from tests.support.marks import slow

OVERLAP = ("--topic", "overlap")


@pytest.fixture
def log(cli, host, tmp_path):
    """Exports, runs the script on a host, and saves what it printed as host.log."""

    def make(*options, prelude="", lua="lua54", edit=lambda text: text):
        assert cli("export", *options, "--output", "suite.lua").returncode == 0
        command = [*shlex.split(host(prelude, lua).removeprefix("cmd:")), "suite.lua"]
        printed = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True).stdout
        (tmp_path / "host.log").write_text(edit(printed))
        return "log:host.log"

    return make


@pytest.mark.parametrize("lua", ["lua51", "lua54", "luajit21"])
@pytest.mark.parametrize(("selection", "fewest"), [(("--only", "concat"), 20), slow((), 1000)])
def test_one_script_serves_every_version(cli, log, lua, selection, fewest):
    target = log(*selection, lua=lua, prelude="if jit then jit.off() end")
    run = cli("check", target, *selection, "--format", "json").json["runs"][0]
    assert (run["oracle"], run["counts"]["fail"]) == (lua, 0)
    assert run["counts"]["pass"] > fewest


def test_a_fault_shows_through_timestamps_and_noise(cli, log):
    def decorate(text):
        return "".join(f"2031-01-01 12:00 [lua] {line} \r\nframe 7 | ok\r\n" for line in text.splitlines())

    done = cli("check", log(*OVERLAP, prelude=FORWARD_ONLY_MOVE, edit=decorate), *OVERLAP, "--format", "json")
    assert (done.verdicts["move/overlap-right"], done.verdicts["move/overlap-left"]) == ("fail", "pass")


def test_a_host_without_print_returns_its_output(cli, log):
    assert cli("check", log(*OVERLAP, prelude="print, io = nil"), *OVERLAP).returncode == 0


@pytest.mark.parametrize("selection", [OVERLAP, slow(())])
def test_a_host_without_load_is_sent_to_inline(cli, log, selection):
    assert "--inline" in cli("check", log(*OVERLAP, prelude="load = nil"), *OVERLAP).stderr
    assert (
        cli("check", log("--lua", "5.4", "--inline", *selection, prelude="load = nil"), *selection).returncode
        == 0
    )


def test_the_log_remembers_the_version_of_the_export(cli, log):
    assert cli("check", log("--lua", "5.4", *OVERLAP, prelude='_VERSION = "Moon"'), *OVERLAP).returncode == 0


@pytest.mark.slow
def test_any_part_of_a_log_can_be_judged(cli, log):
    assert cli("check", log(*OVERLAP), "--only", "move/overlap-right").returncode == 0


def test_a_log_from_other_cases_is_refused(cli, log, runs_file):
    done = cli("check", log("--cases", runs_file(a="1")), "--cases", runs_file(a="2"))
    assert done.returncode == 2
    assert "other cases" in done.stderr
    assert cli("check", log(*OVERLAP)).returncode == 2


def test_cases_newer_than_the_log_are_skipped(cli, log):
    older = log(*OVERLAP, edit=lambda text: text.replace(f" {RELEASE} ", " 0.0.1 "))
    verdicts = cli(
        "check", older, "--only", "move/overlap-right", "--only", "concat/single-number", "--format", "json"
    ).verdicts
    assert (verdicts["move/overlap-right"], verdicts["concat/single-number"]) == ("pass", "skip")


@pytest.mark.parametrize(
    ("edit", "words"),
    [
        (lambda text: text[: text.rindex("@@lc end")], "before the closing line"),
        (lambda text: "", "no greeting"),
        (lambda text: text.replace("returned t1", "returned t\n1"), "host.log:"),
        (lambda text: text.replace("hello|2 ", "hello|9 "), "Upgrade"),
    ],
)
def test_an_unusable_log_never_passes(cli, log, edit, words):
    done = cli("check", log(*OVERLAP, edit=edit), *OVERLAP)
    assert done.returncode == 2
    assert words in done.stderr


def test_of_several_runs_the_last_is_judged_and_a_note_says_so(cli, log, tmp_path):
    log(*OVERLAP, prelude=FORWARD_ONLY_MOVE)
    earlier = (tmp_path / "host.log").read_text()
    done = cli("check", log(*OVERLAP, edit=lambda text: earlier + text), *OVERLAP)
    assert done.returncode == 0
    assert "holds 2 runs" in done.words
