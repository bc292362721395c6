"""Reads YAML into nodes that carry their file and line. Every scalar stays text."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass

import yaml

from oracles.errors import InputError

_MOST_NAMED = 20  # choices in one message


@dataclass(slots=True, eq=False)
class Node:
    value: "str | list[Node] | dict[str, Node]"
    file: str
    line: int
    style: str = ""  # of a scalar: its quote or block mark; empty if plain
    as_typed: str = ""  # of a double-quoted scalar: its source; of a plain one: a comment after it
    folded: str = ""  # of a scalar whose lines YAML may have joined: its source
    key_where: str = ""
    size: int = 1  # characters and nodes, with aliases expanded

    @property
    def where(self) -> str:
        return f"{self.file}:{self.line}"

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
    import difflib

    if close := difflib.get_close_matches(word.lower(), known, n=1):
        return f"Did you mean {close[0]!r}?"
    return f"Use one of {', '.join(list(known)[:_MOST_NAMED])}{', ...' if len(known) > _MOST_NAMED else '.'}"


def check_format(fields: dict[str, Node], newest: int) -> int:
    """The version of the format. A file that names none is in the first."""
    node = fields.get("format")
    if node is not None and node.text("format") not in map(str, range(1, newest + 1)):
        raise node.error(
            f"the file is in format {node.value}, and the newest that this luaconform reads is {newest}",
            f"Upgrade luaconform, or write `format: {newest}` if that is what the file holds.",
        )
    return int(node.text("format")) if node else 1


MOST_MIB = 32  # far more than any written file, and still quick to parse
MOST_DEPTH = 40  # deeper nesting could exhaust Python's stack
MOST_ENTRIES = 400_000  # of one list or mapping: more than the cases of any run
MOST_SIZE = 64 << 20  # with aliases expanded

_COMMENT = re.compile(r"[ \t]*#[^\n]{0,78}")
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_QUOTE_LUA = (
    "Indent with plain spaces, and put Lua in single quotes or under `|` so that YAML leaves it alone."
)


def parse_documents(text: str, name: str) -> list[Node]:
    try:
        return [node for node in _Composer(text, name).documents() if not node.is_blank]
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        start = f" ({error.context} from line {error.context_mark.line + 1})" if error.context_mark else ""
        where = f"{name}:{mark.line + 1 if mark else 1}"
        raise InputError(f"not valid YAML: {error.problem}{start}", _QUOTE_LUA, where) from None
    except yaml.reader.ReaderError as error:
        line = text.encode().count(b"\n", 0, error.position) + 1
        raise InputError(
            "holds a control character", "Remove it, or write it as a Lua escape.", f"{name}:{line}"
        ) from None


class _Composer:
    def __init__(self, text: str, name: str) -> None:
        self._text = text
        self._name = name
        self._events = yaml.parse(text, Loader=_LOADER)
        self._anchors: dict[str, Node] = {}

    def documents(self) -> Iterator[Node]:
        for event in self._events:
            if isinstance(event, yaml.DocumentStartEvent):
                yield self._node(next(self._events), 0)

    def _node(self, event: yaml.Event, depth: int) -> Node:
        assert isinstance(event, yaml.NodeEvent) and event.start_mark and event.end_mark
        node = Node("", self._name, event.start_mark.line + 1)
        if isinstance(event, yaml.ScalarEvent):
            node.value, node.style, node.size = event.value, event.style or "", len(event.value) + 1
            end = event.end_mark.index
            if event.style != "|" and event.end_mark.line > event.start_mark.line:
                node.folded = self._text[event.start_mark.index : end]
            if event.style == '"':
                node.as_typed = self._text[event.start_mark.index : end]
            elif not event.style and (comment := _COMMENT.match(self._text, end)):
                node.as_typed = comment[0]
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise node.error(
                    f"no anchor &{event.anchor} is complete here",
                    "Define it above, or quote a text that starts with *.",
                )
            return self._anchors[event.anchor]
        elif depth == MOST_DEPTH:
            raise node.error(f"nested more than {MOST_DEPTH} deep", _QUOTE_LUA)
        else:
            self._fill(node, isinstance(event, yaml.SequenceStartEvent), depth)
        if tag := getattr(event, "tag", None):
            if tag != "tag:yaml.org,2002:str":
                raise node.error(f"YAML reads {tag!r} as a tag", "Remove it, or quote the value.")
            node.style = node.style or "'"
        if event.anchor:
            self._anchors[event.anchor] = node
        return node

    def _fill(self, node: Node, is_list: bool, depth: int) -> None:
        children: list[Node] = []
        for event in self._events:
            if isinstance(event, yaml.CollectionEndEvent):
                break
            if len(children) == MOST_ENTRIES * (1 if is_list else 2):
                raise node.error(f"this has more than {MOST_ENTRIES:,} entries", "Split the file.")
            children.append(self._node(event, depth + 1))
            node.size += children[-1].size
        if node.size > MOST_SIZE:
            raise node.error(f"aliases expand this past {MOST_SIZE >> 20} MiB", "Use fewer aliases.")
        node.value = children if is_list else _mapping(children)


def _mapping(children: list[Node]) -> dict[str, Node]:
    merged: dict[str, Node] = {}
    own: dict[str, Node] = {}
    for key, value in zip(children[::2], children[1::2], strict=True):
        if not isinstance(key.value, str):
            raise key.error("YAML reads a list or a mapping as a key here", _QUOTE_LUA)
        if key.value == "<<" and not key.style:
            for source in value.one_or_many():
                merged = source.mapping("what << merges") | merged
        elif key.value in own:
            raise key.error(
                f"the key {key.value!r} is repeated; the first is at {own[key.value].key_where}",
                "Keep one of them. If this is a Lua table, put it in quotes.",
            )
        else:
            value.key_where = key.where
            own[key.value] = value
    return merged | own if merged else own
