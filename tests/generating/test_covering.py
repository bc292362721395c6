"""The gate's generated cases cover what they claim, and never change."""

import hashlib
from itertools import combinations, product

import pytest

from conformance.generating import covering, factors
from conformance.generating.forms import FORMS
from conformance.generating.table_program import Holder
from conformance.storage.releases import first_release
from oracles.functions import CATALOGUE, Parameter
from tests.support.judging import SHIPPED

ENTRIES = list(SHIPPED.candidates(["generated/"]))
ROWS = [row for form in FORMS for _, rows in covering.cases_of(form) for row in rows]
FACTORS = {
    "form": list(FORMS),
    "key": list(factors.KEYS),
    "value": list(factors.VALUES),
    "indexed": [*factors.INDEXED, covering.ALIAS, covering.NO_TABLE],
    "holder": list(Holder),
    "moment": [*covering.PLAIN_TIMINGS, *covering.COROUTINE_TIMINGS],
    "is_key_computed": [False, True],
    "is_value_computed": [False, True],
    "overwrites": [False, True],
}


def missing(rows, names):
    met = {tuple(getattr(row, name) for name in names) for row in rows}
    return [each for each in product(*(FACTORS[name] for name in names)) if each not in met]


@pytest.mark.parametrize("pair", list(combinations(FACTORS, 2)), ids="-".join)
def test_every_pair_of_factor_values_is_run(pair):
    assert missing(ROWS, pair) == []


def test_every_statement_meets_every_key_and_value_on_a_table_outside_a_coroutine():
    plain = [row for row in ROWS if row.indexed != covering.NO_TABLE and row.moment in covering.PLAIN_TIMINGS]
    assert missing(plain, ("form", "key", "value")) == []


def test_every_template_is_run_in_a_coroutine_and_outside_one():
    templates = {each for form in FORMS.values() for each in form.anywhere + form.on_maps + form.on_lists}
    for moments in (covering.PLAIN_TIMINGS, covering.COROUTINE_TIMINGS):
        assert templates - {row.template for row in ROWS if row.moment in moments} == set()


def test_a_rows_key_and_value_are_in_its_lua():
    for rows in (rows for form in FORMS for _, rows in covering.cases_of(form)):
        for row, statement in zip(rows, covering.program_of(rows).statements, strict=True):
            spelt = factors.KEYS[row.key][0], factors.VALUES[row.value][0]
            assert row.indexed == covering.NO_TABLE or all(each in str(statement) for each in spelt)


def test_every_position_of_every_library_function_is_at_each_edge():
    indices = {Parameter.POSITION, Parameter.FIRST, Parameter.LAST, Parameter.SIZE}
    with_indices = {entry.word for entry in CATALOGUE.values() if indices & set(entry.parameters)}
    families = {entry.case.id.split("/")[1] for entry in ENTRIES}
    assert {word for word in with_indices if f"{word}-arguments" not in families} == {"setn"}
    runs = {entry.case.probe.run for entry in ENTRIES}
    assert {f"table.move(t, {a}, {b}, {c})" for a, b, c in product((-1, 0, 1, 3, 4), repeat=3)} <= runs
    assert {
        'table.concat(t, ",", 0)',
        "unpack(t, -1, 4)",
        'table.insert(t, 4, "x")',
        "table.remove(t, 0)",
    } <= runs


@pytest.mark.parametrize(
    ("release", "count", "digest"), [("0.3.0", 1479, "f8a081cf8aba"), ("0.4.0", 361, "14cd3da00734")]
)
def test_the_cases_are_cold_and_keep_their_ids_and_text(release, count, digest):
    """Baselines hold the ids, and logs the text."""
    assert not any(entry.case.probe.is_heavy for entry in ENTRIES)
    entries = [*ENTRIES, *SHIPPED.candidates(["setting/"])]
    cases = [entry.case for entry in entries if first_release(entry.case.id) == release]
    text = "".join(case.id + case.probe.source for case in cases)
    assert (len(cases), hashlib.sha256(text.encode()).hexdigest()[:12]) == (count, digest)
