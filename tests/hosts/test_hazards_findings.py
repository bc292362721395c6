"""`hazards` accuses only what a lawful Lua could do, lists suspects, and keeps to its number of runs."""

import json
import signal
import subprocess
import time
from pathlib import Path

import jsonschema
import pytest

from tests.support.fork_server import COMMAND
from tests.support.hazards import HZ, places

SCHEMA = json.loads((Path(__file__).parents[2] / "conformance/schemas/hazards.schema.json").read_text())
KEYS = "local t = {a = 1, b = 2, c = 3, d = {e = 1, f = 2}}\n"
JOIN = "local {0} = '' for key in pairs(t) do {0} = {0} .. key end\n"
SERIALIZER = """
    local function show(t)
      local text = ""
      for key, value in pairs(t) do
        for _ in pairs({x = 1, y = 2}) do break end
        text = text .. key .. (type(value) == "table" and show(value) or "")
        if next(t, key) then text = text .. "," end
      end
      return text
    end
    local text = show({a = 1, b = 2, c = {d = 1, e = 2}})
    assert(select(2, text:gsub(",", "")) == 3 and text:sub(-1) ~= ",")
"""
LAWFUL = {
    "next-in-loop": SERIALIZER,
    "is-first": f"{KEYS}local n = 0\nfor key in pairs(t) do n = n + 1\n"
    "assert((key == next(t)) == (n == 1)) end",
    "three-loops": f"{KEYS}{''.join(map(JOIN.format, 'xyz'))}assert(x == y and y == z)",
    "excused-line": f"{KEYS}{JOIN.format('x')}{JOIN.format('y')[:-1]} -- luaconform: ignore\nassert(x == y)",
    "ignored-file": f"{KEYS}{JOIN.format('x')}assert(x == require('theirs')(t))",
    "in-c": f"{KEYS}t.d = 4\n{JOIN.format('x')}assert(x == require('cjson').encode({{t}}):gsub('%A', ''))",
    "far-border": "local u = {[9000000000] = 'a'} for i = 1, #u do end",
}


@pytest.mark.parametrize("lua", ["lua5.1", "lua5.4"])
@pytest.mark.parametrize("name", LAWFUL)
def test_lawful_code_is_not_accused(hazards, project, lua, name):
    project({"test.lua": LAWFUL[name], "theirs.lua": f"return function(t) {JOIN.format('s')} return s end"})
    done = hazards("--ignore", "theirs.lua", "--", lua, "test.lua")
    assert (places(done), done.returncode) == ([], 0)


def test_a_hazard_is_told_from_loops_that_agree_on_the_same_table(hazards, project):
    agreeing = f"{KEYS}{''.join(map(JOIN.format, 'xyz'))}assert(x == y and y == z, 'apart')\n"
    project({"test.lua": f"{agreeing}{JOIN.format('w')}assert(w ~= 'dcba', 'reversed')"})
    assert places(hazards("--", "lua5.1", "test.lua")) == [("test.lua", 6, "traversal")]


def test_more_orders_find_a_hazard_that_needs_one_of_them(cli, hazards, project):
    project({"test.lua": f"local t = {{a = 1, b = 2, c = 3}}\n{JOIN.format('s')}assert(s ~= arg[1])"})
    statuses = {
        order: [hazards(*more, "--", "lua5.1", "test.lua", order) for more in ([], ["--orders", 30])]
        for order in ("bac", "bca")
    }
    assert [more.returncode for _, more in statuses.values()] == [1, 1]
    order, (_, more) = next(each for each in statuses.items() if each[1][0].returncode == 0)
    (choice,) = more.json["hazards"][0]["replay"]
    assert cli("hazards", "--replay", choice, "--", "lua5.1", "test.lua", order).returncode == 1


SUSPECTS = """
    local t, people = {a = 1, b = 2, c = 3}, {{age = 1, name = "x"}, {age = 1, name = "y"}, {age = 2}}
    local _ = #{1, nil, 3} -- border: hole at 2
    table.sort(people, function(a, b) return a.age < b.age end) -- sort: elements that tie
    table.sort({{age = 1}, {age = 1}, {age = 2}}, function(a, b) return a.age < b.age end)
    pcall(table.sort, people, function(a, b) return a.age <= b.age end) -- sort: name = "y"} before {age
    pcall(table.sort, {1, 2, 3}, function(a, b) return a % 3 + 1 == b end) -- sort: but not 1 before 3
    local text, list, counted, sorted, copy, sum, n = "", {}, {}, {}, {}, 0, 0
    for key in pairs(t) do text = text .. key end -- traversal: into a string
    for key in pairs(t) do print("key", key) end -- traversal: into the output
    for key in pairs(t) do io.stdout:write(key) end -- traversal: into the output
    for key in pairs(t) do list[#list + 1] = key end -- traversal: not then sorted
    for key in pairs(t) do n = n + 1 counted[n] = key end -- traversal: not then sorted
    for key in pairs(t) do table.insert(sorted, key) end table.sort(sorted)
    for key, value in pairs(t) do copy[key], sum = value, sum + value + #list end
    for key in pairs(t) do local own = "" own = own .. key key = key .. "x" end
    for key in pairs(t) do if key == "a" then table.insert(list, key) end end
    for _, key in pairs({"a", "b"}) do text = text .. key end
    local one = {a = 1}
    for key in pairs(one) do one.b = 2 end -- traversal: "b" is added
    for key in pairs(t) do text = text .. key end -- luaconform: ignore
"""


