"""Makes a program smaller for as long as one predicate holds. It knows nothing of targets or faults."""

from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from itertools import accumulate, islice
from typing import NamedTuple, Protocol, TypeVar

from conformance.shrinking.edits import Edit, Pass, without_unused
from conformance.shrinking.syntax import Syntax, changed, size_of, with_return

_FIRST_WIDTH, _WIDEST = 8, 96  # candidates asked about at once; while many succeed, few are needed
_MOST_MERGED = 4  # edits that each succeed alone, and are then tried together


class HasProgram(Protocol):
    @property
    def program(self) -> Syntax: ...


class Candidate(NamedTuple):
    edit: Edit
    program: Syntax


State = TypeVar("State", bound=HasProgram)
Question = TypeVar("Question")
# Gets the current state and candidates, the smallest first, and returns so many interesting ones.
# It may yield questions on the way, so that many reductions can share one run of a target.
Predicate = Callable[
    [State, Sequence[Candidate], int], Generator[Question, None, list[tuple[Candidate, State]]]
]


def reduce(
    start: State,
    passes: Sequence[Pass],
    interesting: Predicate[State, Question],
    goes_on: Callable[[State], bool] = lambda state: True,
) -> Generator[Question, None, State | None]:
    """The state at which no edit helps, or None if `goes_on`, which sees each state, ends it before."""
    current, first = start, 0
    tried: set[object] = set()
    while goes_on(current):
        candidates = _candidates(current.program, _edits(current.program, passes, first, tried))
        width = _FIRST_WIDTH
        found: list[tuple[Candidate, State]] = []
        while not found and (some := list(islice(candidates, width))):
            found = yield from interesting(current, sorted(some, key=_size), _MOST_MERGED)
            width = min(2 * width, _WIDEST)
        if not found:
            return current
        first = found[0][0].edit.origin
        merged = _candidates(current.program, accumulate((each.edit for each, _ in found), _merged))
        if smaller := [each for each in merged if _size(each) < _size(found[0][0])]:
            found = (yield from interesting(current, sorted(smaller, key=_size), 1)) or found
        current = found[0][1]
    return None


def _size(candidate: Candidate) -> tuple[int, int, str]:
    return size_of(candidate.program)


def _edits(program: Syntax, passes: Sequence[Pass], first: int, tried: set[object]) -> Iterator[Edit]:
    """From the pass that last helped. An edit that failed on a larger program is tried after all others."""
    again = []
    for number in [*range(first, len(passes)), *range(first)]:
        for edit in (each._replace(origin=number) for each in passes[number](program)):
            key = tuple((program.at(path).text, new and new.text) for path, new in edit.changes.items())
            if key in tried:
                again.append(edit)
            else:
                tried.add(key)
                yield edit
    yield from again


def _candidates(program: Syntax, edits: Iterable[Edit]) -> Iterator[Candidate]:
    limit, seen = size_of(program), set()
    for edit in edits:
        old_weight = sum(program.at(path).weight for path in edit.changes)
        if sum(new.weight for new in edit.changes.values() if new) <= old_weight:
            smaller = without_unused(with_return(changed(program, edit.changes)))
            if size_of(smaller) < limit and (smaller.text, edit.effect) not in seen:
                seen.add((smaller.text, edit.effect))
                yield Candidate(edit, smaller)


def _merged(first: Edit, second: Edit) -> Edit:
    """Both edits, if they are of one kind and change different parts."""
    overlap = any(a[: len(b)] == b or b[: len(a)] == a for a in first.changes for b in second.changes)
    is_mergeable = first.effect is second.effect and not overlap
    return first._replace(changes={**first.changes, **second.changes}) if is_mergeable else first
