"""Shrinks many failures side by side, so that they share each start of the target."""

import time
from collections.abc import Generator, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import accumulate, islice
from typing import NamedTuple

from conformance.judging.difference import NO_FREEDOM
from conformance.judging.judge import Judge
from conformance.model.case import Basis
from conformance.model.results import Cause, Result
from conformance.shrinking.edits import STAGES, Edit, Effect
from conformance.shrinking.features import LOOP, features, may_choose
from conformance.shrinking.literal_writer import Inexpressible, LiteralWriter
from conformance.shrinking.scopes import globals_of
from conformance.shrinking.symptoms import Symptom, symptom
from conformance.shrinking.syntax import Syntax, changed, listed, parse, to_probe, with_return
from conformance.shrinking.trials import Request, Trials
from oracles.driver.wire import observe
from oracles.observation import Status
from oracles.probe import Probe
from oracles.python.exploration import ordinary_outcome
from oracles.python.traits import TRAITS
from oracles.targets.program import ProgramTarget
from oracles.versions import Version

_WIDTH = 60  # candidates of one failure in a round
_MOST_JUDGED = 6  # of a round's candidates that differ from real Lua, since judging is slow
_PASSES_WITH_JIT = 3  # whether a fault of a compiler shows depends on addresses and hash seeds
_FUEL = 300_000  # enough for a hot loop of a few statements
_ENDINGS = (Status.RETURNED, Status.RAISED)
_UNMODELLED = (Status.UNSUPPORTED, Status.HUGE)


class Shrunk:
    """A failure, with its program as a tree if it has one."""

    def __init__(self, result: Result, program: Syntax | None, is_minimal: bool = False) -> None:
        self.result = result
        self.program = program
        self.is_minimal = is_minimal

    @cached_property
    def symptom(self) -> Symptom:
        assert self.result.observed and self.result.reference
        return symptom(self.result.observed, self.result.reference)

    @cached_property
    def features(self) -> tuple[str, ...]:
        return features(self.program) if self.program else ()

    @property
    def fingerprint(self) -> tuple[object, ...]:
        """Failures that shrink to the same one count as one fault."""
        shows_in_any_way = self.result.case.probe.is_heavy and not self.symptom.sign.is_death
        return self.result.cause, None if shows_in_any_way else self.symptom, frozenset(self.features)

    @property
    def size(self) -> tuple[int, int, str]:
        source = self.result.case.probe.source
        return _size(self.program) if self.program else (len(source), 0, source)


class _Candidate(NamedTuple):
    edit: Edit
    program: Syntax
    probe: Probe


Steps = Generator[Request, None, Shrunk | None]


