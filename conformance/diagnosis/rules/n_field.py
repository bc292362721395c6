"""Explains differences in the field `n`, which only `table.pack` may touch."""

from conformance.diagnosis import probe_syntax
from conformance.diagnosis.comparison import Comparison, NamedObservation, TablePair
from conformance.diagnosis.rules.lengths import off_border
from conformance.diagnosis.words import counted
from oracles.observation import NIL, Value, as_integer

_N = '"n"'


def read_as_length(comparison: Comparison) -> str:
    if comparison.may_use("__len"):
        return ""
    for length, side, other in off_border(comparison):
        if length.table.get(_N) == str(length.taken[side]):
            return (
                f"{side.name} took the length from the field n, which is {length.taken[side]}; "
                f"{other.name} ignores n and takes the border {length.taken[other]}."
            )
    return ""


def differing_n(comparison: Comparison) -> str:
    for pair in comparison.table_pairs:
        if _N in comparison.differing_keys(pair):
            n = {side: table.get(_N, NIL) for side, table in pair.contents.items()}
            return _changed(comparison, pair, n) or _contrast(comparison, n, _packed(comparison, pair))
    run = comparison.probe.run.strip()
    count = _argument_count(run.removesuffix(".n")) if run.endswith(".n") else None
    if count is not None and comparison.differing_results():
        return _contrast(comparison, {side: side.results[0] for side in comparison.sides}, count)
    return ""


def _changed(comparison: Comparison, pair: TablePair, n: dict[NamedObservation, Value]) -> str:
    if pair.before is None:
        return ""
    before, move = pair.before.get(_N, NIL), probe_syntax.move(comparison.probe)
    origin = probe_syntax.table_before(comparison.probe, move.source) if move else None
    for side, other in comparison.both_ways:
        if n[other] != before:
            continue
        if origin and origin.get(_N) == n[side]:
            return (
                f"{side.name} copied the field n along with the elements; {other.name} moves only the range."
            )
        return (
            f"{side.name} changed {pair.slot(_N)} from {before} to {side.show(n[side])}; "
            f"to {other.name}, n is a field like any other and stays as it was."
        )
    return ""


def _contrast(comparison: Comparison, n: dict[NamedObservation, Value], count: int | None) -> str:
    lead = "" if count is None else f"table.pack was given {counted(count, 'argument')}: "
    for side, other in comparison.both_ways:
        if as_integer(n[other]) is not None and n[side] == f"{n[other]}.0":
            return (
                f"{lead}n is the float {n[side]} on {side.name} and the integer {n[other]} on {other.name}."
            )
        if n[side] == NIL:
            return f"{lead}{side.name} sets no field n, where {other.name} has n = {other.show(n[other])}."
    reference, target = comparison.sides
    return (
        f"{lead}n is {reference.show(n[reference])} on {reference.name} "
        f"and {target.show(n[target])} on {target.name}."
    )


def _packed(comparison: Comparison, pair: TablePair) -> int | None:
    return _argument_count(dict(comparison.probe.given).get(pair.name, comparison.probe.run))


def _argument_count(text: str) -> int | None:
    call = probe_syntax.call(text)
    return (
        len(call.arguments) if call and call.function == "table.pack" and call.has_fixed_arguments else None
    )
