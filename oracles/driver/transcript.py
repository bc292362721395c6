"""Finds the driver's records in whatever a host printed.

Each record is one or more marked lines; anything around the marks is the host's own output:

    @@lc KEY|first part|+@
    @@lc KEY|last part|@@

The key is `hello` for the greeting, `end` for the closing line, `preload` for an error in the preloaded file,
`step` for a start-up step that begins, `proof_` and a word for a program whose answer is known, and otherwise
names a probe.
"""

import re
from dataclasses import dataclass, field

from oracles import RELEASE
from oracles.driver.proofs import PROOFS, failed_proof
from oracles.driver.wire import observe
from oracles.errors import InputError
from oracles.identity import CAPABILITIES, DRIVER_FLAWS, Identity
from oracles.versions import ALL_VERSIONS, Version, find_version

FORMAT = 2
STAMP = f"{FORMAT} {RELEASE}"
MARK = "@@lc "
RECORD_END = "|@@"

_LINE = re.compile(r"@@lc (\w+)\|([^|]*(?:\|(?![@+]@)[^|]*)*)\|([@+])@")
_CLAIM = re.compile(r"^LuaJIT \d\.\d|^Luau\b|(?<![\d.])5\.\d(?!\d)")
# The lines of a long record are at least this long on average.
_LONG_LINE = 400
_LONGEST_LINE = 32 << 20  # a host that prints no newline must not exhaust our memory
_GREETING = re.compile(r"(\d{1,9}) (\S+) (.*?) (\d{1,3})((?: [+\w.]+)*)", re.DOTALL)
_KEPT_AT_EACH_END = 150  # characters of other output, since hosts put the error first or last


@dataclass
class Transcript:
    """The records of one run."""

    greeting: str | None = None
    records: dict[str, str] = field(default_factory=dict)
    is_closed: bool = False
    preload_error: str | None = None
    last_step: str | None = None
    runs: int = 0  # the closing lines in the whole output
    lines: dict[str, int] = field(default_factory=dict)  # where each record ends
    proofs: dict[str, str] = field(default_factory=dict)

    @property
    def release(self) -> str:
        """The release of luaconform that wrote the script."""
        return self._greeting_fields("")[2]

    @property
    def is_inline(self) -> bool:
        return "+inline" in (self.greeting or "").split()

    def identity(self, where: str) -> Identity:
        fields = self._greeting_fields(where)
        names = observe(f"returned {fields[3]}").values
        claimed, jit = (name[1:-1] for name in (*names, '""', '""')[:2])
        words = fields[5].split()
        exported_for = [version for version in ALL_VERSIONS.values() if f"+{version.reference}" in words]
        return Identity(
            release=jit or claimed,
            version=exported_for[0] if exported_for else claimed_version(jit or claimed),
            integer_bits=int(fields[4]),
            features=frozenset(name for name in CAPABILITIES if f"+{name}" in words),
            names=frozenset(word for word in words if word[0] != "+"),
            float_bits=32 if "+float32" in words else 64,
            build_options=frozenset(word.removeprefix("+") for word in words) if fields[1] != "1" else None,
            sees_metatables="+metatables" in words,
            driver_flaws=tuple(flaw for flaw in DRIVER_FLAWS if f"+unsound_{flaw}" in words),
        )

    def misreport(self, where: str) -> str:
        """How the driver showed that it does not work on this host, if it did. It completes "the driver"."""
        if not _GREETING.fullmatch(self.greeting or "") and (self.greeting or "").startswith(STAMP):
            return "garbles its greeting"
        return failed_proof(self.proofs, self.identity(where).names or ())

    def _greeting_fields(self, where: str) -> re.Match[str]:
        greeting = self.greeting or ""
        written = greeting.partition(" ")[0]
        if written.isdigit() and int(written[:9]) not in range(1, FORMAT + 1):
            raise InputError(
                f"it is in log format {written}, not 1 to {FORMAT}", "Upgrade luaconform.", where
            )
        if fields := _GREETING.fullmatch(greeting):
            return fields
        raise InputError(
            f"the driver's greeting is garbled: {greeting[:80]!r}",
            "Make the host print each line unchanged.",
            where,
        )


class TranscriptReader:
    """Reads output piece by piece, and keeps only the records of the last run."""

    def __init__(self, most_records: int) -> None:
        self.transcript = Transcript()
        self.marks = 0
        self._most_records = most_records
        self._size = 0
        self._unread = ""
        self._line = 1  # of the start of `_unread`
        self._open_key = ""
        self._parts: list[str] = []

    @property
    def is_flooded(self) -> bool:
        """Whether there are more marked lines than the driver could have printed. Reading ends there."""
        return self.marks > self._most_records + self._size // _LONG_LINE

    def feed(self, piece: str) -> None:
        self.marks += (self._unread[1 - len(MARK) :] + piece).count(MARK)
        self._size += len(piece)
        if self.is_flooded:
            return
        text, position = self._unread + piece, 0
        # Searching no further than the last ending keeps unended lines from taking quadratic time.
        for match in _LINE.finditer(text, 0, max(text.rfind(RECORD_END), text.rfind("|+@")) + 3):
            self._line += text.count("\n", position, match.end())
            position = match.end()
            self._add(*match.groups())
        start = text.find(MARK, max(position, len(text) - _LONGEST_LINE))
        if start < 0:
            start = max(position, len(text) - len(MARK))
        self._line += text.count("\n", position, start)
        self._unread = text[start:]

    def _add(self, key: str, part: str, ending: str) -> None:
        if key != self._open_key:
            self._open_key, self._parts = key, []
        self._parts.append(part)
        if ending == "+":
            return
        if key == "hello" and self.transcript.greeting is not None:
            self.transcript = Transcript(runs=self.transcript.runs)
        transcript, record = self.transcript, "".join(self._parts)
        transcript.lines[key], self._parts = self._line, []
        if key == "hello":
            transcript.greeting = record
        elif key == "end":
            transcript.is_closed, transcript.runs = True, transcript.runs + 1
        elif key == "preload":
            transcript.preload_error = observe(f"returned {record}").message
        elif key == "step":
            transcript.last_step = record
        else:
            (transcript.proofs if key in PROOFS else transcript.records)[key] = record


def claimed_version(release: str) -> Version | None:
    claim = _CLAIM.search(release)
    return find_version(claim[0] if claim else "")


def printing(key: str, lua: str) -> str:
    """A statement that prints the value of `lua` as a record."""
    return f'print("{MARK}{key}|" .. {lua} .. "{RECORD_END}")'


def marked(key: str, record: str) -> str:
    """The line that the driver would print."""
    return f"{MARK}{key}|{record}{RECORD_END}\n"


def other_output(output: str) -> str:
    """What a host printed besides the driver's records: both ends of it, on one line."""
    text = " ".join(re.sub(f"{MARK}.*", "", output).split())
    return (
        text
        if len(text) <= 2 * _KEPT_AT_EACH_END
        else f"{text[:_KEPT_AT_EACH_END]} ... {text[-_KEPT_AT_EACH_END:]}"
    )
