"""The interface through which the Python implementation takes each freedom of the manual.

Each choice with a list of options is a question, which a plan answers. Algorithms have no such list, so a run
takes one of a few samples, which differ wherever the freedom has an effect. An undefined call gives unknown
values, and whatever the run then has to know of one is a question too.
"""

import math
import random
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from enum import StrEnum
from typing import NamedTuple, TypeVar

T = TypeVar("T")

SAMPLES = 5  # of an algorithm
_MOST_BRANCHES = 8  # in one run; each doubles the ways to follow
_STYLES_THAT_SAY_YES = (1, 3)  # some but not all, so that both answers are sampled
_LONGEST_COUNTED = 20  # this many items already have more orders than can be tried


class Freedom(StrEnum):
    BORDER = "border"
    REPEATED_KEY = "repeated-key"
    TRAVERSAL = "traversal"
    SORT = "sort"
    ACCESS_ORDER = "access-order"
    STACK_LIMIT = "stack-limit"
    BUILD = "build"  # extra functions, build flags, patch releases
    INTEGER_WIDTH = "integer-width"  # and the width of floats
    EXTRA_NIL = "extra-nil"  # a nil from a function for which the manual lists no result
    COLLECTOR = "collector"  # when it runs, and which garbage it keeps
    UNSTATED = "unstated"  # the manual is silent, and real Lua always does one thing


class Choice(NamedTuple):
    freedom: Freedom
    options: tuple[str, ...]  # as a person would read them; empty where there are too many to list
    taken: str
    feature: str = ""  # the optional feature or undefined situation that was taken, if any
    is_order: bool = False


class Question(NamedTuple):
    freedom: Freedom
    options: tuple[str, ...]
    size: int
    repetition: int  # how often the run has asked the same before
    feature: str  # if it asks whether the implementation has one


class Plan(NamedTuple):
    """How a run answers. The defaults give an ordinary implementation."""

    answers: Mapping[Question, int] = {}  # any other question gets its first option
    style: int = 0  # which sample algorithm and sample order
    closed: Collection[Freedom] = ()


class Undefined(Exception):
    """Ends a library call of which the manual permits any outcome."""


class Dependent(Undefined):
    """Ends a library call whose outcome depends on an unknown value."""


class Abandoned(Exception):
    """Ends a run that would have to know too much about unknown values."""


class Choices:
    """Answers one run's questions by `plan`, and remembers what was asked."""

    def __init__(self, plan: Plan = Plan()) -> None:  # noqa: B008
        self.plan = plan
        self._flags: dict[str, bool] = {}
        self._repetitions: Counter[object] = Counter()
        self._random: random.Random | None = None
        self.asked: list[Question] = []
        self.made: list[Choice] = []
        self.undefined: list[str] = []  # the situations that gave unknown values
        self.is_styled = False
        self.branches = 0  # how often control has depended on one
        self.is_partial = False  # they may have effects that the run has not followed
        self.met_closed_freedom = False

    def pick(self, freedom: Freedom, options: Sequence[T], advised: T | None = None) -> T:
        """One of `options`, all of which are permitted. Their `str` is shown to users."""
        if len(options) == 1:
            return options[0]
        labels = tuple(map(str, options))
        taken = self._ask(freedom, labels, len(options)) if advised is None else options.index(advised)
        self.made.append(Choice(freedom, labels, labels[taken]))
        return options[taken]

    def flag(self, freedom: Freedom, name: str) -> bool:
        """Whether this implementation has the optional feature `name`: the same all through a run."""
        if freedom in self.plan.closed:
            self.met_closed_freedom |= freedom is Freedom.UNSTATED
            return False
        if name not in self._flags:
            labels = f"without {name}", f"with {name}"
            has = self._flags[name] = bool(self._ask(freedom, labels, len(labels), name))
            self.made.append(Choice(freedom, labels, labels[has], name if has else ""))
        return self._flags[name]

    def order(self, freedom: Freedom, items: Sequence[T], advised: list[T] | None) -> list[T]:
        """`items` in any order. The second option is the reverse of the first."""
        if len(items) < 2:
            return list(items)
        if advised is not None:
            self.made.append(Choice(freedom, (), "order of the target", is_order=True))
            return advised
        last = math.factorial(min(len(items), _LONGEST_COUNTED)) - 1
        rank = self._ask(freedom, (), last + 1)
        self.made.append(Choice(freedom, (), f"order {rank + 1}", is_order=True))
        if rank < 2:
            return list(reversed(items) if rank else items)
        rank = 1 if rank == last else rank
        waiting, ordered = list(items), []
        while waiting:
            rank, position = divmod(rank, len(waiting))
            ordered.append(waiting.pop(position))
        return ordered

    def style(self, freedom: Freedom) -> int:
        """Which sample algorithm this run uses. If all end alike, any algorithm does."""
        self.is_styled = True
        choice = Choice(freedom, (), f"sample {self.plan.style + 1}")
        if choice not in self.made:
            self.made.append(choice)
        return self.plan.style

    def toggle(self, freedom: Freedom) -> bool:
        """A yes or no that differs between the sample algorithms. An ordinary run says no."""
        return self.style(freedom) in _STYLES_THAT_SAY_YES

    def styled_order(self, freedom: Freedom, items: Sequence[T]) -> list[T]:
        style, ordered = self.style(freedom), list(items)
        if style == 1:
            ordered.reverse()
        elif style == 2:
            ordered = ordered[1:] + ordered[:1]  # so that no position is the same in all samples
        elif style > 2:
            self._random = self._random or random.Random(style)
            self._random.shuffle(ordered)
        return ordered

    def leave_undefined(self, situation: str) -> None:
        if situation not in self.undefined:
            self.undefined.append(situation)

    def branch(self) -> bool:
        """Whether an unknown condition holds."""
        self.branches += 1
        if self.branches > _MOST_BRANCHES:
            self.is_partial = True
            raise Abandoned
        return bool(self._ask(Freedom.UNSTATED, ("false", "true"), 2))

    def may_fail(self, reason: str) -> bool:
        """Whether an operation raises, where the manual or an unknown operand leaves that open."""
        return bool(self._ask(Freedom.UNSTATED, ("returning", f"raising for {reason}"), 2))

    def may_leave_undefined(self, freedom: Freedom, situation: str) -> None:
        """The manual says nothing of what the current call does next. An ordinary run continues."""
        if self.flag(freedom, situation):
            raise Undefined(situation)

    def _ask(self, freedom: Freedom, options: tuple[str, ...], count: int, feature: str = "") -> int:
        question = Question(freedom, options, count, self._repetitions[freedom, options, count], feature)
        self._repetitions[freedom, options, count] += 1
        self.asked.append(question)
        return self.plan.answers.get(question, 0)
