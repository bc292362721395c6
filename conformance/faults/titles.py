"""The title of a fault: a piece of its smallest program, what the target does there, and what that needs."""

import re
from collections.abc import Iterator, Sequence

from conformance.diagnosis.literals import describe, field_name, given_tables, literal, named_objects
from conformance.diagnosis.mismatches import Sign, gist, mismatches
from conformance.diagnosis.normalizing import normalized_observation
from conformance.diagnosis.words import counted, elide, listed
from conformance.faults.needs import needs_in_words, only_counts_turns
from conformance.model.results import Cause, Dependence
from conformance.plain.case_text import OF_CASES
from conformance.shrinking.calls import called_body
from conformance.shrinking.failure import Failure
from conformance.shrinking.scopes import mentions_after
from conformance.shrinking.signature import LOADERS, is_function
from conformance.shrinking.syntax import (
    Syntax,
    changed,
    declared,
    lua,
    with_return,
)
from oracles.functions import is_under_test
from oracles.observation import NIL, Mishap, Observation, Status, Value, is_string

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
_OPENINGS: dict[Dependence | None, str] = {
    Dependence.COMPILER: "JIT compiler: ",
    Dependence.SURROUNDINGS: "in a larger script, ",
}
UNSTEADY: dict[Dependence | None, str] = {
    Dependence.EARLIER_CALLS: "only after earlier calls",
    Dependence.CHANCE: "by chance, in some runs of one and the same call",
}
_RANKS = {"for_generic_clause": 7, "binary_expression": 3, "table_constructor": 1}
_SETTING_UP = ("setmetatable", "rawset", *OF_CASES)
_SHORT_TABLE = re.compile(r"(?!.*function)(?=.*\{).{2,31}")
_EVENTS = {"get": "__index for the key {}", "set": "__newindex for the key {}", "len": "__len"}
_LONGEST_CODE, _LONGEST_VALUE, _MESSAGE_SIZES = 62, 24, (60, 48, 36, 24)  # characters
_MOST_VALUES = 4  # more are counted, and not listed
_ARGUMENT_ERROR = re.compile(r"bad argument #\d+ to \S+ \((.*)\)")
_PLACE = re.compile(r'^"\S*(case|cases\.lua):\d+:? ')  # at the start of an error that was caught
_NUMBERED = re.compile(r"\b(function|userdata|thread)#\d+")


def title(failure: Failure, others: Sequence[str] = ()) -> str:
    """Such as: table.remove({false}) gives nil, not false. The `others` are functions that do the same."""
    return next(each for each in _titles(failure, others) if len(each) <= LONGEST_TITLE)


def unexplained_title(failure: Failure) -> str:
    """It says only what is true of each such case."""
    sign, start = failure.symptom.sign, _OPENINGS.get(failure.dependence, "")
    deed = _DEEDS[sign] if sign.is_death else "gets a wrong answer"
    deed = "makes the driver's output unreadable" if failure.sides[0].mishap is Mishap.GARBLED else deed
    why = "time ran out before it was shrunk" if failure.program.children else "it cannot be shrunk"
    if failure.result.is_presumed_hang:
        start, deed, why = "", "is presumed to hang", "it did not get the full time limit"
    return f"{start}other code {deed} (no cause found{'' if start else f', as {why}'})"


def subject(failure: Failure) -> str:
    """The function that the program is about, if any."""
    names = (node.callee or node.text for _, node in _focus(failure.program).walk())
    return next(filter(_is_subject, names), "")


def _is_subject(name: str) -> bool:
    return is_function(name) and name not in ("setmetatable", *OF_CASES)


