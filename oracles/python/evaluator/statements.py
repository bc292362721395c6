"""Compiles chunks, statements and function bodies."""

from collections.abc import Callable
from functools import lru_cache

from tree_sitter import Node

from oracles.python.evaluator import loops
from oracles.python.evaluator.assignments import Target, assignment, define_globals, store
from oracles.python.evaluator.blocks import BREAK, Exit, Statement, closing, in_turn, with_labels
from oracles.python.evaluator.expressions import ExpressionCompiler
from oracles.python.evaluator.operands import Expression, FixedOperand, closure, evaluated
from oracles.python.evaluator.roots import as_statement, releasing, rooted
from oracles.python.evaluator.scope import ALL_GLOBALS, RUNTIME, VARARGS, Block, Frame, Jump, Label, Scope
from oracles.python.evaluator.source import Source, field
from oracles.python.runtime import Runtime
from oracles.python.traits import Traits
from oracles.python.values import Function, Table, Value, is_true

_DECLARATIONS = ("variable_declaration", "implicit_variable_declaration")
_VOID = ("label_statement", "empty_statement")
# Outside long runs of constants. The parser takes minutes to recover from an error in a longer list.
_MOST_COMMAS = 60_000


class Compiler(ExpressionCompiler):
    def __init__(self, source: Source, tracks_roots: bool) -> None:
        super().__init__(source, tracks_roots)
        self._to_close: dict[int, int] = {}  # by its declaration: the slot of a variable

    def chunk(self) -> Callable[[Runtime, Value], Function]:
        """What makes the chunk's function, given its environment."""
        self.scope.declare(self.environment)
        self.scope = Scope(self.scope)
        self.scope.has_varargs = True
        instantiate = self._closure([], self.source.parse(_MOST_COMMAS))
        return lambda lua, environment: instantiate([lua, [], [environment]])

    def function(self, node: Node, *, is_method: bool = False) -> Expression:
        outer = self.scope
        scope = self.scope = Scope(outer)
        parameters = [scope.declare(b"self")] if is_method else []
        for parameter in field(node, "parameters").named_children:
            if parameter.type == "vararg_expression":
                scope.has_varargs = True
            elif scope.has_varargs:
                self.source.require(self.traits.has_declarations, parameter)
                scope.vararg_table = scope.declare(self.source.name(parameter), constant=True)
            else:
                parameters.append(scope.declare(self.source.name(parameter)))
        if scope.has_varargs and not self.traits.has_operators_of_51:
            scope.vararg_table = scope.declare(b"arg")
        instantiate = self._closure(parameters, node.child_by_field_name("body"))
        self.scope = outer
        return instantiate

    def _closure(self, parameters: list[int], node: Node | None) -> Callable[[Frame], Function]:
        body = rooted(self._block(node), holds_frame=True) if self.tracks_roots else self._block(node)
        size, captures, vararg_table = self.scope.size, self.scope.captures, self.scope.vararg_table
        count, has_varargs = len(parameters), self.scope.has_varargs

        def instantiate(outer: Frame) -> Function:
            template: Frame = [None] * size
            for outer_slot, slot in captures:
                template[slot] = outer[outer_slot]

            def call(lua: Runtime, arguments: list[Value]) -> list[Value]:
                lua.fuel -= 1
                if lua.fuel < 0:
                    lua.spend()
                frame = template.copy()
                frame[RUNTIME] = lua
                if count == 1:
                    frame[parameters[0]] = arguments[:1] or [None]
                elif count:
                    loops.bind(frame, parameters, arguments)
                if has_varargs:
                    frame[VARARGS] = arguments[count:]
                    if vararg_table is not None:
                        frame[vararg_table] = [Table(frame[VARARGS])]
                        frame[vararg_table][0].set(b"n", len(frame[VARARGS]))
                outcome = body(frame)
                return outcome if type(outcome) is list else []

            return Function(call, template)

        return instantiate

    def _block(self, node: Node | None, until: Node | None = None) -> Statement:
        """`until` is the condition of a `repeat`, which sees the block's variables."""
        nodes = node.named_children if node else []
        if not self.traits.has_empty_statement:
            self._check_separators(nodes)
        with self.scope.block() as block:
            if any(each.type == "label_statement" for each in nodes):
                self._find_labels(block, nodes, until is None)
            statement = self._sequence(block, nodes, until)
        return releasing(statement, block.slots) if self.tracks_roots else statement

    def _find_labels(self, block: Block, nodes: list[Node], may_end_scopes: bool) -> None:
        declared = 0
        for place, node in enumerate(nodes):
            declared += _declares(node)
            if node.type == "label_statement":
                name = self.source.name(node.named_children[0])
                others = self.scope.blocks if self.traits.labels_are_unique else ()
                if name in block.labels or any(name in each.passed_labels for each in others):
                    raise self.source.error(node, "label already defined")
                is_last = may_end_scopes and all(each.type in _VOID for each in nodes[place:])
                block.labels[name] = Label(Jump(), 0 if is_last else declared)

    def _sequence(self, block: Block, nodes: list[Node], until: Node | None) -> Statement:
        """What follows a variable to close becomes one statement, apart from the labels at the end."""
        statements: list[Statement] = []
        labels: dict[Jump, int] = {}
        for place, node in enumerate(nodes):
            if node.type == "label_statement":
                self.source.require(self.traits.has_goto, node)
                block.passed_labels.add(name := self.source.name(node.named_children[0]))
                labels[block.labels[name].jump] = len(statements)
            elif node.type != "empty_statement":
                statement = self._statement(node)
                statements.append(as_statement(statement) if self.tracks_roots else statement)
                block.declared += bool(block.labels) and _declares(node)
                if (slot := self._to_close.pop(node.id, None)) is not None:
                    statements.append(closing(slot, self._sequence(block, nodes[place + 1 :], until)))
                    ends = (each.jump for each in block.labels.values() if not each.declared_before)
                    return with_labels(statements, dict.fromkeys(ends, len(statements)) | labels)
        statements += [loops.leaving(self.expression(until), when=True)] if until else []
        return with_labels(statements, labels)

    def _check_separators(self, nodes: list[Node]) -> None:
        """A semicolon may only end a statement, and nothing may follow `break`."""
        previous, broken = "empty_statement", False
        for node in nodes:
            self.source.require(previous != node.type if node.type == "empty_statement" else not broken, node)
            previous, broken = node.type, broken or node.type == "break_statement"

    def _statement(self, node: Node) -> Statement:
        match node.type:
            case "return_statement":
                return self.expressions(
                    [value for values in node.named_children for value in values.named_children]
                )
            case "variable_declaration":
                return self._declaration(node)
            case "implicit_variable_declaration":
                attributes = [self._attribute(each, is_first=True) for each in node.named_children]
                self.source.require(b"close" not in attributes, node)
                self.scope.declare_global(ALL_GLOBALS, constant=bool(attributes))
                return in_turn([])
            case "function_declaration":
                return self._function_declaration(node)
            case "assignment_statement":
                targets, values = (each.named_children for each in node.named_children)
                places = [self._target(each) for each in targets]
                if len(places) == len(values) == 1:
                    return store(places[0], self.operand(values[0]))
                return assignment(places, self.expressions(values))
            case "function_call":
                return closure("call(frame)", call=self.call(node))
            case "do_statement":
                return self._block(node.child_by_field_name("body"))
            case "if_statement":
                return self._if(node)
            case "while_statement" | "repeat_statement":
                return self._conditional_loop(node)
            case "for_statement":
                return self._for(node)
            case "break_statement" if self.scope.loops:
                return lambda _: BREAK
            case "goto_statement" if jump := self.scope.find_label(self.source.name(node.named_children[0])):
                return lambda _: jump
        raise self.source.error(node, "unexpected symbol")

    def _function_declaration(self, node: Node) -> Statement:
        keyword, name = node.children[0].type, field(node, "name")
        if keyword == "global":
            self.scope.declare_global(self.source.name(name))
            function = self.function(node)
            return define_globals([self.place(name)], lambda frame: [function(frame)])
        if keyword != "local":
            target = self._target(name)
            return store(target, self.function(node, is_method=name.type == "method_index_expression"))
        slot = self.scope.declare(self.source.name(name))
        function = self.function(node)

        def declare(frame: Frame) -> None:
            variable = frame[slot] = [None]
            variable[0] = function(frame)

        return declare

    def _attribute(self, node: Node, is_first: bool) -> bytes:
        attribute = self.source.name(node.named_children[0])
        allowed = self.traits.has_declarations if is_first else self.traits.has_attributes
        self.source.require(allowed and attribute in (b"const", b"close"), node)
        return attribute

    def _declaration(self, node: Node) -> Statement:
        inner = node.named_children[0]
        names, *rest = inner.named_children if inner.type == "assignment_statement" else [inner]
        given = rest[0].named_children if rest else []
        attributes: dict[Node, bytes] = {}
        shared = b""
        for part in names.named_children:
            if part.type != "attribute":
                attributes[part] = shared
            elif attributes:
                attributes[next(reversed(attributes))] = self._attribute(part, is_first=False)
            else:
                shared = self._attribute(part, is_first=True)
        is_single = len(attributes) == len(given) == 1 and node.children[0].type == "local"
        value, values = (self.operand(given[0]), None) if is_single else (None, self.expressions(given))
        closed = [place for place, each in enumerate(attributes.values()) if each == b"close"]
        self.source.require(len(closed) <= (node.children[0].type == "local"), node)
        if node.children[0].type == "global" and values:
            for name, attribute in attributes.items():
                self.scope.declare_global(self.source.name(name), constant=bool(attribute))
            return define_globals([self.place(name) for name in attributes], values) if given else in_turn([])
        slots = [self.scope.declare(self.source.name(n), constant=bool(a)) for n, a in attributes.items()]
        if closed:
            self._to_close[node.id] = slots[closed[0]]
        if values:
            return lambda frame: loops.bind(frame, slots, values(frame))
        assert value is not None
        return closure("frame[slot] = [{0}]", value, slot=slots[0])

    def _target(self, node: Node) -> Target:
        variable = self.variable(node) if node.type == "identifier" else None
        if variable and variable.constant:
            raise self.source.error(node, "attempt to assign to a const variable")
        if variable and variable.slot is not None:
            return variable.slot
        return self.place(node)

    def _if(self, node: Node) -> Statement:
        branches: list[tuple[Expression, Statement]] = []
        otherwise = None
        for branch in (node, *node.children_by_field_name("alternative")):
            if branch.type == "else_statement":
                otherwise = self._block(branch.child_by_field_name("body"))
            else:
                condition = self.expression(field(branch, "condition"))
                branches.append((condition, self._block(branch.child_by_field_name("consequence"))))
        for condition, body in reversed(branches):
            otherwise = _branching(condition, body, otherwise)
        assert otherwise
        return otherwise

    def _conditional_loop(self, node: Node) -> Statement:
        condition, body = field(node, "condition"), node.child_by_field_name("body")
        with self.scope.block(loop=True):
            if node.type == "repeat_statement":
                parts = [self._block(body, until=condition), in_turn([])]
            else:
                parts = [loops.leaving(self.expression(condition), when=False), self._block(body)]
        return loops.conditional(*(map(as_statement, parts) if self.tracks_roots else parts))

    def _for(self, node: Node) -> Statement:
        clause = field(node, "clause")
        first, *rest = clause.named_children
        header = self.expressions(rest[0].named_children) if clause.type == "for_generic_clause" else None
        bounds = [] if header else [*map(self.expression, rest), evaluated(FixedOperand(1))][:3]
        with self.scope.block(loop=True):
            slots = [
                self.scope.declare(
                    self.source.name(name), constant=self.traits.has_declarations and not place
                )
                for place, name in enumerate(first.named_children if header else [first])
            ]
            body = self._block(node.child_by_field_name("body"))
        loop = loops.generic(slots, header, body) if header else loops.numeric(slots[0], bounds, body)
        return releasing(loop, slots) if self.tracks_roots else loop


def _declares(node: Node) -> bool:
    return node.type in _DECLARATIONS or node.children[0].type in ("local", "global")


def _branching(condition: Expression, body: Statement, otherwise: Statement | None) -> Statement:
    def run(frame: Frame) -> Exit:
        value = condition(frame)
        if value is True or (value is not False and is_true(value)):
            return body(frame)
        return otherwise(frame) if otherwise else None

    return run


_LONGEST_SMALL_SOURCE = 4096  # bytes; many small chunks are kept compiled, and few large ones


def _compile(text: bytes, traits: Traits, tracks_roots: bool) -> Callable[[Runtime, Value], Function]:
    return Compiler(Source(text, traits), tracks_roots).chunk()


# A source is run again at once, for each set of choices, so the caches can be small.
_compile_small = lru_cache(maxsize=256)(_compile)
_compile_large = lru_cache(maxsize=2)(_compile)


def load_chunk(lua: Runtime, text: bytes, environment: Value) -> Function:
    compile_cached = _compile_small if len(text) <= _LONGEST_SMALL_SOURCE else _compile_large
    return compile_cached(text, lua.traits, lua.tracks_roots)(lua, environment)
