"""`hazards` reaches a hazard, or else says which file it left and exits 2."""

import json
import os
import subprocess
from pathlib import Path

import pytest

from conformance.user_lua.plans import RunPlan, install_preload
from conformance.user_lua.project import Project
from tests.support.hazards import HZ, places, reasons

ROOT = Path(__file__).parents[2]
NEOVIM = ROOT / ".hosts/nvim/bin"
HOLEY = "local t = {} t[1], t[3] = 1, 3\n"


def test_each_file_is_counted_and_one_that_is_only_read_is_no_fault(cli, hazards, project):
    project(
        {
            "test.lua": "require 'm' io.open('data.lua') for _ in io.lines('d/e.lua') do end",
            **dict.fromkeys(("m.lua", "data.lua", "d/e.lua", "unused.lua", "lua_modules/x.lua"), "return 1"),
        }
    )
    done = hazards("--", "lua5.4", "test.lua")
    assert (done.returncode, done.json["examined"]) == (0, ["m.lua", "test.lua"])
    assert reasons(done) == dict.fromkeys(("d/e.lua", "data.lua", "unused.lua"), "not run")
    last = cli("hazards", "--", "lua5.4", "test.lua").stdout.splitlines()[-1]
    assert last.endswith("Files: 2 examined, 3 not run, 0 run without luaconform.")


@pytest.mark.parametrize(
    "recipe",
    [
        "lua5.4 -E b.lua",
        "lua5.4 - < b.lua",
        "cat b.lua | lua5.4 -",
        "LUA_INIT=x=1 lua5.1 b.lua",
        "echo 1 | grep 1; env -i lua5.3 b.lua",
        "echo 1 | grep 1; .hosts/glua b.lua",
        "lua5.4 b.lua; lua5.4 -E b.lua | cat",
        "lua5.4 -e 'io.open(\"b.lua\")'; lua5.4 -E b.lua",
        "test -e stamp || lua5.4 b.lua; touch stamp",
    ],
)
def test_a_file_that_ran_out_of_reach_is_named_with_the_cure(hazards, project, recipe):
    project({"a.lua": "print(1)", "b.lua": "print(2)", "Makefile": f"test:\n\t@lua5.4 a.lua\n\t@{recipe}\n"})
    done = hazards("--", "make")
    report = json.loads(done.stdout)
    assert (done.returncode, report["complete"], list(reasons(done))) == (2, False, ["b.lua"])
    assert "b.lua" in report["notes"][0] and "--ignore" in report["notes"][0]
    assert hazards("--ignore", "b.lua", "--", "make").returncode == 0


@pytest.mark.parametrize("tool", ["tar czf x.tgz b.lua", "luac5.3 -p b.lua; nproc", "sort b.lua", "./tool"])
def test_other_tools_may_open_a_file(hazards, project, tmp_path, tool):
    recipe = f"test:\n\t@{tool}\n\t@lua5.4 a.lua\n"
    project(
        {
            "a.lua": "",
            "b.lua": "return 2",
            "tool": "#!/usr/bin/env lua5.4\nio.open('b.lua')",
            "Makefile": recipe,
        }
    )
    (tmp_path / "tool").chmod(0o700)
    done = hazards("--", "make")
    assert (done.returncode, reasons(done)["b.lua"]) == (0, "not run")


def test_scripts_in_hidden_folders_and_without_a_suffix_are_accounted_for(hazards, project):
    project({"a.lua": "", ".ci/b.lua": "", "bin/tool": "#!/usr/bin/lua\n"})
    done = hazards("--", "sh", "-c", "lua5.4 a.lua; lua5.4 -E .ci/b.lua; lua5.4 -E bin/tool")
    assert (done.returncode, list(reasons(done))) == (2, [".ci/b.lua", "bin/tool"])


@pytest.mark.parametrize(("glob", "status"), [("[z-a]", 2), ("[%]", 1), ("[!]", 1), ("[!b].lua", 2)])
def test_an_odd_glob_is_taken_literally_or_refused(cli, project, glob, status):
    project({"a.lua": HZ})
    done = cli("hazards", "--ignore", glob, "--", "lua5.4", "a.lua")
    assert (done.returncode, "internal" in done.stderr or "malformed" in done.stderr) == (status, False)


