"""Where the manual permits too many orders to try them all, the target's own choices are replayed."""

import json
import subprocess

import pytest

from tests.support.judging import results_of, verdicts_of
from tests.support.marks import slow_where

# Visits 3, 4, ..., then 1 and 2.
ROTATED = """
    function pairs(t)
      local keys, at = {}, 0
      for k = 3, #t do keys[k - 2] = k end
      keys[#t - 1] = 1
      keys[#t] = 2
      return function() at = at + 1 return keys[at], t[keys[at]] end
    end
"""
OVERWRITES_TIES = """
    local sort = table.sort
    function table.sort(t, less)
      sort(t, less)
      for i = 2, #t do if less and not less(t[i - 1], t[i]) then t[i] = t[i - 1] end end
    end
"""
HOLDS_ONE_ASIDE = """
    function table.sort(t, less)
      for i = 2, #t do
        local held, at = t[i], i
        while at > 1 and less(held, t[at - 1]) do t[at], at = t[at - 1], at - 1 end
        t[at] = held
      end
    end
"""
EIGHT = {"t": "{1, 2, 3, 4, 5, 6, 7, 8}", "out": "{}"}
COLLECT = "for k in pairs(t) do table.insert(out, k) end"
BY_TENS = "table.sort(t, function(a, b) return a // 10 < b // 10 end)"


@pytest.fixture
def judged(host, write):
    def judge(prelude, **case):
        cases = write(json.dumps({"cases": [{"id": "a"} | case]}))
        result = results_of(host(prelude), cases)["a"]
        return result.verdict, result.cause

    return judge


def test_any_order_of_many_keys_is_allowed(judged):
    assert judged(ROTATED, given=EIGHT, steps=COLLECT, run="table.concat(out)") == ("allowed", "freedom")


def test_a_result_that_no_order_changes_is_binding(judged):
    skips_first = ROTATED.replace("keys[#t] = 2", "")
    summed = "local s = 0 for k in pairs(t) do s = s + k end"
    assert judged(skips_first, given=EIGHT, steps=summed, run="s") == ("fail", "differs")


def test_the_first_key_may_be_any_key(judged):
    given = {"t": "{1, 2, 3, x = 4, 5, 6, 7, 8, 9}"}
    x_first = "function pairs() return function(t) return 'x', t.x end end"
    assert judged(x_first, given=given, run="pairs(t)(t)")[0] == "allowed"


@pytest.mark.parametrize(
    ("fault", "run"),
    [
        ("function table.concat() return 42 end", "table.concat(out)"),
        ("function table.concat() return '1234567' end", "table.concat(out)"),
        ("function table.insert() end", "nil"),
        ("function table.insert(t) t[#t + 1] = 1 end", "nil"),
        ("function table.unpack(t) return t[1] end", "table.unpack(out)"),
        ("function rawlen() return 7 end", "rawlen(out)"),
    ],
)
def test_no_order_excuses_a_lost_item(judged, fault, run):
    assert judged(fault, given=EIGHT, steps=COLLECT, run=run) == ("fail", "differs")


@pytest.mark.parametrize("ties", ["{20, 11, 12}", "{20, 11, 12, 13, 14, 15, 16, 17}"])
def test_a_sort_must_keep_the_elements_that_tie(judged, ties):
    assert judged(OVERWRITES_TIES, given={"t": ties}, run=BY_TENS) == ("fail", "differs")


def test_a_sort_that_raises_may_lose_the_element_that_it_held(judged):
    raising = "table.sort(t, function(a, b) if a + b == 4 then error('stop') end return a < b end)"
    assert judged(HOLDS_ONE_ASIDE, given={"t": "{3, 5, 1, 4}"}, run=raising)[0] == "allowed"


def test_a_sort_that_might_have_raised_excuses_no_wrong_result(judged):
    scrambles = "function table.sort(t) t[1] = 7 end"
    assert judged(scrambles, given={"t": "{3, nil, 2}"}, run="table.sort(t)")[0] == "fail"


def test_a_failed_sort_may_leave_anything_but_must_raise(judged):
    given, clears = {"t": "{false, false}"}, "function table.sort(t) t[2] = nil %s end"
    assert judged(clears % "error('no order')", given=given, run="table.sort(t)")[0] == "allowed"
    assert judged(clears % "", given=given, run="table.sort(t)")[0] == "fail"


@pytest.mark.parametrize(("length", "verdict"), [(40, "allowed"), (3, "fail")])
def test_a_sort_may_run_into_the_proxys_limit_only_on_a_long_list(judged, length, verdict):
    wasteful = "function table.sort(t) for i = 1, 2000 do local _ = t[1] end end"
    steps = f"for i = 1, {length} do s[i] = -i end"
    assert judged(wasteful, given={"s": "{}"}, steps=steps, run="table.sort(proxy(s))")[0] == verdict


