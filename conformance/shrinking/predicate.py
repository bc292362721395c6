"""The one test of a candidate: it fails as before, and its answer is wrong under every permitted choice."""

from collections.abc import Generator, Sequence
from dataclasses import replace
from functools import lru_cache

from conformance.diagnosis.mismatches import Sign
from conformance.judging.difference import closed_freedoms
from conformance.judging.judge import Judge
from conformance.judging.matching import Graph, graph, is_reworded, matches
from conformance.judging.permitted import PermittedOutcomes
from conformance.model.case import Basis
from conformance.shrinking.edits import EditEffect
from conformance.shrinking.failure import Failure
from conformance.shrinking.reducer import Candidate
from conformance.shrinking.scopes import globals_of
from conformance.shrinking.signature import Construct, Kind
from conformance.shrinking.syntax import SMALLEST_SIZE, Syntax, to_probe
from conformance.shrinking.trials import Request, Trials
from oracles.functions import is_under_test
from oracles.observation import ORDINARY, Status, without_metatables
from oracles.probe import Probe
from oracles.python.choices import Choices, Freedom
from oracles.python.execute import execute
from oracles.python.exploration import BRIEF_FUEL
from oracles.python.traits import TRAITS
from oracles.uses import LARGEST_NUMBERS

# A longer program that was made to have one answer, and has only lost steps, is not judged again.
_LIGHTEST_TRUSTED = 200
_MOST_RESUMED = 6  # times that a batch is taken up again after a death of another kind
_MOST_CHOICES = 24  # sets of choices that are tried for one candidate
_HEAVY_FUEL = 100_000  # enough for a hot loop of a few statements
_CHOOSING = {
    "#",
    "__mode",
    "__gc",
    Construct.MULTIPLE_ASSIGNMENT,
    "getmetatable",
}  # beside what is under test

Kept = list[tuple[Candidate, Failure]]


class StillFails:
    def __init__(self, judge: Judge, trials: Trials) -> None:
        self._version, self._host, self._trials = judge.version, judge.target.identity, trials
        self._traits = TRAITS[judge.version.name]
        self._permitted = lru_cache(maxsize=1024)(self._permitted_outcomes)

    def __call__(
        self, current: Failure, candidates: Sequence[Candidate], most: int
    ) -> Generator[Request, None, Kept]:
        sign, ending = current.symptom.sign, (current.sides[1].status,)
        probes = [_probe(current, each.program) for each in candidates]
        asked = [
            (probe, ORDINARY if each.edit.effect is EditEffect.EXPOSES else ending)
            for each, probe in zip(candidates, probes, strict=True)
            if sign is not Sign.HANGS or self._is_defined(probe)
        ]
        is_fatal = sign.is_death and not isinstance(current.result.answer, str)
        kept: Kept = []
        for _ in range(_MOST_RESUMED if is_fatal else 1):
            yield Request(asked, ends_at_death=is_fatal, is_patient=is_fatal and sign is not Sign.HANGS)
            for candidate, probe in zip(candidates, probes, strict=True):
                if len(kept) < most and (failure := self._failure(current, candidate, probe)):
                    kept.append((candidate, failure))
            if kept:
                break
        return kept

    def _failure(self, current: Failure, candidate: Candidate, probe: Probe) -> Failure | None:
        answer, reference = self._trials.answers.get(probe), self._trials.reference_answers.get(probe)
        if answer is None or answer == reference:
            return None
        case = current.result.case._replace(probe=probe, expect=None)
        result = current.result._replace(case=case, answer=answer, reference_answer=reference)
        has_one_answer = current.has_one_answer and candidate.edit.effect is not EditEffect.ALTERS
        failure = replace(current, result=result, program=candidate.program, has_one_answer=has_one_answer)
        got, expected = failure.sides
        if got.status is Status.UNSUPPORTED or (current.reads_by_itself and expected.tables):
            return None
        # An earlier value may differ in another way, and so may a loop that a compiler gets wrong.
        may_change = candidate.edit.effect is EditEffect.EXPOSES or current.dependence is not None
        may_change = may_change or (
            current.symptom.sign is Sign.RAISES and "error" in current.needs.functions
        )
        has_died = failure.symptom.sign.is_death or current.symptom.sign.is_death
        if failure.symptom != current.symptom and (has_died or not may_change):
            return None
        if not globals_of(candidate.program) <= globals_of(current.program):
            return None
        is_long = has_one_answer and candidate.program.weight > _LIGHTEST_TRUSTED
        return failure if (is_long and not is_reworded(got, expected)) or self.is_wrong(failure) else None

    def is_wrong(self, failure: Failure) -> bool:
        """Where the manual was broken, an answer on which it is silent is not wrong enough."""
        if failure.symptom.sign.is_death:
            return True
        (got, expected), case = failure.sides, failure.result.case
        closed = () if failure.result.basis is Basis.MANUAL else closed_freedoms(case)
        if not self._host.sees_metatables:
            expected = without_metatables(expected)
        patterns = self._permitted(case.probe, closed)
        if any(matches(pattern, graph(expected)) for pattern in patterns):
            return not any(matches(pattern, graph(got)) for pattern in patterns)
        # The permitted answers cannot be listed, so the program must be known to have just one.
        needs = {*failure.needs.functions, *failure.needs.conditions}
        may_choose = needs & _CHOOSING or any(map(is_under_test, needs))
        return (failure.has_one_answer or not may_choose) and not is_reworded(got, expected)

    def _permitted_outcomes(self, probe: Probe, closed: tuple[Freedom, ...]) -> list[Graph]:
        fuel = _HEAVY_FUEL if probe.is_heavy else BRIEF_FUEL
        outcomes = PermittedOutcomes(probe, self._version, closed, self._host, fuel=fuel).listed(
            _MOST_CHOICES
        )
        return [outcome.pattern for outcome in outcomes or ()]

    def _is_defined(self, probe: Probe) -> bool:
        """A program may lawfully hang once it does what the manual leaves undefined."""
        choices = Choices()
        execute(probe.source, self._traits, choices, BRIEF_FUEL)
        return not choices.undefined


def _probe(current: Failure, program: Syntax) -> Probe:
    """A large table is slow to report, so it is observed only if it was."""
    old = current.result.case.probe
    is_large = not current.needs.conditions.isdisjoint((Kind.SIZE, Kind.LARGE)) and _has_size(program)
    return to_probe(
        program, old.names if is_large or current.reads_by_itself else None, old.is_heavy and is_large
    )


def _has_size(node: Syntax) -> bool:
    if node.kind == "number":
        return not node.text.replace(".", "").isdigit() or float(node.text) >= SMALLEST_SIZE
    return node.text in LARGEST_NUMBERS or any(map(_has_size, node.children))
