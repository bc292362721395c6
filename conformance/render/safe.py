"""Keeps text from cases and targets from steering the terminal that shows it."""

_NAMED = {"\n": "\\n", "\r": "\\r", "\t": "\\t"}


def visible(text: str) -> str:
    """`text` on one line, with each control, format or otherwise unprintable character as a Lua escape."""
    return text if text.isprintable() else "".join(map(_escape, text))


def _escape(character: str) -> str:
    if character.isprintable():
        return character
    code = ord(character)
    return _NAMED.get(character) or (f"\\x{code:02x}" if code < 0x80 else f"\\u{{{code:x}}}")


def visible_lines(text: str) -> str:
    """Like `visible`, but line feeds and tabs stay, so that Lua keeps its meaning."""
    return "\n".join("\t".join(map(visible, line.split("\t"))) for line in text.split("\n"))
