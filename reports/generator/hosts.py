"""The third-party hosts of examples/hosts/hosts.json, and a check of each."""

import json
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from conformance.model.results import Report, Run
from conformance.running.report_runs import ReportRunner
from conformance.running.settings import make_settings

HOSTS = Path(__file__).resolve().parents[2] / "examples/hosts/hosts.json"
_SHRINKING_SECONDS = 150  # for each host, so that all take about half an hour


class Host(NamedTuple):
    name: str
    version: str
    target: str
    lua: str
    preload: str | None = None
    timeout: float | None = None
    note: str | None = None


def read_hosts() -> list[Host]:
    return [Host(**fields) for fields in json.loads(HOSTS.read_text(encoding="utf-8"))]


@cache  # the pages and the badge share a run that takes minutes
def check_hosts() -> Report:
    return Report([check_host(host) for host in read_hosts()])


def check_host(host: Host) -> Run:
    given = {"lua": host.lua, "timeout": host.timeout or None, "preload": host.preload}
    settings = replace(make_settings(given), confirms_every_hang=True, shrinking_seconds=_SHRINKING_SECONDS)
    [run] = ReportRunner(settings).of_targets([(host.name, host.target)]).runs
    notes = [host.note.removesuffix(".")] if host.note else []
    return replace(run, program_release=host.version, notes=(*notes, *run.notes))
