"""Gives one case its verdict, from what the target and the reference answered."""

from conformance.judging.difference import Difference, classify
from conformance.judging.expectation import contradiction, stated_results
from conformance.judging.missing_features import MissingFeatures
from conformance.judging.permitted import PermittedOutcomes
from conformance.model.case import Basis, Case
from conformance.model.results import IS_MISSING, Cause, Level, Result, Verdict
from oracles.driver.wire import Answer, is_ordinary, observe
from oracles.errors import InputError
from oracles.observation import ERRORS, NOT_EXPORTED, UNREADABLE, Observation, Status, without_metatables
from oracles.targets import Target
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
        self.is_slow_to_start = self._target.is_slow_to_start
        self.missing = MissingFeatures(self._target, self._reference)
        self._reference_lacks = MissingFeatures(self._reference)

    def exemption(self, case: Case) -> Result | None:
        """The skip of a case that need not run at all."""
        if case.only_for:
            return Result(case, Verdict.SKIP, cause=Cause.OTHER_VERSION, reason=f"only for {case.only_for}")
        if reason := self.missing.reason_not_to_run(case):
            return _skip(Result(case, Verdict.SKIP), reason, self.missing.lacks(case))
        if not self.checks_expectations and (lack := self._reference_lacks.reason_not_to_run(case)):
            return _skip(Result(case, Verdict.SKIP), f"on the reference, it {lack}")
        return None

    def decide(
        self, case: Case, answer: Answer, reference: Answer, evaluated: Answer | None = None
    ) -> Result:
        """`evaluated` is the reference's answer to the probe of the case's expectation."""
        result = Result(case, Verdict.PASS, answer, reference)
        if not is_ordinary(reference) and (unjudged := self._without_reference(result, observe(reference))):
            return unjudged
        if evaluated is not None and (expected := contradiction(case, self.version, evaluated, reference)):
            reason = f"{self._reference.release} contradicts the case's expectation"
            return result._replace(
                verdict=Verdict.FAIL, cause=Cause.EXPECTATION, reason=reason, expected=expected
            )
        if answer == reference and not self.missing.exist:
            return result
        return self._compare(result, observe(answer), observe(reference))

    def _without_reference(self, result: Result, reference: Observation) -> Result | None:
        """The result of a case on which the reference gives nothing to compare with."""
        case = result.case
        if reference.status is Status.UNSUPPORTED:
            return self._by_expectation(result) or _skip(result, f"on the reference: {reference.message}")
        if reference.died and not self.checks_expectations:
            return _skip(result, f"the reference {reference.message}")
        if reference.died:
            reason = f"the reference itself {reference.message}"
            return result._replace(
                verdict=Verdict(reference.status), cause=Cause.REFERENCE_DIED, reason=reason
            )
        if reference.status is Status.SYNTAX and syntax_error(case.probe.source):
            raise InputError(
                f"the Lua of {case.id} compiles on no version: {reference.message}",
                "`given` and `run` take expressions, and `steps` statements. "
                """A string needs two pairs of quotes: '"a b"'. To test a syntax error, call `load`.""",
                case.origin,
            )
        reasons = {
            Status.SYNTAX: f"is not valid {self.version.label}",
            Status.HUGE: "is too large to report",
        }
        if case.expect is None or not self.checks_expectations:
            reasons[Status.SETUP] = "its set-up raises on the reference"
        if reference.status in reasons:
            return _skip(result, f"{reasons[reference.status]}: {reference.message}")
        return None

    def _by_expectation(self, result: Result) -> Result | None:
        """Where the reference is the Python implementation and cannot run a case, stated results serve."""
        stated = stated_results(result.case, self.version) if self.checks_expectations else None
        if stated is None or result.observed is None:
            return None
        observed = result.observed._replace(given=(), tables=(), accesses=(), metatables=())
        return self._compare(result._replace(answer=observed, reference_answer=stated), observed, stated)

    def _compare(self, result: Result, observed: Observation, reference: Observation) -> Result:
        case = result.case
        if observed.status is Status.CRASH and observed.message.startswith(UNREADABLE):
            return result._replace(verdict=Verdict.FAIL, cause=Cause.DRIVER_FAILED, reason=observed.message)
        if observed.died:
            verdict = Verdict(observed.status)
            return result._replace(verdict=verdict, cause=Cause.TARGET_DIED, reason=observed.message)
        if observed.status is Status.UNSUPPORTED:
            is_newer_than_log = observed.message.startswith(NOT_EXPORTED)
            return _skip(result, observed.message, () if is_newer_than_log else (observed.message,))
        if not self._target.sees_metatables:
            reference = without_metatables(reference)
        function, helper = self.missing.missing_function(case), self.missing.missing_helper(case)
        if (function or helper) and (observed != reference or self._meets_error(case)):
            if not function:
                return _skip(result, f"needs {helper}", self.missing.lacks(case))
            difference = Difference(Cause.MISSING, case.basis or Basis.MANUAL, function + IS_MISSING)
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


def _skip(result: Result, reason: str, lacks: tuple[str, ...] = ()) -> Result:
    return result._replace(verdict=Verdict.SKIP, cause=Cause.UNSUPPORTED, reason=reason, lacks=lacks)
