"""`eval` answers what people paste."""

import pytest

IPAIRS = "(select(2, ipairs(setmetatable({}, {__ipairs = function() return next, 1 end}))))"


@pytest.mark.parametrize(
    ("snippet", "version", "words"),
    [
        ("local t = {1, 2, 3} table.move(t, 1, 2, 2)", "5.4", "lua54 t = {1, 1, 2}"),
        ("local a, b = table.unpack({1}) x = {a} y = x", "5.4", "a = 1 b = nil x = {1} y = x"),
        ("local t = {1, 2, 3} t[2] = nil", "5.4", "1 2 3 1 nil 3 borders 1 and 3"),
        (
            "local t = {} t[1] = 1 t[3] = 3 return #t",
            "5.4",
            "lua54 1 Line 1: {1, nil, 3} has a hole at 2, so its length may be 1 or 3",
        ),
        (
            "local t = {a = 1, b = 2}\nfor k in pairs(t) do print(k) end",
            "5.1",
            "Line 2: The keys of {a = 1, b = 2}",
        ),
        (IPAIRS, "5.3", "On Lua 5.3 the answer depends on the build: some have __ipairs."),
        ("-math.huge", "5.4", "lua54 -inf"),
        ('print("héllo", {})', "all", "luajit21 > héllo table: 0x..."),
        ("print(1)\nlocal t\nreturn t.x", "5.4", "(local 't') (line 3)"),
        ("io.read()", "5.4", "`luaconform run FILE`"),
    ],
)
def test_an_answer(cli, snippet, version, words):
    done = cli("eval", snippet, "--lua", version)
    assert (done.returncode, words in done.words) == (0, True), done.stdout


def test_different_errors_are_never_merged(cli):
    answers = cli("eval", 'table.insert({}, 2, "b") io.write("x")', "--format", "json").json["answers"]
    assert [answer["targets"][0] for answer in answers] == ["lua51", "lua52"]
    assert "position out of bounds" in answers[1]["answer"]


def test_a_sum_over_pairs_gets_no_remark(cli):
    assert (
        cli(
            "eval", "local s = 0 for _, v in pairs({a = 1, b = 2}) do s = s + v end return s", "--lua", "5.4"
        ).stdout
        == "lua54  3\n"
    )


def test_a_file_is_run(cli, write):
    write("#!/usr/bin/lua\nt = {1}\ntable.move(t, 1, 1, 2)\n", "move.lua")
    assert cli("eval", "move.lua", "--lua", "5.4").stdout == "lua54  t = {1, 1}\n"
    assert cli("eval", "absent.lua").returncode == 2


def test_the_search_for_hazards_is_sandboxed_too(cli, tmp_path):
    cli(
        "eval",
        "local _ = #{1, nil, 3} if io then io.open('escaped', 'w') end",
    )
    assert not (tmp_path / "escaped").exists()


@pytest.mark.parametrize(("lua", "name"), [("jit2.1", "pack"), ("jit2.0", "unpack"), ("5.2", "maxn")])
def test_a_function_that_only_some_builds_have_is_remarked_on(cli, lua, name):
    assert f"some have table.{name}" in cli("eval", "--lua", lua, f"table.{name}({{1}})").words


def test_io_write_adds_to_what_is_printed(cli):
    done = cli("eval", "--lua", "5.1,5.4", 'io.write("a", 1) print("b") io.stdout:write("c"):write("d")')
    assert done.stdout.split() == ["lua51", "lua54", ">", "a1b", ">", "cd"]


def test_where_only_the_model_is_at_hand_each_permitted_answer_is_shown(cli):
    (answer,) = cli("eval", "--lua", "luau", "#{1, 2, nil, 4}", "--format", "json").json["answers"]
    assert sorted(each["values"] for each in answer["permitted"]) == [["2"], ["4"]]
    assert answer["answer"].startswith("one of these")


def test_lua_50_can_print_and_keep_variables(cli):
    assert "lua50 lua54 > 1 2 > a" in cli("eval", "--lua", "5.0,5.4", "print(1, 2) io.write('a')").words
    assert "lua50 lua54 x = {1}" in cli("eval", "--lua", "5.0,5.4", "local x = {1}").words


def test_a_name_that_the_sandbox_lacks_is_remarked_on_unless_it_is_the_snippets_own(cli):
    assert "sandboxed and has no `setfenv`" in cli("eval", "--lua", "5.1", "setfenv").words
    assert "sandboxed" not in cli("eval", "--lua", "5.1", "local os = {} return os").words
