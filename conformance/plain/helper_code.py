"""The Lua that comes before plain tests: only the helpers that they use, and those that these use."""

import re
from collections.abc import Collection, Iterable
from functools import cache
from pathlib import Path
from typing import NamedTuple

from oracles.driver.lua50 import respell
from oracles.driver.script import driver_part
from oracles.uses import uses
from oracles.versions import Version

_DEFINITION = re.compile(r'^(?:local (?:function )?(\w+)|abilities\[("[^"]+")\])', re.MULTILINE)


class Helper(NamedTuple):
    code: str
    needs: frozenset[str]


def ability(name: str) -> str:
    """The name of the helper that `has` needs for a capability, a build option or a function."""
    return f'"{name}"'


def helper_names() -> Collection[str]:
    return _written().keys()


def helpers_in(file: str) -> list[str]:
    return list(_paragraphs(_own_file(file)))


def helper_code(names: Iterable[str], version: Version | None = None) -> str:
    """In a fixed order, so that one more helper changes only its own lines."""
    written, needed, waiting = _written(), set[str](), list(names)
    while waiting:
        if (name := waiting.pop()) not in needed:
            needed.add(name)
            waiting += written[name].needs if name in written else ["abilities"]
    code = "\n\n".join(helper.code for name, helper in written.items() if name in needed)
    if functions := sorted(needed - written.keys()):
        code += "\n\n" + "\n".join(map(_function_test, functions))
    return respell(code) if version and version.name == "5.0" else code


def _function_test(name: str) -> str:
    library, dot, _ = (function := name.strip('"')).partition(".")
    guard = f"if not {library} then return false end " if dot else ""  # a host may lack pcall
    return f"abilities[{name}] = function() {guard}return {function} ~= nil end"


@cache
def _written() -> dict[str, Helper]:
    shared = [driver_part("abilities"), driver_part("proxy")]
    texts = _paragraphs("\n".join([*shared, *map(_own_file, ("checks", "tap", "records"))]))
    helpers = {}
    for name, code in texts.items():
        needs = {each for each in uses(code).names if each in texts} | set(
            re.findall(r'has\((".*?")\)', code)
        )
        helpers[name] = Helper(code, frozenset(needs))
    return helpers


def _paragraphs(text: str) -> dict[str, str]:
    definitions = ((_DEFINITION.search(code), code.strip()) for code in re.split(r"\n\n", text))
    return {found[1] or found[2]: code for found, code in definitions if found}


def _own_file(name: str) -> str:
    return "\n" + (Path(__file__).parent / "lua" / f"{name}.lua").read_text(encoding="ascii")
