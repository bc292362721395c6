"""Reads the `lua:` key of a clause, a case or an expectation."""

from collections.abc import Callable
from functools import cache

from conformance.files.nodes import Node
from oracles.errors import InputError
from oracles.versions import VERSIONS, parse_versions

EVERY_VERSION = frozenset(VERSIONS)


def read_versions(node: Node, fill: Callable[[Node, str], str] = lambda _, text: text) -> frozenset[str]:
    texts = tuple(fill(item, item.text("a Lua version")) for item in node.one_or_many())
    if not texts:
        raise node.error("`lua` names no version", "Name some, as in [5.3+, jit2.1], or remove the key.")
    try:
        return _parse(texts)
    except InputError as error:
        raise node.error(error.problem, error.cure) from None


@cache
def _parse(texts: tuple[str, ...]) -> frozenset[str]:
    words = [word for text in texts for word in text.split(",")]
    return frozenset(version.name for word in words for version in parse_versions(word))


@cache
def spell_versions(names: frozenset[str]) -> str:
    return ", ".join(name for name in VERSIONS if name in names)
