"""Keeps out of the pages what can differ between two runs of the same programs."""

import re

from conformance.explain.freedoms import freedoms_taken
from conformance.explain.source import mentions
from conformance.results import Result
from oracles.python.choices import Freedom

_ADDRESS = re.compile(r"\b0x[0-9a-fA-F]{6,}\b")
_ELIDED_ADDRESS = re.compile(r"(?<=: )[0-9a-fx]*\.\.\.[0-9a-f]+\b")
_PATH = re.compile(r"(?<![\w/.\]])(?:/[\w.@+-]+){2,}")


def may_be_seeded(result: Result) -> bool:
    """Real Lua seeds its string hashes, and the pivots of a long sort, from addresses and the clock."""
    if result.verdict.breaks_gate and len(result.permitted) < 2:
        return False  # every choice leads real Lua to the same answer
    freedoms = freedoms_taken(result)
    may_be_long = mentions(result.case.probe.source, "for")
    return Freedom.TRAVERSAL in freedoms or (Freedom.SORT in freedoms and may_be_long)


def without_places(text: str) -> str:
    """A value or an error can quote an address or the path of a temporary script."""
    text = _ELIDED_ADDRESS.sub(lambda match: "." * len(match[0]), text)  # as wide, for it is in a grid
    return _PATH.sub("PATH", _ADDRESS.sub("ADDRESS", text))
