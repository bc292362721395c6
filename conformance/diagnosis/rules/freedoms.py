"""Explains an allowed difference by the first choice that the two sides made differently."""

from conformance.diagnosis.comparison import Comparison
from conformance.diagnosis.literals import LONGEST_LITERAL
from conformance.diagnosis.rules import lengths
from conformance.diagnosis.words import elide
from conformance.model.results import Result
from oracles.python.choices import Choice, Freedom

_LEFT_OPEN = {
    Freedom.BORDER: "A table with holes has several borders, and its length may be any of them",
    Freedom.REPEATED_KEY: "The constructor sets one key twice, and the manual leaves open which value wins",
    Freedom.TRAVERSAL: "The manual leaves the order of a traversal open",
    Freedom.SORT: "The outcome depends on the algorithm of table.sort, which the manual leaves open",
    Freedom.ACCESS_ORDER: "The manual leaves open in which order the slots are read and written",
    Freedom.STACK_LIMIT: "The manual sets no limit to the number of values in a call",
    Freedom.BUILD: "The outcome depends on the build or the release of Lua",
    Freedom.INTEGER_WIDTH: "The outcome depends on the width of numbers",
    Freedom.EXTRA_NIL: "The manual lists no result for this call, and other cases count its results",
    Freedom.UNSTATED: "The manual does not say what happens here",
}


def freedoms_taken(result: Result) -> set[Freedom]:
    """Those behind the outcome of either side."""
    return {choice.freedom for choice in (*result.choices, *result.reference_choices)} - {Freedom.EXTRA_NIL}


def first_different_choice(comparison: Comparison) -> str:
    result = comparison.result
    if result.choices and result.choices[0].freedom is Freedom.INTEGER_WIDTH:
        return f"{_LEFT_OPEN[Freedom.INTEGER_WIDTH]}: {comparison.target.name} has {result.choices[0].taken}."
    if any(c.freedom is Freedom.EXTRA_NIL and c.feature for c in result.choices):
        return f"{_LEFT_OPEN[Freedom.EXTRA_NIL]}."
    if result.reason:
        return _undefined(result.reason)
    for of_reference, of_target in zip(result.reference_choices, result.choices, strict=False):
        if (of_reference.freedom, of_reference.options) != (of_target.freedom, of_target.options):
            break
        if of_reference != of_target:
            return _different_choice(comparison, of_reference, of_target)
    freedoms = freedoms_taken(result)
    return f"{_left_open(comparison, freedoms.pop())}." if len(freedoms) == 1 else ""


def _different_choice(comparison: Comparison, of_reference: Choice, of_target: Choice) -> str:
    if of_target.freedom is Freedom.BORDER:
        return lengths.borders_taken(comparison, of_reference, of_target)
    if of_target.freedom in (Freedom.SORT, Freedom.TRAVERSAL) and of_reference.feature:
        return _undefined(of_reference.feature)
    left_open = _left_open(comparison, of_target.freedom)
    if not of_target.options:
        return f"{left_open}."
    reference, target = elide(of_reference.taken, LONGEST_LITERAL), elide(of_target.taken, LONGEST_LITERAL)
    return f"{left_open} ({comparison.reference.name}: {reference}; {comparison.target.name}: {target})."


def _undefined(situation: str) -> str:
    return f"The manual does not say what comes of {situation}."


def _left_open(comparison: Comparison, freedom: Freedom) -> str:
    if freedom is Freedom.SORT and _broke_ties(comparison):
        return "Some elements tie, and they may end up in any order: table.sort is not stable"
    return _LEFT_OPEN[freedom]


def _broke_ties(comparison: Comparison) -> bool:
    return any(c.freedom is Freedom.SORT and c.is_order for c in comparison.result.choices)
