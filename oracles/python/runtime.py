"""The state of one run, and the operations on values that metatables can change."""

import math

from oracles.python.choice_guides import Guide
from oracles.python.choices import Choices, Freedom
from oracles.python.numerals import format_number
from oracles.python.traits import Traits
from oracles.python.values import (
    Function,
    LuaError,
    Message,
    Table,
    Unsupported,
    Userdata,
    Value,
    check_key,
    first,
    is_number,
    is_true,
    join,
    raw_equal,
    type_name,
)

_LONGEST_CHAIN = 2000  # of metamethods that lead to one another
_FIRST_ADDRESS = 1 << 44  # so that `tostring` gives as many digits as real Lua
_LONGEST_SAMPLED_LENGTH = 100  # a longer one would make a sample slow
_SURE_STACK = 1000  # values that every build has room for
_LARGEST_STACK = 1_000_000  # that is worth filling
_IMPOSSIBLE_STACK = 100_000_000  # beyond a target's memory cap
OPTION_LABELS = {"le_by_lt": "__lt for __le", "mixed_lt": "__lt between unlike values"}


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
        self.undefined_steps = 0
        self.needs_collector = False  # some table is weak or has a finalizer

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
        handler = self.handler(callee, b"__call")
        if handler is None:
            raise LuaError(f"attempt to call a {type_name(callee)} value")
        return self.call(handler, [callee, *arguments])

    def index(self, container: Value, key: Value) -> Value:
        if isinstance(container, Table):
            value = container.get(key)
            if value is not None or container.metatable is None:
                return value
        for _ in range(_LONGEST_CHAIN):
            handler = self._access_handler(container, b"__index")
            if handler is None:
                return None
            if type(handler) is Function:
                return first(handler.call(self, [container, key]))
            container = handler
            if isinstance(container, Table) and (value := container.get(key)) is not None:
                return value
        raise LuaError("'__index' chain too long; possible loop")

    def assign(self, container: Value, key: Value, value: Value) -> None:
        for _ in range(_LONGEST_CHAIN):
            if isinstance(container, Table) and (
                container.metatable is None
                or container.get(key) is not None
                or b"__newindex" not in container.metatable.entries
            ):
                if not self.ignores_key(key):
                    container.set(key, value)
                return
            if isinstance(container, Table) and self.traits.checks_key_before_newindex:
                check_key(key)
            handler = self._access_handler(container, b"__newindex")
            if type(handler) is Function:
                handler.call(self, [container, key, value])
                return
            container = handler
        raise LuaError("'__newindex' chain too long; possible loop")

    def _access_handler(self, container: Value, event: bytes) -> Value:
        handler = self.handler(container, event)
        if handler is None and not isinstance(container, Table):
            raise LuaError(f"attempt to index a {type_name(container)} value")
        return handler

    def border(self, table: Table) -> int:
        """The raw length of `table`."""
        if len(table.borders) == 1:
            (only,) = table.borders
            return only
        situation = "the length of a table with holes"
        if not self.traits.defines_borders and self.choices.flag(Freedom.UNSTATED, situation):
            last = min(max(table.borders), _LONGEST_SAMPLED_LENGTH)
            return (0, 1, last // 2, last, last + 1)[self.choices.sample(situation)]
        return self.choices.pick(Freedom.BORDER, sorted(table.borders), self.guide.border(table))

    def length(self, value: Value) -> Value:
        """The operator `#`."""
        if isinstance(value, bytes):
            return len(value)
        handler = self.handler(value, b"__len")
        if isinstance(value, Table):
            if handler is None or not (self.traits.table_len_metamethod or self.built_with("__len")):
                return self.border(value)
        elif handler is None:
            raise LuaError(f"attempt to get length of a {type_name(value)} value")
        second = value if self.traits.table_len_metamethod or self.built_with("__len") else None
        length = first(self.call(handler, [value, second]))
        if self.traits.len_must_be_number and not is_number(length):
            raise LuaError("'__len' must return a number")
        return length

    def equal(self, left: Value, right: Value) -> bool:
        if not isinstance(left, (Table, Userdata)) or (left is right and self.traits.eq_skips_same_object):
            return raw_equal(left, right)
        if type_name(left) != type_name(right):
            return False
        handler = self._comparison(left, right, b"__eq", self.traits.eq_needs_same_handler)
        return left is right if handler is None else is_true(first(self.call(handler, [left, right])))

    def less(self, left: Value, right: Value) -> bool:
        if is_number(left) and is_number(right):
            return left < right
        if isinstance(left, bytes) and isinstance(right, bytes):
            return left < right
        handler = self._comparison(left, right, b"__lt", self.traits.order_needs_same_handler)
        if handler is None:
            raise _incomparable(left, right)
        return is_true(first(self.call(handler, [left, right])))

    def less_or_equal(self, left: Value, right: Value) -> bool:
        if is_number(left) and is_number(right):
            return left <= right
        if isinstance(left, bytes) and isinstance(right, bytes):
            return left <= right
        same = self.traits.order_needs_same_handler
        if (handler := self._comparison(left, right, b"__le", same)) is not None:
            return is_true(first(self.call(handler, [left, right])))
        if self._comparison(right, left, b"__lt", same) is not None and (
            self.traits.le_falls_back_on_lt or self.built_with("le_by_lt")
        ):
            return not self.less(right, left)
        raise _incomparable(left, right)

    def _comparison(self, left: Value, right: Value, event: bytes, must_share: bool) -> Value:
        if not must_share or (event != b"__eq" and self.built_with("mixed_lt")):
            return self.binary_handler(left, right, event)
        handler = self.handler(left, event)
        shared = type_name(left) == type_name(right) and raw_equal(handler, self.handler(right, event))
        return handler if shared else None

    def concatenate(self, left: Value, right: Value) -> Value:
        head, tail = self.text(left), self.text(right)
        if head is not None and tail is not None:
            return join([head, tail])
        handler = self.binary_handler(left, right, b"__concat")
        if handler is None:
            raise LuaError(f"attempt to concatenate a {type_name(left if head is None else right)} value")
        return first(self.call(handler, [left, right]))

    def text(self, value: Value) -> bytes | None:
        """A string as it is, a number as a string, and otherwise None."""
        if isinstance(value, bytes):
            return value
        if not is_number(value):
            return None
        text, situation = format_number(value, self.traits), "the way a float is written"
        is_plain = type(value) is int if self.traits.integer_bits else value % 1 == 0 and abs(value) < 1e14
        if not is_plain and self.choices.flag(Freedom.UNSTATED, situation):
            return Message(text + b"0" * self.choices.sample(situation))
        return text

    def tostring(self, value: Value) -> Value:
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
