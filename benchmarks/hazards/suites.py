"""The test suites that `make hosts` unpacks in .hosts/suites, and the command of each."""

from typing import NamedTuple


class Suite(NamedTuple):
    command: tuple[str, ...]
    source: str = ""  # the library's own Lua that the tests load, as a glob
    options: tuple[str, ...] = ()


_BUSTED = ("busted", "--lua=lua5.1")
SUITES = {
    "lua-argparse": Suite(("busted",), "src/argparse.lua"),
    "lua-inspect": Suite(("busted",), "inspect.lua"),
    # busted has loaded the installed copies of these three before it reads their tests.
    "lua-luassert": Suite(("busted",)),
    "lua-say": Suite(("busted",)),
    "lua-mediator": Suite(("busted",)),
    "lua-unit": Suite(("lua5.1", "run_unit_tests.lua"), "luaunit.lua", ("--include", "luaunit.lua")),
    "lua-lpeg": Suite(("lua5.4", "test.lua"), "re.lua"),
    "lua-filesystem": Suite(("lua5.3", "tests/test.lua")),
}
