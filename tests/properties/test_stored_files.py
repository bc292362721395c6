"""Stored files survive a round trip, and a damaged one gives a result or a clear error."""

from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from conformance.cases.suite import load_suite
from conformance.model.case import Basis, Case
from conformance.model.results import Cause, Fault, Report, Result, Verdict, fault_id
from conformance.reporting import results_json
from conformance.reporting.terminal.gate import render
from conformance.running.runner import Runner
from conformance.running.settings import Settings
from conformance.storage.baseline import Baseline, FailureMode, Known, parse_baseline, read_baseline
from conformance.storage.baseline_text import baseline_text
from conformance.storage.line_baseline import HAZARDS, KnownLine
from conformance.storage.saved_results import read_results
from oracles.driver.wire import escape, observe
from oracles.errors import InputError
from oracles.probe import Probe
from tests.support.records import run_of
from tests.support.strategies import mutations, seeded

SAMPLES = Path(__file__).parents[1] / "samples"
PATH = Path("known.yaml")

texts = st.text(max_size=12)
trimmed = texts.map(str.strip)
tokens = st.sampled_from(["N", "T", "F", "t1", "c2", "f1.5", "fnan"]) | st.integers().map(str)
tokens |= st.binary(max_size=8).map(lambda data: f"s{escape(data)}")
records = st.builds(
    lambda results, items: (
        f"returned {' '.join(results)} / t1 / / "
        + " ".join(f"{key} {item}" for key, item in enumerate(items, 1))
    ),
    st.lists(tokens, max_size=4),
    st.lists(tokens.filter(lambda token: token != "N"), max_size=4),
)
results = st.builds(
    partial(Result),  # so that the fields which are not named here keep their defaults
    st.builds(
        partial(Case), st.text(min_size=1, max_size=12), st.just(Probe((("t", "{}"),), "", "t")), texts
    ),
    st.sampled_from([Verdict.PASS, Verdict.ALLOWED, Verdict.FAIL]),
    records.map(observe),
    records.map(observe),
    st.sampled_from([None, Cause.DIFFERS, Cause.UNDECIDED]),
    detail=texts,
    is_unsteady=st.booleans(),
    runs=st.integers(1, 30),
    passes=st.integers(0, 1),
    lacks=st.lists(texts, max_size=2).map(tuple),
)
baselines = st.builds(
    Baseline,
    st.just(PATH),
    st.dictionaries(
        st.sampled_from(["a", "b/*", "c/d", "no", "1"]) | st.text(min_size=1, max_size=12),
        st.builds(partial(Known), trimmed, st.sampled_from(FailureMode), st.booleans()),
        max_size=5,
    ),
    st.dictionaries(st.sampled_from(["5.0", "5.4", "luau"]), st.lists(texts, max_size=3).map(tuple)),
    st.sampled_from(["0.1.0", "0.3.0"]),
)


def contents(baseline):
    return baseline.entries, baseline.lacks, baseline.release


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    return tmp_path_factory.mktemp("stored") / "file"


@seeded(50)
@given(st.lists(results, max_size=4))
def test_saved_results_survive_a_round_trip(file, results):
    run = run_of()
    for result in results:
        run.add(result)
    file.write_text(results_json.render(Report([run])), encoding="utf-8")
    assert read_results(file).runs == [run]


@seeded(100)
@given(st.lists(baselines, min_size=1, max_size=3), st.dictionaries(st.sampled_from(["a", "c/d"]), texts))
def test_a_baseline_survives_each_update(states, titles):
    old = Baseline(PATH)
    faults = {
        key: Fault(fault_id(title), title, "", Basis.MANUAL, key, (key,), ()) for key, title in titles.items()
    }
    for new in states:
        old = parse_baseline(PATH, baseline_text(old, new, faults))
        assert contents(old) == contents(new)


def use_baseline(path):
    old = read_baseline(path)
    new = replace(old, entries=old.entries | {"added/case": Known()}, release="0.3.0")
    assert contents(parse_baseline(path, baseline_text(old, new, {}))) == contents(new)


def use_hazard_baseline(path):
    known = [*HAZARDS.read(path), KnownLine("a.lua", "sort", "x")]
    HAZARDS.update(path, known, lambda _: True)
    assert HAZARDS.read(path) == known


def use_log(path):
    render(Runner(Settings(case_paths=(SAMPLES / "cases-1.yaml",))).check([f"log:{path}"]))


def use_results(path):
    report = Runner(Settings()).check([str(path.replace(path.with_suffix(".json")))])
    render(report, everything=True)
    results_json.render(report)


@pytest.mark.parametrize(
    ("name", "use", "examples"),
    [
        ("baseline-1.yaml", use_baseline, 150),
        ("baseline-2.yaml", use_baseline, 150),
        ("hazards-baseline-1.yaml", use_hazard_baseline, 100),
        ("cases-1.yaml", lambda path: load_suite([path]).entries, 200),
        ("host-2.txt", use_log, 30),
        ("results-1.json", use_results, 200),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_damaged_file_gives_a_result_or_a_clear_error(file, name, use, examples):
    @seeded(examples)
    @given(mutations((SAMPLES / name).read_bytes()))
    def check(data):
        file.write_bytes(data)
        with suppress(InputError):
            use(file)

    check()
