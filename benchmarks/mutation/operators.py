"""The small changes that turn one node of a syntax tree into a mutant."""

import ast
import copy
from collections.abc import Iterator
from typing import Any, TypeVar

Node = TypeVar("Node", bound=ast.AST)

_OPERATORS: dict[type[ast.AST], tuple[type[ast.AST], ...]] = {
    ast.Lt: (ast.LtE, ast.GtE),
    ast.LtE: (ast.Lt, ast.Gt),
    ast.Gt: (ast.GtE, ast.LtE),
    ast.GtE: (ast.Gt, ast.Lt),
    ast.Eq: (ast.NotEq,),
    ast.NotEq: (ast.Eq,),
    ast.Is: (ast.IsNot,),
    ast.IsNot: (ast.Is,),
    ast.In: (ast.NotIn,),
    ast.NotIn: (ast.In,),
    ast.Add: (ast.Sub,),
    ast.Sub: (ast.Add,),
    ast.Mult: (ast.Add,),
    ast.Pow: (ast.Mult,),
    ast.FloorDiv: (ast.Mult,),
    ast.Mod: (ast.FloorDiv,),
    ast.BitAnd: (ast.BitOr,),
    ast.And: (ast.Or,),
    ast.Or: (ast.And,),
}
_NAMES = {
    **{"min": "max", "max": "min", "any": "all", "all": "any", "abs": "int", "is_true": "bool"},
    **{"READ": "WRITE", "WRITE": "LENGTH", "LENGTH": "READ"},
}


def replacements(node: ast.AST, parent: ast.AST) -> Iterator[ast.AST]:
    """What could stand in the place of `node`, which is left as it is."""
    match node:
        case ast.Compare(ops=operators):
            for at, operator in enumerate(operators):
                for other in _OPERATORS[type(operator)]:
                    yield _with(node, ops=[*operators[:at], other(), *operators[at + 1 :]])
        case ast.BinOp(op=symbol) | ast.AugAssign(op=symbol):
            yield from (_with(node, op=other()) for other in _OPERATORS.get(type(symbol), ()))
        case ast.BoolOp(op=connective, values=operands):
            yield from (_with(node, op=other()) for other in _OPERATORS[type(connective)])
            for at in range(len(operands)):
                rest = operands[:at] + operands[at + 1 :]
                yield _with(node, values=rest) if rest[1:] else rest[0]
        case ast.UnaryOp(operand=operand):
            yield operand
        case ast.Constant(value=bool(truth)):
            yield ast.Constant(not truth)
        case ast.Constant(value=int(number)):
            yield from (ast.Constant(number + 1), ast.Constant(number - 1))
        case ast.Constant(value=bytes(text)):
            yield ast.Constant(text + b"x")
        case ast.Name(id=name, ctx=ast.Load()) if name in _NAMES:
            yield _with(node, id=_NAMES[name])
        case ast.Return(value=ast.List(elts=results)):
            yield ast.Return(ast.List([*results, ast.Constant(None)], ast.Load()))
            if results:
                yield ast.Return(ast.List([], ast.Load()))
    if isinstance(node, (ast.Name, ast.Attribute, ast.Call)) and node is getattr(parent, "test", None):
        yield ast.UnaryOp(ast.Not(), node)
    if _can_be_dropped(node, parent):
        yield ast.Pass()


def _can_be_dropped(node: ast.AST, parent: ast.AST) -> bool:
    """Not a statement without which the function could only die on an unbound name or a missing result."""
    match node:
        case (
            ast.Expr(value=ast.Call()) | ast.Raise() | ast.AugAssign() | ast.Assign(targets=[ast.Subscript()])
        ):
            return True
    return isinstance(node, (ast.Assign, ast.Return)) and isinstance(parent, ast.If)


def _with(node: Node, **fields: Any) -> Node:
    changed = copy.copy(node)
    vars(changed).update(fields)
    return changed
