"""What happened when a probe ran.

Every value is held as text, in one canonical spelling, so that equal text means the very same value:
`nil`, `true`, `3`, `3.0`, `-0.0`, `nan`, `inf`, `"a\\000b"`, `table#1`, `function#1`, `userdata#1`.
A host without an integer subtype spells its whole numbers as integers. Objects are numbered by kind in a
canonical order of first sight, the given values first.
"""

import re
from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

Value = str
Entries = tuple[tuple[Value, Value], ...]

NIL: Value = "nil"
# The Python implementation puts this before a string whose wording is its own, such as an error message.
ANY_WORDING = "~"
# It puts this before a string that a host may surround with more, such as a position.
CONTAINING = "^"
# It puts this before a string of which only the parts between the next two marks are in its own wording.
PARTLY_FREE = "?"
FREE_START, FREE_END = b"\x02\x1c", b"\x03\x1c"
# What it gives for a value that is unknown. The last ends results whose number is unknown too.
ANYTHING, ANY_BOOLEAN, ANY_NUMBER, ANY_MORE = "*", "true or false", "any number", "..."
# Past this many accesses in one probe, proxies raise.
MOST_ACCESSES = 1000
# A chunk's name and a line, as Lua puts them before a message.
POSITION = re.compile(r'(?:\[string ".*?"\]|(?:[A-Za-z]:\\)?[^\n:]*):(\d{1,9}): ')
LIMIT_MESSAGE = "too many accesses"
_ADDRESS = re.compile(
    r"\b(table|function|userdata|thread|builtin|\w+(?=: 0x[0-9a-f]{9})): "
    r"(?:0x[0-9a-fA-F]+|builtin#\w+|[0-9a-fA-F]{6,})"
)


class Status(StrEnum):
    RETURNED = "returned"
    RAISED = "raised"
    SETUP = "setup"  # `given` or `steps` raised
    SYNTAX = "syntax"
    HUGE = "huge"  # too much to report
    # The probe needs something that the target leaves out. Its value names that. Baselines store these names,
    # so they must not change; `conformance/model/skips.py` has the words that people see.
    UNSUPPORTED = "unsupported"
    CRASH = "crash"
    TIMEOUT = "timeout"


ORDINARY = (Status.RETURNED, Status.RAISED)
ERRORS = (Status.RAISED, Status.SETUP, Status.SYNTAX)


class Presumption(StrEnum):
    """Why a probe counts as a time-out although it did not get the full limit."""

    SHORTENED = "shortened"
    NOT_RUN = "not-run"


class Mishap(StrEnum):
    """What went wrong, where the status does not say enough."""

    GARBLED = "garbled"  # a crash: the record cannot be decoded
    UNREADABLE = "unreadable"  # a crash of the driver, while it read the result
    PYTHON_BUG = "python-bug"  # a crash: a `py:` library raised one of Python's own exceptions
    OVER_MEMORY_CAP = "over-memory-cap"  # a crash: we ended the process
    NOT_EXPORTED = "not-exported"  # unsupported: the case is newer than the log, whose release is the value


_PRESUMED = {
    Presumption.SHORTENED: "gave no answer in a shortened time limit, after similar cases hung",
    Presumption.NOT_RUN: "was not given this case, after similar cases hung, and is presumed to hang",
}


class Access(NamedTuple):
    operation: str  # get, set, len, or limit where the proxy stopped the probe
    proxy: Value
    key: Value


