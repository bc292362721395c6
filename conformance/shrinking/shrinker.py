"""Shrinks many failures side by side, so that they share each start of the target."""

import time
from collections.abc import Generator, Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import accumulate, islice

from conformance.diagnosis.literals import Inexpressible, LiteralWriter
from conformance.judging.judge import Judge
from conformance.model.results import Result
from conformance.shrinking.confirmation import Candidate, Confirmer
from conformance.shrinking.driver_reads import ending_in_next_calls, ending_in_slot_read
from conformance.shrinking.edits import (
    STAGES,
    Edit,
    EditEffect,
    Stage,
    scale_down_sizes,
    spoilt_metamethods,
    without_unused,
)
from conformance.shrinking.features import LARGE, SIZE, features
from conformance.shrinking.ignored_metamethods import ignored_metamethods
from conformance.shrinking.shrink_queue import ShrinkQueue
from conformance.shrinking.shrunk import RunCost, Shrunk, size_of
from conformance.shrinking.symptoms import symptom
from conformance.shrinking.syntax import changed, listed, parse, to_probe, with_return
from conformance.shrinking.trials import Request, Trials
from oracles.driver.wire import Answer, observe
from oracles.observation import ORDINARY, Status
from oracles.probe import Probe
from oracles.python.traits import TRAITS
from oracles.targets.program import ProgramTarget

# Candidates of one failure in a round. While many succeed, few are needed.
_FIRST_WIDTH, _WIDEST = 10, 80
_MOST_JUDGED = 6  # of a round's candidates that differ from real Lua, since judging is slow
_MOST_RESUMED = 6  # times that a batch is taken up again after a death of another kind
_PASSES_WITH_JIT = 3  # whether a fault of a compiler shows depends on addresses and hash seeds
_LONGEST_RECORD = 10_000  # a longer one is slow to decode, so few are
_PROXY = (
    "function(s, n) return setmetatable({}, {__index = s, __newindex = s, "
    "__len = function() return n or #s end}) end"
)


Steps = Generator[Request, None, Shrunk | None]


