"""`table.sort`. The manual fixes the outcome and no algorithm, so each style of run sorts another way."""

import math
from collections.abc import Callable
from itertools import pairwise, product
from typing import Any, TypeAlias

from oracles.python.choice_guides import in_order_of
from oracles.python.choices import Dependent, Freedom
from oracles.python.library.arguments import LARGEST_INT, Arguments, no_results
from oracles.python.library.lists import LENGTH, READ, WRITE, List
from oracles.python.runtime import Runtime
from oracles.python.values import (
    Function,
    LuaError,
    Table,
    Unsupported,
    Value,
    first,
    identity,
    is_number,
    is_true,
    is_unknown,
)

Less: TypeAlias = Callable[[Value, Value], bool]

_FEWEST_COMPARISONS, _MOST_COMPARISONS = 1, 2  # the styles that make the fewest and the most comparisons
_LONGEST_CROSS_CHECKED = 40  # every pair of a longer list would take seconds to compare
_MOST_ACCESSES_PER_PAIR = 4  # enough for a bubble sort
_LONGEST = 1_000_000  # elements; a longer list is too slow to sort here
_INCONSISTENT = "a comparison that is not a strict weak order"
_INTERRUPTED = "an error in the middle of a sort"


def sort(lua: Runtime, args: Arguments) -> list[Value]:
    items = List.checked(args, 1, READ, WRITE, LENGTH)
    length = items.length(args.name)
    comparator = None
    if isinstance(args[2], Function) or (
        args[2] is not None and (length > 1 or lua.traits.checks_unused_comparator)
    ):
        comparator = args.function(2)
    elif args[2] is not None:
        lua.silent("a bad argument to sort")
        lua.may_refuse("a bad comparator that is unused")
    if isinstance(items.value, Table):
        items.value.check_writable()
    if length >= LARGEST_INT:
        raise args.error(1, "array too big")
    if length > _LONGEST:
        raise Unsupported("sorts of over a million elements")
    if length > 1:  # one element needs no comparison
        items.may_reach_limit(_MOST_ACCESSES_PER_PAIR * length * length, range(1, length + 1))
        logged = len(lua.accesses)
        try:
            _sort_in_place(lua, items, length, comparator)
        except LuaError:
            if lua.choices.flag(Freedom.SORT, _INTERRUPTED):
                items.overwrite(range(1, length + 1), _INTERRUPTED, logged)
            raise
    elif length == 1 and items.is_watched and lua.choices.style(Freedom.SORT) == _MOST_COMPARISONS:
        _write(items, [element := items[1]], [element])
    return no_results(args)


def _sort_in_place(lua: Runtime, items: List, length: int, comparator: Function | None) -> None:
    advised = lua.guide.sorted_list(items.value)
    before = [items[index] for index in range(1, length + 1)]
    if lua.choices.undefined and any(map(is_unknown, before)):
        raise Dependent("sort")
    if comparator is None and _has_one_order(lua, before):
        plain: list[Any] = before
        _write(items, before, sorted(plain))
        return

    def less(left: Value, right: Value) -> bool:
        if comparator is None:
            return is_true(lua.less(left, right))
        return is_true(first(comparator.call(lua, [left, right])))

    if comparator is None and any(value != value for value in before) and all(map(is_number, before)):
        lua.choices.may_leave_undefined(Freedom.SORT, _INCONSISTENT)
    after = _sample(lua, before, less, advised)
    has_grown = lua.traits.sort_refuses_growth and items.length() > length
    if has_grown and not lua.choices.flag(Freedom.BUILD, "room in the table being sorted"):
        raise LuaError("table modified during sorting")
    if not items.is_watched and any(items[index] is not value for index, value in enumerate(before, 1)):
        lua.choices.may_leave_undefined(Freedom.SORT, "a comparison that changes the list being sorted")
    _write(items, before, after)


def _has_one_order(lua: Runtime, values: list[Value]) -> bool:
    if all(isinstance(value, bytes) for value in values):
        return True
    if not all(is_number(value) and not math.isnan(value) for value in values):
        return False
    return _count_distinct(lua, values) == len(set(values))


def _count_distinct(lua: Runtime, values: list[Value]) -> int:
    return len({identity(value, bool(lua.traits.integer_bits)) for value in values})


def _write(items: List, before: list[Value], after: list[Value]) -> None:
    """An algorithm may or may not write an element that is in place already."""
    skips_unchanged = items.is_watched and not items.lua.choices.toggle(Freedom.SORT)
    for index, (old, new) in enumerate(zip(before, after, strict=True), 1):
        if not (skips_unchanged and _count_distinct(items.lua, [old, new]) == 1):
            items[index] = new


def _sample(lua: Runtime, values: list[Value], less: Less, advised: list[Value] | None) -> list[Value]:
    has_integers = bool(lua.traits.integer_bits)
    # Completed with any values that the target lost, so that every style orders those alike.
    model = in_order_of(advised, values, has_integers) if advised else None
    style = lua.choices.style(Freedom.SORT)
    # The style with the fewest comparisons does not look for ties, so they stay as they start.
    start = model if style == _FEWEST_COMPARISONS else None
    ordered = _merge_sort(start or lua.choices.styled_order(Freedom.SORT, values), less)
    if style == _FEWEST_COMPARISONS:
        return ordered

    ranks = [[ordered[0]]]  # each holds values that tie
    consistent = True
    for earlier, later in pairwise(ordered):
        if less(earlier, later):
            ranks.append([])
        ranks[-1].append(later)
        consistent &= not less(later, earlier)
    if not consistent or (style == _MOST_COMPARISONS and not _is_consistent(ranks, less)):
        lua.choices.may_leave_undefined(Freedom.SORT, _INCONSISTENT)
        return ordered
    for rank in ranks:
        if len(rank) > 1 and _count_distinct(lua, rank) > 1:
            as_advised = in_order_of(model, rank, has_integers) if model else None
            rank[:] = lua.choices.order(Freedom.SORT, rank, as_advised)
    return [value for rank in ranks for value in rank]


def _merge_sort(values: list[Value], less: Less) -> list[Value]:
    """Python's own sort would do, but its comparisons vary from release to release."""
    if len(values) < 2:
        return values
    middle = len(values) // 2
    left, right = _merge_sort(values[:middle], less), _merge_sort(values[middle:], less)
    merged, i, j = [], 0, 0
    while i < len(left) and j < len(right):
        if less(right[j], left[i]):
            merged.append(right[j])
            j += 1
        else:
            merged.append(left[i])
            i += 1
    return merged + left[i:] + right[j:]


def _is_consistent(ranks: list[list[Value]], less: Less) -> bool:
    """Makes the redundant comparisons that expose `<=`, and in a short list an intransitive order."""
    ranked = [(place, value) for place, rank in enumerate(ranks) for value in rank]
    pairs = (
        product(ranked, ranked) if len(ranked) <= _LONGEST_CROSS_CHECKED else zip(ranked, ranked, strict=True)
    )
    return all(less(left, right) == (before < after) for (before, left), (after, right) in pairs)
