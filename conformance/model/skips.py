"""Why a case was skipped, and the words for that."""

from enum import StrEnum
from typing import NamedTuple

from oracles.identity import CAPABILITIES
from oracles.observation import Mishap, Observation


class SkipKind(StrEnum):
    OTHER_VERSION = "other-version"  # the subject is the versions that the case is for
    LACK = "lack"  # the subject is a capability or a function that is not under test
    HEAVY = "heavy"  # only in saved results
    NOT_IN_LIBRARY = "not-in-library"
    NOT_EXPORTED = "not-exported"  # the subject is the release that exported the script
    UNSUPPORTED = "unsupported"  # the subject is the name that an answer of that status gives
    DIED = "died"  # of this and the following kinds, the subject is the answer's message
    SYNTAX = "syntax"
    HUGE = "huge"
    SETUP = "setup"
    OTHER = "other"  # saved results that do not say; the subject is their reason


class Party(StrEnum):
    TARGET = "target"
    REFERENCE = "reference"
    PEER = "peer"  # either side of a diff


_PARTIES = {Party.TARGET: "the target", Party.REFERENCE: "the reference", Party.PEER: "one of the targets"}
# Each completes "skipped because", for one case or for many.
_WORDS = {
    SkipKind.OTHER_VERSION: "the Lua is only for {subject}",
    SkipKind.LACK: "{party} lacks {subject}",
    SkipKind.HEAVY: "the Python implementation is too slow for large tables and long loops",
    SkipKind.NOT_IN_LIBRARY: "none of the library's functions is used",
    SkipKind.NOT_EXPORTED: "the log comes from an export of luaconform {subject}, which had other cases",
    SkipKind.UNSUPPORTED: "{subject}",
    SkipKind.DIED: "{party} {subject}",
    SkipKind.SYNTAX: "{party} cannot compile the Lua: {subject}",
    SkipKind.HUGE: "the answer is too large to report: {subject}",
    SkipKind.SETUP: "the set-up raises on {party}: {subject}",
    SkipKind.OTHER: "{subject}",
}
# Baselines store the names on the left under `lacks`, so reword only the right. Other names are shown as is.
_UNSUPPORTED = {
    "needs the driver": "{party} cannot run the driver",
    "needs pcall": "{party} lacks pcall",
    "needs varargs": "{party} lacks varargs",
    "needs a way to show its results": "{party} cannot print its results",
    "a sound rawget": "{party} has a faulty rawget",
    "the Python implementation lacks coroutine": "the Python implementation lacks coroutines",
}


class Skip(NamedTuple):
    kind: SkipKind
    subject: str = ""
    party: Party = Party.TARGET

    @classmethod
    def of(cls, answer: Observation, party: Party) -> "Skip":
        """For an answer that neither returned nor raised."""
        if answer.mishap is Mishap.NOT_EXPORTED:
            return cls(SkipKind.NOT_EXPORTED, answer.message, party)
        return cls(SkipKind.DIED if answer.died else SkipKind(answer.status), answer.message, party)

    @property
    def words(self) -> str:
        words = _WORDS[self.kind]
        if self.kind is SkipKind.UNSUPPORTED:
            words = _UNSUPPORTED.get(self.subject, words)
        subject = CAPABILITIES.get(self.subject, self.subject) if self.kind is SkipKind.LACK else self.subject
        return words.format(party=_PARTIES[self.party], subject=subject)