def test_a_tool_that_only_reads_files_is_no_fault_and_a_copy_counts_as_its_source(hazards, project, tmp_path):
    recipe = "@mkdir -p .out; cp m.lua n.lua .out; grep -q t *.lua; cd .out && lua5.4 ../test.lua"
    project({"test.lua": "require 'm'", "m.lua": HZ, "n.lua": "return 1", "Makefile": f"test:\n\t{recipe}\n"})
    done = hazards("--", "make")
    assert (places(done), reasons(done)) == ([("m.lua", 1, "border")], {"n.lua": "not run"})


@pytest.mark.parametrize("lua", ["lua5.1", "lua5.4", "luajit"])
def test_a_module_that_sets_a_hook_keeps_it_and_hides_no_script(hazards, project, lua):
    project(
        {
            "cover.lua": "debug.sethook(function(_, line) LINE = line end, 'l')",
            "test.lua": f"print(1)\n{HZ}assert(LINE == 3)",
        }
    )
    assert places(hazards("--", lua, "-lcover", "test.lua")) == [("test.lua", 2, "border")]


@pytest.mark.parametrize("command", [("make", "-C", "t"), ("busted", "-C", "t", "a_spec.lua")])
def test_files_keep_their_names_when_the_runner_moves(hazards, project, command):
    project(
        {
            "m.lua": HZ,
            "t/Makefile": "test:\n\tlua5.4 a_spec.lua\n",
            "t/a_spec.lua": "dofile('../m.lua') dofile('n.lua')",
            "t/n.lua": f"\n{HZ}-- the second".replace("local", "do end\nlocal"),
            "known.yaml": "hazards: [{file: t/n.lua, freedom: border, code: ''}]",
        }
    )
    found = [("m.lua", 1, "border"), ("t/n.lua", 2, "border")]
    assert places(hazards("--baseline", "known.yaml", "--", *command)) == found
    assert places(hazards("--ignore", "t/n.lua", "--", *command)) == found[:1]


def test_a_link_in_the_path_leads_to_the_projects_file(hazards, project, tmp_path, tmp_path_factory):
    project({"src/m.lua": HZ, "test.lua": "require 'm'"})
    link = tmp_path_factory.mktemp("elsewhere") / "link"
    link.symlink_to(tmp_path / "src")
    done = hazards("--", "lua5.4", "test.lua", env=os.environ | {"LUA_PATH": f"{link}/?.lua"})
    assert places(done) == [("src/m.lua", 1, "border")]


def test_a_hosts_own_loader_gets_the_file_that_it_asked_for(hazards, project):
    host = """
        local load_file = load
        table.insert(package.searchers, 2, function(name)
          return load_file(io.open("g/" .. name .. ".lua"):read("a"), "@" .. name .. ".lua")
        end)
        if os.getenv("LUACONFORM_PRELOAD") then dofile(os.getenv("LUACONFORM_PRELOAD")) end
        require "main"
    """
    project({"host.lua": host, "g/main.lua": HZ, "main.lua": "error('the wrong file')"})
    done = hazards("--", "lua5.4", "-E", "host.lua")
    assert (places(done), done.json["complete"]) == ([("g/main.lua", 1, "border")], True)


