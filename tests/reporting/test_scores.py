import pytest

from conformance.model.case import Basis, Case
from conformance.model.marks import Mark
from conformance.model.results import Cause, Level, Report, Result, Run, Verdict
from conformance.model.skips import Skip, SkipKind
from conformance.reporting.scoreboard import scoreboard
from conformance.running.report_runs import EXAMPLES, SampledRun, smallest_examples
from oracles.probe import Probe

CASE = Case("move/a", Probe((), "", "1"), topics=("overlap",))
PASS = Result(CASE, Verdict.PASS)
FAIL = Result(CASE, Verdict.FAIL, cause=Cause.DIFFERS, basis=Basis.MANUAL)
SKIP = Result(CASE, Verdict.SKIP, cause=Cause.UNSUPPORTED)
ELSEWHERE = Result(CASE, Verdict.SKIP, cause=Cause.OTHER_VERSION)


def run_of(results, lua="5.4", kind=Run):
    run = kind("cmd:mylua", lua, Level.REFERENCE, "", "lua54", "")
    for result in results:
        run.add(result)
    return run


def score(*results):
    return scoreboard(Report([run_of(results)])).columns[0].overall


def test_the_score_is_of_the_cases_that_ran_and_the_skips_stand_beside_it():
    skip = SKIP.skipped(Skip(SkipKind.LACK, "coroutines"))
    found = score(PASS, FAIL, skip, skip)
    assert (found.percent, found.words, found.remark) == ("50.0%", "fails 1 of 2", "2 skipped")
    assert found.skip_reasons == "the target lacks coroutines (2)"


def test_a_row_of_nothing_but_skips_has_no_grade():
    assert (score(SKIP).words, score(SKIP).grade, score(SKIP).percent) == ("skipped", "none", "n/a")


def test_the_best_target_comes_first():
    runs = [run_of(results) for results in ([FAIL], [PASS], [PASS, FAIL])]
    assert [column.overall.percent for column in scoreboard(Report(runs)).columns] == ["100%", "50.0%", "0%"]


def test_cases_for_other_versions_do_not_count():
    assert score(PASS, ELSEWHERE).parts == [(Mark.PASSED, 1)]


def test_a_function_that_a_version_lacks_does_not_read_as_100():
    assert score(PASS, *[ELSEWHERE] * 20).words == "1 of 21 ran"


def test_a_known_failure_is_a_failure():
    assert score(PASS, FAIL._replace(known="later")).percent == "50.0%"


def test_only_a_perfect_score_is_100():
    assert score(*[PASS] * 20_000, FAIL).percent == "99.9%"
    assert score(PASS, Result(CASE, Verdict.ALLOWED)).percent == "100%"


@pytest.mark.parametrize(
    ("result", "mark"),
    [
        (FAIL, Mark.MANUAL),
        (FAIL._replace(basis=Basis.REFERENCE), Mark.REFERENCE),
        (Result(CASE, Verdict.CRASH), Mark.DIED),
        (Result(CASE, Verdict.TIMEOUT), Mark.DIED),
        (Result(CASE, Verdict.ALLOWED), Mark.ALLOWED),
        (SKIP, Mark.SKIPPED),
    ],
)
def test_each_kind_of_result_has_its_mark_by_function_and_by_topic(result, mark):
    board = scoreboard(Report([run_of([result])]))
    rows = {row.name: row.scores[0].parts for row in (*board.functions, *board.topics)}
    assert rows == {"move": [(mark, 1)], "overlap": [(mark, 1)]}


def test_targets_of_one_name_are_told_apart():
    runs = [run_of([PASS], lua) for lua in ("5.3", "5.4", "5.4")]
    names = [column.name for column in scoreboard(Report(runs)).columns]
    assert names == ["mylua 5.3", "mylua 5.4 (1)", "mylua 5.4 (2)"]


def test_a_target_that_got_fewer_cases_brings_a_note():
    assert "same cases" in scoreboard(Report([run_of([PASS]), run_of([PASS, FAIL])])).notes[0]
    assert scoreboard(Report([run_of([PASS]), run_of([FAIL])])).notes == []


def test_sweeps_are_all_counted_and_only_the_smallest_kept():
    sizes = [5, 9, 7, 8, 1, 3] * 500
    sweeps = [Case(f"move/sweep/{at}", Probe((), "", "1" * size)) for at, size in enumerate(sizes)]
    run = run_of((FAIL._replace(case=case) for case in sweeps), kind=SampledRun)
    assert len(run.results) < 20
    assert scoreboard(Report([run])).sweeps[0].scores[0].parts == [(Mark.MANUAL, 3000)]
    assert [result.case.probe.run for result in smallest_examples(run.results)] == ["1"] * EXAMPLES
