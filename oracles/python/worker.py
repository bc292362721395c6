"""Runs a file of probes on the Python implementation, and prints what the driver would."""

import json
import sys
from pathlib import Path

from oracles.driver.transcript import marked
from oracles.python.choices import Choices
from oracles.python.execute import execute
from oracles.python.traits import TRAITS


def main() -> None:
    path, version = sys.argv[1:]
    sources = json.loads(Path(path).read_bytes())
    _print("hello", "")
    for number, source in enumerate(sources, 1):
        _print(str(number), execute(source, TRAITS[version], Choices()).record)
    _print("end", str(len(sources)))


def _print(key: str, record: str) -> None:
    sys.stdout.write(marked(key, record))
    sys.stdout.flush()
