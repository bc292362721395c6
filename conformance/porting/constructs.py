"""The syntax that only some versions have."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from tree_sitter import Node

from conformance.porting.breaks import Edit
from conformance.porting.lua_file import BYTE_ORDER_MARK, LuaFile, is_assigned, is_part, is_variable, parent
from oracles.python.evaluator.source import field
from oracles.python.traits import Traits

_NOT_NEWLINE = re.compile(rb"[^\r\n]")
_REST_OF_LINE = re.compile(rb"[ \t]*(?:--(?!\[=*\[)[^\r\n]*)?(?=(\r\n|\n|\r))")


class Occurrence(NamedTuple):
    offset: int
    neutral: Edit  # puts plain Lua of the same length there, so that a compiler can go on
    fix: tuple[Edit, ...] = ()
    cure: str = ""  # in place of the general one


class Syntactic(NamedTuple):
    change: str
    words: str
    is_accepted: Callable[[Traits], object]
    places: Callable[[LuaFile], Iterator[Occurrence]]
    sample: str
    cure: str = ""  # or else that of its row


def blanked(file: LuaFile, node: Node, text: bytes = b"") -> Occurrence:
    start, size = node.start_byte, node.end_byte - node.start_byte
    return Occurrence(
        start, (start, size, text + _NOT_NEWLINE.sub(b" ", file.source.spelling(node))[len(text) :])
    )


def _operators(operators: str) -> Callable[[LuaFile], Iterator[Occurrence]]:
    def places(file: LuaFile) -> Iterator[Occurrence]:
        found = (node for each in operators.split() for node in file.found(re.escape(each.encode()), each))
        return (
            blanked(file, each, b"*" if parent(each).type == "binary_expression" else b"") for each in found
        )

    return places


def _holders(pattern: bytes, token: str, kind: str) -> Callable[[LuaFile], Iterator[Occurrence]]:
    def places(file: LuaFile) -> Iterator[Occurrence]:
        holders = dict.fromkeys(map(parent, file.found(pattern, token)))
        return (blanked(file, each) for each in holders if each.type.endswith(kind))

    return places


def _assigned_loop_variables(file: LuaFile) -> Iterator[Occurrence]:
    for loop in map(parent, file.found(rb"for\b", "for")):
        name = field(loop, "clause").named_children[0]
        name = name.named_children[0] if name.named_children else name
        word = file.source.spelling(name)
        # Most loops assign nothing, and resolving each use of `i` is slow.
        assigning = re.compile(rb"\b%s\s*(,|=(?!=)|--)|function\s+%s\b" % (word, word))
        if not assigning.search(file.text, field(loop, "clause").end_byte, loop.end_byte):
            continue
        for use in filter(is_assigned, file.uses_of(name)):
            place = blanked(file, use, b"_" * len(word) if word.strip(b"_") else b"x" * len(word))
            cure = "Put `local {0} = {0}` first in the loop's body.".format(file.spelling(name))
            yield place._replace(fix=(_fresh_local(file, loop, word),), cure=cure)


def _fresh_local(file: LuaFile, loop: Node, word: bytes) -> Edit:
    """On a line of its own, if the body starts on one."""
    start, body = next(each for each in loop.children if each.type == "do").end_byte, field(loop, "body")
    declaration, rest = b"local %s = %s" % (word, word), _REST_OF_LINE.match(file.text, start)
    declaration += b";" if file.text[body.start_byte] == ord("(") else b""
    if not rest:
        return start, 0, b" " + declaration
    line = file.text[file.line_starts[file.line_at(body.start_byte).line - 1] : body.start_byte]
    return rest.end(), 0, rest[1] + line[: len(line) - len(line.lstrip())] + declaration


def _goto_as_name(file: LuaFile) -> Iterator[Occurrence]:
    for node in file.mentions("goto"):
        place, holder = blanked(file, node, b"_"), parent(node)
        if is_part(node, "field") and parent(holder).type != "function_declaration":
            place = place._replace(
                fix=((holder.children[1].start_byte, 1, b""), (node.start_byte, 4, b'["goto"]'))
            )
        elif holder.type == "field" and not is_variable(node):
            place = place._replace(fix=((node.start_byte, 4, b'["goto"]'),))
        yield place


def _named_varargs(file: LuaFile) -> Iterator[Occurrence]:
    dots = (each for each in file.found(rb"\.\.\.", "vararg_expression") if parent(each).type == "parameters")
    return (blanked(file, each.next_named_sibling) for each in dots if each.next_named_sibling)


def _vararg_expressions(file: LuaFile) -> Iterator[Occurrence]:
    dots = file.found(rb"\.\.\.", "vararg_expression")
    return (blanked(file, each, b"_") for each in dots if parent(each).type != "parameters")


def _lone_semicolons(file: LuaFile) -> Iterator[Occurrence]:
    for node in map(parent, file.found(rb";", ";")):
        earlier = node.prev_named_sibling
        if node.type == "empty_statement" and (
            not earlier or earlier.type in ("empty_statement", "label_statement")
        ):
            yield blanked(file, node)


def _early_breaks(file: LuaFile) -> Iterator[Occurrence]:
    for node in file.found(rb"break\b", "break_statement"):
        statements = [each for each in parent(node).named_children if each.type != "empty_statement"]
        if node != statements[-1]:
            yield blanked(file, node)


def _ambiguous_calls(file: LuaFile) -> Iterator[Occurrence]:
    for node in map(parent, file.found(rb"[\r\n][ \t]*(\()", "(")):
        if node.type == "arguments":
            yield blanked(file, node, b"{}" if file.text[node.start_byte + 1] not in b"\r\n" else b"")


def _jit_numerals(file: LuaFile) -> Iterator[Occurrence]:
    numerals = file.found(rb"(?i)\b(?:0b[01]+|\d[\w.]*(?:ll|i))\b", "number")
    return (blanked(file, each, b"0") for each in numerals)


def _byte_order_mark(file: LuaFile) -> Iterator[Occurrence]:
    return iter([Occurrence(0, (0, 0, b""))] if file.stored.startswith(BYTE_ORDER_MARK) else [])


def _has_51(traits: Traits) -> bool:
    return traits.has_operators_of_51


# fmt: off
CONSTRUCTS = (
    Syntactic("pairs/assign-key", "an assignment to the first variable of a `for`",
              lambda each: not each.has_declarations, _assigned_loop_variables, "for i = 1, 2 do i = 1 end"),
    Syntactic("constructor/goto-key", "`goto` as a name",
              lambda each: not each.has_env, _goto_as_name, "return {goto = 1}"),
    Syntactic("vararg/named", "a named vararg table",
              lambda each: each.has_declarations, _named_varargs, "return function(...args) end"),
    Syntactic("length/exists", "the operator `#`", _has_51, _operators("#"), "return #t"),
    Syntactic("syntax/modulo", "the operator `%`", _has_51, _operators("%"), "return 3 % 2",
              "Call `math.mod`."),
    Syntactic("syntax/varargs", "`...` as an expression", _has_51, _vararg_expressions, "return ...",
              "Write `unpack(arg)`."),
    Syntactic("syntax/goto", "`goto`", lambda each: each.has_goto,
              _holders(rb"goto\b", "goto", "goto_statement"), "goto done ::done::",
              "Put the rest of the block under an `if`, or in `repeat ... until true` with a `break`."),
    Syntactic("syntax/goto", "a label", lambda each: each.has_goto,
              _holders(rb"::", "::", "label_statement"), "::done::", "Remove the label with its `goto`."),
    Syntactic("syntax/bitwise", "the bitwise operators", lambda each: each.has_integer_operators,
              _operators("& | << >> ~"), "return 1 & 2",
              "Call the functions of LuaJIT's `bit` or of `bit32`, which work on 32 bits."),
    Syntactic("syntax/floor-division", "the operator `//`", lambda each: each.has_floor_division,
              _operators("//"), "return 1 // 2", "For numbers, write `math.floor(a / b)`."),
    Syntactic("syntax/attribute", "`<const>` and `<close>`", lambda each: each.has_attributes,
              _holders(rb"<(?=\s*(?:const|close)\b)", "<", "attribute"), "local a <const> = 1",
              "Leave `<const>` out. In place of `<close>`, close the value after a `pcall`."),
    Syntactic("syntax/global", "a declaration with `global`", lambda each: each.has_declarations,
              _holders(rb"global\b", "global", "declaration"), "global a", "Leave the word `global` out."),
    Syntactic("syntax/empty-statement", "a `;` that ends no statement", lambda each: each.has_empty_statement,
              _lone_semicolons, "do ; end", "Remove the `;`."),
    Syntactic("syntax/break", "a statement after `break`", lambda each: each.has_empty_statement,
              _early_breaks, "while a do break a() end", "Write `do break end`."),
    Syntactic("syntax/ambiguous-call", "a call whose `(` starts a line",
              lambda each: not each.rejects_ambiguous_call, _ambiguous_calls, "f\n(1)",
              "Move the `(` up to the line before."),
    Syntactic("syntax/numeral", "numerals such as `1LL`, `1i` and `0b1`", lambda each: each.has_jit_lexer,
              _jit_numerals, "return 1LL", "Write a plain number."),
    Syntactic("syntax/byte-order-mark", "a file that starts with a byte-order mark",
              lambda each: each.skips_byte_order_mark, _byte_order_mark, "", "Save the file without it."),
)
# fmt: on
