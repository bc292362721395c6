"""The facts that older saved results state only in words. These words must stay as they were released."""

import re
from collections.abc import Sequence

from conformance.model.results import Cause, Result, Run, Verdict
from conformance.model.skips import Skip, SkipKind
from oracles.observation import Mishap, Observation, Presumption, Status

_MISHAPS = {
    "printed a garbled record": Mishap.GARBLED,
    "its result could not be read": Mishap.UNREADABLE,
    "has a bug in its Python: ": Mishap.PYTHON_BUG,
    "used more than ": Mishap.OVER_MEMORY_CAP,
}
_SKIPS = {
    "only for ": SkipKind.OTHER_VERSION,
    "needs ": SkipKind.LACK,
    "is heavy, and the Python implementation is too slow for it": SkipKind.HEAVY,
    "uses none of the library's functions": SkipKind.NOT_IN_LIBRARY,
    "not in the export of luaconform ": SkipKind.NOT_EXPORTED,
    "": SkipKind.OTHER,
}
_UNSHRUNK = re.compile(r"time ran out before ([\d,]{1,12}) failures? had been shrunk")


def typed_observation(old: Observation) -> Observation:
    if not old.died or old.mishap or old.said:
        return old
    if old.status is Status.TIMEOUT and old.message.startswith("gave no answer in a shortened time limit"):
        return old._replace(presumed=Presumption.SHORTENED)
    mishap = next((each for start, each in _MISHAPS.items() if old.message.startswith(start)), None)
    return old._replace(mishap=mishap, said=old.message.partition(": ")[2])


def typed_result(old: Result) -> Result:
    if old.verdict is Verdict.SKIP and not old.skip:
        start = next(filter(old.detail.startswith, _SKIPS))
        return old._replace(skip=Skip(_SKIPS[start], old.detail.removeprefix(start)))
    if old.cause is Cause.MISSING and not old.missing_function:
        return old._replace(missing_function=old.detail.removesuffix(" is missing"))
    return old._replace(is_unmodelled=old.is_unmodelled or old.detail.startswith("no freedom was considered"))


def add_grouping(notes: Sequence[str], runs: Sequence[Run]) -> None:
    """The notes do not say which run they are about, so the first gets their facts."""
    if not runs or any(run.is_grouped_by_rule or run.unshrunk for run in runs):
        return
    runs[0].is_grouped_by_rule = any(note.startswith("failures are grouped by the rule") for note in notes)
    runs[0].unshrunk = sum(int(found[1].replace(",", "")) for found in map(_UNSHRUNK.match, notes) if found)
