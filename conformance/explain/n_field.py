"""Explains differences in the field `n`, which only `table.pack` may touch."""

from conformance.explain import source
from conformance.explain.comparison import Comparison, Side, Twin
from conformance.explain.lengths import lengths
from conformance.explain.values import borders
from conformance.explain.words import counted
from oracles.observation import NIL, Value, as_integer

_N = '"n"'


def read_as_length(comparison: Comparison) -> str:
    if comparison.may_use("__len"):
        return ""
    for length in lengths(comparison):
        ends = borders(length.table)
        for side, other in comparison.both_ways:
            taken = length.taken[side]
            if length.table.get(_N) == str(taken) and taken not in ends and length.taken[other] in ends:
                return (
                    f"{side.name} took the length from the field n, which is {taken}; "
                    f"{other.name} ignores n and takes the border {length.taken[other]}."
                )
    return ""


def differing_n(comparison: Comparison) -> str:
    for twin in comparison.twins:
        if _N in comparison.differing_keys(twin):
            n = {side: table.get(_N, NIL) for side, table in twin.contents.items()}
            return _changed(comparison, twin, n) or _contrast(comparison, n, _packed(comparison, twin))
    run = comparison.probe.run.strip()
    count = _argument_count(run.removesuffix(".n")) if run.endswith(".n") else None
    if count is not None and comparison.differing_results():
        return _contrast(comparison, {side: side.results[0] for side in comparison.sides}, count)
    return ""


def _changed(comparison: Comparison, twin: Twin, n: dict[Side, Value]) -> str:
    if twin.before is None:
        return ""
    before, move = twin.before.get(_N, NIL), source.move(comparison.probe)
    origin = source.table_before(comparison.probe, move.source) if move else None
    for side, other in comparison.both_ways:
        if n[other] != before:
            continue
        if origin and origin.get(_N) == n[side]:
            return (
                f"{side.name} copied the field n along with the elements; {other.name} moves only the range."
            )
        return (
            f"{side.name} changed {twin.slot(_N)} from {before} to {side.show(n[side])}; "
            f"to {other.name}, n is a field like any other and stays as it was."
        )
    return ""


def _contrast(comparison: Comparison, n: dict[Side, Value], count: int | None) -> str:
    lead = "" if count is None else f"table.pack was given {counted(count, 'argument')}: "
    for side, other in comparison.both_ways:
        if as_integer(n[other]) is not None and n[side] == f"{n[other]}.0":
            return (
                f"{lead}n is the float {n[side]} on {side.name} and the integer {n[other]} on {other.name}."
            )
        if n[side] == NIL:
            return f"{lead}{side.name} sets no field n, where {other.name} has n = {other.show(n[other])}."
    oracle, target = comparison.sides
    return (
        f"{lead}n is {oracle.show(n[oracle])} on {oracle.name} and {target.show(n[target])} on {target.name}."
    )


def _packed(comparison: Comparison, twin: Twin) -> int | None:
    return _argument_count(dict(comparison.probe.given).get(twin.name, comparison.probe.run))


def _argument_count(text: str) -> int | None:
    call = source.call(text)
    return (
        len(call.arguments) if call and call.function == "table.pack" and call.has_fixed_arguments else None
    )
