"""The test suites that `make hosts` unpacks in .hosts/suites, and the command of each."""

from typing import NamedTuple


class Suite(NamedTuple):
    command: tuple[str, ...]
    source: str = ""  # the library's own Lua that the tests load
    options: tuple[str, ...] = ()
    hazards: tuple[int, ...] = ()  # its lines that work by luck


_HERE = ("env", "LUA_PATH=./?.lua;;")  # before any installed copy
SUITES = {
    # Its tests start child processes, which need the path too.
    "lua-argparse": Suite(("env", "LUA_PATH=src/?.lua;;", "busted"), "src/argparse.lua"),
    "lua-inspect": Suite((*_HERE, "busted"), "inspect.lua"),
    # busted uses these three itself, and would test its installed copy unless the path leads here first.
    "lua-say": Suite(("env", "LUA_PATH=src/?/init.lua;;", "busted"), "src/say/init.lua"),
    "lua-mediator": Suite(("env", "LUA_PATH=src/?.lua;;", "busted"), "src/mediator.lua"),
    "lua-luassert": Suite(("busted",), options=("--include", "luassert")),
    "lua-unit": Suite((*_HERE, "lua5.3", "run_unit_tests.lua"), "luaunit.lua", ("--include", "luaunit.lua")),
    "lua-lpeg": Suite((*_HERE, "lua5.4", "test.lua"), "re.lua"),
    "lua-filesystem": Suite(("lua5.3", "tests/test.lua")),
    # Its tests require a coverage tool that Debian lacks.
    "lua-moses": Suite(
        ("env", "LUA_INIT=package.loaded.luacov = {}", "busted"), "moses.lua", (), (761, 1320)
    ),
}
