"""The selected cases as one plain Lua script, for hosts that cannot be started from a shell."""

from collections import defaultdict

from conformance.cases.suite import load_suite
from conformance.running.settings import Settings
from oracles.driver.script import HostRequirement, build_export
from oracles.errors import InputError
from oracles.probe import Probe
from oracles.versions import VERSIONS

_HEADER = """\
-- Made by `luaconform export`. Run it, save all that it prints (or returns, where there is no `print`),
-- and judge that with `luaconform check log:FILE`.
"""


def export_script(settings: Settings, inline: bool) -> str:
    """Without a version, the script takes the cases for whichever bundled one its host claims to be."""
    if len(settings.versions) > 1 or (inline and not settings.versions):
        raise InputError("this script must be for one version", "Name it with --lua.")
    version = next(iter(settings.versions), None)
    suite = load_suite(settings.case_paths)
    probes: dict[HostRequirement, dict[str, Probe]] = defaultdict(dict)
    for entry in settings.selection.entries(suite, settings.versions or list(VERSIONS.values())):
        fitting = tuple(each for each in VERSIONS.values() if each.name in entry.versions)
        versions = () if version or len(fitting) == len(VERSIONS) else fitting
        probes[HostRequirement(versions, entry.case.needs)][entry.case.id] = entry.case.probe
    if not probes:
        raise settings.selection.nothing_selected(suite)
    return _HEADER + build_export(probes, version, settings.launch.preload.source, inline).rstrip()
