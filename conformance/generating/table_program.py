"""A generated program as a tree: tables, statements, and the place where they run. It becomes text last."""

import re
from collections.abc import Callable, Iterator, Sequence
from enum import StrEnum
from functools import cache
from itertools import count
from typing import NamedTuple

from conformance.generating.factors import HELPERS
from oracles.probe import Probe

HOT_TURNS = 200  # enough for LuaJIT to compile a loop and a side exit
YIELD = "coroutine.yield(true)"

_OPERAND = re.compile(r"\$(\w)")
_OBSERVED = re.compile(r"<<(.*?)>>")
_NAME = re.compile(r"[a-z]+")
# The sum stays exact with 32-bit integers and single floats.
_SUMMED = r"s = (s * 3 + code(\1)) % 10007"


class Statement(NamedTuple):
    form: str  # its name, for a statement that is one of FORMS
    template: str
    operands: tuple["str | Statement", ...] = ()  # one for each letter, in the order of first mention

    @classmethod
    def of(cls, form: str, template: str, operand: Callable[[str], "str | Statement"]) -> "Statement":
        return cls(form, template, tuple(map(operand, _compiled(template)[1])))

    def __str__(self) -> str:
        return _compiled(self.template)[0].format(*self.operands)


@cache
def _compiled(template: str) -> tuple[str, list[str]]:
    letters = list(dict.fromkeys(_OPERAND.findall(template)))
    escaped = template.replace("{", "{{").replace("}", "}}")
    return _OPERAND.sub(lambda match: f"{{{letters.index(match[1])}}}", escaped), letters


class Holder(StrEnum):
    """What the statements reach a table through."""

    LOCAL = "local"
    UPVALUE = "upvalue"
    PARAMETER = "parameter"
    FIELD = "field"

    def name_of(self, table: str) -> str:
        return f"box.{table}" if self is Holder.FIELD else table


class Place(NamedTuple):
    holder: Holder = Holder.LOCAL
    turns: int = 1
    calls_each_turn: bool = False  # the loop is around the function, not in it
    in_coroutine: bool = False

    @property
    def is_hot(self) -> bool:
        return self.turns == HOT_TURNS


class Phases(NamedTuple):
    """The statements are one function, which is called with each list of arguments in turn."""

    parameters: str
    arguments: tuple[str, ...]
    results: str


class TableProgram(NamedTuple):
    tables: tuple[tuple[str, str], ...]  # with their values
    statements: tuple[Statement, ...]  # of one turn
    place: Place = Place()
    opening: tuple[Statement, ...] = ()  # before the first turn
    closing: tuple[Statement, ...] = ()  # after the last
    last_call: Statement | None = None  # whose results are the program's
    phases: Phases | None = None

    @property
    def forms(self) -> frozenset[str]:
        return frozenset([each.form for each in (*self.statements, self.last_call) if each and each.form])

    @property
    def probe(self) -> Probe:
        steps = self._observing(_with_names("\n".join(self._lines())))
        run = _with_names(str(self.last_call or "")) or ("math.floor(s * 2)" if self._sums else "")
        named = set(_NAME.findall(" ".join([steps, run, *[value for _, value in self.tables]])))
        if self.place.turns > 1:
            named.discard("i")
        given = [each for each in (*HELPERS.items(), *self.tables) if each[0] in named]
        return Probe(tuple(given), steps, run, self.place.is_hot)

    @property
    def _sums(self) -> bool:
        """Whether it sums what it observes, and does not keep each value."""
        return self.place.is_hot or self.phases is not None

    def _observing(self, text: str) -> str:
        if self._sums:
            return "local s = 1\n" + _OBSERVED.sub(_SUMMED, text)
        numbers = count(1)
        return _OBSERVED.sub(lambda match: f"seen[{next(numbers)}] = {match[1]}", text)

    def _lines(self) -> Iterator[str]:
        holder, turns, calls_each_turn, in_coroutine = self.place
        names = ", ".join([name for name, _ in self.tables])
        opening, turn, closing = (
            list(map(str, part)) for part in (self.opening, self.statements, self.closing)
        )
        if holder is Holder.FIELD:
            yield f"local box = {{{', '.join([f'{name} = {name}' for name, _ in self.tables])}}}"
        yield from opening
        arguments = [names] if holder is Holder.PARAMETER and names else []
        loop = f"for i = 1, {turns} do" if turns > 1 else ""
        if self.phases:
            lines = list(_phase_lines(self.phases, loop, turn, closing, calls_each_turn))
        elif calls_each_turn:
            call = f"step({', '.join(['i', *arguments])})"
            lines = [*_block(f"local function {call}", turn), *_block(loop, [call]), *closing]
        elif holder in (Holder.UPVALUE, Holder.PARAMETER):
            call = f"step({', '.join(arguments)})"
            lines = [*_block(f"local function {call}", [*_block(loop, turn), *closing]), call]
        else:
            lines = [*_block(loop, turn), *closing]
        if in_coroutine:
            own = [f"local {names} = {names}"] if holder is Holder.LOCAL and names else []
            lines = _block("for _ in coroutine.wrap(function()", [*own, *lines], "end) do end")
        yield from lines


def _phase_lines(
    phases: Phases, loop: str, turn: list[str], closing: list[str], calls_each_turn: bool
) -> Iterator[str]:
    inner, outer, counter = ("", loop, "i, ") if calls_each_turn else (loop, "", "")
    body = [*_block(inner, turn), *(() if calls_each_turn else closing), f"return {phases.results}"]
    yield from _block(f"local function step({counter}{phases.parameters})", body)
    for each in phases.arguments:
        yield from _block(outer or "do", [f"local a, b = step({counter}{each}) <<a>> <<b>>"])


def _block(head: str, lines: Sequence[str], end: str = "end") -> list[str]:
    return [head, *[f"  {line}" for line in lines], end] if head else list(lines)


def _with_names(text: str) -> str:
    """The key "x" is written as a name. Other names stay in brackets, so that both spellings occur."""
    return text.replace('{["x"]', "{x").replace(', ["x"]', ", x").replace('["x"]', ".x")
