"""The distinct answers to one case, each with the targets that gave it and why it differs."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from conformance.diagnosis.comparison import Comparison, Side
from conformance.diagnosis.explanation import explain
from conformance.diagnosis.literals import describe
from conformance.diagnosis.slots import MOST_TABLES, SlotRowKind, Slots, pair_slots, result_slots, table_slots
from conformance.diagnosis.words import elide
from conformance.model.results import Cause, Result
from conformance.model.shown_verdicts import Mark
from conformance.reporting.divergence import known_words
from conformance.reporting.scoreboard import TargetColumn
from oracles.by_key import by_key
from oracles.observation import Observation, Status, is_string

_LONGEST_LOG = 400  # characters; a log may have a thousand accesses


class TargetResult(NamedTuple):
    column: TargetColumn
    mark: Mark
    result: Result


class AnswerSource(NamedTuple):
    name: str
    mark: Mark | None  # None: the reference
    wording: str


class Drawing(NamedTuple):
    slots: Slots
    labels: dict[SlotRowKind, str]  # of the rows to draw


class AnswerView(NamedTuple):
    """An answer against one version's reference, or on its own."""

    explanation: str
    drawings: list[Drawing]


@dataclass
class DistinctAnswer:
    observation: Observation
    sources: list[AnswerSource] = field(default_factory=list)
    differing: list[TargetResult] = field(default_factory=list)
    accesses: str = ""
    views: list[AnswerView] = field(default_factory=list)


def distinct_answers(target_results: Sequence[TargetResult]) -> list[DistinctAnswer]:
    """Real Lua's come first."""
    case = target_results[0].result.case
    answers: dict[Hashable, DistinctAnswer] = {}

    def give(key: Hashable, observation: Observation, name: str, mark: Mark | None) -> DistinctAnswer:
        answer = answers.setdefault(key, DistinctAnswer(observation))
        source = AnswerSource(name, mark, _outcome(observation, case.probe.names))
        if all(name != other.name for other in answer.sources):
            answer.sources.append(source)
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
            answer = give(
                alike if is_about_wording else _without_wording(alike), result.observed, column.name, mark
            )
            answer.differing += [shown] if mark.is_difference else []
    for answer in answers.values():
        log = Side("", answer.observation, case.probe.names).access_log()
        answer.accesses = elide(", ".join(log), _LONGEST_LOG)
        alone = target_results[0].result._replace(
            answer=answer.observation, reference_answer=answer.observation
        )
        answer.views = _differences(answer.differing) or [AnswerView("", _own_tables(alone))]
    return list(answers.values())


def reference_name(column: TargetColumn) -> str:
    return f"real {column.version}"


def _outcome(observation: Observation, names: Sequence[str]) -> str:
    text = describe(observation, names)
    return f"returns {text}" if observation.status is Status.RETURNED else text


def _without_wording(observation: Observation) -> Observation:
    """Errors that differ only in their wording are one answer."""
    has_message = observation.status is not Status.RETURNED and all(map(is_string, observation.values))
    return observation._replace(values=()) if has_message else observation


def _differences(target_results: Sequence[TargetResult]) -> list[AnswerView]:
    def kind(result: Result) -> Hashable:
        return result.reference and _without_wording(result.reference), result.cause, result.known

    return list(map(_difference, by_key((kind(shown.result), shown) for shown in target_results).values()))


def _difference(target_results: Sequence[TargetResult]) -> AnswerView:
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
    drawings = [Drawing(returned, labels)] if returned and returned.differs else []
    for slots in table_slots(result)[:MOST_TABLES]:
        drawings.append(Drawing(slots, labels if slots.differs else {SlotRowKind.REFERENCE: "both"}))
    return AnswerView(explanation, drawings)


def _own_tables(result: Result) -> list[Drawing]:
    comparison = Comparison.of(result)
    if comparison is None:
        return []
    table_pairs = [
        pair for pair in comparison.table_pairs if pair.before or pair.contents[comparison.reference]
    ]
    labels = {SlotRowKind.BEFORE: "before", SlotRowKind.REFERENCE: "after"}
    return [Drawing(pair_slots(comparison, pair), labels) for pair in table_pairs[:MOST_TABLES]]
