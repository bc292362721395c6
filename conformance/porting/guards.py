"""The parts of a file that run only after a test of the version, or of a name that tells versions apart."""

import re
from collections.abc import Collection, Iterator

from tree_sitter import Node

from conformance.porting.lua_file import (
    FUNCTIONS,
    LuaFile,
    ancestors,
    is_assigned,
    is_declared,
    is_part,
    paired,
    parent,
)
from conformance.porting.name_uses import arguments_of, name_of, requirements, uses_in
from conformance.porting.standard_names import telling_names

# A flag that another file has set, such as `compat.lua51`.
_VERSION_FLAG = re.compile(
    r"lua_?(5_?\d|ver|jit)|(is|has|using)_?(jit|5_?\d|luau)|^jit$|^_ENV$", re.IGNORECASE
)
_DEEPEST = 4  # functions that are followed to their uses
_VERSION_NAMES = ("_VERSION", "jit")
_BRANCHES = ("if_statement", "elseif_statement")
_WITHIN_EXPRESSION = ("_expression", "function_call", "arguments")


class Guards:
    def __init__(self, file: LuaFile, sought: Collection[str] = ()) -> None:
        """A test of one of the `sought` names counts too."""
        self._file = file
        self._spans: list[tuple[int, int]] = []
        self._seen: set[Node] = set()
        for name, node in uses_in(file, {*telling_names(), *sought, *_VERSION_NAMES}):
            self._follow(node, name in _VERSION_NAMES)
        for word in filter(_VERSION_FLAG.search, file.words):
            for node in file.mentions(word):
                self._follow(parent(node) if is_part(node, "field") else node, is_test=word != "_ENV")
        for module, call in requirements(file):
            self._follow(
                call, is_test=module.partition(".")[0] in ("ffi", "jit") or module in telling_names()
            )

    def cover(self, offset: int, callers: frozenset[Node] = frozenset()) -> bool:
        """Also within a local function that only guarded code uses."""
        if any(start <= offset < end for start, end in self._spans):
            return True
        for function in ancestors(
            self._file.root.descendant_for_byte_range(offset, offset) or self._file.root
        ):
            name = (
                function.child_by_field_name("name") or paired(function)
                if function.type in FUNCTIONS
                else None
            )
            if (
                name
                and self._spans
                and is_declared(name)
                and function not in callers
                and len(callers) < _DEEPEST
            ):
                uses = [each for each in self._file.uses_of(name) if function not in ancestors(each)]
                if uses and all(self.cover(each.start_byte, callers | {function}) for each in uses):
                    return True
        return False

    def _follow(self, node: Node, is_test: bool) -> None:
        """`is_test` says that whatever is computed from the node tells the version."""
        if node in self._seen or is_assigned(node):
            return
        self._seen.add(node)
        is_test = is_test or is_tested(self._file, node)
        is_value = not is_test  # it may still be kept in a variable, which is tested later
        while is_test and parent(node).type.endswith(_WITHIN_EXPRESSION):
            operator = self._file.spelling(parent(node).child_by_field_name("operator"))
            if operator in ("and", "or") and is_part(node, "left"):
                self._spans.append((node.end_byte, parent(node).end_byte))
            node = parent(node)
            # What `unpack or table.unpack` gives is a function to call, and no flag.
            is_value = operator == "or" or (is_value and node.type == "parenthesized_expression")
        if parent(node).type in _BRANCHES and is_part(node, "condition"):
            self._spans.append((node.end_byte, _end_of_choice(parent(node))))
        for use in self._uses_of_flag(node):
            self._follow(use, not is_value)

    def _uses_of_flag(self, value: Node) -> Iterator[Node]:
        file = self._file
        target = parent(value).child_by_field_name("name") if parent(value).type == "field" else paired(value)
        if target is None:
            return
        declaration = target if is_declared(target) else file.declaration(target)
        if declaration:
            yield from file.uses_of(declaration)
        else:
            mentions = file.mentions(file.spelling(target.child_by_field_name("field") or target))
            yield from (parent(each) if is_part(each, "field") else each for each in mentions)


def is_tested(file: LuaFile, node: Node) -> bool:
    """Whether the code only asks if the value is there, or can do without it."""
    holder = parent(node)
    operator = file.spelling(holder.child_by_field_name("operator"))
    is_compared = operator in ("==", "~=") and any(each.type == "nil" for each in holder.named_children)
    if is_compared or operator == "not" or is_part(node, "condition") or arguments_of(file, node, "rawget"):
        return True
    if operator in ("and", "or") or holder.type == "parenthesized_expression":
        return is_part(node, "left") or is_tested(file, holder)
    call = parent(holder)
    return any(arguments_of(file, call, callee)[:1] == [node] for callee in ("type", "pcall", "xpcall"))


def is_fallback(file: LuaFile, node: Node) -> bool:
    """As in `load or loadstring`, where the first is a standard name too."""
    holder = parent(node)
    is_second = file.spelling(holder.child_by_field_name("operator")) == "or" and is_part(node, "right")
    return is_second and bool(name_of(file, holder.child_by_field_name("left")))


def _end_of_choice(branch: Node) -> int:
    """If a branch returns, the rest of the block depends on the test too."""
    statement = branch if branch.type == "if_statement" else parent(branch)
    blocks = (each for part in (statement, *statement.named_children) for each in part.named_children)
    returns = any(each.type == "block" and each.children[-1].type == "return_statement" for each in blocks)
    return (parent(statement) if returns else statement).end_byte
