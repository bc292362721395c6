"""Runs one Lua program on one of lupa's runtimes: `script_host.py NAME=VALUE... -- ARGUMENT...`.

It is run by path, in an isolated interpreter. What the program prints is its output, and all else goes to the
file of notes that the preload writes to as well. A search starts it dozens of times, so it imports little.
"""

import ctypes
import os
import sys

_SIGTERM = 15


def for_c(text: str) -> bytes:
    return text.encode("mbcs", "replace") if sys.platform == "win32" else os.fsencode(text)


if __name__ == "__main__":
    end = sys.argv.index("--")
    settings, arguments = dict(word.split("=", 1) for word in sys.argv[1:end]), sys.argv[end + 1 :]
    if sys.platform != "win32":
        # C's exit writes out a line that the program had not finished when its time was up.
        library = ctypes.CDLL(None)
        library.signal(_SIGTERM, library.exit)
    sys.path.append(settings.pop("lupa"))
    lua = __import__(settings.pop("module"))
    runtime = lua.LuaRuntime(encoding=None, register_eval=False, register_builtins=False)
    noted: set[tuple[bytes, ...]] = set()

    def note(*words: bytes) -> None:
        if words not in noted:
            noted.add(words)
            texts = ('"' + "".join(f"\\u{byte:04x}" for byte in word) + '"' for word in words)
            with open(os.environ["LUACONFORM_NOTES"], "a") as file:  # noqa: PTH123
                file.write(f"[{','.join(texts)}]\n")

    host = runtime.table_from({key.encode(): for_c(text) for key, text in settings.items() if text})
    host[b"note"] = note
    xpcall = runtime.globals()[b"xpcall"]
    with open(__file__.removesuffix("py") + "lua", "rb") as source:  # noqa: PTH123
        start = runtime.execute(source.read(), host, name=b"=luaconform")
    outcome = xpcall(*start(*map(for_c, arguments)))
    succeeded, *rest = outcome if isinstance(outcome, tuple) else (outcome,)
    if succeeded and rest and lua.lua_type(rest[0]) in ("table", "function"):
        note(b"module")
    if not succeeded:
        note(b"error", rest[0] if isinstance(rest[0], bytes) else b"error in error handling")
    sys.exit(0 if succeeded else 1)
