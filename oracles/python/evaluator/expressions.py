"""Compiles expressions to functions of a frame."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import TypeAlias

from tree_sitter import Node

from oracles.python.arithmetic import BINARY, UNARY
from oracles.python.constructor import construct, override_item
from oracles.python.evaluator.scope import RUNTIME, VARARGS, Frame, Scope
from oracles.python.evaluator.source import Source, field
from oracles.python.numerals import largest_integer
from oracles.python.runtime import Runtime
from oracles.python.traits import Traits
from oracles.python.values import CONSTANTS, LuaError, Table, Value, check_key, first, is_true
from oracles.uses import SEVERAL_VALUES

Expression: TypeAlias = Callable[[Frame], Value]
Expressions: TypeAlias = Callable[[Frame], list[Value]]

INTEGER_OPERATORS = frozenset(["//", "&", "|", "~", "<<", ">>"])

_OPERATIONS: dict[str, Callable[[Runtime, Value, Value], Value]] = {
    "..": Runtime.concatenate,
    "==": Runtime.equal,
    "~=": lambda lua, left, right: not lua.equal(left, right),
    "<": Runtime.less,
    "<=": Runtime.less_or_equal,
    ">": lambda lua, left, right: lua.less(right, left),
    ">=": lambda lua, left, right: lua.less_or_equal(right, left),
} | {symbol: operator.apply for symbol, operator in BINARY.items()}


def unary(symbol: str, operand: Expression) -> Expression:
    if symbol == "not":
        return lambda frame: not is_true(operand(frame))
    if symbol == "#":
        return lambda frame: frame[RUNTIME].length(operand(frame))
    apply = UNARY[symbol].apply
    return lambda frame: apply(frame[RUNTIME], value := operand(frame), value)


def binary(symbol: str, left: Expression, right: Expression, traits: Traits) -> Expression:
    if symbol == "and":
        return lambda frame: right(frame) if is_true(value := left(frame)) else value
    if symbol == "or":
        return lambda frame: value if is_true(value := left(frame)) else right(frame)
    operation = _OPERATIONS[symbol]
    if symbol not in ("+", "-"):
        return lambda frame: operation(frame[RUNTIME], left(frame), right(frame))
    sign, largest = (1 if symbol == "+" else -1), largest_integer(traits)

    def add(frame: Frame) -> Value:
        # Counting is most of the arithmetic in a long run.
        x, y = left(frame), right(frame)
        if type(x) is int and type(y) is int and -largest <= (total := x + sign * y) <= largest:
            return total
        return operation(frame[RUNTIME], x, y)

    return add


def constant(value: Value) -> Expression:
    return lambda _: value


def local(slot: int) -> Expression:
    return lambda frame: frame[slot][0]


class ExpressionCompiler(ABC):
    def __init__(self, source: Source) -> None:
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
        match kind := node.type:
            case "number":
                return constant(self.source.number(node))
            case "identifier" if variable := self.scope.find(self.source.name(node)):
                return local(variable.slot)
            case "string":
                return constant(self.source.string(node))
            case "nil" | "true" | "false":
                return constant(CONSTANTS[kind])
            case "table_constructor":
                return self._constructor(node)
            case "function_call" | "vararg_expression":
                values = self._multiple(node)
                return lambda frame: first(values(frame))
            case "function_definition":
                return self.function(node)
            case "parenthesized_expression":
                return self.expression(node.named_children[0])
            case "unary_expression":
                return unary(self._operator(node), self.expression(field(node, "operand")))
            case "binary_expression":
                left, right = self.expression(field(node, "left")), self.expression(field(node, "right"))
                return binary(self._operator(node), left, right, self.traits)
        container, key = self.place(node)
        return lambda frame: frame[RUNTIME].index(container(frame), key(frame))

    def expressions(self, nodes: list[Node]) -> Expressions:
        """A list, whose last expression may give any number of values."""
        if not nodes or nodes[-1].type not in SEVERAL_VALUES:
            singles = [self.expression(node) for node in nodes]
            return lambda frame: [single(frame) for single in singles]
        if len(nodes) == 1:
            return self._multiple(nodes[0])
        leading, last = [self.expression(node) for node in nodes[:-1]], self._multiple(nodes[-1])
        return lambda frame: [single(frame) for single in leading] + last(frame)

    def place(self, node: Node) -> tuple[Expression, Expression]:
        """The container and key of a field or a global."""
        match node.type:
            case "identifier" if environment := self.scope.find(self.environment):
                return local(environment.slot), constant(self.source.name(node))
            case "bracket_index_expression":
                return self.expression(field(node, "table")), self.expression(field(node, "field"))
            case "dot_index_expression" | "method_index_expression":
                name = field(node, "field" if node.type == "dot_index_expression" else "method")
                return self.expression(field(node, "table")), constant(self.source.name(name))
        raise self.source.error(node, "unexpected symbol")

    def call(self, node: Node) -> Expressions:
        head, tail = field(node, "name"), field(node, "arguments")
        if self.traits.rejects_ambiguous_call:
            gap = self.source.text[head.end_byte : tail.start_byte + 1]
            if b"\n" in gap and gap.endswith(b"("):
                raise self.source.error(tail, "ambiguous syntax (function call or new statement)")
        arguments = self.expressions(tail.named_children)
        if head.type != "method_index_expression":
            callee = self.expression(head)
            return lambda frame: frame[RUNTIME].call(callee(frame), arguments(frame))
        container, key = self.place(head)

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
        self.source.require(self.traits.has_integer_operators or operator.type not in INTEGER_OPERATORS, node)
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
        return self.expression(key) if is_bracketed else constant(self.source.name(key))


def _named_varargs(lua: Runtime, table: Table) -> list[Value]:
    count = table.get(b"n")
    if type(count) is not int or not 0 <= count < 2**30:  # the bound of real Lua
        raise LuaError("vararg table has no proper 'n'")
    lua.reserve_stack(count, 0, "stack overflow")
    return [table.get(index) for index in range(1, count + 1)]
