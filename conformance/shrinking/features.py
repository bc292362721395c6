"""What a program uses, read from its tree. Shrunk programs that use the same things show the same fault."""

from collections.abc import Iterator

from conformance.shrinking.syntax import OPERATIONS, Syntax
from oracles.driver.script import SAFE_GLOBALS

STORE, MULTIPLE_ASSIGNMENT, LOOP = "a store", "a multiple assignment", "a loop"
_LIBRARIES = ("bit", "bit32", "coroutine", "math", "string", "table", "utf8")
_GLOBALS = {*SAFE_GLOBALS, "proxy", "userdata"} - set(_LIBRARIES)
_CONSTRUCTS = {
    "vararg_expression": "...",
    "for_numeric_clause": LOOP,
    "while_statement": LOOP,
    "repeat_statement": LOOP,
    "if_statement": "a branch",
    "nil": "nil",
    "false": "a boolean",
    "true": "a boolean",
}
_LARGE = 10_000


def features(program: Syntax) -> tuple[str, ...]:
    """Its functions, metamethods, operators, some kinds of statement, and constants that are not plain."""
    return tuple(dict.fromkeys(_features(program)))


def _features(node: Syntax) -> Iterator[str]:
    kind, text = node.kind, node.text
    if kind == "dot_index_expression" and node.children[0].text in _LIBRARIES:
        yield "unpack" if text == "table.unpack" else text
    elif kind == "identifier" and text in _GLOBALS:
        yield text
    elif kind in ("name", "string") and text.strip("\"'").startswith("__"):
        yield text.strip("\"'")
    elif kind in OPERATIONS:
        operator = node.gaps[kind == "binary_expression"].strip()
        yield "a negative number" if operator == "-" and node.gaps[0] else operator
    elif kind == "assignment_statement":
        targets = node.children[0].children
        if any(target.kind != "identifier" for target in targets):
            yield MULTIPLE_ASSIGNMENT if targets[1:] else STORE
    elif kind in _CONSTRUCTS:
        yield _CONSTRUCTS[kind]
    elif kind == "number" and not (text.isdigit() and 0 < int(text[:9]) < _LARGE):
        yield "zero" if text == "0" else "a large number" if text.isdigit() else "a float"
    for child in node.children:
        yield from _features(child)


def is_function(feature: str) -> bool:
    return feature in _GLOBALS or feature.partition(".")[0] in _LIBRARIES


def may_choose(program: Syntax) -> bool:
    """Whether the program has anything whose outcome the manual may leave free."""
    choosing = ("#", "next", "pairs", "unpack", "rawlen", "__mode", "__gc", MULTIPLE_ASSIGNMENT)
    return any(each in choosing or each.startswith("table.") for each in features(program))
