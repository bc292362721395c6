import json
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
from markdown_it import MarkdownIt

HOSTILE = "<img src>|*a* [b](c) `d` &lt; \x1b[31m\u202e\n#"
SHOWN = "<img src>|*a* [b](c) `d` &lt; \\x1b[31m\\u{202e}\\n#"


def outputs(*suffixes):
    return [word for suffix in suffixes for word in ("--output", f"report.{suffix}")]


def row(markdown, label):
    line = next(line for line in markdown.splitlines() if line.startswith(f"| {label} |"))
    return line.strip("| ").split(" | ")[1:]


def listed_cases(page):
    data = re.search(r'<script type="application/json" id="data">(.*?)</script>', page.read_text("utf-8"))
    return [case["id"] for case in json.loads(data[1])["cases"]]


def test_failures_do_not_change_the_exit_status_and_a_command_keeps_its_equals_signs(cli, host, runs_file):
    broken = host("table.concat = function() return 'no' end").replace("cmd:", "cmd:env A=b ")
    cases = runs_file(**{"concat/a": "table.concat({1})", "concat/b": "1"})
    done = cli("report", f"my lua={broken}", broken, "lua54", "--cases", cases)
    assert done.returncode == 0
    assert row(done.stdout, "function")[:2] == ["lua54", "my lua"]
    assert row(done.stdout, "concat") == ["passes", "**fails 1 of 2**", "**fails 1 of 2**"]
    assert done.stdout.index("### my lua: 1 fault") < done.stdout.index("| function |")


def test_a_faultless_library_scores_100_and_rows_are_functions(cli):
    library = f"py:{Path(__file__).parents[3] / 'examples/python_library/mytable.py'}"
    only = [word for name in ("insert", "history", "library", "legacy") for word in ("--only", name)]
    page = cli("report", f"mine={library}", "--lua", "5.4", *only).stdout
    _, faults, score, _, skips = row(page, "mine")
    assert faults == "0" and re.fullmatch(r"\*\*100% of the [\d.]+% that ran\*\*", score)
    assert "none of the library" in skips
    by_function = page.partition("| function |")[2].partition("| topic |")[0]
    assert "| insert |" in by_function and not re.search(r"\| (history|library|legacy) \|", by_function)


def test_saved_shards_are_merged_and_keep_their_place(cli, runs_file):
    cases = runs_file(**{f"a/{number}": str(number) for number in range(12)})
    for index in (1, 2):
        cli("check", "lua54", "--cases", cases, "--shard", f"{index}/2", "--output", f"n={index}.json")
    done = cli("report", "live=lua53", "old=n=1.json", "old=n=2.json", "--cases", cases)
    assert row(done.stdout, "function") == ["live", "old"]
    assert row(done.stdout, "old")[:4] == ["Lua 5.4", "0", "**100%**", "12"]
    assert "only shard 1 of 2" in cli("report", "n=1.json").stdout


@pytest.mark.parametrize(
    "arguments",
    [
        ["cmd:touch ran", "--output", "report.pdf"],
        ["cmd:touch ran", "--output", "a.md", "--output", "a.md"],
        ["cmd:touch ran", "=lua54"],
        ["--against", "lua54"],
        ["cmd:touch ran", "--format", "json"],
        ["--history"],
    ],
)
def test_bad_usage_is_refused_before_any_work(cli, tmp_path, arguments):
    assert cli("report", *arguments).returncode == 2
    assert list(tmp_path.iterdir()) == []


def test_with_no_target_the_versions_are_compared_on_their_own_cases(cli, write):
    cases = write("""
        cases:
          - {id: required/a, run: "table.insert({}, 5, 1)"}
          - {id: free/a, run: "#{1, nil, 3}"}
          - id: new/a
            lua: 5.3+
            run: (function() while _VERSION < "Lua 5.3" do end end)()
          - id: old/a
            lua: 5.1
            run: (function() while _VERSION > "Lua 5.1" do end end)()
    """)
    page = cli("report", "--cases", cases).stdout
    names = row(page, "Cases")

    def cell(name, version):
        return row(page, f"[{name}/a](#{name}a)")[names.index(f"Lua {version}")].strip("*")

    assert cell("required", "5.3") == "raises" != cell("required", "5.1")
    assert (cell("new", "5.1"), cell("old", "5.4")) == ("not run", "not run")
    assert (cell("free", "5.4"), cell("free", "5.5")) == ("3", "1")


def test_any_two_versions_can_be_chosen(cli):
    page = cli("report", "--lua", "5.4,5.1", "--only", "move").stdout
    assert "From Lua 5.4 to Lua 5.1" in page and "missing" in page


