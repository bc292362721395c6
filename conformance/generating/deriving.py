"""Fills a template at random: each letter gets a simple operand, or an expression from the grammar."""

import random
import re
from collections.abc import Collection, Sequence
from typing import TypeVar

from conformance.generating import grammar
from conformance.generating.table_program import Statement

T = TypeVar("T")

_DEEPEST = 3  # expressions within expressions
_ODDS = {"t": 0.3, "m": 3, "b": 3}  # by type: how much likelier a derived expression is than for others
_ASSIGNS_TABLE = re.compile(r"\$[tu] = |function \$t")
_WALKS_AND_STORES = re.compile(r"for k.* in .*\$t\[k\] = ")


class Deriving:
    def __init__(self, abilities: Collection[str], numbers: random.Random) -> None:
        self._abilities, self._number = abilities, numbers.random
        self._operands: dict[str, Sequence[str]] = {}
        # How often an operand is derived, at each depth that is left, and what its place offers.
        self._richness, self._depth, self._offers = 0.0, _DEEPEST, frozenset[str]()
        self._derivations: dict[tuple[str, frozenset[str]], list[tuple[str, str]]] = {}

    def _filled(self, form: str, template: str) -> Statement:
        if not self._richness:
            return Statement.of(form, template, self._operand)
        offers, variables = self._offers, "tu" if _ASSIGNS_TABLE.search(template) else ""
        self._offers = offers - {grammar.READS} if _WALKS_AND_STORES.search(template) else offers
        filled = Statement.of(form, template, lambda each: self._operand(each, each in variables))
        self._offers = offers
        return filled

    def _operand(self, letter: str, is_variable: bool = False) -> str | Statement:
        kind = letter if letter in self._operands else grammar.LIKE[letter]
        odds = self._richness * _ODDS.get(kind, 1)
        if odds and self._depth and kind in grammar.EXPRESSIONS and not is_variable and self._number() < odds:
            self._depth -= 1
            derived = Statement.of("", self._pick(self._derived(kind))[1], self._operand)
            self._depth += 1
            return derived
        operand = self._pick(self._operands[kind])
        return Statement.of("", operand, self._operand) if "$" in operand else operand

    def _derived(self, kind: str) -> list[tuple[str, str]]:
        """The names and texts of what may stand here: expressions of a type, statements or library calls."""
        if (key := (kind, self._offers)) not in self._derivations:
            calls = [(name, each) for name, some in grammar.CALLS.items() for each in some]
            named = calls if kind == "c" else grammar.EXPRESSIONS.get(kind, grammar.STATEMENTS).items()
            able = [(name, each.text) for name, each in named if self._has({*each.needs} - self._offers)]
            self._derivations[key] = able
        return self._derivations[key]

    def _has(self, needs: Collection[str]) -> bool:
        return all(need in self._abilities for need in needs)

    def _pick(self, options: Sequence[T]) -> T:
        return options[int(self._number() * len(options))]

    def _one_in(self, chances: float) -> bool:
        return self._number() * chances < 1
