"""Generated cases: every small table, crossed with every small index argument.

An id reads `move/sweep/1011+n+0/1_3_2`: the slots that are filled, the extra keys, then the indices.
"""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from itertools import compress, product
from typing import NamedTuple

from conformance.cases.clauses import Clause
from conformance.cases.entries import Entry
from conformance.generating.factors import HELPERS
from conformance.generating.indexed_calls import indexed_calls
from conformance.model.case import Case
from oracles.functions import CATALOGUE
from oracles.probe import Probe

SWEEP_MARK = "/sweep/"

_VALUES = ("30", "10", "50", "20", "40")  # distinct and unsorted
_INDICES = range(-1, len(_VALUES) + 2)

Indices = tuple[int, ...]


class _Table(NamedTuple):
    label: str
    literal: str
    topics: tuple[str, ...]


class _Sweep(NamedTuple):
    subject: str
    clause: str  # also gives the versions
    calls: Mapping[int, str]  # by the number of indices, for each of which `{}` stands
    ranges: Sequence[Sequence[int]] = (_INDICES, _INDICES)  # of the first index, the second, and so on
    given: tuple[tuple[str, str], ...] = ()

    @property
    def arguments(self) -> list[Indices]:
        return [indices for count in self.calls for indices in product(*self.ranges[:count])]


def _calls(name: str) -> dict[int, str]:
    return indexed_calls(CATALOGUE[name])


def range_topic(indices: Indices) -> str:
    """The topic of a start, an end and, for a move within one table, a destination."""
    if len(indices) > 1 and indices[0] > indices[1]:
        return "empty-range"
    return "overlap" if len(indices) == 3 and abs(indices[2] - indices[0]) <= indices[1] - indices[0] else ""


_IPAIRS_LOOP = "(function(n) for i in ipairs(t) do n = i end return n end)(0)"
_PAIRS_LOOP = "(function(c) for k, v in pairs(t) do c[k] = v end return c end)({{}})"
_SWEEPS = (
    _Sweep("length", "length.border", {0: "#t"}),
    _Sweep("ipairs", "ipairs.visits", {0: _IPAIRS_LOOP}),
    _Sweep("pairs", "pairs.visits", {0: _PAIRS_LOOP}),
    _Sweep("legacy", "legacy.maxn", _calls("table.maxn")),
    _Sweep("insert", "insert.shifts", _calls("table.insert")),
    _Sweep("remove", "remove.shifts", _calls("table.remove")),
    _Sweep("sort", "sort.in-place", _calls("table.sort")),
    _Sweep("concat", "concat.joins", _calls("table.concat")),
    _Sweep("unpack", "unpack.range", _calls("unpack"), given=(("unpack", HELPERS["unpack"]),)),
    _Sweep("move", "move.copies", _calls("table.move"), (_INDICES[1:], _INDICES[1:], _INDICES)),
)


def sweep_entries(
    clauses: Mapping[str, Clause], versions: frozenset[str], subject: str = ""
) -> Iterator[Entry]:
    """The sweeps that are for any of `versions`; with `subject`, only its own."""
    for sweep in _SWEEPS:
        clause = clauses[sweep.clause]
        if clause.versions & versions and subject in ("", sweep.subject):
            yield from _entries(sweep, clause)


def sweep_count(clauses: Mapping[str, Clause], version: str) -> int:
    sweeps = [sweep for sweep in _SWEEPS if version in clauses[sweep.clause].versions]
    return len(_tables()) * sum(len(sweep.arguments) for sweep in sweeps)


def _entries(sweep: _Sweep, clause: Clause) -> Iterator[Entry]:
    calls = [
        ("_".join(map(str, each)) or "default", sweep.calls[len(each)].format(*each), range_topic(each))
        for each in sweep.arguments
    ]
    for table in _tables():
        prefix, given = f"{sweep.subject}{SWEEP_MARK}{table.label}/", (*sweep.given, ("t", table.literal))
        topics = {topic: (topic, *table.topics) if topic else table.topics for _, _, topic in calls}
        for label, run, topic in calls:
            case = Case(prefix + label, Probe(given, "", run), "", topics[topic])
            yield Entry(case, "", clause.versions, clause, (), is_generated=True)


@cache
def _tables() -> list[_Table]:
    tables = []
    patterns = [slots for size in range(len(_VALUES) + 1) for slots in product("10", repeat=size)]
    for slots, has_n, has_zero in product(patterns, (False, True), (False, True)):
        fields = [value if slot == "1" else "nil" for slot, value in zip(slots, _VALUES, strict=False)]
        fields += compress(["n = 2", "[0] = 5"], [has_n, has_zero])
        label = "".join(["".join(slots) or "empty", *compress(["+n", "+0"], [has_n, has_zero])])
        topics = (*compress(["holes", "n-field"], ["0" in slots, has_n]), "sweep")
        tables.append(_Table(label, f"{{{', '.join(fields)}}}", topics))
    return tables
