"""Compares two targets as peers: neither is right, but the manual may leave their difference free."""

from collections.abc import Sequence

from conformance.judging.difference import (
    Difference,
    allowed_difference,
    classify,
    cosmetic,
    without_freedoms,
)
from conformance.judging.judge import verdict_at
from conformance.judging.matching import is_reworded
from conformance.judging.missing_features import MissingFeatures
from conformance.judging.permitted import PermittedOutcomes
from conformance.model.case import Case
from conformance.model.results import Cause, Level, Result, Verdict
from conformance.model.skips import Party, Skip
from oracles.driver.wire import Answer, is_ordinary, observe
from oracles.observation import Observation, Status, without_metatables
from oracles.targets import Target
from oracles.targets.program import SLOW_START
from oracles.targets.second_runs import second_runs
from oracles.versions import Version


class Peers:
    """Takes the place of the judge in a diff. The first side is its `reference`."""

    checks_expectations = False

    def __init__(
        self, versions: tuple[Version, Version], level: Level, reference: Target, target: Target
    ) -> None:
        self._versions, self._level, self.reference, self.target = versions, level, reference, target
        self.is_slow_to_start = max(each.identity.start_seconds for each in (reference, target)) > SLOW_START
        self._missing = [MissingFeatures(side.identity) for side in (reference, target)]

    def exemption(self, case: Case) -> Result | None:
        skip = next(filter(None, (each.skip(case, Party.PEER) for each in self._missing)), None)
        return skip and Result(case, Verdict.SKIP).skipped(skip)

    def decide(self, case: Case, second: Answer, first: Answer, _: object = None) -> Result:
        return compare(case, self._versions, first, second, self._level, (self.reference, self.target))


def compare(
    case: Case,
    versions: tuple[Version, Version],
    first: Answer,
    second: Answer,
    level: Level,
    live: tuple[Target | None, Target | None] = (None, None),
) -> Result:
    result = Result(case, Verdict.PASS, second, first)
    if first == second and is_ordinary(first):
        return result
    theirs, ours = observe(first), observe(second)
    if not all(target.identity.sees_metatables for target in live if target):
        theirs, ours = without_metatables(theirs), without_metatables(ours)
    for side, cause in ((ours, Cause.TARGET_DIED), (theirs, Cause.REFERENCE_DIED)):
        if side.died:
            return result.died(side, cause)
    for side in (ours, theirs):
        if side.status is Status.UNSUPPORTED or (side.status is Status.HUGE and ours == theirs):
            return result.skipped(Skip.of(side, Party.PEER))
    if ours == theirs:
        return result
    if versions[0] == versions[1]:
        difference = classify(case, versions[0], ours, theirs, live[::-1])
    else:
        difference = _across_versions(case, versions, (theirs, ours), live)
    if difference.cause is Cause.DIFFERS:
        difference = difference._replace(basis=case.basis, detail="", is_unmodelled=False)
    return result._replace(verdict=verdict_at(level, difference), **difference._asdict())


def _across_versions(
    case: Case, versions: Sequence[Version], answers: Sequence[Observation], live: Sequence[Target | None]
) -> Difference:
    """A free choice only where both versions permit both answers."""
    (first, second), case = answers, case.judged
    if case.probe.is_heavy or is_reworded(second, first):
        return without_freedoms(second, first, case.basis)
    again = [second_runs(target, case.probe, version) for target, version in zip(live, versions, strict=True)]
    permitted = (PermittedOutcomes(case.probe, version) for version in versions)
    older, newer = ([*map(each.find, answers, again)] for each in permitted)
    if older[0] and older[0] is older[1] and older[0].is_exact:
        return cosmetic(second, first)
    if not (older[0] and older[1] and newer[0] and newer[1]):
        return Difference(Cause.DIFFERS)
    is_decided = older[1].is_decided and newer[0].is_decided
    return allowed_difference(newer[1], older[0]) if is_decided else Difference(Cause.UNDECIDED)
