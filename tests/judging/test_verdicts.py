"""Planted faults fail with the right explanation, and lawful differences do not."""

import pytest

from conformance.diagnosis.explanation import explain
from tests.support.faults import FORWARD_ONLY_MOVE
from tests.support.judging import results_of, verdicts_of

NIL_FOR_EMPTY_RANGE = """
    local unpack = table.unpack
    function table.unpack(t, first, last)
      if (first or 1) > (last or #t) then return nil end
      return unpack(t, first, last)
    end
"""
FLOAT_N = "function table.pack(...) return {n = select('#', ...) + 0.0, ...} end"
REWORDED = """
    local insert = table.insert
    function table.insert(...) if not pcall(insert, ...) then error("no can do", 0) end end
"""
EMPTYING_SORT = """
    local sort, move = table.sort, table.move
    function table.sort(t, before) -- as Python's list.sort does
      local items = move(t, 1, #t, 1, {})
      move({}, 1, #items, 1, t)
      sort(items, before)
      move(items, 1, #items, 1, t)
    end
"""
UNCHECKED_INSERT = "function table.insert(t, at, value) t[at] = value end"


def length_operator(body):
    """Makes `#t` run `body`, by rewriting each case as it is compiled."""
    return f"""
        local load = load
        function _G.load(text, ...)
          return load("local function len(t) {body} end " .. text:gsub("#t%f[%W]", "len(t)"), ...)
        end
    """


COUNTS_ENTRIES = length_operator("local n = 0 for _ in pairs(t) do n = n + 1 end return n")
FIRST_BORDER = length_operator("local n = 0 while t[n + 1] ~= nil do n = n + 1 end return n")
HOLE = "cases: [{id: a, topics: [holes], given: {t: '{1, nil, 3}'}, run: '#t'}]"


@pytest.mark.parametrize(
    ("fault", "topic", "explanation"),
    [
        (FORWARD_ONLY_MOVE, "overlap", "after the move had overwritten it: the copy ran left to right"),
        (NIL_FOR_EMPTY_RANGE, "empty-range", "one nil"),
        (COUNTS_ENTRIES, "holes", "is no border"),
        (FLOAT_N, "n-field", "float"),
    ],
    ids=["overlap", "empty-range", "holes", "n-field"],
)
def test_the_shipped_suite_catches_and_explains(host, fault, topic, explanation):
    costly = "length/always-a-border"  # each failure takes seconds to prove
    results = results_of(host(fault), topic=[topic], skip=[costly]).values()
    failures = [result for result in results if result.verdict == "fail"]
    assert any(explanation in explain(result, "mylua", "lua54") for result in failures)
    assert any(result.basis == "manual" for result in failures)


@pytest.mark.parametrize(("level", "status"), [("manual", 0), ("reference", 1)])
def test_a_sort_that_empties_its_list_meanwhile_departs_from_real_lua_only(cli, host, level, status):
    done = cli("check", host(EMPTYING_SORT), "--only", "sort/comparator-*", "--level", level)
    assert done.returncode == status


@pytest.mark.parametrize(
    ("level", "verdict"), [("manual", "allowed"), ("reference", "allowed"), ("exact", "fail")]
)
def test_another_border_is_allowed(cli, host, write, level, verdict):
    done = cli("check", host(FIRST_BORDER), "--cases", write(HOLE), "--level", level, "--format", "json")
    assert (done.verdicts, done.returncode) == ({"a": verdict}, int(verdict == "fail"))
    assert "borders 1 and 3" in done.results["a"]["explanation"]


def test_a_length_that_is_no_border_fails_at_every_level(cli, host, write):
    done = cli("check", host(COUNTS_ENTRIES), "--cases", write(HOLE), "--level", "manual")
    assert done.returncode == 1
    assert "2 is no border" in done.words


@pytest.mark.parametrize(("level", "verdict"), [("reference", "pass"), ("exact", "fail")])
def test_wording_counts_only_at_the_exact_level(cli, host, runs_file, level, verdict):
    cases = runs_file(raised="table.insert({}, 5, 1)", caught="pcall(table.insert, {}, 5, 1)")
    done = cli("check", host(REWORDED), "--cases", cases, "--level", level, "--format", "json")
    assert done.verdicts == {"raised": verdict, "caught": verdict}


def test_the_message_that_a_case_raises_has_to_arrive(host, runs_file):
    cases = runs_file(a="table.insert(setmetatable({}, {__newindex = function() error('mine') end}), 1)")
    assert verdicts_of(host(REWORDED), cases) == {"a": "fail"}


