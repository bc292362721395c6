"""Runs a Lua file on abstra-lua, whose default limit of instructions suits one snippet and not a suite."""

import sys
from pathlib import Path

from abstra_lua import LuaSession

lua = LuaSession(max_instructions=10**12)
# Its own `print` keeps everything until the end, which would hide the case that hangs.
lua.set("print", lambda line: print(line, flush=True))
lua.execute(Path(sys.argv[1]).read_text(encoding="utf-8"))
