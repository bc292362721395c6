"""Holds a case's written expectation against the reference. The target never sees it."""

import re

from conformance.judging.matching import graph, matches
from conformance.judging.permitted import PermittedOutcomes
from conformance.model.case import Case, Expectation
from oracles.driver.wire import Answer, observe
from oracles.errors import InputError
from oracles.observation import ANY_WORDING, Observation, Status, without_accesses
from oracles.probe import Probe
from oracles.versions import Version

_SOME_ERROR = Observation(Status.RAISED, (f'{ANY_WORDING}"any error"',))
# It asks how results are spelt and not what they use, and `uses` would read a string such as "load" as Lua.
_CONSTANTS = re.compile(r"""(?:true|false|nil|"[^"\\]*"|[-+*\d.,\s])*""")
_FUEL = 1000  # steps; constants need few


def expectation_probe(case: Case, expect: Expectation) -> Probe:
    """A probe that ends as the case should: the same set-up, then the expected state and results."""
    returns = expect.returns or ""
    if _skips_set_up(case, expect):
        return Probe((), "", returns)
    if not expect.after:
        return case.probe._replace(run=returns)
    changes = ", ".join([f"{name}, ({contents}\n)" for name, contents in expect.after])
    return case.probe._replace(run=f"__expect({{{changes}}}{', ' if returns else ''}{returns}\n)")


def stated_results(case: Case, version: Version) -> Observation | None:
    """The expected results, if they are constants and the expectation says nothing more."""
    expect = case.expect
    if not expect or not _states_only_constants(expect):
        return None
    from oracles.python.exploration import ordinary_outcome
    from oracles.python.traits import TRAITS

    return ordinary_outcome(Probe((), "", expect.returns or "").source, TRAITS[version.name], _FUEL)


def _skips_set_up(case: Case, expect: Expectation) -> bool:
    """A heavy case's set-up is most of its cost, and constants do not need it."""
    return case.probe.is_heavy and _states_only_constants(expect)


def _states_only_constants(expect: Expectation) -> bool:
    return not expect.after and expect.returns is not None and bool(_CONSTANTS.fullmatch(expect.returns))


def contradiction(case: Case, version: Version, evaluated: Answer, answer: Answer) -> Observation | None:
    """What the case expects, if the reference does otherwise and the manual does not permit both."""
    assert case.expect
    if evaluated == answer and not case.expect.error and observe(answer).status is Status.RETURNED:
        return None
    expected, reference = observe(evaluated), observe(answer)
    if Status.SETUP in (expected.status, reference.status):
        return _SOME_ERROR if case.expect.error else Observation(Status.RETURNED)
    if expected.status is not Status.RETURNED:
        raise InputError(
            f"the expectation of {case.id} does not evaluate on {version.label}: {expected.message}",
            """`returns` and `after` take Lua expressions. A string needs two pairs of quotes: '"a b"'.""",
            case.expect.origin,
        )
    if _skips_set_up(case, case.expect):
        expected = reference._replace(status=expected.status, values=expected.values)
    if case.expect.error:
        expected = expected._replace(status=Status.RAISED, values=_SOME_ERROR.values)

    def view(observation: Observation) -> Observation:
        """An expectation has no accesses, metatables or error value, and may leave out the results."""
        assert case.expect
        values = () if case.expect.returns is None else observation.values
        return observation._replace(values=values, accesses=(), metatables=())

    if matches(graph(view(expected)), graph(view(reference))):
        return None
    permitted = PermittedOutcomes(case.probe, version, view=view)
    is_permitted = (found := permitted.find(expected)) and found.is_decided and permitted.find(reference)
    return None if is_permitted else without_accesses(expected)
