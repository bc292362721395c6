"""Faults of the kinds that real implementations shipped, planted in real Lua, fail the default suite."""

import pytest

from tests.support.judging import failures_of, verdicts_of

NEXT_SKIPS = """
    local real = next
    function next(t, key)
      local value
      repeat key, value = real(t, key) until type(key) ~= "%s"
      if key == nil then return nil end
      return key, value
    end
    function pairs(t) return next, t, nil end
"""
NEXT_FORGETS_CLEARED_KEYS = """
    local real_next, real_collect, has_collected = next, collectgarbage, false
    function collectgarbage(...) has_collected = true return real_collect(...) end
    function pairs(t)
      has_collected = false
      return function(_, key)
        if has_collected and type(key) == "table" and t[key] == nil then error("invalid key to 'next'") end
        return real_next(t, key)
      end
    end
"""
SHALLOW_QUICKSORT = """
    local function sort(t, first, last, less, depth)
      if depth > 1000 then error("stack overflow") end
      if first >= last then return end
      local split = first
      for i = first + 1, last do
        if less(t[i], t[first]) then split = split + 1 t[split], t[i] = t[i], t[split] end
      end
      t[first], t[split] = t[split], t[first]
      sort(t, first, split - 1, less, depth + 1)
      sort(t, split + 1, last, less, depth + 1)
    end
    function table.sort(t, less) sort(t, 1, #t, less or function(a, b) return a < b end, 1) end
"""
DENSE_RAWSET = """
    local real = rawset
    function rawset(t, key, value)
      if math.type(key) == "integer" and key > 2 ^ 25 and key < 2 ^ 26 then error("not enough memory") end
      return real(t, key, value)
    end
"""
SHARED_NEW = """
    local only = {}
    require("table.new")
    function table.new() return only end
    package.loaded["table.new"] = table.new
"""
# A fault of the compiler is planted by rewriting the text that it is given.
MISCOMPILES = """
    local real = load
    function load(text, ...)
      if type(text) == "string" then text = text:gsub(%r, %r) end
      return real(text, ...)
    end
"""
CONCAT_REFUSES_ZERO = """
    local real = table.concat
    function table.concat(t, separator, first, ...)
      assert(first ~= 0)
      return real(t, separator, first, ...)
    end
"""
SHORT_UNPACK_IN_COROUTINES = """
    local real = table.unpack
    function table.unpack(t, first, last)
      if coroutine.isyieldable() and last and last - first >= 20 then last = first + 19 end
      return real(t, first, last)
    end
"""
PAIRS_CANNOT_YIELD = """
    local real = pairs
    function pairs(t)
      local step, state, first
      string.gsub("x", ".", function() step, state, first = real(t) end)
      return step, state, first
    end
"""
FAULTS = {
    "next-skips-threads": (NEXT_SKIPS % "thread", "lua54", "coroutine/as-keys/threads/*"),
    "next-skips-userdata": (NEXT_SKIPS % "userdata", "lua54", "coroutine/as-keys/userdata/*"),
    "dead-key": (NEXT_FORGETS_CLEARED_KEYS, "lua54", "collector/suspended-traversal/tables"),
    "deep-sort-of-sorted": (SHALLOW_QUICKSORT, "lua54", "large/sort/sorted/default"),
    "deep-sort-of-equal": (SHALLOW_QUICKSORT, "lua54", "large/sort/equal/default"),
    "far-key": (DENSE_RAWSET, "lua54", "large/far-key/60000000/rawset"),
    "shared-new": (SHARED_NEW, "luajit21", "new/fresh/*"),
    "operand-register": (MISCOMPILES % ("t = t or {}", "local _ = t or {}"), "lua54", "context/default-*"),
    "vararg-off-by-one": (MISCOMPILES % ("t%[i%] ~= i", "t[i + 1] ~= i"), "lua55", "vararg/many/*"),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_the_fault_is_caught(host, fault):
    prelude, lua, cases = FAULTS[fault]
    assert set(verdicts_of(host(prelude, lua), only=cases).values()) == {"fail"}


@pytest.mark.parametrize(
    "prelude",
    [CONCAT_REFUSES_ZERO, SHORT_UNPACK_IN_COROUTINES, "debug.setmetatable(0, {__newindex = function() end})"],
    ids=["concat-from-zero", "unpack-in-a-coroutine", "store-into-a-number"],
)
def test_the_generated_cases_catch_it(host, prelude):
    assert failures_of(host(prelude), only="generated")


@pytest.mark.slow
def test_the_fuzzer_finds_that_pairs_cannot_yield(cli, host):
    done = cli("fuzz", host(PAIRS_CANNOT_YIELD), "--seed", 1, "--programs", 5000, "--hot", 0, "--fail-fast")
    assert done.returncode == 1
    assert "__pairs = function() coroutine.yield(" in done.words
