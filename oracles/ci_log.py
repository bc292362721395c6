"""Output that may reach a CI log, with the text escaped that GitHub's runner would obey.

The runner takes a command from `##[` anywhere, and from `::` and a command's name after a line's indentation.
Nothing here asks whether it runs in a job, since a container's output reaches the log without its variables.
"""

import os
import re
import sys
from typing import TextIO

from oracles.observation import quote

# Every other command has a hyphen in its name, so Lua's labels are otherwise left alone.
_NAME = r"(?:debug|echo|endgroup|error|group|notice|warning|\w+-[\w-]+)(?: |::)"
_LINE_START = re.compile(rf"(?<![^\r\n])([^\S\r\n]*):(?=:{_NAME})", re.IGNORECASE)
_LEGACY = "##["
# What stands for the first colon and for the bracket. JSON has no line that starts with a colon.
_PLAIN = ("\\:", "\\u005b")
_ESCAPES = {"junit": ("&#58;", "&#91;"), "github": (":", _PLAIN[1])}
_LUA_TEXT = re.compile(
    r"""(?P<comment>--\[(?P<c>=*)\[.*?\](?P=c)\]|--[^\r\n]*)"""
    r"""|\[(?P<s>=*)\[\n?(?P<long>.*?)\](?P=s)\]"""
    r"""|(?P<short>"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')""",
    re.DOTALL,
)


def print_message(text: str) -> None:
    """To standard error. If nobody reads that any more, the work goes on."""
    try:
        sys.stderr.write(escape_commands(text) + "\n")
        sys.stderr.flush()
    except OSError:
        discard_stream(sys.stderr)


def discard_stream(stream: TextIO) -> None:
    """After a failed write. Python flushes once more as it exits, and would change the exit status."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def escape_commands(text: str, format_name: str = "text") -> str:
    """JSON, XML and Lua keep their meaning. In the format `github`, the lines are commands of our own."""
    if not has_command(text):
        return text
    if format_name == "lua":
        # What is left after the strings and comments is code, where the colons start a label.
        return _replace(_LUA_TEXT.sub(_escape_lua_text, text), "--[[label]] :", " [")
    return _replace(text, *_ESCAPES.get(format_name, _PLAIN))


def without_colour(text: str) -> str:
    return re.sub(r"\x1b\[[\d;]*m", "", text)


def has_command(text: str) -> bool:
    return _LEGACY in text or ("::" in text and bool(_LINE_START.search(text)))


def _replace(text: str, colon: str, bracket: str) -> str:
    return _LINE_START.sub(lambda match: match[1] + colon, text).replace(_LEGACY, f"##{bracket}")


def _escape_lua_text(token: re.Match[str]) -> str:
    if token["comment"] or not has_command(token[0]):
        return _replace(token[0], *_PLAIN)
    literal = token["short"] or quote(token["long"].encode(errors="surrogateescape"))
    return _replace(literal, "\\058", "\\091")