def _titles(failure: Failure, others: Sequence[str]) -> Iterator[str]:
    """The fullest first."""
    program, brief = _inlined(failure.program), _DEEDS.get(failure.symptom.sign, "goes wrong")
    code, needs, dependence = _focus(program), needs_in_words(failure, program, None), failure.dependence
    name = subject(failure) or "code"
    if dependence in UNSTEADY:
        yield f"{subject(failure) or listed(needs[:1]) or name} {brief} {UNSTEADY[dependence]}"
    if failure.unreached.startswith("__"):
        names = list(dict.fromkeys([subject(failure), *filter(is_under_test, others)]))
        names = names if names[0] else [*names[1:], _shown(code)]
        if not names[1:] and code.callee and code.children[1].children[1:]:  # it may skip only with these
            names = [elide(_about_t(code).text, _LONGEST_CODE)]
        called = _whose(program, failure.unreached)
        for most in range(len(names) + 1, 1, -1):
            yield f"{listed(names, most)} never {'call' if names[1:] else 'calls'} {called}"
    opening, deeds = _OPENINGS.get(dependence, ""), [*_deeds(failure, program, code), brief]
    if dependence is Dependence.COMPILER:
        deeds = [f"{brief if failure.symptom.sign.is_death else 'goes wrong'} in a hot loop"]
    beside_name = [each for each in needs if not f".{name}".endswith(f".{each}")]
    # Each way to name the code, with the endings that say what else it needs.
    has_options = is_under_test(code.callee) and code.children[1].children[1:]
    pieces = [code, _about_t(code)] if has_options else [code]
    ways = [(_shown(each), _with(needs_in_words(failure, program, each))) for each in pieces]
    ways.append((name, _with(beside_name)))
    case = failure.result.case
    about = case.title if 0 < len(case.title) <= _LONGEST_CODE else case.id
    if _is_bookkeeping(code, program) and not dependence:
        calls = listed(sorted(failure.needs.functions, key=lambda each: not is_under_test(each))[:2])
        yield elide(f"code {f'with {calls} ' if calls else ''}{brief} in the case “{about}”", LONGEST_TITLE)
    elif failure.needs.functions & LOADERS and len(program.text) > _LONGEST_CODE:
        yield elide(f"{opening}loaded code {brief} in the case “{about}”", LONGEST_TITLE)
    elif not failure.is_minimal and program.children[1:]:
        ways = [(text, [f", in {failure.result.case.id}", ", in a larger case"]) for text, _ in ways]
    elif others and not dependence:
        also = f"; likewise in {listed(others, 2)}"
        ways = [(text, [end + more for end in endings]) for more in (also, "") for text, endings in ways]
    for text, endings in ways:
        if 0 < len(text) <= _LONGEST_CODE and "proxy(" not in text:
            yield from (f"{opening}{text} {deed}{ending}" for ending in endings for deed in deeds)
    yield elide(f"{opening}{name} {brief}", LONGEST_TITLE)


def _is_bookkeeping(code: Syntax, program: Syntax) -> bool:
    """Whether it only keeps what a call elsewhere has got wrong, and so must not be blamed."""
    others = (
        node for _, node in program.walk() if node.kind == "function_call" and node.text not in code.text
    )
    is_plain = code.kind in ("assignment_statement", "table_constructor") or code.callee == "pcall"
    is_stuck = any(each.kind == "do_statement" for each in program.children)
    calls = [each for each in others if each.callee not in _SETTING_UP]
    return (
        is_plain
        and (is_stuck or (bool(calls) and not code.evaluates("function_call")))
        and "__" not in program.text
    )


def _whose(program: Syntax, metamethod: str) -> str:
    """Its name, and that of another if it belongs to the value of that one."""
    fields = (node for _, node in program.walk() if node.metamethod not in ("", metamethod))
    owner = next((a for a in fields if any(b.metamethod == metamethod for _, b in a.walk())), None)
    return f"the {metamethod} of a table that is given as {owner.metamethod}" if owner else metamethod


def _about_t(call: Syntax) -> Syntax:
    return changed(call, {(1, 0): lua("t")})


def _with(needs: list[str]) -> list[str]:
    return [f", with {listed(needs[:count])}" for count in range(len(needs), 0, -1)] or [""]


def _shown(code: Syntax) -> str:
    text = "a function with a bare return" if code.text == "return " else code.text.replace("  ", " ")
    return f"the loop for {text}" if code.kind == "for_generic_clause" else text


def _inlined(program: Syntax) -> Syntax:
    """With each short table in the one place that names it. Any other local is left only as it is needed."""
    body = called_body(program.results[0]) if len(program.children) == len(program.results) == 1 else None
    program = with_return(body) if body else program
    for place in reversed(range(len(program.children) - 1)):
        names, values = declared(program.children[place])
        mentions = [*mentions_after(program, place, names[0].text)] if len(names) == len(values) == 1 else []
        if len(mentions) != 1 or not _SHORT_TABLE.fullmatch(values[0].text):
            continue
        is_repeated = program.at(mentions[0][:1]).kind == "for_statement" and mentions[0][1]
        if not is_repeated and program.at(mentions[0][:-1]).kind in ("arguments", "expression_list"):
            program = changed(program, {(place,): None, mentions[0]: values[0]})
    return program


def _focus(program: Syntax) -> Syntax:
    """The most telling piece of the last statement that does anything. Before it, all was still right."""
    nodes = [(_rank(node), path[:1], -len(path), node) for path, node in program.walk()]
    if not any(each.kind == "for_statement" for each in program.children):
        # A plain read is left only if the driver's own reading of the table showed nothing.
        reads = (each for each in program.results if each.kind.endswith("index_expression"))
        nodes += [(1, (len(program.children) - 1,), 0, each) for each in reads]
    _, place, _, node = max(nodes, key=lambda each: (each[0] > 0, each[1], each[:3]))
    has_function = any(each.kind == "function_definition" for _, each in program.children[-1].walk())
    is_in_result = place == (len(program.children) - 1,) and not has_function
    whole = program.results if is_in_result else [*program.children[:-1], *program.results]
    whole = program.children if program.results[1:] and not program.children[1:] else whole
    is_short = len(whole) == 1 and len(whole[0].text) <= _LONGEST_CODE and not declared(whole[0])[0]
    return whole[0] if is_short else node


