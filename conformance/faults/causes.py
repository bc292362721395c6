"""Finds the faults behind a run's failures. Those that shrink to the same program share one."""

import time
from collections.abc import Iterable, Sequence
from itertools import chain
from typing import NamedTuple

from conformance.diagnosis.literals import describe
from conformance.diagnosis.normalizing import normalized_observation
from conformance.faults.clustering import Member, basis_of, best_example_first, grouped
from conformance.faults.demo_program import PrintingScript, Printout, printout, scripts
from conformance.faults.jit_threshold import heat_test
from conformance.faults.titles import BY_CAUSE, missing_title, title, title_by_rule, unshrunk_title
from conformance.model.case import Basis
from conformance.model.results import Cause, Fault, Result, merged_by_title
from conformance.shrinking.features import LARGE, LOOP, is_function
from conformance.shrinking.fingerprints import LOADERS
from conformance.shrinking.shrinker import Shrinker
from conformance.shrinking.shrunk import Shrunk
from conformance.shrinking.syntax import parse
from oracles.by_key import by_key
from oracles.driver.wire import observe
from oracles.python.traits import TRAITS

_MOST_EXAMPLES_TRIED = 3  # each try is a start of the target
_EXOTIC = {LOOP, LARGE, "proxy", "userdata", "collectgarbage", "coroutine.wrap"}
_SHOWING_SHARE = 0.1  # of the time, kept for running the programs that are shown


class FoundFaults(NamedTuple):
    faults: list[Fault]
    sampled: int  # cases that time ran out on, and that are filed with like cases


def faults_by_rule(failures: Iterable[Result], lua: str) -> list[Fault]:
    """For failures that cannot be run again: by their clause and symptom, with what was observed."""
    judged, rest = _by_verdict(failures)
    members = [Member(each, Shrunk(each, parse(each.case.probe, TRAITS[lua]))) for each in rest]
    found: list[tuple[Fault, Shrunk | None]] = [(fault, None) for fault, _ in judged]
    for alike in by_key(
        ((each.result.case.rule, each.shrunk.symptom.sign), each) for each in members
    ).values():
        example = min(alike, key=best_example_first)
        found.append((_fault(title_by_rule(example.shrunk), example, alike), example.shrunk))
    return _ordered(found)


def faults_by_shrinking(failures: Iterable[Result], shrinker: Shrinker, seconds: float) -> FoundFaults:
    deadline = time.monotonic() + seconds
    judged, rest = _by_verdict(failures)
    shrunk = shrinker.shrink(list(map(shrinker.parsed, rest)), seconds * (1 - _SHOWING_SHARE))
    deadline = max(deadline, time.monotonic() + seconds * _SHOWING_SHARE)
    return _described(judged, list(map(Member, rest, shrunk)), shrinker, deadline)


def faults_of_shrunk(members: Sequence[Member], shrinker: Shrinker, seconds: float) -> list[Fault]:
    judged, rest = _by_verdict(member.result for member in members)
    members = [member for member in members if member.result in rest]
    return _described(judged, members, shrinker, time.monotonic() + seconds).faults


def _described(
    judged: list[tuple[Fault, str]], members: Sequence[Member], shrinker: Shrinker, deadline: float
) -> FoundFaults:
    groups, late = grouped(members)
    found: list[tuple[Fault, Shrunk | None]] = [
        (_with_lack_shown(fault, lacking, shrinker, deadline), None) for fault, lacking in judged
    ]
    for is_slow in (False, True):
        found += _with_programs(
            [each for each in groups if each[0].shrunk.is_slow is is_slow], shrinker, deadline
        )
    sampled = sum(not (shrunk.is_minimal or result.is_presumed_hang) for result, shrunk in chain(*groups))
    return FoundFaults(merged_by_title([*_ordered(found), *_without_cause(late)]), sampled)


def _without_cause(members: Iterable[Member]) -> list[Fault]:
    """A title from a program that is not shrunk would often blame the wrong thing, so these get none."""
    groups = by_key((unshrunk_title(member.shrunk), member) for member in members)
    return [_fault(heading, min(alike, key=best_example_first), alike) for heading, alike in groups.items()]


