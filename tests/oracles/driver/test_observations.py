"""What the driver reports, on every real Lua."""

import pytest

from oracles.driver.script import Preload
from oracles.driver.wire import observe
from oracles.observation import Access, Status
from oracles.probe import Probe
from oracles.targets.program import LaunchOptions
from oracles.targets.real import is_available, open_real
from oracles.versions import VERSIONS

LUA54 = VERSIONS["5.4"]
every_version = pytest.mark.parametrize(
    "version", list(filter(is_available, VERSIONS.values())), ids=lambda v: v.name
)


def run(version, *runs, steps="", preload="", timeout=10, **given):
    probes = [Probe(tuple(given.items()), steps, text) for text in runs]
    return [
        observe(answer) for answer in open_real(version, LaunchOptions(timeout, Preload(preload))).run(probes)
    ]


@every_version
def test_values_are_exact(version):
    nothing, nil, mixed = run(version, "", "nil", r'false, -7, 0.1, 1/0, "a\0\255 |@@\n", 2^53')
    assert (nothing.values, nil.values) == ((), ("nil",))
    assert mixed.values == ("false", "-7", "0.1", "inf", r'"a\000\255 |@@\n"', "9007199254740992.0")


@every_version
def test_a_case_may_hold_thousands_of_escapes(version):
    text = '"' + r"\255\000\\1" * 2000 + '"'
    assert run(version, text)[0].values == (text,)


def test_integers_are_apart_from_floats():
    assert run(LUA54, "1, 1.0, math.mininteger")[0].values == ("1", "1.0", "-9223372036854775808")


@every_version
def test_identity_and_cycles(version):
    (seen,) = run(version, "t, {}, u", steps="t[t] = t", t="{}", u="t")
    assert seen.values == ("table#1", "table#2", "table#1")
    assert seen.tables == ((("table#1", "table#1"),), ())


@every_version
def test_errors_keep_their_value_and_the_state_of_the_tables(version):
    message, value = run(version, "error('stop')", "(function() t[1] = 2 error(t) end)()", t="{1}")
    assert (message.status, message.values) == (Status.RAISED, ('"stop"',))
    assert (value.values, value.tables) == (("table#1",), ((("1", "2"),),))


def test_a_proxy_logs_and_bounds_its_accesses():
    short, endless = run(LUA54, "table.insert(p, 'x')", "table.move(p, 1, 1e9, 0)", p="proxy({})")
    assert short.accesses == (Access("len", "table#1", "nil"), Access("set", "table#1", "1"))
    assert (endless.message, len(endless.accesses)) == ("too many accesses", 1001)


@every_version
def test_cases_reach_nothing_outside(version):
    names = "io, os, debug, package, require, dofile, python, print, getfenv, string.dump, ffi, jit"
    direct, loaded = run(version, names, f"(loadstring or load)('return {names}')()")
    assert set(direct.values) == set(loaded.values) == {"nil"}


@every_version
def test_cases_cannot_affect_each_other(version):
    spoil = """(function()
        leak = 1 table.insert = nil string.rep = nil math.floor = nil getmetatable("").__index.len = nil
    end)()"""
    spoiled, later = run(version, spoil, "leak, type(table.insert), type(math.floor), ('a'):rep(2):len()")
    assert spoiled.status is Status.RETURNED
    assert later.values == ("nil", '"function"', '"function"', "2")


def test_a_broken_library_cannot_corrupt_the_report():
    preload = "for name in pairs(table) do table[name] = function() return 'junk' end end"
    assert run(LUA54, "1, nil, {2}", preload=preload) == run(LUA54, "1, nil, {2}")


@pytest.mark.slow
def test_a_crash_or_a_hang_costs_that_case_only():
    seen = run(
        VERSIONS["5.1"],
        "1",
        "unpack({}, 0, 2^31 - 1)",
        "2",
        "(function() repeat until false end)()",
        "3",
        timeout=0.5,
    )
    assert [each.status for each in seen[1::2]] == [Status.CRASH, Status.TIMEOUT]
    assert [each.values for each in seen[::2]] == [("1",), ("2",), ("3",)]


def test_a_case_that_eats_memory_meets_the_cap():
    greedy, next_one = run(LUA54, "#('x'):rep(2^31 - 2)", "1")
    assert "memory" in greedy.message
    assert next_one.values == ("1",)


def test_too_much_is_not_reported():
    assert run(LUA54, "t", steps="for i = 1, 300000 do t[i] = i end", t="{}")[0].status is Status.HUGE


def test_the_release_is_exact():
    assert open_real(LUA54).identity.release.startswith("Lua 5.4.")
