"""Parses with tree-sitter, and reads the tokens that its grammar is too lenient about."""

import math
import re
from collections.abc import Iterable

from tree_sitter import Node

from oracles.python.numerals import parse_number
from oracles.python.traits import Traits
from oracles.python.values import CONSTANTS, LuaSyntaxError, Number, Unsupported, Value
from oracles.uses import KEYWORDS, parse_tree

# The grammar knows one version's escapes, wants UTF-8 without NUL, and takes "--[[" for a comment.
# So it sees a copy of the same length in which these are blanked.
_OPAQUE = re.compile(
    rb"""--(?: \[(=*)\[ .*? \]\1\] | (?!\[=*\[) [^\r\n]* )
       | \[(=*)\[ .*? \]\2\]
       | "(?: [^"\\]+ | \\. )*+"
       | '(?: [^'\\]+ | \\. )*+'
       | [\x80-\xff]+""",
    re.DOTALL | re.VERBOSE,
)
# Parsing takes microseconds for each item of a constructor, so a long run of constants becomes one name.
_CONSTANT_RUN = re.compile(rb'\{(?:(?:true|false|nil|[0-9]{1,15}|"_*"),[ \n]*){200,}+')
_PLAIN_CONSTANT = re.compile(rb"""\w+|"\w*"|'\w*'""")
_SOFT_KEYWORD = re.compile(rb"\b(?:goto|global)\b(?=\s*(\w+|\*|<\s*\w+\s*>|))")
_NAME = re.compile(rb"[A-Za-z_]\w*")
_WIDE_NAME = re.compile(rb"[A-Za-z_\x80-\xff][\w\x80-\xff]*")
_JIT_NUMBER = re.compile(rb"0b[01]+|.*(?:ll|i)", re.IGNORECASE)
_HEXADECIMAL_FRACTION = re.compile(rb"0[xX].*[-+.]")
_NEWLINE = re.compile(rb"\r\n|\n\r|\r")
_RESERVED = frozenset(word.encode() for word in KEYWORDS - {"goto"})


def _blank(match: re.Match[bytes]) -> bytes:
    text = match[0]
    if text.startswith(b"--"):
        return b" " * len(text)
    return b"_" * len(text) if text[0] >= 0x80 else b'"%s"' % (b"_" * (len(text) - 2))


def field(node: Node, name: str) -> Node:
    child = node.child_by_field_name(name)
    if child is None:
        raise LuaSyntaxError(f"incomplete {node.type}")
    return child


