"""Builds a self-contained Lua script from the driver and some probes."""

from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path

from oracles.driver.transcript import STAMP
from oracles.observation import quote
from oracles.probe import Probe

_DRIVER_PARTS = ("host", "values", "records", "sandbox", "run")
# Compilers limit the constants and the nested functions of one function.
_GROUP = 200

# All that a case can see of its host: nothing that reaches a file, a process or the embedding program.
SAFE_GLOBALS = (
    *("_VERSION", "assert", "collectgarbage", "error", "getmetatable", "ipairs", "load", "loadstring"),
    *("next", "pairs", "pcall", "rawequal", "rawget", "rawlen", "rawset", "select", "setmetatable"),
    *("tonumber", "tostring", "type", "unpack", "xpcall"),
    *("bit", "bit32", "coroutine", "math", "string", "table", "utf8"),
)


def build_script(
    probes: Sequence[Probe], preload: str = "", inline: bool = False, keys: Sequence[str] | None = None
) -> str:
    """A script that prints a record for each probe, under its key or else its number from 1.

    `inline` spells the probes as functions, for hosts that cannot compile text.
    """
    parts = [_driver()]
    if preload:
        parts.append(f"luaconform.preload(function(...)\n{preload}\nend)\n")
    parts += [f'luaconform.share("{name}", function() return {name} end)\n' for name in SAFE_GLOBALS]
    parts.append(f'luaconform.greet("{STAMP}")\n')
    if inline:
        parts.append("local proxy, userdata = luaconform.proxy, luaconform.userdata\n")
    calls = list(_calls(probes, inline, keys))
    opening = "luaconform.each(function()\n" if inline else "luaconform.each(function(run)\n"
    for start in range(0, len(calls), _GROUP):
        parts += [opening, *calls[start : start + _GROUP], "end)\n"]
    parts.append("local output = luaconform.close()\nif output then return output end\n")
    return "".join(parts)


def _calls(probes: Sequence[Probe], inline: bool, keys: Sequence[str] | None) -> Iterator[str]:
    for position, probe in enumerate(probes):
        source = probe.source
        key = f', "{keys[position]}"' if keys else ""
        if inline:
            call = f"luaconform.run_inline(function(_ENV)\n{source}\nend{key})\n"
        else:
            call = f"run({_literal(source)}{key})\n"
        yield f"{call}luaconform.collect()\n" if "__gc" in source else call


def _literal(text: str) -> str:
    escaped = text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n")
    return f'"{escaped}"' if escaped.isascii() and escaped.isprintable() else quote(text.encode())


@cache
def _driver() -> str:
    folder = Path(__file__).parent / "lua"
    body = "\n".join((folder / f"{part}.lua").read_text(encoding="ascii") for part in _DRIVER_PARTS)
    return f"local function make_luaconform()\n{body}end\nlocal luaconform = make_luaconform()\n"
