"""Explains lengths: which border each side took, or why a length is none."""

from conformance.explain import source
from conformance.explain.comparison import Comparison
from conformance.explain.lengths import Length, lengths
from conformance.explain.values import borders
from conformance.explain.words import listed
from oracles.python.choices import Choice


def borders_taken(comparison: Comparison, of_oracle: Choice, of_target: Choice) -> str:
    oracle, target = comparison.oracle.name, comparison.target.name
    options = of_target.options
    shown = [tuple(str(n) for n in length.taken.values()) for length in lengths(comparison)]
    # Several borders can lead to one outcome, and the judge names only the first of them.
    if len(options) == 2 or (of_oracle.taken, of_target.taken) in shown:
        taken = f"{oracle} took {of_oracle.taken} and {target} took {of_target.taken}"
    else:
        taken = f"{oracle}'s outcome follows from {of_oracle.taken} and {target}'s from {of_target.taken}"
    owner = _owner(comparison, options)
    return f"{owner} has the borders {listed(options)}: {taken}."


def no_border(comparison: Comparison) -> str:
    if comparison.may_use("__len"):
        return ""
    for length in lengths(comparison):
        ends = borders(length.table)
        for side, other in comparison.both_ways:
            if length.taken[side] not in ends and length.taken[other] in ends:
                taken = length.taken[side]
                valid = (
                    f"the borders are {listed(ends)}" if len(ends) > 1 else f"the only border is {ends[0]}"
                )
                return f"{side.name} took the length as {taken}, but {_flaw(length, taken)}; {valid}."
    return ""


def _flaw(length: Length, taken: int) -> str:
    if taken < 0:
        return "a border is never negative"
    is_nil = taken > 0 and str(taken) not in length.table
    index = taken if is_nil else taken + 1
    slot = f"{length.name}[{index}]" if length.name else f"slot {index}"
    return f"{taken} is no border: {slot} is {'nil' if is_nil else 'not nil'}"


def _owner(comparison: Comparison, options: tuple[str, ...]) -> str:
    """The given table with these borders, if the run can mean no other."""
    run = comparison.probe.run
    used = [twin for twin in comparison.twins if twin.is_given and source.mentions(run, twin.name)]
    if len(used) == 1 and "{" not in run:
        states = [used[0].before] if used[0].before is not None else used[0].contents.values()
        if all(tuple(map(str, borders(table))) == options for table in states):
            return used[0].name
    return "The table"
