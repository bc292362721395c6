"""A command on which the driver does not work. Each probe runs as a plain test of the reference's answer.

Only a test that fails says what happened, so a pass rests on little more than `==` and `print`.
"""

import threading
from collections import deque
from collections.abc import Mapping, Sequence
from contextlib import suppress

from conformance.diagnosis.literals import constant
from conformance.model.case import Case
from conformance.model.results import Level
from conformance.plain.assertions import Accepted, Unwritable, counted_list
from conformance.plain.case_text import CaseText, Checked, failing_on
from conformance.plain.fair_outcomes import LeftOut, exactly, fair_outcomes
from conformance.plain.helper_code import helper_code
from oracles.driver.proofs import PROOFS, Proof
from oracles.driver.transcript import printing
from oracles.driver.wire import Answer, is_garbled, observe
from oracles.identity import Identity
from oracles.observation import ORDINARY, Access, Mishap, Observation, Status, is_object, without_metatables
from oracles.probe import Probe
from oracles.targets.backlog import ProcessJob
from oracles.targets.opening import open_reference
from oracles.targets.process import Launcher
from oracles.targets.program import Attempt, LaunchOptions, ProgramTarget
from oracles.versions import Version

PASSED = "ok"
_MOST_TESTS = 200  # in one script; compilers limit the constants and the nested functions of one function
_WRONG_BUT_UNSHOWN = Observation.of(
    Status.CRASH, "its result is wrong, and could not be read", Mishap.UNREADABLE
)
_FEW_RESULTS = 12  # the parameters of `few_results`
_MOST_LIKELY_KEYS = 40  # each is looked up in each table


