"""Says when two shrunk programs show one fault. All that is left in one is needed for its failure."""

from collections.abc import Collection
from typing import NamedTuple

from conformance.shrinking.features import (
    BRANCH,
    CONSTANT_KINDS,
    LOOP,
    MULTIPLE_ASSIGNMENT,
    PARENTHESISED,
    STORE,
    features,
    is_function,
    odd_constants,
)
from conformance.shrinking.symptoms import Sign, Symptom
from conformance.shrinking.syntax import Syntax

# These mostly build or observe a value, so they are the subject only where nothing else is.
_INCIDENTAL = ("setmetatable", "pcall", "type", "proxy", "userdata", "math.floor", "coroutine.wrap")
_OPERATORS = ("#", "..", "<", "<=", ">", ">=", "==", "~=", "+", "-", "*", "/", "//", "%", "^", "and", "or")
_COMMONPLACE = (STORE, BRANCH, LOOP, "...", *CONSTANT_KINDS)
_FAMILIES = {"pairs": "next", "or": "and"}  # these mostly share their code
LOADERS = ("load", "loadstring")
# Unrelated faults of one function often have these signs in common.
_GENERAL_SIGNS = (Sign.OUTCOME, Sign.ACCESSES)


class Fingerprint(NamedTuple):
    """Programs that are the same but for their constants have the same one."""

    symptom: Symptom | None
    subject: str  # a function or an operator
    conditions: frozenset[str]


class Trigger(NamedTuple):
    """All that a program needs in order to fail."""

    symptom: Symptom
    functions: frozenset[str]
    conditions: frozenset[object]  # metamethods, operators, constructs, and odd constants in their roles

    def explains(self, other: "Trigger") -> bool:
        """A program that needs all that a smaller failure needs, and more, shows that failure again."""
        if not (self.functions <= other.functions and self.conditions <= other.conditions):
            return False
        if self.symptom.sign.is_death or other.symptom.sign.is_death or not self.conditions:
            is_telling = bool(self.functions or self.conditions or self.symptom.message)
            return is_telling and self.symptom == other.symptom and self.symptom.sign not in _GENERAL_SIGNS
        return True


def trigger(program: Syntax, symptom: Symptom, ignored: Collection[str]) -> Trigger:
    found = features(program)
    functions = frozenset(_family(each) for each in found if is_function(each))
    if ignored:  # the rest only makes the metamethod's effect visible
        return Trigger(symptom, functions, frozenset(found) & frozenset(ignored))
    others = (_family(each) for each in found if not is_function(each) and each not in _COMMONPLACE)
    text = [program.text] if functions.intersection(LOADERS) else []  # its tree does not show what it needs
    return Trigger(symptom, functions, frozenset([*others, *odd_constants(program), *text]))


def outline(program: Syntax, symptom: Symptom) -> object:
    """What failures have in common long before they are small. A host's last words say more than the code.

    Hangs are slow to shrink, so one result is tried on all of them.
    """
    if symptom.sign is Sign.HANGS or (symptom.sign is Sign.CRASHES and symptom.message):
        return symptom
    found = features(program)
    return symptom, frozenset(
        each
        for each in found
        if _is_telling_function(each) or each in ("#", "pcall", MULTIPLE_ASSIGNMENT, PARENTHESISED)
    )


def fingerprint(
    program: Syntax, symptom: Symptom, is_hot: bool, rule: str, ignored: Collection[str]
) -> Fingerprint:
    """How a table was built is left out. Had that gone wrong, shrinking would have stopped there."""
    found, subject = features(program), _family(subject_of(program))
    metamethods = [each for each in found if each.startswith("__") or each == "userdata"]
    if ignored:
        # The table library mostly has one way to reach a list.
        is_library = subject.startswith("table.") or subject == "unpack"
        return Fingerprint(None, "table" if is_library else subject, frozenset(ignored))
    if symptom.sign is Sign.CRASHES and symptom.message:
        return Fingerprint(symptom, subject if _is_telling_function(subject) else "", frozenset())
    if is_hot:
        # A fault of a compiler shows in any way, and with any constants.
        functions = list(filter(_is_telling_function, found))
        minus_zero = ["-0"] if "[-0" in program.text else []
        needs = metamethods or minus_zero or [each for each in found if each == "#"] or functions
        needs = needs or [each for each in found if each == BRANCH]
        return Fingerprint(symptom if symptom.sign.is_death else None, "", frozenset(needs))
    if symptom.sign is Sign.ACCEPTS:  # the calls that lack one error share the lack of a check
        return Fingerprint(symptom, "", frozenset())
    if subject == "and":  # it only chooses which operand to evaluate, and that operand gives the symptom
        return Fingerprint(symptom if symptom.sign.is_death else None, subject, frozenset())
    if subject in LOADERS:  # the Lua is in a string, so only its case says what it is about
        return Fingerprint(symptom, subject, frozenset([rule or program.text]))
    roles = {role for role, _ in odd_constants(program)}
    if not subject:
        return Fingerprint(symptom, "", frozenset(found).union(roles).difference(_COMMONPLACE))
    shared = {*metamethods, *CONSTANT_KINDS}.intersection(found)
    if symptom.sign is Sign.RAISES and shared and is_function(subject):
        # Functions that refuse one kind of value in the same words share a check.
        return Fingerprint(symptom, "", frozenset(["userdata"] if "userdata" in shared else shared))
    if "key" in roles:  # the positions that reach an odd key are odd too, and its type is part of its value
        roles, symptom = {"key"}, Symptom(Sign.OUTCOME) if symptom.sign is Sign.TYPE else symptom
    return Fingerprint(symptom, subject, frozenset([*metamethods, *roles]))


def subject_of(program: Syntax) -> str:
    """The outermost function of the last statement that has one, or an operator if none does."""
    calls_any = any(map(_is_telling_function, features(program)))
    for statement in reversed(program.children):
        found = features(statement)
        functions = [each for each in found if is_function(each)]
        ranked = [
            *filter(_is_telling_function, found),
            *(each for each in found if each in _OPERATORS),
            *functions,
        ]
        if ranked and (ranked[0] in (*functions, "#") or not calls_any):
            return ranked[0]
    return ""


def _is_telling_function(feature: str) -> bool:
    return is_function(feature) and feature not in _INCIDENTAL


def _family(feature: str) -> str:
    return _FAMILIES.get(feature, feature)
