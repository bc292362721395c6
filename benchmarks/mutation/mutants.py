"""Finds every mutant of the table library, and names each in a way that survives edits elsewhere."""

import ast
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from types import CodeType
from typing import NamedTuple

from benchmarks.mutation.copies import MODULES, Place, compile_module, parse
from benchmarks.mutation.operators import replacements
from benchmarks.mutation.scope import Rule, rule_against


class Mutant(NamedTuple):
    function: str  # as in `lists.List.length`; only the module, for a constant
    change: str
    place: Place  # of its statement
    left_out: Rule | None
    code: CodeType | None  # the whole module, unless the mutant is left out

    @property
    def is_constant(self) -> bool:
        return self.function in MODULES


class _Site(NamedTuple):
    node: ast.AST
    parent: ast.AST
    function: str
    line: int
    left_out: Rule | None


def find_mutants(wanted: str = "") -> Iterator[Mutant]:
    """The mutants of the functions whose names start with `wanted`."""
    seen: Counter[tuple[str, str]] = Counter()
    for module in MODULES:
        tree = parse(module)
        for site in list(_sites(tree, module, 0, None)):
            if not site.function.startswith(wanted):
                continue
            for new in replacements(site.node, site.parent):
                # A bare name or constant says too little, so it is shown with what surrounds it.
                is_bare = isinstance(site.node, (ast.Constant, ast.Name))
                before = _text(site.parent if is_bare else site.node)
                with _replaced(site, new):
                    change = f"{before} -> {_text(site.parent if is_bare else new)}"
                    code = None if site.left_out else compile_module(module, tree)
                seen[site.function, change] += 1
                if (count := seen[site.function, change]) > 1:
                    change += f" ({count})"
                yield Mutant(site.function, change, (module, site.line), site.left_out, code)


def _sites(parent: ast.AST, function: str, line: int, left_out: Rule | None) -> Iterator[_Site]:
    if isinstance(parent, (ast.FunctionDef, ast.ClassDef)):
        function += f".{parent.name}"
    for node in ast.iter_child_nodes(parent):
        own_line = node.lineno if isinstance(node, ast.stmt) else line
        rule = left_out or rule_against(node, parent)
        yield _Site(node, parent, function, own_line, rule)
        yield from _sites(node, function, own_line, rule)


@contextmanager
def _replaced(site: _Site, new: ast.AST) -> Iterator[None]:
    fields = dict(ast.iter_fields(site.parent))
    for name, value in fields.items():
        if value is site.node:
            setattr(site.parent, name, new)
        elif isinstance(value, list):
            setattr(site.parent, name, [new if item is site.node else item for item in value])
    try:
        yield
    finally:
        vars(site.parent).update(fields)


def _text(node: ast.AST) -> str:
    return ast.unparse(node).partition("\n")[0]