@pytest.mark.parametrize("lua", ["lua5.1", "lua5.4", "luajit"])
def test_one_run_lists_exactly_the_marked_suspects(hazards, project, tmp_path, lua):
    project({"test.lua": SUSPECTS + "    io.open('runs', 'a'):write('x')"})
    lines = enumerate(SUSPECTS.strip("\n").split("\n"), 1)
    marks = [
        (n, *line.split(" -- ")[1].split(": "))
        for n, line in lines
        if " -- " in line and "ignore" not in line
    ]
    done = hazards("--once", "--", lua, "test.lua")
    assert (done.returncode, (tmp_path / "runs").read_text()) == (0, "x")
    assert places(done, "suspects") == [("test.lua", number, freedom) for number, freedom, _ in marks]
    for suspect, (*_, words) in zip(done.json["suspects"], marks, strict=True):
        assert words in suspect["explanation"]
    jsonschema.validate(done.json, SCHEMA)


def test_one_run_of_a_program_that_never_ends_or_fails_still_lists_them(hazards, project):
    project({"test.lua": "local _ = #{1, nil, 3} assert(arg[1]) while true do end"})
    runs = [hazards("--once", "--seconds", 2, "--", "lua5.4", "test.lua", *more) for more in (["a"], [])]
    assert [(done.returncode, len(json.loads(done.stdout)["suspects"])) for done in runs] == [(0, 1), (2, 1)]


def test_a_search_counts_the_suspects_that_no_test_noticed(cli, project, tmp_path):
    project({"test.lua": f"{HZ}local _ = #{{1, nil, 3}}"})
    short, whole = (
        cli("hazards", *more, "--", "lua5.4", "test.lua") for more in ([], ["--all", "--output=r.sarif"])
    )
    assert "1 suspect that no test noticed" in short.words
    assert ("test.lua:2" in short.stdout, "test.lua:2" in whole.stdout) == (False, True)
    (run,) = json.loads((tmp_path / "r.sarif").read_text())["runs"]
    spots = [(each["level"], each["locations"][0]["physicalLocation"]) for each in run["results"]]
    assert [(level, at["artifactLocation"]["uri"], at["region"]["startLine"]) for level, at in spots] == [
        ("error", "test.lua", 1),
        ("note", "test.lua", 2),
    ]


def test_a_comparator_that_counts_its_calls_does_not_stop_the_search(hazards, project):
    counting = "local n = 0 table.sort({2, 1}, function(a, b) n = n + 1 return a < b end) assert(n == 1)\n"
    project({"test.lua": counting.replace("\n", " -- luaconform: ignore\n") + HZ})
    assert places(hazards("--", "lua5.4", "test.lua")) == [("test.lua", 2, "border")]


def test_a_hazard_costs_at_most_15_runs_and_a_known_one_none(hazards, project):
    def files(hazardous):
        harmless = "for _ in pairs({a = 1, b = 2}) do end"
        modules = {f"m{n}.lua": f"-- {n}\n{HZ if n in hazardous else harmless}" for n in range(100)}
        project(modules | {"test.lua": "for n = 0, 99 do require('m' .. n) end"})

    command = ("--baseline", "known.yaml", "--", "lua5.4", "test.lua")
    files(())
    clean = hazards("--update-baseline", *command).json["runs"]
    files(range(3, 100, 5))
    done = hazards("--update-baseline", *command)
    assert len(done.json["known"]) == 20 and done.json["runs"] <= clean + 20 * 15
    done = hazards(*command)
    assert (done.returncode, len(done.json["known"]), done.json["runs"]) == (0, 20, clean)


def test_when_time_runs_out_it_shows_what_failed_and_the_lines_still_suspected(cli, project):
    stalls = "local runs = io.open('runs', 'a') runs:write('x') while runs:seek('end') > 3 do end\n"
    project({"test.lua": stalls + HZ.replace("1)", "1, 'wrong count')")})
    done = cli("hazards", "--seconds", 2.5, "--", "lua5.4", "test.lua")
    assert (done.returncode, "No hazard" in done.stdout) == (2, False)
    assert "Still suspected: test.lua:2" in done.words and "wrong count" in done.words


def test_a_flaky_suite_gets_the_lines_that_differ(cli, project):
    flaky = (
        "local runs = io.open('runs', 'a') runs:write('x') assert(runs:seek('end') ~= 3, 'test_login failed')"
    )
    project({"test.lua": f"local _ = #{{1, nil, 3}}\n{flaky}"})
    done = cli("hazards", "--", "lua5.4", "test.lua")
    assert (done.returncode, "test_login failed" in done.stdout) == (2, True)


def test_a_generated_file_ends_as_an_unvaried_run_writes_it(hazards, project, tmp_path):
    project({"test.lua": "local t = {} t[1], t[3] = 1, 3 io.open('out.txt', 'w'):write(#t)"})
    assert (hazards("--", "lua5.4", "test.lua").returncode, (tmp_path / "out.txt").read_text()) == (0, "1")


def test_a_replay_that_is_terminated_leaves_no_child(project, tmp_path):
    project({"test.lua": "os.execute('echo $$ > started; mv started pid; exec sleep 600')"})
    command = [*COMMAND, "hazards", "--replay", "test.lua:1", "--", "lua5.4", "test.lua"]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE) as process:
        while not (tmp_path / "pid").exists():
            time.sleep(0.02)
        process.send_signal(signal.SIGTERM)
        process.communicate(timeout=30)  # the child holds the pipe open
    assert process.returncode == 130
