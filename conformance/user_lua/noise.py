"""Tells whether two runs differ, apart from what varies by itself and how versions word an error."""

import re
from itertools import zip_longest

from conformance.user_lua.execution import Behaviour
from oracles.observation import POSITION

# A part of an outcome is the number of a line of output, or this.
ENDING = -1
_DURATION = re.compile(r"\b\d+(?:\.\d+)?(?:e-\d+)? ?(?:s|ms|secs?|seconds)\b")
# Versions name a bad argument's function differently, or not at all.
_CALLEE = re.compile(r"(?<=bad argument )#\d+ to '.*?'")
_OWN_WORDING = re.compile(r"attempt to|bad argument|near ")


def error_kind(message: str) -> str:
    """The place and the message. Lua's own messages count by their words, whose order differs by version."""
    first = message.partition("\n\tno ")[0]  # `require` lists the paths that it tried
    position = match[0] if (match := POSITION.match(first)) else ""
    text = first.removeprefix(position)
    if not _OWN_WORDING.search(text):
        return first
    return position + " ".join(sorted(re.findall(r"\w+", _CALLEE.sub("", text))))


def without_durations(output: str) -> str:
    """For a comparison that decides. A number without a unit may be a result."""
    return _DURATION.sub("", output)


def without_timings(output: str) -> str:
    """For choosing lines to quote, where it does no harm to take any fraction for a timing."""
    return re.sub(r"\d+\.\d+", "", without_durations(output))


def without_numbers(output: str) -> str:
    """For output whose noise is not known, and in which any number may be a seed or a process id."""
    return re.sub(r"[\d.]+", "", output)


class VariesByItself(Exception):
    """Runs with the same choices differ too much for a line to be blamed."""

    def __init__(self, *outcomes: Behaviour) -> None:
        self.outcomes = outcomes  # two that differ, if they are known


class OutcomeComparer:
    def __init__(self, compares_output: bool) -> None:
        self.compares_output = compares_output
        self.noise: set[int] = set()  # the lines that have differed between runs with the same choices
        self._clocked: set[int] = set()  # those of them that have differed only with another clock

    def differences(self, first: Behaviour, second: Behaviour) -> set[int]:
        ending = {ENDING} if first.status != second.status else set()
        if not self.compares_output:
            return ending
        if first.status is not None and first.error != second.error:
            ending = {ENDING}
        if None in (first.status, second.status):  # its output ends wherever it was stopped
            return ending
        return (ending | _differing_lines(first, second)) - self.noise

    def is_hidden(self, first: Behaviour, second: Behaviour) -> bool:
        """Whether they differ, with the same clock, in a line that is left out because of the clock."""
        return bool(_differing_lines(first, second) & self._clocked)

    def learn_noise(self, first: Behaviour, again: Behaviour, by_clock: bool) -> None:
        """From two runs with the same choices."""
        if first.status != again.status:
            raise VariesByItself(first, again)
        new = self.differences(first, again)
        self._clocked = self._clocked | new if by_clock else self._clocked - _differing_lines(first, again)
        self.noise |= new


def _differing_lines(first: Behaviour, second: Behaviour) -> set[int]:
    pairs = zip_longest(*(without_durations(each.output).split("\n") for each in (first, second)))
    return {number for number, (one, other) in enumerate(pairs) if one != other}
