"""Finds the faults behind a run's failures. Those that shrink to the same program share one."""

import time
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import NamedTuple, TypeVar

from conformance.diagnosis.literals import describe
from conformance.diagnosis.normalizing import normalized_observation
from conformance.faults.heat import heat_test
from conformance.faults.printing import PrintingScript, Printout, printout, scripts
from conformance.faults.titles import BY_CAUSE, missing_title, title, with_caveat
from conformance.model.case import Basis
from conformance.model.results import Cause, Fault, Result, merged_by_title
from conformance.shrinking.features import LARGE, LOOP, is_function
from conformance.shrinking.shrinker import Shrinker
from conformance.shrinking.shrunk import Shrunk
from conformance.shrinking.syntax import parse
from oracles.driver.wire import observe
from oracles.python.traits import TRAITS

T = TypeVar("T")
K = TypeVar("K", bound=Hashable)

_BY_RULE = " (not shrunk, and grouped by rule)"
_MOST_EXAMPLES_TRIED = 3
_EXOTIC = {LOOP, LARGE, "proxy", "userdata", "collectgarbage", "coroutine.wrap"}


class Member(NamedTuple):
    result: Result  # of the case as it is written
    shrunk: Shrunk


def faults_by_rule(failures: Iterable[Result], lua: str) -> list[Fault]:
    """For failures that cannot be run again: by their clause and symptom, with what was observed."""
    judged, rest = _by_verdict(failures)
    members = [Member(each, Shrunk(each, parse(each.case.probe, TRAITS[lua]))) for each in rest]
    return _ordered([(fault, None) for fault in judged] + _by_rule(members))


def faults_by_shrinking(failures: Iterable[Result], shrinker: Shrinker, seconds: float) -> list[Fault]:
    """What is not shrunk within `seconds` is grouped by rule."""
    started = time.monotonic()
    judged, rest = _by_verdict(failures)
    members = list(map(Member, rest, shrinker.shrink(list(map(shrinker.parsed, rest)), seconds)))
    # Showing the programs takes time too, which even a late run gets some of.
    return _described(judged, members, shrinker, max(seconds - (time.monotonic() - started), seconds / 2))


def faults_of_shrunk(members: Sequence[Member], shrinker: Shrinker, seconds: float) -> list[Fault]:
    judged, rest = _by_verdict(member.result for member in members)
    return _described(judged, [member for member in members if member.result in rest], shrinker, seconds)


def _described(
    judged: list[Fault], members: Sequence[Member], shrinker: Shrinker, seconds: float
) -> list[Fault]:
    groups, late = _grouped(members)
    deadline = time.monotonic() + seconds
    described = _with_programs(groups, shrinker, deadline)
    judged = [_with_lack_shown(fault, shrinker, deadline) for fault in judged]
    return merged_by_title(
        [*_ordered([(fault, None) for fault in judged] + described), *_ordered(_by_rule(late))]
    )


def _grouped(members: Sequence[Member]) -> tuple[list[list[Member]], list[Member]]:
    """The members by fault, the best example first, and those that were not shrunk far enough for any."""
    examples = sorted(
        (member.shrunk for member in members if member.shrunk.is_minimal), key=lambda each: each.size
    )
    known = {each.fingerprint for each in examples}

    def fault_of(shrunk: Shrunk) -> object:
        # It stays large, so a smaller failure of a function that it calls stands for it.
        calls = (
            {"next" if each == "pairs" else each for each in shrunk.features} if shrunk.is_unmodelled else ()
        )
        smaller = (
            each for each in examples if calls and each.symptom == shrunk.symptom and not each.is_unmodelled
        )
        return next(
            (each for each in smaller if each.subject.replace("pairs", "next") in calls), shrunk
        ).fingerprint

    faults = [(fault_of(member.shrunk), member) for member in members]
    alike = _split((entry for entry in faults if entry[0] in known), lambda entry: entry[0])
    groups = [sorted((member for _, member in some), key=_best_example_first) for some in alike]
    return groups, [member for fault, member in faults if fault not in known]


def _with_programs(
    groups: list[list[Member]], shrinker: Shrinker, deadline: float
) -> list[tuple[Fault, Shrunk | None]]:
    """A group's example is its best member whose program, run on the target, prints the fault."""
    shown: dict[int, tuple[Member, Printout]] = {}
    for turn in range(_MOST_EXAMPLES_TRIED):
        tried = {
            place: group[turn] for place, group in enumerate(groups) if group[turn:] and place not in shown
        }
        options = {place: scripts(member.shrunk) for place, member in tried.items()}
        answers = shrinker.answers([script.probe for some in options.values() for script in some], deadline)
        for place, member in tried.items():
            printouts = (
                printout(each, *answers[each.probe], member.shrunk)
                for each in options[place]
                if each.probe in answers
            )
            if found := next(filter(None, printouts), None):
                shown[place] = member, found
    examples = [
        shown.get(place) or (group[0], _observed(group[0].shrunk.result))
        for place, group in enumerate(groups)
    ]
    tests = [heat_test(member.shrunk, shrinker.has_jit) for member, _ in examples]
    answers = shrinker.answers([probe for test in tests for probe in test.probes], deadline)
    fails = {probe: observe(ours) != observe(real) for probe, (ours, real) in answers.items()}
    return [
        (
            _fault(
                title(member.shrunk, _other_subjects(member, group))
                + (test.words(fails) if fails.keys() >= set(test.probes) else ""),
                member,
                group,
                lines,
            ),
            member.shrunk,
        )
        for group, (member, lines), test in zip(groups, examples, tests, strict=True)
    ]


