"""Finds which of the constructs that the driver rests on a host lacks or gets wrong."""

from oracles.targets.process import Launcher, thread_pool, usable_processors

_VARARGS = "varargs (...)"
# Each is a whole script, since a host may not even parse it.
_ESSENTIALS = {
    "local functions": 'local function f(a) return a end print(f("y"))',
    "numeric for": 'for i = 1, 1 do print("y") end',
    "while": 'local n = 0 while n < 1 do n = n + 1 print("y") end',
    "the .. operator": 'local a = "" print(a .. "y")',
    "# on strings": 'if #"ab" == 2 then print("y") end',
    "table constructors": 'local t = {a = "y"} print(t.a)',
    _VARARGS: 'local function f(...) local t = {...} print(t[1]) end f("y")',
    "... in a nested block": 'local function f(...) do local a = ... print(a) end end f("y")',
    "... in a loop": 'local function f(...) for _ = 1, 1 do if f then print((...)) end end end f("y")',
    "upvalues": 'local a = "" local function f() a = "y" end f() print(a)',
    "logical operators": 'print(not nil and "y" or "n")',
    "elseif": 'if not print then print("n") elseif print then print("y") end',
    "break": 'for _ = 1, 2 do break end print("y")',
    "multiple assignment": 'local a, b = "n", "y" a, b = b, a print(a)',
    "multiple assignment to fields": (
        'local a, b, x = {}, {n = 0}, "k" a[x], b.n = "y", b.n + 1 if b.n == 1 then print(a[x]) end'
    ),
    "multiple results": 'local function f() return "n", "y" end local _, b = f() print(b)',
    "the % operator": 'if 7 % 3 == 1 then print("y") end',
    "functions in fields": 'local t = {} function t.f() print("y") end t.f()',
    "select": 'if select("#", 1, 2) == 2 then print("y") end',
    "pcall": 'pcall(function() print("y") end)',
    "type": 'if type(1) == "number" then print("y") end',
    "tostring": 'if tostring(1) == "1" then print("y") end',
    "next": "local k = next({y = 1}) print(k)",
    "rawget": 'print(rawget({"y"}, 1))',
    "rawset": 'local t = {} rawset(t, 1, "y") print(t[1])',
    "rawequal": 'if rawequal(1, 1) then print("y") end',
    "setmetatable": 'local t = setmetatable({"y"}, {}) print(t[1])',
}


def prints_y(launcher: Launcher, script: str, limit: float) -> bool:
    lines = launcher.run(script + "\n", limit, [limit]).output.splitlines()
    return any(line.split()[-1:] == ["y"] for line in lines)


def lacking_essentials(launcher: Launcher, limit: float) -> dict[str, str]:
    """Each with a line that should print y."""
    with thread_pool(usable_processors()) as pool:
        works = list(pool.map(lambda script: prints_y(launcher, script, limit), _ESSENTIALS.values()))
    lacking = {
        name: script for (name, script), has in zip(_ESSENTIALS.items(), works, strict=True) if not has
    }
    if _VARARGS in lacking:  # the other uses of `...` then add nothing
        return {name: script for name, script in lacking.items() if name == _VARARGS or "..." not in script}
    return lacking
