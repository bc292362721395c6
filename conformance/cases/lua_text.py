"""Takes Lua out of a YAML value, and catches the ways in which YAML changes it on the way."""

import re
from collections.abc import Collection

from conformance.storage.yaml_nodes import Node
from oracles.driver.script import SAFE_GLOBALS
from oracles.uses import KEYWORDS

KNOWN_NAMES = KEYWORDS | {*SAFE_GLOBALS, "_G", "_ENV", "proxy", "userdata"}
_YAML_ESCAPE = re.compile(r"(?<!\\)(?:\\\\)*(\\[0abefrvx])")
_BARE_WORDS = re.compile(r"[^'\"\[{(#=]*")
_FREE_NAME = re.compile(r"(?<![\w.:])[^\W\d]\w*")
_STRING_OR_COMMENT = re.compile(r""""(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|--\[=*\[|(--.*)""")
_CUT_OFF = re.compile(r"\s*#[\w{(\"']")


def lua_text(node: Node, what: str) -> str:
    """The Lua in `node`, as its author meant it."""
    if not isinstance(node.value, str):
        kind = "a mapping" if isinstance(node.value, dict) else "a list"
        raise node.error(
            f"{what} must be Lua, but YAML reads it as {kind}",
            """Put the whole value in quotes, as in "{1, 2}" or "1, 2".""",
        )
    if not node.style and _CUT_OFF.match(node.as_typed):
        raise node.error(
            f"YAML takes {node.as_typed.strip()!r} for a comment and cuts {what} short",
            "Put the whole value in quotes. If it is a comment, put a space after the #.",
        )
    if node.is_blank:
        raise node.error(
            f"{what} is empty", 'Write Lua here, in quotes if it starts with #. No values is "".'
        )
    if node.style == '"' and (escape := _YAML_ESCAPE.search(node.as_typed)):
        raise node.error(
            f"YAML undoes the escape {escape[1]} in {what} before Lua sees it",
            "Put single quotes around the value instead, or double the backslash.",
        )
    for comment in filter(None, _STRING_OR_COMMENT.findall(node.value)) if node.folded else ():
        if comment.rstrip() not in node.folded:
            raise node.error(
                f"YAML joins the lines of {what}, so the comment {comment[:40]!r} swallows the code after it",
                "Start the value with `|`, which keeps its lines apart.",
            )
    return node.value.rstrip()


def check_not_a_bare_string(node: Node, text: str, defined: Collection[str], code: str) -> None:
    """Refuses `s: "abc"`, which reaches Lua as the undefined variable abc and would quietly be nil."""
    # Such text is often no Lua at all, so it has no tree to read.
    if not _BARE_WORDS.fullmatch(text):
        return
    for name in _FREE_NAME.findall(text.partition("--")[0]):
        if name not in KNOWN_NAMES and name not in defined and name not in code:
            raise node.error(
                f"{name} is no given name; Lua would read it as nil",
                f"""For a string, YAML needs its own quotes around Lua's: '"{text}"'.""",
            )
