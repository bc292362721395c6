"""Runs programs on the target and on real Lua, and has the usual judge decide."""

from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import NamedTuple

from conformance.cases.model import Case
from conformance.fuzzing.programs import Program
from conformance.judging.judge import Judge
from conformance.results import Cause, Level, Result
from oracles.driver.wire import Answer, observe
from oracles.observation import Status
from oracles.targets.program import Program as Process
from oracles.versions import Version


class Trial(NamedTuple):
    program: Program
    case: Case
    answer: Answer
    real: Answer

    @property
    def symptom(self) -> str:
        """Roughly how the two answers differ. Shrinking keeps this, so as not to slide to another fault."""
        ours, theirs = observe(self.answer), observe(self.real)
        if ours.died:
            return ours.status
        if ours.status is not theirs.status:
            return "accepts" if ours.status is Status.RETURNED else "raises"
        return "count" if len(ours.values) != len(theirs.values) else "outcome"

    @property
    def kind(self) -> tuple[str, str, str, bool]:
        """Failures of one kind count as one fault."""
        history = self.program.history
        before = history[-1].subject if history else ""
        return self.program.last.subject, self.symptom, before, "metamethods" in self.case.topics


class Arena:
    def __init__(self, target: Process, oracle: Process, version: Version, level: Level) -> None:
        self.target = target
        self.oracle = oracle
        self.version = version
        self.judge = Judge(version, level, target.identity, oracle.identity)
        self._pool = ThreadPoolExecutor(2)

    def start(self, cases: Sequence[Case]) -> tuple[Future[list[Answer]], Future[list[Answer]]]:
        """The target's answers end at its first death, since every hang costs a wait."""
        probes = [case.probe for case in cases]
        return self._pool.submit(self.target.run, probes, True), self._pool.submit(self.oracle.run, probes)

    def try_all(self, programs: Sequence[Program]) -> list[Trial]:
        cases = [program.case for program in programs]
        answers, real = self.start(cases)
        return list(map(Trial, programs, cases, answers.result(), real.result()))

    def result(self, trial: Trial) -> Result:
        return self.judge.decide(trial.case, trial.answer, trial.real)

    def close(self) -> None:
        self.target.stop()
        self.oracle.stop()
        self._pool.shutdown(cancel_futures=True)


def is_finding(result: Result) -> bool:
    return result.verdict.breaks_gate and result.cause is not Cause.ORACLE_DIED
