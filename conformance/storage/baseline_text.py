"""The layout of a baseline: its headings, and how it is rewritten with its comments and its order kept."""

import heapq
import json
import re
from collections.abc import Mapping
from typing import NamedTuple

from conformance.model.results import Fault, fault_id
from conformance.storage.baseline import FORMAT, Baseline, FailureMode, Known, parse_baseline
from conformance.storage.files import blank_unprintable
from oracles.by_key import by_key
from oracles.errors import InputError

FAULT_ID = re.compile(r"[0-9a-f]{7}")

_INTRODUCTION = "# Known failures for luaconform: a case id or a quoted glob, then an optional reason.\n"
_HEADING = re.compile(r"(?m)^\n? *## (.*)\n")
_ID_IN_HEADING = re.compile(rf"(?<!\S)\[({FAULT_ID.pattern})\]\s*$")
_ENTRY_START = re.compile(r"(?m)^(?=[ \t]*[^\s#])|\Z")
_COMMENT_LINE = re.compile(r"(?m)^ *#.*\n")
_QUOTED = r""""(?:\\.|[^"\\])*"|'[^']*'"""
_TRAILING_COMMENT = re.compile(rf"(?<![^\s\[{{,])(?:{_QUOTED})|(?<=\S)( +#(?: .*)?)$", re.MULTILINE)
_OWN_FIELD = re.compile(r"(?m)^(?:format|luaconform|lacks):.*\n(?:(?:[ #].*)?\n)*?(?=\w|#|\Z)")
_PLAIN = re.compile(r"[A-Za-z][\w/.+-]*", re.ASCII)
_YAML_WORDS = ("y", "n", "yes", "no", "on", "off", "true", "false", "null")


class _Section(NamedTuple):
    fault: str  # its id; empty for the entries before the first heading
    heading: str  # as written, with the comments above it
    blocks: dict[str, str]  # the text of each entry, with its comments


def entries_by_fault(baseline: Baseline) -> dict[str, list[str]]:
    sections = _sections(_split(baseline)[2])[1:]
    return by_key((section.fault, key) for section in sections for key in section.blocks)


def baseline_text(old: Baseline, new: Baseline, faults: Mapping[str, Fault]) -> str:
    """`faults` are those that the run found, by entry. Only new entries are filed by them."""
    text = _edited(old, new, faults)
    try:
        read = parse_baseline(old.path, text)
        if (read.entries, read.lacks, read.release) == (new.entries, new.lacks, new.release):
            return text
    except InputError:
        pass
    # The old layout is not one entry after another.
    comments = _comments(old.text.removeprefix(_INTRODUCTION), "")
    return comments + _edited(Baseline(old.path), new, faults)


def _edited(old: Baseline, new: Baseline, faults: Mapping[str, Fault]) -> str:
    header, indent, blocks, footer = _split(old)
    sections = _sections(blocks)
    by_fault = {section.fault: section for section in reversed(sections)}
    for key in dict.fromkeys((*faults, *new.entries)):
        if key in blocks or key not in new.entries:
            continue
        name = faults[key].id if key in faults else ""
        if name not in by_fault:
            words = blank_unprintable(f"{faults[key].title} [{name}]")
            by_fault[name] = _Section(name, f"\n{indent}## {words}\n", {})
            sections.append(by_fault[name])
        by_fault[name].blocks[key] = ""

    has_same_fields = (old.format, old.release, old.lacks) == (FORMAT, new.release, new.lacks)
    lines = [header if old.text and has_same_fields else _with_fields(header, new)]
    for section in sections:
        keys = [key for key in section.blocks if key in new.entries]
        lines += [section.heading] if keys else []
        added = sorted(key for key in keys if key not in blocks)
        # The old entries keep their order, even where it is not sorted.
        for key in heapq.merge((key for key in keys if key in blocks), added):
            block, known = section.blocks[key], new.entries[key]
            is_same = block and known == _as_format_2(old, key)
            lines.append(block if is_same else _comments(block, indent) + _line(indent, key, known))
    return "".join([*lines, footer])


def _sections(blocks: Mapping[str, str]) -> list[_Section]:
    sections = [_Section("", "", {})]
    for key, text in blocks.items():
        above = _ENTRY_START.split(text, maxsplit=1)[0]
        if headings := list(_HEADING.finditer(above)):
            last = headings[-1]
            # A heading of an earlier release gets the id that its fault has in that release's results.
            name = found[1] if (found := _ID_IN_HEADING.search(last[1])) else fault_id(last[1])
            sections.append(_Section(name, _HEADING.sub("", above[: last.start()]) + last[0], {}))
            text = text[last.end() :]
        sections[-1].blocks[key] = text
    return sections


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
