"""Runs snippets on real Lua and on the Python implementation, and says where they differ."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from conformance.judging.matching import graph, matches
from conformance.judging.permitted import REFERENCE_CLOSED, Outcome, PermittedOutcomes
from oracles.driver.wire import observe
from oracles.observation import Observation
from oracles.probe import Probe
from oracles.python.choices import Choices
from oracles.python.execute import Execution, execute
from oracles.python.exploration import Exploration, Sample
from oracles.python.traits import TRAITS
from oracles.targets.real import open_real
from oracles.versions import VERSIONS


class Chunk(NamedTuple):
    """All that a target reads of a probe."""

    source: str
    is_heavy: bool = False
    is_interpreted: bool = False


def probe(run: str, steps: str = "", **given: str) -> str:
    return Probe(tuple(given.items()), steps, run).source


def chunk(statements: str) -> str:
    return probe(f"(function(...) {statements}\nend)()")


def run(source: str, version: str = "5.4") -> Execution:
    return execute(source, TRAITS[version], Choices())


def every_outcome(source: str, version: str = "5.4") -> Iterator[Sample]:
    """The ordinary run, then those of the other choices."""
    for samples in Exploration(source, TRAITS[version], None, REFERENCE_CLOSED):
        yield from samples


def on_real_lua(sources: Sequence[str], version: str) -> list[Observation]:
    chunks = [Chunk(source) for source in sources]
    return [observe(answer) for answer in open_real(VERSIONS[version]).run(chunks)]


def disagreements(sources: Sequence[str], version: str) -> list[str]:
    """The sources on which real Lua does something that the Python implementation never does."""
    return [
        f"{source}\n  real Lua: {real}\n  Python:   {next(every_outcome(source, version)).observation}"
        for source, real in zip(sources, on_real_lua(sources, version), strict=True)
        if not any(_covers(ours, real) for ours in PermittedOutcomes(Chunk(source), VERSIONS[version]))
    ]


def _covers(ours: Outcome, real: Observation) -> bool:
    """Stricter than the judge: outside undefined behaviour, a run must make the same accesses in order."""
    if ours.sample.choices.undefined:
        return matches(ours.pattern, graph(real))
    is_same_order = ours.sample.observation.accesses == real.accesses
    return is_same_order and ours.is_exact and matches(ours.pattern, graph(real))
