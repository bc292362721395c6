"""The distinct answers to one case, with the targets that gave each and why it differs, for case.js."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from conformance.diagnosis.comparison import Comparison, SideAnswer
from conformance.diagnosis.explanation import explain
from conformance.diagnosis.literals import describe
from conformance.diagnosis.slots import (
    MOST_TABLES,
    SlotColumn,
    SlotRowKind,
    Slots,
    pair_slots,
    result_slots,
    table_slots,
)
from conformance.diagnosis.words import elide, visible
from conformance.model.marks import Mark
from conformance.model.results import Cause, Result
from conformance.reporting.divergence import known_words
from conformance.reporting.scoreboard import TargetColumn
from conformance.storage.saved_results import Json
from oracles.by_key import by_key
from oracles.observation import Observation, Status, is_string
from oracles.versions import ALL_VERSIONS

_LONGEST_LOG = 400  # characters; a log may have a thousand accesses
MARKS = list(Mark)  # the script knows each by its position

Pool = Callable[[object], int]  # stores a value, and gives the number that stands for it


class TargetResult(NamedTuple):
    column: TargetColumn
    mark: Mark
    result: Result


@dataclass
class DistinctAnswer:
    observation: Observation
    # What each target or reference gave, by its name. A reference has no mark.
    sources: dict[str, tuple[Mark | None, Observation]] = field(default_factory=dict)
    differing: list[TargetResult] = field(default_factory=list)


def distinct_answers(target_results: Sequence[TargetResult], pool: Pool) -> list[int]:
    """Real Lua's come first."""
    answers: dict[Observation, DistinctAnswer] = {}

    def give(key: Observation, observation: Observation, name: str, mark: Mark | None) -> DistinctAnswer:
        answer = answers.setdefault(key, DistinctAnswer(observation))
        answer.sources.setdefault(name, (mark, observation))
        return answer

    ran = [shown for shown in target_results if shown.mark is not Mark.SKIPPED]
    for column, _, result in sorted(ran, key=lambda shown: shown.column.run.lua):
        if result.reference:
            give(_without_wording(result.reference), result.reference, reference_name(column), None)
    for shown in ran:
        column, mark, result = shown
        if result.observed:
            alike = result.reference if mark is Mark.PASSED and result.reference else result.observed
            is_about_wording = mark.is_difference and result.cause is Cause.WORDING
            key = alike if is_about_wording else _without_wording(alike)
            answer = give(key, result.observed, column.name, mark)
            answer.differing += [shown] if mark.is_difference else []
    return [pool(_answer(answer, target_results[0].result, pool)) for answer in answers.values()]


def _answer(answer: DistinctAnswer, result: Result, pool: Pool) -> Json:
    """`result` is any result of the case. A view is an explanation and its drawings."""
    names, sources = result.case.probe.names, answer.sources.items()
    wordings = by_key((visible(_outcome(observation, names)), name) for name, (_, observation) in sources)
    log = SideAnswer("", answer.observation, names).access_log()
    alone = result._replace(answer=answer.observation, reference_answer=answer.observation)
    alike = by_key((_kind(shown.result), shown) for shown in answer.differing).values()
    return {
        "sources": pool([(name, mark and MARKS.index(mark)) for name, (mark, _) in sources]),
        "wordings": [(pool(wording), pool(givers)) for wording, givers in wordings.items()],
        "accesses": pool(visible(elide(", ".join(log), _LONGEST_LOG))),
        "views": [_difference(each, pool) for each in alike] or [(pool(""), _own_tables(alone, pool))],
    }


def reference_name(column: TargetColumn) -> str:
    run = column.run
    return f"real {column.version}" if ALL_VERSIONS[run.lua].is_bundled else visible(run.reference_label)


def _outcome(observation: Observation, names: Sequence[str]) -> str:
    text = describe(observation, names)
    return f"returns {text}" if observation.status is Status.RETURNED else text


def _without_wording(observation: Observation) -> Observation:
    """Errors that differ only in their wording are one answer."""
    has_message = observation.status is not Status.RETURNED and all(map(is_string, observation.values))
    return observation._replace(values=()) if has_message else observation


def _kind(result: Result) -> Hashable:
    """Targets that give one answer share a view if they agree in this. An explanation may quote an error."""
    reference = result.reference and _without_wording(result.reference)
    return result.observed, reference, result.cause, result.known


def _difference(target_results: Sequence[TargetResult], pool: Pool) -> tuple[int, list[int]]:
    column, _, result = target_results[0]
    reference = reference_name(column)
    labels = {
        SlotRowKind.BEFORE: "before",
        SlotRowKind.REFERENCE: reference,
        SlotRowKind.TARGET: column.name if len(target_results) == 1 else f"{column.name} etc.",
    }
    explanation = explain(result, column.name, reference)
    if explanation.startswith(reference):
        explanation = explanation[0].upper() + explanation[1:]
    if result.known is not None:
        explanation = f"{explanation} ({known_words(result)})".strip()
    returned = result_slots(result)
    drawn = [returned] if returned and returned.differs else []
    return pool(visible(explanation)), [
        _drawing(slots, labels if slots.differs else {SlotRowKind.REFERENCE: "both"}, pool)
        for slots in [*drawn, *table_slots(result)[:MOST_TABLES]]
    ]


def _own_tables(result: Result, pool: Pool) -> list[int]:
    comparison = Comparison.of(result)
    if comparison is None:
        return []
    table_pairs = [
        pair for pair in comparison.table_pairs if pair.before or pair.contents[comparison.reference]
    ]
    labels = {SlotRowKind.BEFORE: "before", SlotRowKind.REFERENCE: "after"}
    return [_drawing(pair_slots(comparison, pair), labels, pool) for pair in table_pairs[:MOST_TABLES]]


def _drawing(slots: Slots, labels: dict[SlotRowKind, str], pool: Pool) -> int:
    """Only the rows that have a label are drawn."""
    rows = [
        {
            "label": labels[row.role],
            "role": row.role,
            "borders": row.borders if len(row.borders) > 1 else (),
            "cells": [pool((visible(cell.text), cell.is_hole, cell.is_border)) for cell in row.cells],
        }
        for row in slots.rows
        if row.role in labels
    ]
    columns = [pool((visible(column.label), _traits(column))) for column in slots.columns]
    return pool({"name": visible(slots.name), "columns": columns, "rows": list(map(pool, rows))})


def _traits(column: SlotColumn) -> list[str]:
    traits = {
        "differs": column.differs,
        "gap": column.is_gap,
        "n": column.is_n,
        "source": column.in_source,
        "destination": column.in_destination,
    }
    return [trait for trait, applies in traits.items() if applies]