class Shrinker:
    def __init__(self, judge: Judge, jobs: int) -> None:
        """The judge's target and reference must be programs that can be started."""
        assert isinstance(judge.target, ProgramTarget) and isinstance(judge.reference, ProgramTarget)
        self._traits = TRAITS[judge.version.name]
        self.reference = "real Lua" if judge.checks_expectations else "the reference"  # as a title names it
        self.has_jit = judge.target.identity.has_jit
        self._trials = Trials(judge.target, judge.reference, jobs)
        self.confirmer = Confirmer(judge, self._traits, self._trials)

    def parsed(self, result: Result) -> Shrunk:
        return Shrunk(result, parse(result.case.probe, self._traits))

    def answers(self, probes: Sequence[Probe], deadline: float) -> dict[Probe, tuple[Answer, Answer]]:
        """The target's and real Lua's, for each probe that real Lua can run."""
        trials = self._trials
        request = Request([(probe, ORDINARY) for probe in probes], is_patient=True)
        trials.serve([iter([request])], deadline)
        return {
            probe: (trials.answers[probe], trials.reference_answers[probe])
            for probe in probes
            if probe in trials.answers
        }

    def shrink(self, failures: Sequence[Shrunk], seconds: float) -> list[Shrunk]:
        """Each failure at its smallest. Past `seconds`, they stay as small as they have become."""
        deadline = time.monotonic() + seconds
        queue = ShrinkQueue(failures)
        self.confirmer.forget()
        for places in queue.turns():
            self._trials.serve((self._shrinking(queue, place) for place in places), deadline)
            if time.monotonic() > deadline:
                break
        return [queue.outcome(place) for place in range(len(failures))]

    def _shrinking(self, queue: ShrinkQueue, place: int) -> Iterator[Request]:
        """Goes round the stages, and stays at each while it helps, until none does.

        Judging is slow, and so is waiting for a hang. So the steps that seldom mislead are checked only at
        the end, and taken again one by one if that verdict is another.
        """
        current = queue.smallest[place]
        current = (yield from self._without_proxy(current)) or current
        stages = [
            stage for stage in STAGES if not (stage is scale_down_sizes and current.symptom.sign.is_death)
        ]
        passes = _PASSES_WITH_JIT if self.has_jit and current.result.case.probe.is_heavy else 1
        idle, is_careful = 0, False
        tried: set[object] = set()
        while queue.reach(place, current):
            edits = _edits(current, stages, tried)
            better = (yield from self._first_success(current, edits, is_careful)) or (
                yield from self._fold(current)
            )
            current, idle = (better, 0) if better else (current, idle + 1)
            if idle < passes:
                continue
            if current.last_judged and not (yield from self._holds(current, current.last_judged)):
                current, idle, is_careful = current.last_judged, 0, True
            elif walking := (yield from self._with_walk(current)):
                current, idle = walking, 0
            else:
                current.ignored = yield from ignored_metamethods(current, self._trials)
                current.is_minimal = True
                return

    def _holds(self, current: Shrunk, last_judged: Shrunk) -> Generator[Request, None, bool]:
        """Under a short time limit, a slow answer or a slow crash looks like a hang."""
        if current.cost is not RunCost.HANG:
            return self.confirmer.is_as_bad(self.confirmer.with_freedoms(current.result), last_judged.result)
        probe = current.result.case.probe
        yield Request([(probe, ORDINARY)], is_patient=True)
        return probe in self._trials.answers and observe(self._trials.answers[probe]).status is Status.TIMEOUT

    def _with_walk(self, current: Shrunk) -> Steps:
        """If only the driver's reading of a table shows the failure, the program calls `next` itself."""
        # A fault of a compiler may hide when the loop's program changes.
        if current.reads_by_itself or (self.has_jit and current.is_hot):
            return None
        if not (plain := ending_in_slot_read(current)):
            return None
        edit, is_heavy = Edit(EditEffect.EXPOSES, {}), current.result.case.probe.is_heavy
        programs = [plain, *ending_in_next_calls(current)]
        reading, *walking = (Candidate(edit, each, to_probe(each, (), is_heavy)) for each in programs)
        if (yield from self._alike(current, [reading])):
            return None
        returning = [each for each in (yield from self._alike(current, walking)) if self._returns(each)]
        for candidate in returning:
            if better := self.confirmer.confirmed(current, candidate):
                better.reads_by_itself = True
                return better
        return None

    def _returns(self, candidate: Candidate) -> bool:
        return observe(self._trials.reference_answers[candidate.probe]).status is Status.RETURNED

    def _without_proxy(self, current: Shrunk) -> Steps:
        """Defines the driver's helper in the program, where its metamethods can be taken out one by one."""
        probe = current.result.case.probe
        plain = probe._replace(given=(("proxy", _PROXY), *probe.given))
        program = parse(plain, self._traits) if "proxy" in current.features else None
        if not program:
            return None
        alike = yield from self._alike(current, [Candidate(Edit(EditEffect.OMITS, {}), program, plain)])
        return self.confirmer.confirmed(current, alike[0]) if alike else None

    def _first_success(self, current: Shrunk, edits: Iterable[Edit], is_careful: bool = True) -> Steps:
        candidates = self._candidates(current, edits)
        width = _WIDEST if current.symptom.sign.is_death else _FIRST_WIDTH  # the first death ends a batch
        while some := list(islice(candidates, width)):
            if current.cost is RunCost.HANG and self.confirmer.is_defined(current.result.case.probe):
                some = [each for each in some if self.confirmer.is_defined(each.probe)]
            width = width if current.is_slow else min(2 * width, _WIDEST)
            alike = yield from self._alike(current, some, is_careful)
            for _ in range(_MOST_RESUMED if current.symptom.sign.is_death else 0):
                alike = alike or (yield from self._alike(current, some, is_careful))
            if len(alike) > 1:
                merged = accumulate((each.edit for each in alike), _merged)
                alike += yield from self._alike(current, list(self._candidates(current, merged)), is_careful)
            alike.sort(key=lambda candidate: size_of(candidate.program))
            for candidate in alike[: _MOST_JUDGED // 2] + alike[_MOST_JUDGED // 2 :][-_MOST_JUDGED // 2 :]:
                if better := self.confirmer.confirmed(current, candidate, is_careful):
                    return better
        return None

    def _candidates(self, current: Shrunk, edits: Iterable[Edit]) -> Iterator[Candidate]:
        tree = current.program
        assert tree
        old, limit, seen = current.result.case.probe, size_of(tree), set()
        spoilt = spoilt_metamethods(tree)
        for edit in edits:
            old_weight = sum(tree.at(path).weight for path in edit.changes)
            if sum(new.weight for new in edit.changes.values() if new) > old_weight:
                continue
            program = without_unused(with_return(changed(tree, edit.changes)))
            if current.reads_by_itself and "next(" not in program.children[-1].text:
                continue
            if spoilt_metamethods(program) > spoilt:
                continue
            if size_of(program) < limit and (program.text, edit.effect) not in seen:
                seen.add((program.text, edit.effect))
                # A large table is slow to report, so it is observed only if it was.
                is_large = current.is_large and not {SIZE, LARGE}.isdisjoint(features(program))
                observed = old.names if is_large or current.reads_by_itself else None
                yield Candidate(edit, program, to_probe(program, observed, old.is_heavy and is_large))

    def _alike(
        self, current: Shrunk, candidates: list[Candidate], is_careful: bool = True
    ) -> Generator[Request, None, list[Candidate]]:
        """Those on which the target differs from real Lua as it did."""
        ending, is_death = (current.reference_status,), current.symptom.sign.is_death
        if is_death:
            candidates = sorted(candidates, key=lambda candidate: size_of(candidate.program))
        asked = [
            (each.probe, ORDINARY if each.edit.effect is EditEffect.EXPOSES else ending)
            for each in candidates
        ]
        longest = max(_LONGEST_RECORD, len(current.result.reference_answer or ""))
        yield Request(
            asked,
            current.is_slow and not (is_death and isinstance(current.result.answer, str)),
            current.cost is RunCost.CRASH or (current.cost is RunCost.HANG and is_careful),
            longest,
        )
        alike: list[Candidate] = []
        for candidate, (probe, endings) in zip(candidates, asked, strict=True):
            answer, reference = self._trials.answers.get(probe), self._trials.reference_answers.get(probe)
            if (
                answer is None
                or answer == reference
                or not (isinstance(reference, str) and reference.startswith(endings))
            ):
                continue
            if len(reference) > longest or (len(reference) > _LONGEST_RECORD and len(alike) > 1):
                continue
            found = symptom(observe(answer), observe(reference))
            # A fault of a compiler shows in any way.
            may_change = (
                candidate.edit.effect is EditEffect.EXPOSES or probe.is_heavy or current.raises_by_itself
            )
            if found == current.symptom or (may_change and not (is_death or found.sign.is_death)):
                alike.append(candidate)
        return alike

    def _fold(self, current: Shrunk) -> Steps:
        """Tries constructors of what the steps leave, in the place of those steps."""
        assert current.program
        probe = current.result.case.probe
        statements = current.program.children[len(probe.given) :]
        is_foldable = probe.given and current.cost is not RunCost.HANG
        for count in range(len(statements) - 1, max(len(statements) - 3, 0), -1) if is_foldable else ():
            before = probe._replace(steps=listed("block", statements[:count]).text, run="")
            yield Request([(before, ())])
            state = (
                observe(self._trials.reference_answers[before])
                if before in self._trials.reference_answers
                else None
            )
            if not state or state.status is not Status.RETURNED:
                continue
            with suppress(Inexpressible):
                writer = LiteralWriter(state, probe.names)
                given = tuple(
                    (name, writer.table(value) if lua.startswith("{") else lua)
                    for (name, lua), value in zip(probe.given, state.given, strict=True)
                )
                steps = listed("block", statements[count:-1]).text
                folded = parse(probe._replace(given=given, steps=steps), self._traits)
                edits = [Edit(EditEffect.ALTERS, {(): folded})] if folded else []
                if better := (yield from self._first_success(current, edits)):
                    return better
        return None


def _edits(current: Shrunk, stages: Sequence[Stage], tried: set[object]) -> Iterator[Edit]:
    """From the stage that last helped. In each, an edit that failed on a larger program is last."""
    program = current.program
    assert program
    first = stages.index(current.stage) if current.stage in stages else 0
    for stage in [*stages[first:], *stages[:first]]:
        again = []
        for edit in stage(program):
            key = tuple((program.at(path).text, new and new.text) for path, new in edit.changes.items())
            if key in tried:
                again.append(edit._replace(stage=stage))
            else:
                tried.add(key)
                yield edit._replace(stage=stage)
        yield from again


def _merged(first: Edit, second: Edit) -> Edit:
    """Both edits, if they are of one kind and change different parts."""
    if first.effect is not second.effect or any(
        a[: len(b)] == b or b[: len(a)] == a for a in first.changes for b in second.changes
    ):
        return first
    return Edit(first.effect, {**first.changes, **second.changes}, first.stage)