class PlainTarget(ProgramTarget):
    """`plain_host.py` opens one, and finds out what its host has."""

    def __init__(
        self, name: str, launcher: Launcher, version: Version, options: LaunchOptions, start_seconds: float
    ) -> None:
        super().__init__(
            name,
            lambda: self.found,
            launcher,
            self._script,
            options.timeout,
            2 * start_seconds,
            options.preload,
        )
        self.found = Identity("", version)
        self.has_varargs = self.has_pcall = self._can_describe = True
        self.reference = open_reference(version, options.timeout)
        self._version, self._preload = version, options.preload.as_statements
        self._thread = threading.local()  # its `tests` are those of the probes that it runs
        self._answered = self._died = 0

    def run(
        self, probes: Sequence[Probe], until_death: bool = False, patience: float | None = None
    ) -> list[Answer]:
        references = dict(zip(probes, map(observe, self.reference.run(probes)), strict=True))
        made = {probe: self._test(probe, reference) for probe, reference in references.items()}
        tests = {probe: test for probe, test in made.items() if isinstance(test, Checked)}
        runnable = [probe for probe in probes if probe in tests]
        records = deque(self.run_tests(tests, runnable, until_death, patience))
        failed = [tests[probe] for probe, each in zip(runnable, records, strict=False) if each != PASSED]
        doubtful = [test for test in failed if "describe_anyway" not in test.helpers]
        unfair = failing_on(self.reference, self._version, doubtful)
        answers: list[Answer] = []
        for probe in probes:
            if isinstance(test := made[probe], Observation):
                answers.append(test)
            elif not records:  # one has died, and was to be the last
                break
            elif (record := records.popleft()) == PASSED:
                answers.append(without_metatables(references[probe]))
            else:
                answers.append(_needs("the driver") if test in unfair else record)
        unshown = [probe for probe, each in zip(probes, answers, strict=False) if self._is_unshown(each)]
        settled = self._settle({probe: references[probe] for probe in unshown}, patience)
        return [settled.get(probe, each) for probe, each in zip(probes, answers, strict=False)]

    def prove_descriptions(self) -> None:
        """A host may garble what a failing test says into something that looks like an answer."""
        proofs = [PROOFS["proof_results"], PROOFS["proof_tables"]]
        tests = {
            each.probe: self._checked(CaseText(each.probe), observe(each.record), [], None) for each in proofs
        }
        records = self.run_tests(tests, list(tests), patience=1)
        self._can_describe = all(map(Proof.holds, proofs, map(observe, records)))

    def _is_unshown(self, answer: Answer) -> bool:
        return isinstance(answer, str) and (not self._can_describe or is_garbled(answer))

    def _settle(self, references: Mapping[Probe, Observation], patience: float | None) -> dict[Probe, Answer]:
        """The judge cannot look at what the host cannot show, so a test lists the permitted answers."""
        tests = {}
        for probe, reference in references.items():
            outcomes = fair_outcomes(Case("", probe), self._version, Level.REFERENCE, reference)
            with suppress(Unwritable):
                if not isinstance(outcomes, LeftOut):
                    tests[probe] = self._checked(CaseText(probe, self._version), reference, outcomes, None)
        answers: dict[Probe, Answer] = dict.fromkeys(references, _needs("a way to show its results"))
        for probe, record in zip(tests, self.run_tests(tests, list(tests), patience=patience), strict=True):
            answers[probe] = without_metatables(references[probe]) if record == PASSED else _WRONG_BUT_UNSHOWN
        return answers

    def run_tests(
        self,
        tests: Mapping[Probe, Checked],
        probes: Sequence[Probe],
        until_death: bool = False,
        patience: float | None = None,
    ) -> list[Answer]:
        self._thread.tests = tests
        return super().run(probes, until_death, patience)

    def stop(self) -> None:
        super().stop()
        self.reference.stop()

    def _most_at_once(self) -> int:
        """A test that does not compile stops its whole script, so scripts are short where that is common."""
        return max(1, min(_MOST_TESTS, (self._answered + _MOST_TESTS) // (4 * self._died + 1)))

    def _attempt(self, job: ProcessJob) -> Attempt:
        attempt = super()._attempt(job)
        self._answered += len(attempt.records)
        return attempt

    def _death(self, attempt: Attempt) -> Observation:
        """A host ends with its own error if a test does not compile, or raises where there is no pcall."""
        self._died += 1
        death, ending = super()._death(attempt), attempt.ending
        if not ending.complaint or (self.has_pcall and ending.transcript.greeting is not None):
            return death
        return Observation.of(
            Status.SYNTAX if ending.transcript.greeting is None else Status.RAISED, ending.complaint
        )

    def _test(self, probe: Probe, reference: Observation) -> Checked | Observation:
        """An observation says why there can be none."""
        text, raises = CaseText(probe, self._version), reference.status is Status.RAISED
        if text.changes_globals or (raises and not self.has_pcall):
            return _needs("the driver" if text.changes_globals else "pcall")
        if len(reference.values) > _FEW_RESULTS and not self.has_varargs:
            return _needs("varargs")
        with suppress(Unwritable):
            if reference.status in ORDINARY:
                return self._checked(text, reference, [exactly(reference)], reference.accesses)
        return self._checked(text, reference, [], None)

    def _checked(
        self, text: CaseText, reference: Observation, outcomes: list[Accepted], log: Sequence[Access] | None
    ) -> Checked:
        """Without `outcomes`, the test always says what happened."""
        keys = [
            key for table in reference.tables for key, _ in table if not (is_object(key) or key.isdigit())
        ]
        likely = [*map(constant, dict.fromkeys(["0", '"n"', *keys]))][:_MOST_LIKELY_KEYS]
        raises = self.has_pcall and any(each.raises for each in outcomes)
        ending = text.ending(raises, "results" if self.has_varargs else "few_results")
        got = text.call("keep", ending) if text.run.strip() else ""
        checks = text.checks(outcomes, log, got) if outcomes else [text.call("describe_anyway", got)]
        return text.checked([text.call("observe", counted_list(text.names), counted_list(likely)), *checks])

    def _script(self, probes: Sequence[Probe]) -> str:
        tests = [self._thread.tests[probe] for probe in probes]
        helpers = {"record", *(name for test in tests for name in test.helpers)}
        return "\n".join(
            [
                *self._preload,
                helper_code(helpers, self._version),
                printing("hello", '""'),
                *(f'record("{number}", {test.function})' for number, test in enumerate(tests, 1)),
                printing("end", '""'),
                "",
            ]
        )


def _needs(what: str) -> Observation:
    """Baselines store this name under `lacks`. The words for people are in `model/skips.py`."""
    return Observation.of(Status.UNSUPPORTED, f"needs {what}")
