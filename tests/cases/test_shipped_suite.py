"""Lints the shipped cases."""

import re
from collections import Counter

import pytest

from conformance.cases.selection import Selection
from conformance.cases.suite import load_suite
from conformance.cases.sweeps import SWEEP_MARK, sweep_count
from conformance.judging.judge import Judge
from conformance.model.case import Basis
from conformance.model.results import Cause, Level
from conformance.reporting.terminal.listings import coverage
from oracles.driver.wire import observe
from oracles.observation import Status
from oracles.targets.real import open_real
from oracles.versions import ALL_VERSIONS, VERSIONS
from tests.support.judging import SHIPPED, results_of
from tests.support.marks import slow_where, thorough_where

TOPICS = {
    *(
        "holes",
        "empty-range",
        "overlap",
        "n-field",
        "metamethods",
        "arguments",
        "limits",
        "strings",
        "numbers",
    ),
    *("history", "size", "traversal", "syntax", "results", "false", "comparator", "keys", "library"),
    *("hot", "walk", "large", "collector", "coroutines", "contexts", "generated"),
}
LINTS = {
    "an id starts with its file's subject": lambda e: (
        e.is_generated or f"/{e.case.subject}." in e.case.origin
    ),
    "an id is lower-case words": lambda e: (
        re.fullmatch(r"[a-z0-9./_-]+", e.case.id) and SWEEP_MARK not in e.case.id
    ),
    "a title is one short statement": lambda e: (
        len(e.written_title.split()) > 2 and len(e.written_title) <= 90
    ),
    "a case cites a clause": lambda e: e.clause,
    "a case stays within its clause's versions": lambda e: e.versions <= e.clause.versions,
    "topics are known": lambda e: set(e.case.topics) <= TOPICS,
    "a written case has an expectation for every version": lambda e: (
        "generated/" in e.case.id or all(e.for_version(ALL_VERSIONS[v]).expect for v in e.versions)
    ),
    "a case that loads text says so": lambda e: (
        "loadstring" not in e.case.probe.source or "load" in e.case.needs
    ),
    "a case makes one point, in few lines": lambda e: e.case.probe.source.count("\n") <= 24,
}


@pytest.mark.parametrize("rule", LINTS)
def test_lint(rule):
    entries = (entry for entry in SHIPPED.entries if not entry.case.setting)  # those are made from the others
    assert [entry.case.id for entry in entries if not LINTS[rule](entry)] == []


def test_ids_differ_and_so_do_the_titles_of_a_matrix():
    assert len({entry.case.id for entry in SHIPPED.entries}) == len(SHIPPED.entries)
    titles = Counter((e.written_id, e.case.title) for e in SHIPPED.entries)
    assert [title for title, count in titles.items() if count > 1] == []


@pytest.mark.parametrize(
    "glob", ["move/overlap-right", "move/", "*ove/o*", "hot", "hot/gen*/move/1", "[mp]?ck"]
)
def test_reading_only_the_needed_parts_loses_no_case(glob):
    selection = Selection(only=(glob,))
    wanted = [entry.case.id for entry in SHIPPED.entries if selection.takes(entry.case)]
    assert wanted and [entry.case.id for entry in selection.entries(load_suite())] == wanted


def test_one_case_is_read_without_the_others():
    assert [entry.case.id for entry in load_suite().candidates(["move/overlap-right"])] == [
        "move/overlap-right"
    ]


def test_every_clause_is_covered_on_every_version_that_it_applies_to():
    counts = coverage(SHIPPED.clauses.values(), SHIPPED.entries)
    assert [
        (clause.id, version) for clause, row in counts.items() for version in row if not row[version]
    ] == []


def test_a_manual_clause_has_a_section():
    assert [c.id for c in SHIPPED.clauses.values() if c.basis is Basis.MANUAL and not c.sections] == []


def test_no_two_cases_share_a_title_or_their_lua():
    titles = Counter(
        title for _, title in {(entry.written_id, entry.case.title) for entry in SHIPPED.entries}
    )
    probes = Counter((entry.case.probe, version) for entry in SHIPPED.entries for version in entry.versions)
    assert [title for title, count in titles.items() if count > 1] == []
    assert {probe for (probe, _), count in probes.items() if count > 1} == set()


def with_one_change(observation):
    """The same tables and accesses, so that only the changed part can make it fail."""
    if observation.status is not Status.RETURNED:
        return observation._replace(status=Status.RETURNED, values=('"nonsense"',))
    return observation._replace(values=(*observation.values, '"nonsense"', '"nonsense"', '"nonsense"'))


@pytest.mark.parametrize("version", ["5.1", "5.5"])
@pytest.mark.parametrize("shard", thorough_where(lambda shard: shard > 1, range(1, 5)))
@pytest.mark.slow
def test_a_wrong_answer_can_fail_every_case_but_those_that_must_only_end(version, shard):
    real = open_real(VERSIONS[version])
    judge = Judge(VERSIONS[version], Level.REFERENCE, real, real)
    selected = Selection(shard=(shard, 4), skips_heavy=True).cases(SHIPPED, VERSIONS[version])
    cases = [case for case in selected if not judge.exemption(case) and "-ends" not in case.id]
    answers = real.run([case.probe for case in cases])
    results = [
        judge.decide(case, with_one_change(observe(answer)), answer)
        for case, answer in zip(cases, answers, strict=True)
    ]
    assert len(results) > 300
    # A difference that only the exact level fails is still told from a lawful one.
    assert [result.case.id for result in results if result.cause is not Cause.DIFFERS] == []


def test_the_suite_is_large_and_still_fits_a_slow_host():
    assert len({entry.written_id for entry in SHIPPED.entries}) >= 600
    assert len(SHIPPED.entries) < 5000


def test_the_sweeps_are_many_and_their_ids_are_unique():
    ids = [
        case.id
        for case in Selection(skip=("setting",), exhaustive=True).cases(SHIPPED, VERSIONS["5.4"])
        if SWEEP_MARK in case.id
    ]
    assert len(set(ids)) == len(ids) == sweep_count(SHIPPED.clauses, "5.4") > 100_000


def test_a_sweep_id_spells_its_case():
    case = SHIPPED.find("move/sweep/101+n+0/1_3_-1").case
    assert case.probe[:3] == ((("t", "{30, nil, 50, n = 2, [0] = 5}"),), "", "table.move(t, 1, 3, -1)")
    assert case.topics == ("overlap", "holes", "n-field", "sweep")


@pytest.fixture(scope="module")
def sampled_sweeps():
    return list(Selection(topics=("sweep",), shard=(1, 60), exhaustive=True).entries(SHIPPED))


@pytest.mark.parametrize("version", slow_where(lambda name: name != "5.4", VERSIONS))
def test_a_sample_of_the_sweeps_holds(sampled_sweeps, version):
    cases = [entry.for_version(VERSIONS[version]) for entry in sampled_sweeps if entry.is_for(version)]
    results = results_of("python", cases, lua=version)
    assert len(results) > 500
    assert [key for key, result in results.items() if result.breaks_gate or result.is_undecided] == []


def test_list_shows_cases_by_clause_and_version(cli):
    assert re.search(
        r"\nmove\.overlap( +-){3}( +\d+){3} +-( +\d+){2} +manual", cli("list", "--clauses").stdout
    )
