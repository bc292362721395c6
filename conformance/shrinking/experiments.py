"""Variants of a failing program, run to learn what its text does not show."""

from collections.abc import Generator

from conformance.diagnosis.mismatches import Sign, mismatches
from conformance.judging.matching import is_reworded
from conformance.shrinking.failure import Failure
from conformance.shrinking.scopes import mentions_after
from conformance.shrinking.syntax import changed, declared, leaf, to_probe
from conformance.shrinking.trials import Request, Trials
from oracles.driver.wire import observe
from oracles.observation import ORDINARY, Status, is_object
from oracles.probe import Probe

_STOP = 'error("reached")'


def unreached(failure: Failure, trials: Trials) -> Generator[Request, None, str]:
    """Puts an error into each metamethod and loop, and names one that only the reference meets."""
    probe, got = failure.result.case.probe, failure.sides[0]
    stopping = {}
    # A function that refuses a userdata calls none of its metamethods, and the refusal is the fault.
    is_refused = got.status is not Status.RETURNED and "userdata" in failure.needs.functions
    for path, node in () if got.died or is_refused or failure.dependence else failure.program.walk():
        is_loop = node.kind == "for_statement" and node.children[1:]
        if is_loop or node.metamethod not in ("", "__mode", "__metatable", "__name"):
            stop = leaf("identifier", _STOP if is_loop else f"function() {_STOP} end")
            stopped = to_probe(changed(failure.program, {(*path, 1): stop}), probe.names, probe.is_heavy)
            stopping[stopped] = not node.metamethod, len(path), node.metamethod or node.children[0].kind
    yield Request(dict.fromkeys(stopping, (*ORDINARY, Status.SETUP)))
    for each, (*_, name) in sorted(stopping.items(), key=lambda item: item[1]):  # outer metamethods first
        ours, theirs = trials.answers.get(each), trials.reference_answers.get(each)
        if ours == failure.result.answer and theirs and observe(theirs).values == ('"reached"',):
            return name
    return ""


def needed_upvalues(failure: Failure, trials: Trials) -> Generator[Request, None, tuple[str, ...]]:
    """The driver computes the results in an inner function. These locals fail only there."""
    program, probe, (got, expected) = failure.program, failure.result.case.probe, failure.sides
    names = tuple(
        name.text
        for place, statement in enumerate(program.children)
        for name in declared(statement)[0]
        if any(at[0] == len(program.children) - 1 for at in mentions_after(program, place, name.text))
    )
    first = next(mismatches(got, expected, probe.names), None)
    is_plain_result = (
        first and isinstance(first.root, int) and first.sign not in (Sign.METATABLE, Sign.ACCESS)
    )
    if not (names and first and is_plain_result) or is_object(first.expected) or is_object(first.got):
        return ()
    if got.status not in ORDINARY or failure.dependence:
        return ()
    flat = Probe((), "", f"(function() {program.text} end)()", probe.is_heavy)
    yield Request({flat: (expected.status,)})
    ours, theirs = trials.answers.get(flat), trials.reference_answers.get(flat)
    return names if ours and theirs and is_reworded(observe(ours), observe(theirs)) else ()
