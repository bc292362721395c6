"""Runs a file of probes on the Python implementation, and prints what the driver would.

Its arguments are the file, the Lua version, and for a user's library `MODULE:OBJECT`.
"""

import gc
import importlib
import io
import json
import os
import sys
from collections.abc import Iterator
from functools import reduce
from importlib.machinery import PathFinder
from pathlib import Path
from typing import TextIO

from oracles.driver.transcript import marked
from oracles.driver.wire import escape
from oracles.python.choices import Choices
from oracles.python.execute import execute
from oracles.python.library.user_library import foreign_functions, member, misspellings
from oracles.python.library.user_library_errors import LibraryBug, describe_exception
from oracles.python.traits import TRAITS


def main() -> None:
    path, version, *specification = sys.argv[1:]
    gc.set_threshold(20_000)  # lower than the command's, since each probe leaves cycles behind
    sources = json.loads(Path(path).read_bytes())
    with _take_standard_output() as records:
        for key, record in _run(sources, version, specification[0] if specification else None):
            print(marked(key, record), end="", file=records, flush=True)


def _take_standard_output() -> TextIO:
    """Keeps it for the records. Whatever else is written to it goes to standard error."""
    records = os.fdopen(os.dup(1), "w", encoding="utf-8")
    os.dup2(2, 1)
    for stream in (sys.stdout, sys.stderr):
        assert isinstance(stream, io.TextIOWrapper)
        stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    return records


def _run(sources: list[str], version: str, specification: str | None) -> Iterator[tuple[str, str]]:
    try:
        library = _import(specification) if specification else None
        misspelt = misspellings(library)
        functions, claimed = foreign_functions(library), str(member(library, "_VERSION") or "")
    except Exception as error:
        yield "preload", "s" + escape(describe_exception(error).encode())
        return
    yield "hello", json.dumps({"version": claimed, "functions": list(functions), "misspelt": misspelt})
    for number, source in enumerate(sources, 1):
        try:
            record = execute(source, TRAITS[version], Choices(), library=functions).record
        except LibraryBug as bug:
            record = "bug s" + escape(str(bug).encode())
        yield str(number), record
    yield "end", str(len(sources))


def _import(specification: str) -> object:
    module, _, name = specification.rpartition(":")
    sys.path.insert(0, str(Path.cwd()))
    if module.endswith(".py"):
        sys.path.insert(0, str(Path(module).parent.resolve()))
        module = Path(module).stem
    _release_package_name()
    return reduce(getattr, filter(None, name.split(".")), importlib.import_module(module))


def _release_package_name() -> None:
    """Lets the user's own `oracles` be imported. Ours keeps working, since it is fully imported by now."""
    spec = PathFinder.find_spec("oracles")
    if spec and spec.origin and Path(spec.origin).resolve().parent != Path(__file__).resolve().parents[1]:
        for name in [name for name in sys.modules if name.partition(".")[0] == "oracles"]:
            del sys.modules[name]
