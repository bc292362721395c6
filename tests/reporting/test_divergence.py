import re
from textwrap import dedent

from conformance.diagnosis.words import visible
from conformance.model.case import Basis, Citation
from conformance.model.results import Report, Result, Verdict
from conformance.model.skips import Skip, SkipKind
from conformance.reporting.colours import Screen
from conformance.reporting.divergence import divergence
from conformance.reporting.terminal.gate import render
from tests.support.records import FORWARD_COPY, OTHER_BORDER, differing, filed, holding, run_of, sequence

OVERLAP = filed(
    FORWARD_COPY,
    id="move/overlap-right",
    topics=("overlap",),
    clause=Citation("move.overlap", "source and destination may overlap", "5.4", "6.6"),
)


def failures(count: int) -> list[Result]:
    return [filed(FORWARD_COPY, id=f"subject{number}/case") for number in range(count)]


def test_a_divergence_shows_the_clause_the_lua_the_slots_and_the_explanation() -> None:
    assert divergence(OVERLAP, run_of()) == dedent("""\
        FAIL  move/overlap-right  [overlap]  manual 5.4 §6.6: source and destination may overlap
          t = {1, 2, 3, 4, 5}
          table.move(t, 1, 3, 3)

          t       1  2  3  4  5
          before  1  2  3  4  5
          lua54   1  2  1  2  3
          mylua   1  2  1  2  1
                              ^
          On mylua, t[5] received t[3] after the move had overwritten it: the copy ran left to right.""")


def test_reference_behaviour_does_not_cite_the_manual() -> None:
    assert "  reference: source and" in divergence(OVERLAP._replace(basis=Basis.REFERENCE), run_of())


def test_a_diff_blames_nobody() -> None:
    text = render(Report([run_of(OVERLAP)], is_diff=True))
    assert "DIFFERS  move/overlap-right" in text
    assert "fail" not in text.lower()
    assert text.splitlines()[-1].startswith("lua54 and mylua differ")


def test_colour_changes_nothing_but_the_colour() -> None:
    report = Report([run_of(OVERLAP, OTHER_BORDER)])
    coloured = render(report, screen=Screen(colour=True))
    assert coloured != render(report) == re.sub("\x1b\\[[0-9;]*m", "", coloured)


def test_long_lua_and_long_tables_fit_the_width() -> None:
    records = (holding("returned", sequence(f"s{letter * 200} " * 300)) for letter in "ab")
    result = differing("f(t)", *records, "g()\n" * 100, t="{" + "1, " * 1000 + "}")
    lines = divergence(result, run_of(), screen=Screen(width=60)).splitlines()
    assert len(lines) < 25
    assert max(map(len, lines)) <= 60


def test_unprintable_characters_become_escapes() -> None:
    assert visible("é\x1b[2J\u202e\x9b\n") == "é\\x1b[2J\\u{202e}\\u{9b}\\n"


def test_no_text_from_a_case_or_target_reaches_the_terminal_raw() -> None:
    odd = "\x1b[2J\u202e\r"
    result = differing(f"f() --{odd}", "returned 1", "returned 2")._replace(detail=odd)
    skip = Result(result.case, Verdict.SKIP).skipped(Skip(SkipKind.LACK, odd))
    run = run_of(filed(result, id=odd, title=odd, topics=(odd,)), skip, target=odd)
    run.release = odd
    for everything in (False, True):
        assert render(Report([run], notes=[odd]), everything).replace("\n", "").isprintable()


def test_the_default_report_is_short_and_points_to_the_rest() -> None:
    text = render(Report([run_of(*failures(60))]))
    assert len(text.splitlines()) <= 70
    assert "--all" in text
    assert text.endswith("The gate does not hold: 60 fail.")


def test_everything_shows_every_divergence() -> None:
    assert render(Report([run_of(*failures(60))]), everything=True).count("FAIL  ") == 60


def test_failures_come_first_and_the_smallest_stands_for_its_clause() -> None:
    small = filed(differing("f()", "returned 1", "returned 2"), id="move/small", clause=OVERLAP.case.clause)
    text = render(Report([run_of(OTHER_BORDER, OVERLAP, small)]))
    assert (
        text.index("FAIL  move/small") < text.index("1 more case under move.overlap") < text.index("ALLOWED")
    )
    assert "overlap-right" not in text


def test_a_divergence_on_several_versions_is_shown_once() -> None:
    text = render(Report([run_of(OTHER_BORDER, lua="5.3"), run_of(OTHER_BORDER), run_of(lua="5.5")]))
    assert text.count("ALLOWED") == 1
    assert "on 5.3, 5.4\n" in text
    assert text.splitlines()[-1].startswith("The gate holds")


def test_passes_are_counted_although_they_are_not_kept() -> None:
    assert render(Report([run_of(Result(OVERLAP.case, Verdict.PASS))])).endswith("The gate holds: 1 pass.")


def test_skips_are_grouped_by_reason_except_those_for_other_versions() -> None:
    lacking = [r.skipped(Skip(SkipKind.LACK, "coroutines")) for r in failures(2)]
    other = OVERLAP.skipped(Skip(SkipKind.OTHER_VERSION, "5.3+"))
    text = render(Report([run_of(*lacking, other)], notes=["lupa lacks lua55"]), everything=True)
    assert "SKIP  2 cases: the target lacks coroutines\n  subject0/case, subject1/case" in text
    assert "only for" not in text
    assert "Note: lupa lacks lua55" in text
