"""Whatever real Lua does is among the outcomes of the Python implementation."""

from collections.abc import Iterator
from itertools import product
from pathlib import Path

import pytest

from oracles.functions import functions_of
from oracles.versions import VERSIONS
from tests.support.python_runs import chunk, disagreements, probe

pytestmark = pytest.mark.parametrize("version", VERSIONS)

ARGUMENTS = ("nil", "-1", "0", "1", "2.0", "1.5", "3", "4", "5", "'2'", "'x'", "true", "{}", "type")
CALLS = {
    "concat": ("t", "','", "1", "3"),
    "create": ("2", "2"),
    "foreachi": ("t", "rawequal"),
    "getn": ("t",),
    "insert": ("t", "2", "'v'"),
    "maxn": ("t",),
    "move": ("t", "1", "2", "2", "t"),
    "pack": ("1", "2"),
    "remove": ("t", "2"),
    "setn": ("t", "2"),
    "sort": ("t", "nil"),
    "unpack": ("t", "1", "3"),
}
HANDLERS = "__index = s, __newindex = s"
LISTS = (
    "{}",
    "{1, nil, 3}",
    "proxy(s)",
    *(f"proxy(s, {length})" for length in ("0", "2", "-2", "2.0", "1.5", "'2'", "false")),
    f"userdata {{{HANDLERS}, __len = function() return #s end}}",
    f"userdata {{{HANDLERS}}}",
    "userdata {__index = s, __len = error}",
    "setmetatable({7}, {__index = s, __len = function() return 3 end})",
    "'abc'",
)
OPERATIONS = (
    *("concat(t)", "concat(t, '', 2, 3)", "insert(t, 9)", "insert(t, 1, 9)", "insert(t, 3, 9)"),
    *("remove(t)", "remove(t, 1)", "remove(t, 4)", "unpack(t)", "unpack(t, 2, 3)", "unpack(t, 1, 0)"),
    *("move(t, 1, 3, 2)", "move(t, 2, 3, 1)", "move(t, 1, 2, 5)", "move(t, 1, 2, 2, {})"),
    "move({8, 9}, 1, 2, 2, t)",
)


def qualified(call: str) -> str:
    return f"(unpack or table.unpack){call[6:]}" if call.startswith("unpack") else f"table.{call}"


def argument_lists(usual: tuple[str, ...]) -> Iterator[tuple[str, ...]]:
    for position in range(len(usual) + 1):
        yield usual[:position]
        for argument in ARGUMENTS:
            yield (*usual[:position], argument)
            yield (*usual[:position], argument, *usual[position + 1 :])


def test_snippets(version: str) -> None:
    lines = Path(__file__).with_name("snippets.txt").read_text(encoding="utf-8").splitlines()
    # Each snippet is one line, in which `\n` stands for a line break.
    bodies = [line.replace("\\n", "\n") for line in lines]
    if version == "jit2.1":  # only its newest releases have bitwise operators and empty statements
        bodies = [body for body in bodies if "&" not in body and ";;" not in body]
    assert not disagreements([chunk(f"local U = unpack or table.unpack {body}") for body in bodies], version)


def test_every_kind_of_argument_in_every_position(version: str) -> None:
    sources = {
        probe(qualified(f"{name}({', '.join(arguments)})"), t="{30, 10, 20}")
        for name, usual in CALLS.items()
        if f"table.{name}" in functions_of(version) or name == "unpack"
        for arguments in argument_lists(usual)
    }
    assert not disagreements(sorted(sources), version)


def test_every_operation_on_every_kind_of_list(version: str) -> None:
    sources = [probe(qualified(call), s="{30, 10, 20}", t=kind) for kind, call in product(LISTS, OPERATIONS)]
    sources += [probe("table.sort(t)", s="{30, 10, 20}", t=kind) for kind in LISTS if "proxy" not in kind]
    assert not disagreements(sources, version)


def test_long_runs_of_constants(version: str) -> None:
    run = "1, true, 'a', 007, false, \"b\", " * 50
    lists = (run, f"{run}9 + 1", f"{run}x = 1, select(1, 2, 3)", f"'a,b', {run}", f"'\\65', {run}", f"{run},")
    assert not disagreements([probe(f"{{{items}}}") for items in lists], version)
