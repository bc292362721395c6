"""The state of one run, and the operations on values that metatables can change."""

import math
from typing import Any

from oracles.python import with_unknowns
from oracles.python.choice_guides import Guide
from oracles.python.choices import Choices, Freedom
from oracles.python.collector import Collector
from oracles.python.numerals import format_number
from oracles.python.traits import Traits
from oracles.python.unknowns import Certainty, Unknown, unknown_results
from oracles.python.values import (
    LONGEST_STRING,
    Function,
    LuaError,
    Message,
    Table,
    Thread,
    Unsupported,
    Userdata,
    Value,
    check_key,
    first,
    is_number,
    is_unknown,
    join,
    negated,
    raw_equal,
    type_name,
    vague_text,
)

_LONGEST_CHAIN = 2000  # of metamethods that lead to one another
_FIRST_ADDRESS = 1 << 44  # so that `tostring` gives as many digits as real Lua
_SURE_STACK = 1000  # values that every build has room for
_LARGEST_STACK = 1_000_000  # that is worth filling
_IMPOSSIBLE_STACK = 100_000_000  # beyond a target's memory cap
OPTION_LABELS = {"le_by_lt": "__lt for __le", "mixed_lt": "__lt between unlike values"}
METAMETHOD, ITERATOR = "a metamethod", "an iterator"  # among the calls of a thread


