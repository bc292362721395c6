"""A YAML value that knows where it stands. Every scalar is text: YAML's own typing never touches it."""

import difflib
from collections.abc import Collection
from dataclasses import dataclass

from oracles.errors import InputError


@dataclass(slots=True, eq=False)
class Node:
    value: "str | list[Node] | dict[str, Node]"
    where: str  # FILE:LINE
    style: str = ""  # of a scalar: its quote or block mark; empty if plain
    as_typed: str = ""  # of a double-quoted scalar: its source; of a plain one: the rest of its line
    folded: str = ""  # of a scalar whose lines YAML may have joined: its source
    key_where: str = ""
    size: int = 1  # characters and nodes, with aliases expanded

    def error(self, problem: str, cure: str) -> InputError:
        return InputError(problem, cure, self.where)

    @property
    def is_blank(self) -> bool:
        return self.value == "" and not self.style

    def text(self, what: str) -> str:
        if not isinstance(self.value, str):
            raise self.error(f"{what} must be text, but YAML reads {self._kind} here", "Put it in quotes.")
        return self.value

    def items(self, what: str) -> list["Node"]:
        if self.is_blank:
            return []
        if not isinstance(self.value, list):
            raise self.error(f"{what} must be a list, not {self._kind}", "Start each entry with `- `.")
        return self.value

    def one_or_many(self) -> list["Node"]:
        return self.value if isinstance(self.value, list) else [] if self.is_blank else [self]

    def mapping(self, what: str) -> dict[str, "Node"]:
        if self.is_blank:
            return {}
        if not isinstance(self.value, dict):
            raise self.error(f"{what} must be a mapping, not {self._kind}", "Write it as `key: value` lines.")
        return self.value

    def fields(self, what: str, known: Collection[str], required: Collection[str] = ()) -> dict[str, "Node"]:
        fields = self.mapping(what)
        for key, node in fields.items():
            if key not in known:
                raise InputError(f"unknown key {key!r} in {what}", suggest(key, known), node.key_where)
        for key in required:
            if key not in fields:
                raise self.error(f"{what} has no {key!r}", f"Add `{key}:` to it.")
        return fields

    def choice(self, what: str, known: Collection[str], text: str | None = None) -> str:
        text = self.text(what) if text is None else text
        if text not in known:
            raise self.error(f"unknown {what} {text!r}", suggest(text, known))
        return text

    @property
    def _kind(self) -> str:
        return {str: "text", list: "a list", dict: "a mapping"}[type(self.value)]


def suggest(word: str, known: Collection[str]) -> str:
    if close := difflib.get_close_matches(word.lower(), known, n=1):
        return f"Did you mean {close[0]!r}?"
    return f"Use one of {', '.join(list(known)[:20])}{', ...' if len(known) > 20 else '.'}"


def check_format(fields: dict[str, Node], supported: int) -> None:
    node = fields.get("format")
    if node is not None and node.text("format") != str(supported):
        raise node.error(
            f"the file is in format {node.value}, and this luaconform reads format {supported}",
            f"Upgrade luaconform, or write `format: {supported}` if that is what the file holds.",
        )