@pytest.mark.parametrize(
    ("lua", "call"),
    [
        ("lua5.4", "local up <const> = table.unpack; local n = select('#', up(t))"),
        ("lua5.4", "local n = select('#', (table.unpack or unpack)(t))"),
        ("lua5.4", "local up = rawget(table, 'unpack'); local n = select('#', up(t))"),
        ("lua5.4", "local n = select('#', rawget(table, 'unpack')(t))"),
        ("lua5.1", "local n = 1 require('table').insert(t, 2) assert(t[2])"),
        ("lua5.4", "local n = select('#', require('table').unpack(t))"),
        ("lua5.4", "local n = select('#', table['unpack'](t))"),
        ("lua5.4", "local n = select('#', require('tools').deep.spread(t))"),
        ("luajit", "local tools = require('tools') local n = select('#', tools.deep.spread(t))"),
        (
            "lua5.3",
            "local function apply(f, x) return f(x) end local n = select('#', apply(table.unpack, t))",
        ),
        ("lua5.3", "setmetatable(t, {__index = {push = table.insert}}) local n = 1 t:push(2) assert(t[2])"),
        ("lua5.4", "local len = rawlen local n = len(t)"),
        ("lua5.4", "local M = {} function M.size() end local size, other = rawlen, 1 local n = size(t)"),
        ("lua5.4", "local all = {rawlen} local n = all[1](t)"),
        ("lua5.4", "local _, n = xpcall(rawlen, print, t)"),
        ("lua5.4", "local n = load(string.dump(load('return #...', '@gen.lua')))(t)"),
        ("lua5.1", "require 'compat53' local n = select('#', table.unpack(t))"),
        ("lua5.1", "require 'compat53' local add, n = table.insert, 1 add(t, 2) assert(t[2])"),
        ("lua5.1", "local n = 0 table.foreachi(t, function() n = n + 1 end)"),
        ("lua5.4", "setmetatable(string, {__index = error}) local n = #t"),
        ("lua5.4", "debug.setmetatable('', nil) local n = #t"),
        ("lua5.1", "getmetatable('').__index = function() end local n = #t"),
        ("lua5.4", "local n = require('walker').count(t)"),
    ],
)
def test_a_function_is_known_by_its_value(hazards, project, lua, call):
    project(
        {
            "tools.lua": "return {deep = {spread = table.unpack or unpack}}",
            "lua_modules/walker.lua": """
                return {count = function(t)
                  local n = coroutine.wrap(function() coroutine.yield(#t) end)()
                  return n
                end}
            """,
            "test.lua": f"package.path = 'lua_modules/?.lua;' .. package.path {HOLEY}{call}\nassert(n == 1)",
        }
    )
    assert [(file, freedom) for file, _, freedom in places(hazards("--", lua, "test.lua"))] == [
        ("gen.lua" if "@gen" in call else "test.lua", "border")
    ]


def test_compiled_code_is_reported_under_its_source(cli, hazards, project):
    compiler = """
        local kept = io.open("m.tl"):read("a"):gsub(": {integer}", "")
        assert(load(kept, "@./m.tl"))()
        assert(io.open("n.fnl"):read("a"))
        assert(load("local t = {}\\nt[1], t[3] = 1, 3\\nreturn assert(#t == 1)", "@n.fnl"))()
        assert(load("\\n" .. io.open("hz.txt"):read("a"), "@gen.tl"))()
    """
    typed = "local list: {integer} = {}\nlist[1], list[3] = 1, 3\nassert(#list == 1)"
    project({"test.lua": compiler, "m.tl": typed, "n.fnl": "(check (length t))", "hz.txt": HZ})
    done = hazards("--", "lua5.4", "test.lua")
    assert places(done) == [("gen.tl", 2, "border"), ("m.tl", 3, "border"), ("n.fnl", 3, "border")]
    assert ["compiled Lua" in each["explanation"] for each in done.json["hazards"][1:]] == [False, True]


@pytest.mark.parametrize(
    "loader", ["load(text)", "load(function() local all = text text = nil return all end)"]
)
def test_a_file_that_is_loaded_without_its_name_is_known_by_its_text(hazards, project, loader):
    project({"m.lua": HZ, "test.lua": f"local text = io.open('m.lua'):read('a') {loader}()"})
    assert places(hazards("--", "lua5.4", "test.lua")) == [("m.lua", 1, "border")]


@pytest.mark.parametrize(
    ("code", "rewritten"),
    [
        ("n = #o?.t", 'length("f:1", o?.t)'),
        ("table?.insert(t, 4)", 'field("f:1", table, "insert", t, 4)'),
        ("x = c ? t : unpack(t)", 'call("f:1", unpack, t)'),
        ("n = #o:f?.()", 'length_once("f:1", o:f?.('),
    ],
)
def test_luajits_newer_operators_are_rewritten(tmp_path, code, rewritten):
    variables = install_preload(RunPlan(), Project(), tmp_path, tmp_path)
    command = ["luajit", "-e", f"print((nil^'').rewrite([[{code}]], 'f'))"]
    assert rewritten in subprocess.check_output(command, env=os.environ | variables, text=True)


