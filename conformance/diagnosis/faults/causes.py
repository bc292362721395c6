"""Finds the faults behind a run's failures. Each step takes those that it has evidence for from the rest."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass
from typing import TypeVar

from conformance.diagnosis.faults import hypotheses, titles
from conformance.diagnosis.faults.failures import Failure, Manner
from conformance.diagnosis.faults.repairs import RepairEffect, Rerun, effects, effects_on_deaths
from conformance.diagnosis.subjects import BASE_OPERATIONS, LENGTH, LIBRARY
from conformance.model.case import Basis
from conformance.model.results import Cause, Fault, Result
from oracles.observation import ERRORS, Status
from oracles.python.traits import TRAITS, Traits

T = TypeVar("T")
K = TypeVar("K", bound=Hashable)

_MOST_MODELLED = 600  # failures that are run under the hypotheses; the smallest
_FEWEST_FOR_HYPOTHESIS = 3
_FEWEST_FUNCTIONS_MERGED = 3
_TAKES_LENGTH = {"history", "holes", "hot", "large", "size", "walk"}  # topics
_LAWFUL = (Cause.FREEDOM, Cause.UNDECIDED, Cause.WORDING, Cause.ACCESS_ORDER)
_NOT_THE_TARGETS = (Cause.EXPECTATION, Cause.ORACLE_DIED, Cause.DRIVER_FAILED)


@dataclass
class _Group:
    failures: list[Failure]  # the best example first
    title: str


def find_faults(results: Iterable[Result], lua: str, rerun: Rerun | None = None) -> list[Fault]:
    """The worst first. With `rerun`, suspects are also repaired on the target."""
    left = sorted((Failure(result) for result in results if result.verdict.breaks_gate), key=lambda f: f.rank)
    groups = list(_by_verdict(left))
    explained = list(_by_hypothesis(_without(groups, left), TRAITS[lua]))
    _add_by_message(explained, _without(groups + explained, left))
    groups += explained
    groups += _by_suspect(_without(groups, left), rerun)
    by_title = _split(groups, lambda group: group.title)
    merged = [
        _Group([f for group in alike for f in group.failures], title) for title, alike in by_title.items()
    ]
    return [
        Fault(
            group.title,
            group.failures[0].basis,
            group.failures[0].case.id,
            tuple(sorted(f.case.id for f in group.failures)),
        )
        for group in sorted(merged, key=_worst_first)
    ]


def _split(items: Iterable[T], key: Callable[[T], K]) -> dict[K, list[T]]:
    parts: dict[K, list[T]] = defaultdict(list)
    for item in items:
        parts[key(item)].append(item)
    return parts


def _without(groups: list[_Group], failures: list[Failure]) -> list[Failure]:
    taken = {failure for group in groups for failure in group.failures}
    return [failure for failure in failures if failure not in taken]


def _worst_first(group: _Group) -> tuple[object, ...]:
    example = group.failures[0]
    return list(Basis).index(example.basis), example.is_exotic, -len(group.failures), group.title


def _by_verdict(failures: list[Failure]) -> Iterator[_Group]:
    """What the judge already knows the cause of."""
    for cause, alike in _split(failures, lambda failure: failure.result.cause).items():
        if cause is Cause.MISSING:
            yield _Group(alike, titles.missing(alike))
        elif cause in _NOT_THE_TARGETS or cause in _LAWFUL:
            yield _Group(alike, titles.BY_CAUSE[cause])
    if rejected := [f for f in failures if f.symptom is Manner.REJECTED and f.result.cause is Cause.DIFFERS]:
        yield _Group(rejected, titles.rejected(rejected))


def _by_hypothesis(failures: list[Failure], traits: Traits) -> Iterator[_Group]:
    modelled = failures[:_MOST_MODELLED]
    candidates = hypotheses.open_hypotheses(traits)
    found = {failure: hypotheses.explaining(failure, candidates, traits) for failure in modelled}
    # One of a function's many failures may match by chance, so a hypothesis must explain a good part of them.
    by_subject = Counter(failure.subject for failure in modelled)
    accepted = []
    for hypothesis in candidates:
        subjects = Counter(failure.subject for failure in modelled if found[failure] is hypothesis)
        is_wide = subjects.total() >= _FEWEST_FOR_HYPOTHESIS and (len(subjects) > 2 or subjects.total() > 5)
        if is_wide or any(2 * count > by_subject[subject] for subject, count in subjects.items()):
            accepted.append(hypothesis)
    for failure in modelled:
        if found[failure] not in accepted:
            alone = found[failure] and hypotheses.explaining(failure, accepted, traits)
            found[failure] = alone or hypotheses.explaining_together(failure, accepted, traits)
    for hypothesis in accepted:
        alike = [failure for failure in modelled if found[failure] is hypothesis]
        yield _Group(alike, titles.of_hypothesis(hypothesis, alike, traits))


def _foreign_message(failure: Failure) -> str:
    """The target's error, where real Lua has none."""
    is_foreign = failure.observed.status in ERRORS and failure.reference.status is Status.RETURNED
    return titles.bare_message(failure.observed) if is_foreign else ""