def _rank(node: Syntax) -> int:
    if node.callee:
        return 6 if is_under_test(node.callee) else is_function(node.callee) + _is_subject(node.callee)
    if node.kind == "assignment_statement":
        targets, values = (each.children for each in node.children)
        is_store = any(each.kind != "identifier" for each in targets)
        return 5 if is_store and targets[1:] else 3 * (is_store or bool(values[0].children))
    if node.kind == "bracket_index_expression" and node.children[1].kind == "binary_expression":
        return 3
    return 4 if node.kind == "unary_expression" and node.text[0] == "#" else _RANKS.get(node.kind, 0)


def _deeds(failure: Failure, program: Syntax, code: Syntax) -> Iterator[str]:
    """What the target does, with the values, where those are the values of `code`."""
    got, expected = normalized_observation(failure.sides[0]), failure.sides[1]
    names, sign = failure.result.case.probe.names, failure.symptom.sign
    if failure.unreached and code.kind == failure.unreached:
        yield "never runs its body"
    if sign is Sign.VALUE and only_counts_turns(program, code):
        yield "runs its body the wrong number of times"
    if got.status is Status.HUGE:
        yield "makes a table that is huge, or that next walks without end"
    if got.mishap is Mishap.PYTHON_BUG:
        yield f"raises in Python: {elide(got.said, _MESSAGE_SIZES[0])}"
    if sign in (Sign.CRASHES, Sign.REJECTS) and gist(got):
        yield from (f"{_DEEDS[sign]}: {elide(gist(got), size)}" for size in _MESSAGE_SIZES)
    if sign is Sign.RAISES:
        yield from (f"raises {_error(got, names, size)}" for size in _MESSAGE_SIZES)
    if sign is Sign.ACCEPTS and failure.may_return:
        left = [*given_tables(got, names).values(), _values(got, names)]
        yield from (
            f"ends with {left[0]}, which no permitted choice gives",
            "gives what no permitted choice gives",
        )
    if sign is Sign.ACCEPTS:
        yield from (f"should raise {_error(expected, names, size)}" for size in _MESSAGE_SIZES[:2])
    first = next(mismatches(got, expected, names), None)
    results = program.results
    place = min(first.root, len(results) or 1) if first and isinstance(first.root, int) and first.root else 1
    is_return = code.kind == "return_statement"
    is_result = is_return or results[place - 1 : place] == (code,)
    if sign is Sign.COUNT and (results == (code,) or is_return):
        yield f"returns {_values(got, names)}, not {_values(expected, names)}"
    elif first and first.sign is Sign.ACCESS:
        event = _EVENTS.get(first.expected, _EVENTS.get(first.got, "a metamethod")).format(first.path[0])
        yield f"needlessly calls {event}" if first.expected == NIL else f"never calls {event}"
    elif first and first.root and first.sign is not Sign.METATABLE:
        ours, theirs = _value(got, first.got, names), _value(expected, first.expected, names)
        pair = f"{ours}, not {theirs}" if ours != theirs else f"another table, not {theirs}"
        if first.sign is Sign.OTHER_ERROR:
            yield "raises " + ", not ".join(_error(side, names, _LONGEST_VALUE) for side in (got, expected))
        elif first.path:
            holder = got if first.expected == NIL else expected  # a key may be a table that only one side has
            key = named_objects(holder, names).get(last := first.path[-1]) or _value(holder, last, names)
            slot = f"the field {name}" if (name := field_name(last)) else f"slot {key}"
            is_given = is_result and first.root == 1
            yield f"gives a table where {slot} is {pair}" if is_given else f"leaves {slot} as {pair}"
        elif is_result and (code.kind == "string" or re.fullmatch(r"[-+*/^%()\d.e ]+", code.text)):
            yield f"is computed, or written as text, as {pair}"
        elif is_result:
            has_several = is_return or expected.values[len(results) :]
            yield f"gives {pair}{f' as result {first.root}' if has_several else ''}"
        else:
            read = first.root if isinstance(first.root, str) else (results or [code])[place - 1].text
            yield f"leaves {read if len(read) <= _LONGEST_VALUE else 'the result'} as {pair}"


def _value(side: Observation, value: Value, names: Sequence[str]) -> str:
    text = literal(side._replace(given=()), _PLACE.sub('"', value), names, _LONGEST_VALUE)
    return _NUMBERED.sub(r"a \1", text)


def _error(side: Observation, names: Sequence[str], size: int) -> str:
    value = side.values[0] if side.values else NIL
    words = gist(side) if len(gist(side)) <= size else _ARGUMENT_ERROR.sub(r"\1", gist(side))
    return f"“{elide(words, size)}”" if is_string(value) else f"the value {_value(side, value, names)}"


def _values(side: Observation, names: Sequence[str]) -> str:
    if len(side.values) > _MOST_VALUES:
        return counted(len(side.values), "value")
    return _NUMBERED.sub(r"a \1", describe(side._replace(given=()), names)) if side.values else "nothing"
