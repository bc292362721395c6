"""Expressions that give VALUE by luck on Lua 5.2 to 5.4, and a wrong value under another choice."""

from typing import NamedTuple

WRONG = "coroutine.create(function() end)"


class Plant(NamedTuple):
    freedom: str
    name: str
    lua: str


def _function(body: str) -> str:
    return f"(function(v, wrong) {body} end)(VALUE, {WRONG})"


_SPARSE = "local t = {} t[1], t[3] = v, wrong "
_TIED = "local t = {{1, v}, {1, wrong}} "
_BY_RANK = "function(a, b) return a[1] < b[1] end"
PLANTS = [
    Plant(freedom, name, _function(body))
    for freedom, name, body in (
        ("border", "operator", _SPARSE + "return t[#t]"),
        ("border", "varargs", "return (function(...) local t = {...} return t[#t] end)(wrong, nil, v)"),
        ("border", "unpack", "local _, _, r = table.unpack({wrong, nil, v}) return r"),
        ("border", "remove", _SPARSE + "return (table.remove(t))"),
        ("border", "insert by an alias", "local add, t = table.insert, {[3] = 0} add(t, v) return t[1]"),
        ("border", "concat", 'return table.concat({[3] = "x"}) == "" and v'),
        (
            "border",
            "a long list",
            "local t = {} for i = 1, 999 do t[i] = v end t[9], t[8] = nil, wrong return t[#t]",
        ),
        ("border", "a function as a value", _SPARSE + "return (function(f) return f(t) end)(table.remove)"),
        (
            "traversal",
            "next",
            "local t = {[10] = v, [20] = v} t[next(t) == 20 and 10 or 20] = wrong return t[20]",
        ),
        (
            "traversal",
            "last wins",
            "local r for _, x in pairs({[20] = wrong, [10] = v}) do r = x end return r",
        ),
        ("traversal", "first wins", "for _, x in next, {[20] = v, [10] = wrong} do return x end"),
        (
            "traversal",
            "one order of six",
            'local s = "" for k in pairs({[5] = 1, [6] = 1, [7] = 1}) do s = s .. k end '
            'return s == "657" and wrong or v',
        ),
        ("sort", "comparator", _TIED + f"table.sort(t, {_BY_RANK}) return t[1][2]"),
        (
            "sort",
            "__lt",
            _TIED
            + f"for i = 1, 2 do setmetatable(t[i], {{__lt = {_BY_RANK}}}) end table.sort(t) return t[1][2]",
        ),
        ("repeated-key", "an item and an index", "return ({v, [1] = wrong})[1]"),
        ("repeated-key", "computed", "local k = 1 return ({[k] = wrong, v})[1]"),
    )
]
