"""Finds the faults behind a run's failures. Those that shrink to the same signature share one."""

import time
from collections.abc import Iterable, Sequence
from dataclasses import replace

from conformance.diagnosis.literals import describe
from conformance.diagnosis.normalizing import normalized_observation
from conformance.faults.clustering import Cluster, Member, clustered
from conformance.faults.demo_program import Printout
from conformance.faults.evidence import Evidence, gather_evidence
from conformance.faults.rules import basis_of, plainest, rule
from conformance.faults.titles import BY_CAUSE, subject, title, unexplained_title
from conformance.model.case import Basis
from conformance.model.results import Cause, Dependence, Fault, Level, Result, fault_id, merged_by_id
from conformance.plain.tap_files import PlainTest, TapWriter
from conformance.shrinking.failure import NO_PROGRAM, Failure
from conformance.shrinking.layout import laid_out
from conformance.shrinking.shrinker import Shrinker
from conformance.shrinking.signature import Kind
from conformance.shrinking.syntax import parse
from oracles.by_key import by_key
from oracles.functions import is_under_test
from oracles.python.traits import TRAITS

_EXOTIC = {Kind.SIZE, Kind.LARGE, "proxy", "userdata", "collectgarbage", "coroutine.wrap"}
_ARITHMETIC = ("+", "*", "/", "//", "%", "^", "<", "<=", ">", ">=")
_EVIDENCE_SHARE = 0.12  # of the time, kept for running the programs that are shown

Ranked = tuple[bool, Fault]  # whether it needs more than everyday code


def faults_by_rule(failures: Iterable[Result], lua: str) -> list[Fault]:
    """For failures that cannot be run again: by their clause and symptom, with what was observed."""
    known, rest = _by_verdict(failures)
    found = [(is_exotic, fault._replace(program="")) for is_exotic, fault in known]
    parsed = {each.case.id: Failure(each, parse(each.case.probe, TRAITS[lua]) or NO_PROGRAM) for each in rest}
    for key, alike in by_key(
        ((each.case.rule, parsed[each.case.id].symptom.sign.name), each) for each in rest
    ).items():
        example = plainest(alike)
        found.append(
            (False, _fault(fault_id(*key), title(parsed[example.case.id]), example, alike, [example]))
        )
    return _ordered(found)


def faults_by_shrinking(
    failures: Iterable[Result], shrinker: Shrinker, seconds: float
) -> tuple[list[Fault], int]:
    """With the number of failures that were not shrunk to the end."""
    failures = list(failures)
    rest = _by_verdict(failures)[1]
    shrunk = shrinker.shrink(list(map(shrinker.parsed, rest)), seconds * (1 - _EVIDENCE_SHARE))
    others = [Member(each, Failure(each, NO_PROGRAM)) for each in failures if _has_known_cause(each)]
    faults = faults_of_shrunk([*others, *map(Member, rest, shrunk)], shrinker, seconds * _EVIDENCE_SHARE)
    return faults, sum(not (each.is_minimal or each.result.is_presumed_hang) for each in shrunk)


def faults_of_shrunk(members: Sequence[Member], shrinker: Shrinker, seconds: float) -> list[Fault]:
    deadline = time.monotonic() + seconds
    found = _by_verdict(member.result for member in members)[0]
    found = [(is_exotic, _with_lack_shown(fault, shrinker, deadline)) for is_exotic, fault in found]
    clusters, late = clustered([each for each in members if not _has_known_cause(each.result)])
    clusters.sort(key=lambda each: (each.failure.symptom.sign.is_death, -len(each.confirmed)))
    evidence = gather_evidence([each.failure for each in clusters], shrinker, deadline)
    found += map(described, clusters, evidence, _plain_tests(clusters, evidence, shrinker))
    # A title from a program that is not shrunk would often blame the wrong thing, so these get none.
    unexplained = [
        _fault(fault_id(words), words, plainest(alike), alike, [])._replace(rule="")
        for words, alike in by_key((unexplained_title(each.failure), each.result) for each in late).items()
    ]
    return [*_ordered(found), *unexplained]


