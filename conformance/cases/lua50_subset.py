"""Tells from what a case uses whether it can be meant for Lua 5.0, so that shared cases need not say so."""

from oracles.functions import CATALOGUE, functions_of
from oracles.uses import uses

# Members of `table` that Lua 5.1 lacks too are left out: cases test for them, as in `table.unpack or unpack`.
_GLOBALS_AND_LUA51 = {*(name for name in CATALOGUE if "." not in name), *functions_of("5.1")}
_LATER_NAMES = _GLOBALS_AND_LUA51.difference(functions_of("5.0")).union(
    ["coroutine.running", "math.huge", "math.fmod", "math.modf"],
    ["string.match", "string.gmatch", "string.reverse"],
)
# Its strings have no methods.
_LATER_OPERATORS = frozenset("# % ... :byte :find :format :gsub :len :lower :rep :sub :upper".split())  # noqa: SIM905


def is_lua50(source: str) -> bool:
    found = uses(source)
    names = set(found.names)
    return not (
        found.operators & _LATER_OPERATORS
        or names & _LATER_NAMES
        or ("load" in names and "loadstring" not in names)
        or ("collectgarbage" in names and found.strings & {'"count"', '"step"', '"stop"', '"collect"'})
        or any(numeral.startswith(("0x", "0X")) for numeral in found.numerals)
        or any(string.startswith("[=") for string in found.strings)
    )
