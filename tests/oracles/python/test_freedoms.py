"""The outcomes that the choices give are all that the manual permits, and no more."""

import pytest

from oracles.observation import Status
from oracles.python.choices import Choices, Freedom, Plan
from oracles.python.execute import execute
from oracles.python.traits import TRAITS
from tests.support.python_runs import chunk, every_outcome, probe

WEAK = 'local w = setmetatable({}, {__mode = "v"})'


def results(source: str, version: str = "5.4") -> set[str]:
    def result(sample):
        status, values = sample.observation.status, sample.observation.values
        return (
            "undefined"
            if sample.choices.undefined
            else " ".join(values)
            if status is Status.RETURNED
            else status
        )

    return set(map(result, every_outcome(source, version)))


@pytest.mark.parametrize(
    ("statements", "permitted"),
    [
        ("return #{1, nil, 3}", {"1", "3"}),
        ("return #{nil, 2, [9] = 9}", {"0", "2", "9"}),
        ("local t = {1, 2, 3} t[2] = nil t[2] = 2 t[3] = nil return #t", {"2"}),
        ("return table.unpack({1, nil, 3})", {"1", "1 nil 3"}),
        ("return ({1, [1] = 2, [1.0] = nil})[1]", {"1", "2", "nil"}),
        ("return (next({a = 1, b = 2}))", {'"a"', '"b"'}),
        ("local t = {1, 2, 3} return next(t) == next(t)", {"true"}),
        ("local t, n = {1, 2, 3}, 0 for k in pairs(t) do t[k] = nil n = n + 1 end return n", {"3"}),
        ("local t = {1} for k in pairs(t) do t.x = 1 end return 1", {"1", "undefined"}),
        ("local t = {1.0, 1, 0} table.sort(t) return table.unpack(t)", {"0 1 1.0", "0 1.0 1"}),
        (
            "local t = {21, 10, 20} table.sort(t, function(a, b) return a // 10 < b // 10 end)"
            " return table.unpack(t)",
            {"10 20 21", "10 21 20"},
        ),
        ("local t = {1, 2} pcall(table.sort, t, error) return table.unpack(t)", {"1 2", "undefined"}),
        (
            "table.sort({1, 2}, function(a, b) assert(a ~= b) return a < b end) return 1",
            {"1", "raised", "undefined"},
        ),
        ("table.sort({1, 2, 3}, function(a, b) return a <= b end) return 1", {"1", "undefined"}),
        ("table.sort({1, 2, 3}, function(a, b) return a % 3 + 1 == b end) return 1", {"1", "undefined"}),
        ("table.sort({1, 0/0, 3}) return 1", {"1", "undefined"}),
        ("return select('#', table.unpack({}, 1, 1000))", {"1000"}),
        ("return select('#', table.unpack({}, 1, 1001))", {"1001", "raised"}),
        ("return type(unpack), type(unpack)", {'"nil" "nil"', '"function" "function"'}),
        (f"{WEAK} w[1] = {{}} collectgarbage() return type(w[1])", {'"nil"', '"table"'}),
        (f"{WEAK} w[1] = {{}} return type(w[1])", {'"nil"', '"table"'}),
        (f"{WEAK} local a = {{}} w[1] = {{a}} w[2] = a collectgarbage() return type(w[2])", {'"table"'}),
        (
            f"{WEAK} do local a = {{{{}}}} w[1], w[2] = a, a[1] end collectgarbage() local a, b = w[1], w[2]"
            " return type(a), type(b)",
            {'"nil" "nil"', '"nil" "table"', '"table" "table"'},
        ),
        ("table.insert = nil return table.insert", {"nil"}),
    ],
)
def test_permitted_results(statements: str, permitted: set[str]) -> None:
    assert results(chunk(statements)) == permitted


@pytest.mark.parametrize(
    "call", ["insert(p, 1, 0)", "remove(p, 1)", "move(p, 1, 3, 2)", "move(p, 2, 4, 1)", "move(p, 1, 2, 4)"]
)
def test_the_order_of_accesses_is_free_and_the_final_state_is_not(call: str) -> None:
    source = probe(f"table.{call}", s="{1, 2, 3, 4}", p="proxy(s)")
    outcomes = [sample.observation for sample in every_outcome(source)]
    assert len({outcome.accesses for outcome in outcomes}) > 1
    assert len({outcome.tables for outcome in outcomes}) == 1


def test_plain_lists_leave_no_choice() -> None:
    choices = Choices(Plan(closed=[Freedom.EXTRA_NIL]))
    steps = "table.sort(t) table.insert(t, 1, 0) table.remove(t, 2) table.move(t, 1, 3, 2)"
    execute(probe("table.concat(t), #t", steps, t="{3, 1, 2, 1}"), TRAITS["5.5"], choices)
    assert [choice.taken for choice in choices.made] == [
        f"without using the result of {name}" for name in ("sort", "insert")
    ]
    assert not choices.is_styled


def test_an_index_beyond_a_c_int_is_undefined_where_it_is_cast() -> None:
    source = probe("table.concat({}, '', 2^32, -1)")
    assert "undefined" in results(source, "5.2")
    assert results(source, "5.3") == {'""'}