def _with_programs(
    groups: list[list[Member]], shrinker: Shrinker, deadline: float
) -> list[tuple[Fault, Shrunk | None]]:
    """A group's example is its best member whose program, run on the target, prints the fault."""
    shown: dict[int, tuple[Member, Printout]] = {}
    for turn in range(_MOST_EXAMPLES_TRIED):
        tried = {
            place: group[turn]
            for place, group in enumerate(groups)
            if group[turn:] and group[turn].shrunk.is_minimal and place not in shown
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
    fails = {probe: observe(ours) != observe(reference) for probe, (ours, reference) in answers.items()}
    faults: list[tuple[Fault, Shrunk | None]] = []
    for group, (member, lines), test in zip(groups, examples, tests, strict=True):
        words = title(member.shrunk, _other_subjects(member, group), shrinker.reference)
        words += test.words(fails) if fails.keys() >= set(test.probes) else ""
        faults.append((_fault(words, member, group, lines), member.shrunk))
    return faults


def _other_subjects(example: Member, group: Sequence[Member]) -> list[str]:
    """The other functions that were seen to do the same."""
    first = example.shrunk
    alike = (each for _, each in group if each.is_minimal and each.fingerprint == first.fingerprint)
    subjects = {
        each.subject for each in alike if not (each.is_unmodelled or first.result.case.probe.is_heavy)
    }
    return sorted(filter(is_function, subjects - {first.subject, *LOADERS}))


def _with_lack_shown(fault: Fault, function: str, shrinker: Shrinker, deadline: float) -> Fault:
    if not function:
        return fault
    script = PrintingScript([f"print(type({function}))"], (), is_heavy=False)
    answers = shrinker.answers([script.probe], deadline).get(script.probe, ())
    is_shown = [observe(each).values for each in answers] == [('"nil"',), ('"function"',)]
    return fault._replace(program=script.text) if is_shown else fault


def _by_verdict(failures: Iterable[Result]) -> tuple[list[tuple[Fault, str]], list[Result]]:
    """The faults whose cause the judge knows already, each with a function that it lacks, and the rest."""
    faults, rest = [], []
    for cause, alike in by_key((result.cause, result) for result in failures).items():
        if cause is not Cause.MISSING and cause not in BY_CAUSE:
            rest += alike
            continue
        members = sorted((Member(each, Shrunk(each, None)) for each in alike), key=best_example_first)
        if cause is Cause.MISSING:
            names = sorted({each.missing_function for each in alike})
            fault = _fault(missing_title(names), members[0], members, Printout("", "function", "nil"))
            faults.append((fault, names[0]))
        elif cause:
            faults.append((_fault(BY_CAUSE[cause], members[0], members), ""))
    return faults, rest


def _fault(words: str, example: Member, members: Sequence[Member], shown: Printout | None = None) -> Fault:
    """Without a program that is `shown`, it has what was observed of the example."""
    shown = shown or _observed(example.result)
    ids = tuple(sorted(member.result.case.id for member in members))
    return Fault(words, basis_of(example.shrunk.result), example.result.case.id, ids, *shown)


def _observed(result: Result) -> Printout:
    sides, names = (result.reference, result.observed), result.case.probe.names
    return Printout("", *(describe(normalized_observation(each), names) if each else "" for each in sides))


def _ordered(faults: Sequence[tuple[Fault, Shrunk | None]]) -> list[Fault]:
    """Breaches of the manual and everyday code first. Faults with one title are one."""

    def worst_first(entry: tuple[Fault, Shrunk | None]) -> tuple[object, ...]:
        fault, example = entry
        features = example.features if example else ()
        is_exotic = any(each in _EXOTIC or each.startswith("__") for each in features)
        return list(Basis).index(fault.basis), is_exotic, -len(fault.cases), fault.title

    return merged_by_title(fault for fault, _ in sorted(faults, key=worst_first))
