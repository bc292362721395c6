"""The title of a fault: a piece of its smallest program, what the target does there, and what that needs."""

import re
from collections.abc import Iterator, Sequence

from conformance.diagnosis.literals import describe, field_name, literal, named_objects
from conformance.diagnosis.mismatches import Mismatch, Sign, gist, mismatches
from conformance.diagnosis.normalizing import normalized_observation
from conformance.diagnosis.words import counted, elide, listed
from conformance.model.results import Cause, Dependence
from conformance.shrinking.failure import Failure
from conformance.shrinking.scopes import mentions_after
from conformance.shrinking.signature import KEY, LOADERS, Construct, Kind, is_function, signature
from conformance.shrinking.syntax import EXPRESSIONS, Syntax, changed, declared, joined, lua
from oracles.functions import is_under_test
from oracles.observation import NIL, Mishap, Observation, Value, is_string

LONGEST_TITLE = 100  # characters
BY_CAUSE: dict[Cause | None, str] = {
    Cause.EXPECTATION: "the reference contradicts what the case expects",
    Cause.REFERENCE_DIED: "the reference itself crashes or hangs",
    Cause.DRIVER_FAILED: "some cases fail with results that this host cannot show",
    Cause.FREEDOM: "a choice that the manual leaves free differs from the reference's",
    Cause.UNDECIDED: "an outcome that the manual may permit differs from the reference's",
    Cause.WORDING: "errors are worded differently",
    Cause.ACCESS_ORDER: "metamethods are called in another order or number",
}
_DEEDS = {
    Sign.CRASHES: "crashes the host",
    Sign.RUNS_OUT_OF_MEMORY: "exhausts the host's memory",
    Sign.HANGS: "hangs",
    Sign.REJECTS: "is refused as a syntax error",
    Sign.RAISES: "raises an error",
    Sign.ACCEPTS: "should raise an error, and does not",
    Sign.OTHER_ERROR: "raises the wrong error",
    Sign.COUNT: "returns the wrong number of values",
    Sign.TYPE: "gives a value of the wrong type",
    Sign.METATABLE: "leaves the wrong metatable",
    Sign.ACCESS: "calls the wrong metamethods",
}
_CONSTRUCTS: dict[str, str] = {
    Construct.GENERIC_FOR: "a for-in loop",
    Construct.MULTIPLE_ASSIGNMENT: "a multiple assignment",
    Construct.CUT_CALL: "a call in parentheses",
    Construct.CUT_VARARGS: "... in parentheses",
    Construct.CALL_IN_CONSTRUCTOR: "a call in a constructor",
    Construct.VARARGS_IN_CONSTRUCTOR: "... in a constructor",
}
_OPENINGS: dict[Dependence | None, str] = {
    Dependence.COMPILER: "JIT compiler: ",
    Dependence.SURROUNDINGS: "in a larger script, ",
}
UNSTEADY: dict[Dependence | None, str] = {
    Dependence.EARLIER_CALLS: "only after earlier calls",
    Dependence.CHANCE: "by chance, in some runs of one and the same call",
}
_HEAVIEST_LOADED = 30  # the weight of a program that loads one short string
_EVENTS = {"get": "__index for the key {}", "set": "__newindex for the key {}", "len": "__len"}
_LONGEST_CODE, _LONGEST_VALUE, _LONGEST_MESSAGE = 62, 24, 60  # characters
_MOST_VALUES = 4  # more are counted, and not listed
_ARGUMENT_ERROR = re.compile(r"bad argument #\d+ to \S+ \((.*)\)")
_NUMBERED = re.compile(r"\b(function|userdata|thread)#\d+")


def title(failure: Failure, others: Sequence[str] = ()) -> str:
    """Such as: table.remove({false}) gives nil, not false. The `others` are functions that do the same."""
    return next(each for each in _titles(failure, others) if len(each) <= LONGEST_TITLE)


def unexplained_title(failure: Failure) -> str:
    """It says only what is true of each such case."""
    sign, start = failure.symptom.sign, _OPENINGS.get(failure.dependence, "")
    deed = _DEEDS[sign] if sign.is_death else "gets a wrong answer"
    if failure.result.is_presumed_hang:
        return "other code is presumed to hang (no cause found, as it did not get the full time limit)"
    why = "time ran out before it was shrunk" if failure.program.children else "it cannot be shrunk"
    return f"{start}other code {deed} (no cause found{'' if start else f', as {why}'})"


def subject(failure: Failure) -> str:
    """The function that the program is about, if any."""
    callees = (
        node.children[0] if node.kind == "function_call" else node
        for _, node in _focus(failure.program).walk()
    )
    return next((each.text for each in callees if is_function(each.text) and each.text != "setmetatable"), "")