class Runtime:
    def __init__(self, traits: Traits, choices: Choices, fuel: int | None, guide: Guide | None) -> None:
        self.traits = traits
        self.choices = choices
        self.guide = guide or Guide()
        self.fuel = math.inf if fuel is None else fuel
        self.globals = Table()
        self.string_metatable = Table()
        self.accesses: list[tuple[str, Value, Value]] = []  # what proxies logged
        self.proxies: set[Value] = set()
        self.hidden_sizes: dict[Table, int] = {}
        self.caught_error = False
        self.build_options: set[str] = set()  # those that this run has asked for and taken
        self._addresses: dict[Value, int] = {}
        self.thread = Thread(status="running")
        self.resumers: list[Thread] = []  # those that wait for it
        self.started: list[Thread] = []
        self.switches = 0  # between coroutines
        self.copied = 0  # entries, for a user's library
        self.tracks_roots = False  # which makes a run slower
        self.collector = Collector(self)

    @property
    def roots(self) -> list[Any]:
        logged = [part for access in self.accesses for part in access]
        return [self.globals, self.string_metatable, self.thread, *self.resumers, *logged]

    def silent(self, situation: str) -> None:
        """What the current call does next is what real Lua does. The manual says nothing of it."""
        self.choices.may_leave_undefined(Freedom.UNSTATED, situation)

    def may_refuse(self, situation: str) -> None:
        """Real Lua lets this misuse pass for now, and no program can rely on that."""
        if self.choices.flag(Freedom.BUILD, f"a check for {situation}"):
            raise LuaError(f"cannot take {situation}")

    def ignores_key(self, key: Value) -> bool:
        """No table has the key nil or NaN, but the manual promises no error for storing one."""
        return (key is None or key != key) and self.choices.flag(Freedom.UNSTATED, "no error for a bad key")

    def spend(self, steps: int = 1) -> None:
        self.fuel -= steps
        if self.fuel < 0:
            raise Unsupported("a run this long (out of fuel)")

    def built_with(self, option: str) -> bool:
        label = OPTION_LABELS.get(option, option)
        if option in self.traits.build_options and self.choices.flag(Freedom.BUILD, label):
            self.build_options.add(option)
        return option in self.build_options

    def reserve_stack(self, count: int, in_use: int, complaint: str) -> None:
        """Raises unless there is room for `count` more values, which the manual never promises."""
        if count <= _SURE_STACK:
            is_promised = count <= self.traits.promised_values
            if not is_promised and self.choices.flag(Freedom.UNSTATED, "a small stack"):
                raise LuaError(complaint)
            return
        if count > _LARGEST_STACK:
            if count < _IMPOSSIBLE_STACK:
                self.choices.may_leave_undefined(Freedom.STACK_LIMIT, "a stack of over a million values")
            raise LuaError(complaint)
        options = [f"{count} values fit", f"{count} values overflow the stack"]
        fits = options[0]
        if count + in_use > self.traits.stack_slots:
            options.reverse()
        if self.choices.pick(Freedom.STACK_LIMIT, options) != fits:
            raise LuaError(complaint)

    def metatable(self, value: Value) -> Table | None:
        if isinstance(value, (Table, Userdata)):
            return value.metatable
        return self.string_metatable if isinstance(value, bytes) else None

    def visible_metatable(self, value: Value) -> Value:
        """What `getmetatable` gives."""
        protected = self.handler(value, b"__metatable")
        return self.metatable(value) if protected is None else protected

    def handler(self, value: Value, event: bytes) -> Value:
        metatable = self.metatable(value)
        return None if metatable is None else metatable.entries.get(event)

    def binary_handler(self, left: Value, right: Value, event: bytes) -> Value:
        handler = self.handler(left, event)
        return self.handler(right, event) if handler is None else handler

    def call(self, callee: Value, arguments: list[Value]) -> list[Value]:
        if type(callee) is Function:
            return callee.call(self, arguments)
        if isinstance(callee, Unknown):
            with_unknowns.use_as("function", callee)
            self.choices.is_partial = True
            return unknown_results(self.choices)
        handler = self.handler(callee, b"__call")
        if handler is None:
            raise LuaError(f"attempt to call a {type_name(callee)} value")
        return self.call(handler, [callee, *arguments])

    def call_across(self, barrier: str, callee: Value, arguments: list[Value]) -> list[Value]:
        calls = self.thread.calls
        calls.append(barrier)
        try:
            return self.call(callee, arguments)
        finally:
            calls.pop()

    def call_handler(self, handler: Value, arguments: list[Value]) -> list[Value]:
        return self.call_across(METAMETHOD, handler, arguments)

    def catch(self, failure: LuaError) -> Value:
        if not failure.is_catchable:
            raise failure
        self.caught_error = True
        if failure.value is None and self.traits.replaces_nil_error:
            return LuaError("<no error object>").value
        return failure.caught

    def close_variable(self, value: Value, failure: LuaError | None, may_yield: bool = True) -> None:
        handler = value if isinstance(value, Unknown) else self.handler(value, b"__close")
        error = [failure.caught] if failure else [] if self.traits.has_declarations else [None]
        self.call_across(METAMETHOD if may_yield else "__close", handler, [value, *error])

    def index(self, container: Value, key: Value) -> Value:
        if self.choices.undefined and (isinstance(container, Unknown) or is_unknown(key)):
            return with_unknowns.index(self, container, key)
        if isinstance(container, Table):
            value = container.get(key)
            if value is not None or container.metatable is None:
                return value
        for _ in range(_LONGEST_CHAIN):
            handler = self.access_handler(container, b"__index")
            if handler is None:
                return None
            if type(handler) is Function:
                return first(self.call_handler(handler, [container, key]))
            if isinstance(handler, Unknown):
                return with_unknowns.index(self, handler, key)
            container = handler
            if isinstance(container, Table) and (value := container.get(key)) is not None:
                return value
        raise LuaError("'__index' chain too long; possible loop")

    def assign(self, container: Value, key: Value, value: Value) -> None:
        if type(container) is Table and container.metatable is None and type(key) is int:
            return container.set(key, value)
        for _ in range(_LONGEST_CHAIN):
            if self.choices.undefined and (isinstance(container, Unknown) or is_unknown(key)):
                return with_unknowns.assign(self, container, key, value)
            if isinstance(container, Table) and (
                container.metatable is None
                or container.get(key) is not None
                or b"__newindex" not in container.metatable.entries
            ):
                return self.store(container, key, value)
            if isinstance(container, Table) and self.traits.checks_key_before_newindex:
                check_key(key)
            handler = self.access_handler(container, b"__newindex")
            if type(handler) is Function:
                self.call_handler(handler, [container, key, value])
                return None
            container = handler
        raise LuaError("'__newindex' chain too long; possible loop")

    def store(self, table: Table, key: Value, value: Value) -> None:
        """Without metamethods."""
        if self.choices.undefined and is_unknown(key):
            with_unknowns.store(self, table, key, value)
        elif not ((key is None or key != key) and self.ignores_key(key)):
            table.set(key, value)

    def access_handler(self, container: Value, event: bytes) -> Value:
        handler = self.handler(container, event)
        if handler is None and not isinstance(container, Table):
            raise LuaError(f"attempt to index a {type_name(container)} value")
        return handler

    def border(self, table: Table) -> int | Unknown:
        """The raw length of `table`."""
        if self.choices.undefined and not with_unknowns.has_known_keys(self, table, only_numbers=True):
            return Unknown(self.choices, Certainty.NUMBER)
        if len(table.borders) == 1:
            (only,) = table.borders
            return only
        situation = "the length of a table with holes"
        if not self.traits.defines_borders and self.choices.flag(Freedom.UNSTATED, situation):
            self.choices.leave_undefined(situation)
            return Unknown(self.choices, Certainty.NUMBER)
        return self.choices.pick(Freedom.BORDER, sorted(table.borders), self.guide.border(table))

    def length(self, value: Value) -> Value:
        """The operator `#`."""
        if type(value) is Table and value.metatable is None:
            return self.border(value)
        if is_unknown(value):
            if isinstance(value, Unknown):
                with_unknowns.use_as("list", value)
            return Unknown(self.choices, Certainty.NUMBER)
        if isinstance(value, bytes):
            return len(value)
        handler = self.handler(value, b"__len")
        if isinstance(value, Table):
            if handler is None or not (self.traits.table_len_metamethod or self.built_with("__len")):
                return self.border(value)
        elif handler is None:
            raise LuaError(f"attempt to get length of a {type_name(value)} value")
        second = value if self.traits.table_len_metamethod or self.built_with("__len") else None
        length = first(self.call_handler(handler, [value, second]))
        if self.traits.len_must_be_number and not (is_number(length) or isinstance(length, Unknown)):
            raise LuaError("'__len' must return a number")
        return length

    def equal(self, left: Value, right: Value) -> Value:
        if self.choices.undefined and (is_unknown(left) or is_unknown(right)):
            return with_unknowns.equal(self, left, right)
        if not isinstance(left, (Table, Userdata)) or (left is right and self.traits.eq_skips_same_object):
            return raw_equal(left, right)
        if type_name(left) != type_name(right):
            return False
        handler = self._comparison(left, right, b"__eq", self.traits.eq_needs_same_handler)
        return left is right if handler is None else self._holds(handler, left, right)

    def less(self, left: Value, right: Value) -> Value:
        if is_number(left) and is_number(right):
            return left < right
        if is_unknown(left) or is_unknown(right):
            return with_unknowns.order(self, left, right)
        if isinstance(left, bytes) and isinstance(right, bytes):
            return left < right
        handler = self._comparison(left, right, b"__lt", self.traits.order_needs_same_handler)
        if handler is None:
            raise _incomparable(left, right)
        return self._holds(handler, left, right)

    def less_or_equal(self, left: Value, right: Value) -> Value:
        if is_number(left) and is_number(right):
            return left <= right
        if is_unknown(left) or is_unknown(right):
            return with_unknowns.order(self, left, right)
        if isinstance(left, bytes) and isinstance(right, bytes):
            return left <= right
        same = self.traits.order_needs_same_handler
        if (handler := self._comparison(left, right, b"__le", same)) is not None:
            return self._holds(handler, left, right)
        if self._comparison(right, left, b"__lt", same) is not None and (
            self.traits.le_falls_back_on_lt or self.built_with("le_by_lt")
        ):
            return negated(self.less(right, left))
        raise _incomparable(left, right)

    def _holds(self, handler: Value, left: Value, right: Value) -> Value:
        return negated(negated(first(self.call_handler(handler, [left, right]))))

    def _comparison(self, left: Value, right: Value, event: bytes, must_share: bool) -> Value:
        if not must_share or (event != b"__eq" and self.built_with("mixed_lt")):
            return self.binary_handler(left, right, event)
        handler = self.handler(left, event)
        shared = type_name(left) == type_name(right) and raw_equal(handler, self.handler(right, event))
        return handler if shared else None

    def concatenate(self, left: Value, right: Value) -> Value:
        head, tail = self.text(left), self.text(right)
        if type(head) is bytes and type(tail) is bytes and len(head) + len(tail) <= LONGEST_STRING:
            return head + tail
        if head is not None and tail is not None:
            return join([head, tail])
        handler = self.binary_handler(left, right, b"__concat")
        if handler is None:
            raise LuaError(f"attempt to concatenate a {type_name(left if head is None else right)} value")
        return first(self.call_handler(handler, [left, right]))

    def text(self, value: Value) -> bytes | None:
        """A string as it is, a number as a string, and otherwise None."""
        if isinstance(value, bytes):
            return value
        if type(value) is int and self.traits.integer_bits:
            return b"%d" % value
        if isinstance(value, Unknown):
            is_unfit = value.certainty is not Certainty.NUMBER and value.is_unfit("string")
            return None if is_unfit else vague_text()
        if not is_number(value):
            return None
        text, situation = format_number(value, self.traits), "the way a float is written"
        is_plain = type(value) is int if self.traits.integer_bits else value % 1 == 0 and abs(value) < 1e14
        if not is_plain and self.choices.flag(Freedom.UNSTATED, situation):
            self.choices.leave_undefined(situation)
            return vague_text()
        return text

    def tostring(self, value: Value) -> Value:
        if isinstance(value, Unknown):
            return vague_text()
        if (handler := self.handler(value, b"__tostring")) is not None:
            return first(self.call(handler, [value]))
        if value is None or isinstance(value, bool):
            return b"nil" if value is None else str(value).lower().encode()
        if (text := self.text(value)) is not None:
            return text
        # Numbered by first use, so that a run that looks at an address ends the same way each time.
        address = _FIRST_ADDRESS + self._addresses.setdefault(value, len(self._addresses))
        return Message(f"{type_name(value)}: {address:#x}".encode())


def _incomparable(left: Value, right: Value) -> LuaError:
    kinds = type_name(left), type_name(right)
    if kinds[0] == kinds[1]:
        return LuaError(f"attempt to compare two {kinds[0]} values")
    return LuaError(f"attempt to compare {kinds[0]} with {kinds[1]}")
