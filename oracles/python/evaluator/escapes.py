"""The escape sequences of short strings."""

import re

from oracles.python.traits import Traits

_COMMON = rb"\\(?P<decimal>\d{1,3})|\\(?P<newline>\r\n?|\n\r?)|\\(?P<other>.)|(?P<bare>[\r\n])"
_LENIENT = re.compile(_COMMON)
_STRICT = re.compile(rb"\\x(?P<hex>[\da-fA-F]{2})|\\u\{(?P<code>[\da-fA-F]+)\}|\\z(?P<skip>\s*)|" + _COMMON)
_SINGLE = {
    bytes([letter]): bytes([byte])
    for letter, byte in zip(b"abfnrtv\\\"'", b"\a\b\f\n\r\t\v\\\"'", strict=True)
}


def unescape(body: bytes, traits: Traits) -> bytes:
    """The string that `body` stands for between quotes. Raises ValueError if there is none."""

    def meaning(match: re.Match[bytes]) -> bytes:
        kind = match.lastgroup or ""
        text = match[kind]
        match kind:
            case "decimal" if int(text) < 256:
                return bytes([int(text)])
            case "hex":
                return bytes([int(text, 16)])
            case "code" if traits.largest_unicode_escape and int(text, 16) <= traits.largest_unicode_escape:
                return _utf8(int(text, 16))
            case "newline":
                return b"\n"
            case "skip":
                return b""
            case "other" if text in _SINGLE or not traits.has_strict_escapes:
                return _SINGLE.get(text, text)
        raise ValueError("unfinished string" if kind == "bare" else "invalid escape sequence")

    return (_STRICT if traits.has_strict_escapes else _LENIENT).sub(meaning, body)


def _utf8(code: int) -> bytes:
    """Lua keeps the original UTF-8 of up to six bytes, which Python's codec refuses."""
    if code < 0x80:
        return bytes([code])
    trailing = next(count for count in range(1, 6) if code < 1 << 5 * count + 6)
    lead = 0xFF80 >> trailing & 0xFF | code >> 6 * trailing
    return bytes([lead, *(0x80 | code >> 6 * place & 0x3F for place in reversed(range(trailing)))])
