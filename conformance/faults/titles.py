"""The title of a fault: what the target does with the smallest program that shows it."""

from collections.abc import Sequence

from conformance.diagnosis.literals import describe, literal
from conformance.diagnosis.normalizing import normalized_observation
from conformance.diagnosis.words import counted, elide, listed
from conformance.model.results import Cause
from conformance.shrinking.features import CONSTANT_KINDS
from conformance.shrinking.first_difference import focuses
from conformance.shrinking.shrunk import Shrunk
from conformance.shrinking.symptoms import NO_MEMORY, Sign, last_words
from oracles.observation import Mishap, Observation, is_string

BY_CAUSE = {
    Cause.EXPECTATION: "real Lua contradicts what the case expects",
    Cause.REFERENCE_DIED: "real Lua itself crashes or hangs",
    Cause.DRIVER_FAILED: "some cases fail with results that this host cannot show",
    Cause.FREEDOM: "a choice that the manual leaves free differs from the reference's",
    Cause.UNDECIDED: "an outcome that the manual may permit differs from the reference's",
    Cause.WORDING: "errors are worded differently",
    Cause.ACCESS_ORDER: "metamethods are called in another order or number",
}
_EVENTS = {"get": "__index for the key {}", "set": "__newindex for the key {}", "len": "__len"}
_LIKENESS = {Sign.ACCEPTS: "that error is also missing in", Sign.RAISES: "that error also comes from"}
_LONGEST_LUA = 300  # characters: three lines of a terminal
_LONGEST_MESSAGE = 80  # characters of a host's own words
_MOST_VALUES = 4  # more are counted, and not listed


def missing_title(names: Sequence[str]) -> str:
    return f"{listed(names)} {'are' if names[1:] else 'is'} missing"


def title(failure: Shrunk, others: Sequence[str] = (), reference_name: str = "real Lua") -> str:
    """Such as: t = {nil}; table.insert(t, 1) leaves t[1] as nil, not 1. The `others` do the same."""
    shown, sign = f"{_lua(failure)} {_deed(failure, reference_name)}", failure.symptom.sign
    if failure.ignored:
        names = " or ".join(each for each in failure.ignored if each in failure.features)
        shown += f", as if there were no {names}"
    likeness = "it is also ignored by" if failure.ignored else _LIKENESS.get(sign)
    return f"{shown}; {likeness} {listed(others)}" if others and likeness else shown


def title_by_rule(failure: Shrunk) -> str:
    return f"{title(failure)} (not shrunk, and grouped by rule)"


def unshrunk_title(failure: Shrunk) -> str:
    """It says only what is true of each such case."""
    assert failure.result.observed
    if failure.result.is_presumed_hang:
        return "other code is presumed to hang (no cause found, as it did not get the full time limit)"
    deeds = {Sign.CRASHES: _crash(failure.result.observed), Sign.HANGS: "hangs"}
    why = "time ran out before it was shrunk" if failure.program else "it cannot be shrunk"
    return f"other code {deeds.get(failure.symptom.sign, 'gets a wrong answer')} (no cause found, as {why})"


def _lua(failure: Shrunk) -> str:
    """The program on one line. Of a longer one, what it needs."""
    case = f"the case {failure.result.case.id}"
    if not failure.program:
        return case
    *statements, last = failure.program.children
    texts = [
        each.text.removeprefix("local " if each.kind == "variable_declaration" else "") for each in statements
    ]
    whole = "; ".join(filter(None, [*texts, last.children[0].text]))
    if len(whole) <= _LONGEST_LUA:
        return whole
    needs = [each for each in failure.features if each not in CONSTANT_KINDS or each == "nil"]
    return f"a program that needs {listed(needs)}" if failure.is_minimal and needs else case


def _deed(failure: Shrunk, reference_name: str) -> str:
    result, sign = failure.result, failure.symptom.sign
    assert result.observed and result.reference
    ours, reference, names = (
        normalized_observation(result.observed),
        result.reference,
        result.case.probe.names,
    )
    if ours.mishap is Mishap.PYTHON_BUG:
        return f"raises in Python: {elide(ours.said, 2 * _LONGEST_MESSAGE)}"
    deeds = {
        Sign.CRASHES: _crash(ours),
        Sign.HANGS: "hangs",
        Sign.REJECTS: f"is refused as a syntax error: {_first_line(ours)}",
        Sign.RAISES: f"raises {_error(ours, names)}",
        Sign.ACCEPTS: f"raises no error, where {reference_name} raises {_error(reference, names)}",
    }
    if sign in deeds:
        return deeds[sign]
    if sign is Sign.COUNT:
        return f"returns {_values(ours, names)} where {reference_name} returns {_values(reference, names)}"
    for focus in focuses(ours, reference, names):
        pair = f"{focus.our_words}, not {focus.reference_words}"
        if not focus.result:
            return f"{'raises, and ' if sign is Sign.OTHER_ERROR else ''}leaves {focus.lua} as {pair}"
        if sign is Sign.OTHER_ERROR:
            if not (is_string(focus.ours) and is_string(focus.reference) and ours.tables != reference.tables):
                return f"raises {_error(ours, names)}, not {_error(reference, names)}"
        elif not focus.is_whole_result:
            return f"gives a table r in which {focus.reading('r')} is {pair}"
        else:
            return f"gives {pair}" + (f", as result {focus.result}" if reference.values[1:] else "")
    directions = [
        (reference, ours, "never calls {}"),
        (ours, reference, f"calls {{}}, unlike {reference_name}"),
    ]
    for these, those, words in directions:
        for operation, _, key in (each for each in these.accesses if each not in those.accesses):
            if operation in _EVENTS:
                return words.format(_EVENTS[operation].format(literal(these, key, names)))
    return f"leaves other tables, or calls metamethods in another order, than {reference_name}"


def _crash(crash: Observation) -> str:
    ending, said = crash.message.removesuffix(f": {crash.said}"), last_words(crash)
    if said == NO_MEMORY:
        return f"{NO_MEMORY}, which crashes the host"
    return f"crashes the host, which {ending}" + (f": {elide(said, 2 * _LONGEST_MESSAGE)}" if said else "")


def _first_line(observation: Observation) -> str:
    return elide(observation.message.partition("\\n")[0], _LONGEST_MESSAGE)


def _error(observation: Observation, names: Sequence[str]) -> str:
    value = observation.values[0] if observation.values else "nil"
    return (
        f"“{_first_line(observation)}”"
        if is_string(value)
        else f"the value {literal(observation, value, names)}"
    )


def _values(observation: Observation, names: Sequence[str]) -> str:
    if len(observation.values) > _MOST_VALUES:
        return counted(len(observation.values), "value")
    return describe(observation, names) if observation.values else "nothing"
