"""Shrinks many failures side by side, so that they share each start of the target."""

import re
import time
from collections import Counter
from collections.abc import Generator, Iterable, Iterator, Sequence
from contextlib import suppress
from copy import copy
from functools import cached_property
from itertools import accumulate, islice
from typing import NamedTuple

from conformance.judging.difference import NO_FREEDOM
from conformance.judging.judge import Judge
from conformance.judging.patterns import is_reworded
from conformance.model.case import Basis
from conformance.model.results import Cause, Result
from conformance.shrinking.edits import STAGES, Edit, Effect, Stage, lower_sizes, without_unused
from conformance.shrinking.features import LARGE, LOOP, SIZE, features, may_choose
from conformance.shrinking.fingerprints import fingerprint, subject_of
from conformance.shrinking.literal_writer import Inexpressible, LiteralWriter
from conformance.shrinking.scopes import globals_of
from conformance.shrinking.symptoms import Sign, Symptom, symptom
from conformance.shrinking.syntax import Syntax, changed, listed, parse, to_probe, with_return
from conformance.shrinking.trials import Request, Trials
from oracles.driver.wire import Answer, observe
from oracles.observation import Status
from oracles.probe import Probe
from oracles.python.exploration import ordinary_outcome
from oracles.python.traits import TRAITS
from oracles.targets.program import ProgramTarget
from oracles.versions import Version

# Candidates of one failure in a round. While many succeed, few are needed.
_FIRST_WIDTH, _WIDEST = 10, 80
_MOST_JUDGED = 6  # of a round's candidates that differ from real Lua, since judging is slow
_PASSES_WITH_JIT = 3  # whether a fault of a compiler shows depends on addresses and hash seeds
_LONGEST_RECORD = 10_000  # a longer one is slow to decode, so few are
_FUEL = 300_000  # enough for a hot loop of a few statements
_PROXY = (
    "function(s, n) return setmetatable({}, {__index = s, __newindex = s, "
    "__len = function() return n or #s end}) end"
)
_INDEXING = ("__index", "__newindex")
_MISSPELLING = "_MISSPELT"
_ENDINGS = (Status.RETURNED, Status.RAISED)
_UNMODELLED = (Status.UNSUPPORTED, Status.HUGE)


class Shrunk:
    """A failure, with its program as a tree if it has one."""

    def __init__(self, result: Result, program: Syntax | None, is_minimal: bool = False) -> None:
        self.result = result
        self.program = program
        self.is_minimal = is_minimal
        self.ignored: tuple[str, ...] = ()  # metamethods without which real Lua answers as the target does
        self.stage: Stage | None = None  # that of the edit which made it
        self.is_judged = True  # otherwise it is only known to differ from real Lua

    @cached_property
    def symptom(self) -> Symptom:
        assert self.result.observed and self.result.reference
        return symptom(self.result.observed, self.result.reference)

    @cached_property
    def is_slow(self) -> bool:
        """To run on the target."""
        case = self.result.case
        return self.symptom.sign.is_death or (case.probe.is_heavy and "hot" not in case.topics)

    @cached_property
    def subject(self) -> str:
        return subject_of(self.program) if self.program else ""

    @property
    def is_unmodelled(self) -> bool:
        """The Python implementation cannot run it, so few changes to it can be trusted."""
        return self.result.reason.startswith(NO_FREEDOM) and not self.result.case.probe.is_heavy

    @cached_property
    def is_large(self) -> bool:
        return not {SIZE, LARGE}.isdisjoint(self.features)

    @cached_property
    def globals(self) -> set[str]:
        return globals_of(self.program) if self.program else set()

    @cached_property
    def real_status(self) -> Status:
        assert self.result.reference
        return self.result.reference.status

    @cached_property
    def raises_by_itself(self) -> bool:
        """The target's error is the program's own, so it only shows that some code ran."""
        message = self.symptom.message
        return (
            bool(message)
            and "error" in self.features
            and message in self.result.case.probe.source.replace(" ", "")
        )

    @cached_property
    def features(self) -> tuple[str, ...]:
        return features(self.program) if self.program else ()

    @cached_property
    def fingerprint(self) -> object:
        """Failures that shrink to the same one count as one fault."""
        if not self.program:
            return self.result.case.probe
        is_hot = self.result.case.probe.is_heavy and LOOP in self.features
        clause = self.result.case.clause
        return self.result.cause, fingerprint(
            self.program, self.symptom, is_hot, clause.id if clause else "", self.ignored
        )

    @property
    def size(self) -> tuple[int, int, str]:
        source = self.result.case.probe.source
        return _size(self.program) if self.program else (len(source), 0, source)


