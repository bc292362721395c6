"""A file of Lua as a tree, and which variable each name in it stands for."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from tree_sitter import Node

from conformance.porting.compilers import refusal
from conformance.user_lua.sites import SourceLine
from oracles.errors import InputError
from oracles.python.evaluator.source import Source
from oracles.python.traits import TRAITS
from oracles.python.values import LuaSyntaxError
from oracles.versions import Version

BYTE_ORDER_MARK = b"\xef\xbb\xbf"
FUNCTIONS = ("function_declaration", "function_definition")
_HEADER = re.compile(rb"(?:\xef\xbb\xbf)?(?:#[^\r\n]*)?")  # Lua skips these in a file, and not in a string
_NEWLINE = re.compile(rb"\r\n|\n\r|\n|\r")
_WORD = re.compile(rb"\w+")


class LuaFile:
    def __init__(self, name: str, stored: bytes, version: Version) -> None:
        self.name, self.stored = name, stored
        self.text = _HEADER.sub(lambda header: b" " * len(header[0]), stored, count=1)
        self.source = Source(self.text, replace(TRAITS[version.name], has_goto=True))
        self._mentions: dict[str, list[Node]] = {}
        self._scopes: dict[str, list[tuple[int, int, Node]]] = {}
        try:
            self.root = self.source.parse()
        except LuaSyntaxError as error:
            said, (_, line, problem) = refusal(self.text, version), str(error).split(":", 2)
            raise self.unreadable(*(said[:2] if said else (int(line), problem.strip()))) from None

    def unreadable(self, line: int, problem: str) -> InputError:
        cure = "Mend it, check --from, or pass over it with --ignore GLOB."
        return InputError(f"cannot be parsed: {problem}", cure, f"{self.name}:{line}")

    @cached_property
    def words(self) -> set[str]:
        """Also those in comments and strings. They tell cheaply what the file cannot have."""
        return {each.decode() for each in set(_WORD.findall(self.text))}

    @cached_property
    def line_starts(self) -> list[int]:
        return [0, *(each.end() for each in _NEWLINE.finditer(self.text))]

    def line_at(self, offset: int) -> SourceLine:
        return SourceLine(self.name, bisect_right(self.line_starts, offset))

    def end_of_line(self, line: int) -> int:
        """The offset of the last character on it."""
        return (
            len(self.text[: [*self.line_starts, len(self.text)][min(line, len(self.line_starts))]].rstrip())
            - 1
        )

    def spelling(self, node: Node | None) -> str:
        return self.source.spelling(node).decode(errors="replace") if node else ""

    def found(self, pattern: bytes, kind: str) -> Iterator[Node]:
        """The nodes of that kind at a match, or at its group. Searching is faster than walking the tree."""
        for match in re.finditer(pattern, self.text):
            node = self.root.descendant_for_byte_range(*match.span(match.lastindex or 0))
            if node and node.type == "string_content":
                node = node.parent
            if node and node.type == kind:
                yield node

    def mentions(self, word: str) -> list[Node]:
        """As a variable, a field or a declaration."""
        if word not in self._mentions:
            found = self.found(re.escape(word.encode()) + rb"\b", "identifier") if word in self.words else ()
            self._mentions[word] = [node for node in found if self.spelling(node) == word]
        return self._mentions[word]

    def declaration(self, variable: Node, word: str = "") -> Node | None:
        """The name in the declaration of the local that it, or `word` in its place, stands for."""
        word = word or self.spelling(variable)
        if word not in self._scopes:
            self._scopes[word] = [(*scope, node) for node in self.mentions(word) if (scope := _scope(node))]
        around = [each for each in self._scopes[word] if each[0] <= variable.start_byte < each[1]]
        return max(around, key=lambda each: each[0])[2] if around else None

    def uses_of(self, declaration: Node) -> list[Node]:
        mentions = filter(is_variable, self.mentions(self.spelling(declaration)))
        return [each for each in mentions if self.declaration(each) == declaration]


def parent(node: Node) -> Node:
    return node.parent or node


def ancestors(node: Node) -> Iterator[Node]:
    while node.parent:
        yield (node := node.parent)


def is_part(node: Node, name: str) -> bool:
    return parent(node).child_by_field_name(name) == node


def is_variable(name: Node) -> bool:
    """Whether the identifier is read or assigned, and is not a field, a label or a declaration."""
    holder = parent(name)
    if holder.type in ("goto_statement", "label_statement", "attribute") or _scope(name):
        return False
    is_key = holder.type == "field" and holder.children[0] == name and holder.child_count > 1
    return not (is_key or is_part(name, "field") or is_part(name, "method"))


def is_assigned(node: Node) -> bool:
    kind = parent(node).type
    return kind == "variable_list" or (kind == "function_declaration" and is_part(node, "name"))


def paired(node: Node) -> Node | None:
    """The value of a name on the left of `=`, or the name of a value on its right."""
    side, statement = parent(node), parent(parent(node))
    if statement.type != "assignment_statement":
        return None
    names = statement.named_children[0].children_by_field_name("name")
    values = statement.named_children[-1].named_children
    ours, theirs = (names, values) if side.type == "variable_list" else (values, names)
    return dict(zip(ours, theirs, strict=False)).get(node)


def is_declared(name: Node) -> bool:
    return _scope(name) is not None


def _scope(name: Node) -> tuple[int, int] | None:
    """Where a local that is declared by this name can be seen."""
    holder = parent(name)
    if holder.type == "parameters":
        return holder.end_byte, parent(holder).end_byte
    statement = parent(holder) if holder.type == "variable_list" else holder
    if holder.type != "variable_list" and not is_part(name, "name"):
        return None
    if statement.type in ("for_numeric_clause", "for_generic_clause"):
        return statement.end_byte, parent(statement).end_byte
    statement = parent(statement) if statement.type == "assignment_statement" else statement
    if statement.children[0].type != "local":
        return None
    block = parent(statement)
    end = (parent(block) if parent(block).type == "repeat_statement" else block).end_byte
    return (name if statement.type == "function_declaration" else statement).end_byte, end