class Observation(NamedTuple):
    status: Status
    values: tuple[Value, ...] = ()  # the results; for any other status, the one error value or message
    given: tuple[Value, ...] = ()  # in the order of `Probe.given`; nil for all but objects
    tables: tuple[Entries, ...] = ()  # raw contents of table#1, table#2, ..., numeric keys first, ascending
    accesses: tuple[Access, ...] = ()
    # Each table that has a metatable, and which: one of `tables`, `given N` for the one that the Nth given
    # value had before the run, or `other`. Its contents are left out, since it may lead to a whole library.
    metatables: Entries = ()
    presumed: Presumption | None = None
    mishap: Mishap | None = None
    said: str = ""  # of a crash or a time-out: the host's own words, with which the message ends

    @classmethod
    def of(cls, status: Status, message: str, mishap: Mishap | None = None) -> "Observation":
        return cls(status, (quote(message.encode(errors="replace")),), mishap=mishap)

    @classmethod
    def presuming(cls, presumption: Presumption) -> "Observation":
        return cls.of(Status.TIMEOUT, _PRESUMED[presumption])._replace(presumed=presumption)

    @property
    def died(self) -> bool:
        return self.status in (Status.CRASH, Status.TIMEOUT)

    @property
    def message(self) -> str:
        """The error or the reason, in printable ASCII."""
        text = without_mark(self.values[0]) if self.values else ""
        return re.sub(r'\\(["\\])', r"\1", text[1:-1]) if is_string(text) else text

    def quoting(self, said: str) -> "Observation":
        """With the host's own words after ours."""
        theirs = self.of(self.status, said)
        message = f"{self.values[0][:-1]}: {theirs.values[0][1:]}"
        return self._replace(values=(message,), said=theirs.message) if said else self

    def given_as(self, name: str, names: Sequence[str]) -> Value:
        """`names` are those of the probe."""
        return dict(zip(names, self.given, strict=False)).get(name, NIL)

    def contents(self, value: Value) -> Entries | None:
        """The raw entries of `value`, or None if it is no table."""
        return self.tables[int(value[6:]) - 1] if value.startswith("table#") else None


def without_accesses(observation: Observation) -> Observation:
    return observation._replace(accesses=())


def without_metatables(observation: Observation) -> Observation:
    return observation._replace(metatables=())


def is_string(value: Value) -> bool:
    return value[:1] in ('"', ANY_WORDING, CONTAINING, PARTLY_FREE)


def is_marked(value: Value) -> bool:
    """Whether the value is a string of which other wordings would do."""
    return value[:1] in (ANY_WORDING, CONTAINING, PARTLY_FREE)


def without_mark(value: Value) -> Value:
    if value[:1] == PARTLY_FREE:
        return value[1:].replace(quote(FREE_START)[1:-1], "").replace(quote(FREE_END)[1:-1], "")
    return value[1:] if is_marked(value) else value


def fixed_parts(value: Value) -> list[str]:
    """Of a string that is partly free: the text between its free parts, with the quotation marks."""
    start, end = (re.escape(quote(mark)[1:-1]) for mark in (FREE_START, FREE_END))
    return re.split(f"{start}.*?{end}", value[1:])


def is_object(value: Value) -> bool:
    return "#" in value and not is_string(value)


def kind_of(value: Value) -> str:
    """Of an object: `table` for `table#2`."""
    return value.partition("#")[0]


def as_integer(value: Value) -> int | None:
    return int(value) if value.removeprefix("-").isdigit() else None


_ESCAPES = {code: f"\\{code:03}" for code in (*range(32), *range(127, 256))} | {
    ord("\n"): "\\n",
    ord("\t"): "\\t",
    ord('"'): '\\"',
    ord("\\"): "\\\\",
}
_UNESCAPES = {escape: chr(code) for code, escape in _ESCAPES.items()}


def unquote(value: Value) -> bytes:
    return re.sub(r"\\(\d{3}|.)", lambda match: _UNESCAPES[match[0]], without_mark(value)[1:-1]).encode(
        "latin-1"
    )


def quote(data: bytes) -> Value:
    """A string literal in printable ASCII that every Lua version reads as `data`."""
    return f'"{data.decode("latin-1").translate(_ESCAPES)}"'


def without_addresses(text: str) -> str:
    return _ADDRESS.sub(r"\1: 0x...", text) if ": " in text else text
