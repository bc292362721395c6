"""Puts a piece of Lua into a setting that keeps its answer, but reaches other code of the implementation."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from conformance.generating.table_program import HOT_TURNS
from conformance.model.case import SETTING_WORDS, Case, Workload
from oracles.probe import Probe
from oracles.uses import NAME, parse_tree, text_of

if TYPE_CHECKING:
    from tree_sitter import Node

_CONSTANTS = ("number", "string", "true", "false", "nil")
_MOST_CONSTANTS = 20  # that become variables; Lua 5.1 allows a function 60 upvalues
_LONGEST = 4000  # characters; a longer case may need the registers that a setting takes
_LARGE_NUMBER = re.compile(r"\d{3}|0[xX]|[\d.]+[eE]")  # a case that has one may be slow to repeat
_ASSIGNING = ("variable_list", "function_declaration")
_OTHER_CONSTANTS, _OTHER_LOCALS = 300, 150  # past what one byte, or seven bits, can number
_OWN_NAMES = {"constants", "in_setting", "never", "stepped", "late_item", "late_items", "outcome", "keep"}
_OWN_NUMBERED = re.compile(r"\b(constant|_)\d")
# These can show which frames are around the case.
_LIFETIMES = {"collectgarbage", "__gc", "__close", "_ENV", "_G"}
_UNREPEATABLE = {"proxy", "while_statement", "repeat_statement", "goto_statement", "large number", "^", "<<"}


class Constant(NamedTuple):
    start: int  # in the bytes of `Pieces.text`
    end: int
    text: str
    is_item: bool  # the value of a field that is no metamethod


class Pieces(NamedTuple):
    """A case whose given values are declared as nil and then assigned, so that any code can come before."""

    given: tuple[tuple[str, str], ...]
    text: bytes  # the assignments, the steps and the run, with a `_BREAK` between them
    constants: tuple[Constant, ...]
    features: frozenset[str]  # its identifiers, operators and kinds of node
    unassigned: tuple[str, ...]  # the given names that keep their first value
    is_heavy: bool

    def spelt(self, spell: Callable[[Constant], str]) -> list[str]:
        """The assignments, the steps and the run, with each constant spelt anew."""
        parts, copied = [], 0
        for each in self.constants:
            parts += [self.text[copied : each.start].decode(), spell(each)]
            copied = each.end
        return "".join([*parts, self.text[copied:].decode()]).split(_BREAK)

    @property
    def distinct(self) -> list[str]:
        return list(dict.fromkeys(each.text for each in self.constants))[:_MOST_CONSTANTS]

    def numbered(self, pattern: str) -> list[str]:
        names = {text: pattern.format(number) for number, text in enumerate(self.distinct, 1)}
        return self.spelt(lambda each: names.get(each.text, each.text))

    def probe(self, lines: list[str], run: str, is_heavy: bool = False) -> Probe:
        return Probe(self.given, "\n".join(filter(None, lines)), run, self.is_heavy or is_heavy)


_BREAK = "\n--[[next piece]]"


def _as_written(constant: Constant) -> str:
    return constant.text


def _declaration(pieces: Pieces, values: str) -> str:
    names = [f"constant{number + 1}" for number in range(len(pieces.distinct))]
    return f"local {', '.join(names)} = {values}" if names else ""


def _localized(pieces: Pieces) -> str:
    names = ", ".join(pieces.unassigned)
    return f"local {names} = {names}" if names else ""


def _in_functions(pieces: Pieces, parts: list[str], opening: str, head: str = "", values: str = "") -> Probe:
    """The set-up and the run each get a function that starts with `opening`, and has the tables as locals."""
    (assignments, steps, run), own = parts, _localized(pieces)
    setup = [f"local function in_setting({head})", opening, assignments, own, steps]
    rest = [f"return function({head})", opening, own, run, "end", "end"]
    return pieces.probe([*setup, *rest, f"local outcome = in_setting({values})"], f"outcome({values})")


def _variables(pieces: Pieces) -> Probe | None:
    *setup, run = pieces.numbered("constant{}")
    lines = [_declaration(pieces, ", ".join(pieces.distinct)), *setup]
    return pieces.probe(lines, run.removeprefix("return ")) if pieces.constants else None


def _fields(pieces: Pieces) -> Probe | None:
    *setup, run = pieces.numbered("constants.c{}")
    fields = ", ".join(f"c{number} = {text}" for number, text in enumerate(pieces.distinct, 1))
    lines = [f"local constants = {{{fields}}}", *setup]
    return pieces.probe(lines, run.removeprefix("return ")) if pieces.constants else None


def _varargs(pieces: Pieces) -> Probe:
    opening, values = _declaration(pieces, "..."), ", ".join(pieces.distinct)
    return _in_functions(pieces, pieces.numbered("constant{}"), opening, "...", values)


def _far_constants(pieces: Pieces) -> Probe:
    fields = ", ".join(f"_.c{number}" for number in range(_OTHER_CONSTANTS))
    opening = f"if never then local _ = never never = {{{fields}}} end"
    return _in_functions(pieces, pieces.spelt(_as_written), opening, "never")


def _far_registers(pieces: Pieces) -> Probe:
    opening = f"local {', '.join(f'_{number}' for number in range(_OTHER_LOCALS))}"
    return _in_functions(pieces, pieces.spelt(_as_written), opening)


_TURNS = f"""local late_items, outcome = {{}}, nil
for i = 1, {HOT_TURNS - 1} do late_items[i] = %s end
late_items[{HOT_TURNS}] = %s
local function keep(ok, ...) outcome = {{ok = ok, n = select("#", ...), ...}} end
for i = 1, {HOT_TURNS} do keep(pcall(in_setting, late_items[i])) end"""
_LAST_OUTCOME = "(table.unpack or unpack)(outcome.ok and outcome or error(outcome[1], 0), 1, outcome.n)"


def _hot(pieces: Pieces) -> Probe | None:
    """Until the last turn, one item is of another type. No branch tells a compiler that it will change."""
    late = next((each for each in reversed(pieces.constants) if each.is_item), None)
    assignments, steps, run = pieces.spelt(lambda each: "late_item" if each is late else each.text)
    item = late.text if late else "7"
    turns = _TURNS % ("0.5" if late and item.isdigit() else "7", item)
    body = assignments, _localized(pieces), steps, run
    lines = ["local function in_setting(late_item)", *body, "end", turns]
    # The driver reads the given values and their metatables before the run, which here is over by then.
    changes_given = len(pieces.unassigned) < [value for _, value in pieces.given].count("nil")
    is_misread = run.strip() != "return" and (changes_given or "setmetatable" in run)
    return pieces.probe(lines, _LAST_OUTCOME, True) if _is_repeatable(pieces) and not is_misread else None


def _collecting(opening: str) -> Callable[[Pieces], Probe | None]:
    def place(pieces: Pieces) -> Probe | None:
        *setup, run = pieces.spelt(lambda each: f"stepped({each.text})")
        helper = 'local function stepped(value) local garbage = {} collectgarbage("step") return value end'
        probe = pieces.probe([opening, helper, *setup], run.removeprefix("return "))
        return probe if pieces.constants and _is_repeatable(pieces) else None

    return place


def _is_repeatable(pieces: Pieces) -> bool:
    return not pieces.is_heavy and pieces.features.isdisjoint(_UNREPEATABLE)


_PLACES: dict[str, Callable[[Pieces], Probe | None]] = {
    "variables": _variables,
    "fields": _fields,
    "varargs": _varargs,
    "far-constants": _far_constants,
    "far-registers": _far_registers,
    "hot": _hot,
    "collector": _collecting(""),
    "generational": _collecting('pcall(collectgarbage, "generational")'),
}
COLLECTING = ("collector", "generational")


def in_setting(case: Case, setting: str) -> Case | None:
    """None if the setting could change the case's answer. The id stays."""
    pieces = pieces_of(case.probe)
    if not pieces or (case.workload is Workload.ORDINARY and "__mode" in pieces.features):
        return None
    if not (probe := _PLACES[setting](pieces)):
        return None
    is_hot, needs = probe.is_heavy and not case.probe.is_heavy, ("collector",) * (setting in COLLECTING)
    return case._replace(
        probe=probe,
        title=f"{case.title or case.id}, {SETTING_WORDS[setting]}",
        topics=tuple(dict.fromkeys((*case.topics, "setting", *needs, *("hot",) * is_hot))),
        needs=tuple(dict.fromkeys((*case.needs, *needs))),
        myth="",
        expect=None,
        workload=Workload.HOT if is_hot else case.workload,
        setting=setting,
        plain=case.probe,
    )


