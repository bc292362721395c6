"""A case in pieces, whose constants can be spelt anew. The settings are built from these."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from oracles.probe import Probe
from oracles.uses import NAME, parse_tree, text_of

if TYPE_CHECKING:
    from tree_sitter import Node

_CONSTANTS = ("number", "string", "true", "false", "nil")
_MOST_CONSTANTS = 20  # that become variables; Lua 5.1 allows a function 60 upvalues
_LONGEST = 4000  # characters; a longer case may need the registers that a setting takes
_LARGE_NUMBER = re.compile(r"\d{3}|0[xX]|[\d.]+[eE]")  # a case that has one may be slow to repeat
_FUNCTIONS = {"function_definition", "function_declaration"}
_ASSIGNING = ("variable_list", "function_declaration")
_OWN_NAMES = {"constants", "in_setting", "never", "stepped", "late_item", "late_items", "outcome", "keep"}
_OWN_GLOBALS = {"pcall", "select", "error", "table", "unpack"}
_OPENS_CALL = re.compile(r"^\s*\(", re.MULTILINE)  # which would continue the line before it
_OWN_NUMBERED = re.compile(r"\b(constant|_)\d")
# These can show which frames are around the case.
_LIFETIMES = {"collectgarbage", "__gc", "__close", "_ENV", "_G"}

Kinds = frozenset[str]  # of nodes


class Constant(NamedTuple):
    start: int  # in the bytes of `Pieces.text`
    end: int
    text: str
    is_item: bool  # the value of a field that is no metamethod
    is_nested: bool  # in a loop or a function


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

    def after(self, opening: list[str], parts: list[str]) -> Probe:
        """The spelt `parts` with no function around them."""
        *setup, run = parts
        return self.probe([*opening, *setup], run.removeprefix("return "))

    def probe(self, lines: list[str], run: str, is_heavy: bool = False) -> Probe:
        return Probe(self.given, "\n".join(filter(None, lines)), run, self.is_heavy or is_heavy)


_BREAK = "\n--[[next piece]]"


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
    steps = f"do end {probe.steps}" if _OPENS_CALL.search(probe.steps) else probe.steps
    source = _BREAK.join([assignments, steps, f"return {probe.run}\n"])
    if len(source) > _LONGEST or not source.isascii() or (root := parse_tree(source.encode())).has_error:
        return None
    nodes = list(_nodes(root, root, frozenset()))
    features = {*NAME.findall(source), *(node.type for node, _, _ in nodes)}
    has_own_name = not features.isdisjoint(_OWN_NAMES) or bool(_OWN_NUMBERED.search(source))
    outermost = {node.type for node, _, around in nodes if not around & _FUNCTIONS}
    has_own_name = has_own_name or not _OWN_GLOBALS.isdisjoint(moved)
    if has_own_name or "vararg_expression" in outermost or not features.isdisjoint(_LIFETIMES):
        return None
    constants = tuple(filter(None, (_constant(*each) for each in nodes)))
    features.update("large number" for each in constants if _LARGE_NUMBER.match(each.text))
    assigned = [text_of(node) for node, holder, _ in nodes if holder.type in _ASSIGNING]
    kept = tuple(name for name in moved if assigned.count(name) == 1)
    return Pieces(tuple(given), source.encode(), constants, frozenset(features), kept, probe.is_heavy)


def _constant(node: "Node", holder: "Node", around: Kinds) -> Constant | None:
    """None where only a constant can stand, and for the zero of -0, which Lua 5.1 folds in its own way."""
    if node.type not in _CONSTANTS:
        return None
    text = text_of(node)
    is_sugar = holder.type == "arguments" and holder.child_count == 1
    if is_sugar or (holder.type == "unary_expression" and text in ("0", "0.0")):
        return None
    is_item = holder.type == "field" and holder.end_byte == node.end_byte and "__" not in text_of(holder)
    return Constant(node.start_byte, node.end_byte, text, is_item, bool(around))


def _nodes(node: "Node", holder: "Node", around: Kinds) -> Iterator[tuple["Node", "Node", Kinds]]:
    """Each with its parent, and the kinds of the functions and loops around it."""
    yield node, holder, around
    around = around | {node.type} if node.type in (*_FUNCTIONS, "for_statement") else around
    for child in () if node.type in _CONSTANTS else node.children:
        yield from _nodes(child, node, around)