def test_a_sort_may_take_a_near_border_where_real_lua_runs_into_the_limit(judged):
    given = {"s": "{1, nil, " + "1, " * 200 + "}"}
    run = "table.sort(proxy(s), function(a, b) return (a or 0) < (b or 0) end)"
    assert judged("function table.sort(t) t[1] = 7 end", given=given, run=run)[0] == "fail"
    assert judged("function table.sort(t) local _ = #t end", given=given, run=run)[0] == "allowed"


def test_a_sort_may_finish_where_real_lua_runs_into_the_limit(judged):
    buffered = """
        local sort = table.sort
        function table.sort(t)
          local copy = table.move(t, 1, #t, 1, {})
          sort(copy)
          table.move(copy, 1, #t, 1, t)
        end
    """
    steps = "for i = 1, 200 do s[i] = -i end"
    assert judged(buffered, given={"s": "{}"}, steps=steps, run="table.sort(proxy(s))")[0] == "allowed"


@pytest.mark.parametrize(
    ("after", "verdict"),
    [("{13, 11, 12, 16, 14, 15, 17, 20}", "pass"), ("{11, 11, 12, 13, 14, 15, 16, 20}", "fail")],
)
@pytest.mark.slow
def test_an_expectation_may_give_any_order_of_many_ties(judged, after, verdict):
    given = {"t": "{20, 11, 12, 13, 14, 15, 16, 17}"}
    assert judged("", given=given, run=BY_TENS, expect={"after": {"t": after}})[0] == verdict


@pytest.mark.parametrize(("last", "verdict"), [("t[37] = nil", "allowed"), ("t[36] = nil", "fail")])
def test_borders_too_many_to_combine_are_replayed(judged, last, verdict):
    steps = "for i = 1, 64 do t[i] = i end for i = 1, 34, 3 do t[i] = nil end t[40] = nil"
    removes = f"""
        function table.remove(t)
          if t[39] then t[39] = nil elseif t[38] then t[38] = nil else {last} end
        end
    """
    run = "(function() table.remove(t) table.remove(t) table.remove(t) end)()"
    assert judged(removes, given={"t": "{}"}, steps=steps, run=run)[0] == verdict


@pytest.mark.parametrize(
    ("length", "steps"),
    [(130, "table.remove(t) table.remove(t) t[#t] = nil"), (60, "table.insert(t, 1, 1) " * 3)],
)
def test_lawful_borders_pass_where_there_are_too_many_to_combine(write, length, steps):
    items = ", ".join("nil" if place % 3 == 1 else str(place) for place in range(length))
    cases = write(f"cases: [{{id: a, given: {{t: '{{{items}}}'}}, steps: '{steps}', run: t}}]")
    assert verdicts_of("python", cases, lua="5.1") == {"a": "allowed"}


def test_a_sort_need_not_write_a_float_that_is_equal_to_the_one_in_place(cli, write):
    cases = write("cases: [{id: a, given: {s: '{1, -0.5, -0.5}', t: proxy(s)}, run: table.sort(t)}]")
    assert cli("check", "python", "--lua", "5.4", "--cases", cases).returncode == 0


SIZES = [6, 12, 40, 200]
# Visits the keys k1, k2, ... with a stride of seven, from the fourth.
STRIDES = """
    local real = next
    function pairs(t)
      local count, turn = 0, 0
      for _ in real, t do count = count + 1 end
      return function()
        turn = turn + 1
        local key = "k" .. (3 + (turn - 1) * 7) % count + 1
        if turn <= count then return key, t[key] end
      end
    end
"""
INVENTS = "function pairs(t) return function(_, key) if not key then return 'made up', 1 end end, t end"
WIPES = "function table.remove(t) for key in pairs(t) do t[key] = nil end error('no') end"


def named_keys(size):
    return {"t": "{" + ", ".join(f"k{n} = {n}" for n in range(1, size + 1)) + "}"}


def with_holes(size):
    return {"t": "{" + ", ".join("nil" if n % 3 == 1 else str(n) for n in range(size)) + "}"}


@pytest.mark.parametrize("size", [8, *SIZES])
def test_a_result_that_only_a_rare_order_gives_is_allowed(judged, size):
    steps = "local out = {} for _, v in pairs(t) do out[#out + 1] = v end"
    run = " and ".join(f"out[{turn + 1}] == {(3 + turn * 7) % size + 1}" for turn in range(6))
    assert judged(STRIDES, given=named_keys(size), steps=steps, run=run) in [
        ("allowed", "freedom"),
        ("pass", None),
    ]