@lru_cache(maxsize=8192)
def pieces_of(probe: Probe) -> Pieces | None:
    """None for a case that must stay as it is written."""
    given, moved = [], dict[str, str]()
    for place, (name, value) in enumerate(probe.given):
        words = set(NAME.findall(value))
        # Such as `unpack = table.unpack or unpack`, which reads the global.
        stays = name in words and "{" not in value and words.isdisjoint(moved)
        if not (stays or words.isdisjoint(probe.names[place:])):
            return None
        given.append((name, value if stays else "nil"))
        moved |= {} if stays else {name: value}
    assignments = "\n".join(f"{name} = {value}" for name, value in moved.items())
    source = _BREAK.join([assignments, probe.steps, f"return {probe.run}\n"])
    if len(source) > _LONGEST or not source.isascii() or (root := parse_tree(source.encode())).has_error:
        return None
    nodes = list(_nodes(root, root, False))
    features = {*NAME.findall(source), *(node.type for node, _, _ in nodes)}
    has_own_name = not features.isdisjoint(_OWN_NAMES) or _OWN_NUMBERED.search(source)
    takes_arguments = any(node.type == "vararg_expression" and not is_inner for node, _, is_inner in nodes)
    if has_own_name or takes_arguments or not features.isdisjoint(_LIFETIMES):
        return None
    constants = tuple(filter(None, (_constant(node, holder) for node, holder, _ in nodes)))
    features.update("large number" for each in constants if _LARGE_NUMBER.match(each.text))
    assigned = [text_of(node) for node, holder, _ in nodes if holder.type in _ASSIGNING]
    kept = tuple(name for name in moved if assigned.count(name) == 1)
    return Pieces(tuple(given), source.encode(), constants, frozenset(features), kept, probe.is_heavy)


