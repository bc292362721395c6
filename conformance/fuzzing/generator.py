"""Draws hot loops, and has Hypothesis draw histories, each as the programs that observe it step by step."""

import itertools
import random
import tempfile
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from hypothesis import HealthCheck, Phase, Verbosity, given, seed, settings
from hypothesis import strategies as st
from hypothesis.configuration import set_hypothesis_home_dir

from conformance.cases.hot_loops import draw_loop
from conformance.fuzzing.operations import makers
from conformance.fuzzing.programs import AnyProgram, LoopProgram, Operation, Program
from conformance.fuzzing.terms import Term
from conformance.fuzzing.vocabulary import Vocabulary
from oracles.identity import Identity
from oracles.python.traits import Traits
from oracles.targets.scratch import scratch_folder

History = list[AnyProgram]

_HISTORIES_PER_ROUND = 100
_LOOPS_PER_HISTORY = 4
_JIT_ONLY = ("new", "clear")
_CHOICES = 128
_BUILDING = Operation("constructor", Term("t, u"), stays=True)


def generate(traits: Traits, target: Identity, run_seed: int) -> Iterator[History]:
    """Histories without end, the same ones for the same seed."""
    strategy = histories(traits, target)
    numbers = random.Random(run_seed)
    functions = [name for name in traits.table_functions if name not in _JIT_ONLY or target.has("table_new")]
    for round_number in itertools.count():
        for history in _draw_round(strategy, f"{run_seed}/{round_number}"):
            yield history
            for _ in range(_LOOPS_PER_HISTORY * target.runs_heavy_probes):
                yield [LoopProgram(draw_loop(numbers.random, functions if numbers.random() < 1 / 3 else []))]


def histories(traits: Traits, target: Identity) -> st.SearchStrategy[History]:
    # One draw holds all of a history's choices. With a draw for each, Hypothesis is several times slower,
    # and spends most examples on near copies of earlier ones.
    return st.binary(min_size=_CHOICES, max_size=_CHOICES).map(
        lambda choices: _history(choices, traits, target)
    )


def _history(choices: bytes, traits: Traits, target: Identity) -> History:
    unread = iter(choices)

    def pick(options: Sequence[Any]) -> Any:
        return options[next(unread, 0) % len(options)]

    words = Vocabulary(pick, traits, target)
    tables = [("u", words.constructor() if words.one_in(3) else Term("{}")), ("t", words.constructor())]
    programs: History = [Program(tuple(tables), (), _BUILDING)]
    if words.one_in(6):
        store = tables.pop()[1]
        tables += [("s", store), ("t", words.indirect_table(store))]
    kept: tuple[Operation, ...] = ()
    weighted = makers(traits.table_functions)
    for _ in range(pick(range(6, 15))):
        operation = pick(weighted)(words)
        programs.append(Program(tuple(tables), kept, operation))
        kept += (operation,) * operation.stays
    return programs


def _draw_round(strategy: st.SearchStrategy[History], round_seed: str) -> list[History]:
    """Hypothesis only draws here. It would run one program at a time, and hosts are slow to start."""
    drawn: list[History] = []

    @seed(round_seed)
    @settings(
        max_examples=_HISTORIES_PER_ROUND,
        phases=[Phase.generate],
        database=None,
        deadline=None,
        derandomize=False,
        verbosity=Verbosity.quiet,
        suppress_health_check=list(HealthCheck),
    )
    @given(strategy)
    def collect(history: History) -> None:
        drawn.append(history)

    _use_temporary_home()
    collect()
    return drawn


@cache
def _use_temporary_home() -> tempfile.TemporaryDirectory[str]:
    """Hypothesis would leave a folder in the user's project. This one goes when the process ends."""
    folder = scratch_folder()
    set_hypothesis_home_dir(folder.name)
    return folder