class _Candidate(NamedTuple):
    edit: Edit
    program: Syntax
    probe: Probe


class _Progress(NamedTuple):
    """Failures that come to the same program share the rest of the work."""

    smallest: list[Shrunk]
    first_at: dict[tuple[object, ...], int]  # by program
    leaders: dict[int, int]

    def reach(self, place: int, shrunk: Shrunk) -> bool:
        """Whether this failure is to be shrunk further, and not follow another."""
        self.smallest[place] = shrunk
        first = self.first_at.setdefault((shrunk.result.case.probe, shrunk.result.basis), place)
        if first != place:
            self.leaders[place] = first
        return first == place

    def outcome(self, place: int) -> Shrunk:
        own = self.smallest[place]
        if place not in self.leaders:
            return own
        shared = self.outcome(self.leaders[place])
        case = own.result.case._replace(probe=shared.result.case.probe, expect=None)
        followed = copy(shared)
        followed.result = shared.result._replace(case=case)
        return followed


Steps = Generator[Request, None, Shrunk | None]


class Shrinker:
    def __init__(
        self, judge: Judge, target: ProgramTarget, oracle: ProgramTarget, version: Version, jobs: int
    ) -> None:
        self._judge = judge
        self._traits = TRAITS[version.name]
        self.has_jit = target.identity.has_jit
        self._trials = Trials(target, oracle, jobs)
        self._judged: dict[tuple[object, ...], Result] = {}

    def parsed(self, result: Result) -> Shrunk:
        return Shrunk(result, parse(result.case.probe, self._traits))

    def answers(self, probes: Sequence[Probe], deadline: float) -> dict[Probe, tuple[Answer, Answer]]:
        """The target's and real Lua's, for each probe that real Lua can run."""
        trials = self._trials
        request = Request([(probe, _ENDINGS) for probe in probes], is_patient=True)
        trials.serve([iter([request])], deadline)
        return {
            probe: (trials.answers[probe], trials.real[probe]) for probe in probes if probe in trials.answers
        }

    def shrink(self, failures: Sequence[Shrunk], seconds: float) -> list[Shrunk]:
        """Each failure at its smallest. Past `seconds`, they stay as small as they have become."""
        deadline = time.monotonic() + seconds
        progress = _Progress(list(failures), {}, {})
        self._judged.clear()
        # Slow programs must not take the time of the others.
        for is_slow in (False, True):
            places = [place for place in _in_turn(failures) if failures[place].is_slow is is_slow]
            self._trials.serve((self._shrinking(progress, place) for place in places), deadline)
        return [progress.outcome(place) for place in range(len(failures))]

    def _shrinking(self, progress: _Progress, place: int) -> Iterator[Request]:
        """Goes round the stages, and stays at each while it helps, until none does.

        Judging is slow, and leaving statements out seldom makes a failure lawful. So such steps are judged
        only at the end, and taken again one by one if that verdict is another.
        """
        current = progress.smallest[place]
        current = judged = (yield from self._without_proxy(current)) or current
        stages = [stage for stage in STAGES if not (stage is lower_sizes and current.symptom.sign.is_death)]
        passes = _PASSES_WITH_JIT if self.has_jit and current.result.case.probe.is_heavy else 1
        idle, is_careful = 0, False
        while progress.reach(place, current):
            program = current.program
            assert program
            first = stages.index(current.stage) if current.stage in stages else 0
            edits = (
                edit._replace(stage=stage)
                for stage in stages[first:] + stages[:first]
                for edit in stage(program)
            )
            better = (yield from self._first_success(current, edits, is_careful)) or (
                yield from self._fold(current)
            )
            current, idle = (better, 0) if better else (current, idle + 1)
            judged = current if current.is_judged else judged
            if idle < passes:
                continue
            if current.is_judged or self._is_as_bad(self.with_freedoms(current.result), judged.result):
                current.ignored = yield from self._ignored_metamethods(current)
                current.is_minimal = True
                return
            current, idle, is_careful = judged, 0, True

    def _ignored_metamethods(self, current: Shrunk) -> Generator[Request, None, tuple[str, ...]]:
        """Runs the program on real Lua with metamethods misspelt."""
        names = [each for each in current.features if each.startswith("__") and each not in _INDEXING]
        has_indexing = not set(_INDEXING).isdisjoint(current.features)
        probe, ours = current.result.case.probe, current.result.observed
        options = {
            some: _respelt(probe, re.compile("|".join(some)))
            for some in [*([_INDEXING] if has_indexing else []), *((name,) for name in names)]
        }
        if not options or not ours or ours.died or probe.is_heavy:
            return ()
        yield Request([(each, ()) for each in options.values()])
        for some, misspelt in options.items():
            real = self._trials.real.get(misspelt)
            if isinstance(real, str) and is_reworded(ours, observe(real.replace(_MISSPELLING, ""))):
                return some
        return ()

    def _without_proxy(self, current: Shrunk) -> Steps:
        """Defines the driver's helper in the program, where its metamethods can be taken out one by one."""
        probe = current.result.case.probe
        plain = probe._replace(given=(("proxy", _PROXY), *probe.given))
        program = parse(plain, self._traits) if "proxy" in current.features else None
        if not program:
            return None
        alike = yield from self._alike(current, [_Candidate(Edit(Effect.OMITS, {}), program, plain)])
        return self._confirmed(current, alike[0]) if alike else None

    def _first_success(self, current: Shrunk, edits: Iterable[Edit], is_careful: bool = True) -> Steps:
        candidates = self._candidates(current, edits)
        width = _WIDEST if current.symptom.sign.is_death else _FIRST_WIDTH  # the first death ends a batch
        while some := list(islice(candidates, width)):
            width = width if current.is_slow else min(2 * width, _WIDEST)
            alike = yield from self._alike(current, some)
            if len(alike) > 1:
                merged = accumulate((each.edit for each in alike), _merged)
                alike += yield from self._alike(current, list(self._candidates(current, merged)))
            alike.sort(key=lambda candidate: _size(candidate.program))
            for candidate in alike[: _MOST_JUDGED // 2] + alike[_MOST_JUDGED // 2 :][-_MOST_JUDGED // 2 :]:
                if better := self._confirmed(current, candidate, is_careful):
                    better.stage = candidate.edit.stage
                    return better
        return None

    def _candidates(self, current: Shrunk, edits: Iterable[Edit]) -> Iterator[_Candidate]:
        assert current.program
        old, limit, seen = current.result.case.probe, _size(current.program), set()
        for edit in edits:
            if (
                sum(
                    [
                        (new.weight if new else 0) - current.program.at(path).weight
                        for path, new in edit.changes.items()
                    ]
                )
                > 0
            ):
                continue
            program = without_unused(with_return(changed(current.program, edit.changes)))
            if _size(program) < limit and (program.text, edit.effect) not in seen:
                seen.add((program.text, edit.effect))
                # A large table is slow to report, so it is observed only if it was.
                is_large = current.is_large and not {SIZE, LARGE}.isdisjoint(features(program))
                yield _Candidate(
                    edit,
                    program,
                    to_probe(program, old.names if is_large else None, old.is_heavy and is_large),
                )

    def _alike(
        self, current: Shrunk, candidates: list[_Candidate]
    ) -> Generator[Request, None, list[_Candidate]]:
        """Those on which the target differs from real Lua as it did."""
        ending, is_death = (current.real_status,), current.symptom.sign.is_death
        if is_death:
            candidates = sorted(candidates, key=lambda candidate: _size(candidate.program))
        asked = [
            (each.probe, _ENDINGS if each.edit.effect is Effect.EXPOSES else ending) for each in candidates
        ]
        yield Request(
            asked,
            is_death and not isinstance(current.result.answer, str),
            current.symptom.sign is Sign.CRASHES,
        )
        alike: list[_Candidate] = []
        longest = max(_LONGEST_RECORD, len(current.result.oracle_answer or ""))
        for candidate, (probe, endings) in zip(candidates, asked, strict=True):
            answer, real = self._trials.answers.get(probe), self._trials.real.get(probe)
            if answer is None or answer == real or not (isinstance(real, str) and real.startswith(endings)):
                continue
            if len(real) > longest or (len(real) > _LONGEST_RECORD and len(alike) > 1):
                continue
            found = symptom(observe(answer), observe(real))
            # A fault of a compiler shows in any way.
            may_change = candidate.edit.effect is Effect.EXPOSES or probe.is_heavy or current.raises_by_itself
            if found == current.symptom or (may_change and not (is_death or found.sign.is_death)):
                alike.append(candidate)
        return alike

    def _confirmed(self, current: Shrunk, candidate: _Candidate, is_careful: bool = True) -> Shrunk | None:
        """A change may lead to a free choice or to an undefined call, which only the judge can tell."""
        old, probe, effect = current.result, candidate.probe, candidate.edit.effect
        answer, real = self._trials.answers.get(probe), self._trials.real.get(probe)
        if answer is None or real is None or not globals_of(candidate.program) <= current.globals:
            return None
        result = old._replace(
            case=old.case._replace(probe=probe, expect=None), answer=answer, oracle_answer=real
        )
        if current.symptom.sign.is_death:
            return Shrunk(result, candidate.program)
        is_fixed = old.case.probe.is_heavy or "generated" in old.case.topics
        if effect is Effect.OMITS and not is_careful and (is_fixed or not old.reason.startswith(NO_FREEDOM)):
            unjudged = Shrunk(result, candidate.program)
            unjudged.is_judged = False
            return unjudged
        key = (probe, old.case.basis)
        verdict = self._judged[key] = self._judged.get(key) or self.with_freedoms(result)
        is_safe = is_fixed and effect is not Effect.ALTERS
        if verdict.reason.startswith(NO_FREEDOM) and not is_safe and may_choose(candidate.program):
            return None
        is_same = self._is_as_bad(
            verdict, old._replace(basis=verdict.basis) if effect is Effect.EXPOSES else old
        )
        return Shrunk(verdict._replace(case=result.case), candidate.program) if is_same else None

    @staticmethod
    def _is_as_bad(new: Result, old: Result) -> bool:
        """A weaker basis mostly means that a change has made a call undefined."""
        return new.verdict.breaks_gate and new.cause is old.cause and new.basis in (old.basis, Basis.MANUAL)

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
            yield Request([(before, ())])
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


def _in_turn(failures: Sequence[Shrunk]) -> list[int]:
    """Those with a tree. Each rule gets a turn before any gets a second, in case time runs out."""
    seen: Counter[object] = Counter()
    turns = {}
    for place in sorted(range(len(failures)), key=lambda place: failures[place].size):
        rule = failures[place].result.case.clause, failures[place].symptom
        turns[place] = seen[rule]
        seen[rule] += 1
    return sorted((place for place in turns if failures[place].program), key=turns.__getitem__)


def _respelt(probe: Probe, names: re.Pattern[str]) -> Probe:
    def respelt(lua: str) -> str:
        return names.sub(rf"\g<0>{_MISSPELLING}", lua)

    given = tuple((name, respelt(lua)) for name, lua in probe.given)
    return probe._replace(given=given, steps=respelt(probe.steps), run=respelt(probe.run))


def _size(program: Syntax) -> tuple[int, int, str]:
    """The text breaks ties, so that shrinking ends and is repeatable."""
    return program.weight, len(program.text), program.text


def _merged(first: Edit, second: Edit) -> Edit:
    """Both edits, if they are of one kind and change different parts."""
    if first.effect is not second.effect or any(
        a[: len(b)] == b or b[: len(a)] == a for a in first.changes for b in second.changes
    ):
        return first
    return Edit(first.effect, {**first.changes, **second.changes}, first.stage)
