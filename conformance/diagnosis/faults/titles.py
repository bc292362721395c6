"""The title of a fault. It states only what its example shows, or what all its cases share."""

import re
from collections import Counter
from collections.abc import Sequence

from conformance.diagnosis.faults.failures import Failure, Manner
from conformance.diagnosis.faults.hypotheses import Hypothesis, like_version
from conformance.diagnosis.faults.repairs import RepairEffect
from conformance.diagnosis.literals import describe
from conformance.diagnosis.subjects import BASE_OPERATIONS, LENGTH, LIBRARY, NEXT
from conformance.diagnosis.words import elide, listed
from conformance.model.results import Cause
from oracles.observation import PYTHON_BUG, Observation, Status
from oracles.python.traits import Traits

BY_CAUSE = {
    Cause.EXPECTATION: "real Lua contradicts what the case expects",
    Cause.ORACLE_DIED: "real Lua itself crashes or hangs",
    Cause.DRIVER_FAILED: "the driver cannot read some results on this host",
    Cause.FREEDOM: "a choice that the manual leaves free differs from real Lua's",
    Cause.UNDECIDED: "an outcome that the manual may permit differs from real Lua's",
    Cause.WORDING: "errors are worded differently",
    Cause.ACCESS_ORDER: "metamethods are called in another order or number",
}
_CONDITIONS = {
    "overlap": "when the ranges overlap",
    "empty-range": "on an empty range",
    "n-field": "where there is a field n",
    "false": "where a value is false",
    "holes": "on a table with holes",
    "metamethods": "with metamethods",
    "large": "on a large table",
    "coroutines": "in a coroutine",
    "hot": "in a long loop",
}
_LONGEST_CALL = 50


def missing(failures: Sequence[Failure]) -> str:
    names = sorted({failure.result.reason.removesuffix(" is missing") for failure in failures})
    return f"{listed(names)} {'are' if names[1:] else 'is'} missing"


def rejected(failures: Sequence[Failure]) -> str:
    return f"valid Lua is rejected as a syntax error{_instance(failures[0])}"


def lenient(names: Sequence[str]) -> str:
    return f"{listed(sorted(names))} raise no error for some calls that real Lua refuses"


def of_hypothesis(hypothesis: Hypothesis, failures: Sequence[Failure], traits: Traits) -> str:
    subjects = Counter(f.subject for f in failures if f.is_about_its_subject and f.uses == (f.subject,))
    title = hypothesis.title.format(f" in {listed(sorted(subjects), most=7)}" if subjects else "")
    version = like_version(hypothesis, traits)
    return f"{title}, like {version}" if version else title


def of_suspect(suspect: str, failures: Sequence[Failure], effect: RepairEffect | None) -> str:
    """`effect`: what replacing the suspect did to the first failure."""
    example = failures[0]
    clause = example.case.clause
    if example.observed.status is Status.SETUP:
        message = elide(bare_message(example.observed), 2 * _LONGEST_CALL)
        return f"valid Lua raises “{message}” in the set-up of a case"
    if example.observed.message.startswith(PYTHON_BUG):
        return f"the library {elide(example.observed.message, 3 * _LONGEST_CALL)}"
    if suspect not in LIBRARY and suspect not in BASE_OPERATIONS:
        is_fatal = example.symptom in (Manner.CRASHES, Manner.HANGS)
        rule = clause.says if clause else example.case.title
        if rule and not is_fatal:
            return f"cases for this rule fail: {rule}"
        return f"valid Lua {example.symptom}{_instance(example)}"
    own = [failure for failure in failures if failure.subject == example.subject]
    shared = [
        words for topic, words in _CONDITIONS.items() if own[2:] and all(topic in f.case.topics for f in own)
    ]
    return (
        ", ".join([*shared[:1], _claim(_name(suspect, example), example, effect)])
        + _instance(example)
        + _values(example)
    )


def _claim(name: str, example: Failure, effect: RepairEffect | None) -> str:
    """Only a lone call shows the function's own symptom; other code may have changed or caused it."""
    is_proven = effect is RepairEffect.VANISHES
    if example.observed.died:
        return f"{name if is_proven else f'code that uses {name}'} {example.symptom}"
    if _is_lone_call(example):
        return f"{name} {example.symptom}"
    return f"{name} misbehaves" if is_proven else f"code that uses {name} goes wrong"


def bare_message(observation: Observation) -> str:
    """Without the names and numbers that differ between cases with one cause."""
    message = observation.message.partition("\\n")[0]
    return re.sub(r" \((?:local|upvalue|field|global) '\w+'\)|0x[\da-f]+", "", message)


def _name(suspect: str, example: Failure) -> str:
    source = example.case.probe.source
    if suspect == NEXT:
        return "pairs" if re.search(r"\bpairs\b", source) else NEXT
    if suspect == LENGTH:
        return "the operator #"
    return suspect if suspect in (*BASE_OPERATIONS, "unpack") else f"table.{suspect}"


def _is_lone_call(failure: Failure) -> bool:
    run = failure.case.probe.run
    return len(failure.uses) == 1 and bool(re.fullmatch(rf"#\w+|(table\.)?{failure.uses[0]}\(.*\)", run))


def _values(failure: Failure) -> str:
    """Both results of a lone call, where they are short enough for a title."""
    if failure.symptom not in (Manner.VALUE, Manner.COUNT) or not _is_lone_call(failure):
        return ""
    ours, real = (describe(each, failure.case.probe.names) for each in (failure.observed, failure.reference))
    is_short = ours != real and len(ours + real) <= _LONGEST_CALL and not failure.result.permitted[1:]
    return f" gives {ours}, not {real}" if is_short and _instance(failure).startswith(":") else ""


def _instance(failure: Failure) -> str:
    """The case on one line if it is short enough, and else its title."""
    probe = failure.case.probe
    given = [f"{name} = {text}" for name, text in probe.given if name != "unpack"]
    lua = " ".join("; ".join([*given, *filter(None, [probe.steps, probe.run])]).split())
    if len(lua) <= _LONGEST_CALL or not failure.case.title:
        return f": {elide(lua, 2 * _LONGEST_CALL)}"
    return f", in the case “{failure.case.title}”"
