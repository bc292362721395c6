"""A Lua host for tests: `lua_host.py FOLDER_OF_LUPA MODULE PRELUDE SCRIPT` runs real Lua after the prelude.

It starts several times in each test, so it runs under `python -I -S` and imports only lupa.
"""

import gc
import sys

gc.disable()
folder, module, *paths = sys.argv[1:]
sys.path.append(f"{folder}/lupa")  # the module alone, without the rest of the package
runtime = __import__(module).LuaRuntime(encoding=None)
leave = runtime.eval(b"os.exit")  # quicker than the clean-up of Python
for path in paths:
    with open(path, "rb") as file:  # noqa: PTH123
        output = runtime.execute(file.read())
if output:
    sys.stdout.buffer.write(output)
    sys.stdout.flush()
leave(0)
