"""Starts the processes that are luaconform's own, and so may import `conformance` and `oracles`."""

import sys
from importlib import import_module
from importlib.machinery import PathFinder
from importlib.util import module_from_spec
from pathlib import Path


def run_command(module: str = "conformance.cli") -> None:
    """Takes our packages from beside this one: the current folder and PYTHONPATH may hold namesakes."""
    for name in ("oracles", "conformance"):
        spec = PathFinder.find_spec(name, [str(Path(__file__).parents[1])])
        assert spec and spec.loader
        sys.modules[name] = module_from_spec(spec)
        spec.loader.exec_module(sys.modules[name])
    import_module(module).main()
