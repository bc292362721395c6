"""Seeded properties of the driver's encoding and of the judge."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from conformance.judging.judge import Judge
from conformance.model.case import Case
from conformance.model.results import Level, Verdict
from oracles.driver.wire import observe
from oracles.observation import quote
from oracles.probe import Probe
from oracles.targets.opening import open_target
from oracles.targets.real import open_real
from oracles.versions import VERSIONS

LUA54 = VERSIONS["5.4"]
seeded = settings(derandomize=True, database=None, deadline=None)
scalars = st.one_of(
    st.none(), st.booleans(), st.integers(-(2**63), 2**63 - 1), st.floats(), st.binary(max_size=1500)
)
slots = st.lists(st.booleans(), max_size=7)


def spelled(value):
    """The Lua for `value`, and how an observation shows it."""
    match value:
        case None | bool():
            return ({None: "nil", True: "true", False: "false"}[value],) * 2
        case int():
            return hex(value % 2**64), str(value)
        case float():
            lua = (
                value.hex()
                if math.isfinite(value)
                else {"inf": "1/0", "-inf": "-1/0", "nan": "0/0"}[repr(value)]
            )
            return lua, repr(value)
    return "'" + "".join(f"\\{byte:03}" for byte in value) + "'", quote(value)


@pytest.mark.parametrize("weakness", ["", "string.gsub, string.format = nil"])
def test_any_values_come_back_exactly(host, weakness):
    target = open_target(host(weakness), None)

    @settings(seeded, max_examples=15)
    @given(st.lists(st.lists(scalars.map(spelled), max_size=8), min_size=10, max_size=10))
    def check(rows):
        answers = target.run([Probe((), "", ", ".join(lua for lua, _ in row)) for row in rows])
        assert [observe(answer).values for answer in answers] == [
            tuple(shown for _, shown in row) for row in rows
        ]

    check()


@seeded
@given(st.permutations(["1 t2", "sa t3", "F f0.5", "-1 t1", "t2 T"]), st.booleans())
def test_an_observation_does_not_depend_on_the_order_of_next(entries, swapped):
    text, inner = " ".join(entries), ["1 1", "1 2"]
    if swapped:
        text, inner = text.replace("t2", "t0").replace("t3", "t2").replace("t0", "t3"), inner[::-1]
    plain = "returned t1 / / / -1 t1 1 t2 F f0.5 sa t3 t2 T / 1 1 / 1 2"
    assert observe(f"returned t1 / / / {text} / {' / '.join(inner)}") == observe(plain)


@seeded
@given(slots, st.integers(0, 8), st.sampled_from(Level))
def test_a_length_is_accepted_just_if_it_is_a_border(filled, length, level):
    borders = [n for n in range(9) if (n == 0 or filled[n - 1 : n] == [True]) and filled[n : n + 1] != [True]]
    case = Case("length", Probe((), "", f"#{{{', '.join('1' if slot else 'nil' for slot in filled)}}}"))
    real = open_real(LUA54)
    result = Judge(LUA54, level, real, real).decide(case, f"returned {length}", f"returned {borders[-1]}")
    lawful = Verdict.ALLOWED if length in borders and level is not Level.EXACT else Verdict.FAIL
    assert result.verdict is (Verdict.PASS if length == borders[-1] else lawful)
