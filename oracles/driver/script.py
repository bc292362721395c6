"""Builds a self-contained Lua script from the driver, a preloaded file and some probes."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from oracles.driver.lua50 import respell
from oracles.driver.proofs import PROOFS
from oracles.driver.transcript import STAMP
from oracles.errors import InputError
from oracles.functions import CATALOGUE, TABLE_MEMBERS
from oracles.observation import POSITION, quote
from oracles.probe import Probe
from oracles.versions import ALL_VERSIONS, Version

_DRIVER_PARTS = ("steps", "abilities", "host", "primitives", "values", "records", "proxy", "sandbox", "run")
# Compilers limit the constants and the nested functions of one function.
_GROUP = 200
_CLOSING = "local output = luaconform.close()\nif output then return output end\n"
_INTERPRETED = "do local was_on = jit.status() jit.off()\n%sif was_on then jit.on() end end\n"
_STEP = re.compile(r'\b(?:step|verify|detect|offer_\w+)\("([^"]+)"')
_AFTER_BACKSLASH_BEFORE_DIGIT = re.compile(r"(?<=\\)(?=[0-9])")

LIBRARIES = ("bit", "bit32", "coroutine", "math", "string", "table", "utf8")
# All that a case can see of its host: nothing that reaches a file, a process or the embedding program.
SAFE_GLOBALS = (
    *("_VERSION", "assert", "collectgarbage", "error", "getmetatable", "load", "loadstring", "pcall"),
    *("setmetatable", "tonumber", "tostring", "type", "xpcall"),
    *(name for name in CATALOGUE if "." not in name),
    *LIBRARIES,
)


class HostRequirement(NamedTuple):
    """What a host must be and have for some exported probes to run on it."""

    versions: tuple[Version, ...] = ()  # empty: any
    needs: tuple[str, ...] = ()


def build_script(
    probes: Sequence[Probe],
    preload: str = "",
    inline: bool = False,
    version: Version | None = None,
    skipped: Sequence[str] = (),
    is_respelt: bool = False,
) -> str:
    """A script that prints a record for each probe, under its number from 1.

    `inline` spells the probes as functions, for hosts that cannot compile text. `skipped` names start-up
    steps to leave out. A script without probes prints the name of each step as it begins, and runs the
    proofs. `is_respelt` gives the driver in the syntax of Lua 5.0.
    """
    calls = [_call(probe.source, inline) for probe in probes]
    calls = [
        _INTERPRETED % call if probe.is_interpreted else call
        for probe, call in zip(probes, calls, strict=True)
    ]
    opening = _opening(preload, inline, version, is_respelt, skipped, is_traced=not probes)
    return "".join([*opening, *(_groups(calls, inline) if probes else _proofs()), _CLOSING])


def build_export(
    probes: Mapping[HostRequirement, Mapping[str, Probe]], version: Version | None, preload: str, inline: bool
) -> str:
    """A script for an unknown host, with each probe under a comment that names it.

    Its records go under `probe_key`, so that any subset of them can be judged.
    """
    parts = [*_opening(preload, inline, version, version == ALL_VERSIONS["5.0"]), *_proofs()]
    for condition, named in probes.items():
        sources = ((name.encode("unicode_escape").decode(), probe.source) for name, probe in named.items())
        calls = [f"-- {name}\n" + _call(text, inline, f', "{probe_key(text)}"') for name, text in sources]
        tests = [f"luaconform.has.{need}" for need in condition.needs]
        if condition.versions:
            tests.append("(" + " or ".join(f'luaconform.is("{v.label}")' for v in condition.versions) + ")")
        parts += [f"if {' and '.join(tests) or 'true'} then\n", *_groups(calls, inline), "end\n"]
    return "".join([*parts, _CLOSING])


def probe_key(source: str) -> str:
    import hashlib  # loads OpenSSL, which only exports and logs need

    return hashlib.blake2b(source.encode(), digest_size=7).hexdigest()


def start_up_steps() -> list[str]:
    """The names of the driver's steps that can be skipped, in the order in which they run."""
    return _STEP.findall(_driver())


def lines_before_preload() -> int:
    return _driver().count("\n") + 3


