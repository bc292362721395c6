"""Encodes the end of a run as the record that `oracles.driver.wire` reads."""

import math

from oracles.driver.wire import escape
from oracles.observation import Status
from oracles.python.numerals import EXACT
from oracles.python.runtime import Runtime
from oracles.python.unknowns import Certainty, Rest, Unknown
from oracles.python.values import Function, Joined, Message, Positioned, Table, Thread, Value

MOST_ENTRIES = 200_000  # a larger answer is too slow to report
_UNKNOWN_TOKENS = {Certainty.BOOLEAN: "Ub", Certainty.NUMBER: "Un"}
_WHOLE = range(1 - int(EXACT), int(EXACT))


def encode_message(status: Status, message: str) -> str:
    return f"{status} m{escape(message.encode())}"


def encode(
    lua: Runtime, status: Status, values: list[Value], given: list[Value], metatables: list[Value]
) -> str:
    """`metatables` are those that the given values had before the run."""
    tokens = _Tokens(lua.traits.integer_bits)
    given_section = tokens.of_all(
        [None if isinstance(value, int | float | bytes) else value for value in given]
    )
    sections = [status + tokens.of_all(values), given_section]
    sections.append("".join([f" {operation}{tokens.of_all(rest)}" for operation, *rest in lua.accesses]))
    entries = 0
    for table in tokens.tables:  # grows as their contents are met
        entries += len(table.entries)
        if entries > MOST_ENTRIES:
            return encode_message(Status.HUGE, f"more than {MOST_ENTRIES} table entries")
        sections.append("".join([f" {tokens.of(key)} {tokens.of(value)}" for key, value in table.items()]))
        if lua.choices.undefined and (table.openness or Rest in map(type, table.entries.values())):
            sections[-1] += " U U" if table.openness and not table.openness.is_numeric else " Un U"
    attached = [
        f" {tokens.of(table)} {tokens.of_metatable(metatable, metatables)}"
        for table in tokens.tables
        if (metatable := lua.visible_metatable(table)) is not None
    ]
    return " /".join([*sections, " M" + "".join(attached)] if attached else sections)


class _Tokens:
    """Spells values, numbering objects in order of first sight."""

    def __init__(self, integer_bits: int) -> None:
        self.has_integers = integer_bits > 0
        # Tables keep every whole key as an int, also one that only a float can hold in this Lua.
        self.integers = range(-(2 ** (integer_bits - 1)), 2 ** (integer_bits - 1)) if integer_bits else _WHOLE
        self.tables: list[Table] = []
        self.names: dict[Value, str] = {}
        self.counts: dict[str, int] = {}

    def of_all(self, values: list[Value]) -> str:
        return "".join([f" {self.of(value)}" for value in values])

    def of_metatable(self, metatable: Value, of_given: list[Value]) -> str:
        if isinstance(metatable, Table) and metatable in self.names:
            return self.names[metatable]
        return f"g{of_given.index(metatable) + 1}" if metatable in of_given else "x"

    def of(self, value: Value) -> str:
        if type(value) is int and value in self.integers:
            return str(value)
        if isinstance(value, Positioned):
            return "p" + escape(value.removeprefix(Positioned.PREFIX))
        if isinstance(value, Joined):
            return "j" + escape(value.template)
        if isinstance(value, bytes):
            return ("m" if type(value) is Message else "s") + escape(value)
        if value is None or isinstance(value, bool):
            return "N" if value is None else "T" if value else "F"
        if isinstance(value, int | float):
            return self._float(float(value))
        if isinstance(value, Unknown):
            return "Ur" if type(value) is Rest else _UNKNOWN_TOKENS.get(value.certainty, "U")
        if value not in self.names:
            kind = "c" if isinstance(value, Function) else "h" if isinstance(value, Thread) else "u"
            if isinstance(value, Table):
                kind = "t"
                self.tables.append(value)
            self.counts[kind] = self.counts.get(kind, 0) + 1
            self.names[value] = f"{kind}{self.counts[kind]}"
        return self.names[value]

    def _float(self, number: float) -> str:
        negative_zero = number == 0 and math.copysign(1, number) < 0
        if not self.has_integers and number.is_integer() and abs(number) < EXACT and not negative_zero:
            return str(int(number))
        return f"f{number:.17g}"
