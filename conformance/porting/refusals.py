"""Every place that a destination's compiler refuses.

A compiler stops at its first error. So the known constructs are found in the tree and made plain, and each
statement that the real compiler still refuses is taken out in turn.
"""

import re
from collections.abc import Iterator
from functools import cache

from tree_sitter import Node

from conformance.diagnosis.words import listed
from conformance.porting.breaks import Break, Edit, Route
from conformance.porting.compilers import Refusal, has_compiler, refusal
from conformance.porting.constructs import CONSTRUCTS, Syntactic, blanked
from conformance.porting.lua_file import LuaFile, ancestors, parent
from conformance.porting.silent_changes import escapes
from conformance.porting.standard_names import cure_of_row
from oracles.python.traits import TRAITS
from oracles.versions import Version

_MOST_REFUSALS = 200  # in one file, beside the known constructs
_ABOUT_FUNCTION = re.compile(r"function at line|main function")  # a limit, which is met again and again


def refused_in(file: LuaFile, route: Route) -> Iterator[Break]:
    neutral: dict[Version, list[Edit]] = {each: [] for each in route.destinations}
    for construct in CONSTRUCTS:
        to = route.where(lambda traits: not construct.is_accepted(traits))  # noqa: B023
        for place in construct.places(file) if to else ():
            effect, cure = (
                _effect(construct, route.source, to),
                place.cure or construct.cure or cure_of_row(construct.change),
            )
            yield Break(file.line_at(place.offset), construct.change, to, effect, cure, place.fix)
            for each in to:
                neutral[each].append(place.neutral)
    for node, finding in escapes(file, route):
        yield finding
        for each in finding.to:
            neutral[each].append(blanked(file, node, b"(_)").neutral)
    for version, edits in neutral.items():
        for line, message, _ in _refusals(file, edits, version):
            if any(each.line == line for each in _refusals(file, edits, route.source)):
                raise file.unreadable(line, message)
            effect = f"{version.label} does not compile this: “{message}”."
            site = file.line_at(file.line_starts[min(line, len(file.line_starts)) - 1])
            yield Break(
                site,
                "syntax/other",
                (version,),
                effect,
                "Split the function." if _ABOUT_FUNCTION.search(message) else "Write it more plainly.",
            )


@cache
def _effect(construct: Syntactic, source: Version, to: tuple[Version, ...]) -> str:
    def accepts(version: Version) -> bool:
        return (
            bool(construct.sample)
            and has_compiler(version)
            and not refusal(construct.sample.encode(), version)
        )

    names = [f"most releases of {each.label}" if accepts(each) else each.label for each in to]
    refusing = f"{listed(names)} {'do' if to[1:] or accepts(to[0]) else 'does'} not"
    if not (construct.is_accepted(TRAITS[source.name]) or accepts(source)):
        return f"Like {source.label}, {refusing} compile {construct.words}."
    return f"{source.label} compiles {construct.words}, and {refusing}."


def _refusals(file: LuaFile, edits: list[Edit], version: Version) -> Iterator[Refusal]:
    text, limits = bytearray(file.text), set()
    for _ in range(_MOST_REFUSALS):
        for start, size, plain in sorted(edits, key=lambda edit: edit[1]):  # one may lie within another
            text[start : start + size] = plain
        if not (found := refusal(bytes(text), version)):
            return
        limit = _ABOUT_FUNCTION.search(found.message) and found.message.partition(" near ")[0]
        if limit not in limits:
            yield found
        limits |= {limit} if limit else set()
        statement = _statement_at(file, found, text)
        if statement is None:
            return
        edits = [blanked(file, statement).neutral]


def _statement_at(file: LuaFile, found: Refusal, text: bytearray) -> Node | None:
    """The innermost that is still there. A compiler may complain only once it has read on."""
    start, end = [*file.line_starts, len(text), len(text)][min(found.line, len(file.line_starts)) - 1 :][:2]
    offset = text.find(found.near.encode(), start, end) if found.near else -1
    offset = offset if offset >= 0 else len(text[:end].rstrip()) - 1
    token = file.root.descendant_for_byte_range(max(offset, 0), max(offset, 0) + 1)
    around = (token, *ancestors(token)) if token else ()
    return next((each for each in around if each.parent and parent(each).type in ("chunk", "block")), None)