class Source:
    def __init__(self, text: bytes, traits: Traits) -> None:
        self.text = text
        self.traits = traits
        self.constant_runs: dict[int, list[Value]] = {}  # by the offset of the name that stands for each

    def parse(self, most_commas: float = math.inf) -> Node:
        visible = _OPAQUE.sub(_blank, self.text)
        visible = _SOFT_KEYWORD.sub(self._keyword_or_name, visible)
        visible = _CONSTANT_RUN.sub(self._collapse, visible)
        if visible.count(b",") > most_commas:
            raise Unsupported("so long a text to load")
        root = node = parse_tree(visible)
        if not root.has_error:
            return root
        while not node.is_error and (faulty := [child for child in node.children if child.has_error]):
            node = faulty[0]
        raise self.error(node, "syntax error")

    def _collapse(self, run: re.Match[bytes]) -> bytes:
        start, end = run.start() + 1, run.start() + run[0].rindex(b",")
        items = self.text[start:end].split(b",")
        spellings = {item: item.strip() for item in set(items)}
        if len(items) != run[0].count(b",") or not all(map(_PLAIN_CONSTANT.fullmatch, spellings.values())):
            return run[0]
        values = {item: self._constant(spelling) for item, spelling in spellings.items()}
        self.constant_runs[start] = [values[item] for item in items]
        return b"{" + b"_" * (end - start) + run[0][end - run.start() :]

    def _constant(self, spelling: bytes) -> Value:
        if spelling.isdigit():
            return parse_number(spelling, self.traits)
        return CONSTANTS.get(spelling.decode(), spelling[1:-1])

    def _keyword_or_name(self, match: re.Match[bytes]) -> bytes:
        """`goto` and `global` are names, unless the version has their statement and one seems to follow."""
        exists = self.traits.has_goto if match[0] == b"goto" else self.traits.has_declarations
        follows = match[1] == b"function" or (match[1] and match[1] not in _RESERVED)
        return match[0] if exists and follows else b"_" * len(match[0])

    def error(self, node: Node, problem: str) -> LuaSyntaxError:
        line = self.text.count(b"\n", 0, node.start_byte) + 1
        near = self.spelling(node)[:20].decode(errors="replace")
        return LuaSyntaxError(f"chunk:{line}: {problem} near '{near}'")

    def require(self, allowed: bool, node: Node) -> None:
        if not allowed:
            raise self.error(node, "unexpected symbol")

    def edited(self, edits: Iterable[tuple[int, int, bytes]]) -> str:
        """Each edit has a place, a count of bytes to drop there, and the bytes to add."""
        pieces, position = [], 0
        for place, dropped, added in sorted(edits):
            pieces += [self.text[position:place], added]
            position = place + dropped
        return b"".join([*pieces, self.text[position:]]).decode(errors="surrogateescape")

    def spelling(self, node: Node) -> bytes:
        return self.text[node.start_byte : node.end_byte]

    def name(self, node: Node) -> bytes:
        name = self.spelling(node)
        pattern = _WIDE_NAME if self.traits.has_jit_lexer else _NAME
        if name in _RESERVED or not pattern.fullmatch(name) or (name == b"goto" and self.traits.has_env):
            raise self.error(node, "name expected")
        return name

    def number(self, node: Node) -> Number:
        spelling = self.spelling(node)
        number = parse_number(spelling, self.traits)
        if number is None and self.traits.has_jit_lexer and _JIT_NUMBER.fullmatch(spelling):
            raise Unsupported("LuaJIT's own numerals")
        following = self.text[node.end_byte : node.end_byte + 1]
        is_touched = following in (b".", b"_") or following.isalnum()
        is_touched &= not (self.traits.numerals_end_early and following not in b".0123456789abcdefABCDEF")
        is_too_new = not self.traits.has_hexadecimal_fractions and _HEXADECIMAL_FRACTION.match(spelling)
        if number is None or is_touched or is_too_new:
            raise self.error(node, "malformed number")
        return number

    def string(self, node: Node) -> bytes:
        spelling = self.spelling(node)
        if spelling.startswith(b"["):
            bracket = spelling.index(b"[", 1) + 1
            return _NEWLINE.sub(b"\n", spelling[bracket:-bracket]).removeprefix(b"\n")
        try:
            return unescape(spelling[1:-1], self.traits)
        except ValueError as problem:
            raise self.error(node, str(problem)) from None


_COMMON = rb"\\(?P<decimal>\d{1,3})|\\(?P<newline>\r\n?|\n\r?)|\\(?P<other>.)|(?P<bare>[\r\n])"
_LENIENT = re.compile(_COMMON)
_STRICT = re.compile(rb"\\x(?P<hex>[\da-fA-F]{2})|\\u\{(?P<code>[\da-fA-F]+)\}|\\z(?P<skip>\s*)|" + _COMMON)
_SINGLE = dict(zip(b"abfnrtv\\\"'", b"\a\b\f\n\r\t\v\\\"'", strict=True))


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
            case "other" if text[0] in _SINGLE or not traits.has_strict_escapes:
                return bytes([_SINGLE.get(text[0], text[0])])
        raise ValueError("unfinished string" if kind == "bare" else "invalid escape sequence")

    return (_STRICT if traits.has_strict_escapes else _LENIENT).sub(meaning, body)


def _utf8(code: int) -> bytes:
    """Lua keeps the original UTF-8 of up to six bytes, which Python's codec refuses."""
    if code < 0x80:
        return bytes([code])
    trailing = next(count for count in range(1, 6) if code < 1 << 5 * count + 6)
    lead = 0xFF80 >> trailing & 0xFF | code >> 6 * trailing
    return bytes([lead, *(0x80 | code >> 6 * place & 0x3F for place in reversed(range(trailing)))])