def _titles(failure: Failure, others: Sequence[str]) -> Iterator[str]:
    """The fullest first."""
    program, brief = _inlined(failure.program), _DEEDS.get(failure.symptom.sign, "goes wrong")
    code, needs, dependence = _focus(program), _needs(failure, None), failure.dependence
    name = subject(failure) or "code"
    if dependence in UNSTEADY:
        yield f"{subject(failure) or listed(needs[:2]) or name} {brief} {UNSTEADY[dependence]}"
    if failure.unreached.startswith("__"):
        names = list(dict.fromkeys([subject(failure) or _shown(code), *filter(is_under_test, others)]))
        for most in range(len(names) + 1, 1, -1):
            yield f"{listed(names, most)} never {'call' if names[1:] else 'calls'} {failure.unreached}"
    opening, deeds = _OPENINGS.get(dependence, ""), [*_deeds(failure, program, code), brief]
    if dependence is Dependence.COMPILER:
        deeds = [f"{brief if failure.symptom.sign.is_death else 'goes wrong'} in a hot loop"]
    beside_name = [each for each in needs if not f".{name}".endswith(f".{each}")]
    # Each way to name the code, with the endings that say what else it needs.
    ways = [(_shown(code), _with(_needs(failure, code))), (name, _with(beside_name))]
    if failure.needs.functions & LOADERS and program.weight > _HEAVIEST_LOADED:
        ways = [("code that is loaded from a string", [f", in {failure.result.case.id}", ""])]
    elif not failure.is_minimal and program.children[1:]:
        ways = [(text, [f", in {failure.result.case.id}", ", in a larger case"]) for text, _ in ways]
    elif others and not dependence:
        also = f"; so {'do' if others[1:] else 'does'} {listed(others, 2)}"
        ways = [(text, [end + more for end in endings]) for more in (also, "") for text, endings in ways]
    for text, endings in ways:
        if 0 < len(text) <= _LONGEST_CODE:
            yield from (f"{opening}{text} {deed}{ending}" for deed in deeds for ending in endings)
    yield elide(f"{opening}{name} {brief}", LONGEST_TITLE)


def _with(needs: list[str]) -> list[str]:
    return [f", with {listed(needs[:count])}" for count in range(len(needs), 0, -1)] or [""]


def _shown(code: Syntax) -> str:
    return f"the loop for {code.text}" if code.kind == "for_generic_clause" else code.text.replace("  ", " ")


def _inlined(program: Syntax) -> Syntax:
    """With each short constant or constructor in the place where the last piece of code names it."""
    for place in reversed(range(len(program.children) - 1)):
        names, values = declared(program.children[place])
        if len(names) != 1 or len(values) != 1 or len(values[0].text) > _LONGEST_CODE // 2:
            continue
        mentions = list(mentions_after(program, place, names[0].text))
        is_argument = len(mentions) == 1 and program.at(mentions[0][:-1]).kind in (
            "arguments",
            "expression_list",
        )
        if is_argument and not values[0].evaluates("function_definition"):
            program = changed(program, {(place,): None, mentions[0]: values[0]})
    return program


def _focus(program: Syntax) -> Syntax:
    """The one piece of code that is most likely at fault: the last of the most telling kind."""
    *statements, last = program.children or [program]
    whole = [*statements, *(last.children[0].children if last.children else ())]
    if len(whole) == 1 and len(whole[0].text) <= _LONGEST_CODE and not declared(whole[0])[0]:
        return whole[0]
    nodes = [(_rank(node), path[:1], -len(path), node) for path, node in program.walk()]
    return max(nodes, key=lambda each: each[:3])[3]


def _rank(node: Syntax) -> int:
    if node.kind == "function_call":
        callee = node.children[0].text
        return 6 if is_under_test(callee) else 2 if is_function(callee) and callee != "setmetatable" else 0
    targets = node.children[0].children if node.kind == "assignment_statement" else ()
    if any(each.kind != "identifier" for each in targets):
        return 5 if targets[1:] else 1
    is_length = node.kind == "unary_expression" and node.gaps[0].strip() == "#"
    ranks = {
        "for_generic_clause": 7,
        "binary_expression": 3,
        "table_constructor": 1,
        "bracket_index_expression": 1,
    }
    return 4 if is_length else ranks.get(node.kind, 0)


def _as_statement(code: Syntax) -> Syntax:
    if code.kind == "for_generic_clause":
        return joined("for_statement", ("for ", " do end"), code)
    return lua("return _1", code) if code.kind in EXPRESSIONS else code


