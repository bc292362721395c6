"""Reaches Neovim, which ignores LUA_INIT, by a launcher of that name in front of PATH."""

import os
import re
import shlex
import shutil
from collections.abc import Sequence
from pathlib import Path

from oracles.observation import quote

# The preload sets LUACONFORM_NVIM, and gives this launcher as `vim.v.progpath`. `-ll` takes no `--cmd`.
_LAUNCHER = """#!/bin/sh
nvim=${{LUACONFORM_NVIM:-{real}}}
if [ "$1" = -ll ]; then shift; exec "$nvim" -ll {script} "$@"; fi
exec "$nvim" --cmd {command} "$@"
"""
_SCRIPT = "{loading} arg[0] = table.remove(arg, 1) return assert(loadfile(arg[0]))()"


def install_launcher(folder: Path, preload: Path) -> Path | None:
    """None where the system does not run it."""
    launcher, script = folder / "bin" / "nvim", folder / "nvim.lua"
    loading = f"dofile({quote(os.fsencode(preload))})"
    launcher.parent.mkdir()
    script.write_text(_SCRIPT.format(loading=loading))
    words = {"real": shutil.which("nvim") or "/nvim", "script": str(script), "command": f"lua {loading}"}
    launcher.write_bytes(
        os.fsencode(_LAUNCHER.format(**{key: shlex.quote(each) for key, each in words.items()}))
    )
    launcher.chmod(0o700)
    return launcher if os.name == "posix" and os.access(launcher, os.X_OK) else None


def reaching_neovim(command: Sequence[str], init_line: str) -> list[str]:
    """For one that is named by its path. Before 0.8, its `luafile` loads a file from C."""
    if Path(command[0]).stem != "nvim" or command[1:2] == ("-ll",):
        return list(command)
    words = [re.sub(r"^(\+?)luafile ([^|]+)$", r"\1lua dofile([[\2]])", word) for word in command[1:]]
    return [command[0], "--cmd", f"lua {init_line}", *words]
