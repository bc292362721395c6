"""The uses of a standard name that a destination lacks, in code that is not ready for that."""

from collections.abc import Iterator
from typing import NamedTuple

from tree_sitter import Node

from conformance.porting.breaks import Break, Edit, Route, labels
from conformance.porting.guards import Guards, is_fallback, is_tested
from conformance.porting.lua_file import LuaFile, is_assigned, is_declared, is_part, paired, parent
from conformance.porting.name_uses import (
    arguments_of,
    definitions,
    library_of,
    name_of,
    own_environment_from,
    requirements,
    uses_in,
)
from conformance.porting.standard_names import all_names, is_library, names_of, option_for, replacement
from oracles.by_key import by_key
from oracles.versions import Version

_SMALLEST_SANDBOX = 3  # fields that each hand on a standard name
_MODULE = "require:"  # starts the name of a module that is built in


class MissingName(NamedTuple):
    name: str
    finding: Break


class NameSearch:
    def __init__(self, route: Route) -> None:
        self._route = route
        present = {
            name for name in all_names() if name in names_of(route.source) or option_for(name, route.source)
        }
        lacking = ((name, each) for each in route.destinations for name in present - names_of(each))
        self._lacking = by_key(lacking)

    def missing_in(self, file: LuaFile) -> Iterator[MissingName]:
        modules = [(_MODULE + module, call) for module, call in requirements(file)]
        modules = [(name, call) for name, call in modules if arguments_of(file, call, "require")]
        uses = [
            (name, node) for name, node in (*uses_in(file, self._lacking), *modules) if name in self._lacking
        ]
        if not uses:
            return
        names = {name for name, _ in uses}
        own = {name for name, _ in definitions(file, names)}
        # A function cannot be indexed, so `module:log()` is about something that a host has put there.
        own |= {name for name, node in uses if is_part(node, "table") and not is_library(name)}
        guards = Guards(file, names)
        for name, node in (each for each in uses if each[0] not in own):
            # Where its whole library is missing, that has the finding.
            library = self._lacking.get(name.rpartition(".")[0], ()) if node.named_children else ()
            to = tuple(each for each in self._lacking[name] if each not in library)
            if to and _needs(file, node, guards, is_call=name.startswith(_MODULE)):
                yield MissingName(name.removeprefix(_MODULE), self._finding(file, name, node, to))

    def _finding(self, file: LuaFile, name: str, node: Node, to: tuple[Version, ...]) -> Break:
        source, plain = self._route.source, name.removeprefix(_MODULE)
        what = f"the module `{plain}`" if plain != name else f"`{name}`"
        clauses = [
            f"{labels(some)} {'have' if some[1:] else 'has'} it only if built {option}"
            if option
            else f"{labels(some)} {'do' if some[1:] else 'does'} not"
            for option, some in by_key((option_for(name, each), each) for each in to).items()
        ]
        effect = f"{source.label} has {what}, and {'; '.join(clauses)}."
        change, cure, either = replacement(plain)
        return Break(file.line_at(node.start_byte), change, to, effect, cure, self._fix(file, node, either))

    def _fix(self, file: LuaFile, node: Node, either: tuple[str, ...]) -> tuple[Edit, ...]:
        """Only where both names mean what they do at the top of a file."""
        works = all(
            names_of(each).intersection(either) for each in (self._route.source, *self._route.destinations)
        )
        local = (file.declaration(node, name.partition(".")[0]) for name in either)
        is_hidden = any(each and library_of(file, paired(each)) != file.spelling(each) for each in local)
        is_confined = node.start_byte > own_environment_from(file) and "seeall" not in file.words
        if not works or is_hidden or is_confined or node.type == "method_index_expression":
            return ()
        text, first = " or ".join(either), node
        while parent(first).start_byte == node.start_byte and parent(first).type not in ("chunk", "block"):
            first = parent(first)
        # An opening parenthesis would go on with the statement before it.
        previous = first.prev_sibling if parent(first).type in ("chunk", "block") else None
        semicolon = [(previous.end_byte, 0, b";")] if previous and previous.type != "empty_statement" else []
        is_alone = parent(node).type in ("expression_list", "arguments", "field", "parenthesized_expression")
        edit = node.start_byte, node.end_byte - node.start_byte, (text if is_alone else f"({text})").encode()
        return (*semicolon, edit)


def _needs(file: LuaFile, node: Node, guards: Guards, is_call: bool = False) -> bool:
    """Whether the code fails if the node is nil. A local that only holds it fails where it is used."""
    if is_assigned(node) or arguments_of(file, node, "rawset") or guards.cover(node.start_byte):
        return False
    if is_call:
        return True
    if is_tested(file, node) or is_fallback(file, node) or _is_in_sandbox(file, node):
        return False
    target = paired(node) if parent(node).type == "expression_list" else None
    if target and is_declared(target):
        uses = file.uses_of(target)
        return not any(map(is_assigned, uses)) and any(_needs(file, each, guards) for each in uses)
    return not (target and name_of(file, target) == name_of(file, node) != "")


def _is_in_sandbox(file: LuaFile, node: Node) -> bool:
    """A table such as `{pairs = pairs, next = next, unpack = unpack}` hands on what there is."""

    def hands_on(field: Node) -> bool:
        name = name_of(file, field.child_by_field_name("value"))
        return name in all_names() and name.rpartition(".")[2] == file.spelling(
            field.child_by_field_name("name")
        )

    is_field = parent(node).type == "field" and hands_on(parent(node))
    return is_field and sum(map(hands_on, parent(parent(node)).named_children)) >= _SMALLEST_SANDBOX
