"""What a target lacks: a function under test fails the cases that use it, and anything else skips them."""

from conformance.model.case import Case
from conformance.model.skips import Party, Skip, SkipKind
from oracles.functions import is_under_test
from oracles.identity import CAPABILITIES, Identity
from oracles.uses import used, uses

# 5.1 keeps `table.setn` only to raise an error, and a call to a missing function does as much.
_NEVER_MISSED = frozenset({"table.setn"})


class MissingFeatures:
    def __init__(self, target: Identity, reference: Identity | None = None) -> None:
        """Without a `reference`, only what a case declares can be missing."""
        self._target, reference = target, reference or target
        lacking = (reference.names or frozenset()) - target.names if target.names is not None else frozenset()
        tested = set(filter(is_under_test, lacking))
        self._tested = tested - _NEVER_MISSED
        self._helpers = helpers = lacking - tested - {"load", "loadstring"}
        own = target.own_functions
        # A library in Python may leave out any function, and the cases of that function are skipped.
        left_out = {
            name for name in reference.names or () if own and name.startswith("table.")
        } - target.capabilities
        self._skipping = helpers | left_out
        self._needs = [need for need in CAPABILITIES if reference.has(need) and not target.has(need)]
        self.all_lacks = self._by_library([*self._needs, *sorted(helpers | left_out)])

    @property
    def exist(self) -> bool:
        return bool(self._tested or self._helpers)

    def skip(self, case: Case, party: Party = Party.TARGET) -> Skip | None:
        """Why the case need not run at all, if there is a reason."""
        for need in case.needs:
            if not self._target.has(need):
                return Skip(SkipKind.LACK, need, party)
        if (own := self._target.own_functions) and own.isdisjoint(uses(case.probe.source).words):
            return Skip(SkipKind.NOT_IN_LIBRARY, party=party)
        return None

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