@pytest.mark.parametrize(("level", "verdict"), [("manual", "allowed"), ("reference", "fail")])
def test_reference_behaviour_does_not_fail_the_manual_level(cli, host, runs_file, level, verdict):
    cases = runs_file(a="table.insert({}, 5, 1)")
    result = cli(
        "check", host(UNCHECKED_INSERT), "--cases", cases, "--level", level, "--format", "json"
    ).results["a"]
    assert (result["verdict"], result["basis"]) == (verdict, "reference")


def test_a_missing_function_fails_even_where_an_error_is_expected(cli, host, runs_file):
    cases = runs_file(raises="table.move()", helper="string.rep('a', 2)", other="#{1}")
    done = cli("check", host("table.move, string.rep = nil"), "--cases", cases, "--format", "json")
    assert done.verdicts == {"raises": "fail", "helper": "skip", "other": "pass"}
    assert done.results["raises"]["reason"] == "table.move is missing"


def test_a_range_that_no_stack_can_hold_must_not_be_cut_short(host, runs_file):
    lenient = """
        local unpack = table.unpack
        function table.unpack(t, first, last) return unpack(t, first, math.min(last, 2)) end
    """
    cases = runs_file(a="table.unpack({1, 2}, 1, 2^32 + 2)")
    assert verdicts_of(host(lenient), cases) == {"a": "fail"}


def test_an_extra_function_is_allowed(cli, host, runs_file):
    done = cli(
        "check", host("unpack = table.unpack"), "--cases", runs_file(a="type(unpack)"), "--format", "json"
    )
    assert done.verdicts == {"a": "allowed"}


@pytest.mark.parametrize(
    ("expect", "verdict"),
    [
        ("{returns: '2', after: {t: '{1}'}}", "pass"),
        ("{after: {t: '{1}'}}", "pass"),
        ("{returns: '2'}", "fail"),
        ("{returns: '2.0', after: {t: '{1}'}}", "fail"),
        ("{returns: '2, nil', after: {t: '{1}'}}", "fail"),
        ("{error: true, after: {t: '{1}'}}", "fail"),
    ],
)
def test_an_expectation_is_held_against_real_lua(write, expect, verdict):
    cases = write(f"cases: [{{id: a, given: {{t: '{{1, 2}}'}}, run: table.remove(t), expect: {expect}}}]")
    assert verdicts_of("lua54", cases) == {"a": verdict}


@pytest.mark.parametrize("expect", ["{returns: '2'}", "{after: {t: '{2}'}}"])
def test_a_contradicted_expectation_shows_the_table(cli, write, expect):
    cases = write(f"cases: [{{id: a, given: {{t: '{{1, 2}}'}}, run: table.remove(t), expect: {expect}}}]")
    words = cli("check", "lua54", "--cases", cases).words
    assert "before 1 2 lua54 1 nil expected" in words
    assert "no values" not in words


def test_a_target_cannot_bend_the_expectation(host, write):
    cases = write("cases: [{id: a, run: table.pack(1).n, expect: {returns: table.pack(1).n}}]")
    assert verdicts_of(host(FLOAT_N), cases) == {"a": "fail"}


def test_the_gate_does_not_hold_where_real_lua_crashes(cli, runs_file):
    done = cli("check", "--lua", "5.1", "--cases", runs_file(a="unpack({}, 0, 2^31 - 1)"), "--format", "json")
    assert (done.returncode, done.results["a"]["cause"]) == (1, "oracle-died")


def test_what_the_python_implementation_leaves_out_is_a_skip_that_names_it(cli, runs_file):
    cases = runs_file(a="math.sin(0)", b="1")
    result = cli("check", "--lua", "5.4", "--cases", cases, "--format", "json").results["a"]
    assert result["verdict"] == "skip"
    assert "math.sin" in result["reason"]


def test_a_loop_over_an_undefined_call_is_judged(cli, host, write):
    lax = "local real = next function next(t, k) if type(t) == 'table' then return real(t, k) end end"
    cases = write("cases: [{id: a, run: '(function(n) for _ in next, 5 do n = n + 1 end return n end)(1)'}]")
    done = cli("check", host(lax), "--cases", cases, "--no-shrink", "--format", "json")
    assert (done.results["a"]["verdict"], done.results["a"]["basis"]) == ("fail", "reference")
