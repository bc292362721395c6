"""Decodes the record that the driver prints for one probe.

A record is sections parted by ` /`, each a list of tokens parted by spaces:

    STATUS value... / given... / (operation proxy key)... / (key value)... / (key value)...

The sections from the fourth on hold the raw contents of tables `t1`, `t2`, ... in any order of keys.
Trailing sections that belong to no table may be left out. The tokens for values are:

    N  T  F      nil, true, false
    -12          an integer; on a host without that subtype, a whole number below 2^53 other than -0
    f1.5         any other number: what Python's float() reads, or SIGN,HIGH,MIDDLE,LOW,EXPONENT
    n1e+15       a number as a host without that subtype prints it (plain tests only)
    sa%32;b      a string, with each byte outside A-Za-z0-9_ as %DECIMAL;
    ma%32;b      the same, where any wording would do (the Python implementation only)
    pa%32;b      the same, where any string that contains it would do (likewise)
    ja%32;b      the same, where only the marked parts are free (likewise)
    U Ub Un Ur   any value, boolean or number, or any more values; as a key, any further keys (likewise)
    r3:a b       a string as it is, after its length (hosts without string functions)
    t1 c2 u3 h4  a table, function, userdata or thread; tables have their own numbering

If a table has a metatable, a last section says which: `M`, then pairs of a table and `t2` (that table), `g1`
(the one that the first given value had before the run) or `x` (another). Format 1 has no such section.

The status `crash` means that the driver itself raised, and `bug` that a `py:` library did. The error follows.
"""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterator
from functools import lru_cache

from oracles.observation import (
    ANY_BOOLEAN,
    ANY_MORE,
    ANY_NUMBER,
    ANY_WORDING,
    ANYTHING,
    CONTAINING,
    ERRORS,
    FREE_END,
    FREE_START,
    NIL,
    ORDINARY,
    PARTLY_FREE,
    POSITION,
    Access,
    Entries,
    Mishap,
    Observation,
    Status,
    Value,
    quote,
    unquote,
)

# A record is decoded only on demand, since most are the same text as the reference's.
Answer = str | Observation

