"""Hypothesis strategies for Lua values, tables, probes and lawful choices, and for damage to a file."""

import os
import random

from hypothesis import HealthCheck, Phase, settings
from hypothesis import strategies as st

from oracles.probe import Probe
from oracles.python.choices import Choices, Freedom, Plan

# PROPERTY_FACTOR=100 makes a long run, on other examples each time.
FACTOR = int(os.environ.get("PROPERTY_FACTOR", "1"))


def seeded(examples):
    return settings(
        max_examples=examples * FACTOR,
        derandomize=FACTOR == 1,
        database=None,
        deadline=None,
        phases=(Phase.generate,),  # shrinking a failure of the judge takes many minutes
        suppress_health_check=list(HealthCheck),
    )


SMALL = st.integers(0, 5)
ANY_SIZE = st.integers(0, 12) | st.sampled_from([40, 200, 300])
values = st.integers(1, 99).map(str) | st.sampled_from(['"a"', '"b"', '"17"'])
# For the number i: a key of each kind.
keys = st.sampled_from(['"k" .. i', "i * 7", "-i", "i + 0.5", "{i}", "function() return i end"])


@st.composite
def tables(draw, sizes):
    """Statements that build `list`, with holes, `map`, and `records`, which tie."""
    period, kinds = draw(st.integers(2, 6)), draw(st.lists(keys, min_size=1, max_size=3))
    stores = " ".join(f"if i % {len(kinds)} == {n} then map[{key}] = i end" for n, key in enumerate(kinds))
    return f"""
        for i = 1, {draw(sizes)} do if i % {period} ~= {draw(st.integers(0, 6))} then list[i] = i end end
        for i = 1, {draw(sizes)} do {stores} end
        for i = 1, {draw(sizes)} do records[i] = {{rank = i % {period}, id = i}} end
    """


OPERATIONS = [
    "fold(#list)",
    "list[#list + 1] = VALUE",
    "list[#list] = nil",
    "table.insert(list, VALUE)",
    "table.insert(list, nil)",
    "fold(pcall(table.insert, list, PLACE, VALUE) and 1)",
    "fold(tonumber((table.remove(list)) or 0))",
    "fold(pcall(table.remove, list, PLACE) and 1)",
    "fold(select('#', unpack(list, PLACE)))",
    "do local ok, text = pcall(table.concat, list, ',', PLACE) fold(ok and #text) end",
    "for _, v in pairs(map) do fold(v) end",
    "for k in pairs(list) do fold(k) end",
    "for k, v in next, map do fold(v) if v % 3 == 0 then map[k] = nil end end",
    "for _, v in pairs(map) do fold(v) if v % 5 == 0 then break end end",
    "do local k, v = next(map) fold(v) if k then map[k] = nil end end",
    "map[PLACE] = PLACE",
    "table.sort(records, function(a, b) return a.rank < b.rank end) "
    "for _, r in ipairs(records) do fold(r.id) end",
    "for v in coroutine.wrap(function() for _, v in pairs(map) do coroutine.yield(v) end end) do fold(v) end",
    "coroutine.wrap(function() list[#list + 1] = VALUE fold(#list) coroutine.yield() end)()",
    "do local weak = setmetatable({map, {}}, {__mode = 'v'}) collectgarbage() fold(weak[1] and #list) end",
    "do local spare = {3, 1, 2} pcall(table.sort, spare, function() return true end) fold(#list) end",
]
# `fixed` is beyond the reach of every freedom, and so is the last result.
GIVEN = (("fixed", "{1, 2, x = 3}"), ("list", "{}"), ("unpack", "table.unpack or unpack"))
PRELUDE = "local map, records, sum = {}, {}, 0 local function fold(n) sum = (sum * 31 + (n or 0)) % 10007 end"


@st.composite
def probes(draw, sizes):
    steps = [
        each.replace("VALUE", draw(values)).replace("PLACE", str(draw(st.integers(1, 9))))
        for each in draw(st.lists(st.sampled_from(OPERATIONS), min_size=1, max_size=6))
    ]
    return Probe(GIVEN, "\n".join([PRELUDE, draw(tables(sizes)), *steps]), "sum, #records")


class DrawnChoices(Choices):
    """Any lawful border and order. As in a real host, each depends on the table, and not on earlier calls."""

    def __init__(self, seed):
        super().__init__(Plan(closed=set(Freedom)))
        self._seed = seed

    def pick(self, freedom, options, advised=None):
        draws = random.Random(f"{self._seed} {options}")
        return draws.choice(options) if freedom is Freedom.BORDER else options[0]

    def order(self, freedom, items, advised=None):
        def rank(place):
            name = items[place] if isinstance(items[place], int | float | bytes) else place
            return random.Random(f"{self._seed} {freedom} {name!r}").random()

        return [items[place] for place in sorted(range(len(items)), key=rank)]


PIECES = [
    *(
        each.encode()
        for each in ("\n", "\r", " ", "\t", ":", "-", "#", "{", "}", "[", "]", '"', "'", "\\", "&a", "*a")
    ),
    *(
        each.encode()
        for each in ("!!x", "---", "null", "true", "-1", "1e999", "9" * 30, "²", "\u2028", "%", "|", " /")
    ),
    *(each.encode() for each in ("@@lc ", "t99", "table#9", "r9:", "${x}", "{}", "[]", '""', "<<: ")),
    *(b"\0", b"\xff", b"\xef\xbb\xbf", b"\\ud800"),
]


@st.composite
def mutations(draw, data):
    """`data` with a few stretches dropped, repeated or replaced."""
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(data)))
        end = min(len(data), start + draw(st.sampled_from([0, 1, 1, 2, 5, 20, 200])))
        added = draw(
            st.sampled_from(PIECES) | st.just(b"") | st.just(data[start:end] * 2) | st.binary(max_size=2)
        )
        data = data[:start] + added + data[end:]
    return data
