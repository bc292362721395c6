import shutil
import subprocess

import pytest
from tap.parser import Parser

from conformance.plain.reproduction import reproduction
from conformance.reporting.ci.tap import render
from conformance.reporting.divergence import divergence
from tests.support.reports import FAILED, MIXED, REPORTS


def lines(report):
    return list(Parser().parse_text(render(report)))


def points(report):
    return [line for line in lines(report) if line.category == "test"]


def test_a_reader_concludes_what_the_gate_does(report):
    assert all(point.ok or point.todo for point in points(report)) == report.holds


def test_every_line_is_understood_and_the_plan_is_kept(report):
    version, plan, *rest = lines(report)
    assert version.version == 13
    assert [point.number for point in points(report)] == list(range(1, plan.expected_tests + 1))
    assert {line.category for line in rest} <= {"test", "diagnostic"}


@pytest.mark.skipif(not shutil.which("prove"), reason="needs Perl's prove")
def test_prove_concludes_what_the_gate_does(report, tmp_path):
    path = tmp_path / "report.tap"
    path.write_text(render(report) + "\n", encoding="utf-8")
    done = subprocess.run(["prove", "--norc", "--exec", "cat", path], capture_output=True, timeout=60)
    assert b"Parse errors" not in done.stdout
    assert (done.returncode == 0) == report.holds


def test_each_verdict_has_its_status_and_directive():
    assert {p.description.split()[-1]: (p.ok, p.directive.text) for p in points(MIXED)} == {
        "move/passed": (True, ""),
        "length/allowed": (True, ""),
        "move/failed": (False, ""),
        "sort/crashed": (False, ""),
        "sort/timed-out": (False, ""),
        "move/skipped": (True, "SKIP the target lacks utf8.len"),
        "move/known": (False, "TODO known failure: copies forward"),
        "sort/*": (False, ""),
    }


def test_diagnostics_carry_the_explanation_the_divergence_and_the_lua():
    _, allowed, failed, *_ = (point.yaml_block for point in points(MIXED))
    assert "border" in allowed["message"]
    assert failed["divergence"].rstrip() == divergence(FAILED, MIXED.runs[0])
    assert failed["lua_code"].rstrip() == reproduction(FAILED.case, FAILED.reference, "Lua 5.4.0")


def test_a_line_of_dots_does_not_end_the_diagnostics():
    (point,) = points(REPORTS["long-lua"])
    assert "\n  ... 86 more lines\n" in point.yaml_block["divergence"]
    assert point.yaml_block["lua_code"].count("g()\n") == 100


def test_markup_makes_no_directive_and_no_test():
    found = [(point.ok, point.todo, point.skip) for point in points(REPORTS["markup"])]
    failing = (False, False, False)
    assert found == [failing, (False, True, False), (True, False, True), (True, False, False), failing]
