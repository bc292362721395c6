"""Runs the examples in the docs.

A fenced block whose first line is a comment that names a file is saved under that name. In a `console` block
each `$ ` line is run, and must print the lines below it, where `...` stands for any text. A block that runs
a user's command or reads an installed library needs Debian's Lua, and is left to the tests of the hosts.
"""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^( *)```(\w*)\n(.*?)^\1```$", re.MULTILINE | re.DOTALL)
NEEDS_LUA = re.compile(r"\$ luaconform (hazards|port .* -- )|\$ cd /usr/share/lua")
FILE_NAME = re.compile(r"(?:#|--) ([\w/.-]+\.\w+)\n")


def blocks(page, needs_hosts):
    for indent, language, text in BLOCK.findall(page.read_text(encoding="utf-8")):
        is_example = language == "console" and bool(NEEDS_LUA.search(text)) == needs_hosts
        yield is_example, re.sub(f"(?m)^{indent}", "", text)


def pages_with_examples(needs_hosts):
    return [page for page in PAGES if any(is_example for is_example, _ in blocks(page, needs_hosts))]


def run_examples(page, folder, needs_hosts):
    """The commands that print something else, each with its output."""
    if not (folder / "examples").exists():
        shutil.copytree(ROOT / "examples", folder / "examples", ignore=shutil.ignore_patterns("node_modules"))
    environment = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    wrong = []
    for is_example, text in blocks(page, needs_hosts):
        if named := FILE_NAME.match(text):
            (folder / named[1]).parent.mkdir(parents=True, exist_ok=True)
            (folder / named[1]).write_text(text, encoding="utf-8")
        for example in re.split(r"(?m)^\$ ", text)[1:] if is_example else ():
            command, _, shown = example.partition("\n")
            done = subprocess.run(
                command, shell=True, cwd=folder, env=environment, capture_output=True, text=True
            )
            printed = done.stdout + re.sub(r"(?m)^luaconform: run \d+: .*\n", "", done.stderr)
            pattern = ".*".join(re.escape(part.strip()) for part in shown.split("..."))
            wrong += [] if re.fullmatch(pattern, printed.strip(), re.DOTALL) else [(command, printed)]
    return wrong
