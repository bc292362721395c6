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
from conformance.faults.titles import BY_CAUSE, UNSTEADY, subject, title, unexplained_title
from conformance.model.case import Basis
from conformance.model.results import Cause, Dependence, Fault, Level, Result, fault_id, merged_by_id
from conformance.plain.tap_files import PlainTest, TapWriter
from conformance.shrinking.failure import NO_PROGRAM, Failure
from conformance.shrinking.layout import laid_out
from conformance.shrinking.shrinker import Shrinker
from conformance.shrinking.signature import Kind
from conformance.shrinking.syntax import parse
from oracles.by_key import by_key
from oracles.python.traits import TRAITS

_EXOTIC = {Kind.SIZE, Kind.LARGE, "proxy", "userdata", "collectgarbage", "coroutine.wrap"}
# Kept for running the programs that are shown: so many starts of the target, up to a share of the time.
_EVIDENCE_STARTS, _EVIDENCE_SHARE, _LEAST_SECONDS = 30, 0.12, 3

Ranked = tuple[bool, Fault]  # whether it needs more than everyday code


def faults_by_rule(failures: Sequence[Result], lua: str) -> list[Fault]:
    """For failures that cannot be run again: by their clause and symptom, with what was observed."""
    found = [fault._replace(program="") for fault in _by_verdict(failures)]
    rest = (Failure(each, NO_PROGRAM) for each in failures if not _has_known_cause(each))
    groups = by_key(((each.result.case.rule, each.symptom.sign), each.result) for each in rest)
    for key, alike in groups.items():
        example = plainest(alike)
        failure = Failure(example, parse(example.case.probe, TRAITS[lua]) or NO_PROGRAM)
        fault = _fault(fault_id(*key), title(failure), example, [example], alike)
        found.append(fault._replace(rule=rule(example, failure)))
    return _ordered([(False, fault) for fault in found])


def faults_by_shrinking(
    failures: Sequence[Result], shrinker: Shrinker, seconds: float
) -> tuple[list[Fault], int]:
    """With the number of failures that were not shrunk to the end."""
    rest = [each for each in failures if not _has_known_cause(each)]
    kept = min(_EVIDENCE_STARTS * shrinker.target.identity.start_seconds, _EVIDENCE_SHARE * seconds)
    shrunk = shrinker.shrink(list(map(shrinker.parsed, rest)), seconds - kept)
    others = [Member(each, Failure(each, NO_PROGRAM)) for each in failures if _has_known_cause(each)]
    faults = faults_of_shrunk([*others, *map(Member, rest, shrunk)], shrinker, max(kept, _LEAST_SECONDS))
    return faults, sum(not (each.is_minimal or each.result.is_presumed_hang) for each in shrunk)


def faults_of_shrunk(members: Sequence[Member], shrinker: Shrinker, seconds: float) -> list[Fault]:
    deadline = time.monotonic() + seconds if seconds else 0
    known = _by_verdict(member.result for member in members)
    found = [(False, _with_lack_shown(fault, shrinker, deadline)) for fault in known]
    clusters, late = clustered([each for each in members if not _has_known_cause(each.result)])
    clusters.sort(key=lambda each: (each.failure.symptom.sign.is_death, -len(each.confirmed)))
    evidence = gather_evidence([each.failure for each in clusters], shrinker, seconds)
    for cluster, shown in zip(clusters, evidence, strict=True):
        if cluster.failure.reads_by_itself and shown.dependence in UNSTEADY:  # `next` was blamed by accident
            written = cluster.confirmed[0].result
            cluster.confirmed[0] = Member(written, replace(shrinker.parsed(written), is_minimal=True))
    tests = _plain_tests([a.failure for a, b in zip(clusters, evidence, strict=True) if b.printout], shrinker)
    found += map(_described, clusters, evidence, (tests.get(each.failure, "") for each in clusters))
    # A title from a program that is not shrunk would often blame the wrong thing, so these get none.
    unexplained = by_key((unexplained_title(each.failure), each.result) for each in late)
    rest = (_fault(fault_id(words), words, plainest(some), [], some) for words, some in unexplained.items())
    return [*_ordered(found), *(fault._replace(rule="") for fault in rest)]


