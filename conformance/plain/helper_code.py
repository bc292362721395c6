"""The Lua that comes before plain tests: only the helpers that they use, and those that these use."""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from oracles.driver.lua50 import respell
from oracles.driver.script import driver_part
from oracles.uses import uses
from oracles.versions import Version

_DEFINITION = re.compile(r'^(?:local (?:function )?(\w+)|abilities\[("[^"]+")\])', re.MULTILINE)


def ability(name: str) -> str:
    """The name of the helper that `has` needs for a capability, a build option or a function."""
    return f'"{name}"'


def helpers_in(file: str) -> dict[str, str]:
    """The code of each helper of one file in lua/, by its name."""
    return _paragraphs((Path(__file__).parent / "lua" / f"{file}.lua").read_text(encoding="ascii"))


@cache
def all_helpers() -> dict[str, str]:
    shared = _paragraphs(driver_part("abilities")) | _paragraphs(driver_part("proxy"))
    return shared | helpers_in("checks") | helpers_in("tap") | helpers_in("records")


def _paragraphs(text: str) -> dict[str, str]:
    definitions = ((_DEFINITION.search(code), code.strip()) for code in text.split("\n\n"))
    return {found[1] or found[2]: code for found, code in definitions if found}


@cache
def helpers_called(code: str) -> frozenset[str]:
    return frozenset([*(all_helpers().keys() & uses(code).names), *re.findall(r'has\((".*?")\)', code)])


def helper_code(names: Iterable[str], version: Version | None = None) -> str:
    """In a fixed order, so that one more helper changes only its own lines."""
    written, needed, waiting = all_helpers(), set[str](), list(names)
    while waiting:
        if (name := waiting.pop()) not in needed:
            needed.add(name)
            waiting += helpers_called(written[name]) if name in written else ["abilities"]
    code = "\n\n".join(written[name] for name in written if name in needed)
    if functions := sorted(needed - written.keys()):
        code += "\n\n" + "\n".join(map(_function_test, functions))
    return respell(code) if version and version.name == "5.0" else code


def _function_test(name: str) -> str:
    library, dot, _ = (function := name.strip('"')).partition(".")
    guard = f"if not {library} then return false end " if dot else ""  # a host may lack pcall
    return f"abilities[{name}] = function() {guard}return {function} ~= nil end"
