"""Writes a changed baseline, with the comments and the layout of the file that it replaces."""

import json
import re
from collections.abc import Mapping

from conformance.storage.baseline import FORMAT, Baseline, FailureMode, Known, parse_baseline
from conformance.storage.files import blank_unprintable
from oracles.errors import InputError

_INTRODUCTION = "# Known failures for luaconform: a case id or a quoted glob, then an optional reason.\n"
_HEADING = re.compile(r"(?m)^\n? *## (.*)\n")
_COMMENT_LINE = re.compile(r"(?m)^ *#.*\n")
_QUOTED = r""""(?:\\.|[^"\\])*"|'[^']*'"""
_TRAILING_COMMENT = re.compile(rf"(?<![^\s\[{{,])(?:{_QUOTED})|(?<=\S)( +#(?: .*)?)$", re.MULTILINE)
_OWN_FIELD = re.compile(r"(?m)^(?:format|luaconform|lacks):.*\n(?:(?:[ #].*)?\n)*?(?=\w|#|\Z)")
_PLAIN = re.compile(r"[A-Za-z][\w/.+-]*", re.ASCII)
_YAML_WORDS = ("y", "n", "yes", "no", "on", "off", "true", "false", "null")


def baseline_text(old: Baseline, new: Baseline, titles: Mapping[str, str]) -> str:
    """`titles` are those of the faults that the run found, by case id."""
    text = _edited(old, new, titles)
    try:
        read = parse_baseline(old.path, text)
        if (read.entries, read.lacks, read.release) == (new.entries, new.lacks, new.release):
            return text
    except InputError:
        pass
    # The old layout is not one entry after another.
    comments = _comments(old.text.removeprefix(_INTRODUCTION), "")
    return comments + _edited(Baseline(old.path), new, titles)


def _edited(old: Baseline, new: Baseline, titles: Mapping[str, str]) -> str:
    header, indent, blocks, footer = _split(old)
    sections: dict[str, list[str]] = {"": []}
    heading = ""
    for key, text in blocks.items():
        heading = [heading, *_HEADING.findall(text)][-1]
        sections.setdefault(heading, []).append(key)
        blocks[key] = _HEADING.sub("", text)
    # A heading may tell of an entry that has gone, so the rest of its entries move to today's titles.
    unfiled = [key for key in new.entries if key not in blocks]
    for heading, keys in sections.items():
        kept = [key for key in keys if key in new.entries]
        moved = [key for key in kept if key in titles] if heading and kept != keys else []
        sections[heading] = [key for key in kept if key not in moved]
        unfiled += moved
    order = {key: place for place, key in enumerate(titles)}
    for key in sorted(unfiled, key=lambda key: order.get(key, len(order))):
        sections.setdefault(blank_unprintable(titles.get(key, "")), []).append(key)

    lines = [_with_fields(header, new)]
    for heading, keys in sections.items():
        lines += [f"\n{indent}## {heading}\n"] if heading and keys else []
        for key in sorted(keys):
            block, known = blocks.get(key, ""), new.entries[key]
            is_same = block and known == _as_format_2(old, key)
            lines.append(block if is_same else _comments(block, indent) + _line(indent, key, known))
    return "".join([*lines, footer])


def _split(old: Baseline) -> tuple[str, str, dict[str, str], str]:
    """The text before the entries, their indentation, each entry with its comments, and what follows."""
    text = old.text or f"{_INTRODUCTION}known:"
    lines = [f"{line}\n" for line in text.rstrip().removesuffix("\n...").split("\n")]
    starts = [int(where.rpartition(":")[2]) - 1 for where in old.places.values()]
    if not starts or max(starts) >= len(lines):
        return _HEADING.sub("", "".join(lines)), "  ", {}, ""
    indent = re.split(r"\S", lines[starts[0]])[0]
    starts.append(len(lines))
    for position in range(len(starts)):
        while starts[position] > 0 and lines[starts[position] - 1].strip()[:1] in ("#", ""):
            starts[position] -= 1
    blocks = {
        key: "".join(lines[start:end])
        for key, start, end in zip(old.entries, starts, starts[1:], strict=False)
    }
    return "".join(lines[: starts[0]]), indent, blocks, _HEADING.sub("", "".join(lines[starts[-1] :]))


def _as_format_2(old: Baseline, key: str) -> Known:
    """What the text of an old entry would mean in the new file."""
    known = old.entries[key]
    return known._replace(fails=FailureMode.WRONG) if old.format == 1 else known


def _with_fields(header: str, new: Baseline) -> str:
    fields = [f"format: {FORMAT}\n", *([f"luaconform: {new.release}\n"] if new.release else [])]
    fields += ["lacks:\n"] if new.lacks else []
    for version, names in sorted(new.lacks.items()):
        fields += [f'  "{version}":{"" if names else " []"}\n', *(f"    - {_scalar(n)}\n" for n in names)]
    rest = _OWN_FIELD.sub(lambda field: _comments(field[0], ""), header)
    before, known, after = f"\n{rest}".rpartition("\nknown:")
    return f"{before}\n"[1:] + "".join(fields) + known[1:] + after


def _comments(text: str, indent: str) -> str:
    """The comments in `text`, each on a line of its own."""
    trailing = [each.strip() for each in _TRAILING_COMMENT.findall(_COMMENT_LINE.sub("", text)) if each]
    whole = [line.strip() for line in _COMMENT_LINE.findall(_HEADING.sub("", f"{text}\n"))]
    return "".join(f"{indent}{comment}\n" for comment in (*whole, *trailing))


def _line(indent: str, pattern: str, known: Known) -> str:
    value = yaml_quoted(known.reason) if known.reason else ""
    if known != Known(known.reason):
        fields = [f"fails: {known.fails}", *(["intermittent: true"] if known.is_intermittent else [])]
        value = "{" + ", ".join([*fields, *([f"reason: {value}"] if value else [])]) + "}"
    return f"{indent}{_scalar(pattern)}: {value}".rstrip() + "\n"


def _scalar(text: str) -> str:
    return text if _PLAIN.fullmatch(text) and text.lower() not in _YAML_WORDS else yaml_quoted(text)


def yaml_quoted(text: str) -> str:
    escaped = json.dumps(text, ensure_ascii=False)
    return "".join(letter if letter.isprintable() else f"\\U{ord(letter):08x}" for letter in escaped)