def _described(cluster: Cluster, evidence: Evidence, test: str) -> Ranked:
    failure = replace(cluster.failure, dependence=evidence.dependence)
    confirmed, alike = ([each.result for each in some] for some in cluster)
    others = sorted({subject(each.failure) for each in cluster.confirmed} - {subject(failure), ""})
    # Whether a program shows its fault alone may differ between machines, and must not change the id.
    signature = (cluster.failure if evidence.dependence is Dependence.SURROUNDINGS else failure).signature
    example = plainest(confirmed, failure)
    fault = _fault(signature.id, title(failure, others), example, confirmed, alike, evidence.printout)
    needs = failure.needs.functions | failure.needs.conditions
    is_exotic = any(each in _EXOTIC or each.startswith("__") for each in needs)
    settings = {each.result: each.failure.result.case.setting for each in cluster.confirmed}
    fault = fault._replace(setting=settings[example] if all(settings.values()) else "")
    return is_exotic, fault._replace(rule=rule(example, failure), depends_on=evidence.dependence, test=test)


def _plain_tests(failures: Sequence[Failure], shrinker: Shrinker) -> dict[Failure, str]:
    cases = [
        each.result.case._replace(
            id=f"fault/{each.signature.id}", probe=laid_out(each), title=title(each), clause=None, basis=None
        )
        for each in failures
    ]
    writer = TapWriter(shrinker.judge.version, Level.REFERENCE, shrinker.reference)
    made = zip(failures, writer.tests(cases), strict=True)
    return {of: writer.file([test.text()], test.helpers) for of, test in made if isinstance(test, PlainTest)}


def _with_lack_shown(fault: Fault, shrinker: Shrinker, deadline: float) -> Fault:
    target = shrinker.target
    can_run = fault.program and target.preload and time.monotonic() < deadline
    is_shown = can_run and "nil" in target.run_file(fault.program, target.limits.timeout).output.split()
    return fault if is_shown else fault._replace(program="")


def _has_known_cause(result: Result) -> bool:
    return result.cause is Cause.MISSING or result.cause in BY_CAUSE


def _by_verdict(failures: Iterable[Result]) -> list[Fault]:
    """The faults whose cause the judge knows already."""
    faults = []
    known = (((each.cause, each.missing_function), each) for each in failures if _has_known_cause(each))
    for (cause, function), alike in by_key(known).items():
        words, example = f"{function} is missing" if function else BY_CAUSE[cause], plainest(alike)
        shown = Printout(f"print(type({function}))", "function", "nil") if function else None
        faults.append(_fault(fault_id(function or cause), words, example, alike, [], shown))
    return faults


def _fault(
    name: str,
    words: str,
    example: Result,
    confirmed: Sequence[Result],
    alike: Sequence[Result],
    shown: Printout | None = None,
) -> Fault:
    """Without a program that is `shown`, it has what was observed of the example."""
    sides, names = (example.reference, example.observed), example.case.probe.names
    observed = (describe(normalized_observation(each), names) if each else "" for each in sides)
    proved = tuple(sorted({each.case.id for each in confirmed}))
    cases = tuple(sorted({*proved, *(each.case.id for each in alike)}))
    shown = shown or Printout("", *observed)
    return Fault(name, words, rule(example, None), basis_of(example), example.case.id, cases, proved, *shown)


def _ordered(faults: Sequence[Ranked]) -> list[Fault]:
    """Breaches of the manual and everyday code first."""
    ranks = {each: (list(Basis).index(each.basis), is_exotic, -len(each.cases)) for is_exotic, each in faults}
    return merged_by_id(sorted(ranks, key=lambda each: (ranks[each], each.title)))
