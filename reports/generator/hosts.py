"""The third-party hosts of examples/hosts/hosts.json, and a check of each."""

import json
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from conformance.model.results import Report
from conformance.running.runner import Runner
from conformance.running.settings import make_settings

HOSTS = Path(__file__).resolve().parents[2] / "examples/hosts/hosts.json"
_SHRINKING_SECONDS = 180  # for each host, so that all take about half an hour


class Host(NamedTuple):
    name: str
    version: str
    target: str
    lua: str
    preload: str | None = None
    timeout: float | None = None
    note: str | None = None


class CheckedHost(NamedTuple):
    host: Host
    report: Report


def read_hosts() -> list[Host]:
    return [Host(**fields) for fields in json.loads(HOSTS.read_text(encoding="utf-8"))]


@cache  # the page and the badge share a run that takes minutes
def check_hosts() -> tuple[CheckedHost, ...]:
    return tuple(map(_check, read_hosts()))


def _check(host: Host) -> CheckedHost:
    given = {"lua": host.lua, "timeout": host.timeout or None, "preload": host.preload}
    settings = replace(make_settings(given), confirms_every_hang=True, shrinking_seconds=_SHRINKING_SECONDS)
    report = Runner(settings).check([host.target])
    return CheckedHost(host, replace(report, runs=[replace(run, target=host.name) for run in report.runs]))
