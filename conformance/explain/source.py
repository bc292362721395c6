"""Reads the little that is certain from a probe's text. Whatever is not plain reads as None."""

import re
from typing import NamedTuple

from conformance.explain.values import Table
from oracles.observation import NIL, Value, quote
from oracles.probe import Probe

_TOKEN = re.compile(r""""(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|--|\[=*\[|\w+|\S""", re.ASCII | re.DOTALL)
_OPENERS = frozenset(("(", "{", "[", "function", "do", "if", "repeat"))
_CLOSERS = frozenset((")", "}", "]", "end", "until"))
_INTEGER = re.compile(r"-?[0-9]{1,15}")  # longer ones are not exact on every version
_FRACTION = re.compile(r"-?[0-9]{1,9}\.[0-9]{0,5}[1-9]")  # `1.0` is an integer on some versions
_STRING = re.compile(r""""[^"\\]*"|'[^'\\]*'""")
_KEYED_FIELD = re.compile(r"(?:([A-Za-z_]\w*)|\[([^\]]*)\])\s*=(?!=)(.*)", re.DOTALL)
_CALL = re.compile(r"(\(table\.unpack or unpack\)|[A-Za-z_][\w.]*)\s*\((.*)\)", re.DOTALL)
_ALIASES = {"(table.unpack or unpack)": "unpack", "table.unpack": "unpack"}


class Call(NamedTuple):
    function: str  # `unpack` stands for all its spellings
    arguments: tuple[str, ...]

    def argument(self, position: int) -> str:
        return self.arguments[position - 1] if position <= len(self.arguments) else NIL

    @property
    def has_fixed_arguments(self) -> bool:
        """False if the last argument may stand for any number of values."""
        last = self.argument(len(self.arguments) or 1)
        return scalar(last) is not None or last.startswith("{") or re.fullmatch(r"\w+", last) is not None


class Move(NamedTuple):
    source: str
    first: int
    last: int
    to: int
    destination: str

    @property
    def read(self) -> range:
        return range(self.first, self.last + 1)

    @property
    def written(self) -> range:
        return range(self.to, self.to + self.last - self.first + 1)


def split(text: str) -> list[str] | None:
    """The items of a list of expressions or of fields."""
    items, start, depth = [], 0, 0
    for token in _TOKEN.finditer(text):
        depth += (token[0] in _OPENERS) - (token[0] in _CLOSERS)
        if depth < 0 or token[0] == "--" or re.fullmatch(r"\[=*\[", token[0]):
            return None
        if depth == 0 and token[0] in (",", ";"):
            items.append(text[start : token.start()].strip())
            start = token.end()
    last = text[start:].strip()
    return None if depth else [*items, last] if last else items


def call(text: str) -> Call | None:
    match = _CALL.fullmatch(text.strip())
    if match is None or (arguments := split(match[2])) is None:
        return None
    return Call(_ALIASES.get(match[1], match[1]), tuple(arguments))


def counted_call(text: str) -> Call | None:
    """The call in `select('#', call)`."""
    outer = call(text)
    if outer and outer.function == "select" and len(outer.arguments) == 2:
        return call(outer.argument(2)) if scalar(outer.argument(1)) == '"#"' else None
    return None


def integer(text: str) -> int | None:
    return int(text) if _INTEGER.fullmatch(text) else None


def scalar(text: str) -> Value | None:
    if text in (NIL, "true", "false"):
        return text
    if _STRING.fullmatch(text):
        return quote(text[1:-1].encode(errors="replace"))
    if _FRACTION.fullmatch(text):
        return repr(float(text))
    return None if integer(text) is None else str(int(text))


def constructor(text: str) -> Table | None:
    """The table that `text` builds, if it has only scalars and sets no key twice."""
    text = text.strip()
    fields = split(text[1:-1]) if text.startswith("{") and text.endswith("}") else None
    if fields is None:
        return None
    table: dict[Value, Value] = {}
    position = 0
    for field in fields:
        if keyed := _KEYED_FIELD.fullmatch(field):
            key, value = scalar(f'"{keyed[1]}"' if keyed[1] else keyed[2].strip()), scalar(keyed[3].strip())
        else:
            position += 1
            key, value = str(position), scalar(field)
        if key is None or value is None or key in table:
            return None
        table[key] = value
    return {key: value for key, value in table.items() if value != NIL}


def table_before(probe: Probe, expression: str) -> Table | None:
    """What `expression`, a given name or a constructor, holds as the run begins."""
    if expression not in probe.names:
        return constructor(expression)
    position = probe.names.index(expression)
    later = [text for _, text in probe.given[position + 1 :] if "(" in text]
    if probe.steps.strip() or any(mentions(text, expression) for text in later):
        return None
    return constructor(probe.given[position][1])


def mentions(text: str, name: str) -> bool:
    return name in _TOKEN.findall(text)


def move(probe: Probe) -> Move | None:
    """The move, if the run is one call of `table.move` with literal indices."""
    found = call(probe.run)
    if found is None or found.function != "table.move":
        return None
    first, last, to = (integer(found.argument(position)) for position in (2, 3, 4))
    if first is None or last is None or to is None:
        return None
    source, destination = found.argument(1), found.argument(5)
    return Move(source, first, last, to, source if destination == NIL else destination)
