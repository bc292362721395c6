"""Pieces of Lua that know their own smaller versions."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeVar

T = TypeVar("T")


class Term(NamedTuple):
    lua: str
    template: str = ""  # each `$` takes one part; for a list it is empty
    parts: tuple["Term", ...] = ()
    simpler: tuple["Term", ...] = ()
    required: int = 0  # of a list: any part may go if this is 0, else only those after this many


def leaf(lua: str, *simpler: str) -> Term:
    return Term(lua, simpler=tuple(Term(text) for text in simpler))


def form(template: str, *parts: Term) -> Term:
    first, *pieces = template.split("$")
    lua = first + "".join([part.lua + piece for part, piece in zip(parts, pieces, strict=True)])
    return Term(lua, template, parts)


def listing(parts: Sequence[Term], required: int = 0) -> Term:
    return Term(", ".join([part.lua for part in parts]), "", tuple(parts), required=required)


def count(number: int) -> Term:
    """A size that shrinks by halves and by ones."""
    return Term(str(number), template="count")


def smaller(term: Term) -> Iterator[Term]:
    """Terms that differ from `term` in one place."""
    yield from term.simpler
    if term.template == "count":
        number = int(term.lua)
        yield from (count(number - step) for step in _steps(number))
        return
    parts = term.parts
    if not term.template and term.required:
        yield from (listing(parts[:end], term.required) for end in range(term.required, len(parts)))
    elif not term.template:
        yield from map(listing, without_chunks(parts))
    # In a long list the length is what matters, and each trial is dear.
    for position, part in enumerate(parts if len(parts) <= 12 else ()):
        for replacement in smaller(part):
            changed = (*parts[:position], replacement, *parts[position + 1 :])
            yield form(term.template, *changed) if term.template else listing(changed, term.required)


def without_chunks(items: tuple[T, ...]) -> Iterator[tuple[T, ...]]:
    for size in _steps(len(items)):
        starts = range(0, len(items), size)
        for start in starts if len(starts) <= 12 else (starts[0], starts[-2], starts[-1]):
            yield items[:start] + items[start + size :]


def _steps(number: int) -> Iterator[int]:
    while number:
        yield number
        number //= 2
