"""Explains differences in which metamethods ran."""

from collections import Counter

from conformance.diagnosis import probe_syntax
from conformance.diagnosis.comparison import Comparison, NamedObservation
from conformance.diagnosis.rules.lengths import off_border
from conformance.diagnosis.words import listed, shared_start
from oracles.observation import NIL, Access
from oracles.uses import uses

METAMETHODS = {"len": "__len", "get": "__index", "set": "__newindex"}  # by logged operation


def bypassed(comparison: Comparison) -> str:
    """From the accesses that proxies logged."""
    for side, other in comparison.both_ways:
        used, unused = _used(side), [name for name in _used(side) if name not in _used(other)]
        if not unused or not set(_used(other)) <= set(used):
            continue
        # An error or a wrong length can also keep a side from reaching a metamethod.
        if other.returned and not _used(other):
            return f"{side.name} goes through {listed(used)}; {other.name} calls no metamethod."
        return f"{side.name} goes through {listed(unused)}, which {other.name} never calls."
    return ""


def changed_metatable(comparison: Comparison) -> str:
    if not comparison.tables_agree or comparison.differing_results() or not comparison.both_returned:
        return ""
    for side, other in comparison.both_ways:
        mine, theirs = dict(side.observation.metatables), dict(other.observation.metatables)
        for table, metatable in theirs.items():
            if mine.get(table) != metatable:
                what = "another metatable" if table in mine else "no metatable"
                return (
                    f"{other.named.get(table, 'A table')} has {what} on {side.name}, unlike on {other.name}."
                )
    return ""


def raw_length(comparison: Comparison) -> str:
    if not uses(comparison.probe.source).names_metamethod("__len"):
        return ""
    for (_, _, taken), asking, raw in off_border(comparison):
        return (
            f"{asking.name} gets {taken[asking]} from __len; {raw.name} takes the raw length, {taken[raw]}."
        )
    return ""


def raw_read(comparison: Comparison) -> str:
    """For an `unpack` that gives nil for an absent slot on one side and a value on the other."""
    call = probe_syntax.call(comparison.probe.run)
    if call is None or call.function != "unpack" or not comparison.may_use("__index"):
        return ""
    pair, positions = comparison.pair(call.argument(1)), comparison.differing_results()
    first = 1 if call.argument(2) == NIL else probe_syntax.integer(call.argument(2))
    if pair is None or first is None or not positions:
        return ""
    key = str(first + positions[0])
    for side, other in comparison.both_ways:
        if side.results[positions[0]] == NIL and key not in pair.contents[other]:
            return (
                f"{pair.slot(key)} is absent: {other.name} asks __index for it, but {side.name} reads it raw."
            )
    return ""


def access_order(comparison: Comparison) -> str:
    reference, target = comparison.sides
    left, right = reference.observation.accesses, target.observation.accesses
    if left == right:
        return ""
    if Counter(left) != Counter(right):
        return f"Only the accesses differ: {reference.name} makes {len(left)} and {target.name} {len(right)}."
    at = shared_start(left, right)
    return (
        f"Only the order of the accesses differs: where {reference.name} {_action(reference, left[at])}, "
        f"{target.name} {_action(target, right[at])}."
    )


def _used(side: NamedObservation) -> list[str]:
    operations = {access.operation for access in side.observation.accesses}
    return [name for operation, name in METAMETHODS.items() if operation in operations]


def _action(side: NamedObservation, access: Access) -> str:
    slot = f"{side.named.get(access.proxy, 'proxy')}[{side.show(access.key)}]"
    actions = {"get": f"reads {slot}", "set": f"writes {slot}", "len": "takes the length"}
    return actions.get(access.operation, "is stopped")
