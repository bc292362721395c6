"""`port` with a command, on real interpreters."""

import json
import subprocess

import pytest

from conformance.cases.behaviours import written_behaviours
from conformance.running.settings import Settings
from conformance.running.version_table import filled_table
from conformance.user_lua.version_rules import RULES
from oracles.versions import ALL_VERSIONS

# Each with its version, and whether it is the row's other build.
INTERPRETERS = {
    "lua5.1": ("5.1", False),
    "lua5.2": ("5.2", True),
    "lua5.3": ("5.3", True),
    "lua5.4": ("5.4", False),
    ".hosts/bin/lua55": ("5.5", False),
    "luajit": ("jit2.1", False),
    ".hosts/bin/luajit-compat52": ("jit2.1", True),
}


@pytest.fixture(scope="module")
def rows():
    watched = [row for row in written_behaviours() if row.case.id in RULES]
    return filled_table(watched, list(ALL_VERSIONS.values()), Settings()).rows


@pytest.fixture
def watch(cli, write):
    def run(text, interpreter="lua5.1", destinations="5.4"):
        write(text, "main.lua")
        route = ("--from", INTERPRETERS[interpreter][0], "--to", destinations)
        done = cli("port", *route, "--format", "json", "--", interpreter, "main.lua")
        return [each for each in done.json["findings"] if each["change"] in RULES]

    return run


@pytest.mark.parametrize("interpreter", INTERPRETERS)
def test_a_rows_example_is_found_for_just_the_versions_that_really_answer_otherwise(watch, rows, interpreter):
    (source, is_other_build), text, spans = INTERPRETERS[interpreter], "", []
    for row in rows:
        first = text.count("\n") + 1
        text += f"pcall(function()\n{row.behaviour.lua}\nend)\n"
        spans.append(range(first, text.count("\n") + 1))
    findings, wrong = watch(text, interpreter, ",".join(ALL_VERSIONS)), {}
    for row, lines in zip(rows, spans, strict=True):
        change, cells = row.behaviour.case.id, {version.name: cell for version, cell in row.cells.items()}
        now = cells[source].builds[-is_other_build].word
        words = {name: cell.builds[0].word for name, cell in cells.items() if name != source}
        comparable = {name for name, word in words.items() if "missing" not in (now, word)}
        # Without integers a run cannot tell floats, and Lua 5.1 does not say that a frame is a metamethod's.
        is_hidden = (change, now) in (("concat/whole-float", "yes"), ("index/yield", "raises"))
        expected = {name for name in comparable if words[name] != now and not is_hidden}
        here = [(each["change"], name) for each in findings if each["line"] in lines for name in each["to"]]
        # An example with several metamethods may differ by the row of another.
        missed = expected - {name for _, name in here}
        false = {name for found, name in here if found == change} & (comparable - expected)
        wrong |= {change: (missed, false)} if missed or false else {}
    assert wrong == {}


def test_a_finding_says_what_happens_now_and_then_and_the_cure(watch):
    (finding,) = watch('local add = table.insert\nfor i = 1, 3, 2 do add({"a"}, i + 1, "e") end')
    assert (finding["line"], finding["explanation"]) == (
        2,
        'The run met table.insert({"a"}, 4, "e"). On Lua 5.1, `table.insert` takes a position beyond the '
        "end. On Lua 5.4 it raises an error. Assign with `t[i] = value`.",
    )


@pytest.mark.parametrize("interpreter", ["lua5.1", "luajit"])
def test_calls_that_get_the_same_answer_are_clean(watch, interpreter):
    text = """\
        local List = {}
        List.__index = List
        List.__len = function(self) return self.n end
        local list = setmetatable({"a", n = 1}, List)
        local object = setmetatable({"a"}, {__index = function(_, key) return List[key] end})
        for _ in ipairs(list) do end
        for _ in ipairs(object) do end
        assert(#list == 1 and table.concat(list) == "a")
        table.insert(object, 2, "b") table.remove(object, 3) table.remove({}, 0) table.remove({})
        if _VERSION == "Lua 5.1" then table.insert({}, 5, "e") end
        table.insert({}, 5, "e") -- luaconform: ignore
    """
    assert watch(text, interpreter) == []


@pytest.mark.parametrize("interpreter", ["lua5.1", "luajit"])
def test_a_metamethod_with_effects_is_not_called(watch, interpreter):
    text = """\
        local calls = 0
        local counting = setmetatable({}, {__index = function() calls = calls + 1 end})
        local reading = setmetatable({}, {
          __index = function(_, key) return counting[key] end,
        })
        for _ in ipairs(counting) do end
        for _ in ipairs(reading) do end
        assert(calls == 0)
    """
    findings = watch(text, interpreter)
    assert [(each["line"], "may have effects" in each["explanation"]) for each in findings] == [
        (6, True),
        (7, True),
    ]


def test_the_run_prints_what_it_prints_unwatched(cli, write, rows, tmp_path):
    examples = "".join(f"print(pcall(function()\n{row.behaviour.lua}\nend))\n" for row in rows)
    write(examples, "main.lua")
    command = ["sh", "-c", "lua5.1 main.lua > out.txt"]
    subprocess.run(command, cwd=tmp_path, check=True)
    plain = (tmp_path / "out.txt").read_text()
    assert cli("port", "--from", "5.1", "--to", "all", "--", *command).returncode == 1
    assert (tmp_path / "out.txt").read_text() == plain


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("lua5.4 a.lua", "the command runs Lua 5.4, and not Lua 5.1"),
        ("lua5.1 a.lua; exit 3", "exited with status 3"),
        ("lua5.1 a.lua; env -i lua5.1 b.lua", "b.lua: opened outside any Lua"),
        ("true", "reached no Lua"),
    ],
)
def test_a_run_that_was_not_wholly_watched_is_exit_2(cli, project, command, words):
    project({"a.lua": "return 1", "b.lua": "return 2"})
    done = cli("port", "--from", "5.1", "--to", "5.4", "--", "sh", "-c", command)
    assert (done.returncode, words in done.words + done.stderr) == (2, True)


def test_an_update_without_a_command_keeps_what_a_run_found(cli, project):
    project({"a.lua": "table.insert({}, 5, 1)", "idle.lua": "return 1"})
    port = ("port", "--from", "5.1", "--to", "5.4", "--baseline", "known.yaml", "--format", "json")
    cli(*port, "--update-baseline", "--", "lua5.1", "a.lua")
    cli(*port, "--update-baseline")
    report = json.loads(cli(*port, "--", "lua5.1", "a.lua").stdout)
    assert (report["findings"], len(report["known"]), report["examined"]) == ([], 1, ["a.lua"])
    assert report["unexamined"] == [{"file": "idle.lua", "reason": "not run"}]
