"""Tells from its text whether a case can be meant for Lua 5.0, so that shared cases need not say so."""

import re

_LATER = re.compile(
    r"""[#%] | \.\.\.(?!\)\s+(?:return|local)\ [^\n]*\barg\b) | \b0[xX] | \[=
      | \b(?:select|maxn|load|rawlen)\b(?<!or\ load) | collectgarbage\(["']
      | math\.(?:huge|fmod|modf) | string\.(?:g?match|reverse) | coroutine\.running
      | :(?:byte|find|format|gmatch|gsub|len|lower|match|rep|reverse|sub|upper)\b""",
    re.VERBOSE,
)


def is_lua50(text: str) -> bool:
    return not _LATER.search(text)


def narrowed(versions: frozenset[str], *texts: str) -> frozenset[str]:
    """`versions`, without 5.0 if they include later ones and `texts` use syntax or helpers that it lacks."""
    is_shared = "5.0" in versions and len(versions) > 1
    return versions - {"5.0"} if is_shared and not all(map(is_lua50, texts)) else versions
