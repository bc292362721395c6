import pytest

from conformance.cases.behaviours import written_behaviours
from conformance.porting.compilers import refusal
from conformance.porting.constructs import CONSTRUCTS
from conformance.porting.standard_names import names_of
from conformance.user_lua.version_rules import RULES
from oracles.python.traits import TRAITS
from oracles.versions import VERSIONS

PORTABLE = [
    "local unpack = table.unpack or unpack return unpack(t)",
    "local unpack = unpack or table.unpack return unpack(t)",
    "return (table.unpack or unpack)(t)",
    "return (load or loadstring)(s)",
    'local unpack = rawget(table, "unpack") or unpack return unpack(t)',
    'local f = rawget(_G, "setfenv") if f then f(1, {}) end',
    "if setfenv then setfenv(f, {}) end",
    "if not setfenv then g() else setfenv(f, getfenv()) end",
    'if type(setfenv) == "function" then setfenv(f, {}) end',
    "if setfenv ~= nil and x then setfenv(f, {}) end",
    "return setfenv and setfenv(f, {}) or f",
    'if _VERSION == "Lua 5.1" then setfenv(f, {}) end',
    'if _G._VERSION:match("5%.1") then x = 1 elseif y then setfenv(f, {}) end',
    'local old = _VERSION == "Lua 5.1" local function f() if old then return unpack(t) end end',
    "local v = tonumber(_VERSION:sub(5)) local old = v < 5.2 if old then setfenv(f, {}) end",
    'local M = {old = _VERSION < "Lua 5.2"} if M.old then setfenv(f, {}) end',
    "if jit then return unpack(t) end",
    "if compat.lua51 then setfenv(f, {}) end",
    "local function f() if not setfenv then return end setfenv(g, {}) end",
    "local setfenv = setfenv if setfenv then setfenv(f, {}) end",
    "local setfenv = setfenv if not setfenv then setfenv = print end setfenv(f, {})",
    "local getfenv, type = getfenv, type return type",
    "pcall(setfenv, f, {})",
    'module:log("debug") return f(module)',
    'local function old() setfenv(f, {}) end run = _VERSION == "Lua 5.1" and old or new',
    "local function unpack(t) end unpack(t)",
    "return function(unpack) return unpack(t) end",
    "for _, module in ipairs(t) do print(module) end",
    "repeat local module = f() until module.done",
    "return t.unpack(x), t:unpack(), {unpack = 1}, x.table.getn",
    "local table = {} return table.getn(t)",
    "local math = require 'mymath' return math.pow(1, 2)",
    "unpack = unpack or table.unpack return unpack(t)",
    "function math.pow(x, y) return x ^ y end return math.pow(1, 2)",
    'rawset(_G, "unpack", table.unpack) return unpack(t)',
    "return {pairs = pairs, next = next, unpack = unpack}",
    "-- unpack(t)\nreturn 'setfenv(f)', [[math.pow(1, 2)]]",
    "for k, v in pairs(t) do v = 1 local k = k k = 2 end",
    "for i = 1, 2 do t.i = 1 t = {i = i} local function f(i) i = 1 end end i = 3",
    "local function f(...) local arg = {...} return arg[1] end return arg[1]",
    "return function(arg, ...) return arg end",
    "return unpack(t) -- luaconform: ignore",
]


@pytest.mark.parametrize("text", PORTABLE)
def test_code_that_is_portable_is_clean(found, text):
    assert found(text) == []


@pytest.mark.parametrize(
    ("text", "change"),
    [
        ("return unpack(t)", "unpack/global"),
        ("return _G.unpack(t)", "unpack/global"),
        ("local unpack = unpack\nreturn unpack(t)", "unpack/global"),
        ("unpack = unpack return unpack(t)", "unpack/global"),
        ("do local unpack = f end return unpack(t)", "unpack/global"),
        ("if x then return unpack(t) end", "unpack/global"),
        ("if M._VERSION then return unpack(t) end", "unpack/global"),
        ("if setfenv then f() end return unpack(t)", "unpack/global"),
        ("local u = unpack M.spread = u", "unpack/global"),
        ("local function old() unpack(t) end if jit then old() end old()", "unpack/global"),
        ("return x or unpack(t)", "unpack/global"),
        ("if unpack(t) then f() end", "unpack/global"),
        ("local u = table.unpack or unpack if u(t) then setfenv(f, {}) end", "name/setfenv"),
        ("local t = table return t.getn(x)", "getn/exists"),
        ('local table = require "table" return table["maxn"](x)', "maxn/exists"),
        ("return math.pow(2, 3)", "name/math.pow"),
        ('return ("a"):gfind("a")', "name/string.gfind"),
        ("return function(...) return arg.n end", "vararg/arg"),
        ("for i = 1, 2 do i = i + 1 end", "pairs/assign-key"),
        ("for k in pairs(t) do local function f() x, k = 1, 2 end end", "pairs/assign-key"),
        ("for k in pairs(t) do function k() end end", "pairs/assign-key"),
        ("return t.goto", "constructor/goto-key"),
        ('return "\\."', "syntax/escape"),
    ],
)
def test_a_line_that_breaks_is_found(found, text, change):
    assert found(text) == [(1, change)]


