"""Runs one Lua program on one of lupa's runtimes: `script_host.py SETTINGS`, which are JSON.

It is run by path, in an isolated interpreter. What the program prints is its output, and all else goes to the
file of notes that the preload writes to as well.
"""

import ctypes
import json
import os
import signal
import sys
from pathlib import Path

if __name__ == "__main__":
    settings = json.loads(sys.argv[1])
    if sys.platform != "win32":
        # C's exit writes out a line that the program had not finished when its time was up.
        library = ctypes.CDLL(None)
        library.signal(signal.SIGTERM, library.exit)
    sys.path.append(settings.pop("lupa"))
    lua = __import__(settings.pop("module"))
    runtime = lua.LuaRuntime(encoding=None, register_eval=False, register_builtins=False)
    noted: set[tuple[bytes, ...]] = set()

    def note(*words: bytes) -> None:
        if words not in noted:
            noted.add(words)
            with Path(os.environ["LUACONFORM_NOTES"]).open("a", encoding="ascii") as file:
                print(json.dumps([word.decode("latin-1") for word in words]), file=file)

    arguments = settings.pop("arguments")
    host = runtime.table_from({key.encode(): os.fsencode(text) for key, text in settings.items() if text})
    host[b"note"] = note
    xpcall = runtime.globals()[b"xpcall"]
    start = runtime.execute(Path(__file__).with_suffix(".lua").read_bytes(), host, name=b"=luaconform")
    outcome = xpcall(*start(*map(os.fsencode, arguments)))
    succeeded, *rest = outcome if isinstance(outcome, tuple) else (outcome,)
    if not succeeded:
        note(b"error", rest[0] if isinstance(rest[0], bytes) else b"error in error handling")
    sys.exit(0 if succeeded else 1)
