"""Finds where a file names something of the standard library, under any alias of a library."""

import re
from collections.abc import Collection, Iterator

from tree_sitter import Node

from conformance.porting.lua_file import LuaFile, is_assigned, is_part, is_variable, paired, parent

_QUOTED_NAME = re.compile(r"""(["'])([\w.-]+)\1""")
_INDEXING = ("dot_index_expression", "method_index_expression", "bracket_index_expression")
_LIBRARIES = ("_G", "table", "string", "math", "os", "io", "debug", "coroutine", "package")


def uses_in(file: LuaFile, names: Collection[str]) -> Iterator[tuple[str, Node]]:
    """Each with the whole expression that names it. A use may be an assignment."""
    for word in sorted(file.words & {name.rpartition(".")[2] for name in names}):
        quoted = file.found(rb"""["']%s["']""" % word.encode(), "string")
        for mention in (*file.mentions(word), *quoted):
            node = mention if mention.type == "identifier" and is_variable(mention) else parent(mention)
            node = parent(node) if node.type == "arguments" else node
            is_last_word = node == mention or not is_part(mention, "table")
            if is_last_word and (name := name_of(file, node)) in names and name.endswith(word):
                yield name, node


def name_of(file: LuaFile, node: Node | None) -> str:
    """Such as `unpack` or `math.pow`, if that is what the expression reads. Otherwise empty."""
    if node is None:
        return ""
    if node.type == "identifier":
        return "" if file.declaration(node) else file.spelling(node)
    arguments = arguments_of(file, node, "rawget") or arguments_of(file, node, "rawset")
    holder, key, *_ = [*(node.named_children if node.type in _INDEXING else arguments), None, None]
    if not (holder and key):
        return ""
    is_computed = bool(arguments) or node.type == "bracket_index_expression"
    word, library = quoted_name(file, key) if is_computed else file.spelling(key), library_of(file, holder)
    is_literal = holder.type == "parenthesized_expression" and holder.named_children[0].type == "string"
    library = "string" if is_literal else library
    return f"{library}.{word}".removeprefix("_G.") if library and word else ""


def library_of(file: LuaFile, node: Node | None) -> str:
    if node is None:
        return ""
    if node.type == "identifier" and (declaration := file.declaration(node)):
        return library_of(file, paired(declaration))
    name = required_by(file, node) or name_of(file, node)
    return name if name in _LIBRARIES else ""


def arguments_of(file: LuaFile, node: Node, callee: str) -> list[Node]:
    is_call = node.type == "function_call" and file.spelling(node.children[0]) == callee
    return node.children[-1].named_children if is_call else []


def quoted_name(file: LuaFile, node: Node) -> str:
    match = _QUOTED_NAME.fullmatch(file.spelling(node)) if node.type == "string" else None
    return match[2] if match else ""


def required_by(file: LuaFile, node: Node) -> str:
    """The module of `require "name"` or `pcall(require, "name")`."""
    protected = arguments_of(file, node, "pcall")
    is_protected = protected and file.spelling(protected[0]) == "require"
    arguments = protected[1:] if is_protected else arguments_of(file, node, "require")
    return quoted_name(file, arguments[0]) if arguments else ""


def requirements(file: LuaFile) -> Iterator[tuple[str, Node]]:
    for mention in file.mentions("require"):
        call = parent(parent(mention)) if parent(mention).type == "arguments" else parent(mention)
        if module := required_by(file, call):
            yield module, call


def definitions(file: LuaFile, names: Collection[str]) -> Iterator[tuple[str, Node]]:
    """The assignments that give one of the names a value, other than its own or nil."""
    for name, node in uses_in(file, names):
        value = paired(node)
        is_empty = value and (value.type == "nil" or name_of(file, value) == name)
        if (is_assigned(node) and not is_empty) or arguments_of(file, node, "rawset"):
            yield name, node


def own_environment_from(file: LuaFile) -> float:
    """The offset from which the file's globals are not those of other files."""
    starts = [node for node in file.mentions("_ENV") if is_assigned(node)]
    for word in ("module", "setfenv"):
        calls = (parent(node) for node in file.mentions(word) if name_of(file, node) == word)
        starts += [call for call in calls if parent(call).type == "chunk" and arguments_of(file, call, word)]
    return min((each.start_byte for each in starts), default=float("inf"))
