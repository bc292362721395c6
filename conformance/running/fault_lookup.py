"""Finds a fault by its id, in saved results or in a baseline."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from conformance.cases.selection import FaultCases
from conformance.diagnosis.words import listed, visible
from conformance.model.glob_index import GlobIndex
from conformance.model.results import Fault, Run
from conformance.running.replay import load_saved
from conformance.storage.baseline import Baseline
from conformance.storage.baseline_text import entries_by_fault
from oracles.errors import InputError
from oracles.versions import Version


def saved_fault(name: str, path: Path, versions: Sequence[Version]) -> tuple[Run, Fault]:
    """As the first run that has it saw it."""
    found = [(run, fault) for run in load_saved([path], versions).runs for fault in run.faults]
    for run, fault in found:
        if fault.id == name:
            return run, fault
    raise _unknown(name, [path], (fault.id for _, fault in found))


def cases_of_fault(name: str, paths: Sequence[Path], baseline: Baseline | None) -> FaultCases:
    """The baseline is asked only if the saved results in `paths` do not have the fault."""
    if not paths and not baseline:
        raise InputError(
            "--fault needs a file that lists the fault's cases",
            "Name saved results after the target, or give --baseline FILE.",
        )
    saved: dict[str, list[str]] = {}
    for fault in (each for path in paths for run in load_saved([path], ()).runs for each in run.faults):
        saved.setdefault(fault.id, []).extend(fault.cases)
    known = (entries_by_fault(baseline) if baseline else {}) | saved
    if name not in known:
        raise _unknown(name, [*paths, *([baseline.path] if baseline else [])], known)
    return FaultCases(name, GlobIndex(frozenset(known[name])))


def _unknown(name: str, paths: Sequence[Path], known: Iterable[str]) -> InputError:
    ids = listed(map(visible, dict.fromkeys(known)))
    cure = "Save the results of a run in which it fails, without --baseline."
    return InputError(
        f"there is no fault {name!r} in {listed(paths)}", f"The ids there are {ids}." if ids else cure
    )
