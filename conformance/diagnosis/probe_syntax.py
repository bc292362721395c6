"""Reads calls and constants from a probe. Whatever depends on a name or on the version reads as None."""

import re
from functools import lru_cache
from itertools import chain, islice
from typing import TYPE_CHECKING, NamedTuple

from conformance.diagnosis.literals import Contents
from oracles.observation import NIL, Observation, Status, as_integer, is_object
from oracles.probe import Probe
from oracles.uses import SEVERAL_VALUES, parse_tree, text_of, uses

if TYPE_CHECKING:
    from tree_sitter import Node

_ALIASES = {"(table.unpack or unpack)": "unpack", "table.unpack": "unpack"}
_EXACT = re.compile(r"-?\d{1,15}|\d{1,7}\.\d{0,7}[1-9]", re.ASCII)  # numerals that all versions read alike


class Call(NamedTuple):
    function: str = ""  # `unpack` stands for all its spellings; empty if the text is no call
    arguments: tuple[str, ...] = ()
    arity: int | None = None  # None if the last argument may stand for any number of values

    def argument(self, position: int) -> str:
        return self.arguments[position - 1] if position <= len(self.arguments) else NIL

    def integer(self, position: int) -> int | None:
        return as_integer(text) if _EXACT.fullmatch(text := self.argument(position)) else None

    @property
    def counted(self) -> "Call | None":
        """The call in `select('#', call)`."""
        is_count = self.function == "select" and self.arguments[:-1] in (('"#"',), ("'#'",))
        return call(self.argument(2)) if is_count else None


class Move(NamedTuple):
    source: str
    read: range
    destination: str
    written: range


def split(text: str) -> list[str]:
    """The items of a list of expressions."""
    return list(map(text_of, _expressions(text)))


def call(text: str) -> Call:
    nodes = _expressions(text)
    if [node.type for node in nodes] != ["function_call"]:
        return Call()
    callee, arguments = text_of(_children(nodes[0])[0]), _children(_children(nodes[0])[1])
    arity = None if arguments and arguments[-1].type in SEVERAL_VALUES else len(arguments)
    return Call(_ALIASES.get(callee, callee), tuple(map(text_of, arguments)), arity)


def move(found: Call) -> Move | None:
    """Of a call of `table.move` with literal indices."""
    first, last, to = map(found.integer, (2, 3, 4))
    if found.function != "table.move" or first is None or last is None or to is None:
        return None
    destination = found.argument(1 if found.argument(5) == NIL else 5)
    return Move(found.argument(1), range(first, last + 1), destination, range(to, to + last - first + 1))


def is_scalar(text: str) -> bool:
    found = _evaluated(text)
    return found is not None and not is_object(found.values[0])


def table_before(probe: Probe, expression: str) -> Contents | None:
    """What `expression`, a given name or a constructor of scalars, holds as the run begins."""
    if expression in probe.names:
        position = probe.names.index(expression)
        later = [text for _, text in probe.given[position + 1 :] if "(" in text]
        if probe.steps.strip() or any(mentions(text, expression) for text in later):
            return None
        expression = probe.given[position][1]
    found = _evaluated(expression)
    entries = found.contents(found.values[0]) if found else None
    return None if entries is None or any(map(is_object, chain(*entries))) else dict(entries)


def mentions(text: str, name: str) -> bool:
    return name in uses(f"return {text}" if _expressions(text) else text).words


@lru_cache(maxsize=1024)
def _evaluated(text: str) -> Observation | None:
    """Only of plain literals. Anything more may be the very thing that a target gets wrong."""
    from oracles.python import exploration, traits

    probe = Probe((), "", f"({text})")
    found = uses(probe.chunk)
    is_computed = found.names or found.operators - {"-"} or "function_call" in found.constructs
    if is_computed or "\\" in text or not all(map(_EXACT.fullmatch, found.numerals)):
        return None
    (run, *_), *others = islice(exploration.Exploration(probe.source, traits.TRAITS["5.4"], None, ()), 2)
    return run.observation if run.observation.status is Status.RETURNED and not others else None


def _expressions(text: str) -> list["Node"]:
    root = parse_tree(f"return {text}".encode(errors="replace"))
    lists = [] if root.has_error else _children(_children(root)[0])
    return _children(lists[0]) if lists else []


def _children(node: "Node") -> list["Node"]:
    return [child for child in node.named_children if child.type != "comment"]
