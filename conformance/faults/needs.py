"""Says in words what a fault's smallest program needs, beyond the piece of it that the title shows."""

from collections import Counter
from collections.abc import Iterator, Sequence

from conformance.diagnosis.words import elide, listed
from conformance.shrinking.calls import applied
from conformance.shrinking.failure import Failure
from conformance.shrinking.signature import KEY, Construct, Kind, signature
from conformance.shrinking.syntax import EXPRESSIONS, Syntax, declared, joined, lua
from oracles.functions import is_under_test
from oracles.observation import NIL
from oracles.uses import uses

_WORDS: dict[str, str] = {
    "__mode": "a weak table",
    "error": "a call of error",
    "proxy": "a table that works through __index, __newindex and __len",
    Construct.GENERIC_FOR: "a for-in loop",
    Construct.MULTIPLE_ASSIGNMENT: "a multiple assignment",
    Construct.REPLACED_TABLE: "a table that is replaced",
    Construct.CUT_CALL: "a call in parentheses",
    Construct.CUT_VARARGS: "... in parentheses",
    Construct.CALL_IN_CONSTRUCTOR: "a call in a constructor",
    Construct.VARARGS_IN_CONSTRUCTOR: "... in a constructor",
}
_LONGEST_QUOTED = 24  # characters


def needs_in_words(failure: Failure, program: Syntax, code: Syntax | None) -> list[str]:
    """The most telling first. `program` is the failure's own, as the title reads it."""
    rest = _outside(program, code)
    found = _features(failure, program, code, rest)
    if failure.upvalues:
        role = "upvalues" if failure.upvalues[1:] else "an upvalue"
        return [f"{listed(failure.upvalues)} as {role}", *found]
    if failure.dependence or failure.unreached:
        return found
    named = {node.text for _, node in (code or program).walk()}
    quoted = [node.text for node in rest if _is_quotable(node) and declared(node)[0][0].text in named]
    is_whole = program.results == (code,) and len(quoted) == len(program.children) - 1 > 0
    return [
        *(quoted if is_whole or not found else found),
        *_other_steps(code, rest, Kind.SIZE in failure.needs.conditions),
    ]


def only_counts_turns(program: Syntax, clause: Syntax) -> bool:
    """Whether it is the head of a loop whose body sets the result, and reads no variable of the loop."""
    loops = (node for _, node in program.walk() if node.children[:1] == (clause,))
    inside = {node for loop in loops if loop.kind == "for_statement" for _, node in loop.children[-1].walk()}
    is_result = [each.kind for each in program.results] == ["identifier"] and program.results[0] in inside
    return is_result and inside.isdisjoint(clause.children[0].children)


def _outside(program: Syntax, code: Syntax | None) -> list[Syntax]:
    """The nodes of the program, less one for each that `code` has. A call counts whatever its arguments."""
    shown = Counter(node.callee or node for _, node in (code.walk() if code else ()))
    rest = []
    for _, node in program.walk():
        shown[node.callee or node] -= 1
        rest += [node] if shown[node.callee or node] < 0 else []
    return rest


def _features(failure: Failure, program: Syntax, code: Syntax | None, rest: Sequence[Syntax]) -> list[str]:
    """The parts of its signature that neither `code` nor the words for a metamethod show."""
    own, metamethods = failure.needs.depending_on(failure.dependence), dict(_metamethods(program))
    lengths = [length for _, node in program.walk() if (length := _stated_length(node))]
    visible = [signature(_as_statement(each), None) for each in [*filter(None, [code]), *lengths]]
    implied = {"setmetatable" for each in own.conditions if each.startswith("__")}
    implied |= {failure.result.case.rule, *(["+"] if code and only_counts_turns(program, code) else [])}
    implied |= {"coroutine.wrap"} if "coroutine.yield" in own.functions else set()
    functions = own.functions.difference(implied, *(each.functions for each in visible))
    conditions = own.conditions.difference(implied, *(each.conditions for each in visible))
    constants = own.constants.difference(*(each.constants for each in visible))
    keys = {kind for role, kind in constants if role == KEY}
    keys -= {Kind.SIZE} if failure.dependence else set()  # that is the turn at which a hot loop changes
    sizes = [int(node.text) for node in rest if node.text.isdigit()]
    counts_down = any(node.kind == "for_numeric_clause" and node.children[3:] for node in rest)
    words: dict[str, str] = {
        **{each: f"the operator {each}" for each in uses(program.text).operators},
        Kind.NIL: "a slot that was set to nil" if any(map(_is_clearing, rest)) else "a nil",
        Kind.NEGATIVE: "a loop that counts down" if counts_down else Kind.NEGATIVE,
        Kind.SIZE: f"a size of {max(sizes):,}" if sizes else Kind.SIZE,
        **metamethods,
        **_WORDS,
        **{kind: f"{kind} as a key" for kind in keys},
    }
    needs = sorted({*conditions, *keys, *functions})
    needs.sort(key=lambda need: (need != "userdata", need[:2] != "__", need not in keys, need in functions))
    return [words.get(each, each) for each in needs]


def _other_steps(code: Syntax | None, rest: Sequence[Syntax], is_sized: bool) -> list[str]:
    """A signature has no trace of these, and the code that is shown would not fail without them."""
    shown = {node.text for _, node in code.walk()} if code else set()
    calls = dict.fromkeys(node.callee for node in rest if is_under_test(node.callee) and node.callee in shown)
    steps = [f"another call of {name}" for name in calls]
    if loops := [node for node in rest if node.kind == "for_numeric_clause"]:
        is_named = is_sized or any(each.children[3:] for each in loops)  # by its size, or as counting down
        return steps if is_named else [*steps, "a loop"]
    has_stores = code and any(_is_store(node) and not _is_clearing(node) for node in rest)
    return [*steps, "other stores"] if has_stores else steps


def _metamethods(program: Syntax) -> Iterator[tuple[str, str]]:
    """Each name of which there is more to say."""
    for _, node in program.walk():
        if node.kind == "dot_index_expression" and node.children and node.children[1].text.startswith("__"):
            yield node.children[1].text, f"{node.children[1].text} set later"
        elif length := _stated_length(node):
            yield "__len", f"a __len of {elide(length.text, _LONGEST_QUOTED)}"
        elif node.metamethod in ("__index", "__newindex") and node.children[1].kind == "function_definition":
            yield node.metamethod, f"a function as {node.metamethod}"


def _stated_length(field: Syntax) -> Syntax | None:
    return applied(lua("_1()", field.children[1])) if field.metamethod == "__len" else None


def _is_quotable(node: Syntax) -> bool:
    names, values = declared(node)
    is_plain = node.kind == "variable_declaration" and [each.text for each in values] != ["{}"]
    return bool(names) and is_plain and len(node.text) <= _LONGEST_QUOTED


def _is_store(node: Syntax) -> bool:
    targets = node.children[0].children if node.kind == "assignment_statement" else ()
    return any(each.kind == "bracket_index_expression" for each in targets)


def _is_clearing(node: Syntax) -> bool:
    return node.kind == "assignment_statement" and node.children[1].text == NIL


def _as_statement(code: Syntax) -> Syntax:
    loop = joined("for_statement", ("for ", " do end"), code) if code.kind == "for_generic_clause" else code
    return lua("return _1", code) if code.kind in EXPRESSIONS else loop