def described(cluster: Cluster, evidence: Evidence, test: str = "") -> Ranked:
    failure = replace(cluster.failure, dependence=evidence.dependence)
    function, confirmed = subject(failure), [each.result for each in cluster.confirmed]
    others = sorted({subject(each.failure) for each in cluster.confirmed} - {function, ""})
    # Whether a program shows its fault alone may differ between machines, and must not change the id.
    signature = (cluster.failure if evidence.dependence is Dependence.SURROUNDINGS else failure).signature
    example, cases = (
        plainest(confirmed, function),
        [each.result for each in (*cluster.confirmed, *cluster.alike)],
    )
    fault = _fault(signature.id, title(failure, others), example, cases, confirmed, evidence.printout)
    needs = failure.needs.functions | failure.needs.conditions
    is_about_tables = (
        needs.isdisjoint(_ARITHMETIC) or any(map(is_under_test, needs)) or bool(failure.dependence)
    )
    is_exotic = any(each in _EXOTIC or each.startswith("__") for each in needs)
    return is_exotic, fault._replace(
        rule=rule(example, function, is_about_tables), depends_on=evidence.dependence, test=test
    )


def _plain_tests(clusters: Sequence[Cluster], evidence: Sequence[Evidence], shrinker: Shrinker) -> list[str]:
    shown = [each.failure for each, found in zip(clusters, evidence, strict=True) if found.printout]
    cases = []
    for failure in shown:
        probe = failure.result.case.probe
        probe = probe._replace(steps=laid_out(failure.program, len(probe.given)))
        name = f"fault/{failure.signature.id}"
        cases.append(
            failure.result.case._replace(id=name, probe=probe, title=title(failure), clause=None, basis=None)
        )
    writer = TapWriter(shrinker.judge.version, Level.REFERENCE, shrinker.judge.reference)
    tests = dict(zip(shown, writer.tests(cases), strict=True))
    made = (tests.get(each.failure) for each in clusters)
    return [writer.file([test.text()], test.helpers) if isinstance(test, PlainTest) else "" for test in made]


def _with_lack_shown(fault: Fault, shrinker: Shrinker, deadline: float) -> Fault:
    target = shrinker.target
    if not (fault.program and target.preload) or time.monotonic() > deadline:
        return fault._replace(program="")
    is_shown = "nil" in target.run_file(fault.program, target.limits.timeout).output.split()
    return fault if is_shown else fault._replace(program="")


def _has_known_cause(result: Result) -> bool:
    return result.cause is Cause.MISSING or result.cause in BY_CAUSE


def _by_verdict(failures: Iterable[Result]) -> tuple[list[Ranked], list[Result]]:
    """The faults whose cause the judge knows already, and the other failures."""
    faults, rest = [], []
    for (cause, function), alike in by_key(
        ((each.cause, each.missing_function), each) for each in failures
    ).items():
        example = plainest(alike, function)
        if function:
            shown = Printout(f"print(type({function}))", "function", "nil")
            fault = _fault(fault_id(function), f"{function} is missing", example, alike, alike, shown)
            faults.append((False, fault._replace(rule=rule(example, is_about_tables=False))))
        elif cause in BY_CAUSE:
            faults.append(
                (False, _fault(fault_id(cause), BY_CAUSE[cause], example, alike, alike)._replace(rule=""))
            )
        else:
            rest += alike
    return faults, rest


def _fault(
    name: str,
    words: str,
    example: Result,
    cases: Sequence[Result],
    confirmed: Sequence[Result],
    shown: Printout | None = None,
) -> Fault:
    """Without a program that is `shown`, it has what was observed of the example."""
    sides, names = (example.reference, example.observed), example.case.probe.names
    shown = shown or Printout(
        "", *(describe(normalized_observation(each), names) if each else "" for each in sides)
    )
    ids = [tuple(sorted({each.case.id for each in some})) for some in (cases, confirmed)]
    return Fault(name, words, rule(example), basis_of(example), example.case.id, ids[0], ids[1], *shown)


def _ordered(faults: Sequence[Ranked]) -> list[Fault]:
    """Breaches of the manual and everyday code first."""

    def worst_first(entry: Ranked) -> tuple[object, ...]:
        is_exotic, fault = entry
        return list(Basis).index(fault.basis), is_exotic, -len(fault.cases), fault.title

    return merged_by_id(fault for _, fault in sorted(faults, key=worst_first))