def test_hostile_text_stays_text_in_markdown_and_svg(cli, write, tmp_path):
    cases = write(json.dumps({"cases": [{"id": "<b>|_x_/a", "topics": ["<i>"], "run": "1"}]}))
    cli("report", f"{HOSTILE}=lua54", "--cases", cases, *outputs("md", "svg"))
    tokens = MarkdownIt("commonmark").enable("table").parse((tmp_path / "report.md").read_text("utf-8"))
    inline = [child for token in tokens for child in token.children or ()]
    assert {child.type for child in inline} == {"text", "strong_open", "strong_close"}
    assert {SHOWN, "<b>|_x_", "<i>"} <= {child.content for child in inline}
    badge = ElementTree.parse(tmp_path / "report.svg")
    assert {node.tag.partition("}")[2] for node in badge.iter()} == {
        *("svg", "title", "clipPath", "g", "rect", "text")
    }
    *_, name, score = (node.text for node in badge.iterfind(".//{*}text"))
    assert name.startswith(SHOWN[:25]) and name.isprintable() and score == "100%"


@pytest.mark.slow
def test_two_runs_give_the_same_page(cli, host, runs_file, tmp_path):
    target = host("table.concat = function(t) error(tostring(t)) end")
    cases = runs_file(a="table.concat({})")
    pages = []
    for _ in range(2):
        cli("report", f"mine={target}", "--cases", cases, *outputs("html"), fresh=True)
        pages.append((tmp_path / "report.html").read_text("utf-8"))
    assert pages[0] == pages[1]
    assert "table: 0x..." in pages[0] and str(tmp_path) not in pages[0]


@pytest.mark.slow
def test_sweeps_are_summarised_with_their_smallest_examples(cli, write, tmp_path):
    preload = write("table.remove = function() return 'no' end", "remove.lua")
    selection = ["--exhaustive", "--only", "remove/sweep/*/[d1]*"]
    cli("report", "lua54", "--preload", preload, *selection, *outputs("html", "md"))
    examples = listed_cases(tmp_path / "report.html")
    page = (tmp_path / "report.md").read_text("utf-8")
    assert "remove/sweep/empty/default" in examples and len(examples) <= 9
    assert "| sweeps alone |" in page and int(row(page, "lua54+preload")[3].replace(",", "")) > 500


@pytest.mark.slow
def test_saved_results_of_one_command_are_a_history(cli, write, runs_file):
    cases = runs_file(
        **{"concat/a": "table.concat({1})", "remove/a": "table.remove({1})", "rawlen/a": "rawlen({})"}
    )
    for release, lost in {"1.9": "table.concat", "1.10": "table.concat, rawlen", "2.0": "rawlen"}.items():
        write(f"{lost} = nil", "gaps.lua")
        cli(
            "check",
            "lua54",
            "--preload",
            "gaps.lua",
            "--cases",
            cases,
            "--name",
            "My",
            "--output",
            f"{release}.json",
        )
    page = cli("report", "1.9.json", "1.10.json", "2.0.json").stdout.replace("\\", "")
    assert row(page, "function") == ["My 1.9", "My 1.10", "My 2.0"]
    assert row(page, "**My 1.10**") == ["1 case worse.", "", "rawlen is missing"]
    assert row(page, "**My 2.0**") == ["1 case mended.", "table.concat is missing"]
    assert "There since My 1.10." in page.partition("### My 2.0")[2]
    assert "There since My 1.9 or earlier." in page.partition("### My 1.10")[2]
    assert re.search(r"- Preload: gaps.lua\n.*\n.*\n- Tested: on \d{4}-\d\d-\d\d with luaconform \d", page)
    assert "release to release" not in cli("report", "1.9.json", "lua54", "--cases", cases).stdout
    assert "release to release" in cli("report", "1.9.json", "lua54", "--cases", cases, "--history").stdout


def test_a_release_did_not_break_a_case_that_the_earlier_run_lacked(cli, write):
    write("table.concat = nil", "gaps.lua")
    for name, more in {"old": [], "new": ["--only", "concat/separator"]}.items():
        cli(
            "check",
            "lua54",
            "--preload",
            "gaps.lua",
            "--only",
            "remove/last",
            *more,
            "--output",
            f"{name}.json",
        )
    page = cli("report", "old=old.json", "new=new.json").stdout
    [summary] = row(page, "**new**")
    assert "that the earlier run did not have" in summary and "There since new or earlier." in page


def test_a_lone_surrogate_in_saved_results_stays_text(cli, write, tmp_path):
    def save(**more):
        result = {"id": "\udc80/a", "topics": ["\udc81"], "run": "1", "verdict": "fail", "basis": "manual"}
        run = {"target": "t", "lua": "5.4", "results": [result | more]}
        write(json.dumps({"format": 1, "runs": [run]}), "odd.json")

    save()
    assert "neither an answer nor a cause" in cli("report", "odd.json").stderr
    save(observed={"status": "returned", "values": ["2"]}, reference={"status": "returned", "values": ["1"]})
    assert cli("report", "odd.json", *outputs("html", "md")).returncode == 0
    assert listed_cases(tmp_path / "report.html") == ["\\u{dc80}/a"]