class Shrinker:
    def __init__(
        self, judge: Judge, target: ProgramTarget, oracle: ProgramTarget, version: Version, jobs: int
    ) -> None:
        self._judge = judge
        self._traits = TRAITS[version.name]
        self._has_jit = target.identity.has_jit
        self._trials = Trials(target, oracle, jobs)
        self._judged: dict[tuple[object, ...], Result] = {}

    def parsed(self, result: Result) -> Shrunk:
        return Shrunk(result, parse(result.case.probe, self._traits))

    def shrink(self, failures: Sequence[Shrunk], seconds: float) -> list[Shrunk]:
        """Each failure at its smallest. Past `seconds`, they stay as small as they have become."""
        deadline = time.monotonic() + seconds
        smallest = list(failures)
        self._judged.clear()
        # Heavy programs and deaths are slow to try, and must not take the time of the others.
        for is_slow in (False, True):
            active = {
                place: self._shrinking(smallest, place)
                for place, each in enumerate(smallest)
                if each.program and (each.result.case.probe.is_heavy or each.symptom.sign.is_death) is is_slow
            }
            while active and time.monotonic() < deadline:
                requests = {
                    place: next(steps, None) for place, steps in active.items() if time.monotonic() < deadline
                }
                active = {place: active[place] for place, request in requests.items() if request}
                self._trials.run([request for request in requests.values() if request], deadline)
        return smallest

    def _shrinking(self, smallest: list[Shrunk], place: int) -> Iterator[Request]:
        """Goes round the stages, and stays at each while it helps, until none does."""
        stage = idle = 0
        passes = _PASSES_WITH_JIT if self._has_jit and smallest[place].result.case.probe.is_heavy else 1
        while idle < passes * (len(STAGES) + 1):
            current = smallest[place]
            assert current.program
            if stage == len(STAGES):
                better = yield from self._fold(current)
            else:
                better = yield from self._first_success(current, STAGES[stage](current.program))
            smallest[place] = better or current
            stage, idle = (stage, 0) if better else ((stage + 1) % (len(STAGES) + 1), idle + 1)
        smallest[place].is_minimal = True

    def _first_success(self, current: Shrunk, edits: Iterable[Edit]) -> Steps:
        candidates = self._candidates(current, edits)
        while some := list(islice(candidates, _WIDTH)):
            alike = yield from self._alike(current, some)
            if len(alike) > 1:
                merged = accumulate((each.edit for each in alike), _merged)
                alike += yield from self._alike(current, list(self._candidates(current, merged)))
            alike.sort(key=lambda candidate: _size(candidate.program))
            for candidate in alike[: _MOST_JUDGED // 2] + alike[_MOST_JUDGED // 2 :][-_MOST_JUDGED // 2 :]:
                if result := self._still_failing(current, candidate):
                    return Shrunk(result, candidate.program)
        return None

    def _candidates(self, current: Shrunk, edits: Iterable[Edit]) -> Iterator[_Candidate]:
        assert current.program
        old, limit, seen = current.result.case.probe, _size(current.program), set()
        for edit in edits:
            program = with_return(changed(current.program, edit.changes))
            if _size(program) < limit and program.text not in seen:
                seen.add(program.text)
                is_heavy = old.is_heavy and LOOP in features(program)
                yield _Candidate(edit, program, to_probe(program, old.names if is_heavy else None, is_heavy))

    def _alike(
        self, current: Shrunk, candidates: list[_Candidate]
    ) -> Generator[Request, None, list[_Candidate]]:
        """Those on which the target differs from real Lua as it did."""
        assert current.result.reference
        ending, is_death = (current.result.reference.status,), current.symptom.sign.is_death
        if is_death:
            candidates = sorted(candidates, key=lambda candidate: _size(candidate.program))
        asked = [
            (each.probe, _ENDINGS if each.edit.effect is Effect.EXPOSES else ending) for each in candidates
        ]
        yield Request(asked, is_death)
        alike = []
        for candidate, (probe, endings) in zip(candidates, asked, strict=True):
            answer, real = self._trials.answers.get(probe), self._trials.real.get(probe)
            if answer is None or answer == real or not (isinstance(real, str) and real.startswith(endings)):
                continue
            found = symptom(observe(answer), observe(real))
            # A fault of a compiler shows in any way.
            may_change = candidate.edit.effect is Effect.EXPOSES or probe.is_heavy
            if found == current.symptom or (may_change and not (is_death or found.sign.is_death)):
                alike.append(candidate)
        return alike

    def _still_failing(self, current: Shrunk, candidate: _Candidate) -> Result | None:
        """A change may lead to a free choice or to an undefined call, which only the judge can tell."""
        old, probe = current.result, candidate.probe
        answer, real = self._trials.answers.get(probe), self._trials.real.get(probe)
        assert current.program
        if answer is None or real is None or not globals_of(candidate.program) <= globals_of(current.program):
            return None
        case = old.case._replace(probe=probe, expect=None)
        if current.symptom.sign.is_death or (probe.is_heavy and candidate.edit.effect is Effect.OMITS):
            result = self._judge.decide(case._replace(basis=old.basis), answer, real)
        else:
            key = (probe, case.basis)
            result = self._judged.get(key) or self.with_freedoms(
                old._replace(case=case, answer=answer, oracle_answer=real)
            )
            self._judged[key] = result
            is_unchecked = result.reason.startswith(NO_FREEDOM)
            if is_unchecked and candidate.edit.effect is Effect.ALTERS and may_choose(candidate.program):
                return None
        # A weaker basis mostly means that the change has made a call undefined.
        is_as_bad = result.basis in (old.basis, Basis.MANUAL) or candidate.edit.effect is Effect.EXPOSES
        is_same = result.cause is old.cause and is_as_bad
        return result._replace(case=case) if result.verdict.breaks_gate and is_same else None

    def with_freedoms(self, result: Result) -> Result:
        """`result` judged again. A heavy program meets the Python implementation too, if that can run it."""
        assert result.answer is not None and result.oracle_answer is not None
        case, probe = result.case, result.case.probe
        is_modelled = (
            not probe.is_heavy
            or ordinary_outcome(probe.source, self._traits, _FUEL).status not in _UNMODELLED
        )
        light = case._replace(probe=probe._replace(is_heavy=False)) if is_modelled else case
        judged = self._judge.decide(light, result.answer, result.oracle_answer)._replace(case=case)
        return (
            judged if is_modelled or judged.cause is not Cause.DIFFERS else judged._replace(reason=NO_FREEDOM)
        )

    def _fold(self, current: Shrunk) -> Steps:
        """Tries constructors of what the steps leave, in the place of those steps."""
        assert current.program
        probe = current.result.case.probe
        statements = current.program.children[len(probe.given) :]
        for count in range(len(statements) - 1, max(len(statements) - 3, 0), -1) if probe.given else ():
            before = probe._replace(steps=listed("block", statements[:count]).text, run="")
            yield Request([(before, ())], seeks_death=False)
            state = observe(self._trials.real[before]) if before in self._trials.real else None
            if not state or state.status is not Status.RETURNED:
                continue
            with suppress(Inexpressible):
                writer = LiteralWriter(state, probe.names)
                given = tuple(
                    (name, writer.table(value) if lua.startswith("{") else lua)
                    for (name, lua), value in zip(probe.given, state.given, strict=True)
                )
                folded = parse(
                    probe._replace(given=given, steps=listed("block", statements[count:-1]).text),
                    self._traits,
                )
                if folded and (
                    better := (yield from self._first_success(current, [Edit(Effect.ALTERS, {(): folded})]))
                ):
                    return better
        return None


def _size(program: Syntax) -> tuple[int, int, str]:
    """The text breaks ties, so that shrinking ends and is repeatable."""
    return program.weight, len(program.text), program.text


def _merged(first: Edit, second: Edit) -> Edit:
    """Both edits, unless they change the same part."""
    if any(a[: len(b)] == b or b[: len(a)] == a for a in first.changes for b in second.changes):
        return first
    effect = first.effect if first.effect is second.effect else Effect.ALTERS
    return Edit(effect, {**first.changes, **second.changes})
