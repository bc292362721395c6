"""The distinct answers to one case, each with the targets that gave it and why it differs."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from conformance.compatibility.marks import Mark
from conformance.compatibility.scores import Column
from conformance.explain import describe, explain
from conformance.explain.comparison import Comparison, Side
from conformance.explain.slots import MOST_TABLES, Role, Slots, result_slots, table_slots, twin_slots
from conformance.explain.words import elide
from conformance.render.standing import known_words
from conformance.results import Cause, Result
from oracles.observation import Observation, Status, is_string

_LONGEST_LOG = 400


class Finding(NamedTuple):
    column: Column
    mark: Mark
    result: Result


class Giver(NamedTuple):
    name: str
    mark: Mark | None  # None: real Lua, as the judge's witness
    wording: str


class Drawing(NamedTuple):
    slots: Slots
    labels: dict[Role, str]  # of the rows to draw


class View(NamedTuple):
    """An answer against one version's real Lua, or on its own."""

    explanation: str
    drawings: list[Drawing]


@dataclass
class Answer:
    observation: Observation
    givers: list[Giver] = field(default_factory=list)
    differing: list[Finding] = field(default_factory=list)
    accesses: str = ""
    views: list[View] = field(default_factory=list)


def distinct_answers(findings: Sequence[Finding], baseline: str = "") -> list[Answer]:
    """Real Lua's come first. `baseline` names the side that peers are compared with; a check has none."""
    case = findings[0].result.case
    answers: dict[Hashable, Answer] = {}

    def give(key: Hashable, observation: Observation, name: str, mark: Mark | None) -> Answer:
        answer = answers.setdefault(key, Answer(observation))
        giver = Giver(name, mark, _outcome(observation, case.probe.names))
        if all(name != other.name for other in answer.givers):
            answer.givers.append(giver)
        return answer

    ran = [finding for finding in findings if finding.mark is not Mark.SKIPPED]
    for column, _, result in sorted(ran, key=lambda finding: finding.column.run.lua):
        if result.reference:
            give(_gist(result.reference), result.reference, witness_name(column, baseline), None)
    for finding in ran:
        column, mark, result = finding
        if result.observed:
            alike = result.reference if mark.is_plain and result.reference else result.observed
            is_about_wording = mark.is_difference and result.cause is Cause.WORDING
            answer = give(alike if is_about_wording else _gist(alike), result.observed, column.name, mark)
            answer.differing += [finding] if mark.is_difference else []
    for answer in answers.values():
        log = Side("", answer.observation, case.probe.names).access_log()
        answer.accesses = elide(", ".join(log), _LONGEST_LOG)
        alone = findings[0].result._replace(answer=answer.observation, oracle_answer=answer.observation)
        answer.views = _differences(answer.differing, baseline) or [View("", _own_tables(alone))]
    return list(answers.values())


def witness_name(column: Column, baseline: str) -> str:
    return baseline or f"real {column.version}"


def _outcome(observation: Observation, names: Sequence[str]) -> str:
    text = describe(observation, names)
    return f"returns {text}" if observation.status is Status.RETURNED else text


def _gist(observation: Observation) -> Observation:
    """Errors that differ only in their wording are one answer."""
    has_message = observation.status is not Status.RETURNED and all(map(is_string, observation.values))
    return observation._replace(values=()) if has_message else observation


def _differences(findings: Sequence[Finding], baseline: str) -> list[View]:
    alike: dict[Hashable, list[Finding]] = defaultdict(list)
    for finding in findings:
        result = finding.result
        alike[result.reference and _gist(result.reference), result.cause, result.known].append(finding)
    return [_difference(group, baseline) for group in alike.values()]


def _difference(findings: Sequence[Finding], baseline: str) -> View:
    column, _, result = findings[0]
    witness = witness_name(column, baseline)
    labels = {
        Role.BEFORE: "before",
        Role.ORACLE: witness,
        Role.TARGET: column.name if len(findings) == 1 else f"{column.name} etc.",
    }
    explanation = explain(result, column.name, witness)
    if explanation.startswith("real Lua"):
        explanation = f"R{explanation[1:]}"
    if result.known is not None:
        explanation = f"{explanation} ({known_words(result)})".strip()
    returned = result_slots(result)
    drawings = [Drawing(returned, labels)] if returned and returned.differs else []
    for slots in table_slots(result)[:MOST_TABLES]:
        drawings.append(Drawing(slots, labels if slots.differs else {Role.ORACLE: "both"}))
    return View(explanation, drawings)


def _own_tables(result: Result) -> list[Drawing]:
    comparison = Comparison.of(result)
    if comparison is None:
        return []
    twins = [twin for twin in comparison.twins if twin.before or twin.contents[comparison.oracle]]
    labels = {Role.BEFORE: "before", Role.ORACLE: "after"}
    return [Drawing(twin_slots(comparison, twin), labels) for twin in twins[:MOST_TABLES]]
