"""Text that compiles on both versions, and means something else on one."""

from collections.abc import Iterator

from tree_sitter import Node

from conformance.porting.breaks import Break, Route, labels
from conformance.porting.guards import Guards, is_tested
from conformance.porting.lua_file import (
    FUNCTIONS,
    LuaFile,
    ancestors,
    is_assigned,
    is_variable,
    paired,
    parent,
)
from conformance.porting.standard_names import cure_of_row
from oracles.python.evaluator.source import field, unescape
from oracles.python.traits import TRAITS, Traits

_ODD_ESCAPE = rb"""\\[^abfnrtv\\"'\d\r\n]"""


def escapes(file: LuaFile, route: Route) -> Iterator[tuple[Node, Break]]:
    """Lua 5.1 drops the backslash of an escape that it does not know, and later versions refuse it."""
    for node in dict.fromkeys(file.found(_ODD_ESCAPE, "string")):
        quoted = file.source.spelling(node)
        now = _meaning(quoted, TRAITS[route.source.name])
        later = {each: _meaning(quoted, TRAITS[each.name]) for each in route.destinations}
        refusing = [each for each, meaning in later.items() if meaning is None]
        # Whoever writes `\x41` for Lua 5.1 means what later versions make of it.
        is_meant = now is not None and TRAITS[route.source.name].has_strict_escapes
        misreading = [each for each, meaning in later.items() if is_meant and meaning not in (None, now)]
        deeds = [(refusing, "it does not compile"), (misreading, "it compiles to other text")]
        effect = "; ".join(f"on {labels(some)} {deed}" for some, deed in deeds if some)
        if effect:
            effect = f"The versions read an escape in this string differently: {effect}."
            cure = "Write a byte as in `\\65`, and a backslash as `\\\\`."
            site, to = (
                file.line_at(node.start_byte),
                tuple(each for each in later if each in refusing + misreading),
            )
            yield node, Break(site, "syntax/escape", to, effect, cure)


def _meaning(quoted: bytes, traits: Traits) -> bytes | None:
    try:
        return quoted if quoted.startswith(b"[") else unescape(quoted[1:-1], traits)
    except ValueError:
        return None


def arg_tables(file: LuaFile, route: Route) -> Iterator[Break]:
    """In a vararg function of Lua 5.1, `arg` is a local, which holds the arguments unless it uses `...`."""
    has_table = TRAITS[route.source.name].has_arg_table
    to = route.where(lambda traits: traits.has_arg_table != has_table)
    for node in filter(is_variable, file.mentions("arg")) if to else ():
        function = next((each for each in ancestors(node) if _takes_varargs(each)), None)
        declaration = file.declaration(node)
        if not function or (declaration and declaration.start_byte > function.start_byte):
            continue
        if is_assigned(node) or is_tested(file, node) or Guards(file).cover(node.start_byte):
            continue
        theirs = "the variable from outside the function"
        if not has_table:
            effect = f"On {route.source.label} `arg` is {theirs}. On {labels(to)} a vararg function hides it."
            cure = "Give it another name outside the function."
        elif not _uses_varargs(file, function) and not _is_set_before(file, node, function):
            effect = f"On {route.source.label} `arg` holds the arguments. On {labels(to)} it is {theirs}."
            cure = cure_of_row("vararg/arg")
        else:
            continue
        yield Break(file.line_at(node.start_byte), "vararg/arg", to, effect, cure)


def _takes_varargs(node: Node) -> bool:
    parameters = field(node, "parameters").named_children if node.type in FUNCTIONS else []
    return any(each.type == "vararg_expression" for each in parameters)


def _uses_varargs(file: LuaFile, function: Node) -> bool:
    dots = (each for each in file.found(rb"\.\.\.", "vararg_expression") if parent(each).type != "parameters")
    return any(
        next((each for each in ancestors(use) if each.type in FUNCTIONS), None) == function for use in dots
    )


def _is_set_before(file: LuaFile, node: Node, function: Node) -> bool:
    return any(
        is_assigned(each) and function.start_byte < each.start_byte < node.start_byte
        for each in file.mentions("arg")
    )


def environments(file: LuaFile, route: Route) -> Iterator[Break]:
    """Without `setfenv` beside it, a new `_ENV` does nothing before Lua 5.2."""
    to = route.where(lambda traits: not traits.has_env) if TRAITS[route.source.name].has_env else ()
    for node in file.mentions("_ENV") if to and not file.mentions("setfenv") else ():
        value = paired(node) if is_assigned(node) else None
        if value and value.type != "nil" and not Guards(file).cover(node.start_byte):
            effect = f"On {route.source.label} this changes where globals live. On {labels(to)} it does not."
            yield Break(
                file.line_at(node.start_byte), "name/_ENV", to, effect, "Call `setfenv` too, if it is there."
            )
