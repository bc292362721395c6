"""What `execute` reports besides the values."""

import gc
import threading
from dataclasses import replace

import pytest
from greenlet import greenlet

from oracles.driver.wire import observe
from oracles.observation import Status
from oracles.probe import Probe
from oracles.python.choices import Choices, Freedom, Plan
from oracles.python.execute import execute
from oracles.python.exploration import ordinary_outcome
from oracles.python.library.arguments import Arguments
from oracles.python.runtime import Runtime
from oracles.python.traits import TRAITS
from oracles.python.values import Thread, Value
from tests.support.python_runs import chunk, on_real_lua, probe, run


def test_objects_are_numbered_from_the_given_values_on() -> None:
    source = probe("{}, t, type, 0.5, 'a b'", t="{{}, x = true}", u="userdata()")
    assert run(source).record == "returned t2 t1 c1 f0.5 sa%32;b / t1 u1 / / 1 t3 sx T / /"


@pytest.mark.parametrize(
    ("source", "start"),
    [
        (probe("{,}"), "syntax m"),
        (probe("1", "error({})"), "setup t1"),
        (probe("error('plain')"), "raised splain"),
        (probe("pcall(error, 'plain', 0)"), "returned F splain"),
        (probe("pcall(function() error('placed') end)"), "returned F pplaced"),
        (probe("'at ' .. tostring({})"), "returned j"),
        (chunk("local t = {} for i = 1, 200001 do t[i] = i end return t"), "huge m"),
    ],
)
def test_statuses_and_free_wording(source: str, start: str) -> None:
    assert run(source).record.startswith(start)


@pytest.mark.parametrize(
    ("statements", "missing"),
    [
        ("return coroutine.wrap(function() return math.sin end)()", "math"),
        ("return ('a'):match('.')", "patterns"),
        ("return ('a'):rep(2^30)", "strings"),
        ("for _ in pairs(math) do end", "traverses"),
        ("next(string)", "traverses"),
        ("next(_G)", "traverses"),
        ("while true do end", "fuel"),
        ("table.move({}, 1, 2^40, 2)", "fuel"),
        ("local function f() return 1 + f() end f()", "recursion"),
    ],
)
def test_pcall_cannot_hide_what_is_unsupported(statements: str, missing: str) -> None:
    record = execute(probe(f"pcall(function() {statements} end)"), TRAITS["5.4"], Choices(), 20_000).record
    assert record.startswith("unsupported m")
    assert missing in record


@pytest.mark.parametrize(
    ("call", "silent"),
    [
        ("insert({}, 5, 1)", True),
        ("remove({1}, '1')", True),
        ("concat({{}})", True),
        ("remove({}, 1)", False),
    ],
)
def test_notes_where_the_manual_is_silent(call: str, silent: bool) -> None:
    choices = Choices(Plan(closed=[Freedom.UNSTATED]))
    execute(probe(f"table.{call}"), TRAITS["5.4"], choices)
    assert choices.met_closed_freedom == silent


@pytest.mark.parametrize(
    ("version", "largest"), [("5.2", "2^31 - 1"), ("5.3", "math.maxinteger"), ("5.4", "math.maxinteger")]
)
def test_an_append_wraps_around_after_the_largest_length(version: str, largest: str) -> None:
    source = probe(
        "table.insert(t, 'x')", t=f"setmetatable({{}}, {{__len = function() return {largest} end}})"
    )
    assert [observe(run(source, version).record)] == on_real_lua([source], version)


def test_single_floats_round_each_result() -> None:
    traits = replace(TRAITS["5.4"], integer_bits=32, float_bits=32)
    source = probe("1 + 2^-30 == 1, 1e39, 1 / 3 .. ''")
    assert execute(source, traits, Choices()).record == "returned T finf s0%46;3333333 / /"


@pytest.mark.parametrize(
    ("bits", "values"), [(64, "2147483648 f2"), (32, "-2147483648 f2"), (0, "2147483648 2")]
)
def test_integer_width(bits: int, values: str) -> None:
    traits = replace(TRAITS["5.3"], integer_bits=bits)
    assert execute(probe("2147483647 + 1, 4 / 2"), traits, Choices()).record == f"returned {values} / /"


def test_a_library_replaces_functions_for_one_run() -> None:
    def count(lua: Runtime, args: Arguments) -> list[Value]:
        return [len(args)]

    source = probe("table.concat({}, '')")
    assert execute(source, TRAITS["5.4"], Choices(), library={"concat": count}).record == "returned 2 / /"
    assert run(source).record == "returned s / /"


def test_runs_share_no_state() -> None:
    run(chunk("leak, table.insert, getmetatable('').__index = 1"))
    assert run(probe("leak, type(table.insert), ('a'):len()")).record == "returned N sfunction 1 / /"


@pytest.mark.slow
def test_no_coroutine_outlives_its_case():
    def alive():
        gc.collect()
        return sum(isinstance(each, greenlet | Thread) for each in gc.get_objects()), threading.active_count()

    closing = "local a <close> = setmetatable({}, {__close = function() while true do end end})"
    suspend = f"for _ = 1, 50 do coroutine.wrap(function() {closing} pcall(coroutine.yield) end)() end"
    run(chunk(suspend))
    before = alive()
    records = [run(chunk(f"{suspend} {ending}")).record for ending in ("", "error(1)", "return math.sin")]
    assert ([record.split()[0] for record in records], alive()) == (
        ["returned", "raised", "unsupported"],
        before,
    )


def test_a_huge_text_that_is_no_lua_is_not_parsed():
    source = Probe((), "", 'load("return " .. string.rep("true,", 270000) .. "}")').source
    assert ordinary_outcome(source, TRAITS["5.3"], 20_000).status is Status.UNSUPPORTED