def _other_subjects(example: Member, group: Sequence[Member]) -> list[str]:
    """Of the fault's other cases, the functions that they shrank to."""
    subjects = {each.shrunk.subject for each in group if not each.shrunk.is_unmodelled}
    is_about_heat = example.shrunk.result.case.probe.is_heavy
    return [] if is_about_heat else sorted(filter(is_function, subjects - {example.shrunk.subject}))


def _with_lack_shown(fault: Fault, shrinker: Shrinker, deadline: float) -> Fault:
    if fault.got != "nil":
        return fault
    script = PrintingScript([f"print(type({fault.title.split()[0].rstrip(',')}))"], (), is_heavy=False)
    answers = shrinker.answers([script.probe], deadline).get(script.probe, ())
    is_shown = [observe(each).values for each in answers] == [('"nil"',), ('"function"',)]
    return fault._replace(program=script.text) if is_shown else fault


def _by_verdict(failures: Iterable[Result]) -> tuple[list[Fault], list[Result]]:
    """The faults whose cause the judge knows already, and the other failures."""
    faults, rest = [], []
    for alike in _split(failures, lambda result: result.cause):
        cause = alike[0].cause
        if cause is not Cause.MISSING and cause not in BY_CAUSE:
            rest += alike
            continue
        members = sorted((Member(each, Shrunk(each, None)) for each in alike), key=_best_example_first)
        if cause is Cause.MISSING:
            names = sorted({each.reason.removesuffix(" is missing") for each in alike})
            faults.append(_fault(missing_title(names), members[0], members, Printout("", "function", "nil")))
        elif cause:
            faults.append(_fault(BY_CAUSE[cause], members[0], members, _observed(members[0].result)))
    return faults, rest


def _by_rule(members: Iterable[Member]) -> list[tuple[Fault, Shrunk | None]]:
    def rule(member: Member) -> object:
        case = member.result.case
        return case.clause.id if case.clause else case.subject, member.shrunk.symptom.sign

    found: list[tuple[Fault, Shrunk | None]] = []
    for alike in _split(members, rule):
        example = min(alike, key=_best_example_first)
        words = title(example.shrunk) + _BY_RULE
        found.append((_fault(words, example, alike, _observed(example.shrunk.result)), example.shrunk))
    return found


def _fault(words: str, example: Member, members: Sequence[Member], shown: Printout) -> Fault:
    ids = tuple(sorted(member.result.case.id for member in members))
    return Fault(
        with_caveat(words, shown.program), _basis(example.shrunk.result), example.result.case.id, ids, *shown
    )


def _observed(result: Result) -> Printout:
    sides = result.reference, result.observed
    return Printout(
        "",
        *(describe(normalized_observation(each), result.case.probe.names) if each else "" for each in sides),
    )


def _basis(result: Result) -> Basis:
    """A difference that only `--level exact` fails has no basis of its own."""
    fails_every_level = (result.observed and result.observed.died) or result.cause is Cause.EXPECTATION
    return result.basis or (result.case.basis or Basis.MANUAL if fails_every_level else Basis.EXACT)


def _best_example_first(member: Member) -> tuple[object, ...]:
    result = member.result
    basis = list(Basis).index(_basis(member.shrunk.result))
    return (
        not member.shrunk.is_minimal or member.shrunk.is_unmodelled,
        basis,
        result.is_unsteady,
        member.shrunk.size,
        len(result.case.probe.source),
        result.case.id,
    )


def _ordered(faults: Sequence[tuple[Fault, Shrunk | None]]) -> list[Fault]:
    """Breaches of the manual and everyday code first. Faults with one title are one."""

    def worst_first(entry: tuple[Fault, Shrunk | None]) -> tuple[object, ...]:
        fault, example = entry
        features = example.features if example else ()
        is_exotic = any(each in _EXOTIC or each.startswith("__") for each in features)
        return list(Basis).index(fault.basis), is_exotic, -len(fault.cases), fault.title

    return merged_by_title(fault for fault, _ in sorted(faults, key=worst_first))


def _split(items: Iterable[T], key: Callable[[T], K]) -> list[list[T]]:
    parts: dict[K, list[T]] = defaultdict(list)
    for item in items:
        parts[key(item)].append(item)
    return list(parts.values())
