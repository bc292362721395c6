"""The Python API. These names are all that luaconform promises to keep; docs/python-api.md describes them."""

from collections.abc import Iterable
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from conformance.model.results import Level, Verdict
from conformance.reporting.divergence import divergence
from conformance.reporting.terminal.gate import render
from conformance.running.runner import Runner
from conformance.running.settings import make_settings
from conformance.storage.baseline_audit import Audit
from oracles.errors import InputError
from oracles.targets.program import DEFAULT_TIMEOUT

__all__ = ["CaseResult", "Gate", "InputError", "check"]

_Path = str | PathLike[str]


@dataclass(frozen=True)
class CaseResult:
    id: str
    lua: str
    verdict: str
    known: bool  # the baseline excuses it
    details: str  # the divergence as the terminal shows it, or the reason for a skip
    undecided: bool = False  # it is `allowed` only because it could not be ruled out


@dataclass(frozen=True)
class Gate:
    holds: bool
    results: tuple[CaseResult, ...]
    summary: str


def check(
    target: str = "python",
    *,
    lua: str | float | None = None,
    level: str | None = None,
    cases: _Path | Iterable[_Path] = (),
    only: str | Iterable[str] = (),
    skip: str | Iterable[str] = (),
    topics: str | Iterable[str] = (),
    preload: _Path | None = None,
    baseline: _Path | None = None,
    timeout: float = DEFAULT_TIMEOUT,
    memory: str | None = "1G",
    skip_heavy: bool = False,
    shrink_seconds: float | None = None,
) -> Gate:
    """Does what `luaconform check` does. Raises `InputError` where that would exit 2."""
    if level not in (None, *Level):
        raise InputError(f"unknown level {level!r}", f"Use one of {', '.join(Level)}.")
    settings = make_settings(
        {
            "lua": str(lua) if lua else None,
            "level": level,
            "cases": cases,
            "only": only,
            "skip": skip,
            "topic": topics,
            "skip_heavy": skip_heavy,
            "preload": preload,
            "timeout": timeout,
            "memory": "none" if memory is None else str(memory),
            "shrink_seconds": shrink_seconds,
        }
    )
    report = Runner(settings, audit=Audit(Path(baseline)) if baseline else None).check([target])
    results = tuple(
        CaseResult(
            id=result.case.id,
            lua=run.lua,
            verdict=str(result.verdict),
            undecided=result.is_undecided,
            known=result.known is not None,
            details=result.reason
            if result.verdict in (Verdict.PASS, Verdict.SKIP)
            else divergence(result, run),
        )
        for run in report.runs
        for result in run.results
    )
    return Gate(report.holds, results, render(report))
