"""Runs cases again on a live target, so that neither chance nor the machine's speed decides the gate."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial

from conformance.diagnosis.normalizing import normalized_observation
from conformance.judging.matching import is_reworded
from conformance.model.case import Case, Workload
from conformance.model.results import Cause, Result, Verdict
from conformance.storage.baseline import FailureMode
from conformance.storage.baseline_audit import Audit
from oracles.driver.wire import Answer
from oracles.targets import Target
from oracles.targets.program import ProgramTarget

# A new hang or crash must outlast this multiple of the limits on time and memory, and a mended hang must pass
# within that fraction of its time. So a case near a limit gets the same verdict on every machine.
MARGIN = 3
# A crash is recorded only if it happens with this multiple of the memory, which is well within both margins.
_RECORDED_MARGIN = 2
# For a host whose answers change. A case that passes half the time fails all of them once in a million runs.
MANY_REPEATS = 20
_FEW_REPEATS = 2  # on a steady host, enough to notice one that is not
_MOST_REPEATS = 100  # of a recording that keeps finding new failures
_FEW_CASES = 50  # a recording of so few can afford many repeats on any host
_MOST_MARKED = 400  # failures of one run that are repeated only to be marked as unsteady
_REPEATED_HANG_SHARE = 1 / 10  # of the limit, for each repeat of a hang that an intermittent entry covers
_NOT_THE_TARGETS = (Cause.EXPECTATION, Cause.REFERENCE_DIED)

# Judges another answer to the case at this place in the batch.
Rejudge = Callable[[int, Answer], Result]


@dataclass
class Repeats:
    target: ProgramTarget
    audit: Audit | None
    is_unsteady: bool  # the host's answers are known to change, or it has a JIT
    confirms_every_hang: bool = False
    _has_new_hang: bool = False
    _marked: int = 0

    @classmethod
    def of(cls, target: Target, audit: Audit | None, confirms_every_hang: bool) -> "Repeats | None":
        """None for a target that cannot run anything again."""
        if not isinstance(target, ProgramTarget):
            return None
        was_unsteady = any(known.is_unsteady for known in (audit.baseline.entries.values() if audit else ()))
        return cls(target, audit, target.identity.has_jit or was_unsteady, confirms_every_hang)

    def prepare(self, cases: Sequence[Case]) -> None:
        """A known hang that would end only just in time is still that hang, so it need not be waited for."""
        limits = self.target.limits
        if not (self.audit and self.audit.baseline.entries):
            return
        for case in cases:
            modes = {known.fails for known in self.audit.entries_for(case) if not known.is_intermittent}
            if not modes.isdisjoint((FailureMode.HANG, FailureMode.PRESUMED_HANG)):
                limits.shares[case.probe] = 1 / MARGIN
                limits.hung_before.add(case.probe)
                if FailureMode.HANG not in modes:
                    limits.presumed_before.add(case.probe)

    def settle(self, results: list[Result], rejudge: Rejudge) -> None:
        """Replaces each result of a batch that a repeat corrects or adds to."""
        self._confirm_hangs(results, rejudge)
        if self.audit:
            self._confirm_crashes(results, rejudge, self.audit)
        self._repeat(results, rejudge)

    def _confirm_hangs(self, results: list[Result], rejudge: Rejudge) -> None:
        places = [place for place, result in enumerate(results) if _is_hang(result)]
        if self.audit and not self.audit.updates:
            self._find_new_hang(places, results, rejudge, self.audit)
        for place in places if self.confirms_every_hang else ():
            if results[place].is_presumed_hang:
                results[place] = rejudge(place, *self.target.run([results[place].case.probe], patience=1))

    def _find_new_hang(self, places: list[int], results: list[Result], rejudge: Rejudge, gate: Audit) -> None:
        """One confirmed hang makes the gate red, and each further one would only cost time."""
        new = [place for place in places if not gate.excuse(results[place])]
        new.sort(key=lambda place: results[place].is_presumed_hang)
        done = 0
        while new[done:] and not self._has_new_hang:
            some = new[done : 2 * done + 1]  # a group is cheaper only while its cases answer
            answers = self.target.run([results[place].case.probe for place in some], True, MARGIN)
            for place, answer in zip(some, answers, strict=False):
                results[place] = rejudge(place, answer)
                self._has_new_hang |= results[place].verdict is Verdict.TIMEOUT
            done += len(answers)
        for place in places:
            repeated = results[place]._replace(runs=MANY_REPEATS)
            if not self._has_new_hang and _is_hang(repeated) and not gate.excuse(repeated):
                results[place] = self._repeat_hang(results[place], partial(rejudge, place))
                self._has_new_hang = not results[place].passes

    def _repeat_hang(self, hang: Result, rejudge: Callable[[Answer], Result]) -> Result:
        """An intermittent entry excuses it only if the case passes in some run."""
        for runs, patience in enumerate([*[_REPEATED_HANG_SHARE] * (MANY_REPEATS - 1), MARGIN], 2):
            if not rejudge(*self.target.run([hang.case.probe], patience=patience)).verdict.breaks_gate:
                return hang._replace(runs=runs, passes=1, is_unsteady=True)
        return hang._replace(runs=runs)

    def _confirm_crashes(self, results: list[Result], rejudge: Rejudge, audit: Audit) -> None:
        """Whether a host with a concurrent collector runs out of memory is partly chance."""
        places = [
            place
            for place, result in enumerate(results)
            if (result.verdict, result.cause) == (Verdict.CRASH, Cause.TARGET_DIED)
            and not audit.excuse(result)
        ]
        probes = [results[place].case.probe for place in places]
        answers = self.target.run(probes, patience=_RECORDED_MARGIN if audit.updates else MARGIN)
        for place, answer in zip(places, answers, strict=True):
            if (again := rejudge(place, answer)).verdict is not Verdict.TIMEOUT:
                results[place] = again

    def _repeat(self, results: list[Result], rejudge: Rejudge) -> None:
        """Each round is a process of its own, since hash seeds and addresses are drawn as it starts."""
        is_recording = bool(self.audit and self.audit.updates)
        tallies = {place: _Tally(each) for place, each in enumerate(results) if self._is_in_doubt(each)}
        is_thorough = is_recording and len(tallies) <= _FEW_CASES
        most = MANY_REPEATS
        for number in range(1, _MOST_REPEATS + 1):
            places = [
                place
                for place, tally in tallies.items()
                if number <= (most if self.is_unsteady else _few_repeats(tally.first, is_thorough))
                and not tally.has_hung
                and (is_recording or not (0 < tally.passes < tally.runs if self.audit else tally.is_unsteady))
            ]
            if not places:
                break
            if number == 1:  # an answer may also depend on the calls before it
                places += 2 * [place for place in places if _is_quick(results[place])]
            probes = [results[place].case.probe for place in places]
            answers = self.target.run(probes, patience=_RECORDED_MARGIN if self.audit else 1)
            for place, answer in zip(places, answers, strict=True):
                tally = tallies[place]
                had_failed = tally.failure is not None
                tally.add(tally.judged.get(answer) or rejudge(place, answer), answer)
                self.is_unsteady |= tally.is_unsteady
                if is_recording and tally.failure and not had_failed:
                    most = max(most, number + MANY_REPEATS // 2)
        for place, tally in tallies.items():
            results[place] = tally.result()

    def _is_in_doubt(self, result: Result) -> bool:
        if result.verdict in (Verdict.SKIP, Verdict.TIMEOUT) or result.cause in _NOT_THE_TARGETS:
            return False
        if self.audit:
            entries = self.audit.entries_for(result.case)
            if result.verdict.breaks_gate:
                is_deciding = any(known.is_intermittent for known in entries)
            else:
                is_deciding = any(not known.may_pass for known in entries)
            if is_deciding or self.audit.updates:
                return True
        self._marked += result.verdict is Verdict.FAIL
        return result.verdict is Verdict.FAIL and self._marked <= _MOST_MARKED


def _is_hang(result: Result) -> bool:
    return (result.verdict, result.cause) == (Verdict.TIMEOUT, Cause.TARGET_DIED)


def _is_quick(result: Result) -> bool:
    """A heavy case may take a host seconds, and a crash costs two starts."""
    return not result.case.probe.is_heavy and result.verdict is not Verdict.CRASH


def _few_repeats(result: Result, is_thorough: bool) -> int:
    """The rounds for a case on a host that has been steady."""
    if _is_quick(result):
        return MANY_REPEATS if is_thorough else _FEW_REPEATS
    return 1 if result.verdict.breaks_gate and result.case.workload is not Workload.LARGE else 0


@dataclass
class _Tally:
    """The runs of one case. A time-out or a skip is no answer, and is not counted."""

    first: Result
    failure: Result | None = None  # the worst
    runs: int = 0
    passes: int = 0
    is_unsteady: bool = False
    has_hung: bool = False
    judged: dict[Answer | None, Result] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.add(self.first, self.first.answer)

    def add(self, result: Result, answer: Answer | None) -> None:
        self.judged[answer] = result
        self.has_hung |= result.verdict is Verdict.TIMEOUT
        if result.verdict in (Verdict.TIMEOUT, Verdict.SKIP):
            return
        self.runs += 1
        if not result.verdict.breaks_gate:
            self.passes += 1
        elif self.failure is None or (self.failure.verdict, result.verdict) == (Verdict.FAIL, Verdict.CRASH):
            self.is_unsteady |= self.failure is not None
            self.failure = result
        elif result is not self.failure:
            self.is_unsteady |= _differ(result, self.failure)
        self.is_unsteady |= 0 < self.passes < self.runs

    def result(self) -> Result:
        shown = self.failure or self.first
        return shown._replace(runs=self.runs, passes=self.passes, is_unsteady=self.is_unsteady)


def _differ(one: Result, other: Result) -> bool:
    """In more than wording or an address."""
    if one.verdict is not other.verdict:
        return True
    first, second = one.observed, other.observed
    if not (first and second) or first.died:
        return False
    return not is_reworded(normalized_observation(first), normalized_observation(second))
