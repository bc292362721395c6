"""A command on which the driver does not work. Each probe runs as a plain test of real Lua's answer.

Only a test that fails says what happened, so a pass rests on little more than `==` and `print`.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from weakref import WeakValueDictionary

from conformance.diagnosis.literals import constant
from conformance.plain.assertions import Unwritable
from conformance.plain.case_text import CaseText, Checked, passes_on
from conformance.plain.fair_outcomes import exactly
from conformance.plain.helper_code import helper_code, preloading
from oracles.driver.transcript import printing
from oracles.driver.wire import Answer, observe
from oracles.identity import Identity
from oracles.observation import ORDINARY, UNREADABLE, Observation, Status, is_object, without_metatables
from oracles.probe import Probe
from oracles.targets.backlog import ProcessJob
from oracles.targets.opening import open_reference
from oracles.targets.process import Launcher
from oracles.targets.program import Attempt, LaunchOptions, ProgramTarget
from oracles.targets.real import is_real
from oracles.versions import Version

PASSED = "ok"
_NEEDS_DRIVER = "needs the driver"
_MOST_TESTS = 200  # in one script; compilers limit the constants and the nested functions of one function
_FEW_RESULTS = 12  # the parameters of `few_results`
_MOST_LIKELY_KEYS = 40  # each is looked up in each table


@dataclass
class _Held:
    """A test, for as long as its probe runs."""

    checked: Checked


class PlainTarget(ProgramTarget):
    """`plain_host.py` opens one, and finds out what its host has."""

    def __init__(
        self, name: str, launcher: Launcher, version: Version, options: LaunchOptions, start_seconds: float
    ) -> None:
        super().__init__(name, lambda: self.found, launcher, self._script, options.timeout, 2 * start_seconds)
        self.found = Identity("", version)
        self.has_varargs = self.has_pcall = True
        self.reference = open_reference(version, options.timeout)
        self._version, self._preload = version, options.preload.source
        self._tests: WeakValueDictionary[Probe, _Held] = WeakValueDictionary()
        self._answered = self._died = 0

    def run(
        self, probes: Sequence[Probe], until_death: bool = False, patience: float | None = None
    ) -> list[Answer]:
        reals = dict(zip(probes, map(observe, self.reference.run(probes)), strict=True))
        lacks = {probe: self._lack(probe, real) for probe, real in reals.items()}
        tests = {probe: self._test(probe, real) for probe, real in reals.items() if not lacks[probe]}
        runnable = [probe for probe in probes if probe in tests]
        records = self.run_tests(tests, runnable, until_death, patience)
        unfair = self._unfair(
            [tests[p] for p, each in zip(runnable, records, strict=False) if each != PASSED]
        )
        answers: list[Answer] = []
        waiting = iter(records)
        for probe in probes:
            record = None if lacks[probe] else next(waiting, None)
            if lacks[probe] or tests[probe] in unfair:
                answers.append(Observation.of(Status.UNSUPPORTED, lacks[probe] or _NEEDS_DRIVER))
            elif record is None:
                break
            else:
                answers.append(without_metatables(reals[probe]) if record == PASSED else _readable(record))
        return answers

    def run_tests(
        self,
        tests: Mapping[Probe, Checked],
        probes: Sequence[Probe],
        until_death: bool = False,
        patience: float | None = None,
    ) -> list[Answer]:
        held = [self._tests.setdefault(probe, _Held(checked)) for probe, checked in tests.items()]
        records = super().run(probes, until_death, patience)
        del held
        return records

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

    def _lack(self, probe: Probe, real: Observation) -> str:
        if CaseText(probe).changes_globals:
            return _NEEDS_DRIVER
        if real.status is Status.RAISED and not self.has_pcall:
            return "needs pcall"
        return "needs varargs" if len(real.values) > _FEW_RESULTS and not self.has_varargs else ""

    def _test(self, probe: Probe, real: Observation) -> Checked:
        text = CaseText(probe, self._version, self.has_varargs)
        keys = [key for table in real.tables for key, _ in table if not (is_object(key) or key.isdigit())]
        likely = [*map(constant, dict.fromkeys(["0", '"n"', *keys]))][:_MOST_LIKELY_KEYS]
        lines = [text.call("observe", _counted(probe.names), _counted(likely))]
        got = text.call("keep", text.ending(real.status is Status.RAISED)) if probe.run.strip() else ""
        try:
            if real.status not in ORDINARY:
                raise Unwritable
            lines += [*text.checks([exactly(real)], real.accesses, got)]
        except Unwritable:
            lines.append(text.call("describe_anyway", got))
        return text.checked(lines)

    def _unfair(self, failed: list[Checked]) -> set[Checked]:
        """Those that real Lua does not pass either."""
        doubtful = [
            each for each in failed if "describe_anyway" not in each.helpers and is_real(self._version)
        ]
        return {
            each
            for each, holds in zip(doubtful, passes_on(self.reference, doubtful), strict=True)
            if not holds
        }

    def _script(self, probes: Sequence[Probe]) -> str:
        tests = [self._tests[probe].checked for probe in probes]
        helpers = {"record", *(name for test in tests for name in test.helpers)}
        return "\n".join(
            [
                *preloading(self._preload),
                helper_code(helpers, self._version),
                printing("hello", '""'),
                *(f'record("{number}", {test.function})' for number, test in enumerate(tests, 1)),
                printing("end", '""'),
                "",
            ]
        )


def _counted(values: Sequence[str]) -> str:
    fields = [f"count = {len(values)}", *(f"[{place}] = {value}" for place, value in enumerate(values, 1))]
    return f"{{{', '.join(fields)}}}"


def _readable(record: Answer) -> Answer:
    if record != "unreadable":
        return record
    return Observation.of(
        Status.CRASH, f"{UNREADABLE}: it differs from real Lua's in a way that the host cannot show"
    )