def test_every_place_that_a_compiler_refuses_is_named(found):
    text = """\
        local a <const> = 1 // 2
        for i = 1, 2 do
          if i & 1 == 0 then goto continue end
          print(0xA.8)
          print(~i)
          print(0xB.8)
          ::continue::
        end
        local f = print
        (f)()
        ;;
        _ENV = {}
    """
    assert found(text, "5.4", "5.1") == [
        (1, "syntax/attribute"),
        (1, "syntax/floor-division"),
        (3, "syntax/bitwise"),
        (3, "syntax/goto"),
        (4, "syntax/other"),
        (5, "syntax/bitwise"),
        (6, "syntax/other"),
        (7, "syntax/goto"),
        (10, "syntax/ambiguous-call"),
        (11, "syntax/empty-statement"),
        (12, "name/_ENV"),
    ]


def test_a_compilers_limit_is_named_once(found):
    names = [f"v{number}" for number in range(70)]
    text = f"local {', '.join(names)}\nfunction f()\n" + "".join(f"g({name})\n" for name in names) + "end"
    assert found(text, "5.4", "5.1") == [(63, "syntax/other")]


@pytest.mark.parametrize(
    ("source", "destination", "text", "change"),
    [
        ("5.4", "jit2.1", "return table.unpack(t)", "unpack/in-table"),
        ("5.4", "5.1", "return function(...) return arg[0] end", "vararg/arg"),
        ("5.4", "5.1", "\ufeffreturn 1", "syntax/byte-order-mark"),
        ("5.5", "5.4", "return function(...args) end", "vararg/named"),
        ("5.4", "5.1", "if x == math.maxinteger then f() end", "name/math.maxinteger"),
        ("5.4", "5.1", 'return "\\x41"', "syntax/escape"),
        ("5.5", "5.4", "global x", "syntax/global"),
        ("jit2.1", "5.4", 'require "table.new"', "new/exists"),
        ("jit2.1", "5.4", "return 1LL", "syntax/numeral"),
        ("5.4", "luau", "io.write(1 // 2)", "name/io"),
        ("5.4", "luau", "while x do break x() end", "syntax/break"),
        ("luau", "5.4", "return table.freeze(t)", "freeze/exists"),
        ("5.1", "5.0", "return #t", "length/exists"),
    ],
)
def test_it_works_in_each_direction(found, source, destination, text, change):
    assert found(text, source, destination) == [(1, change)]


def test_a_finding_names_its_versions_and_what_depends_on_the_build(port, write):
    write("return unpack(t)", "a.lua")
    (finding,) = port("5.1", "5.2,5.4,jit2.1,luau", "--format", "json").json["findings"]
    assert finding["to"] == ["5.2", "5.4"]
    assert "Lua 5.2 has it only if built with LUA_COMPAT_ALL; Lua 5.4 does not" in finding["explanation"]


@pytest.mark.parametrize(
    ("other", "status"),
    [
        ("table.move = function() end", 0),
        ('require "compat53"', 0),
        ('require "vendor.compat"', 0),
        ('require "pl.compat"', 1),
        ("local table = {} table.move = print", 1),
    ],
)
def test_another_file_may_supply_a_name_even_if_it_is_not_asked_about(port, write, other, status):
    write(other, "other.lua")
    done = port("5.4", "5.1", write("table.move(t, 1, 2, 3)", "a.lua"))
    assert (done.returncode, "other.lua:1 supplies table.move" in done.stdout) == (status, not status)


def test_what_a_test_defines_serves_only_tests(port, write):
    (
        write("_G.unpack = table.unpack", "a_spec.lua"),
        write("unpack(t)", "b_spec.lua"),
        write("unpack(t)", "a.lua"),
    )
    assert [each["file"] for each in port("5.1", "5.4", "--format", "json").json["findings"]] == ["a.lua"]


def test_a_name_in_a_modules_own_environment_serves_no_other_file(port, write):
    write("module(..., package.seeall) function unpack() end", "other.lua")
    assert port("5.1", "5.4", write("unpack(t)", "a.lua")).returncode == 1


@pytest.mark.parametrize("version", VERSIONS.values(), ids=VERSIONS)
def test_the_traits_of_syntax_are_those_of_the_real_compiler(version):
    samples = [each for each in CONSTRUCTS if each.sample]
    wrong = {
        each.change
        for each in samples
        if bool(each.is_accepted(TRAITS[version.name])) == bool(refusal(each.sample.encode(), version))
    }
    # Its newest releases have gained syntax that others lack.
    assert wrong <= (
        {"syntax/bitwise", "syntax/empty-statement", "syntax/break"} if version.name == "jit2.1" else set()
    )


@pytest.mark.parametrize("version", VERSIONS.values(), ids=VERSIONS)
def test_the_recorded_names_are_there_in_real_lua(version):
    lua = __import__(f"lupa.{version.reference}", fromlist=["LuaRuntime"]).LuaRuntime()
    names = [name for name in names_of(version) if ":" not in name]
    assert len(names) > 100
    assert [name for name in names if lua.eval(f"{name} == nil")] == []


def test_every_row_is_found_in_one_way_or_has_a_reason():
    in_text = {each.change for each in CONSTRUCTS} | {"vararg/arg"}
    ways = {
        row.case.id: [bool(row.names), row.case.id in in_text, row.case.id in RULES, bool(row.not_ported)]
        for row in written_behaviours()
    }
    assert [row for row, flags in ways.items() if sum(flags) != 1] == []
    assert [row.case.id for row in written_behaviours() if row.case.id in RULES and not row.cure] == []
    assert RULES.keys() <= ways.keys()
