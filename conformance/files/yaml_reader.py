"""Reads YAML into nodes, refusing what a plain loader would take in silence or choke on."""

from collections.abc import Iterator
from pathlib import Path

import yaml

from conformance.files.nodes import Node
from conformance.files.text import read_text
from oracles.errors import InputError

MOST_MIB = 32
MOST_DEPTH = 40
MOST_SIZE = 64 << 20  # with aliases expanded

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_QUOTE_LUA = (
    "Indent with plain spaces, and put Lua in single quotes or under `|` so that YAML leaves it alone."
)


def read_documents(path: Path) -> list[Node]:
    return parse_documents(read_text(path, MOST_MIB), str(path))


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
        where = f"{self._name}:{event.start_mark.line + 1}"
        if isinstance(event, yaml.ScalarEvent):
            node = Node(event.value, where, event.style or "", size=len(event.value) + 1)
            end = event.end_mark.index
            if event.style != "|" and event.end_mark.line > event.start_mark.line:
                node.folded = self._text[event.start_mark.index : end]
            if event.style == '"':
                node.as_typed = self._text[event.start_mark.index : end]
            elif not event.style:
                node.as_typed = self._text[end : end + 80].partition("\n")[0]
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise InputError(
                    f"no anchor &{event.anchor} is complete here",
                    "Define it above, or quote a text that starts with *.",
                    where,
                )
            return self._anchors[event.anchor]
        elif depth == MOST_DEPTH:
            raise InputError(f"nested more than {MOST_DEPTH} deep", _QUOTE_LUA, where)
        else:
            node = self._collection(event, where, depth)
        if tag := getattr(event, "tag", None):
            if tag != "tag:yaml.org,2002:str":
                raise InputError(f"YAML reads {tag!r} as a tag", "Remove it, or quote the value.", where)
            node.style = node.style or "'"
        if event.anchor:
            self._anchors[event.anchor] = node
        return node

    def _collection(self, start: yaml.NodeEvent, where: str, depth: int) -> Node:
        children, size = [], 1
        for event in self._events:
            if isinstance(event, yaml.CollectionEndEvent):
                break
            children.append(self._node(event, depth + 1))
            size += children[-1].size
        if size > MOST_SIZE:
            raise InputError(f"aliases expand this past {MOST_SIZE >> 20} MiB", "Use fewer aliases.", where)
        if isinstance(start, yaml.SequenceStartEvent):
            return Node(children, where, size=size)
        return Node(_mapping(children), where, size=size)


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
