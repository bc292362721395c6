"""The standard names of each real Lua, for `port`."""

import json

from conformance.running.runner import Runner
from oracles.targets.opening import open_target
from oracles.targets.program import ProgramTarget
from oracles.versions import ALL_VERSIONS
from reports.generator.hosts import read_hosts

# The builds that have more than lupa's.
_OTHER_BUILDS = {
    "5.2": ("with LUA_COMPAT_ALL", "cmd:lua5.2"),
    "5.3": ("with LUA_COMPAT_5_2", "cmd:lua5.3"),
    "5.4": ("with LUA_COMPAT_5_3", "cmd:lua5.4"),
    "jit2.0": ("with LUAJIT_ENABLE_LUA52COMPAT", "cmd:.hosts/bin/luajit20-compat52"),
    "jit2.1": ("with LUAJIT_ENABLE_LUA52COMPAT", "cmd:.hosts/bin/luajit-compat52"),
}
_OF_HOSTS = ("arg", "python")
_LIST_NAMES = """
if table.setn and not pcall(table.setn, {}, 0) then table.setn = nil end -- Lua 5.1's only raises
for name, value in pairs(_G) do
  print(name)
  local members = type(value) == "table" and name ~= "_G" and value or {}
  for member in pairs(members) do print(name .. "." .. member) end
end
for name in pairs(package and package.preload or {}) do print("require:" .. name) end
"""


def recorded_names(_: Runner) -> str:
    hosts = {host.lua: host.target for host in read_hosts()}
    recorded = {}
    for name, version in ALL_VERSIONS.items():
        plain = _names(version.reference if version.is_bundled else hosts[name], name)
        builds = {"": plain}
        if name in _OTHER_BUILDS:
            option, target = _OTHER_BUILDS[name]
            builds[option] = _names(target, name) - plain
        recorded[name] = {option: " ".join(sorted(names)) for option, names in builds.items()}
    return json.dumps(recorded, indent=1) + "\n"


def _names(name: str, lua: str) -> set[str]:
    target = open_target(name, ALL_VERSIONS[lua])
    assert isinstance(target, ProgramTarget)
    printed = target.run_file(_LIST_NAMES, target.limits.timeout).output.split()
    # Luau leaves `require` to its host, and every host that runs files has one.
    return {"require", *(each for each in printed if each.partition(".")[0] not in _OF_HOSTS)}
