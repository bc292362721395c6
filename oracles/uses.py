"""What a piece of Lua uses, read once from its syntax tree. Every stage that needs to know asks here."""

import re
from collections.abc import Collection, Iterator
from functools import cache, lru_cache
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from tree_sitter import Language, Node

KEYWORDS = frozenset(
    "and break do else elseif end false for function goto if in local nil not or repeat return then true "  # noqa: SIM905
    "until while".split()
)
NAME = re.compile(r"[A-Za-z_]\w*", re.ASCII)
LARGEST_NUMBERS = frozenset(["math.huge", "math.maxinteger", "math.mininteger"])
_DECLARING = ("variable_list", "parameters", "attribute")
_NAMING = ("function_declaration", "for_numeric_clause")  # their first child is a new name
_NAMED_FIELD = "the name of a field"
SEVERAL_VALUES = ("function_call", "vararg_expression")
OPERATIONS = ("binary_expression", "unary_expression")
_REMEMBERED = 8192  # sources; more than a gate has cases


class Uses(NamedTuple):
    """Lua in a string counts too, if the source can load it."""

    names: tuple[str, ...]  # those read, in order: `select`, `table.move`, and `string.rep` for `s:rep()`
    words: frozenset[str]  # every identifier, also of a field or a declaration
    declared: frozenset[str]
    operators: frozenset[str]  # with `...` as an expression, and `:rep` for `s:rep()`
    numerals: frozenset[str]
    strings: frozenset[str]  # as they are written, with their quotation marks
    constructs: frozenset[str]  # each kind of node, alone and as `function_call in field` or `0 in field`

    def names_metamethod(self, name: str) -> bool:
        return name in self.words or any(name in string for string in self.strings)


@lru_cache(maxsize=_REMEMBERED)
def uses(source: str) -> Uses:
    names: list[str] = []
    words, declared, operators, numerals, strings, constructs = (set[str]() for _ in range(6))
    for node, holder, is_first in _nodes(source):
        kind = node.type
        constructs.update((kind, f"{text_of(node) if kind == 'number' else kind} in {holder}"))
        if kind == "variable_list" and node.named_child_count > 1:
            is_store = any(child.type.endswith("index_expression") for child in node.named_children)
            constructs.update(["several targets"] if is_store else [])
        if kind == "assignment_statement" and holder != "variable_declaration":
            firsts = [each.type for side in node.named_children for each in side.named_children[:1]]
            is_replaced = firsts == ["identifier", "table_constructor"]
            constructs.update(["a new table in an old variable"] if is_replaced else [])
        if kind == "identifier":
            words.add(text := text_of(node))
            if holder in _DECLARING or (is_first and holder in _NAMING):
                declared.add(text)
            elif holder == "method_index_expression" and not is_first:
                operators.add(f":{text}")
                names.append(f"string.{text}")
            elif holder != _NAMED_FIELD and (is_first or holder != "dot_index_expression"):
                names.append(text)
        elif kind == "dot_index_expression" and holder != "variable_list":
            table, member = node.named_children[0], node.named_children[-1]
            names += [f"{text_of(table)}.{text_of(member)}"] if table.type == "identifier" else []
        elif kind in OPERATIONS or (kind == "vararg_expression" and holder != "parameters"):
            operators.add(text_of(node.child_by_field_name("operator") or node))
        elif kind in ("number", "string"):
            (numerals if kind == "number" else strings).add(text_of(node))
    sets = map(frozenset, (words, declared, operators, numerals, strings, constructs))
    return Uses(tuple(dict.fromkeys(names)), *sets)


class Surroundings(NamedTuple):
    """What a piece of Lua takes from the chunk around it. A name that is a local anywhere is no global."""

    globals: frozenset[str]
    changed: frozenset[str]  # the globals that it assigns, or to whose fields it assigns
    takes_arguments: bool  # it has `...` outside any function
    words: frozenset[str]  # its globals and its locals
    has_long_string: bool  # one of several lines, which indenting would change


def surroundings(source: str) -> Surroundings:
    read, changed, local = set[str](), set[str](), {"self", "arg"}
    takes_arguments = has_long_string = False
    waiting = [(parse_tree(source.encode(errors="replace")), read, True)]
    while waiting:
        node, names, is_outermost = waiting.pop()
        kind, children = node.type, node.named_children
        takes_arguments |= kind == "vararg_expression" and is_outermost
        first = rest = read
        if kind == "identifier":
            names.add(text_of(node))
        elif kind == "string":
            has_long_string, children = has_long_string or "\n" in text_of(node), []
        elif kind in ("dot_index_expression", "method_index_expression"):
            first, children = names, children[:1]
        elif kind == "field" and children[1:] and node.children[0].type != "[":
            children = children[1:]
        elif kind == "assignment_statement":
            first = local if names is local else changed
        elif kind == "function_declaration":
            first = local if node.children[0].type == "local" else changed
        elif kind in ("variable_declaration", "for_numeric_clause", "for_generic_clause"):
            first = local
        elif kind in ("parameters", "attribute", "goto_statement", "label_statement"):
            first = rest = local
        elif kind in ("variable_list", "bracket_index_expression"):
            first, rest = names, names if kind == "variable_list" else read
        is_outermost = is_outermost and kind not in ("function_declaration", "function_definition")
        waiting += [(child, rest if place else first, is_outermost) for place, child in enumerate(children)]
    words = frozenset(read | changed | local)
    return Surroundings(words - local, frozenset(changed - local), takes_arguments, words, has_long_string)


def used(source: str, names: Collection[str]) -> list[str]:
    """Those of `names` that the source reads, in its order. Most sources have none, and are not parsed."""
    is_possible = any(name.rpartition(".")[2] in source for name in names)
    return [name for name in uses(source).names if name in names] if is_possible else []


def parse_tree(source: bytes) -> "Node":
    """A tree even of faulty Lua. Each call has a parser of its own, so that threads can share this."""
    from tree_sitter import Parser

    return Parser(_language()).parse(source).root_node


@cache
def _language() -> "Language":
    import tree_sitter_lua
    from tree_sitter import Language

    return Language(tree_sitter_lua.language())


def _nodes(source: str) -> Iterator[tuple["Node", str, bool]]:
    """Each with the kind of its parent, and whether it comes first there. Asking a node for these is slow."""
    can_load = "load" in source
    waiting = [(parse_tree(source.encode(errors="replace")), "", True)]
    while waiting:
        yield (entry := waiting.pop())
        node, kind = entry[0], entry[0].type
        if kind == "string_content" and can_load:
            waiting.append((parse_tree(node.text or b""), "", True))
        children = [(child, kind, not place) for place, child in enumerate(node.named_children)]
        if kind == "field" and children[1:] and node.children[0].type != "[":
            children[0] = children[0][0], _NAMED_FIELD, True
        waiting += children[::-1]


def text_of(node: "Node") -> str:
    return (node.text or b"").decode(errors="replace")
