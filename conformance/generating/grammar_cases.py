"""The gate's fixed cases from the grammar: each production, in each place where its type can stand."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from conformance.generating import grammar
from conformance.generating.table_program import Holder, Phases, Place, Statement, TableProgram
from oracles.probe import Probe

# `t` is a list that only the statements of the grammar change, and `u` a map.
_TABLES = (("t", "{10, 20, x = 30}"), ("u", '{[true] = "yes", [false] = "no", "one"}'))
# Two sets, so that each test goes both ways. The second has variables where the first has constants.
_COMMON = {"t": "t", "u": "t", "G": "5000", "h": "base", "s": "u[1] = 5", "q": "u[2] = 5"}
_OPERANDS = (
    {"b": "true", "d": "false", "N": "1", "M": "2", "S": '"a"', "Z": '"b"', "I": "2", "k": '"x"', "j": '"y"'}
    | {"o": '"y"', "v": "5", "w": "5", "y": "6", "x": "5", "z": '"abc"', "r": "pass(5, 20)"}
    | {"m": 'pass("a", "b", "c")', "l": "pass(7)"},
    {"b": "no", "d": "true", "N": "two", "M": "i", "S": "word", "Z": "word", "I": "-2", "k": "no", "j": "no"}
    | {"o": "no", "v": "nil", "w": "no", "y": "word", "x": "no", "z": "two", "r": "pass(no)"}
    | {"m": "pass(nil, two, nil)", "l": "pass()"},
)
_VARIABLES = Statement("", 'local no, two, word = false, 2, "b"')
_PHASES = Phases("iterate, apply, ...", ('pairs, select, "a", "b", "c"', "ipairs, pass, 1"), "...")

_AS_VALUE = "<<$e>> u.p = $e <<u.p>> u.p, u.q = 7, $e <<u.q>> <<({7, $e})[2]>> <<(pass($e, 7))>>"
_AS_KEY = f"<<u[$e]>> u[$e] = 5 <<rawget(u, $e)>> <<({{[$e] = 7}})[$e]>> {_AS_VALUE}"
_AS_VALUES = (
    'do local a, b, d = $e <<a>> <<b>> <<d>> end u.p, u.q = $e <<u.q>> <<select("#", $e)>> '
    "<<({7, $e})[3]>> <<({$e, 7})[2]>> <<({($e)})[2]>>"
)
_AS_TABLE = "<<$e[2]>> $e.y = 5 <<t.y>> <<#$e>> <<rawequal($e, t)>>"
_PLACES = {"v": _AS_VALUE, "m": _AS_VALUES, "r": _AS_VALUES, "t": _AS_TABLE}


class GrammarCase(NamedTuple):
    label: str
    program: TableProgram
    needs: tuple[str, ...]


def grammar_cases() -> Iterator[GrammarCase]:
    distinct: dict[Probe, GrammarCase] = {}  # two types may have a production in common
    for kind, productions in grammar.EXPRESSIONS.items():
        for (name, production), holder in product(productions.items(), (Holder.LOCAL, Holder.UPVALUE)):
            text = _PLACES.get(kind, _AS_KEY).replace("$e", production.text)
            case = _case(f"{grammar.TYPE_NAMES[kind]}/{name}/{holder}", text, production, holder)
            distinct.setdefault(case.program.probe, case)
    yield from distinct.values()
    for name, production in grammar.STATEMENTS.items():
        yield _case(f"statement/{name}", production.text, production, Holder.UPVALUE)


def _case(label: str, text: str, production: grammar.Production, holder: Holder) -> GrammarCase:
    statements = [Statement.of("", text, (_COMMON | each).__getitem__) for each in _OPERANDS]
    phases = _PHASES if grammar.IN_PHASES in production.needs else None
    if phases and holder is Holder.LOCAL:
        arguments = tuple(f"t, u, {each}" for each in phases.arguments)
        phases = Phases(f"t, u, {phases.parameters}", arguments, phases.results)
    program = TableProgram(_TABLES, (_VARIABLES, *statements), Place(holder), phases=phases)
    return GrammarCase(label, program, production.needs)
