"""One snippet on several targets: equal answers grouped, and what else the manual or a build permits."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from conformance.diagnosis.explanation import explain
from conformance.diagnosis.normalizing import normalized_observation
from conformance.diagnosis.words import listed
from conformance.judging.matching import is_reworded
from conformance.judging.peers import compare
from conformance.judging.permitted import PermittedOutcomes
from conformance.model.results import Level, Verdict
from conformance.running.settings import Settings
from conformance.running.sides import Side, available_versions, open_side
from conformance.storage.saved_results import is_saved
from conformance.user_lua.execution import Executor
from conformance.user_lua.hazards import Hazard
from conformance.user_lua.noise import error_kind
from conformance.user_lua.snippet import Snippet
from conformance.user_lua.whole_program import Script, analyse, preferred
from oracles.driver.script import SAFE_GLOBALS
from oracles.driver.wire import observe
from oracles.errors import InputError
from oracles.observation import ERRORS, Observation, Status, without_accesses
from oracles.python.exploration import versions_by_option
from oracles.targets.opening import open_target
from oracles.targets.process import thread_pool, usable_processors
from oracles.targets.real import is_available, is_real
from oracles.targets.scratch import scratch_folder
from oracles.versions import Version, newest

_MOST_PERMITTED = 6  # answers; the orders of four keys are already 24


class AnswerGroup(NamedTuple):
    observation: Observation
    sides: list[Side]
    error_line: int | None = None
    permitted: Sequence[Observation] = ()  # where the Python implementation stands in, and has a choice
    has_more: bool = False

    @property
    def version(self) -> Version:
        return self.sides[0].version


class Evaluation(NamedTuple):
    snippet: Snippet
    groups: list[AnswerGroup]
    hazards: list[Hazard]
    remarks: list[str]


def evaluate_snippet(snippet: Snippet, extra_targets: Sequence[str], settings: Settings) -> Evaluation:
    groups = _group_answers(snippet, _open_sides(extra_targets, settings), settings.level is Level.EXACT)
    finished = [side.version for group in groups if not group.observation.died for side in group.sides]
    returning = [
        s.version for group in groups if group.observation.status is Status.RETURNED for s in group.sides
    ]
    hazards = _hazards(snippet, preferred(returning or finished), settings) if finished else []
    return Evaluation(snippet, groups, hazards, list(_remarks(snippet, groups, finished)))


def _open_sides(extra_targets: Sequence[str], settings: Settings) -> list[Side]:
    """Real Lua of each version asked for, then the other targets."""
    versions = available_versions(settings)[0]
    plain, usual = settings.without_preload().launch, newest(versions)
    sides = [Side(open_target(version.reference, version, plain), version) for version in versions]
    for name in extra_targets:
        if name.startswith("log:") or is_saved(name):
            raise InputError("a log or saved results cannot run a snippet", "Use cmd: or py:.", name)
        target = open_side(name, usual, settings).target
        sides.append(Side(target, target.identity.version or usual))
    return sides


def _group_answers(snippet: Snippet, sides: Sequence[Side], by_wording: bool) -> list[AnswerGroup]:
    with thread_pool(len(sides), *(side.target.stop for side in sides)) as pool:
        answers = list(pool.map(lambda side: side.target.run([snippet.probe_for(side.version)])[0], sides))
    groups: list[AnswerGroup] = []
    for side, answer in zip(sides, answers, strict=True):
        own = AnswerGroup(normalized_observation(observe(answer)), [side], snippet.error_line(answer))
        if side.target.name == side.version.reference and not is_real(side.version):
            own = _with_choices(snippet, own)
        if group := next((group for group in groups if _is_same(group, own, by_wording)), None):
            group.sides.append(side)
        else:
            groups.append(own)
    return groups


def _with_choices(snippet: Snippet, group: AnswerGroup) -> AnswerGroup:
    permitted = PermittedOutcomes(snippet.probe_for(group.version), group.version)
    if group.observation.died or group.observation.status is Status.UNSUPPORTED or permitted.is_single():
        return group
    exact = (each.sample.observation for each in permitted if each.is_exact)
    outcomes = list(dict.fromkeys(map(normalized_observation, exact)))
    return group._replace(
        permitted=outcomes[:_MOST_PERMITTED],
        has_more=bool(outcomes[_MOST_PERMITTED:]) or not all(each.is_exact for each in permitted),
    )


def _is_same(first: AnswerGroup, second: AnswerGroup, by_wording: bool) -> bool:
    ours, theirs = first.observation, second.observation
    if first.permitted or second.permitted:
        return first.permitted == second.permitted
    if None not in (first.error_line, second.error_line) and first.error_line != second.error_line:
        return False
    if ours == theirs or by_wording:
        return ours == theirs
    is_same_error = ours.status not in ERRORS or error_kind(ours.message) == error_kind(theirs.message)
    return is_same_error and is_reworded(without_accesses(theirs), without_accesses(ours))


def _hazards(snippet: Snippet, version: Version, settings: Settings) -> list[Hazard]:
    probe = snippet.case.probe
    if not is_available(version):  # finding them takes real Lua
        return []
    with scratch_folder() as folder:
        path = Path(folder, "snippet.lua")
        given = "".join(f"{name}, " for name in probe.names)
        path.write_bytes(f"{probe.setup}return {given}{probe.run or 'nil'}".encode(errors="surrogateescape"))
        executor = Executor(Path(folder), memory=settings.launch.memory, jobs=usable_processors())
        found = analyse(executor, Script(path, (), settings.launch.timeout, SAFE_GLOBALS), version).hazards
    return [
        each._replace(site=replace(each.site, file="", line=each.site.line - snippet.lines_before))
        for each in found
        if each.site.line > snippet.lines_before
    ]


def _remarks(snippet: Snippet, groups: Sequence[AnswerGroup], finished: Sequence[Version]) -> Iterator[str]:
    first, *others = [group for group in groups if not group.permitted] or groups[:1]
    results = [
        compare(
            snippet.case,
            (first.version, other.version),
            first.observation,
            other.observation,
            Level.REFERENCE,
        )
        for other in others
    ]
    if results and all(result.verdict is Verdict.ALLOWED for result in results):
        why = explain(results[0], others[0].sides[0].target.name, first.sides[0].target.name)
        yield f"The manual permits each of these. {why}".strip()
    for option, some in versions_by_option(snippet.case.probe.source, list(dict.fromkeys(finished))).items():
        yield f"On {listed(each.label for each in some)} the answer depends on the build: some have {option}."
    if name := next(iter(snippet.outside_sandbox), None):
        but = " but for `io.write`" if name == "io" else ""
        yield f"eval is sandboxed and has no `{name}`{but}. `luaconform run FILE` has the whole library."
    yield from (f"Note: {note}." for group in groups for side in group.sides for note in side.target.notes)
