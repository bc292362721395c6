"""The answers to one snippet."""

import json
from collections.abc import Iterator

from tabulate import tabulate

from conformance.diagnosis.literals import borders, describe, literal
from conformance.diagnosis.words import in_margin, listed, visible, wrapped
from conformance.reporting.hazard_words import CURES, choice_words, site_json
from conformance.reporting.results_json import observation_json
from conformance.storage.saved_results import FORMAT
from conformance.user_lua.snippet import Snippet
from conformance.user_lua.snippet_answers import AnswerGroup, Evaluation
from oracles.observation import NIL, Observation, Status, Value

_LONGEST_VALUE = 400  # characters: a few lines of a terminal
_MOST_VALUES = 100  # more are counted, and not listed
_MOST_SLOTS = 12  # more would not fit one line
_WIDEST_SLOT = 14  # characters, so that a short list fits one line


def answers_text(evaluation: Evaluation, width: int) -> str:
    names = [visible(" ".join(side.target.name for side in group.sides)) for group in evaluation.groups]
    lines = in_margin(
        [
            ("" if position else name, visible(line))
            for name, group in zip(names, evaluation.groups, strict=True)
            for position, line in enumerate(_lines(evaluation.snippet, group))
        ]
    )
    hazards = [
        f"Line {each.site.line}: {choice_words(each)}, and the answer changes with it. "
        f"{CURES[each.site.freedom]}"
        for each in evaluation.hazards
    ]
    remarks = [wrapped(remark, width) for remark in [*evaluation.remarks, *hazards]]
    return "\n".join([*lines, "", *remarks] if remarks else lines)


def answers_json(code: str, evaluation: Evaluation) -> str:
    answers = [
        {
            "targets": [side.target.name for side in group.sides],
            "answer": "\n".join(_lines(evaluation.snippet, group)),
            "observed": observation_json(group.observation),
        }
        | ({"permitted": list(map(observation_json, group.permitted))} if group.permitted else {})
        for group in evaluation.groups
    ]
    hazards = [
        site_json(each.site, f"{choice_words(each)}. {CURES[each.site.freedom]}")
        for each in evaluation.hazards
    ]
    fields = {"answers": answers, "hazards": hazards, "remarks": evaluation.remarks}
    return json.dumps({"format": FORMAT, "kind": "eval", "lua": code, **fields}, indent=2)


def _lines(snippet: Snippet, group: AnswerGroup) -> Iterator[str]:
    if not group.permitted:
        yield from _answer_lines(snippet, group.observation, group.error_line)
        return
    yield "one of these, since the manual leaves a choice and no real one is here to make it:"
    for observation in group.permitted:
        first, *rest = _answer_lines(snippet, observation, None)
        yield from [f"- {first}", *(f"  {line}" for line in rest)]
    yield from ["- and perhaps others"] if group.has_more else []


def _answer_lines(snippet: Snippet, observation: Observation, error_line: int | None) -> Iterator[str]:
    printed = snippet.printed(observation)
    yield from (f"> {line}" for line in printed)
    # If the snippet printed something, show only its tables: it has printed the other values that matter.
    left = {
        name: value
        for name, value in snippet.left(observation).items()
        if value.startswith("table#") or not (printed or value.startswith("function#"))
    }
    for name, value in left.items():
        same = next(other for other in left if left[other] == value)
        is_alias = same != name and value.startswith("table#")
        yield f"{name} = {same if is_alias else literal(observation, value, (), _LONGEST_VALUE)}"
        yield from () if is_alias else _slots(observation, value)
    if observation.status is Status.RETURNED and 0 < len(observation.values) <= _MOST_VALUES:
        yield ", ".join(literal(observation, value, (), _LONGEST_VALUE) for value in observation.values)
    elif observation.values or not (printed or left):
        yield describe(observation, ()) + (f" (line {error_line})" if error_line else "")


def _slots(observation: Observation, table: Value) -> list[str]:
    """A short list with holes, under its indices."""
    entries = dict(observation.contents(table) or ())
    ends = borders(entries)
    if not ends[1:] or ends[-1] > _MOST_SLOTS:
        return []
    keys = [str(index) for index in range(1, ends[-1] + 1)]
    cells = [literal(observation, entries.get(key, NIL), (), _WIDEST_SLOT) for key in keys]
    rows = [[*keys, ""], [*cells, f"borders {listed(ends)}"]]
    return [f"  {line}" for line in tabulate(rows, tablefmt="plain", disable_numparse=True).split("\n")]
