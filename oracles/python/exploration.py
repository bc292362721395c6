"""Runs the Python implementation over its choices."""

import math
from collections import deque
from collections.abc import Callable, Collection, Iterable, Iterator
from copy import copy
from dataclasses import replace
from functools import partial
from itertools import repeat, zip_longest
from typing import NamedTuple

from oracles.by_key import by_key
from oracles.driver.wire import observe
from oracles.observation import ANY_WORDING, CONTAINING, ERRORS, Observation, Status
from oracles.python.choice_guides import Guide, LogGuide, OutcomeGuide
from oracles.python.choice_log import ChoiceLog, without_log
from oracles.python.choices import SAMPLES, Choice, Choices, Freedom, Plan, Question
from oracles.python.execute import Execution, execute
from oracles.python.runtime import OPTION_LABELS
from oracles.python.traits import TRAITS, Traits
from oracles.versions import Version

FUEL = 3_000_000  # steps of one run, so that an endless probe ends
BRIEF_FUEL = 20_000  # for a quick look at a probe; the first turns of a loop mostly show what it does
# Past these, replaying the target's own choices is quicker than trying more.
MOST_PLANS, MOST_STEPS = 800, 600_000
_REPLAY_FACTOR = 10  # a replay gets this many times the fuel and steps, since logging takes most of them


class Sample(NamedTuple):
    """One run."""

    observation: Observation
    choices: Choices
    execution: Execution


class Exploration:
    """Yields the samples of each set of answers, the fewest unusual answers first."""

    def __init__(
        self,
        source: str,
        traits: Traits,
        narrow: Traits | None,
        closed: Collection[Freedom],
        fuel: int | None = None,
    ) -> None:
        """`narrow` has the smaller numbers of a target that was built so."""
        self._source, self._fuel = source, fuel or FUEL
        self._most_steps = min(MOST_STEPS, SAMPLES * self._fuel)
        self._builds = [traits, narrow] if narrow else [traits]
        self._plan = Plan(closed=closed)
        self._make_guide: Callable[[], Guide] = Guide
        self._is_replay = False
        self.sets_of_choices = 1  # that the ordinary run could have made
        self.has_many_choices = False  # the ordinary run has shown that not all can be tried
        self.is_complete = False  # all have been

    def towards(self, observation: Observation) -> "Exploration":
        """With the orders that `observation` suggests."""
        return self._guided(partial(OutcomeGuide, observation))

    def following(self, source: str, log: ChoiceLog) -> "Exploration":
        """Of the probe with logging, with the choices that a target logged."""
        replay = self._guided(partial(LogGuide, log))
        replay._source, replay._is_replay = source, True
        replay._fuel, replay._most_steps = _REPLAY_FACTOR * self._fuel, _REPLAY_FACTOR * self._most_steps
        return replay

    def on_narrow_build(self) -> Observation:
        """Of the ordinary run with the target's own numbers."""
        return self._run(self._builds[-1], self._plan).observation

    def _guided(self, make_guide: Callable[[], Guide]) -> "Exploration":
        guided = copy(self)
        guided._make_guide, guided.is_complete = make_guide, False
        return guided

    def __iter__(self) -> Iterator[list[Sample]]:
        waiting: deque[tuple[Traits, Iterator[dict[Question, int]]]]
        waiting = deque((traits, iter([{}])) for traits in self._builds)
        plans = steps = 0
        while waiting:
            traits, sets = waiting.popleft()
            for answers in sets:
                if plans == MOST_PLANS * len(self._builds) or steps > self._most_steps:
                    return
                samples = self._samples(traits, self._plan._replace(answers=answers))
                asked = list(dict.fromkeys(each for sample in samples for each in sample.choices.asked))
                cost = sum(sample.execution.steps for sample in samples)
                if not plans:
                    size = self.sets_of_choices = math.prod(question.size for question in asked)
                    self.has_many_choices = size > MOST_PLANS or (size - 1) * cost > self._most_steps
                yield samples
                if self._is_replay and samples[0].observation.status is Status.UNSUPPORTED:
                    return
                plans, steps = plans + 1, steps + cost
                waiting.append((traits, _departures(answers, asked)))
        self.is_complete = True

    def _samples(self, traits: Traits, plan: Plan) -> list[Sample]:
        samples = []
        for style in range(SAMPLES):
            samples.append(self._run(traits, plan._replace(style=style)))
            if samples[0].observation.status is Status.UNSUPPORTED:
                break
            if not any(sample.choices.is_styled for sample in samples):
                break
        return samples

    def _run(self, traits: Traits, plan: Plan) -> Sample:
        choices = Choices(plan)
        if traits is not self._builds[0]:
            widths = tuple(build.number_widths for build in self._builds)
            choices.made.append(Choice(Freedom.INTEGER_WIDTH, widths, traits.number_widths))
        execution = execute(self._source, traits, choices, self._fuel, guide=self._make_guide())
        observation = _observe(execution.record)
        return Sample(without_log(observation) if self._is_replay else observation, choices, execution)


def ordinary_outcome(source: str, traits: Traits, fuel: int) -> Observation:
    return _observe(execute(source, traits, Choices(), fuel).record)


def options_that_matter(source: str, traits: Traits) -> Iterator[str]:
    """The compatibility options of real Lua that change the ordinary outcome, as users know them."""
    traits, choices = replace(traits, build_options=traits.compat_options), Choices()
    ordinary = execute(source, traits, choices, BRIEF_FUEL).record
    labels = {OPTION_LABELS.get(option, option) for option in traits.compat_options}
    for question in choices.asked:
        is_option = question.freedom is Freedom.BUILD and question.feature in labels
        if is_option and execute(source, traits, Choices(Plan({question: 1})), BRIEF_FUEL).record != ordinary:
            yield question.feature


def versions_by_option(source: str, versions: Iterable[Version]) -> dict[str, list[Version]]:
    """For each option that matters, the versions on which it does."""
    return by_key(
        (option, each) for each in versions for option in options_that_matter(source, TRAITS[each.name])
    )


def _observe(record: str) -> Observation:
    """With an error's message as a pattern: one that the case raised must arrive, and ours are free."""
    observation = observe(record)
    if observation.status not in ERRORS or not observation.values[0].startswith('"'):
        return observation
    is_our_wording = record.partition(" ")[2].startswith(("m", "j"))
    mark = ANY_WORDING if is_our_wording else CONTAINING
    return observation._replace(values=(mark + observation.values[0],))


def _departures(answers: dict[Question, int], asked: list[Question]) -> Iterator[dict[Question, int]]:
    """`answers` with one more, to a later question. Each question gets a turn before any gets a second."""
    start = max((place + 1 for place, question in enumerate(asked) if question in answers), default=0)
    turns = zip_longest(*(zip(repeat(question), range(1, question.size)) for question in asked[start:]))
    return (answers | dict([answer]) for turn in turns for answer in turn if answer)
