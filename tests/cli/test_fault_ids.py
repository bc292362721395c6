"""A fault is shown in every format, and is followed by its id through reruns, baselines and diffs."""

import html
import json
import subprocess

import pytest

from tests.conftest import HOST_COMMAND
from tests.reporting.test_schemas import SCHEMAS, closed, problems

pytestmark = pytest.mark.shrinks

LOSES_FALSE = "local remove = table.remove function table.remove(...) return remove(...) or nil end "
NO_PACK = "table.pack = nil "
REMOVE, PACK = "table.remove({false}) gives nil, not false", "table.pack is missing"
RUNS = {
    "r/a": "table.remove({false})",
    "r/b": "table.remove({1, false})",
    "p/a": "table.pack(1)",
    "p/a/below": "1",
    "p/b": "table.pack(2)",
}


@pytest.fixture(scope="module")
def texts():
    return {}


@pytest.fixture
def cases(runs_file):
    return "--cases", runs_file(**RUNS)


@pytest.fixture
def saved(cli, host, cases, write, texts):
    """Saves a run under a name, and gives its faults by title. Each prelude runs once in the module."""

    def save(prelude=LOSES_FALSE + NO_PACK, name="run.json"):
        if prelude not in texts:
            options = ("--shrink-seconds", 200, "--format", "json")
            texts[prelude] = cli("check", host(prelude), *cases, *options).stdout
        write(texts[prelude], name)
        return {fault["title"]: fault for fault in json.loads(texts[prelude])["runs"][0]["faults"]}

    return save


@pytest.fixture
def edit(tmp_path):
    def edit_faults(changes, name="run.json"):
        document = json.loads((tmp_path / name).read_text())
        for fault in document["runs"][0]["faults"]:
            fault |= changes.get(fault["title"], {})
        (tmp_path / name).write_text(json.dumps(document))

    return edit_faults


@pytest.fixture
def every_format(cli):
    def render():
        texts = [cli("check", "run.json", "--format", name).stdout for name in ("text", "markdown", "github")]
        texts[1] = texts[1].replace("\\", "")
        return [*texts, html.unescape(cli("report", "run.json", "--format", "html").stdout)]

    return render


def test_the_terminal_shows_title_id_rule_count_program_and_answers(cli, saved):
    fault = saved()[REMOVE]
    text = cli("check", "run.json").stdout
    program = "".join(f"      {line}\n" for line in fault["program"].split("\n"))
    assert f"  {REMOVE}  [{fault['id']}]\n    {fault['rule']}  2 cases\n{program}" in text
    assert f"{program}      expected  false\n      got       nil\n" in text
    assert any("--fault ID" in line and "--results" in line for line in text.splitlines())


def test_every_format_has_the_honest_count_and_no_blank_answer(saved, edit, every_format):
    faults = saved()
    chance = {"program": "", "depends_on": "chance", "confirmed": []}
    edit({REMOVE: {"confirmed": ["r/a"], "got": "", "rule": "Breaks a rule"}, PACK: chance})
    counts = ("1 case, and 1 that looks alike", "2 cases that look alike")
    blanks = ('got       ""', 'got `""`', 'got       ""', '<dt>got</dt><dd>""</dd>')
    for text, blank in zip(every_format(), blanks, strict=True):
        wanted = (REMOVE, faults[REMOVE]["id"], "Breaks a rule", *counts, "depends on chance", blank)
        assert [words for words in wanted if words not in text] == []


def test_the_words_of_a_fault_stay_text(cli, saved, edit):
    saved()
    markup = "<img src=x>\x1b[2J\n::error::x"
    edit({REMOVE: dict.fromkeys(("id", "title", "rule", "got"), markup)})
    for command in ("check", "check --format github", "show --results"):
        name, *options = command.split()
        text = cli(name, *([markup] if name == "show" else []), *options, "run.json").stdout
        assert "<img" in text and "\x1b" not in text and "\n::error::x" not in text
    assert "<img src=x>" not in cli("report", "run.json", "--format", "html").stdout
    assert "<br>\\<img" in cli("check", "run.json", "--format", "markdown").stdout


def test_faults_of_one_title_stay_apart(cli, saved, edit):
    saved()
    edit({PACK: {"title": REMOVE}})
    assert "2 faults in 4 failing cases" in cli("check", "run.json").stdout


def test_a_selection_narrows_the_confirmed_cases(cli, saved):
    example = saved()[REMOVE]["example"]
    (fault,) = cli("check", "run.json", "--only", example, "--format", "json").json["runs"][0]["faults"]
    assert fault["cases"] == fault["confirmed"] == [example]


@pytest.mark.slow
def test_fuzz_counts_only_faults(cli, host):
    text = cli("fuzz", host(LOSES_FALSE), "--seed", 5, "--programs", 300, "--hot", 0).stdout
    assert ": 1 fault in " in text and "\n1 fault in " in text and "finding" not in text


def test_a_fault_selects_its_cases_from_saved_results(cli, host, cases, saved):
    fault = ("--fault", saved()[PACK]["id"])
    live = cli("check", host(), "run.json", *cases, *fault, "--format", "json")
    assert (live.returncode, live.verdicts) == (0, {"p/a": "pass", "p/b": "pass"})
    replayed = cli("check", "run.json", *fault)
    assert (replayed.returncode, PACK in replayed.stdout, REMOVE in replayed.stdout) == (1, True, False)
    assert f"of the 2 cases that ran, with --fault {fault[1]}." in replayed.stdout
    without_cases = cli("check", "lua54", "run.json", *fault)
    assert (without_cases.returncode, "--cases" in without_cases.stderr) == (2, True)