def test_a_run_whose_notes_cannot_be_written_fails_even_under_pcall(tmp_path):
    variables = install_preload(RunPlan(surveys=True), Project(), tmp_path, tmp_path)
    (tmp_path / "t.lua").write_text(
        "os.execute('ln -sf /dev/full notes') pcall(function() return #{1, nil, 3} end)"
    )
    done = subprocess.run(["lua5.4", "t.lua"], cwd=tmp_path, env=os.environ | variables, capture_output=True)
    assert (done.returncode, b"disk full" in done.stderr) == (2, True)


def test_a_name_that_is_not_utf_8_is_reported_in_every_format(cli, tmp_path):
    (tmp_path / "test.lua").write_text("dofile('caf\\233.lua')")
    (tmp_path / os.fsdecode(b"caf\xe9.lua")).write_text(HZ)
    outputs = [f"--output=r.{suffix}" for suffix in ("json", "xml", "sarif")]
    done = cli("hazards", *outputs, "--", "lua5.4", "test.lua")
    assert (done.returncode, ".lua:1 local t" in done.words) == (1, True)
    command = ("--baseline", "known.yaml", "--", "lua5.4", "test.lua")
    assert [cli("hazards", *more, *command).returncode for more in (["--update-baseline"], [])] == [0, 0]


@pytest.fixture
def neovim(hazards, tmp_path_factory):
    if not NEOVIM.exists():
        pytest.skip("a current Neovim comes from micromamba")
    homes = {f"XDG_{kind}_HOME": str(tmp_path_factory.mktemp(kind)) for kind in ("CACHE", "STATE")}
    environment = os.environ | homes | {"PATH": f"{NEOVIM}:{os.environ['PATH']}"}
    return lambda *words: hazards(*words, env=environment)


CHILD = """
    local child = vim.system({vim.v.progpath, "--clean", "--headless", "-l", "spec.lua"}):wait()
    os.exit(child.code)
"""


@pytest.mark.parametrize(
    "command",
    [
        ("make",),
        ("nvim", "--clean", "-l", "runner.lua"),
        (NEOVIM / "nvim", "--clean", "-l", "cached.lua"),
        ("nvim", "-ll", "lua/m.lua"),
    ],
    ids=["make", "child", "loader", "ll"],
)
def test_neovim_needs_no_line_added(neovim, project, command):
    project(
        {
            "Makefile": "test:\n\tnvim --clean --headless -l runner.lua\n",
            "runner.lua": CHILD,
            "spec.lua": "vim.opt.rtp:append('.') require('m')",
            "cached.lua": "vim.opt.rtp:append(vim.fn.getcwd()) vim.loader.enable() require('m')",
            "lua/m.lua": HZ,
        }
    )
    done = neovim("--", *command)
    assert (places(done), done.json["complete"]) == ([("lua/m.lua", 1, "border")], True)


def test_neovims_own_table_functions_are_varied_and_may_agree_with_a_loop(neovim, project):
    agreeing = """
        local t, keys = {a = 1, b = 2, c = 3}, {}
        for key in pairs(t) do keys[#keys + 1] = key end
        assert(vim.deep_equal(keys, vim.tbl_keys(t)))
        local _ = vim.fn.readfile("unused.lua"), vim.cmd.edit("edited.lua")
    """
    lucky = "local first = vim.tbl_keys({[10] = 1, [20] = 2})[1]\nassert(first == tonumber(arg[1]))"
    project({"agree.lua": agreeing, "lucky.lua": lucky, "unused.lua": "", "edited.lua": ""})
    assert neovim("--", "nvim", "--clean", "-n", "-l", "agree.lua").returncode == 0
    runs = (neovim("--", "nvim", "--clean", "-l", "lucky.lua", first) for first in (10, 20))
    assert [places(done) for done in runs if done.stdout] == [[("lucky.lua", 1, "traversal")]]
