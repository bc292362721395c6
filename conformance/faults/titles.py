"""The title of a fault: what the target does with the smallest program that shows it."""

import re
from collections.abc import Sequence

from conformance.diagnosis.literals import describe, literal
from conformance.diagnosis.normalizing import normalized_observation
from conformance.diagnosis.words import counted, elide, listed
from conformance.faults.focus import focuses
from conformance.model.results import Cause
from conformance.shrinking.shrunk import Shrunk
from conformance.shrinking.symptoms import Sign
from oracles.observation import PYTHON_BUG, Observation, is_string

BY_CAUSE = {
    Cause.EXPECTATION: "real Lua contradicts what the case expects",
    Cause.ORACLE_DIED: "real Lua itself crashes or hangs",
    Cause.DRIVER_FAILED: "the driver cannot read some results on this host",
    Cause.FREEDOM: "a choice that the manual leaves free differs from real Lua's",
    Cause.UNDECIDED: "an outcome that the manual may permit differs from real Lua's",
    Cause.WORDING: "errors are worded differently",
    Cause.ACCESS_ORDER: "metamethods are called in another order or number",
}
# A death, or a slot that is not plainly one of a list, which the driver reads by its index.
_MAY_BE_NEXT = re.compile(
    r" hangs| crashes the host|(?:r in which|leaves) (?!\w+\[[1-9]\d{0,3}\] |rawget\(\w+, [1-9])"
)
_EVENTS = {"get": "__index for the key {}", "set": "__newindex for the key {}", "len": "__len"}
_LONGEST_LUA = 170
_LONGEST_MESSAGE = 80


def missing_title(names: Sequence[str]) -> str:
    return f"{listed(names)} {'are' if names[1:] else 'is'} missing"


def title(failure: Shrunk, alike_functions: Sequence[str] = ()) -> str:
    """Such as: t = {nil}; table.insert(t, 1) leaves t[1] as nil, not 1."""
    shown = f"{_lua(failure)} {_deed(failure)}"
    if failure.ignored:
        names = " or ".join(each for each in failure.ignored if each in failure.features)
        shown += f", as if there were no {names}"
    return shown + (f"; with similar cases in {listed(alike_functions)}" if alike_functions else "")


def with_caveat(words: str, program: str) -> str:
    """The driver reads a case's tables with `next`. Only a program of its own clears `next`."""
    return f"{words}; the cause may be in next" if _MAY_BE_NEXT.search(words) and not program else words


def _lua(failure: Shrunk) -> str:
    """The program on one line, or as much of its end as fits."""
    if not failure.program:
        return f"the case {failure.result.case.id}"
    *statements, last = failure.program.children
    texts = [
        *(
            each.text.removeprefix("local ") if each.kind == "variable_declaration" else each.text
            for each in statements
        ),
        last.children[0].text,
    ]
    whole = "; ".join(filter(None, texts))
    if len(whole) <= _LONGEST_LUA:
        return whole
    return elide(whole, _LONGEST_LUA) if failure.is_minimal else f"the case {failure.result.case.id}"


def _deed(failure: Shrunk) -> str:
    result, sign = failure.result, failure.symptom.sign
    assert result.observed and result.reference
    ours, real, names = normalized_observation(result.observed), result.reference, result.case.probe.names
    message = elide(ours.message.partition("\\n")[0], _LONGEST_MESSAGE)
    if ours.message.startswith(PYTHON_BUG):
        return f"raises in Python: {elide(ours.message.removeprefix(PYTHON_BUG), 2 * _LONGEST_MESSAGE)}"
    deeds = {
        Sign.CRASHES: f"crashes the host, which {message}",
        Sign.HANGS: "hangs",
        Sign.REJECTS: f"is refused as a syntax error: {message}",
        Sign.RAISES: f"raises {_error(ours, names)}",
        Sign.ACCEPTS: "raises no error",
    }
    if sign in deeds:
        return deeds[sign]
    if sign is Sign.COUNT:
        return f"returns {_values(ours, names)} where real Lua returns {_values(real, names)}"
    for focus in focuses(ours, real, names):
        pair = f"{focus.our_words}, not {focus.real_words}"
        if not focus.result:
            return f"{'raises, and ' if sign is Sign.OTHER_ERROR else ''}leaves {focus.lua} as {pair}"
        if sign is Sign.OTHER_ERROR:
            if not (is_string(focus.ours) and is_string(focus.real) and ours.tables != real.tables):
                return f"raises {_error(ours, names)}, not {_error(real, names)}"
        elif focus.lua != "{}":
            return f"gives a table r in which {focus.lua.replace('{}', 'r', 1)} is {pair}"
        else:
            return f"gives {pair}" + (f", as result {focus.result}" if real.values[1:] else "")
    for these, those, words in ((real, ours, "never calls {}"), (ours, real, "calls {}, unlike real Lua")):
        if lone := [
            each for each in these.accesses if each not in those.accesses and each.operation in _EVENTS
        ]:
            return words.format(_EVENTS[lone[0].operation].format(literal(these, lone[0].key, names)))
    return "leaves other tables, or calls metamethods in another order, than real Lua"


def _error(observation: Observation, names: Sequence[str]) -> str:
    value = observation.values[0] if observation.values else "nil"
    message = elide(observation.message.partition("\\n")[0], _LONGEST_MESSAGE)
    return f"“{message}”" if is_string(value) else f"the value {literal(observation, value, names)}"


def _values(observation: Observation, names: Sequence[str]) -> str:
    count = len(observation.values)
    return "nothing" if not count else describe(observation, names) if count < 5 else counted(count, "value")
