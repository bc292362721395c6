import ast
import subprocess
import sys
from collections import Counter
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
# A folder may import only from those before it.
ORDER = [
    "oracles.driver",
    "oracles.python",
    "oracles.targets",
    "conformance.model",
    "conformance.storage",
    "conformance.generating",
    "conformance.cases",
    "conformance.judging",
    "conformance.diagnosis",
    "conformance.plain",
    "conformance.shrinking",
    "conformance.faults",
    "conformance.running",
    "conformance.user_lua",
    "conformance.porting",
    "conformance.fuzzing",
    "conformance.reporting",
    "conformance.api",
    "conformance.cli",
]
PATHS = [path for package in ("conformance", "oracles") for path in (ROOT / package).rglob("*.py")]
TREES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): ast.parse(
        path.read_bytes()
    )
    for path in PATHS
}


def imports(tree):
    """Also those inside functions, and those for type checking."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            names = (f"{node.module}.{alias.name}" for alias in node.names)
            yield from (name if name in TREES else node.module for name in names)


GRAPH = {module: set(imports(tree)) for module, tree in TREES.items()}


def position(module):
    folder = ".".join(module.split(".")[:2])
    if folder in ORDER:
        return ORDER.index(folder)
    return -1 if module.startswith("oracles") else len(ORDER)


def test_imports_point_one_way():
    ours = [(module, used) for module, names in GRAPH.items() for used in names if used in TREES]
    assert len(ours) > 500
    assert [(module, used) for module, used in ours if position(used) > position(module)] == []


def test_every_module_of_conformance_is_in_a_stage():
    assert {module for module in TREES if position(module) == len(ORDER)} == {
        "conformance",
        "conformance.__main__",
    }


def test_no_modules_import_each_other():
    assert set(TopologicalSorter(GRAPH).static_order()) >= set(TREES)


def test_the_python_implementation_never_imports_lupa():
    used = {name for module, names in GRAPH.items() if module.startswith("oracles.python") for name in names}
    assert "tree_sitter" in used
    assert [name for name in used if name.startswith("lupa")] == []


@pytest.mark.parametrize(
    "names",
    [
        [path.stem for path in PATHS if path.stem != "__init__"],
        [node.name for tree in TREES.values() for node in tree.body if isinstance(node, ast.ClassDef)],
    ],
    ids=["modules", "classes"],
)
def test_a_name_is_used_once(names):
    assert [name for name, count in Counter(names).items() if count > 1] == []


def test_the_architecture_page_lists_the_folders_in_this_order():
    page = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    places = [page.index(f"| `{folder.replace('.', '/')}") for folder in ORDER]
    assert places == sorted(places)


def test_the_command_starts_without_its_heavy_dependencies():
    program = "import sys, conformance.cli; print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, check=True
    ).stdout
    assert {"yaml", "lupa", "hypothesis", "tree_sitter", "tabulate", "jinja2", "pytest"}.isdisjoint(
        loaded.split()
    )


def test_a_case_that_passes_needs_neither_the_python_implementation_nor_the_diagnosis():
    command = [
        sys.executable,
        "-X",
        "importtime",
        "-m",
        "conformance",
        "check",
        "lua54",
        "--only",
        "move/overlap-right",
    ]
    imported = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    assert "conformance.running.runner" in imported
    heavy = ("oracles.python.traits", "oracles.python.execute", "conformance.faults")
    assert [name for name in heavy if name in imported] == []
