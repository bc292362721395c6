"""Tells whether two versions' error messages are about the same thing."""

import re

from oracles.observation import POSITION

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
