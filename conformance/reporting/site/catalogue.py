"""The cases of a report, as the data from which its script draws them on demand."""

import json
from collections.abc import Mapping, Sequence

from conformance.diagnosis.normalizing import normalized
from conformance.diagnosis.words import visible, visible_lines
from conformance.model.case import Case, source_size
from conformance.model.marks import Mark
from conformance.model.shown_verdicts import mark_of
from conformance.plain.reproduction import reproduction
from conformance.reporting.scoreboard import Scoreboard
from conformance.reporting.site.answers import MARKS, TargetResult, distinct_answers, reference_name
from conformance.running.report_runs import is_sweep, row_of, smallest_examples
from conformance.storage.saved_results import Json
from oracles.by_key import by_key
from oracles.versions import MANUALS


class _Pool:
    """Holds each value once, for cases to refer to by number: most of what they show repeats."""

    def __init__(self) -> None:
        self.values: list[object] = []
        self._numbers: dict[str, int] = {}

    def __call__(self, value: object) -> int:
        number = self._numbers.setdefault(json.dumps(value), len(self.values))
        if number == len(self.values):
            self.values.append(value)
        return number


def catalogue(board: Scoreboard, lists_every_case: bool) -> Json:
    pool = _Pool()
    faults = {
        (column.name, case_id): number
        for column in board.columns
        for number, fault in enumerate(column.run.faults, 1)
        for case_id in fault.cases
    }
    cases = _by_case(board)
    if not lists_every_case:
        chosen = _few_cases(board)
        cases = [each for each in cases if each[0].result.case.id in chosen]
    return {
        "targets": [column.name for column in board.columns],
        "titles": [[visible(fault.title) for fault in column.run.faults] for column in board.columns],
        "marks": [
            {"slug": m.slug, "symbol": m.symbol, "words": m.words, "differs": m.is_difference} for m in MARKS
        ],
        "cases": [_case(target_results, board, faults, pool) for target_results in cases],
        "pool": pool.values,
    }


def _by_case(board: Scoreboard) -> list[list[TargetResult]]:
    runs = [column.run for column in board.columns]
    examples = {result.case.id for run in runs for result in smallest_examples(run.results)}
    # Saved results may come from different suites, in which one id stands for different Lua.
    cases = by_key(
        ((result.case.id, result.case.probe), TargetResult(column, mark, normalized(result)))
        for column in board.columns
        for result in column.run.results
        if (mark := mark_of(result)) is not Mark.ABSENT
        and (result.case.id in examples or not is_sweep(result.case))
    )
    return sorted(cases.values(), key=_display_order)


def _few_cases(board: Scoreboard) -> set[str]:
    """Each fault's example, and a failure for each cell of the grid that has one."""
    chosen = {fault.example for column in board.columns for fault in column.run.faults}
    for column in board.columns:
        cells = by_key(
            (row, result.case.id)
            for result in column.run.failures(with_known=True)
            for row in (row_of(result), *result.case.topics)
        )
        for ids in cells.values():
            chosen.update(ids[:1] if chosen.isdisjoint(ids) else ())
    return chosen


def _display_order(target_results: Sequence[TargetResult]) -> tuple[int, int, int, str]:
    """First the faults that most targets share, and of those the smallest."""
    case = target_results[0].result.case
    faults = sum(shown.mark.is_fault for shown in target_results)
    differences = sum(shown.mark.is_difference for shown in target_results)
    return -faults, -differences, source_size(case) if differences else 0, case.id


def _case(
    target_results: Sequence[TargetResult],
    board: Scoreboard,
    faults: Mapping[tuple[str, str], int],
    pool: _Pool,
) -> Json:
    """`faults` has the number of each failure's fault, by the names of its target and its case."""
    case = target_results[0].result.case
    marks = {shown.column.name: MARKS.index(shown.mark) for shown in target_results}
    results = {shown.column.name: shown.result for shown in target_results}
    idle = by_key(
        (visible(result.reason) or mark.words, (column.name, MARKS.index(mark)))
        for column, mark, result in target_results
        if mark is Mark.SKIPPED or result.answer is None
    )
    return {
        "id": visible(case.id),
        "functions": pool(
            [visible(row_of(results[each.name])) if each.name in results else None for each in board.columns]
        ),
        "faults": pool([faults.get((column.name, case.id)) for column in board.columns]),
        "title": pool(visible(case.title)),
        "myth": pool(visible(case.myth)),
        "topics": pool(list(map(visible, case.topics))),
        "marks": pool([marks.get(column.name) for column in board.columns]),
        "clause": pool(_clause([shown.result.case for shown in target_results])),
        "lua": list(map(pool, visible_lines(case.probe.chunk).split("\n"))),
        "scripts": [
            (pool(names), list(map(pool, visible_lines(script).split("\n"))))
            for script, names in _scripts(target_results).items()
        ],
        "answers": distinct_answers(target_results, pool),
        "idle": pool(list(idle.items())),
    }


def _scripts(target_results: Sequence[TargetResult]) -> dict[str, list[str]]:
    """Each with the targets whose reference it quotes."""
    return by_key(
        (reproduction(result.case, result.reference, reference_name(column)), column.name)
        for column, _, result in [each for each in target_results if each.result.reference] or target_results
    )


def _clause(cases: Sequence[Case]) -> Json | None:
    """With a link to the manual of each version that the case was judged as."""
    clauses = [case.clause for case in cases if case.clause]
    links = {(visible(f"{c.manual} §{c.section}"), c.url) for c in clauses if c.manual in MANUALS}
    return {"says": visible(clauses[0].says), "links": sorted(links)} if clauses else None
