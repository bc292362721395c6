"""Shrinks all witnesses in step, so that each start of the target serves every one of them."""

import time
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress

from conformance.fuzzing.arena import Arena, Trial, is_finding
from conformance.fuzzing.literals import Inexpressible, Speller
from conformance.fuzzing.programs import Program, size
from oracles.driver.wire import observe
from oracles.observation import Status

_MOST_CANDIDATES = 150


def shrink(arena: Arena, witnesses: Sequence[Trial], seconds: float) -> list[Trial]:
    """The smallest failure of each kind. Past `seconds`, they stay as small as they have become."""
    deadline = time.monotonic() + seconds
    active, finished = list(witnesses), []
    # Many witnesses get a first look, since shrinking can show two of them to be of different kinds.
    width = 8
    while active and time.monotonic() < deadline:
        active = _smallest(active, width)
        width = max(width // 2, 2)
        improved = _improve(arena, active, deadline)
        finished += [old for old, new in zip(active, improved, strict=True) if new is None]
        active = [new for new in improved if new]
    return _without_echoes(_smallest(finished + active, 1))


def _smallest(trials: Sequence[Trial], count: int) -> list[Trial]:
    kinds: dict[object, dict[object, Trial]] = defaultdict(dict)
    for trial in sorted(trials, key=lambda trial: size(trial.case.probe)):
        kinds[trial.kind].setdefault(trial.case.probe, trial)
    return [trial for alike in kinds.values() for trial in list(alike.values())[:count]]


def _without_echoes(trials: list[Trial]) -> list[Trial]:
    """Where an operation goes wrong on a plain table, that it does so through metamethods is no news."""
    plain = {trial.kind[:2] for trial in trials if not trial.kind[3]}
    return [trial for trial in trials if not (trial.kind[3] and trial.kind[:2] in plain)]


def _improve(arena: Arena, trials: list[Trial], deadline: float) -> list[Trial | None]:
    folded = _folded(arena, trials)
    options = [_candidates(trial, extra) for trial, extra in zip(trials, folded, strict=True)]
    # A death ends a batch, so the candidates for each one get a batch of their own.
    deadly = [observe(trial.answer).died for trial in trials]
    shared = [
        program for programs, dies in zip(options, deadly, strict=True) if not dies for program in programs
    ]
    tried = _try_past_deaths(arena, shared, deadline)
    improved: list[Trial | None] = []
    for trial, programs, dies in zip(trials, options, deadly, strict=True):
        if dies and time.monotonic() < deadline:
            tried |= {attempt.program: attempt for attempt in arena.try_all(programs)}
        attempts = (
            tried[program] for program in programs if program in tried and time.monotonic() < deadline
        )
        improved.append(next((attempt for attempt in attempts if _fails_alike(arena, attempt, trial)), None))
    return improved


def _try_past_deaths(arena: Arena, programs: list[Program], deadline: float) -> dict[Program, Trial]:
    trials: list[Trial] = []
    while len(trials) < len(programs) and time.monotonic() < deadline:
        trials += arena.try_all(programs[len(trials) :])
    return {trial.program: trial for trial in trials}


def _fails_alike(arena: Arena, attempt: Trial, original: Trial) -> bool:
    if attempt.answer == attempt.real or attempt.symptom != original.symptom:
        return False
    return is_finding(arena.result(attempt))


def _candidates(trial: Trial, folded: Program | None) -> list[Program]:
    limit = size(trial.case.probe)
    programs = [*trial.program.smaller(), *([folded] if folded else [])]
    by_size = {size(program.probe): program for program in programs}
    return [by_size[key] for key in sorted(by_size) if key < limit][:_MOST_CANDIDATES]


def _folded(arena: Arena, trials: list[Trial]) -> list[Program | None]:
    """Each program with its history replaced by constructors of what that history leaves."""
    probes = [
        trial.case.probe._replace(steps="\n".join(step.term.lua for step in trial.program.history), run="")
        for trial in trials
    ]
    programs: list[Program | None] = []
    for trial, probe, answer in zip(trials, probes, arena.oracle.run(probes), strict=True):
        state, program = observe(answer), None
        if trial.program.history and state.status is Status.RETURNED:
            speller, values = Speller(state, probe.names), dict(zip(probe.names, state.given, strict=True))
            with suppress(Inexpressible):
                given = tuple(
                    (name, speller.table(values[name]) if name in values and term.lua[0] == "{" else term)
                    for name, term in trial.program.given
                )
                program = Program(given, (), trial.program.last)
        programs.append(program)
    return programs
