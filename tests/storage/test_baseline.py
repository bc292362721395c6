import os
import re
import shlex
import subprocess

import pytest
import yaml

from oracles import RELEASE
from tests.support.fork_server import COMMAND


@pytest.fixture(scope="module")
def saved():
    return {}


@pytest.fixture
def gate(cli, faulty, saved, tmp_path):
    """Unless it `is_live`, it judges the saved results of one run that the tests share."""

    def run(known, *options, is_live=False):
        if known is not None:
            (tmp_path / "known.yaml").write_text(known)
        saved["text"] = saved.get("text") or cli("check", *faulty, "--format", "json").stdout
        (tmp_path / "saved.json").write_text(saved["text"])
        target, *cases = faulty
        return cli("check", target if is_live else "saved.json", *cases, "--baseline", "known.yaml", *options)

    return run


@pytest.mark.slow
def test_update_writes_a_sorted_file_under_which_the_gate_holds(gate, tmp_path):
    assert gate(None).returncode == 2
    assert gate(None, "--update-baseline", is_live=True).returncode == 0
    assert list(yaml.safe_load((tmp_path / "known.yaml").read_text())["known"]) == ["bad/a", "bad/b"]
    done = gate(None, "--format", "json", is_live=True)
    assert (done.returncode, done.verdicts["bad/a"], done.results["bad/a"]["known"]) == (0, "fail", "")


@pytest.mark.parametrize(
    ("known", "status", "words"),
    [
        ("{bad/a: , bad/b: later}", 0, ""),
        ("[bad/a, bad/b]", 0, ""),
        ("{'bad/*': }", 0, ""),
        ("{'*': }", 0, ""),
        ("{bad/a: }", 1, "bad/b"),
        ("{'bad/*': , good/a: }", 1, "now passes"),
        ("{'bad/*': , 'good/*': }", 1, "now passes"),
        ("{'bad/*': , gone: }", 1, "names no case"),
        ("{bad: }", 1, "write bad/*"),
        ("{'bad/*': , 'gone/*': }", 1, "names no case"),
        ("{'bad/*': , move/overlap-right: }", 0, ""),
    ],
)
def test_new_failures_and_stale_entries_fail_the_gate(gate, known, status, words):
    done = gate(f"known: {known}")
    assert done.returncode == status
    assert words in done.stdout


def test_entries_outside_the_selection_are_not_judged(gate):
    assert gate("known: {good/b: , '*': }", "--only", "good/a").returncode == 0


@pytest.mark.slow
@pytest.mark.shrinks
def test_update_keeps_reasons_comments_and_what_is_outside_the_selection(gate, tmp_path):
    before = "# ours\nknown:\n    good/b: outside\n    good/a: stale\n    # soon\n    bad/b: see #12\n"
    done = gate(before, "--update-baseline", "--skip", "good/b", "--format", "json", is_live=True)
    assert done.returncode == 0
    after = (
        f'# ours\nformat: 2\nluaconform: {RELEASE}\nlacks:\n  "5.4": []\nknown:\n'
        '    good/b: {{fails: any, reason: "outside"}}\n    # soon\n    bad/b: see #12\n'
        "\n    ## {title} [{id}]\n    bad/a:\n"
    )
    (fault,) = done.json["runs"][0]["faults"]
    assert (tmp_path / "known.yaml").read_text() == after.format(**fault)


@pytest.mark.parametrize(
    "known", ["# ours\nknown: {'bad/b*': why}", "# ours\nknown:\n  bad/b*: why\nformat: 1"]
)
def test_update_copes_with_any_layout(gate, tmp_path, known):
    gate(known, "--update-baseline")
    text = (tmp_path / "known.yaml").read_text()
    assert yaml.safe_load(text)["known"] == {"bad/a": None, "bad/b*": "why"}
    assert "# ours" in text


@pytest.mark.parametrize(
    "known",
    [
        *("format: 3", "knwon: []", "known: [a, a]", "known:\n  */a:", "- a", "known: {a: {fails: crash}}"),
        *(f"format: 2\n{text}" for text in ("known: {a: {fails: no}}", "lacks: [math]", "luaconform: new")),
    ],
)
def test_a_bad_baseline_exits_2_and_is_left_alone(gate, tmp_path, known):
    done = gate(known, "--update-baseline")
    assert done.returncode == 2
    assert "known.yaml:" in done.stderr
    assert (tmp_path / "known.yaml").read_text() == known


def test_fail_fast_stops_at_the_first_failure_that_is_not_known(gate):
    assert list(gate("known: []", "--fail-fast", "--format", "json", is_live=True).verdicts)[-1] == "bad/b"
    assert (
        list(gate("known: [bad/b]", "--fail-fast", "--format", "json", is_live=True).verdicts)[-1] == "bad/a"
    )


def test_an_update_repeats_the_reason_of_an_entry_that_it_drops(gate):
    assert "its reason was: bug 12" in gate("known: {gone: bug 12}", "--update-baseline").words


@pytest.mark.slow
def test_a_stale_baseline_comes_with_the_command_that_mends_it(cli, faulty, write):
    known = write("known: [bad/a, bad/b, good/a]", "my known.yaml")
    gate = (
        "check",
        *faulty,
        "--baseline",
        known,
        "--only",
        "*/a",
        "--memory",
        "2G",
        "--timeout",
        "5",
        "--shard",
        "1/1",
    )
    stale = cli(*gate, "--all")
    program, *arguments = shlex.split(stale.stdout.partition("or run: ")[2].splitlines()[0])
    assert (stale.returncode, program, cli(*arguments).returncode) == (1, "luaconform", 0)
    assert cli(*gate).returncode == 0
    assert "bad/b" in known.read_text()


@pytest.mark.parametrize("ending", ["\r\n", "\n", "\r"])
def test_a_migration_keeps_line_endings_and_every_comment(gate, tmp_path, ending):
    lines = [
        "# top",
        "format: 1 # ours",
        "known:",
        "  # above",
        "  bad/a: why # beside",
        "  good/b: # open",
        "# end",
    ]
    path = tmp_path / "known.yaml"
    path.write_bytes(ending.join(lines).encode())
    for _ in range(2):
        assert gate(None, "--update-baseline", "--skip", "good/b").returncode == 0
        text = path.read_bytes().decode()
        assert set(re.findall(r"[\r\n]+", text)) == {ending, ending * 2}
        assert re.findall(r"(?<!#)# (\w+)", text) == ["top", "ours", "above", "beside", "open", "end"]
        assert (yaml.safe_load(text)["format"], yaml.safe_load(text)["known"]["bad/a"]) == (2, "why")


@pytest.mark.slow
def test_updates_that_run_at_once_lose_nothing(host, runs_file, tmp_path):
    # No target answers until all have started, so each update has read the file before any writes it.
    waits = 'os.execute("touch started.$SHARD; until [ $(ls started.* | wc -l) = 4 ]; do sleep 0.02; done")'
    cases = runs_file(**{f"n{number}": f"table.pack({number})" for number in range(20)})
    command = [
        *COMMAND,
        "check",
        host(f"{waits} table.pack = nil"),
        "--cases",
        cases,
        "--baseline",
        "known.yaml",
    ]
    shards = [
        subprocess.Popen(
            [*command, "--update-baseline", f"--shard={index}/4"],
            cwd=tmp_path,
            env=os.environ | {"SHARD": str(index)},
        )
        for index in range(1, 5)
    ]
    assert [shard.wait() for shard in shards] == [0] * 4
    assert len(yaml.safe_load((tmp_path / "known.yaml").read_text())["known"]) == 20
