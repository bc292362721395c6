"""Matches many globs against many ids, without trying each on each."""

import re
from collections import Counter
from collections.abc import Collection, Iterable
from functools import cached_property

from conformance.model.case import compile_globs, is_glob
from oracles.by_key import by_key

_SEARCHES_WORTH_AN_INDEX = 50


class GlobIndex:
    """Files each glob under the rarest of its literal pieces, which an id must contain to match it."""

    def __init__(self, patterns: Collection[str]) -> None:
        """Each pattern is a glob or a whole id."""
        self.patterns = patterns
        globs = list(filter(is_glob, patterns))
        counts = Counter(piece for glob in globs for piece in _pieces(glob))
        self._compiled = {glob: (place, compile_globs([glob])) for place, glob in enumerate(globs)}
        self._by_piece = by_key(
            (min(_pieces(glob), key=lambda piece: (counts[piece], -len(piece))), glob) for glob in globs
        )
        self._lengths = set(map(len, self._by_piece))

    def matching(self, case_id: str) -> list[str]:
        """The id itself if it is a pattern, then the globs in the order in which they were given."""
        parts = {case_id[at : at + size] for size in self._lengths for at in range(len(case_id) - size + 1)}
        likely = (glob for part in parts for glob in self._by_piece.get(part, ()))
        found = [glob for glob in likely if self._compiled[glob][1].match(case_id)]
        found.sort(key=lambda glob: self._compiled[glob][0])
        return [case_id, *found] if case_id in self.patterns else found


class IdIndex:
    def __init__(self, ids: Iterable[str]) -> None:
        """`ids` is not read until the first search."""
        self._source = ids
        self._searches = 0

    def matching(self, pattern: str) -> list[str]:
        if not is_glob(pattern):
            return [pattern] if pattern in self._ids else []
        self._searches += 1
        pieces = _pieces(pattern) if self._searches > _SEARCHES_WORTH_AN_INDEX else []
        grams = (gram for piece in pieces for gram in _trigrams(piece))
        likely = min((self._by_trigram.get(gram, ()) for gram in grams), key=len, default=self._ids)
        return list(filter(compile_globs([pattern]).match, likely)) if likely else []

    @cached_property
    def _ids(self) -> set[str]:
        return set(self._source)

    @cached_property
    def _by_trigram(self) -> dict[str, list[str]]:
        return by_key((gram, case_id) for case_id in self._ids for gram in _trigrams(case_id))


def _pieces(glob: str) -> list[str]:
    """Text that every id which matches has. Nothing is taken from after a bracket."""
    return [piece for piece in re.split(r"[*?]", glob.rstrip("/").partition("[")[0]) if piece] or [""]


def _trigrams(text: str) -> set[str]:
    return {text[at : at + 3] for at in range(len(text) - 2)}
