"""A Lua host for tests: `lua_host.py MODULE PRELUDE SCRIPT` runs real Lua, changed by the prelude."""

import importlib
import sys
from pathlib import Path

module, *files = sys.argv[1:]
runtime = importlib.import_module(f"lupa.{module}").LuaRuntime(encoding=None)
for file in files:
    output = runtime.execute(Path(file).read_bytes())
if output:
    sys.stdout.buffer.write(output)
