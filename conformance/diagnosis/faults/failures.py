"""A failing case, with what it uses and how it goes wrong."""

from enum import StrEnum
from functools import cached_property

from conformance.diagnosis.subjects import BASE_OPERATIONS, LIBRARY, uses
from conformance.model.case import Basis, source_size
from conformance.model.results import Cause, Result
from oracles.observation import NIL, Observation, Status

_EXOTIC_TOPICS = {"limits", "arguments", "metamethods", "hot", "walk", "large", "collector", "coroutines"}


class Manner(StrEnum):
    CRASHES = "crashes the host"
    HANGS = "hangs"
    REJECTED = "is rejected as a syntax error"
    RAISES = "raises an error where real Lua does not"
    ACCEPTS = "raises no error where real Lua does"
    OTHER_ERROR = "raises another error than real Lua"
    EXTRA_NIL = "returns nil where real Lua returns nothing"
    COUNT = "returns a wrong number of values"
    CONTENTS = "leaves wrong contents in a table"
    VALUE = "gives a wrong result"
    METATABLE = "leaves a wrong metatable"
    ACCESSES = "reads or writes other keys than real Lua"


class Failure:
    def __init__(self, result: Result) -> None:
        self.result = result
        self.case = result.case
        nothing = Observation(Status.RETURNED)
        self.observed, self.reference = result.observed or nothing, result.reference or nothing

    @cached_property
    def uses(self) -> tuple[str, ...]:
        """The functions and operators under test that its Lua names, those in `run` first."""
        probe = self.case.probe
        given = [text for name, text in probe.given if name != "unpack"]
        return uses(probe.run, probe.steps, *given)

    @property
    def functions(self) -> list[str]:
        return [name for name in self.uses if name in LIBRARY]

    @cached_property
    def subject(self) -> str:
        """What the case is about: a function, a base operation, or else the family of its clause."""
        family = self.case.clause.id.partition(".")[0] if self.case.clause else ""
        about = [name for name in self.uses if family in BASE_OPERATIONS.get(name, (name,))]
        return next(iter([*about, *self.functions, family or next(iter(self.uses), "")]))

    @property
    def is_about_its_subject(self) -> bool:
        """A case that fails in its set-up, or does many things in a long run, says little of its subject."""
        is_long = self.case.probe.is_heavy and (len(self.uses) > 1 or not self.case.clause)
        return self.observed.status is not Status.SETUP and not is_long

    @cached_property
    def symptom(self) -> Manner:
        ours, theirs = self.observed, self.reference
        endings = {
            Status.CRASH: Manner.CRASHES,
            Status.TIMEOUT: Manner.HANGS,
            Status.SYNTAX: Manner.REJECTED,
        }
        if ours.status in endings:
            return endings[ours.status]
        if ours.status is not theirs.status:
            return Manner.ACCEPTS if ours.status is Status.RETURNED else Manner.RAISES
        if ours.status is not Status.RETURNED:
            return Manner.OTHER_ERROR if ours.tables == theirs.tables else Manner.CONTENTS
        if ours.tables[: len(ours.given)] != theirs.tables[: len(ours.given)] and any(ours.given):
            return Manner.CONTENTS
        if len(ours.values) != len(theirs.values):
            return Manner.EXTRA_NIL if (ours.values, theirs.values) == ((NIL,), ()) else Manner.COUNT
        if (ours.values, ours.tables) != (theirs.values, theirs.tables):
            return Manner.VALUE
        return Manner.ACCESSES if ours.accesses != theirs.accesses else Manner.METATABLE

    @property
    def basis(self) -> Basis:
        """A difference that only `--level exact` fails has no basis of its own."""
        fails_every_level = self.observed.died or self.result.cause is Cause.EXPECTATION
        return self.result.basis or (self.case.basis or Basis.MANUAL if fails_every_level else Basis.EXACT)

    @property
    def is_exotic(self) -> bool:
        return not _EXOTIC_TOPICS.isdisjoint(self.case.topics)

    @property
    def rank(self) -> tuple[object, ...]:
        """The best example first: a breach of the manual, by one everyday call."""
        is_indirect = not self.is_about_its_subject or len(self.functions) > 1
        flaws = (is_indirect, list(Basis).index(self.basis), self.result.is_unsteady, self.is_exotic)
        return *flaws, len(self.uses), source_size(self.case), self.case.id
