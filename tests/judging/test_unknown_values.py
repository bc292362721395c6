"""What comes of an undefined call is unknown, and the rest of the answer is still checked."""

import pytest

from tests.judging.test_nearest_wrong import verdict

INVALID_SORT = "local u, t = {1, 2, 3, x = 4}, {5} pcall(table.sort, u, function() return true end)"


@pytest.mark.parametrize(
    ("statements", "permitted", "undecided", "wrong"),
    [
        ("return u[1] == 6", ["T", "F"], [], ["1", "N", "T T", ""]),
        ("return u[1], u.x, t[1]", ["sa 4 5", "N 4 5"], [], ["1 N 5", "1 4 6", "1 4"]),
        ("return #u, not u[2]", ["0 T", "9 F"], [], ["N T", "3 1"]),
        ("return 'a' .. tostring(u[1]) .. 'z'", ["sa6z", "saz"], [], ["sb6z", "sa6", "6"]),
        ("return table.concat({'a', u[1], 'z'}, '_', 1, 3)", ["sa_7_z"], [], ["sa_7_y", "sa_7_z N"]),
        ("return table.concat({'a', u[1]}, '_')", ["sa_7", "sa"], [], ["sb", "sa7"]),
        ("return table.concat(u), #t", ["sanything 1"], [], ["sanything 2", "1 1"]),
        ("return u[1] + 1, type(u[1])", ["f0.5 sstring"], [], ["sa sstring", "2 2"]),
        ("return t[1], table.unpack(u)", ["5", "5 1 2 3 4"], [], ["6", ""]),
        ("return select('#', (table.unpack(u)))", ["1"], [], ["0", "3"]),
        ("return u", ["t1 / / / 1 9 7 7 sx 4"], [], ["t1 / / / 1 1 sx 4 sy 1", "t1 / / / 1 1"]),
        ("u[1] = 8 u[2] = nil return u[1], u[2]", ["8 N"], [], ["1 N", "8 2"]),
        ("t[#u] = 0 return t[1], t.x", ["0 N", "5 N"], [], ["5 0"]),
        ("if u[1] == 6 then return 1, #t end return 2, #t", ["1 1", "2 1"], ["3 1"], ["1 2"]),
        ("local n = 0 for i = 1, #u do n = n + 1 end return n, #t", ["0 1", "40 1"], [], ["3 2"]),
        (
            "local n = 0 for _ in ipairs(u) do n = n + 1 t.late = n == 20 end return t.late",
            ["T", "F"],
            [],
            [],
        ),
        ("local n = 1 while u[n] do n = n + 1 end return n, t[1]", ["1 5", "30 5"], [], ["4 6"]),
        ("local c = {} for k, v in pairs(u) do c[k] = v end return c[1], t[1]", ["7 5"], [], ["7 6"]),
        ("pcall(u[1]) return t[1]", ["5"], ["6"], []),
    ],
)
def test_after_an_invalid_sort(statements, permitted, undecided, wrong):
    run = f"(function() {INVALID_SORT} {statements} end)()"
    found = [verdict(run, f"returned {record}") for record in (*permitted, *undecided, *wrong)]
    expected = ["allowed"] * len(permitted) + ["undecided"] * len(undecided) + ["fail"] * len(wrong)
    assert [each.replace("pass", "allowed") for each in found] == expected


def test_an_operation_may_raise_only_if_some_value_makes_it():
    runs = [
        f"(function() {INVALID_SORT} return {value} end)()" for value in ("u[1] + 1", "u[1] == 1", "#u + 1")
    ]
    assert [verdict(run, "raised sno") for run in runs] == ["allowed", "fail", "fail"]
