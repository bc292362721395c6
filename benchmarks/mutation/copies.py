"""Private copies of the table library, so that the judge's own model is never the one that is mutated."""

import ast
import builtins
import importlib
import inspect
from collections.abc import Mapping
from functools import cache
from types import CodeType, ModuleType
from typing import Any, TypeAlias

from oracles.python.library.arguments import LibraryFunction

Library: TypeAlias = dict[str, LibraryFunction]
Place: TypeAlias = tuple[str, int]  # module and line

MODULES = ("arguments", "lists", "sorting", "tables")  # each imports only earlier ones
_PACKAGE = "oracles.python.library"


def parse(module: str) -> ast.Module:
    return ast.parse(inspect.getsource(importlib.import_module(f"{_PACKAGE}.{module}")))


def compile_module(module: str, tree: ast.Module) -> CodeType:
    return compile(ast.fix_missing_locations(tree), f"<copy of {module}>", "exec")


def load(changed: Mapping[str, CodeType], **extra_globals: object) -> Library:
    """The functions of `table`, from modules that import each other's copies."""
    copies: dict[str, ModuleType] = {}

    def import_copy(name: str, *rest: Any) -> ModuleType:
        return copies.get(name) or builtins.__import__(name, *rest)

    for name in MODULES:
        module = copies[f"{_PACKAGE}.{name}"] = ModuleType(name)
        vars(module).update(extra_globals, __builtins__=vars(builtins) | {"__import__": import_copy})
        exec(changed.get(name) or _original(name), vars(module))
    arguments = copies[f"{_PACKAGE}.arguments"].Arguments

    def with_copied_checks(function: LibraryFunction) -> LibraryFunction:
        return lambda lua, args: function(lua, arguments(lua, args.name, args.values))

    functions = copies[f"{_PACKAGE}.tables"].FUNCTIONS
    return {name: with_copied_checks(function) for name, function in functions.items()}


def load_traced(reached: set[Place]) -> Library:
    """An unmutated copy that adds each statement it runs to `reached`."""
    changed = {name: compile_module(name, _Tracer(name).visit(parse(name))) for name in MODULES}
    return load(changed, _reach=reached.add)


@cache
def _original(module: str) -> CodeType:
    return compile_module(module, parse(module))


class _Tracer(ast.NodeTransformer):
    def __init__(self, module: str) -> None:
        self._module = module

    def visit(self, node: ast.AST) -> Any:
        self.generic_visit(node)
        if not isinstance(node, ast.stmt):
            return node
        return [*ast.parse(f"_reach({(self._module, node.lineno)})").body, node]
