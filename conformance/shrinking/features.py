"""What a program uses while it is being shrunk.

Unlike `oracles.uses`, it reads the tree that the edits change, since parsing each candidate again would be
too slow. It also tells the kinds of constant apart.
"""

import re
from collections.abc import Iterator

from conformance.shrinking.syntax import CONSTANTS, Syntax
from oracles.driver.script import LIBRARIES, SAFE_GLOBALS
from oracles.uses import LARGEST_NUMBERS, OPERATIONS, SEVERAL_VALUES

STORE, MULTIPLE_ASSIGNMENT, LOOP, BRANCH = "a store", "a multiple assignment", "a loop", "a branch"
PARENTHESISED = "parentheses around several values"
ZERO, NEGATIVE, LARGE, SIZE = "zero", "a negative number", "a large number", "a size"
FLOAT, BOOLEAN, NUMERIC_STRING, ODD_STRING = "a float", "a boolean", "a numeric string", "an odd string"
CONSTANT_KINDS = ("nil", BOOLEAN, ZERO, NEGATIVE, SIZE, LARGE, FLOAT, NUMERIC_STRING, ODD_STRING)
SMALLEST_SIZE = 16  # a smaller number is more likely a position than a size

_GLOBALS = {*SAFE_GLOBALS, "proxy", "userdata"} - set(LIBRARIES)
_BY_KIND = {
    "vararg_expression": "...",
    "for_numeric_clause": LOOP,
    "while_statement": LOOP,
    "repeat_statement": LOOP,
    "if_statement": BRANCH,
    "nil": "nil",
    "false": BOOLEAN,
    "true": BOOLEAN,
}
_RAW_ROLES = {("rawget", 1): "key", ("rawset", 1): "key", ("rawset", 2): "value"}
_PLAIN_STRING = re.compile(r".[A-Za-z#,][A-Za-z ]*.")
_NUMERAL = re.compile(r". *-?\d.*")
_FLOAT_BY_ARITHMETIC = re.compile(r"[-\d. ]*(?:[\^/]|\.\d+ *\+)[-+\d. ]*")
_LONGEST_SIZE = 6  # digits


def features(program: Syntax) -> tuple[str, ...]:
    """Its functions, metamethods, operators, some kinds of statement, and constants that are not plain."""
    return tuple(dict.fromkeys(_features(program)))


def _features(node: Syntax) -> Iterator[str]:
    kind, text = node.kind, node.text
    if kind == "binary_expression" and _FLOAT_BY_ARITHMETIC.fullmatch(text):
        yield FLOAT
        return
    if kind == "dot_index_expression" and not node.children:
        yield "unpack" if text == "table.unpack" else LARGE if text in LARGEST_NUMBERS else text
    elif kind == "identifier" and text in _GLOBALS:
        yield text
    elif kind in ("name", "string") and text.strip("\"'").startswith("__"):
        yield text.strip("\"'")
    elif kind == "string" and not _PLAIN_STRING.fullmatch(text):
        yield NUMERIC_STRING if _NUMERAL.fullmatch(text) else ODD_STRING
    elif kind in OPERATIONS:
        operator = node.gaps[kind == "binary_expression"].strip()
        yield NEGATIVE if operator == "-" and node.gaps[0] else operator
    elif kind == "assignment_statement":
        targets = node.children[0].children
        if any(target.kind != "identifier" for target in targets):
            yield MULTIPLE_ASSIGNMENT if targets[1:] else STORE
    elif kind == "parenthesized_expression" and node.children[0].kind in SEVERAL_VALUES:
        yield PARENTHESISED
    elif kind in _BY_KIND:
        yield _BY_KIND[kind]
    elif kind == "number" and not text.isdigit():
        yield FLOAT
    elif kind == "number" and not 0 < int(text[: _LONGEST_SIZE + 1]) < SMALLEST_SIZE:
        yield ZERO if text == "0" else LARGE if len(text) > _LONGEST_SIZE else SIZE
    for child in node.children:
        yield from _features(child)


def odd_constants(node: Syntax, role: str = "value") -> Iterator[tuple[str, str]]:
    """Each constant that is not plain, as its role and its kind. A role is a key, a value or an argument."""
    kind = next(_features(node), "") if node.kind in (*CONSTANTS, *OPERATIONS) or not node.children else ""
    if kind in CONSTANT_KINDS:
        yield role, kind
    elif role == "key" and node.kind in ("table_constructor", "function_definition"):
        yield role, "an object"
    elif node.kind == "function_call" and is_function(name := next(_features(node.children[0]), "")):
        for place, argument in enumerate(node.children[1].children):
            yield from odd_constants(argument, _role(name, place, len(node.children[1].children)))
    else:
        key_place = {"field": len(node.children) - 2, "bracket_index_expression": 1}.get(node.kind)
        inner = role if node.kind in (*OPERATIONS, "parenthesized_expression") else "value"
        for place, child in enumerate(node.children):
            yield from odd_constants(child, "key" if place == key_place else inner)


def _role(function: str, place: int, count: int) -> str:
    is_stored = function == "table.pack" or (function, place, count) == ("table.insert", 1, 2)
    return "value" if is_stored else _RAW_ROLES.get((function, place), f"argument {place + 1}")


def is_function(feature: str) -> bool:
    return feature in _GLOBALS or feature.partition(".")[0] in LIBRARIES


def may_choose(program: Syntax) -> bool:
    """Whether the program has anything whose outcome the manual may leave free."""
    choosing = ("#", "next", "pairs", "unpack", "rawlen", "__mode", "__gc", MULTIPLE_ASSIGNMENT)
    return any(each in choosing or each.startswith("table.") for each in features(program))
