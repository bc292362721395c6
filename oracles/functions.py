"""The catalogue of the functions under test. Every stage that needs a list of them derives it from here."""

from enum import Flag, StrEnum, auto
from typing import Literal, NamedTuple

from oracles.versions import parse_versions


class Parameter(StrEnum):
    TABLE = auto()
    DESTINATION = auto()  # a table that is written in place of the first
    POSITION = auto()
    FIRST = auto()  # of a range
    LAST = auto()
    SIZE = auto()
    KEY = auto()
    VALUE = auto()
    VALUES = auto()  # any number of them
    SOUGHT = auto()  # a value that is only compared
    SEPARATOR = auto()
    COMPARATOR = auto()
    VISITOR = auto()


class Effect(Flag):
    """What a function does with its table."""

    READS = auto()
    WRITES = auto()
    MEASURES = auto()


# How a function uses a length or an order of keys. The choice log and the preload have Lua for each role.
LengthRole = Literal["length", "join", "spread", "visit_items", "insert", "remove", "sort", "rearrange"]
OrderRole = Literal["visit_keys", "step", "iterate", "store"]


class FunctionEntry(NamedTuple):
    name: str
    synopsis: str  # a word for each `Parameter`, in brackets if it is optional
    version_ranges: str  # as for --lua
    effects: Effect = Effect(0)
    role: LengthRole | OrderRole | None = None
    edge_clause: str = ""  # with one, the gate calls it with each index at each edge of a list
    capabilities: tuple[str, ...] = ()  # that a host needs for it

    @property
    def word(self) -> str:
        return self.name.removeprefix("table.")

    @property
    def parameters(self) -> list[Parameter]:
        return [Parameter(word.strip("[]")) for word in self.synopsis.split()]

    @property
    def signatures(self) -> list[list[Parameter]]:
        """The shortest first. Optional parameters are left out from the right."""
        optional = [place for place, word in enumerate(self.synopsis.split()) if word.startswith("[")]
        return [
            [each for place, each in enumerate(self.parameters) if place not in optional[kept:]]
            for kept in range(len(optional) + 1)
        ]

    def place_of(self, parameter: Parameter) -> int:
        """Counted from 1, or 0 if it has none."""
        return self.parameters.index(parameter) + 1 if parameter in self.parameters else 0


READS, WRITES, MEASURES = Effect
_SCANS, _EDITS = READS | MEASURES, READS | WRITES | MEASURES
_ALL, _OLD, _NEW = "5.0+,jit,luau", "5.0-5.1,jit,luau", "5.2+,luau"
_MOVE = "table first last position [destination]"

# Those with an `edge_clause` are in the order of their generated cases.
_ENTRIES = (
    FunctionEntry("table.insert", "table [position] value", _ALL, _EDITS, "insert", "insert.bounds"),
    FunctionEntry("table.remove", "table [position]", _ALL, _EDITS, "remove", "remove.bounds"),
    FunctionEntry("table.concat", "table [separator] [first] [last]", _ALL, _SCANS, "join", "concat.joins"),
    FunctionEntry("table.unpack", "table [first] [last]", _NEW, _SCANS, "spread"),
    FunctionEntry("unpack", "table [first] [last]", _OLD, _SCANS, "spread", "unpack.range"),
    FunctionEntry("table.move", _MOVE, "5.3+,jit2.1,luau", READS | WRITES, edge_clause="move.copies"),
    FunctionEntry("select", "position values", "5.1+,jit,luau", edge_clause="select.index"),
    FunctionEntry("table.create", "size [size]", "5.5,luau", edge_clause="create.arguments"),
    FunctionEntry(
        "table.new", "size size", "jit2.1", edge_clause="new.arguments", capabilities=("table_new",)
    ),
    FunctionEntry("table.find", "table sought [position]", "luau", READS, edge_clause="luau.find"),
    FunctionEntry("table.sort", "table [comparator]", _ALL, _EDITS, "sort"),
    FunctionEntry("table.pack", "[values]", _NEW),
    FunctionEntry("table.maxn", "table", "5.1,jit,luau", READS),
    FunctionEntry("table.getn", "table", _OLD, MEASURES, "length"),
    FunctionEntry("table.setn", "table size", "5.0-5.1", WRITES),
    FunctionEntry("table.foreach", "table visitor", _OLD, READS, "visit_keys"),
    FunctionEntry("table.foreachi", "table visitor", _OLD, _SCANS, "visit_items"),
    FunctionEntry("table.clear", "table", "jit2.1,luau", WRITES),
    FunctionEntry("table.clone", "table", "luau", READS),
    FunctionEntry("table.freeze", "table", "luau"),
    FunctionEntry("table.isfrozen", "table", "luau"),
    FunctionEntry("next", "table [key]", _ALL, READS, "step"),
    FunctionEntry("pairs", "table", _ALL, READS, "iterate"),
    FunctionEntry("ipairs", "table", _ALL, READS),
    FunctionEntry("rawget", "table key", _ALL, READS),
    FunctionEntry("rawset", "table key value", _ALL, WRITES, "store"),
    FunctionEntry("rawequal", "value sought", _ALL),
    FunctionEntry("rawlen", "table", _NEW, MEASURES, "length"),
)
CATALOGUE = {entry.name: entry for entry in _ENTRIES}
TABLE_MEMBERS = {entry.word: entry for entry in _ENTRIES if entry.name != entry.word}


def functions_of(version: str) -> list[str]:
    """The names of those that the version has in every build."""
    (wanted,) = parse_versions(version)
    return [entry.name for entry in _ENTRIES if wanted in parse_versions(entry.version_ranges)]


def is_under_test(name: str) -> bool:
    """Any other function only helps a case. A user's reference may have more members of `table`."""
    return name in CATALOGUE or name.startswith("table.")