@pytest.mark.parametrize("size", SIZES)
def test_an_invented_key_fails(judged, size):
    run = "(function() for key in pairs(t) do return key end end)()"
    assert judged(INVENTS, given=named_keys(size), run=run) == ("fail", "differs")


@pytest.mark.parametrize("size", [130, *SIZES])
@pytest.mark.parametrize("where", ["steps", "run"])
def test_a_remove_that_wipes_a_table_with_holes_fails(host, write, size, where):
    steps = "table.remove(t) table.remove(t) t[#t] = nil"
    case = {"steps": steps, "run": "t"} if where == "steps" else {"run": f"(function() {steps} end)()"}
    cases = write(json.dumps({"cases": [{"id": "a", "given": with_holes(size), **case}]}))
    assert verdicts_of(host(WIPES, "lua51"), cases) == {"a": "fail"}


@pytest.mark.parametrize("size", slow_where(lambda size: size > 12, SIZES))
def test_objects_as_keys_and_as_ties_are_replayed(judged, size):
    steps = f"""
        local set, list, sum = {{}}, {{}}, 0
        for i = 1, {size} do set[{{i}}] = true end
        for key in pairs(set) do list[#list + 1] = key end
        table.sort(list, function(a, b) return a[1] % 2 < b[1] % 2 end)
        for i, key in ipairs(list) do sum = (sum * 31 + key[1]) % 1000003 end
    """
    assert judged("", steps=steps, run="sum") in [("allowed", "freedom"), ("pass", None)]
    assert judged(OVERWRITES_TIES, steps=steps, run="sum") == ("fail", "differs")


def test_a_fault_that_logging_hides_still_fails(judged):
    hidden = """
        local load = load
        function _G.load(text, ...)
          return load(text:find("__log") and text or text:gsub("s %+ v", "s + 1"), ...)
        end
    """
    steps = "local s = 0 for _, v in pairs(t) do s = s + v end"
    assert judged(hidden, given=named_keys(12), steps=steps, run="s") == ("fail", "differs")


@pytest.mark.slow
def test_what_a_log_leaves_undecided_is_counted_apart_and_stays_green(cli, host, write, tmp_path):
    steps = "local s = 0 for _, v in pairs(t) do s = (s * 31 + v) % 1000003 end"
    case = {"id": "a", "given": named_keys(12), "steps": steps, "run": "s"}
    cases = ("--cases", write(json.dumps({"cases": [case, {"id": "b", "run": "1"}]})))
    cli("export", *cases, "--lua", "5.4", "--output", "suite.lua")
    subprocess.run(f"{host(STRIDES).removeprefix('cmd:')} suite.lua > host.log", shell=True, cwd=tmp_path)
    outputs = ("--format", "json", "--output", "r.json", "--format", "text", "--output", "r.txt")
    done = cli("check", "log:host.log", *cases, *outputs, "--format", "json")
    assert (done.returncode, done.verdicts["a"], done.results["a"]["cause"]) == (0, "allowed", "undecided")
    assert done.json["runs"][0]["undecided"] == 1
    for words in (" ".join((tmp_path / "r.txt").read_text().split()), cli("check", "r.json").words):
        assert words.endswith("1 of the 2 cases that ran. The gate holds: 1 pass, 1 undecided.")
    saved = ("check", "r.json")
    for name, words in (("tap", "# SKIP undecided"), ("junit", "<skipped"), ("markdown", "1 undecided")):
        assert words in cli(*saved, "--format", name).stdout
    assert "1 undecided" in cli(*saved, "--format", "github").stdout
    report = cli("report", "r.json").stdout
    assert ("50.0%" in report, "undecided" in cli("report", "r.json", "--format", "html").stdout) == (
        True,
        True,
    )


@pytest.mark.parametrize("size", slow_where(lambda size: size in (12, 40), SIZES))
def test_a_sort_across_holes_is_replayed(write, size):
    run = "table.sort(t, function(a, b) return type(a) < type(b) end)"
    case = {"id": "a", "given": with_holes(size), "steps": "table.remove(t)", "run": run}
    result = results_of("python", write(json.dumps({"cases": [case]})), lua="5.4")["a"]
    assert (result.breaks_gate, result.is_undecided) == (False, False)


@pytest.mark.parametrize("size", [41, 200])
def test_a_function_may_ask_a_proxy_for_its_length_twice(judged, size):
    twice = "local real = table.insert function table.insert(t, ...) local _ = #t return real(t, ...) end"
    given = {"s": with_holes(size)["t"], "t": "proxy(s)"} | {"u": named_keys(12)["t"]}
    steps = "for i = 1, 3 do table.insert(t, i) end local s = 0 for _, v in pairs(u) do s = s * 13 + v end"
    assert judged(twice + STRIDES, given=given, steps=steps, run="s, #t") == ("allowed", "freedom")
