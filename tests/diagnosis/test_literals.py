import pytest

from conformance.diagnosis.literals import LONGEST_LITERAL, describe, given_tables, literal
from conformance.diagnosis.probe_syntax import table_before
from oracles.driver.wire import observe
from oracles.probe import Probe
from tests.support.records import sequence


@pytest.mark.parametrize(
    ("record", "expected"),
    [
        ("returned", "no values"),
        ("returned N 1 f1 sa%10;", 'nil, 1, 1.0, "a\\n"'),
        ("returned t1 / t1 / / 1 1", "t"),
        ("returned t1 / / / 1 1 3 3 9 9 sn 3 send T", '{1, nil, 3, [9] = 9, ["end"] = true, n = 3}'),
        ("returned t1 / / / 1 t1", "{<cycle>}"),
        ("raised sx.lua%58;1%58;%32;bad", "error: bad"),
        ("raised t1 / / / scode 7", "error with the value {code = 7}"),
        ("timeout", "timeout"),
    ],
)
def test_an_observation_is_described_in_one_line(record: str, expected: str) -> None:
    assert describe(observe(record), ("t",)) == expected


@pytest.mark.parametrize(
    "record",
    [
        f"returned s{'x' * 5000}",
        f"returned t1 / / / {sequence('1 ' * 5000)}",
        "returned t1 / / / " + " / ".join(f"1 t{n + 1} 2 t{n + 1}" for n in range(1, 2000)) + " /",
    ],
    ids=["string", "long", "deep"],
)
def test_a_literal_is_bounded(record: str) -> None:
    observation = observe(record)
    text = literal(observation, observation.values[0], ())
    assert len(text) <= LONGEST_LITERAL
    assert "..." in text


def test_given_tables_appear_once_under_their_first_name() -> None:
    observation = observe("returned / t1 t1 5 / / 1 t1")
    assert given_tables(observation, ("t", "alias", "five")) == {"t": "{t}"}


def test_a_plain_constructor_is_read() -> None:
    table = table_before(Probe((), "", ""), "{1, nil; 'a,b', n = 2, [-1] = 0.5,}")
    assert table == {"1": "1", "3": '"a,b"', '"n"': "2", "-1": "0.5"}


@pytest.mark.parametrize("text", ["{f()}", "{1, [1] = 2}", "{1.0}", "{'\\n'}", "{1} or {2}"])
def test_a_constructor_that_needs_evaluating_is_not_guessed_at(text: str) -> None:
    assert table_before(Probe((), "", ""), text) is None


def test_a_comment_in_a_constructor_is_no_field() -> None:
    assert table_before(Probe((), "", ""), "{1 --, 2\n}") == {"1": "1"}


def test_a_table_that_a_later_given_may_change_has_no_known_start() -> None:
    probe = Probe((("t", "{1}"), ("x", "table.remove(t)")), "", "#t")
    assert table_before(probe, "t") is None
