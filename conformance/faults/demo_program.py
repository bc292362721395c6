"""Turns a shrunk failure into a few lines of Lua that print, and runs them to see what they print."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from conformance.diagnosis.literals import describe
from conformance.diagnosis.normalizing import normalized_observation
from conformance.plain.case_text import OF_CASES
from conformance.plain.helper_code import on_one_line
from conformance.shrinking.first_difference import Focus, focuses, printable_forms
from conformance.shrinking.layout import lines
from conformance.shrinking.shrunk import Shrunk
from conformance.shrinking.symptoms import Sign
from conformance.shrinking.syntax import Syntax
from oracles.driver.wire import Answer, observe
from oracles.observation import Status, unquote
from oracles.probe import Probe
from oracles.uses import SEVERAL_VALUES

MOST_LINES = 10  # what a reader takes in at a glance
_MOST_FOCUSES = 3  # differing slots to try; the first nearly always prints
_WIDTHS = (72, 100, 140, 200)  # wider lines are used only to stay within those
# In place of the host's own, which a case cannot reach. It keeps the text in a table, as no upvalue is safe.
_PRINT = "function(value) printed[1] = tostring(value) end"


class Printout(NamedTuple):
    """A program, and what it prints."""

    program: str
    expected: str
    got: str


class PrintingScript(NamedTuple):
    lines: list[str]
    helpers: tuple[str, ...]  # the lines that define those that it uses; a case has its own
    is_heavy: bool

    @property
    def text(self) -> str:
        return "\n".join([*self.helpers, *self.lines])

    @property
    def probe(self) -> Probe:
        # In a function of its own, so that its locals are laid out as in a file.
        steps = "\n".join([f"local print = {_PRINT}", "local function main()", *self.lines, "end main()"])
        return Probe((("printed", "{}"),), steps, "printed[1]", self.is_heavy)


def scripts(failure: Shrunk) -> list[PrintingScript]:
    """The plainest first. Each prints one value, with no printer of tables, which the fault might break."""
    assert failure.program
    *statements, last = failure.program.children
    helpers = tuple(on_one_line(name) for name in OF_CASES if name in failure.features)
    found = []
    for opening, closing in _endings(failure, last.children[0].children):
        room = MOST_LINES - len(helpers) - len(opening) - len(closing)
        body = _fitted(statements, "  " if opening else "", room)
        if body and closing[0].startswith("("):
            body[-1] += ";"
        found.append(PrintingScript([*opening, *body, *closing], helpers, failure.result.case.probe.is_heavy))
    return found


def printout(script: PrintingScript, answer: Answer, reference: Answer, failure: Shrunk) -> Printout | None:
    """None unless real Lua prints, and the target prints something else or dies as it did."""
    ours, theirs = normalized_observation(observe(answer)), observe(reference)
    assert failure.result.observed
    has_died = ours.died or failure.result.observed.died
    if theirs.status is not Status.RETURNED or (
        has_died and ours.status is not failure.result.observed.status
    ):
        return None
    expected = unquote(theirs.values[0]).decode(errors="replace")
    has_printed = ours.status is Status.RETURNED and ours.values[0].startswith('"')
    got = unquote(ours.values[0]).decode(errors="replace") if has_printed else f"({describe(ours, ())})"
    return Printout(script.text, expected, got) if got != expected else None


def _endings(failure: Shrunk, run: Sequence[Syntax]) -> Iterator[tuple[list[str], list[str]]]:
    """The lines that go before the statements, and after them."""
    result, sign = failure.result, failure.symptom.sign
    assert result.observed and result.reference
    values = ", ".join(each.text for each in run)
    is_one_call = len(run) == 1 and run[0].kind == "function_call"
    doing = [] if not run else [values] if is_one_call else [f"local _ = {values}"]
    protected = f"pcall(function() return {values} end)"
    if sign in (Sign.CRASHES, Sign.HANGS, Sign.REJECTS):
        yield [], [*([protected] if result.reference.status is Status.RAISED else doing), 'print("done")']
    elif result.observed.status is Status.SETUP:
        yield ["local ok = pcall(function()"], [*(f"  {line}" for line in doing), "end)", "print(ok)"]
    elif sign in (Sign.RAISES, Sign.ACCEPTS):
        yield [], [f"local ok = {protected}", "print(ok)"]
    elif sign is Sign.COUNT:
        yield [], [f'print(select("#", {values}))']
        yield [], [f"local function f() return {values} end", 'print(select("#", f()))']
    for focus in islice(focuses(result.observed, result.reference, result.case.probe.names), _MOST_FOCUSES):
        before, lua = _reading(
            focus, run, protected if result.reference.status is Status.RAISED else "", doing
        )
        yield from (([], [*before, f"print({view})"]) for view in printable_forms(focus, lua))


def _reading(focus: Focus, run: Sequence[Syntax], protected: str, doing: list[str]) -> tuple[list[str], str]:
    """The statements that lead to the value, and its Lua. `protected` is the run, if that raises."""
    if not focus.result:
        return [protected] if protected else doing, focus.lua
    if protected:
        return [f"local _, problem = {protected}"], focus.reading("problem")
    if len(run) == 1 and focus.result == 1 and focus.is_whole_result:
        is_multiple = run[0].kind in SEVERAL_VALUES
        return ([f"local result = {run[0].text}"], "result") if is_multiple else ([], run[0].text)
    names = ", ".join([*["_"] * (focus.result - 1), "result"]) if focus.result < MOST_LINES else ""
    values = ", ".join(each.text for each in run)
    first = f"local {names} = {values}" if names else f"local result = select({focus.result}, {values})"
    return [first], focus.reading("result")


def _fitted(statements: Sequence[Syntax], indent: str, room: int) -> list[str]:
    """On at most `room` lines, which are as short as that allows."""
    for width in _WIDTHS:
        laid = "\n".join(lines(statements, indent, width)).splitlines()
        if len(laid) <= room:
            return laid
    size = -(-len(laid) // room)
    return [
        " ".join(line.strip() for line in laid[start : start + size]) for start in range(0, len(laid), size)
    ]