def _add_by_message(groups: list[_Group], failures: list[Failure]) -> None:
    """A case that is too long for the hypotheses joins the one whose cases raise the same error."""
    raising = {_foreign_message(failure): group for group in groups for failure in group.failures}
    for failure in failures:
        if (message := _foreign_message(failure)) and message in raising:
            raising[message].failures.append(failure)


def _by_suspect(failures: list[Failure], rerun: Rerun | None) -> Iterator[_Group]:
    effect = _experiments(failures, rerun) if rerun else {}
    blamed = _blame(failures, effect)
    by_suspect = _split(failures, blamed.__getitem__)
    lenient = {}
    for suspect, alike in by_suspect.items():
        # A death that no experiment has traced to the suspect may come from the rest of its case.
        alike.sort(key=lambda f: (f.subject != suspect, f.observed.died and (f, suspect) not in effect))
        if suspect in LIBRARY or suspect in BASE_OPERATIONS:
            lenient[suspect] = _only_lenient(alike)
    is_merged = sum(map(bool, lenient.values())) >= _FEWEST_FUNCTIONS_MERGED
    if is_merged:
        alike = sorted((failure for part in lenient.values() for failure in part), key=lambda f: f.rank)
        yield _Group(alike, titles.lenient([name for name, part in lenient.items() if part]))
    for suspect, alike in by_suspect.items():
        apart = lenient.get(suspect, [])
        for part in ([failure for failure in alike if failure not in apart], [] if is_merged else apart):
            if part:
                yield _Group(part, titles.of_suspect(suspect, part, effect.get((part[0], suspect))))


def _only_lenient(failures: list[Failure]) -> list[Failure]:
    """Those that only lack an error, in clauses where nothing else goes wrong. One alone proves little."""
    lenient = [f for f in failures if f.symptom is Manner.ACCEPTS and f.basis is not Basis.MANUAL]
    others = {failure.case.clause for failure in failures if failure not in lenient}
    apart = [failure for failure in lenient if failure.case.clause not in others]
    return apart if len(apart) > 1 or apart == failures else []


def _experiments(failures: list[Failure], rerun: Rerun) -> dict[tuple[Failure, str], RepairEffect]:
    has_case_without_function = any(not failure.functions for failure in failures)
    ambiguous = [failure for failure in failures if has_case_without_function or len(failure.uses) > 1]
    tried = [(failure, name) for failure in ambiguous for name in failure.uses]
    return effects(tried, rerun) | effects_on_deaths(failures, rerun)


def _blame(failures: list[Failure], effect: dict[tuple[Failure, str], RepairEffect]) -> dict[Failure, str]:
    """For each failure: a function, a base operation, or the clause or family of clauses that it breaks."""

    def showing(failure: Failure, wanted: RepairEffect) -> list[str]:
        return [name for name in failure.uses if effect.get((failure, name)) is wanted]

    def fails_in_subject(failure: Failure) -> bool:
        repaired = showing(failure, RepairEffect.VANISHES)
        if repaired or failure.subject in showing(failure, RepairEffect.PERSISTS):
            return failure.subject in repaired
        return failure.is_about_its_subject and len(failure.functions) < 2

    suspects = _suspects(list(filter(fails_in_subject, failures)))

    def blame(failure: Failure) -> str:
        if repaired := showing(failure, RepairEffect.VANISHES):
            return min(repaired, key=lambda name: name not in suspects)
        cleared = showing(failure, RepairEffect.PERSISTS)
        if failure.is_about_its_subject and failure.subject in suspects and failure.subject not in cleared:
            return failure.subject
        # A library function may take the length as `#` does.
        implied = [LENGTH] if cleared and _TAKES_LENGTH.intersection(failure.case.topics) else []
        possible = [name for name in [*failure.uses, *implied] if name in suspects and name not in cleared]
        return min(
            possible, key=lambda name: name in BASE_OPERATIONS, default=_own_group(failure, bool(cleared))
        )

    return {failure: blame(failure) for failure in failures}


def _suspects(in_subject: list[Failure]) -> list[str]:
    """Base operations first: a suspect must fail in a case that uses no earlier suspect."""
    families = [failure.subject for failure in in_subject if not failure.case.probe.is_heavy]
    suspects: list[str] = []
    for subject in dict.fromkeys([*BASE_OPERATIONS, *LIBRARY, *families]):
        if any(
            set(suspects).isdisjoint(failure.uses) for failure in in_subject if failure.subject == subject
        ):
            suspects.append(subject)
    return suspects


def _own_group(failure: Failure, is_cleared: bool) -> str:
    """Its clause, where the function that it calls is not to blame or is only one of many."""
    clause = failure.case.clause
    if failure.observed.died and (is_cleared or not failure.uses):
        return failure.symptom
    if not is_cleared and (
        not failure.case.probe.is_heavy or (clause and failure.uses == (failure.subject,))
    ):
        return failure.subject
    return clause.id if clause else failure.case.title
