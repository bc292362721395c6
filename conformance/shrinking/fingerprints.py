"""Says when two shrunk programs show one fault: they do the same thing wrong, to the same kinds of value."""

from collections.abc import Collection
from typing import NamedTuple

from conformance.shrinking.features import BRANCH, CONSTANT_KINDS, STORE, features, is_function
from conformance.shrinking.symptoms import Sign, Symptom
from conformance.shrinking.syntax import Syntax

# These mostly build or observe a value, so they are the subject only where nothing else is.
_INCIDENTAL = ("setmetatable", "pcall", "type", "proxy", "userdata", "math.floor", "coroutine.wrap")
_OPERATORS = ("#", "..", "<", "<=", ">", ">=", "==", "~=", "+", "-", "*", "/", "//", "%", "^", "and", "or")


class Fingerprint(NamedTuple):
    symptom: Symptom | None
    subject: str  # a function or an operator
    conditions: frozenset[str]


def fingerprint(
    program: Syntax, symptom: Symptom, is_hot: bool, rule: str, ignored: Collection[str]
) -> Fingerprint:
    """How a table was built is left out. Had that gone wrong, shrinking would have stopped there."""
    found, subject = features(program), subject_of(program)
    metamethods = [each for each in found if each.startswith("__") or each == "userdata"]
    if ignored:
        # The table library mostly has one way to reach a list.
        is_library = subject.startswith("table.") or subject == "unpack"
        return Fingerprint(None, "table" if is_library else subject, frozenset(ignored))
    if is_hot:
        # A fault of a compiler shows in any way, and with any constants.
        functions = [each for each in found if is_function(each) and each not in _INCIDENTAL]
        minus_zero = ["-0"] if "[-0" in program.text else []
        needs = metamethods or minus_zero or [each for each in found if each == "#"] or functions
        needs = needs or [each for each in found if each == BRANCH]
        return Fingerprint(symptom if symptom.sign.is_death else None, "", frozenset(needs))
    if subject in ("load", "loadstring"):  # the Lua is in a string, so only its case says what it is about
        return Fingerprint(symptom, subject, frozenset([rule or program.text]))
    if not subject:  # a constructor makes stores too
        return Fingerprint(symptom, "", frozenset(found) - {STORE, BRANCH})
    conditions = frozenset([*metamethods, *(each for each in found if each in CONSTANT_KINDS)])
    conditions = frozenset(["userdata"]) if "userdata" in conditions else conditions
    # Functions that refuse one kind of value in the same words share a check, or share the lack of it.
    if symptom.sign is Sign.ACCEPTS:
        return Fingerprint(symptom, "", frozenset())
    is_shared = symptom.sign is Sign.RAISES and conditions
    return Fingerprint(symptom, "" if is_shared else "next" if subject == "pairs" else subject, conditions)


def subject_of(program: Syntax) -> str:
    """The outermost function of the last statement that has one, or an operator if none does."""
    calls_any = any(is_function(each) and each not in _INCIDENTAL for each in features(program))
    for statement in reversed(program.children):
        found = features(statement)
        functions = [each for each in found if is_function(each)]
        ranked = [
            *(each for each in functions if each not in _INCIDENTAL),
            *(each for each in found if each in _OPERATORS),
            *functions,
        ]
        if ranked and (ranked[0] in (*functions, "#") or not calls_any):
            return ranked[0]
    return ""
