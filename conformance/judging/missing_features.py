"""What a target lacks: a function under test fails the cases that use it, and anything else skips them."""

import re

from conformance.model.case import Case
from oracles.identity import CAPABILITIES, Identity

_UNDER_TEST = ("unpack", "select", "next", "pairs", "ipairs", "rawget", "rawset", "rawequal", "rawlen")
# 5.1 keeps `table.setn` only to raise an error, and a call to a missing function does as much.
_NEVER_MISSED = frozenset({"table.setn"})


class MissingFeatures:
    def __init__(self, target: Identity, oracle: Identity) -> None:
        self._target = target
        lacking = (oracle.names or frozenset()) - target.names if target.names is not None else frozenset()
        tested = {name for name in lacking if name.startswith("table.") or name in _UNDER_TEST}
        self._tested = _mentions(tested - _NEVER_MISSED)
        helpers = set(lacking - tested - {"load", "loadstring"})
        self._helpers = _mentions(helpers)
        own = target.own_functions
        self._own = None if own is None else re.compile(rf"\b(?:{'|'.join(sorted(own))})\b")
        # A library in Python may leave out any function, and the cases of that function are skipped.
        left_out = {
            name for name in oracle.names or () if own and name.startswith("table.")
        } - target.capabilities
        self._skipping = _mentions(helpers | left_out)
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
        if self._own and not self._own.search(case.probe.source):
            return "uses none of the library's functions"
        return ""

    def lacks(self, case: Case) -> tuple[str, ...]:
        """Those of `all_lacks` that the case would need."""
        names = self._skipping.findall(case.probe.source) if self._skipping else []
        needs = [need for need in case.needs if need in self._needs]
        return self._by_library([*needs, *(name.replace(":", "string.") for name in names)])

    def _by_library(self, names: list[str]) -> tuple[str, ...]:
        """A library that is wholly absent is one lack."""
        has = self._target.capabilities if names else ()
        libraries = ((name, name.partition(".")[0]) for name in names)
        return tuple(dict.fromkeys(name if library in has else library for name, library in libraries))

    def missing_function(self, case: Case) -> str:
        return _first_mention(self._tested, case)

    def missing_helper(self, case: Case) -> str:
        return _first_mention(self._helpers, case)


def _mentions(names: set[str]) -> re.Pattern[str] | None:
    spellings = [rf"(?<![\w.:]){re.escape(name)}" for name in sorted(names)]
    spellings += [f":{name[7:]}" for name in sorted(names) if name.startswith("string.")]
    return re.compile(rf"(?:{'|'.join(spellings)})\b(?! *=[^=])") if names else None


def _first_mention(pattern: re.Pattern[str] | None, case: Case) -> str:
    match = pattern.search(case.probe.source) if pattern else None
    return match[0].replace(":", "string.") if match else ""
