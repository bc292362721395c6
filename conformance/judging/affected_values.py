"""Finds which values an algorithm or an unknown condition reaches: those that differ between its runs."""

from collections.abc import Sequence

from conformance.judging.matching import ABSENT, ROOT, Graph
from oracles.observation import (
    ANY_BOOLEAN,
    ANY_WORDING,
    ANYTHING,
    Value,
    is_object,
    is_string,
    kind_of,
)

Column = tuple[Value, ...]  # one slot's value in each sample


def pattern_from_samples(samples: Sequence[Graph]) -> Graph:
    """A pattern in which those values are open, and all others stay binding."""
    pattern = {name: dict(slots) for name, slots in samples[0].items()}
    waiting: list[Column] = [(ROOT,) * len(samples)]
    paired = dict.fromkeys(enumerate(waiting[0]), waiting[0])  # by sample and object
    for names in waiting:
        parts = [sample[name] for sample, name in zip(samples, names, strict=True)]
        opened = pattern[names[0]]
        for slot in dict.fromkeys(slot for part in parts for slot in part):
            column = tuple(part.get(slot, ABSENT) for part in parts)
            if ABSENT in column:
                opened[ANYTHING] = ANYTHING
            if not all(is_object(value) and kind_of(value) == kind_of(column[0]) for value in column):
                opened[slot] = _covering(column)
            elif not any(named in paired for named in enumerate(column)):
                paired |= dict.fromkeys(enumerate(column), column)
                waiting += [column] if column[0] in pattern else []
            elif paired.get((0, column[0])) != column:
                opened[slot] = ANYTHING
    return pattern


def _covering(column: Column) -> Value:
    if len(set(column)) == 1:
        return column[0]
    if set(column) == {"true", "false"}:
        return ANY_BOOLEAN
    return f'{ANY_WORDING}""' if all(map(is_string, column)) else ANYTHING
