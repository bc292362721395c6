"""A failure at some point of its shrinking, with what its program uses."""

from enum import Enum, auto
from functools import cached_property

from conformance.model.case import Workload
from conformance.model.results import Result
from conformance.shrinking.edits import Stage
from conformance.shrinking.features import LARGE, LOOP, SIZE, features
from conformance.shrinking.fingerprints import Trigger, fingerprint, outline, subject_of, trigger
from conformance.shrinking.scopes import globals_of
from conformance.shrinking.symptoms import Sign, Symptom, symptom
from conformance.shrinking.syntax import Syntax
from oracles.observation import Status


class RunCost(Enum):
    """What a run of the program costs on the target, in the order in which failures are shrunk."""

    QUICK = auto()
    CRASH = auto()
    HANG = auto()
    LARGE = auto()


class Shrunk:
    """A failure, with its program as a tree if it has one."""

    def __init__(self, result: Result, program: Syntax | None) -> None:
        self.result = result
        self.program = program
        self.is_minimal = False
        self.ignored: tuple[str, ...] = ()  # metamethods without which real Lua answers as the target does
        self.stage: Stage | None = None  # that of the edit which made it
        self.last_judged: Shrunk | None = None  # set while it is only known to differ from real Lua
        self.reads_by_itself = False  # the driver reads none of its tables
        self.samples: list[Shrunk] = []  # if time ran out: the results of like failures that it contains

    @cached_property
    def symptom(self) -> Symptom:
        assert self.result.observed and self.result.reference
        return symptom(self.result.observed, self.result.reference)

    @cached_property
    def cost(self) -> RunCost:
        case, sign = self.result.case, self.symptom.sign
        if sign.is_death:
            return RunCost.CRASH if sign is Sign.CRASHES else RunCost.HANG
        return RunCost.LARGE if case.probe.is_heavy and case.workload is not Workload.HOT else RunCost.QUICK

    @property
    def is_slow(self) -> bool:
        return self.cost is not RunCost.QUICK

    @cached_property
    def subject(self) -> str:
        return subject_of(self.program) if self.program else ""

    @property
    def is_unmodelled(self) -> bool:
        """The Python implementation cannot run it, so few changes to it can be trusted."""
        return self.result.is_unmodelled and not self.result.case.probe.is_heavy

    @cached_property
    def is_large(self) -> bool:
        return not {SIZE, LARGE}.isdisjoint(self.features)

    @cached_property
    def globals(self) -> set[str]:
        return globals_of(self.program) if self.program else set()

    @cached_property
    def reference_status(self) -> Status:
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
    def is_hot(self) -> bool:
        return self.result.case.probe.is_heavy and LOOP in self.features

    @cached_property
    def outline(self) -> object:
        assert self.program
        return outline(self.program, self.symptom)

    @cached_property
    def trigger(self) -> Trigger:
        assert self.program
        return trigger(self.program, self.symptom, self.ignored)

    def explains(self, other: "Shrunk") -> bool:
        """A hot loop needs many things that its trigger does not hold."""
        is_comparable = self.program and other.program and self.result.cause is other.result.cause
        return bool(is_comparable) and not self.is_hot and self.trigger.explains(other.trigger)

    @cached_property
    def features(self) -> tuple[str, ...]:
        return features(self.program) if self.program else ()

    @cached_property
    def fingerprint(self) -> object:
        """Failures that shrink to the same one count as one fault."""
        if not self.program:
            return self.result.case.probe
        clause = self.result.case.clause
        return self.result.cause, fingerprint(
            self.program, self.symptom, self.is_hot, clause.id if clause else "", self.ignored
        )

    @property
    def size(self) -> tuple[int, int, str]:
        source = self.result.case.probe.source
        return size_of(self.program) if self.program else (len(source), 0, source)


def size_of(program: Syntax) -> tuple[int, int, str]:
    """The text breaks ties, so that shrinking ends and is repeatable."""
    return program.weight, len(program.text), program.text
