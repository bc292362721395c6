"""Which choices a run gets, and the preload that gives them to it."""

import os
import re
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from oracles.functions import CATALOGUE, FunctionEntry, Parameter
from oracles.observation import quote
from oracles.python.choices import Freedom
from oracles.versions import VERSIONS

FREEDOMS = (Freedom.BORDER, Freedom.TRAVERSAL, Freedom.SORT, Freedom.REPEATED_KEY)
# preload/choices.lua explains these.
ALTERNATIVES, CONTROL, CONTRARY = (1, 2, 3), 4, 5
ASCENDING = 2  # the alternative that gives keys in their natural order

PRELOAD_VARIABLE = "LUACONFORM_PRELOAD"
INIT_LINE = f'if os.getenv("{PRELOAD_VARIABLE}") then dofile(os.getenv("{PRELOAD_VARIABLE}")) end'

_PARTS = (
    *("choices", "keys", "borders", "traversals", "ties", "constructors"),
    *("tokens", "rewriting", "loading", "main_script"),
)
# No later part uses their locals. Each gets a block, since a chunk may have only 200 at once.
_SELF_CONTAINED = ("traversals", "constructors")
_INIT_VARIABLES = ("LUA_INIT", *(f"LUA_INIT_5_{minor}" for minor in range(2, 6)))
_TRAITS = ("orders_keyed_fields", "raw_access", "checks_insert_position", "checks_remove_position")
# Folders in which a project keeps other people's libraries.
_INSTALLED = ("lua_modules", ".luarocks", ".rocks", ".lux", "node_modules", "share/lua", "lib/luarocks")
# Frameworks of one file, which projects often copy in.
_COPIED_FRAMEWORKS = ("luaunit.lua", "lunit.lua", "lunitx.lua", "lunatest.lua", "lust.lua", "u-test.lua")
_FRAMEWORKS = (*_COPIED_FRAMEWORKS, "busted", "luassert", "luacov", "luatest", "plenary", "mini/test.lua")


class Site(NamedTuple):
    """A line, and a freedom that it has met."""

    file: str
    line: int
    freedom: Freedom

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}"


class Variation(NamedTuple):
    """What a site gets in place of the usual answer."""

    alternative: int
    described: int = 0  # the occurrence to describe
    last: int = 2**53  # the last occurrence that gets the alternative


class RunPlan(NamedTuple):
    varied: tuple[tuple[Site, Variation], ...] = ()
    # The alternative of every other traversal. The interpreter's own order, 0, may change from run to run.
    pinned: int = 0
    surveys: bool = False  # it looks for holes at every length, which is most of the cost of a run
    clock_rate: int = 1  # of the simulated clocks of `run`, to show which output depends on them

    def varying(self, sites: Sequence[Site], variation: Variation) -> "RunPlan":
        return self._replace(varied=tuple((dict(self.varied) | dict.fromkeys(sites, variation)).items()))


class FileScope(NamedTuple):
    """Which files are the project's own. Without a root all are, under the names that Lua loads them by."""

    root: Path | None = None
    folders: tuple[Path, ...] = ()
    included: tuple[str, ...] = ()  # globs
    ignored: tuple[str, ...] = ()


def install_preload(plan: RunPlan, scope: FileScope, folder: Path, shared: Path) -> dict[str, str]:
    """Writes the preload of one run into `folder`, and returns the variables with which Lua finds it."""
    init, preload = folder / "init.lua", folder / "preload.lua"
    varied: dict[str, dict[str, object]] = {freedom: {} for freedom in FREEDOMS}
    for site, variation in plan.varied:
        varied[site.freedom][site.place] = variation._asdict()
    settings = {
        "plan": {"pinned": plan.pinned, "surveys": plan.surveys, **varied},
        "traits": _traits(),
        "functions": [_entry(each) for each in CATALOGUE.values() if each.role],
        "notes": folder / "notes",
        "cache": shared,
        "init": f"@{init}",
        "own_inits": {name: os.environ.get(name) for name in _INIT_VARIABLES},
        "root": scope.root,
        "folders": scope.folders,
        "included": list(map(_pattern, scope.included)),
        "ignored": list(map(_pattern, scope.ignored)),
        "installed": list(map(_pattern, _INSTALLED)),
        "frameworks": list(map(_pattern, _FRAMEWORKS)),
        "copied_frameworks": list(map(_pattern, _COPIED_FRAMEWORKS)),
    }
    for path in (init, preload):
        call = f'return assert((loadstring or load)({_engine()}, "=luaconform"))'
        path.write_text(f"{call}({_literal(settings | {'is_init': path == init})})\n", encoding="ascii")
    return dict.fromkeys(_INIT_VARIABLES, f"@{init}") | {PRELOAD_VARIABLE: str(preload)}


@cache
def _engine() -> str:
    folder = Path(__file__).with_name("preload")
    texts = ((part, (folder / f"{part}.lua").read_bytes()) for part in _PARTS)
    return quote(b"\n".join(b"do %s end" % text if part in _SELF_CONTAINED else text for part, text in texts))


@cache
def _traits() -> dict[str, dict[str, object]]:
    """The judge's own account of each version, so that the two agree on what is free."""
    from oracles.python.traits import TRAITS

    return {version: {name: getattr(TRAITS[version], name) for name in _TRAITS} for version in VERSIONS}


def _entry(function: FunctionEntry) -> dict[str, object]:
    last, is_global = function.place_of(Parameter.LAST), function.word == function.name
    return {"word": function.word, "is_global": is_global, "role": function.role, "last": last}


def _pattern(glob: str) -> str:
    """A Lua pattern for the paths, between slashes, in which `glob` matches whole names."""
    parts = re.findall(r"\*\*/|\[[^]]+\]|.", glob.removeprefix("./").strip("/"), re.DOTALL)
    special = {"**/": ".*", "*": ".*", "?": "[^/]"}
    escaped = (
        special.get(part) or (part.replace("[!", "[^") if part[1:] else re.sub(r"([^\w/])", r"%\1", part))
        for part in parts
    )
    return f"/{''.join(escaped)}/"


def _literal(value: object) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"[{_literal(key)}] = {_literal(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "{" + ", ".join(map(_literal, value)) + "}"
    if isinstance(value, str | Path):
        return quote(os.fsencode(value.as_posix() if isinstance(value, Path) else value))
    return "nil" if value is None else str(value).lower()
