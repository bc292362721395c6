"""Compiles expressions to functions of a frame."""

from abc import ABC, abstractmethod

from tree_sitter import Node

from oracles.python.constructor import construct, override_item
from oracles.python.evaluator.operands import Expression, FixedOperand, Local, Operand, evaluated
from oracles.python.evaluator.operators import (
    Expressions,
    binary,
    indexed,
    is_short,
    short_call,
    short_list,
    unary,
)
from oracles.python.evaluator.roots import rooted
from oracles.python.evaluator.scope import ALL_GLOBALS, RUNTIME, SOME_GLOBAL, VARARGS, Frame, Scope, Variable
from oracles.python.evaluator.source import Source, field
from oracles.python.runtime import Runtime
from oracles.python.values import CONSTANTS, LuaError, Table, Value, check_key
from oracles.uses import SEVERAL_VALUES

_BITWISE_OPERATORS = frozenset(["&", "|", "~", "<<", ">>"])


class ExpressionCompiler(ABC):
    def __init__(self, source: Source, tracks_roots: bool) -> None:
        self.tracks_roots = tracks_roots
        self.source = source
        self.traits = source.traits
        self.scope = Scope()
        # Where `_ENV` is an ordinary name, globals live in a variable that no program can spell.
        self.environment = b"_ENV" if self.traits.has_env else b"(globals)"

    @abstractmethod
    def function(self, node: Node, *, is_method: bool = False) -> Expression:
        """Its body is made of statements."""

    def expression(self, node: Node) -> Expression:
        """`node`, adjusted to one value."""
        return evaluated(self.operand(node))

    def operand(self, node: Node) -> Operand:
        match kind := node.type:
            case "number":
                return FixedOperand(self.source.number(node))
            case "string":
                return FixedOperand(self.source.string(node))
            case "nil" | "true" | "false":
                return FixedOperand(CONSTANTS[kind])
        return rooted(evaluated(self._computed(node))) if self.tracks_roots else self._computed(node)

    def _computed(self, node: Node) -> Operand:
        match node.type:
            case "identifier" if (slot := self.variable(node).slot) is not None:
                return Local(slot)
            case "table_constructor":
                return self._constructor(node)
            case "function_call" | "vararg_expression":
                values = self._multiple(node)
                return lambda frame: results[0] if (results := values(frame)) else None
            case "function_definition":
                return self.function(node)
            case "parenthesized_expression":
                return self.operand(node.named_children[0])
            case "unary_expression":
                return unary(self._operator(node), self.operand(field(node, "operand")))
            case "binary_expression":
                left, right = self.operand(field(node, "left")), self.operand(field(node, "right"))
                return binary(self._operator(node), left, right, self.traits)
        return indexed(*self.place(node))

    def expressions(self, nodes: list[Node]) -> Expressions:
        """A list, whose last expression may give any number of values."""
        if nodes and nodes[-1].type in SEVERAL_VALUES:
            leading, last = self._singles(nodes[:-1]), self._multiple(nodes[-1])
            last = rooted(last) if self.tracks_roots else last
            return last if len(nodes) == 1 else lambda frame: leading(frame) + last(frame)
        return self._singles(nodes)

    def _singles(self, nodes: list[Node]) -> Expressions:
        if is_short(nodes):
            return short_list([self.operand(node) for node in nodes])
        singles = [self.expression(node) for node in nodes]
        return lambda frame: [single(frame) for single in singles]

    def variable(self, node: Node) -> Variable:
        """Where some globals are declared, any other needs a `global *`."""
        variable = self.scope.find(self.source.name(node))
        if variable is None and self.traits.has_declarations and self.scope.find(SOME_GLOBAL):
            variable = self.scope.find(ALL_GLOBALS)
            if variable is None:
                raise self.source.error(node, "variable not declared")
        return variable or Variable(None, False)

    def place(self, node: Node) -> tuple[Operand, Operand]:
        """The container and key of a field or a global."""
        match node.type:
            case "identifier" if (environment := self.scope.find(self.environment)) and environment.slot:
                return Local(environment.slot), FixedOperand(self.source.name(node))
            case "bracket_index_expression":
                return self.operand(field(node, "table")), self.operand(field(node, "field"))
            case "dot_index_expression" | "method_index_expression":
                name = field(node, "field" if node.type == "dot_index_expression" else "method")
                return self.operand(field(node, "table")), FixedOperand(self.source.name(name))
        raise self.source.error(node, "unexpected symbol")

    def call(self, node: Node) -> Expressions:
        head, tail = field(node, "name"), field(node, "arguments")
        if self.traits.rejects_ambiguous_call:
            gap = self.source.text[head.end_byte : tail.start_byte + 1]
            if b"\n" in gap and gap.endswith(b"("):
                raise self.source.error(tail, "ambiguous syntax (function call or new statement)")
        nodes, is_method = tail.named_children, head.type == "method_index_expression"
        if is_short(nodes) and not is_method and not (nodes and nodes[-1].type in SEVERAL_VALUES):
            return short_call(self.operand(head), [self.operand(each) for each in nodes])
        arguments = self.expressions(nodes)
        if not is_method:
            callee = self.expression(head)
            return lambda frame: frame[RUNTIME].call(callee(frame), arguments(frame))
        container, key = map(evaluated, self.place(head))

        def call_method(frame: Frame) -> list[Value]:
            lua: Runtime = frame[RUNTIME]
            receiver = container(frame)
            return lua.call(lua.index(receiver, key(frame)), [receiver, *arguments(frame)])

        return call_method

    def _multiple(self, node: Node) -> Expressions:
        if node.type == "function_call":
            return self.call(node)
        self.source.require(self.traits.has_operators_of_51, node)
        if not self.scope.has_varargs:
            raise self.source.error(node, "cannot use '...' outside a vararg function")
        if (slot := self.scope.vararg_table) is not None:
            return lambda frame: _named_varargs(frame[RUNTIME], frame[slot][0])
        return lambda frame: frame[VARARGS][:]

    def _operator(self, node: Node) -> str:
        operator = field(node, "operator")
        self.source.require(
            self.traits.has_integer_operators or operator.type not in _BITWISE_OPERATORS, node
        )
        self.source.require(self.traits.has_floor_division or operator.type != "//", node)
        self.source.require(self.traits.has_operators_of_51 or operator.type not in ("#", "%"), node)
        return operator.type

    def _constructor(self, node: Node) -> Expression:
        entries = [
            (entry, entry.child_by_field_name("name"), field(entry, "value")) for entry in node.named_children
        ]
        constants = self.source.constant_runs.get(node.start_byte + 1, [])
        del entries[: bool(constants)]
        if all(key is None for _, key, _ in entries):
            values = self.expressions([value for _, _, value in entries])
            return lambda frame: Table(constants + values(frame))
        ends_in_item = entries[-1][1] is None
        last = self.expressions([entries.pop()[2]] if ends_in_item else [])
        compiled = [(key and self._key(entry, key), self.expression(value)) for entry, key, value in entries]

        def build(frame: Frame) -> Table:
            items, fields = constants[:], list[tuple[Value, Value]]()
            for key, value in compiled:
                if key is None:
                    items.append(value(frame))
                else:
                    fields.append((key(frame), value(frame)))
                    if frame[RUNTIME].ignores_key(fields[-1][0]):
                        fields.pop()
                    else:
                        check_key(fields[-1][0])
                        if self.traits.orders_all_fields:
                            override_item(items, *fields[-1])
            return construct(frame[RUNTIME], items + last(frame), fields)

        return build

    def _key(self, entry: Node, key: Node) -> Expression:
        is_bracketed = entry.start_byte != key.start_byte
        return self.expression(key) if is_bracketed else evaluated(FixedOperand(self.source.name(key)))


def _named_varargs(lua: Runtime, table: Table) -> list[Value]:
    count = table.get(b"n")
    if type(count) is not int or not 0 <= count < 2**30:  # the bound of real Lua
        raise LuaError("vararg table has no proper 'n'")
    lua.reserve_stack(count, 0, "stack overflow")
    return [table.get(index) for index in range(1, count + 1)]
