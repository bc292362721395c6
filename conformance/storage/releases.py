"""Which release of luaconform first shipped a case, so that a new case is not taken for a regression."""

from functools import cache
from pathlib import Path

from conformance.storage.baseline import Baseline

_FIRST, _SECOND = "0.1.0", "0.2.0"  # the releases that wrote baselines of format 1


def first_release(case_id: str) -> str | None:
    """None for a case that releases.txt does not list."""
    listed = _listed()
    parts = case_id.split("/")
    names = [case_id, *("/".join([*parts[:count], "*"]) for count in range(len(parts) - 1, 1, -1))]
    return next((listed[name] for name in names if name in listed), None)


def is_newer(case_id: str, release: str) -> bool:
    first = first_release(case_id)
    return first is None or _numbers(first) > _numbers(release)


def likely_release(baseline: Baseline) -> str:
    """Format 1 does not name its release. Only the second wrote headings, or knew its own cases."""
    knows_second = any(first_release(pattern) == _SECOND for pattern in baseline.entries)
    return _SECOND if knows_second or " ## " in baseline.text else _FIRST


@cache
def _listed() -> dict[str, str]:
    lines = Path(__file__).with_name("releases.txt").read_text(encoding="utf-8").splitlines()
    rows = (line.split() for line in lines if line and not line.startswith("#"))
    return {f"{subject}/{name}": release for release, subject, *names in rows for name in names}


def _numbers(release: str) -> list[int]:
    return list(map(int, release.split(".")))
