"""Finds out whether a target behaves as if a metamethod were not there."""

import re
from collections.abc import Generator

from conformance.judging.matching import is_reworded
from conformance.shrinking.shrunk import Shrunk
from conformance.shrinking.trials import Request, Trials
from oracles.driver.wire import observe
from oracles.observation import ORDINARY
from oracles.probe import Probe

_INDEXING = ("__index", "__newindex")
_MISSPELLING = "_MISSPELT"


def ignored_metamethods(current: Shrunk, trials: Trials) -> Generator[Request, None, tuple[str, ...]]:
    """Runs the program with metamethods misspelt, to see whether real Lua then answers as the target did."""
    names = [each for each in current.features if each.startswith("__") and each not in _INDEXING]
    has_indexing = not set(_INDEXING).isdisjoint(current.features)
    probe, ours = current.result.case.probe, current.result.observed
    options = {
        some: _respelt(probe, re.compile("|".join(some)))
        for some in [*([_INDEXING] if has_indexing else []), *((name,) for name in names)]
    }
    # A userdata is left only where a table would pass, so its metamethods are not what the target misses.
    if not options or not ours or ours.died or probe.is_heavy or "userdata" in current.features:
        return ()
    is_alone = len(options) == 1
    yield Request([(each, ORDINARY if is_alone else ()) for each in options.values()])
    for some, misspelt in options.items():
        reference, own = (answers.get(misspelt) for answers in (trials.reference_answers, trials.answers))
        if (
            not isinstance(reference, str)
            or reference.replace(_MISSPELLING, "") == current.result.reference_answer
        ):
            continue  # it plays no part on real Lua
        # A second fault may spoil the likeness to real Lua, so for one metamethod the target is asked.
        answer = own if is_alone and isinstance(own, str) else reference
        if is_reworded(ours, observe(answer.replace(_MISSPELLING, ""))):
            return some
    return ()


def _respelt(probe: Probe, names: re.Pattern[str]) -> Probe:
    def respelt(lua: str) -> str:
        return names.sub(rf"\g<0>{_MISSPELLING}", lua)

    given = tuple((name, respelt(lua)) for name, lua in probe.given)
    return probe._replace(given=given, steps=respelt(probe.steps), run=respelt(probe.run))