def test_a_fault_selects_its_cases_from_a_baseline(cli, cases, write):
    known = write("known:\n  p/b:\n  ## t[1000000] [abcdef0]\n  'r/*':\n  p/a:\n  ## other\n  p/a/below:\n")
    done = cli("check", "lua54", *cases, "--fault", "abcdef0", "--baseline", known, "--format", "json")
    assert set(done.verdicts) == {"r/a", "r/b", "p/a"}


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("check lua54 --fault abcdef0", "--baseline FILE"),
        ("check lua54 run.json --fault abcdef0", "in run.json"),
        ("check lua54 --baseline known.yaml --fault abcdef0", "in known.yaml"),
        ("show abcdef0 --results run.json", "The ids there are"),
        ("show abcdef0 --results known.yaml", "known.yaml"),
        ("show abcdef0", "--results FILE"),
        ("show abcdef0 --results run.json --output run.json", "overwrite"),
    ],
)
def test_a_fault_that_cannot_be_found_exits_2(cli, saved, write, command, words):
    saved()
    write("known: [r/a]", "known.yaml")
    done = cli(*command.split())
    assert (done.returncode, words in done.stderr) == (2, True), done.stderr


def test_show_gives_one_fault_in_each_format(cli, saved, edit, write):
    fault = saved()[REMOVE]
    show = ("show", fault["id"], "--results", "run.json")
    text = cli(*show).stdout
    assert text.startswith(REMOVE) and "Confirmed: r/a, r/b" in text
    assert cli(*show, "--format", "json").json.items() >= fault.items()
    assert cli(*show, "--format", "test").stdout.strip() == fault["test"].strip() != ""
    program = write(cli(*show, "--format", "lua").stdout, "bug.lua")
    command = [*HOST_COMMAND, "lua54", write(LOSES_FALSE, "shim.lua"), program]
    assert subprocess.run(command, capture_output=True, text=True).stdout.strip() == fault["got"]
    edit({REMOVE: {"program": "", "test": "", "depends_on": "earlier-calls"}})
    done = cli(*show, "--format", "lua")
    assert (done.returncode, "earlier calls" in done.stderr) == (2, True)


def test_a_new_entry_joins_the_heading_with_its_id(cli, cases, saved, write):
    faults = saved()
    heading = f"\n  ## in our words [{faults[REMOVE]['id']}]\n"
    known = write(f"format: 2\nknown:\n{heading}  r/b:\n")
    cli("check", "run.json", *cases, "--baseline", known, "--update-baseline")
    assert known.read_text().endswith(
        f"{heading}  r/a:\n  r/b:\n\n  ## {PACK} [{faults[PACK]['id']}]\n  p/a:\n  p/b:\n"
    )


def test_after_a_fix_an_update_only_deletes_lines(cli, cases, saved, write):
    saved()
    known = write("", "known.yaml")
    update = ("check", "run.json", *cases, "--baseline", known, "--update-baseline")
    cli(*update)
    header = known.read_text().partition("known:\n")[0].replace("format: 2", "format: 2  # ours") + "known:\n"
    kept = "\n  # above\n  ## of an earlier release\n{}  'r/b':   later\n  r/a:\n"
    known.write_text(header + kept.format("  p/b:\n") + "\n  ## mended [abcdef0]\n  p/a:\n")
    saved(LOSES_FALSE)
    cli(*update)
    assert known.read_text() == header + kept.format("")


def test_a_diff_names_the_mended_faults_and_the_new(cli, saved):
    mended, new = saved(LOSES_FALSE, "a.json")[REMOVE], saved(NO_PACK, "b.json")[PACK]
    document = cli("diff", "a.json", "b.json", "--format", "json").json
    assert problems(closed(SCHEMAS["results"]), document) == []
    for key, fault in {"mended_faults": mended, "new_faults": new}.items():
        assert document[key] == [{name: fault[name] for name in ("id", "title", "cases")} | {"lua": "5.4"}]
    assert f"Mended faults (1):\n  {REMOVE} [{mended['id']}]" in cli("diff", "a.json", "b.json").stdout
    assert f"### New faults\n\n- {PACK}" in cli("diff", "a.json", "b.json", "--format", "markdown").stdout


def test_an_id_that_changes_while_no_case_does_is_neither_mended_nor_new(cli, saved, edit):
    saved(name="a.json")
    saved(name="b.json")
    edit({REMOVE: {"id": "abcdef0"}}, "b.json")
    done = cli("diff", "a.json", "b.json", "--format", "json")
    assert (done.returncode, {"mended_faults", "new_faults"} & done.json.keys()) == (0, set())


def test_a_fault_that_a_baseline_excuses_is_not_mended(cli, cases, saved, edit, write):
    saved(name="a.json")
    edit({REMOVE: {"cases": ["p/b", "r/a", "r/b"]}, PACK: {"cases": ["p/a"], "confirmed": ["p/a"]}}, "a.json")
    saved(LOSES_FALSE)
    cli("check", "run.json", *cases, "--baseline", write("known: [r/a, r/b]"), "--output", "b.json")
    mended = cli("diff", "a.json", "b.json", "--format", "json").json["mended_faults"]
    assert [fault["title"] for fault in mended] == [PACK]
