"""What a piece of Lua uses comes from its tree, and not from its text."""

import pytest

from oracles.uses import used, uses


@pytest.mark.parametrize(
    ("source", "names"),
    [
        ("return table.move(t, 1, 2, 3)", ["table.move"]),
        ("return 'table.move' -- table.move", []),
        ("table.move = nil", []),
        ("return {select = 1}, t.select", []),
        ("return {[select] = 1}", ["select"]),
        ("local function select() end", []),
        ("return ('a'):rep(2), select(1)", ["string.rep", "select"]),
        ("return load('return table.move')()", ["table.move"]),
    ],
)
def test_a_name_counts_only_where_it_is_read(source, names):
    assert used(source, ["table.move", "select", "string.rep"]) == names


def test_an_operator_in_a_string_or_among_parameters_is_none():
    assert uses("local function f(...) return '100%', '#' end").operators == set()
    assert uses("local function f(...) return #t % 2, ... end").operators == {"#", "%", "..."}
