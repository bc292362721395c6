"""The generator's fixed set as cases of the shipped suite, under `generated/`."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial

from conformance.cases.clauses import Clause
from conformance.cases.entries import Entry
from conformance.cases.sweeps import range_topic
from conformance.generating import covering
from conformance.generating.abilities import abilities
from conformance.generating.forms import FORMS
from conformance.generating.table_program import TableProgram
from conformance.model.case import SHIPPED_ORIGIN, Case, Workload
from oracles.functions import CATALOGUE, FunctionEntry, Parameter
from oracles.identity import CAPABILITIES
from oracles.python.traits import TRAITS

_ORIGIN = f"{SHIPPED_ORIGIN}clauses.yaml:1"
_GRAMMAR = "generated/grammar"
Made = tuple[str, TableProgram, str, str]  # a label, the program, a title, and perhaps a topic


def generated_parts(clauses: Mapping[str, Clause]) -> Iterator[tuple[str, Callable[[], list[Entry]]]]:
    """The start of some ids, and a function that makes those cases."""
    for name, form in FORMS.items():
        family, make = f"generated/{name}", partial(_statements, name)
        yield f"{family}/", partial(_entries, family, make, form.needs, clauses[form.clause])
    for function in (each for each in CATALOGUE.values() if each.edge_clause):
        family, make = f"generated/{function.word}-arguments", partial(_arguments, function)
        needs = function.name, *function.capabilities
        yield f"{family}/", partial(_entries, family, make, needs, clauses[function.edge_clause])
    yield f"{_GRAMMAR}/", partial(_from_grammar, clauses)


def _from_grammar(clauses: Mapping[str, Clause]) -> list[Entry]:
    from conformance.generating.grammar_cases import grammar_cases

    entries = []
    for label, program, needs in grammar_cases():
        title = f"Generated expressions and statements do what the manual says ({label.replace('/', ', ')})"
        clause = clauses["collector.weak" if "collector" in needs else "keys.any-value"]
        made: list[Made] = [(label, program, title, "")]
        entries += _entries(_GRAMMAR, made.__iter__, [each for each in needs if each in CAPABILITIES], clause)
    return entries


def _entries(
    family: str, make: Callable[[], Iterator[Made]], needs: Sequence[str], clause: Clause
) -> list[Entry]:
    versions, entries = _versions(needs, clause), []
    for label, program, title, topic in make():
        in_coroutine = ("coroutines",) if program.place.in_coroutine else ()
        case = Case(
            f"{family}/{label}",
            program.probe,
            title,
            ("generated", *in_coroutine, *filter(None, [topic])),
            needs=(*filter(CAPABILITIES.__contains__, needs), *in_coroutine),
            origin=_ORIGIN,
            workload=Workload.FIXED,
        )
        entries.append(Entry(case, family, versions, clause, (), is_generated=True))
    return entries


def _statements(name: str) -> Iterator[Made]:
    for label, rows in covering.cases_of(name):
        title = f"Generated statements do what the manual says: {name} ({label.replace('/', ', ')})"
        yield label, covering.program_of(rows), title, ""


def _arguments(function: FunctionEntry) -> Iterator[Made]:
    for indices, program in covering.calls_of(function):
        label = "_".join(map(str, indices))
        topic = range_topic(indices) if Parameter.FIRST in function.parameters else ""
        yield label, program, f"{function.word} takes positions at the edges of a list ({label})", topic


def _versions(needs: Sequence[str], clause: Clause) -> frozenset[str]:
    """Lua 5.0 lacks the operators that the programs use."""
    return frozenset(name for name in clause.versions - {"5.0"} if abilities(TRAITS[name]).issuperset(needs))