def _constant(node: "Node", holder: "Node") -> Constant | None:
    """None where only a constant can stand, and for the zero of -0, which Lua 5.1 folds in its own way."""
    if node.type not in _CONSTANTS:
        return None
    text = text_of(node)
    is_sugar = holder.type == "arguments" and holder.child_count == 1
    if is_sugar or (holder.type == "unary_expression" and text in ("0", "0.0")):
        return None
    is_item = holder.type == "field" and holder.end_byte == node.end_byte and "__" not in text_of(holder)
    return Constant(node.start_byte, node.end_byte, text, is_item)


def _nodes(node: "Node", holder: "Node", in_function: bool) -> Iterator[tuple["Node", "Node", bool]]:
    yield node, holder, in_function
    in_function = in_function or node.type in ("function_definition", "function_declaration")
    for child in () if node.type in _CONSTANTS else node.children:
        yield from _nodes(child, node, in_function)


_OTHER_VALUES = ("false", "false", "true", "nil", "0", "(-1)", "1", "2", "3", "0.5", '"a"', '""', '"2"', "{}")


def with_other_value(case: Case, pick: Callable[[int], int]) -> Case | None:
    """The case with one constant changed, which has a new answer. `pick(n)` draws a number below n."""
    pieces = pieces_of(case.probe)
    if not (pieces and pieces.constants and _is_repeatable(pieces)) or "coroutine" in pieces.features:
        return None
    chosen, value = pieces.constants[pick(len(pieces.constants))], _OTHER_VALUES[pick(len(_OTHER_VALUES))]
    *setup, run = pieces.spelt(lambda each: value if each is chosen else each.text)
    probe = pieces.probe(setup, run.removeprefix("return "))
    return Case(case.id, probe, topics=case.topics, needs=case.needs)
