"""Decides whether a smaller program that differs from real Lua still shows the fault."""

from typing import NamedTuple

from conformance.judging.judge import Judge
from conformance.judging.permitted import UNMODELLED
from conformance.model.case import Basis, Workload
from conformance.model.results import Cause, Result
from conformance.shrinking.edits import Edit, EditEffect
from conformance.shrinking.features import may_choose
from conformance.shrinking.scopes import globals_of
from conformance.shrinking.shrunk import RunCost, Shrunk
from conformance.shrinking.syntax import Syntax
from conformance.shrinking.trials import Trials
from oracles.probe import Probe
from oracles.python.choices import Choices
from oracles.python.execute import execute
from oracles.python.exploration import BRIEF_FUEL, ordinary_outcome
from oracles.python.traits import Traits

_FUEL = 300_000  # enough for a hot loop of a few statements


class Candidate(NamedTuple):
    edit: Edit
    program: Syntax
    probe: Probe


class Confirmer:
    def __init__(self, judge: Judge, traits: Traits, trials: Trials) -> None:
        self._judge, self._traits, self._trials = judge, traits, trials
        self._judged: dict[tuple[object, ...], Result] = {}

    def forget(self) -> None:
        self._judged.clear()

    def confirmed(self, current: Shrunk, candidate: Candidate, is_careful: bool = True) -> Shrunk | None:
        """A change may lead to a free choice or to an undefined call, which only the judge can tell."""
        better = self._confirmed(current, candidate, is_careful)
        if better:
            better.stage, better.reads_by_itself = candidate.edit.stage, current.reads_by_itself
        return better

    def _confirmed(self, current: Shrunk, candidate: Candidate, is_careful: bool) -> Shrunk | None:
        old, probe, effect = current.result, candidate.probe, candidate.edit.effect
        answer, reference = self._trials.answers.get(probe), self._trials.reference_answers.get(probe)
        if answer is None or reference is None or not globals_of(candidate.program) <= current.globals:
            return None
        result = old._replace(
            case=old.case._replace(probe=probe, expect=None), answer=answer, reference_answer=reference
        )
        is_fixed = old.case.probe.is_heavy or old.case.workload is Workload.FIXED
        is_safe_cut = effect is EditEffect.OMITS and (is_fixed or not old.is_unmodelled)
        is_put_off = (
            not is_careful
            and (current.cost is RunCost.HANG or is_safe_cut)
            and current.cost is not RunCost.CRASH
        )
        if is_put_off or current.symptom.sign.is_death:
            better = Shrunk(result, candidate.program)
            better.last_judged = (current.last_judged or current) if is_put_off else None
            return better
        key = (probe, old.case.basis)
        verdict = self._judged[key] = self._judged.get(key) or self.with_freedoms(result)
        is_safe = is_fixed and effect is not EditEffect.ALTERS
        if verdict.is_unmodelled and not is_safe and may_choose(candidate.program):
            return None
        is_same = self.is_as_bad(
            verdict, old._replace(basis=verdict.basis) if effect is EditEffect.EXPOSES else old
        )
        return Shrunk(verdict._replace(case=result.case), candidate.program) if is_same else None

    def is_defined(self, probe: Probe) -> bool:
        """A program may lawfully hang once it does what the manual leaves undefined."""
        choices = Choices()
        execute(probe.source, self._traits, choices, BRIEF_FUEL)
        return not choices.undefined

    @staticmethod
    def is_as_bad(new: Result, old: Result) -> bool:
        """A weaker basis mostly means that a change has made a call undefined."""
        return new.verdict.breaks_gate and new.cause is old.cause and new.basis in (old.basis, Basis.MANUAL)

    def with_freedoms(self, result: Result) -> Result:
        """`result` judged again. A heavy program meets the Python implementation too, if that can run it."""
        assert result.answer is not None and result.reference_answer is not None
        case, probe = result.case, result.case.probe
        is_modelled = (
            not probe.is_heavy or ordinary_outcome(probe.source, self._traits, _FUEL).status not in UNMODELLED
        )
        light = case._replace(probe=probe._replace(is_heavy=False)) if is_modelled else case
        judged = self._judge.decide(light, result.answer, result.reference_answer)._replace(case=case)
        is_trusted = is_modelled or judged.cause is not Cause.DIFFERS
        return judged if is_trusted else judged._replace(is_unmodelled=True)
