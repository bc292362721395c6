"""The gate's fixed set: every triple of statement, key and value, and every pair of any two factors.

A case has three rows, each on a table of its own. The other factors are dealt to the rows by a checksum of
the form's name, so the set is the same everywhere, and a new form changes no other's cases.
"""

import zlib
from collections.abc import Iterator, Sequence
from itertools import cycle, islice, product
from typing import NamedTuple, TypeVar

from conformance.generating import factors
from conformance.generating.forms import FORMS
from conformance.generating.indexed_calls import indexed_calls
from conformance.generating.table_program import YIELD, Holder, Place, Statement, TableProgram
from oracles.functions import FunctionEntry, Parameter

T = TypeVar("T")

VALUE_GROUPS = {
    "a": ("integer", "false", "table"),
    "b": ("string", "nil", "float"),
    "c": ("true", "numeric-string", "function"),
}
NO_TABLE, ALIAS = "no-table", "alias"
PLAIN_TIMINGS = ("once", "late-branch")
COROUTINE_TIMINGS = ("coroutine", "across-yield")
_TABLES = ("t", "u", "w")
_NO_YES = (False, True)
_LATE_TURN = 3  # the turn in which a late branch is first taken
_LIST = "{10, 20}"
_COUNT = "60"  # past the 50 items that a constructor stores at once


class Row(NamedTuple):
    """One statement, with a value of each factor."""

    form: str
    template: str
    key: str
    value: str
    indexed: str
    holder: Holder
    moment: str
    is_key_computed: bool
    is_value_computed: bool
    overwrites: bool  # the slot holds a value of another type


def cases_of(form: str) -> Iterator[tuple[str, list[Row]]]:
    """The rows of each case, under the end of its id."""
    cells = list(product(factors.KEYS, VALUE_GROUPS))
    tables = [*factors.INDEXED, ALIAS]
    # A host may lack coroutines, so every triple is also run outside one. Most statements only raise on
    # what is no table, so few cases of that are enough.
    yield from _cases(form, "", cells, tables, PLAIN_TIMINGS)
    yield from _cases(form, "coroutine-", _dealt(cells, len(cells), form)[:4], tables, COROUTINE_TIMINGS)
    few = _dealt(cells, len(cells), f"{form} {NO_TABLE}")[: len(cells) if form == "store" else 1]
    moments = PLAIN_TIMINGS + COROUTINE_TIMINGS if form == "store" else PLAIN_TIMINGS
    yield from _cases(form, f"{NO_TABLE}-", few, [NO_TABLE], moments)


def _cases(
    form: str, prefix: str, cells: Sequence[tuple[str, str]], kinds: Sequence[str], moments: Sequence[str]
) -> Iterator[tuple[str, list[Row]]]:
    def dealt(factor: str, options: Sequence[T], count: int) -> Iterator[T]:
        seed = f"{form} {prefix}{factor}"
        return iter(_dealt(_dealt(options, len(options), seed), count, seed))

    count, rows = len(cells), len(cells) * len(_TABLES)
    templates = dealt("template", FORMS[form].templates, rows)
    spellings = dealt("spelling", list(product(_NO_YES, _NO_YES, _NO_YES)), rows)
    places = zip(
        dealt("indexed", kinds, count),
        dealt("holder", list(Holder), count),
        dealt("moment", moments, count),
        strict=True,
    )
    for (key, group), place in zip(cells, places, strict=True):
        values = VALUE_GROUPS[group]
        yield (
            f"{prefix}{key}/{group}",
            [Row(form, next(templates), key, value, *place, *next(spellings)) for value in values],
        )


def _dealt(options: Sequence[T], count: int, seed: str) -> list[T]:
    """Each option about equally often, in an order that depends only on `seed`."""
    places = sorted(range(count), key=lambda place: zlib.adler32(seed.encode()) * (place + 1) ** 3 % 65521)
    repeated = list(islice(cycle(options), count))
    return [repeated[place] for place in places]


