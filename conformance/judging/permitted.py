"""The outcomes that the Python implementation permits for a probe."""

import math
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import replace
from itertools import islice, pairwise, product, tee
from typing import TYPE_CHECKING, NamedTuple

from conformance.judging.affected_values import pattern_from_samples
from conformance.judging.matching import RESULTS, ROOT, Graph, graph, is_reworded, matches
from oracles.by_key import by_key
from oracles.identity import Identity
from oracles.observation import ANYTHING, ORDINARY, Observation, Status, without_metatables
from oracles.probe import Probe
from oracles.python.choices import Freedom
from oracles.targets.second_runs import SecondRuns
from oracles.versions import Version

if TYPE_CHECKING:
    from oracles.python.exploration import Exploration, Sample

View = Callable[[Observation], Observation]  # leaves out what is not to be compared

REFERENCE_CLOSED = (Freedom.UNSTATED, Freedom.EXTRA_NIL)
UNMODELLED = (Status.UNSUPPORTED, Status.HUGE)
_MOST_GUESSED = 40  # outcomes of a guess at the orders, which differ in their other choices


class Outcome(NamedTuple):
    pattern: Graph
    sample: "Sample"
    is_decided: bool = True  # otherwise an answer that it matches may or may not be permitted
    is_exact: bool = True  # it is the outcome of one run, with no unknown value

    @property
    def key(self) -> object:
        return frozenset((name, frozenset(slots.items())) for name, slots in self.pattern.items())


