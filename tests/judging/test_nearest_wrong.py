"""For each cause of `allowed`: an answer that it excuses, and the nearest one that it must not."""

import pytest

from conformance.judging.judge import Judge
from conformance.model.case import Basis, Case
from conformance.model.results import Level
from oracles.probe import Probe
from oracles.python.choices import Freedom
from oracles.targets.real import open_real
from oracles.versions import VERSIONS

SORTS = "select(2, pcall(table.sort, {{{}}}, function(a, b) {} end))"
NAN = "table.concat({'a', 0/0, 'b'}, ',')"
READS = "table.concat(proxy({1, 2}))"
COLLECTED = (
    "(function(w) w[1], w[2] = {}, 's' collectgarbage() return type(w[1]), type(w[2]) end)"
    "(setmetatable({}, {__mode = 'v'}))"
)
# The freedom, the Lua, a lawful record, and wrong ones.
ROWS = [
    (Freedom.BORDER, "#{1, nil, 3}", "returned 1", ["returned 2", "returned f1", "returned 1 N"]),
    (Freedom.REPEATED_KEY, "({x = 1, x = 2}).x", "returned 1", ["returned 3", "returned N"]),
    (
        Freedom.TRAVERSAL,
        "next({a = 1, b = 2})",
        "returned sb 2",
        ["returned sb 1", "returned sc 2", "returned N"],
    ),
    (
        Freedom.SORT,
        "(function(t) table.sort(t) return table.unpack(t) end)({1, 0, 1.0})",
        "returned 0 f1 1",
        ["returned 0 1 1", "returned 1 0 f1"],
    ),
    (Freedom.SORT, "pcall(table.sort, {true})", "returned T", ["returned F sno"]),
    (Freedom.SORT, SORTS.format("1", "error(7)"), "returned", ["returned 7"]),
    (Freedom.SORT, SORTS.format("1, 2, 3", "error(7)"), "returned 7", ["returned 8", "returned"]),
    (Freedom.SORT, SORTS.format("1, 2, 3", "assert(a + b ~= 9, 7) return a < b"), "returned", ["returned 7"]),
    (
        Freedom.SORT,
        SORTS.format(", ".join(map(str, range(1, 31))), "assert(a * b ~= 29 * 7, 7) return a < b"),
        "returned 7",
        ["returned 8"],
    ),
    (
        Freedom.ACCESS_ORDER,
        READS,
        "returned s12 / / len t1 N get t1 2 get t1 1 / / M t1 x",
        ["returned s12 / / len t1 N get t1 1 get t1 2 get t1 3 / / M t1 x", "returned s21"],
    ),
    (
        Freedom.STACK_LIMIT,
        "select('#', table.unpack({}, 1, 1001))",
        "raised sfull",
        ["returned 1000", "returned 0"],
    ),
    (Freedom.STACK_LIMIT, "select('#', table.unpack({}, 1, 1000))", "returned 1000", ["raised sfull"]),
    (Freedom.BUILD, "table.maxn and table.maxn({[5] = 1})", "returned 5", ["returned 1"]),
    (
        Freedom.UNSTATED,
        NAN,
        "returned sa%44;NaN%44;b",
        ["returned sgarbage", "returned sa%44;nan", "returned 1"],
    ),
    (
        Freedom.COLLECTOR,
        COLLECTED,
        "returned stable sstring",
        ["returned snil snil", "returned snumber sstring"],
    ),
    (Freedom.UNSTATED, "'<' .. tostring({}) .. '>'", "returned s%60;x%62;", ["returned s%60;x"]),
]


def verdict(run, record, level=Level.REFERENCE, target=None, basis=None):
    real, probe = open_real(VERSIONS["5.4"]), Probe((), "", run)
    result = Judge(VERSIONS["5.4"], level, target or real, real).decide(
        Case("a", probe, basis=basis), record, *real.run([probe])
    )
    return "undecided" if result.is_undecided else result.verdict


@pytest.mark.parametrize(("run", "lawful", "wrong"), [row[1:] for row in ROWS])
def test_the_lawful_answer_does_not_fail_and_its_neighbours_do(run, lawful, wrong):
    assert verdict(run, lawful) in ("pass", "allowed")
    assert [verdict(run, record) for record in wrong] == ["fail"] * len(wrong)


SURROUNDINGS = {
    "in a coroutine": "coroutine.wrap(function() coroutine.yield(%s) end)()",
    "beside a weak table": "(function(w, ...) w[{}] = 1 collectgarbage() return ... end)"
    "(setmetatable({}, {__mode = 'k'}), %s)",
    "after a goto": "(function() for _ in pairs({1, 2}) do goto out end ::out:: return %s end)()",
}


@pytest.mark.slow
@pytest.mark.parametrize("around", SURROUNDINGS.values(), ids=SURROUNDINGS)
def test_so_it_is_in_other_surroundings(around):
    found = {
        run: [verdict(around % run, record) for record in (lawful, *wrong)] for _, run, lawful, wrong in ROWS
    }
    assert {
        run: each
        for run, each in found.items()
        if each[0] not in ("pass", "allowed") or {*each[1:]} != {"fail"}
    } == {}


def test_an_error_that_some_comparison_may_raise_is_not_called_lawful_unless_one_did():
    assert verdict(SORTS.format("1, 2, 3", "error(a)"), "returned 99") in ("fail", "undecided")


def test_a_silence_of_the_manual_excuses_its_own_call_only():
    run = "pcall(table.insert, {}, 7, 1) and 1 or 2, #{1}"
    records = ("returned 1 1", "returned 1 0", "returned 3 1")
    assert [verdict(run, record, Level.MANUAL) for record in records] == ["allowed", "fail", "fail"]


def test_narrow_integers_excuse_only_the_values_that_they_give():
    narrow = open_real(VERSIONS["5.4"])
    narrow.identity = narrow.identity._replace(integer_bits=32)
    records = (f"returned {2**31 - 1}", f"returned {2**31 - 2}")
    assert [verdict("math.maxinteger", record, target=narrow) for record in records] == ["allowed", "fail"]


def test_a_nil_for_no_result_excuses_no_other_value():
    records = ("returned N", "returned F", "returned N N")
    verdicts = [verdict("table.insert({}, 1)", record, basis=Basis.MANUAL) for record in records]
    assert verdicts == ["allowed", "fail", "fail"]


def test_every_freedom_has_a_row():
    assert {row[0] for row in ROWS} | {Freedom.INTEGER_WIDTH, Freedom.EXTRA_NIL} == set(Freedom)


@pytest.mark.parametrize("lua", ["lua51", "lua54"])
def test_a_sort_that_compares_a_single_element_fails(cli, host, lua):
    compares = "function table.sort(t) local _ = t[1] < t[1] end"
    assert cli("check", host(compares, lua), "--only", "sort/one-element").returncode == 1
