"""How the table library reaches a list: raw or through metamethods, and in which order."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress

from oracles.observation import LIMIT_MESSAGE, MOST_ACCESSES
from oracles.python.choices import Dependent, Freedom
from oracles.python.library.arguments import LARGEST_INT, Arguments, as_index
from oracles.python.numerals import to_number
from oracles.python.runtime import Runtime
from oracles.python.unknowns import Certainty, Unknown
from oracles.python.values import LuaError, Table, Value, is_true, is_unknown
from oracles.python.with_unknowns import forget_accesses, has_known_keys

READ, WRITE, LENGTH = b"__index", b"__newindex", b"__len"

_LONGEST_BUFFERED = 10_000  # a longer range is only read in order, since reordering it is slow
_MOST_ACCESSES_PER_SLOT = 4  # a lawful algorithm may read or write a slot more than once
_LIMIT = "an algorithm that reaches the limit of a proxy"
_USUAL, _REVERSED = 0, 1  # styles; the others read everything before they write


class List:
    """A list argument."""

    __slots__ = ("lua", "raw", "value")

    def __init__(self, lua: Runtime, value: Value) -> None:
        self.lua = lua
        self.value = value
        self.raw = value if isinstance(value, Table) and lua.traits.raw_access else None

    @classmethod
    def checked(cls, args: Arguments, position: int, *needs: bytes) -> "List":
        """A table, or where metamethods count, any value that has those in `needs`."""
        lua, value = args.lua, args[position]
        if not isinstance(value, Table):
            if isinstance(value, bytes) and lua.traits.strings_have_length:
                lua.may_refuse("a string as a list")
                needs = tuple(event for event in needs if event != LENGTH)
            if lua.traits.raw_access or any(lua.handler(value, event) is None for event in needs):
                raise args.wrong_type(position, "table")
            lua.silent(f"{args.name} on a value that is not a table")
        return cls(lua, value)

    @property
    def is_watched(self) -> bool:
        """Whether Lua code can notice the order of accesses."""
        return self.raw is None and any(
            self.lua.handler(self.value, event) is not None for event in (READ, WRITE)
        )

    def __getitem__(self, index: int) -> Value:
        self.lua.spend()
        return self.lua.index(self.value, index) if self.raw is None else self.raw.get(index)

    def __setitem__(self, index: int, value: Value) -> None:
        if self.raw is None:
            self.lua.assign(self.value, index, value)
        else:
            self.raw.set(index, value)

    def length(self, caller: str = "") -> int:
        length = self._length(caller)
        if isinstance(length, Unknown):
            raise Dependent(caller)
        return length

    def _length(self, caller: str) -> int | Unknown:
        traits = self.lua.traits
        if self.raw is not None and traits.sizes_by_n:
            size = size_field(self.lua, self.raw)
            size = self.lua.hidden_sizes.get(self.raw, -1) if size is None else size
            is_known = size >= 0 or has_known_keys(self.lua, self.raw, only_numbers=True)
            return Unknown(self.lua.choices) if not is_known else size if size >= 0 else min(self.raw.borders)
        honours_len = traits.table_len_metamethod and not traits.library_ignores_len
        if self.raw is not None and not (honours_len or caller in traits.written_in_lua):
            if traits.library_ignores_len and self.lua.handler(self.raw, b"__len") is not None:
                self.lua.silent("a list with __len")  # its documentation says `#t`
            return self.lua.border(self.raw)
        length = self.lua.length(self.value)
        if type(length) is int and 0 <= length <= LARGEST_INT:
            return length
        if is_unknown(length):
            return Unknown(self.lua.choices)
        if type(length) is not int:
            self.lua.silent("a length that is not an integer")
        number = to_number(length, self.lua.traits)
        if number is None or (integer := as_index(self.lua, number)) is None:
            raise LuaError("object length is not an integer")
        if integer < 0:
            self.lua.silent("a negative length")
        return integer

    def read(self, first: int, last: int) -> Iterator[tuple[int, Value]]:
        """The indices from `first` to `last` with their values, in the order in which they are read."""
        indices: Sequence[int] = range(first, last + 1)
        self.may_reach_limit(_MOST_ACCESSES_PER_SLOT * (last - first + 1), range(0))
        if 0 < last - first < _LONGEST_BUFFERED and self.is_watched:
            indices = self.lua.choices.styled_order(Freedom.ACCESS_ORDER, indices)
        return ((index, self[index]) for index in indices)

    def may_reach_limit(self, accesses: int, written: range, target: "List | None" = None) -> None:
        """A proxy may stop an algorithm that makes up to this many accesses, while it writes to `target`."""
        lua, log = self.lua, self.lua.accesses
        could = self.value in lua.proxies and len(log) + accesses > MOST_ACCESSES
        if could and lua.choices.flag(Freedom.ACCESS_ORDER, _LIMIT):
            (target or self).overwrite(written, _LIMIT, len(log))
            log += [("limit", self.value, None)] * (MOST_ACCESSES + 1 - len(log))
            raise LuaError(LIMIT_MESSAGE.encode())

    def overwrite(self, indices: Iterable[int], situation: str, logged: int) -> None:
        """Leaves unknown values at `indices`, and unknown accesses after the first `logged`."""
        lua = self.lua
        lua.choices.leave_undefined(situation)
        for index in indices:
            forget_accesses(lua, logged)
            with suppress(LuaError):
                self[index] = Unknown(lua.choices)
        forget_accesses(lua, logged)

    def forget(self, only_numbers: bool) -> None:
        """For a call that may have written any position, and unless `only_numbers` added any key."""
        lua, position = self.lua, Unknown(self.lua.choices, Certainty.NUMBER)
        with suppress(LuaError):
            if self.raw is None:
                lua.assign(self.value, position, Unknown(lua.choices))
            else:
                lua.store(self.raw, position, Unknown(lua.choices))
        if isinstance(self.value, Table) and self.value.openness and not only_numbers:
            self.value.open(lua.choices, is_numeric=False)

    def forget_reads(self) -> None:
        if self.value in self.lua.proxies and self.raw is None:
            with suppress(LuaError):
                self.lua.index(self.value, Unknown(self.lua.choices, Certainty.NUMBER))


def size_field(lua: Runtime, table: Table) -> int | None:
    """The field n, where it can serve as a size."""
    if is_unknown(field := table.get(b"n")):
        raise Dependent("n")
    number = to_number(field, lua.traits)
    if number is not None and type(field) is not int:
        lua.silent("a field n that is not a whole number")
    size = None if number is None else as_index(lua, number)
    return None if size is None or size < 0 else size


def copy(source: List, first: int, last: int, target: List, start: int) -> None:
    """Assigns `source[first..last]` to `target[start..]`, as one multiple assignment would."""
    if first > last:
        return
    lua, shift = source.lua, start - first
    indices = range(first, last + 1)
    for items in (target, source):
        items.may_reach_limit(
            2 * _MOST_ACCESSES_PER_SLOT * (last - first + 1), range(start, last + shift + 1), target
        )
    overlap = abs(shift) <= last - first
    style = _USUAL
    if first < last and (source.is_watched or target.is_watched):
        style = lua.choices.style(Freedom.ACCESS_ORDER)

    if style == _REVERSED and not overlap:
        indices = indices[::-1]
    elif style != _USUAL and last - first < _LONGEST_BUFFERED:
        for index, value in lua.choices.styled_order(Freedom.ACCESS_ORDER, list(source.read(first, last))):
            target[index + shift] = value
        return
    elif overlap and shift > 0 and is_true(lua.equal(source.value, target.value)):
        indices = indices[::-1]  # so that each element is read before it is overwritten
    if type(target.value) is type(source.value) is Table and not (
        source.value.metatable or target.value.metatable
    ):
        _copy_plain(lua, source.value, indices, target.value, shift)
        return
    for index in indices:
        target[index + shift] = source[index]


def _copy_plain(lua: Runtime, source: Table, indices: range, target: Table, shift: int) -> None:
    """Shifts of long lists are most of the time of a large case."""
    lua.spend(abs(indices.stop - indices.start))
    target.check_writable()
    old, new = source.entries, target.entries
    for index in indices:
        if (value := old.get(index)) is not None and index + shift in new:
            new[index + shift] = value
        else:
            target.store(index + shift, source.get(index))
