"""The one writer of a case as stand-alone Lua: its set-up, its `run`, and the checks of how it ends."""

import textwrap
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from conformance.plain.assertions import Accepted, Assertions
from conformance.plain.helper_code import ability, all_helpers, helper_code
from oracles.driver.script import SAFE_GLOBALS
from oracles.driver.wire import observe
from oracles.observation import Access
from oracles.probe import Probe
from oracles.targets import Target
from oracles.targets.real import is_real
from oracles.uses import SEVERAL_VALUES, parse_tree, surroundings, text_of
from oracles.versions import Version

OF_CASES = ("proxy", "userdata")  # the helpers that a case itself may call
_CUTTING = ("parenthesized_expression", "binary_expression")
_ALL_GLOBALS = ("_G", "_ENV")


class Checked(NamedTuple):
    """A case with its checks."""

    function: str
    helpers: frozenset[str]


def failing_on(reference: Target, version: Version, tests: Sequence[Checked]) -> set[Checked]:
    """They run in the driver, so that a case reaches no more than in the gate, and with its `userdata`."""
    if not is_real(version):  # the Python implementation lacks some of what the helpers use
        return set()
    steps = (f"{helper_code({'run', *test.helpers} - {'userdata'})}\nrun({test.function})" for test in tests)
    answers = reference.run([Probe((), each, "state.has_passed or state.lack ~= nil") for each in steps])
    return {test for test, answer in zip(tests, answers, strict=True) if observe(answer).values != ("true",)}


class CaseText:
    """Keeps the names of the case and those of the helpers apart, and notes which helpers are used."""

    def __init__(self, probe: Probe, version: Version | None = None) -> None:
        self._probe, self._outside = probe, surroundings(probe.source)
        self.names = probe.names
        self.helpers = {*self._outside.globals} & {*OF_CASES}
        self.setup, self.run = probe.setup, probe.run + ("\n" if "--" in probe.run else "")
        if version and not version.has_table_unpack:
            # A host may add the first, and the driver hides it too.
            self.setup, self.run = (
                text.replace("table.unpack or unpack", "unpack") for text in (self.setup, self.run)
            )

    @property
    def changes_globals(self) -> bool:
        """Other than by assigning to a global of its own, which becomes a local."""
        return bool(self._outside.globals & {*_ALL_GLOBALS} or self._outside.changed & {*SAFE_GLOBALS})

    def name(self, wanted: str) -> str:
        """The name under which the test sees a helper, or may declare a local."""
        if wanted in all_helpers():
            self.helpers.add(wanted)
        while wanted in self._outside.words:
            wanted += "_"
        return wanted

    def call(self, helper: str, *arguments: str) -> str:
        return f"{self.name(helper)}({', '.join(arguments)})"

    def ending(self, raises: bool, packer: str = "results") -> str:
        """The Lua that runs the case, and gives its results or its error as one value."""
        results = self.call(packer, self.run)
        return self.call("outcome", f"function() return {results} end") if raises else results

    def checks(
        self, outcomes: Sequence[Accepted], log: Sequence[Access] | None, got: str = ""
    ) -> Iterator[str]:
        """`log` has the accesses, if their order counts.

        `got` takes the place of `ending`. The expected results are then written without a vararg call.
        """
        avoids_varargs = bool(got)
        raises = any(each.raises for each in outcomes)
        single = None if got or raises or outcomes[1:] else _single_values(self.run)
        if self._probe.run.strip() and single is None:
            got = got or self.ending(raises)
            if outcomes[1:]:
                yield f"local {self.name('got')} = {got}"
                got = self.name("got")
        proxies = [name for name, value in self._probe.given if value.startswith("proxy(")]
        for place, outcome in enumerate(outcomes):
            if place:
                self.helpers.update(map(ability, outcome.builds))
                tests = [self.call("has", ability(each)) for each in sorted(outcome.builds)]
                yield self.call("otherwise", " and ".join(tests))
            assertions = Assertions(outcome, self.names, self.name)
            lines = [self.call("same", got, assertions.ending(avoids_varargs))] if got else []
            pairs = zip(single, assertions.results() or (), strict=False) if single else ()
            lines += [*(self.call("same", *pair) for pair in pairs), *assertions.tables()]
            if log is None:
                lines += assertions.accesses(proxies)
            elif "proxy" in self.helpers:
                lines.append(assertions.accesses_in_order(log))
            yield from (*assertions.declarations, *lines)

    def statements(self, checks: Sequence[str]) -> list[str]:
        """The whole case. Its globals become locals, so that it sees no more than in the driver."""
        aliases = sorted(self.helpers & self._outside.words - {*OF_CASES})
        own = sorted(self._outside.globals - {*SAFE_GLOBALS, *OF_CASES, *_ALL_GLOBALS})
        return [
            *(f"local {self.name(each)} = {each}" for each in aliases),
            *(f"local {each}" for each in own),
            *filter(None, [self.setup.rstrip()]),
            *checks,
        ]

    def checked(self, checks: Sequence[str]) -> Checked:
        body = "\n".join(self.statements(checks))
        if not self._outside.has_long_string:
            body = textwrap.indent(body, "  ")
        parameters = "..." if self._outside.takes_arguments else ""
        return Checked(f"function({parameters})\n{body}\nend", frozenset(self.helpers))


def _single_values(run: str) -> list[str] | None:
    """The expressions of `run`, if each can be checked as it is evaluated.

    None if the number of results is open, or if a call could change an earlier result.
    """
    tree = parse_tree(f"return {run}".encode(errors="replace"))
    if tree.has_error or "--" in run or not (statement := tree.named_children[0]).named_children:
        return None
    values = statement.named_children[0].named_children
    texts = list(map(text_of, values))
    # That `(f())` gives one value is itself under test.
    is_cut = values[-1].type in _CUTTING and texts[-1].endswith((")", "..."))
    may_be_several = is_cut or values[-1].type in SEVERAL_VALUES
    return None if may_be_several or any("(" in text for text in texts[1:]) else texts