class PermittedOutcomes:
    """Explored only as far as the questions need. With `host`, for what that host was built with."""

    def __init__(
        self,
        probe: Probe,
        version: Version,
        closed: Collection[Freedom] = REFERENCE_CLOSED,
        host: Identity | None = None,
        view: View = lambda observation: observation,
        fuel: int | None = None,
    ) -> None:
        # A run in which all answers equal the reference's need not import the evaluator.
        from oracles.python.exploration import Exploration
        from oracles.python.traits import TRAITS

        traits = narrow = TRAITS[version.name]
        if host:
            options = [each for each in traits.build_options if each in (host.build_options or [each])]
            traits = replace(traits, build_options=tuple(options))
            bits = min(host.integer_bits, traits.integer_bits)
            narrow = replace(traits, integer_bits=bits, float_bits=host.float_bits)
        self._exploration = Exploration(
            probe.source, traits, None if narrow == traits else narrow, closed, fuel
        )
        self._view = view if not host or host.sees_metatables else without_metatables
        self.samples: list[Sample] = []  # those run so far; the first is the ordinary one
        self._outcomes = self._explore(self._exploration)

    def __iter__(self) -> Iterator[Outcome]:
        self._outcomes, outcomes = tee(self._outcomes)
        return outcomes

    def find(self, observation: Observation, again: SecondRuns | None = None) -> Outcome | None:
        """Few choices are all tried. Beyond that, the target runs `again`, and its choices are replayed."""
        if found := self._match(islice(self, 1), observation):
            return found
        if not (again and self._exploration.has_many_choices):
            found = self._match(self, observation)
            if (found and found.is_decided) or self._exploration.is_complete or not self._is_modelled:
                return found
        guessed = islice(self._explore(self._exploration.towards(observation)), _MOST_GUESSED)
        found = self._match((outcome for outcome in guessed if outcome.is_decided), observation)
        return found or (self._replay(observation, again) if again else self._undecided)

    def listed(self, most: float = math.inf) -> list[Outcome] | None:
        """All of them, or None if the ordinary run has more than `most` sets of choices."""
        if not any(self) or self._exploration.has_many_choices or self._exploration.sets_of_choices > most:
            return None if self._is_modelled else []
        outcomes = list(self)
        return outcomes if self._exploration.is_complete else None

    def on_narrow_build(self) -> Observation:
        return self._exploration.on_narrow_build()

    def is_single(self) -> bool:
        """Whether one outcome only is permitted."""
        return all(a.pattern == b.pattern for a, b in pairwise(self)) and self._exploration.is_complete

    @property
    def _is_modelled(self) -> bool:
        return self.samples[0].observation.status not in UNMODELLED

    @property
    def _undecided(self) -> Outcome:
        return Outcome({}, self.samples[0], is_decided=False, is_exact=False)

    def _match(self, outcomes: Iterable[Outcome], observation: Observation) -> Outcome | None:
        observed = graph(self._view(observation))
        return next((outcome for outcome in outcomes if matches(outcome.pattern, observed)), None)

    def _replay(self, observation: Observation, again: SecondRuns) -> Outcome | None:
        is_steady, shows_choices, previous = True, False, None
        for run in again:
            if run is None:
                return self._undecided
            if run == previous:  # its replay would tell nothing new
                continue
            previous = run
            exploration = self._exploration.following(run.source, run.log)
            for_first, for_second = tee(self._explore(exploration))
            if found := self._match(for_first, observation):
                return found
            if not (found := self._match(for_second, run.logged)):
                return None if exploration.is_complete else self._undecided
            is_steady = is_steady and is_reworded(run.plain, observation)
            shows_choices = shows_choices or not self._match(islice(self, 1), run.logged)
            if shows_choices and not is_steady:  # the host draws anew in each run, so this one stands for it
                return found
        # All logged runs were lawful, but unlike the first. It fails unless a choice may explain it.
        return None if not shows_choices and (is_steady or again.has_stated_outcome) else self._undecided

    def _explore(self, exploration: "Exploration") -> Iterator[Outcome]:
        usual_algorithm: set[object] = set()
        by_algorithm: list[list[Outcome]] = []
        partial: list[Sample] = []
        for samples in exploration:
            self.samples += samples
            if not self._is_modelled:
                return
            modelled = [sample for sample in samples if sample.observation.status not in UNMODELLED]
            partial += [
                s for s in samples if s.choices.is_partial or (s.choices.undefined and s not in modelled)
            ]
            outcomes = [
                Outcome(graph(self._view(each.observation)), each, is_exact=not each.choices.undefined)
                for each in modelled
            ]
            yield from outcomes
            usual_algorithm.update(each.key for each in outcomes if not each.sample.choices.plan.style)
            by_algorithm.append(outcomes)
        # Other algorithms matter only if a sample one ends in a way that no other choice does.
        unknown = [each.pattern for some in by_algorithm for each in some if not each.is_exact]
        for outcomes in by_algorithm:
            others = (
                each
                for each in outcomes
                if each.sample.choices.plan.style and each.key not in usual_algorithm
            )
            if any(
                not each.is_exact or not any(matches(p, each.pattern) for p in unknown) for each in others
            ):
                yield from _opened(outcomes)
        branched = (each for some in by_algorithm for each in some if each.sample.choices.branches)
        for ways in by_key((tuple(each.sample.choices.made), each) for each in branched).values():
            yield from _opened(ways)
        for sample, status in product(partial[:1], (*ORDINARY, Status.SETUP)):
            root = {"status": str(status), "results": RESULTS, ANYTHING: ANYTHING}
            yield Outcome(
                {ROOT: root, RESULTS: {"count": ANYTHING, ANYTHING: ANYTHING}}, sample, False, False
            )


def _opened(outcomes: list[Outcome]) -> Iterator[Outcome]:
    """What differs between them is undecided. Those that end in different ways are opened apart."""

    def ending(sample: "Sample") -> object:
        situations = frozenset(each.feature for each in sample.choices.asked if each.freedom is Freedom.SORT)
        return sample.observation.status, situations, *sample.choices.undefined

    for alike in by_key((ending(each.sample), each) for each in outcomes).values():
        yield Outcome(pattern_from_samples([each.pattern for each in alike]), alike[0].sample, False, False)
