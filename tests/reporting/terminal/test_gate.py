import re

import pytest

from conformance.diagnosis.side_names import side_names
from conformance.model.results import Level, Run
from conformance.reporting.terminal.gate import render
from tests.support.reports import FAILED, FIXED, KNOWN, PASSED, REGRESSED, REPORTS, STALE, report_of


def test_the_conclusion_follows_the_gate(report):
    assert bool(re.search("The gate holds|do not differ", render(report).splitlines()[-1])) == report.holds


def test_known_failures_are_counted_and_shown_only_with_everything():
    report = report_of(PASSED, KNOWN)
    assert render(report).endswith("The gate holds: 1 pass, 1 known.")
    assert "move/known" not in render(report)
    assert "(known failure: copies forward)" in render(report, everything=True)


def test_a_known_failure_does_not_stand_for_a_new_one_of_its_clause():
    text = render(report_of(KNOWN, FAILED))
    assert "FAIL  move/failed" in text
    assert "more case" not in text


def test_stale_entries_come_with_their_place_and_the_cure():
    text = render(report_of(PASSED, stale=[STALE]))
    assert "  ci/known.yaml:4: sort/* now passes\n" in text
    assert "--update-baseline" in text
    assert text.endswith("The gate does not hold: 1 pass; 1 stale in the baseline.")


def test_a_long_list_is_whole_only_with_everything():
    report = report_of(stale=[STALE] * 25)
    assert "(and 5 more;" in render(report)
    assert render(report, everything=True).count("now passes") == 25


def test_a_diff_starts_with_what_regressed_and_what_was_fixed():
    assert render(report_of(PASSED, is_diff=True, fixed=[FIXED], regressed=[REGRESSED])).startswith(
        "Regressed (1):\n  move/regressed on 5.4: absent -> crash\n\n"
        "Fixed (1):\n  move/fixed on 5.4: fail -> pass\n"
    )


def test_only_a_failure_points_to_stand_alone_lua():
    assert render(REPORTS["mixed"]).count("`luaconform show ID --format lua`") == 1
    assert "--format lua" not in render(REPORTS["known"]) + render(REPORTS["allowed"])


def test_no_text_from_a_baseline_reaches_the_terminal_raw():
    assert render(REPORTS["markup"], everything=True).replace("\n", "").isprintable()


@pytest.mark.parametrize(
    ("target", "reference", "release", "names"),
    [
        ("cmd:./lua54", "lua54", "Lua 1", ("your lua54", "real lua54")),
        ("cmd:/opt/new/lua", "cmd:/opt/old/lua", "Lua 1", ("new/lua", "old/lua")),
        ("cmd:new/lua", "lua54", "Lua 1", ("new/lua", "lua54")),
        ('cmd:"/opt/a b/my lua" -e "dofile(\\"{script}\\")"', "lua54", "Lua 1", ("my lua", "lua54")),
        ("cmd:lua", "cmd:lua", "Lua 2", ("Lua 2", "Lua 1")),
        ("cmd:lua", "cmd:lua", "Lua 1", ("lua (B)", "lua (A)")),
    ],
)
def test_sides_of_one_name_are_told_apart(target, reference, release, names):
    assert side_names(Run(target, "5.4", Level.REFERENCE, release, reference, "Lua 1")) == names
