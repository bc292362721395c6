"""Explains an allowed difference by the first choice that the two sides made differently."""

from conformance.diagnosis.comparison import Comparison
from conformance.diagnosis.literals import LONGEST_LITERAL
from conformance.diagnosis.rules import lengths
from conformance.diagnosis.words import elide
from conformance.model.results import Result
from oracles.python.choices import Freedom

_UNDEFINED = "The manual does not say what comes of {}."
_TIES = "Some elements tie, and they may end up in any order: table.sort is not stable"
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
    Freedom.COLLECTOR: "The manual leaves open when a collector runs, and which garbage it keeps",
    Freedom.UNSTATED: "The manual does not say what happens here",
}


def freedoms_taken(result: Result) -> set[Freedom]:
    """Those behind the outcome of either side."""
    return {choice.freedom for choice in (*result.choices, *result.reference_choices)} - {Freedom.EXTRA_NIL}


def first_different_choice(comparison: Comparison) -> str:
    result, (reference, target) = comparison.result, comparison.sides
    if result.choices and result.choices[0].freedom is Freedom.INTEGER_WIDTH:
        return f"{_LEFT_OPEN[Freedom.INTEGER_WIDTH]}: {target} has {result.choices[0].taken}."
    if any(each.freedom is Freedom.EXTRA_NIL and each.feature for each in result.choices):
        return f"{_LEFT_OPEN[Freedom.EXTRA_NIL]}."
    if result.reason:
        return _UNDEFINED.format(result.reason)
    left_open = dict(_LEFT_OPEN)
    if any(each.freedom is Freedom.SORT and each.is_order for each in result.choices):
        left_open[Freedom.SORT] = _TIES
    for theirs, ours in zip(result.reference_choices, result.choices, strict=False):
        if (theirs.freedom, theirs.options) != (ours.freedom, ours.options):
            break
        if theirs == ours:
            continue
        if ours.freedom is Freedom.BORDER:
            return lengths.borders_taken(comparison, theirs, ours)
        if ours.freedom in (Freedom.SORT, Freedom.TRAVERSAL) and theirs.feature:
            return _UNDEFINED.format(theirs.feature)
        left, right = (elide(each.taken, LONGEST_LITERAL) for each in (theirs, ours))
        taken = f" ({reference}: {left}; {target}: {right})" if ours.options else ""
        return f"{left_open[ours.freedom]}{taken}."
    freedoms = freedoms_taken(result)
    return f"{left_open[freedoms.pop()]}." if len(freedoms) == 1 else ""
