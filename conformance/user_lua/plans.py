"""Which choices a run gets, and the preload that gives them to it."""

import os
import shutil
import sys
import threading
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from conformance.user_lua.neovim import install_launcher
from conformance.user_lua.project import COPIED_FRAMEWORKS, FRAMEWORKS, INSTALLED, SUFFIXES, Project, pattern
from conformance.user_lua.sites import Site
from conformance.user_lua.version_rules import rule_values
from oracles.by_key import by_key
from oracles.functions import CATALOGUE, FunctionEntry, Parameter
from oracles.observation import quote
from oracles.python.choices import Freedom
from oracles.versions import VERSIONS

FREEDOMS = (Freedom.BORDER, Freedom.TRAVERSAL, Freedom.SORT, Freedom.REPEATED_KEY)
# preload/choices.lua explains these.
ALTERNATIVES, CONTROL, CONTRARY = (1, 2, 3), -1, -2
ASCENDING = 2  # the alternative that gives keys in their natural order

# Of the names that Lua hands to the C library. On Windows that is the system's code page, and not UTF-8.
C_ENCODING = ("mbcs", "replace") if os.name == "nt" else (sys.getfilesystemencoding(), "surrogateescape")
PRELOAD_VARIABLE = "LUACONFORM_PRELOAD"
INIT_LINE = f'if os.getenv("{PRELOAD_VARIABLE}") then dofile(os.getenv("{PRELOAD_VARIABLE}")) end'

# The locals of the first group serve all. Each other group gets a block, since a chunk may have only 200.
_FIRST, _REWRITING, _LAST = (
    "choices keys calls",
    "tokens edits call_sites rewriting",
    "files loading neovim main_script",
)
_PARTS = (_FIRST, "escapes", "borders ties", "traversals", "comparators", "constructors", _REWRITING, _LAST)
_PORTING_PARTS = (_FIRST, "borders", f"{_REWRITING} readers", "changes", _LAST)
_WRITING = threading.Lock()
_INIT_VARIABLES = ("LUA_INIT", *(f"LUA_INIT_5_{minor}" for minor in range(2, 6)))
_TRAITS = ("orders_keyed_fields", "raw_access", "checks_insert_position", "checks_remove_position")


class Variation(NamedTuple):
    """What a site gets in place of the usual answer."""

    alternative: int
    described: int = 0  # describe the first occurrence from this one on that has another answer
    last: int = 2**53  # the last occurrence that gets the alternative


class RunPlan(NamedTuple):
    varied: tuple[tuple[Site, Variation], ...] = ()
    # The alternative of every other traversal. The interpreter's own order, 0, may change from run to run.
    pinned: int = 0
    surveys: bool = False  # it looks for holes at every length, which is most of the cost of a run
    probes: bool = False  # it looks for suspects, for which it calls comparators more often than Lua does
    # Tables go by a checksum of their keys. Those that C may walk keep the interpreter's order.
    foreign: frozenset[int] = frozenset()
    shared: tuple[tuple[int, int], ...] = ()  # tables that get an alternative, whoever walks them
    clock_rate: int = 1  # of the simulated clocks of `run`, to show which output depends on them
    destinations: tuple[str, ...] = ()  # for `port`: the versions on which other answers are looked for

    def varying(self, sites: Sequence[Site], variation: Variation) -> "RunPlan":
        return self._replace(varied=tuple((dict(self.varied) | dict.fromkeys(sites, variation)).items()))


def install_preload(plan: RunPlan, project: Project, folder: Path, shared: Path) -> dict[str, str]:
    """Writes the preload of one run into `folder`, and returns the variables with which Lua finds it."""
    init, preload = folder / "init.lua", folder / "preload.lua"
    varied: dict[str, dict[str, object]] = {freedom: {} for freedom in FREEDOMS}
    for site, variation in plan.varied:
        varied[site.freedom][site.place] = variation._asdict()
    tables: dict[str, object] = {"foreign": dict.fromkeys(plan.foreign, True), "shared": dict(plan.shared)}
    tables |= {"destinations": plan.destinations, "port": rule_values()} if plan.destinations else {}
    launcher = install_launcher(folder, preload) if project.root else None
    settings = {
        "plan": {"pinned": plan.pinned, "surveys": plan.surveys, "probes": plan.probes, **tables, **varied},
        "traits": _traits(),
        "functions": [_entry(each) for each in CATALOGUE.values() if each.role],
        "notes": folder / "notes",
        "cache": shared,
        "engine": _engine_in(shared, _PORTING_PARTS if plan.destinations else _PARTS),
        "init": f"@{init}",
        "own_inits": {name: os.environ.get(name) for name in _INIT_VARIABLES},
        "neovim": launcher,
        "root": project.root,
        "folders": project.folders,
        "sources": by_key((key, path) for path, key in project.sources),
        "suffixes": dict.fromkeys((*SUFFIXES, ""), True),
        "included": list(map(pattern, project.included)),
        "ignored": list(map(pattern, project.ignored)),
        "installed": list(map(pattern, INSTALLED)),
        "frameworks": list(map(pattern, FRAMEWORKS)),
        "copied_frameworks": list(map(pattern, COPIED_FRAMEWORKS)),
    }
    for path in (init, preload):
        own = _literal(settings | {"is_init": path == init})
        path.write_text(f"local settings = {own}\n{_part('start').decode()}", encoding="ascii")
    variables = dict.fromkeys(_INIT_VARIABLES, f"@{init}")
    variables |= {PRELOAD_VARIABLE: str(preload), "LUACONFORM_CLOCK_RATE": str(plan.clock_rate)}
    if launcher and shutil.which("nvim"):
        variables["PATH"] = f"{launcher.parent}{os.pathsep}{os.environ.get('PATH', os.defpath)}"
    return variables


@cache
def _part(name: str) -> bytes:
    return Path(__file__).with_name("preload").joinpath(f"{name}.lua").read_bytes()


def _engine_in(folder: Path, parts: Sequence[str]) -> Path:
    path = folder / "engine"
    with _WRITING:
        if not path.exists():
            shared, *blocks = (b"".join(map(_part, each.split())) for each in parts)
            path.write_bytes(shared + b"".join(b"do %s end " % block for block in blocks))
    return path


@cache
def _traits() -> dict[str, dict[str, object]]:
    """The judge's own account of each version, so that the two agree on what is free."""
    from oracles.python.traits import TRAITS

    return {version: {name: getattr(TRAITS[version], name) for name in _TRAITS} for version in VERSIONS}


def _entry(function: FunctionEntry) -> dict[str, object]:
    last, is_global = function.place_of(Parameter.LAST), function.word == function.name
    return {"word": function.word, "is_global": is_global, "role": function.role, "last": last}


def _literal(value: object) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"[{_literal(key)}] = {_literal(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "{" + ", ".join(map(_literal, value)) + "}"
    if isinstance(value, str | Path):
        return quote((value.as_posix() if isinstance(value, Path) else value).encode(*C_ENCODING))
    return "nil" if value is None else str(value).lower()
