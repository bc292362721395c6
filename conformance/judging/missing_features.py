"""What a target lacks: a function under test fails the cases that use it, and anything else skips them."""

from conformance.model.case import Case
from oracles.functions import is_under_test
from oracles.identity import CAPABILITIES, Identity
from oracles.uses import used, uses

# 5.1 keeps `table.setn` only to raise an error, and a call to a missing function does as much.
_NEVER_MISSED = frozenset({"table.setn"})


class MissingFeatures:
    def __init__(self, target: Identity, oracle: Identity | None = None) -> None:
        """Without an `oracle`, only what a case declares can be missing."""
        self._target, oracle = target, oracle or target
        lacking = (oracle.names or frozenset()) - target.names if target.names is not None else frozenset()
        tested = set(filter(is_under_test, lacking))
        self._tested = tested - _NEVER_MISSED
        self._helpers = helpers = lacking - tested - {"load", "loadstring"}
        own = target.own_functions
        # A library in Python may leave out any function, and the cases of that function are skipped.
        left_out = {
            name for name in oracle.names or () if own and name.startswith("table.")
        } - target.capabilities
        self._skipping = helpers | left_out
        self._needs = [need for need in CAPABILITIES if oracle.has(need) and not target.has(need)]
        self.all_lacks = self._by_library([*self._needs, *sorted(helpers | left_out)])

    @property
    def exist(self) -> bool:
        return bool(self._tested or self._helpers)

    def reason_not_to_run(self, case: Case) -> str:
        for need in case.needs:
            if not self._target.has(need):
                return f"needs {CAPABILITIES[need]}"
        if case.probe.is_heavy and not self._target.runs_heavy_probes:
            return "is heavy, and the Python implementation is too slow for it"
        if (own := self._target.own_functions) and own.isdisjoint(uses(case.probe.source).words):
            return "uses none of the library's functions"
        return ""

    def lacks(self, case: Case) -> tuple[str, ...]:
        """Those of `all_lacks` that the case would need."""
        needs = [need for need in case.needs if need in self._needs]
        return self._by_library([*needs, *used(case.probe.source, self._skipping)])

    def _by_library(self, names: list[str]) -> tuple[str, ...]:
        """A library that is wholly absent is one lack."""
        has = self._target.capabilities if names else ()
        libraries = ((name, name.partition(".")[0]) for name in names)
        return tuple(dict.fromkeys(name if library in has else library for name, library in libraries))

    def missing_names(self, case: Case) -> tuple[list[str], list[str]]:
        """The functions under test, and the helpers, that the case uses and the target lacks."""
        return used(case.probe.source, self._tested), used(case.probe.source, self._helpers)

    def missing_function(self, case: Case) -> str:
        return next(iter(used(case.probe.source, self._tested)), "")

    def missing_helper(self, case: Case) -> str:
        return next(iter(used(case.probe.source, self._helpers)), "")
