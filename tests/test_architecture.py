import ast
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]


def imports(folder):
    for path in (ROOT / folder).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                yield node.module


@pytest.mark.parametrize(
    ("folder", "forbidden"), [("oracles", "conformance"), ("oracles/python", ("lupa", "oracles.targets"))]
)
def test_dependencies_point_one_way(folder, forbidden):
    found = set(imports(folder))
    assert "oracles.observation" in found
    assert {name for name in found if name.startswith(forbidden)} == set()


def test_the_command_starts_without_its_heavy_dependencies():
    program = "import sys, conformance.cli; print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, check=True
    ).stdout
    assert {"yaml", "lupa", "hypothesis", "tree_sitter", "tabulate", "jinja2", "pytest"}.isdisjoint(
        loaded.split()
    )