def _needs(failure: Failure, code: Syntax | None) -> list[str]:
    """In words, what the program has beyond `code`."""
    own = failure.needs.depending_on(failure.dependence)
    shown = signature(_as_statement(code), None) if code else None
    implied = {"setmetatable"} if any(each.startswith("__") for each in own.conditions) else set()
    functions = own.functions - implied - (shown.functions if shown else frozenset())
    conditions = own.conditions - {failure.result.case.rule} - (shown.conditions if shown else frozenset())
    keys = {kind for role, kind in own.constants - (shown.constants if shown else frozenset()) if role == KEY}
    clears = any(
        node.kind == "assignment_statement" and node.children[1].text == NIL and node is not code
        for _, node in failure.program.walk()
    )
    words: dict[str, str] = {
        Kind.NIL: "a slot that was set to nil" if clears else "a nil",
        **_CONSTRUCTS,
        **{kind: f"{kind} as a key" for kind in keys},
    }
    ordered = sorted(
        {*conditions, *keys}, key=lambda each: (not each.startswith("__"), each not in keys, each)
    )
    telling_first = sorted([*ordered, *sorted(functions)], key=lambda each: each != "userdata")
    return [words.get(each, each) for each in telling_first]


def _deeds(failure: Failure, program: Syntax, code: Syntax) -> Iterator[str]:
    """What the target does, with the values, where those are the values of `code`."""
    got, expected = normalized_observation(failure.sides[0]), failure.sides[1]
    names, sign = failure.result.case.probe.names, failure.symptom.sign
    if failure.unreached and code.kind == failure.unreached:
        yield "never runs its body"
    if got.mishap is Mishap.PYTHON_BUG:
        yield f"raises in Python: {elide(got.said, _LONGEST_MESSAGE)}"
    if sign in (Sign.CRASHES, Sign.REJECTS) and gist(got):
        yield from (f"{_DEEDS[sign]}: {elide(gist(got), size)}" for size in _sizes())
    if sign is Sign.RAISES:
        yield from (f"raises {_error(got, names, size)}" for size in _sizes())
    if sign is Sign.ACCEPTS:
        yield from (f"should raise {_error(expected, names, size)}" for size in _sizes()[:2])
    first = next(mismatches(got, expected, names), None)
    values = program.children[-1].children[0].children if program.children else ()
    is_result = len(values) == 1 and values[0] is code
    if sign is Sign.COUNT and is_result:
        yield f"returns {_values(got, names)}, not {_values(expected, names)}"
    elif first and first.sign is Sign.ACCESS:
        event = _EVENTS.get(first.expected, _EVENTS.get(first.got, "a metamethod")).format(first.path[0])
        yield f"needlessly calls {event}" if first.expected == NIL else f"never calls {event}"
    elif first and first.root and first.sign is not Sign.METATABLE:
        yield from _wrong_values(first, (got, expected), names, is_result, code)


def _wrong_values(
    first: Mismatch,
    sides: tuple[Observation, Observation],
    names: Sequence[str],
    is_result: bool,
    code: Syntax,
) -> Iterator[str]:
    ours, theirs = (
        _value(side, value, names) for side, value in zip(sides, (first.got, first.expected), strict=True)
    )
    pair = f"{ours}, not {theirs}" if ours != theirs else f"another table, not {theirs}"
    if first.sign is Sign.OTHER_ERROR:
        yield "raises " + ", not ".join(_error(side, names, _LONGEST_VALUE) for side in sides)
    elif not first.path:
        place = f" as result {first.root}" if sides[1].values[1:] else ""
        yield f"gives {pair}{place}" if is_result else f"leads to {pair}"
    else:
        key = named_objects(sides[1], names).get(first.path[-1]) or _value(sides[1], first.path[-1], names)
        slot = f"the field {name}" if (name := field_name(first.path[-1])) else f"slot {key}"
        yield (
            f"gives a table where {slot} is {pair}"
            if is_result and first.root == 1
            else f"leaves {slot} as {pair}"
        )


def _sizes() -> range:
    return range(_LONGEST_MESSAGE, _LONGEST_VALUE - 1, -_LONGEST_VALUE // 2)


def _value(side: Observation, value: Value, names: Sequence[str]) -> str:
    return _NUMBERED.sub(r"a \1", literal(side._replace(given=()), value, names, _LONGEST_VALUE))


def _error(side: Observation, names: Sequence[str], size: int) -> str:
    value = side.values[0] if side.values else NIL
    words = gist(side) if len(gist(side)) <= size else _ARGUMENT_ERROR.sub(r"\1", gist(side))
    return f"“{elide(words, size)}”" if is_string(value) else f"the value {_value(side, value, names)}"


def _values(side: Observation, names: Sequence[str]) -> str:
    if len(side.values) > _MOST_VALUES:
        return counted(len(side.values), "value")
    return _NUMBERED.sub(r"a \1", describe(side._replace(given=()), names)) if side.values else "nothing"
