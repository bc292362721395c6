import re
from typing import NamedTuple
from urllib.parse import unquote

from conformance.diagnosis.words import visible
from conformance.reporting.ci.github import render
from conformance.reporting.divergence import divergence
from tests.support.records import filed
from tests.support.reports import ALLOWED, CRASHED, FAILED, KNOWN, MARKUP, REPORTS, STALE, failures, report_of


class Annotation(NamedTuple):
    level: str
    properties: dict[str, str]
    message: str


def annotations(report):
    """Reads `::command key=value,key=value::data`, and insists that every line is such a command."""
    found = []
    for line in render(report).splitlines():
        level, properties, data = re.fullmatch("::(error|notice) (.*?)::(.*)", line).groups()
        pairs = (pair.split("=", 1) for pair in properties.split(","))
        found.append(Annotation(level, {key: unquote(value) for key, value in pairs}, unquote(data)))
    return found


def test_there_are_errors_exactly_when_the_gate_does_not_hold(report):
    assert all(annotation.level != "error" for annotation in annotations(report)) == report.holds


def test_a_shipped_case_carries_its_divergence_and_names_no_file():
    report = report_of(FAILED)
    assert annotations(report)[0] == (
        "error",
        {"title": "FAIL move/failed"},
        divergence(FAILED, report.runs[0]),
    )


def test_a_users_case_and_a_stale_entry_point_to_their_lines():
    case, stale, _ = annotations(report_of(filed(FAILED, origin="C:/a,b.yaml:12"), stale=[STALE]))
    assert (case.properties["file"], case.properties["line"]) == ("C:/a,b.yaml", "12")
    assert (stale.properties["file"], stale.properties["line"]) == ("ci/known.yaml", "4")
    assert "--update-baseline" in stale.message


def test_known_and_allowed_results_are_only_counted():
    (closing,) = annotations(report_of(KNOWN, ALLOWED))
    assert closing.message == "The gate holds: 1 allowed, 1 known.\nScore: 50.0%, 1 of the 2 cases that ran."


def test_a_clause_has_one_annotation_which_names_its_other_cases():
    clause, _ = annotations(report_of(FAILED, filed(FAILED, id="move/other")))
    assert clause.message.endswith("Also under move: move/other.")


def test_the_worst_fit_the_limit_of_a_step_and_the_summary_names_the_rest():
    found = annotations(report_of(*failures(20), CRASHED, stale=[STALE] * 20))
    assert len(found) == 10
    assert found[0].properties["title"] == "CRASH sort/crashed"
    assert "subject9 (1)" in found[-1].message
    assert "17 more stale" in found[-1].message


def test_markup_starts_no_command_and_adds_no_property():
    case, stale, _ = annotations(REPORTS["markup"])
    assert case.properties.keys() == {"file", "line", "title"}
    assert case.properties["file"] == visible(MARKUP)
    assert visible(MARKUP) in stale.message
