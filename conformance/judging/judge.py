"""Gives one case its verdict, from what the target and the reference answered."""

from conformance.judging.difference import Difference, classify
from conformance.judging.expectation import contradiction, stated_results
from conformance.judging.missing_features import MissingFeatures
from conformance.judging.permitted import PermittedOutcomes
from conformance.model.case import Basis, Case
from conformance.model.results import Cause, Level, Result, Verdict
from conformance.model.skips import Party, Skip, SkipKind
from oracles.driver.wire import Answer, is_ordinary, observe
from oracles.errors import InputError
from oracles.observation import ERRORS, ORDINARY, Mishap, Observation, Status, without_metatables
from oracles.targets import Target
from oracles.targets.program import SLOW_START
from oracles.targets.real import syntax_error
from oracles.versions import Version


class Judge:
    def __init__(
        self,
        version: Version,
        level: Level,
        target: Target,
        reference: Target,
        is_users_reference: bool = False,
    ) -> None:
        self.checks_expectations = not is_users_reference  # one that the user chose is right by definition
        self.version = version
        self._level = level
        self.target, self.reference = target, reference
        self._target, self._reference = target.identity, reference.identity
        self.is_slow_to_start = self._target.start_seconds > SLOW_START
        self.missing = MissingFeatures(self._target, self._reference)
        self._reference_lacks = MissingFeatures(self._reference)

    def exemption(self, case: Case) -> Result | None:
        """The skip of a case that need not run at all."""
        if case.only_for:
            return Result(case, Verdict.SKIP).skipped(Skip(SkipKind.OTHER_VERSION, case.only_for))
        if skip := self.missing.skip(case):
            return Result(case, Verdict.SKIP).skipped(skip, self.missing.lacks(case))
        if not self.checks_expectations and (skip := self._reference_lacks.skip(case, Party.REFERENCE)):
            return Result(case, Verdict.SKIP).skipped(skip)
        return None

    def decide(
        self, case: Case, answer: Answer, reference: Answer, evaluated: Answer | None = None
    ) -> Result:
        """`evaluated` is the reference's answer to the probe of the case's expectation."""
        result = Result(case, Verdict.PASS, answer, reference)
        if not is_ordinary(reference) and (unjudged := self._without_reference(result, observe(reference))):
            return unjudged
        if evaluated is not None and (expected := contradiction(case, self.version, evaluated, reference)):
            detail = f"{self._reference.release} contradicts the case's expectation"
            return result._replace(
                verdict=Verdict.FAIL, cause=Cause.EXPECTATION, detail=detail, expected=expected
            )
        if answer == reference and not self.missing.exist:
            return result
        return self._compare(result, observe(answer), observe(reference))

    def _without_reference(self, result: Result, reference: Observation) -> Result | None:
        """The result of a case on which the reference gives nothing to compare with."""
        case = result.case
        if reference.status is Status.UNSUPPORTED and (stated := self._by_expectation(result)):
            return stated
        if reference.died and self.checks_expectations and not case.setting:
            return result.died(reference, Cause.REFERENCE_DIED)
        if reference.status is Status.SYNTAX and not case.setting and syntax_error(case.probe.source):
            raise InputError(
                f"the Lua of {case.id} compiles on no version: {reference.message}",
                "`given` and `run` take expressions, and `steps` statements. "
                """A string needs two pairs of quotes: '"a b"'. To test a syntax error, call `load`.""",
                case.origin,
            )
        if reference.status is Status.SETUP and case.expect and self.checks_expectations:
            return None
        return None if reference.status in ORDINARY else result.skipped(Skip.of(reference, Party.REFERENCE))

    def _by_expectation(self, result: Result) -> Result | None:
        """Where the reference is the Python implementation and cannot run a case, stated results serve."""
        stated = stated_results(result.case, self.version) if self.checks_expectations else None
        if stated is None or result.observed is None:
            return None
        observed = result.observed._replace(given=(), tables=(), accesses=(), metatables=())
        return self._compare(result._replace(answer=observed, reference_answer=stated), observed, stated)

    def _compare(self, result: Result, observed: Observation, reference: Observation) -> Result:
        case = result.case
        if observed.mishap is Mishap.UNREADABLE:
            return result._replace(verdict=Verdict.FAIL, cause=Cause.DRIVER_FAILED, detail=observed.message)
        if observed.died:
            return result.died(observed, Cause.TARGET_DIED)
        if observed.status is Status.UNSUPPORTED:
            skip = Skip.of(observed, Party.TARGET)
            return result.skipped(skip, (skip.subject,) if skip.kind is SkipKind.UNSUPPORTED else ())
        if not self._target.sees_metatables:
            reference = without_metatables(reference)
        functions, helpers = self.missing.missing_names(case)
        if (functions or helpers) and (observed != reference or self._meets_error(case.judged)):
            if not functions:
                return result.skipped(Skip(SkipKind.LACK, helpers[0]), self.missing.lacks(case))
            result = result._replace(missing_function=functions[0])
            difference = Difference(Cause.MISSING, case.basis or Basis.MANUAL)
        elif observed == reference:
            return result
        else:
            difference = classify(
                case, self.version, observed, reference, (self.target, self.reference), self._target
            )
        return result._replace(verdict=verdict_at(self._level, difference), **difference._asdict())

    def _meets_error(self, case: Case) -> bool:
        """Calling a missing function raises, which must not count as the error that a case expects."""
        if case.probe.is_heavy:
            return False
        run = next((outcome.sample for outcome in PermittedOutcomes(case.probe, self.version)), None)
        return not run or run.execution.caught_error or run.observation.status in ERRORS


def verdict_at(level: Level, difference: Difference) -> Verdict:
    if level is Level.EXACT:
        return Verdict.FAIL
    if difference.cause in (Cause.WORDING, Cause.ACCESS_ORDER):
        return Verdict.PASS
    if difference.cause in (Cause.FREEDOM, Cause.UNDECIDED):
        return Verdict.ALLOWED
    is_waived = difference.basis is Basis.EXACT or (
        level is Level.MANUAL and difference.basis is Basis.REFERENCE
    )
    return Verdict.ALLOWED if is_waived else Verdict.FAIL