_CONSTANTS = {
    "N": NIL,
    "T": "true",
    "F": "false",
    "U": ANYTHING,
    "Ub": ANY_BOOLEAN,
    "Un": ANY_NUMBER,
    "Ur": ANY_MORE,
}
_KINDS = {"t": "table", "c": "function", "u": "userdata", "h": "thread"}
_OPERATIONS = ("get", "set", "len", "limit")
_ESCAPE = re.compile(r"%(\d{1,7});")
_RAW_STRING = re.compile(r" r(\d{1,9}):")
_LEADING_POSITIONS = re.compile(f"^(?:{POSITION.pattern})+")
_PLAIN = frozenset(b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_")
_ESCAPES = {code: f"%{code};" for code in range(256) if code not in _PLAIN}
_GARBLED = Observation.of(Status.CRASH, "printed a garbled record", Mishap.GARBLED)
_FAILURES = {
    "crash": Observation.of(Status.CRASH, "its result could not be read", Mishap.UNREADABLE),
    "bug": Observation.of(Status.CRASH, "has a bug in its Python", Mishap.PYTHON_BUG),
}
_OLD_CRASH = "its result could not be read: "  # released logs have this before the host's error
_LONGEST_CACHED = 500  # characters; longer records seldom repeat
_MOST_CACHED = 4096  # records; about as many as a gate has cases
_MARKS = {"s": "", "m": ANY_WORDING, "p": CONTAINING, "j": PARTLY_FREE}  # by the first letter of a string
# The x-user-defined encoding, in which JavaScript hosts keep bytes in their strings.
_HIGH_BYTES = {0xF700 + byte: byte for byte in range(128, 256)}


def escape(data: bytes) -> str:
    return data.decode("latin-1").translate(_ESCAPES)


def unescape(text: str) -> str:
    return _ESCAPE.sub(lambda match: chr(min(int(match[1]), 0x10FFFF)), text)


def without_position(message: str) -> str:
    return _LEADING_POSITIONS.sub("", message)


def observe(answer: Answer) -> Observation:
    """The observation in `answer`. A record that cannot be read counts as a crash."""
    if not isinstance(answer, str):
        return answer
    return _decode_cached(answer) if len(answer) <= _LONGEST_CACHED else _decode(answer)


def is_ordinary(answer: Answer) -> bool:
    """Whether it is the record of a probe that returned or raised. It is not decoded."""
    return isinstance(answer, str) and answer.startswith(ORDINARY)


def is_garbled(record: str) -> bool:
    return "\n" in _escape_raw_strings(record) or observe(record).mishap is Mishap.GARBLED


def _decode(record: str) -> Observation:
    try:
        return _Decoder(record).observation()
    except (ValueError, LookupError, OverflowError):
        return _GARBLED.quoting(record[:60])


_decode_cached = lru_cache(maxsize=_MOST_CACHED)(_decode)


class _Decoder:
    """Renumbers objects as it reads, since the order in which a host's `next` meets them is free."""

    def __init__(self, record: str) -> None:
        sections = [section.split() for section in _escape_raw_strings(record).split(" /")]
        self.attached = sections.pop()[1:] if sections[1:] and sections[-1][:1] == ["M"] else []
        sections += [[]] * (3 - len(sections))
        (self.status, *self.results), self.given, self.log, *self.contents = sections
        self.names: dict[str, Value] = {}
        self.counts: Counter[str] = Counter()
        self.met: list[str] = []

    def observation(self) -> Observation:
        if self.status in _FAILURES:
            (error,) = self.results
            said = unquote(_scalar(error)).decode(errors="replace")
            return _FAILURES[self.status].quoting(said.removeprefix(_OLD_CRASH))
        status = Status(self.status)
        if status is not Status.RETURNED and len(self.results) > 1:
            raise ValueError(status)
        if status in ERRORS and self.results[0][0] in _MARKS:
            self.results[0] = "s" + escape(_bytes(without_position(_unmarked(unescape(self.results[0][1:])))))
        given = tuple(map(self.value, self.given))
        waiting = iter(self.met)
        # Results come after all that the given values reach, so that a wrong result renumbers nothing else.
        tables = [self.entries(token) for token in waiting]
        values = tuple(map(self.value, self.results))
        accesses = tuple(self.accesses())
        while len(tables) < len(self.met):
            tables.append(self.entries(self.met[len(tables)]))
        return Observation(status, values, given, tuple(tables), accesses, self.metatables())

    def metatables(self) -> Entries:
        kinds: dict[str, Callable[[str], Value]] = {
            "t": self.names.__getitem__,
            "g": lambda token: f"given {int(token[1:])}",
            "x": lambda _: "other",
        }
        pairs = dict(zip(self.attached[::2], self.attached[1::2], strict=True))
        return tuple(
            (self.names[table], kinds[pairs[table][0]](pairs[table])) for table in self.met if table in pairs
        )

    def accesses(self) -> Iterator[Access]:
        for operation, proxy, key in zip(self.log[::3], self.log[1::3], self.log[2::3], strict=True):
            if operation not in _OPERATIONS:
                raise ValueError(operation)
            yield Access(operation, self.value(proxy), self.value(key))

    def entries(self, table: str) -> Entries:
        tokens = self.section(table)
        pairs = sorted(zip(tokens[::2], tokens[1::2], strict=True), key=self.rank)
        return tuple([(self.value(key), self.value(value)) for key, value in pairs])

    def section(self, table: str) -> list[str]:
        number = int(table[1:])
        if number < 1:
            raise ValueError(table)
        return self.contents[number - 1]

    def rank(self, entry: tuple[str, str]) -> tuple[int, float, str]:
        key, value = entry
        if key[0] in "-0123456789":
            return 0, int(key), ""
        if key[0] in "fn":
            return 0, _float(key[1:]), "f"
        if key[0] not in _KINDS:
            return 1, 0, _scalar(key)
        return (
            (2, 0, self.names[key]) if key in self.names else (3, 0, self.summary(key) + self.summary(value))
        )

    def summary(self, token: str) -> str:
        """Enough of a value to order keys that have no name yet."""
        if token[0] == "t":
            return str(
                sorted(part[0] if part[0] in _KINDS else _scalar(part) for part in self.section(token))
            )
        return token[0] if token[0] in _KINDS else _scalar(token)

    def value(self, token: str) -> Value:
        kind = _KINDS.get(token[0])
        if kind is None:
            return _scalar(token)
        if token not in self.names:
            self.counts[kind] += 1
            self.names[token] = f"{kind}#{self.counts[kind]}"
            if kind == "table":
                self.met.append(token)
        return self.names[token]


def _scalar(token: str) -> Value:
    if token[0] in _MARKS:
        return _MARKS[token[0]] + quote(_bytes(unescape(token[1:])))
    if token[0] == "f":
        return repr(_float(token[1:]))
    if token[0] == "n":
        number = float(token[1:])
        is_whole = abs(number) < 2**53 and number.is_integer() and repr(number) != "-0.0"
        return str(int(number)) if is_whole else repr(number)
    return _CONSTANTS.get(token) or str(int(token))


def _unmarked(text: str) -> str:
    return text.replace(FREE_START.decode(), "").replace(FREE_END.decode(), "")


def _bytes(text: str) -> bytes:
    """Hosts whose strings hold characters can report codes above 255."""
    text = text.translate(_HIGH_BYTES)
    return text.encode("latin-1" if max(text, default="") <= "\xff" else "utf-8", errors="replace")


def _float(text: str) -> float:
    if "," not in text:
        return float(text)
    sign, high, middle, low, exponent = (int(float(part)) for part in text.split(","))
    return sign * math.ldexp((high << 36) + (middle << 18) + low, exponent - 54)


def _escape_raw_strings(record: str) -> str:
    parts, position = [], 0
    while match := _RAW_STRING.search(record, position):
        end = match.end() + int(match[1])
        parts += [record[position : match.start()], " s", escape(_bytes(record[match.end() : end]))]
        position = end
    return "".join(parts) + record[position:]
