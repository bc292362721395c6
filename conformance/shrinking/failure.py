"""A failure at some point of its shrinking."""

from dataclasses import dataclass, replace
from functools import cached_property

from conformance.diagnosis.mismatches import Symptom, symptom
from conformance.judging.matching import is_reworded
from conformance.model.results import Dependence, Result
from conformance.shrinking.signature import Signature, signature
from conformance.shrinking.syntax import Syntax, listed, size_of
from oracles.driver.wire import Answer, observe
from oracles.observation import Observation, without_metatables


@dataclass(frozen=True, eq=False)
class Failure:
    result: Result  # its case has the program as its probe
    program: Syntax  # empty if the case could not be parsed
    dependence: Dependence | None = None
    is_minimal: bool = False
    reads_by_itself: bool = False  # the driver reads none of its tables
    unreached: str = ""  # a metamethod that the target never calls, or the kind of a statement that it skips

    @property
    def sides(self) -> tuple[Observation, Observation]:
        """The target's, then the reference's."""
        assert self.result.observed and self.result.reference
        return self.result.observed, self.result.reference

    @cached_property
    def symptom(self) -> Symptom:
        return symptom(*self.sides, self.result.case.probe.names)

    @cached_property
    def needs(self) -> Signature:
        """All that the program uses, whatever the failure depends on."""
        return replace(signature(self.program, self.symptom), is_minimal=self.is_minimal)

    @cached_property
    def signature(self) -> Signature:
        """Functions that ignore one metamethod mostly share the code that reaches a list."""
        if self.unreached.startswith("__"):
            return Signature(None, frozenset(), frozenset([self.unreached]), is_minimal=True)
        return self.needs.depending_on(self.dependence)

    def is_mended_by(self, answer: Answer) -> bool:
        return is_reworded(without_metatables(observe(answer)), without_metatables(self.sides[1]))

    @property
    def size(self) -> tuple[int, int, str]:
        return size_of(self.program)


NO_PROGRAM = listed("block", ())
