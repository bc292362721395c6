"""A baseline's globs cost time in proportion to their number."""

import cProfile
import json

import pytest

from conformance.model.case import compile_globs
from conformance.model.glob_index import GlobIndex, IdIndex
from conformance.running.runner import Runner
from conformance.running.settings import make_settings
from conformance.storage.baseline_audit import Audit
from tests.support.judging import SHIPPED

GLOBS = [
    "*",
    "*/",
    "move/*",
    "*/overlap*",
    "s?rt/*nil*",
    "[ms]o*/a*",
    "hot/*/1?/",
    "*[!a-z]",
    "n[",
    "*ove",
    "no/*",
]


def test_the_indexes_match_as_the_globs_do():
    ids = {entry.case.id for entry in SHIPPED.entries}
    expected = {glob: set(filter(compile_globs([glob]).match, ids)) for glob in GLOBS}
    globs, index = GlobIndex(GLOBS), IdIndex(ids)
    for case_id in ids:
        assert globs.matching(case_id) == [glob for glob in GLOBS if case_id in expected[glob]]
    for glob in GLOBS * 6:  # the first searches use no index
        assert set(index.matching(glob)) == expected[glob]


@pytest.mark.slow
def test_ten_times_the_globs_and_cases_take_ten_times_the_matches(write, runs_file):
    def matches(count):
        cases = runs_file(**{f"p/n{number}/a": "1" for number in range(count)})
        known = [f"{'p*'[number % 2]}/n{number}/*" for number in range(count)]
        runner = Runner(make_settings({"cases": cases}), audit=Audit(write(json.dumps({"known": known}))))
        with cProfile.Profile() as profile:
            assert len(runner.check(["lua54"]).stale) == count
        return sum(each.callcount for each in profile.getstats() if "'match' of 're." in str(each.code))

    assert matches(1000) < 12 * matches(100)