def _opening(
    preload: str,
    inline: bool,
    version: Version | None,
    is_respelt: bool,
    skipped: Sequence[str] = (),
    is_traced: bool = False,
) -> Iterator[str]:
    body = respell(_driver()) if is_respelt else _driver()
    yield f"local function make_luaconform(is_skipped, is_traced) {body}end\n"
    test = " or ".join(f'name == "{name}"' for name in skipped) or "false"
    yield f"local luaconform = make_luaconform(function(name) return {test} end, {str(is_traced).lower()})\n"
    if preload:
        yield f"luaconform.preload(function(...)\n{preload}\nend)\n"
    yield from (f'luaconform.share("{name}", function() return {name} end)\n' for name in SAFE_GLOBALS)
    if version is None:
        yield 'if luaconform.is("Lua 5.1") or luaconform.is("LuaJIT") then\n'
        yield "luaconform.hide_table_unpack()\nend\n"
    elif not version.has_table_unpack:
        yield "luaconform.hide_table_unpack()\n"
    options = (" +inline" if inline else "") + (f" +{version.reference}" if version else "")
    yield f'luaconform.greet("{STAMP}", "{options}")\n'
    if inline:
        yield "local proxy, userdata = luaconform.proxy, luaconform.userdata\n"


def _proofs() -> Iterator[str]:
    for key, proof in PROOFS.items():
        source = proof.probe.source
        functions = f"function(_ENV)\n{source}\nend, function() return {proof.needs or 'true'} end"
        yield f'luaconform.prove("{key}", {_string(source)}, {functions})\n'


def _groups(calls: list[str], inline: bool) -> Iterator[str]:
    for start in range(0, len(calls), _GROUP):
        yield "luaconform.each(function()\n" if inline else "luaconform.each(function(run)\n"
        yield from calls[start : start + _GROUP]
        yield "end)\n"


def _call(source: str, inline: bool, key: str = "") -> str:
    if inline:
        call = f"luaconform.run_inline(function(_ENV)\n{source}\nend{key})\n"
    else:
        call = f"run({_string(source)}{key})\n"
    return f"{call}luaconform.collect()\n" if "__gc" in source else call


def _string(text: str) -> str:
    """lua-in-js unescapes a backslash and digits twice, so the two never share a literal."""
    return _joined(_AFTER_BACKSLASH_BEFORE_DIGIT.split(text)) if "\\" in text else _literal(text)


def _joined(pieces: list[str]) -> str:
    """In halves, since compilers limit the length of a chain of `..`."""
    half = len(pieces) // 2
    return f"({_joined(pieces[:half])} .. {_joined(pieces[half:])})" if half else _literal(pieces[0])


def _literal(text: str) -> str:
    """What `quote` gives, but quicker for plain text, which nearly every probe is."""
    escaped = text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n")
    return (
        f'"{escaped}"'
        if escaped.isascii() and escaped.isprintable()
        else quote(text.encode(errors="surrogateescape"))
    )


@cache
def _driver() -> str:
    members = ", ".join(map(_literal, TABLE_MEMBERS))
    return "\n".join(map(driver_part, _DRIVER_PARTS)).replace("TABLE_MEMBERS", members)


def driver_part(name: str) -> str:
    return (Path(__file__).parent / "lua" / f"{name}.lua").read_text(encoding="ascii")


class Preload(NamedTuple):
    source: str = ""
    path: str = ""

    @property
    def as_statements(self) -> list[str]:
        """For a script without the driver."""
        return [f"local function preload(...)\n{self.source}\nend\npreload()"] if self.source else []

    def error(self, problem: str, message: str) -> InputError:
        """`message` is the host's. Its line numbers are the whole script's, and become this file's."""
        where = self.path
        for position in POSITION.finditer(message):
            line = int(position[1]) - lines_before_preload()
            if line > 0:
                last = self.source.rstrip().count("\n") + 1
                where, message = f"{self.path}:{min(line, last)}", message[position.end() :]
                break
        return InputError(f"{problem}: {message}", "Mend the preloaded file.", where)


NO_PRELOAD = Preload()
