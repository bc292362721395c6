from junitparser import Error, Failure, JUnitXml, Skipped

from conformance.diagnosis.words import visible
from conformance.model.results import Report
from conformance.plain.reproduction import reproduction
from conformance.reporting.ci.junit import render
from conformance.reporting.divergence import divergence
from tests.support.reports import FAILED, MARKUP, MIXED, REPORTS


def read(report):
    return JUnitXml.fromstring(render(report).encode("ascii"))


def cases(report):
    return [case for suite in read(report) for case in suite]


def test_a_reader_concludes_what_the_gate_does(report):
    assert all(case.is_passed or case.is_skipped for case in cases(report)) == report.holds


def test_the_stated_counts_are_those_that_a_reader_finds(report):
    def counts():
        return [(part.tests, part.failures, part.errors, part.skipped) for part in (document, *document)]

    document = read(report)
    stated = counts()
    document.update_statistics()
    assert counts() == stated


def test_each_verdict_has_its_element():
    assert {case.name: [type(outcome) for outcome in case.result] for case in cases(MIXED)} == {
        "move/passed": [],
        "length/allowed": [],
        "move/failed": [Failure],
        "sort/crashed": [Error],
        "sort/timed-out": [Error],
        "move/skipped": [Skipped],
        "move/known": [Skipped],
        "sort/*": [Failure],
    }


def test_each_outcome_says_why():
    by_name = {case.name: case for case in cases(MIXED)}
    text = by_name["move/failed"].result[0].text
    assert divergence(FAILED, MIXED.runs[0]) in text
    assert reproduction(FAILED.case, FAILED.reference, "Lua 5.4.0") in text
    assert "border" in by_name["length/allowed"].system_out
    assert by_name["move/known"].result[0].message == "known failure: copies forward"
    assert by_name["sort/*"].result[0].message.startswith("ci/known.yaml:4: sort/* now passes")


def test_runs_have_different_class_names_since_gitlab_drops_repeated_tests():
    assert len({case.classname for case in cases(REPORTS["second-run-fails"])}) == 2


def test_two_targets_of_one_name_have_different_class_names():
    assert len({case.classname for case in cases(Report(MIXED.runs * 2))}) == 2


def test_markup_and_illegal_characters_stay_text():
    assert [case.name for case in cases(REPORTS["markup"])] == [visible(MARKUP)] * 5