def program_of(rows: Sequence[Row]) -> TableProgram:
    first = rows[0]
    indexed = factors.INDEXED.get(first.indexed, factors.Indexed())
    value = indexed.value.replace("$c", _LIST)
    values = _dealt(factors.NOT_TABLES, 4, first.template) if first.indexed == NO_TABLE else [value] * 3
    place = Place(
        first.holder,
        _LATE_TURN if first.moment == "late-branch" else 1,
        in_coroutine=first.moment in COROUTINE_TIMINGS,
    )
    statements = [
        _statement(row, first.holder.name_of(name)) for row, name in zip(rows, _TABLES, strict=True)
    ]
    return TableProgram(tuple(zip(_TABLES, values, strict=False)), tuple(statements), place)


def _statement(row: Row, table: str) -> Statement:
    key, value = factors.KEYS[row.key][0], factors.VALUES[row.value][0]
    if row.key == "fractional" and row.template in FORMS[row.form].on_lists:
        key = factors.OFF_LIST_FRACTION
    names = {"key": key} if row.is_key_computed else {}
    names |= {"value": value} if row.is_value_computed else {}
    names |= {"alias": table} if row.indexed == ALIAS else {}
    key, value = "key" if row.is_key_computed else key, "value" if row.is_value_computed else value
    operands = {
        **{"t": table, "u": table, "k": key, "j": '"y"', "v": value, "w": "7", "n": _COUNT},
        "o": '"y"' if row.key in factors.POSITIVE_KEYS else key,
        "x": "false" if row.value == "nil" else value,
        "r": factors.RESULTS[len(row.key + row.value) % len(factors.RESULTS)],
        "h": factors.INDEX_HANDLERS[len(row.key) % len(factors.INDEX_HANDLERS)],
        "g": factors.NEWINDEX_HANDLERS[len(row.value) % len(factors.NEWINDEX_HANDLERS)],
    }
    parts = [f"local {', '.join(names)} = {', '.join(names.values())}"] if names else []
    own = operands | ({"t": "alias"} if "alias" in names else {})
    operands["s"] = str(Statement.of(row.form, row.template, own.__getitem__))
    parts += _around(row)
    opening = f"if i == {_LATE_TURN} then" if row.moment == "late-branch" else "do"
    return Statement.of(row.form, " ".join([opening, *filter(None, parts), "end"]), operands.__getitem__)


def _around(row: Row) -> list[str]:
    """What runs before the row's statement `$s`, and how its effect is observed."""
    pause = YIELD if row.moment == "across-yield" else ""
    if row.indexed == NO_TABLE:
        return [pause, "do local ok = pcall(function() $s end) <<ok>> end"]
    indexed = factors.INDEXED.get(row.indexed, factors.Indexed())
    uses_both = "$k" in row.template and "$v" in row.template
    return [
        f"$t = {_LIST}" if indexed.is_fresh else indexed.first_statement,
        ("$t[$k] = 7" if "string" in row.value else '$t[$k] = "old!"') if row.overwrites else "",
        "" if uses_both else "$t[$k] = $v",
        pause,
        "$s <<$t[$k]>> <<$t>>",
    ]


EDGE_LIST = '{"a", "b", "c", [0] = "z", [-1] = "y"}'
EDGES = (-1, 0, 1, 3, 4)  # just outside and inside a list of three


def calls_of(function: FunctionEntry) -> Iterator[tuple[tuple[int, ...], TableProgram]]:
    """The function with each index at each edge of a list."""
    for count, call in indexed_calls(function).items():
        template = f"pass({call})" if Parameter.SIZE in function.parameters else call
        for indices in product(EDGES, repeat=count) if count else ():
            last_call = Statement(function.word, template.format(*indices))
            yield indices, TableProgram((("t", EDGE_LIST),), (), last_call=last_call)
