"""Plain tests for people: each has its heading, accepts what the gate accepts, and reports as TAP."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from conformance.judging.missing_features import MissingFeatures
from conformance.model.case import Case
from conformance.model.results import Level
from conformance.plain.assertions import Unwritable
from conformance.plain.case_text import CaseText, Checked, failing_on
from conformance.plain.fair_outcomes import LeftOut, fair_outcomes
from conformance.plain.helper_code import ability, helper_code, helpers_in
from conformance.plain.reproduction import heading
from conformance.storage.files import blank_unprintable
from oracles.driver.script import NO_PRELOAD, Preload
from oracles.driver.wire import observe
from oracles.identity import CAPABILITIES, Identity
from oracles.observation import Observation, quote
from oracles.python.traits import TRAITS
from oracles.targets import Target
from oracles.versions import Version

FIRST_WORDS = "-- Made by luaconform"  # an export replaces only the files that start so
_BATCH = 500  # cases that the reference answers at once


class PlainTest(NamedTuple):
    case: Case
    checked: Checked
    lists: dict[str, list[str]]  # what the host must have, under the keys that `test` in tap.lua explains

    def text(self, known: str | None = None) -> str:
        """`known` is the reason for which it is expected to fail."""
        about = [
            f"{key} = {{{', '.join(map(ability, names))}}}" for key, names in self.lists.items() if names
        ]
        about += [] if known is None else [f"known = {_tap_text(known or 'a known failure')}"]
        arguments = [_tap_text(self.case.id), self.checked.function]
        arguments += [f"{{{', '.join(about)}}}"] if about else []
        return f"{heading(self.case)}\ntest({', '.join(arguments)})"

    def skipped(self, reason: str) -> str:
        return f"{heading(self.case)}\nskip({_tap_text(self.case.id)}, {_tap_text(reason)})"

    @property
    def helpers(self) -> set[str]:
        return {*self.checked.helpers, *(ability(name) for names in self.lists.values() for name in names)}


class TapWriter:
    def __init__(
        self, version: Version, level: Level, reference: Target, preload: Preload = NO_PRELOAD
    ) -> None:
        self._version, self._level, self._reference, self._preload = version, level, reference, preload
        self._bare_host = MissingFeatures(Identity("", version, names=frozenset()), reference.identity)

    def tests(self, cases: Sequence[Case]) -> Iterator[PlainTest | LeftOut]:
        """One for each case. A test is kept only if real Lua passes it."""
        for start in range(0, len(cases), _BATCH):
            batch = cases[start : start + _BATCH]
            answers = map(observe, self._reference.run([case.probe for case in batch]))
            tests = list(map(self._test, batch, answers))
            written = [test.checked for test in tests if isinstance(test, PlainTest)]
            unfair = failing_on(self._reference, self._version, written)
            for test in tests:
                is_unfair = isinstance(test, PlainTest) and test.checked in unfair
                yield LeftOut.NEEDS_SANDBOX if is_unfair else test

    def file(self, texts: Sequence[str], helpers: set[str] | None = None) -> str:
        """With every helper, unless `helpers` names those that are needed."""
        version = self._version
        if helpers is None:
            names = self._reference.identity.names or ()
            named = (*CAPABILITIES, *TRAITS[version.name].build_options, *names)
            helpers = {*helpers_in("checks"), "proxy", *map(ability, named)}
        is_jit = ["forget_compiled_code"] if version.is_jit else []
        parts = [
            f"{FIRST_WORDS}, for {version.label} at the level {self._level}. It prints TAP,\n"
            "-- and ends with an error if a test fails. The tests follow their helpers.",
            *self._preload.as_statements,
            helper_code({*helpers, *is_jit, "test", "finish", "prove_checks"}, version),
            "\n".join([*(f"state.prepare = {name}" for name in is_jit), "prove_checks()"]),
            *texts,
            "finish()",
        ]
        return "\n\n".join(parts)

    def _test(self, case: Case, reference: Observation) -> PlainTest | LeftOut:
        text = CaseText(case.probe, self._version)
        if text.changes_globals:
            return LeftOut.CHANGES_GLOBALS
        outcomes = fair_outcomes(case, self._version, self._level, reference)
        if isinstance(outcomes, LeftOut):
            return outcomes
        log = reference.accesses if self._level is Level.EXACT else None
        try:
            checked = text.checked([*text.checks(outcomes, log)])
        except Unwritable:
            return LeftOut.UNWRITABLE
        tested, helpers = self._bare_host.missing_names(case)
        expects_error = "outcome" in checked.helpers
        needs = [*(["a count of memory"] if "collector" in case.needs else []), *case.needs]
        helpers = list(dict.fromkeys([*helpers, *(["pcall"] if expects_error else [])]))
        # Calling a missing function raises, which must pass neither for an expected error nor for a skip.
        calls = tested if helpers else []
        return PlainTest(case, checked, {"needs": needs, "calls": calls, "helpers": helpers})


def _tap_text(text: str) -> str:
    """A Lua string that TAP reads as text on one line."""
    return quote(blank_unprintable(text).replace("\\", "\\\\").replace("#", "\\#").encode())
