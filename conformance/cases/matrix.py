"""Expands a case's `matrix:` into variants, each with a label and a way to fill in `${...}`."""

import itertools
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from conformance.cases.lua_text import lua_text
from conformance.storage.yaml_nodes import Node, suggest
from oracles.uses import NAME

MOST_VARIANTS = 10_000  # of one case; more is likely a mistake
MOST_TEXT = 8 << 20  # placeholders can grow text exponentially

_PLACEHOLDER = re.compile(r"\$\{([\w.-]+)\}")
_LABEL = re.compile(r"[\w.+-]+")
_MOST_PASSES = 4  # of placeholders within placeholders, which may form a cycle

Alternative = tuple[str, dict[str, str]]  # a label, and the text of each placeholder
_LONGEST_LABEL = 60  # characters; it becomes part of an id


@dataclass
class Variant:
    suffix: str = ""  # what the id gains
    texts: dict[str, str] = field(default_factory=dict)
    unused: tuple[str, ...] = ()  # axes that no placeholder names: each becomes a given

    def fill(self, node: Node, text: str) -> str:
        """`text` with its placeholders replaced. An alternative may hold placeholders too."""
        if not self.texts or "${" not in text:
            return text
        for _ in range(_MOST_PASSES):
            pieces = _PLACEHOLDER.split(text)
            if len(pieces) == 1:
                return text
            try:
                pieces[1::2] = [self.texts[name] for name in pieces[1::2]]
            except KeyError as error:
                name = error.args[0]
                raise node.error(f"the matrix has no ${{{name}}}", suggest(name, self.texts)) from None
            if sum(map(len, pieces)) > MOST_TEXT:
                raise node.error(f"this expands past {MOST_TEXT >> 20} MiB", "Build the value in Lua.")
            text = "".join(pieces)
        raise node.error("the placeholders here refer to each other", "Break the circle.")


def expand(matrix: Node | None, case: Node) -> Iterator[Variant]:
    if matrix is None:
        yield Variant()
        return
    axes = {axis: _alternatives(axis, node) for axis, node in matrix.mapping("matrix").items()}
    if math.prod(map(len, axes.values())) > MOST_VARIANTS:
        raise matrix.error(f"the matrix has more than {MOST_VARIANTS:,} variants", "Split the case.")
    used = {name.partition(".")[0] for name in _placeholders(case)}
    unused = tuple(axis for axis in axes if axis not in used)
    for axis in unused:
        if not NAME.fullmatch(axis) or any(axis not in texts for _, texts in axes[axis]):
            raise matrix.error(f"nothing uses the axis {axis!r}", f"Refer to it as ${{{axis}.FIELD}}.")
    for picked in itertools.product(*axes.values()):
        suffix = "".join([f"/{label}" for label, _ in picked])
        yield Variant(suffix, {name: text for _, texts in picked for name, text in texts.items()}, unused)


def _alternatives(axis: str, node: Node) -> list[Alternative]:
    if isinstance(node.value, dict):
        labelled = list(node.value.items())
    else:
        labelled = [(_slug(lua_text(item, "an alternative")), item) for item in node.items(f"axis {axis}")]
    if not labelled:
        raise node.error(f"the axis {axis!r} has no alternatives", "List some.")
    seen = set()
    for label, item in labelled:
        if label in seen or not _LABEL.fullmatch(label):
            raise item.error(
                f"{label!r} cannot label this alternative: it is taken, or not one word",
                "Write the axis as `label: text` lines, with labels of letters, digits and dashes.",
            )
        seen.add(label)
    return [(label, _texts(axis, item)) for label, item in labelled]


def _texts(axis: str, node: Node) -> dict[str, str]:
    if not isinstance(node.value, dict) or not node.value or any(v.is_blank for v in node.value.values()):
        return {axis: lua_text(node, "an alternative")}
    return {
        f"{axis}.{name}": ", ".join(lua_text(item, name) for item in value.one_or_many())
        for name, value in node.value.items()
    }


def _slug(text: str) -> str:
    signed = re.sub(r"(?<!\w)-(?=\w)", "minus ", text)
    return re.sub(r"[^\w.]+", "-", signed).strip("-.")[:_LONGEST_LABEL] or "empty"


def _placeholders(node: Node) -> Iterator[str]:
    if isinstance(node.value, str):
        yield from _PLACEHOLDER.findall(node.value)
    else:
        for child in node.value.values() if isinstance(node.value, dict) else node.value:
            yield from _placeholders(child)
