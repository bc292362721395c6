"""Results as JSON, whole enough that every other format can be rendered from them later."""

import json
from collections import Counter
from typing import Any

from conformance.diagnosis.explanation import explain
from conformance.diagnosis.side_names import side_names
from conformance.model.case import Case
from conformance.model.results import Fault, Report, Result, Run, Verdict
from conformance.model.version_changes import VersionChange
from conformance.plain.reproduction import reproduction
from conformance.storage.saved_results import FORMAT, Json
from oracles import RELEASE
from oracles.observation import Observation
from oracles.python.choices import Choice


def render(report: Report) -> str:
    """One result a line, so that two files diff well."""
    head = {
        "format": FORMAT,
        "luaconform": RELEASE,
        "kind": "diff" if report.is_diff else "check",
        "holds": report.holds,
        "notes": report.notes,
    } | _without_empty(
        stale=[entry._asdict() for entry in report.stale],
        lost=[loss._asdict() for loss in report.lost],
        gained=report.gained,
        unguarded=report.unguarded,
        new_cases=[change._asdict() for change in report.new_cases],
        fixed=[change._asdict() for change in report.fixed],
        regressed=[change._asdict() for change in report.regressed],
        mended_faults=[change._asdict() for change in report.mended_faults],
        new_faults=[change._asdict() for change in report.new_faults],
        version_changes=[_version_change(change) for change in report.version_changes],
    )
    runs = [
        _with_list(_run(run), "results", [json.dumps(_result(result, run)) for result in run.results])
        for run in report.runs
    ]
    return _with_list(head, "runs", runs)


def fault_json(fault: Fault, run: Run) -> str:
    return json.dumps({"format": FORMAT, "target": run.target, "lua": run.lua, **fault._asdict()}, indent=1)


def case_json(case: Case) -> Json:
    return _without_empty(
        id=case.id,
        title=case.title,
        topics=case.topics,
        clause=case.clause and _without_empty(**case.clause._asdict()),
        case_basis=case.basis,
        needs=case.needs,
        myth=case.myth,
        heavy=case.probe.is_heavy,
        origin=case.origin,
        given=dict(case.probe.given),
        steps=case.probe.steps,
        run=case.probe.run,
    )


def _choice_json(choice: Choice) -> dict[str, object]:
    return {"freedom": choice.freedom, "options": choice.options, "taken": choice.taken}


def observation_json(observation: Observation) -> Json:
    return _without_empty(**observation._asdict())


def _version_change(change: VersionChange) -> Json:
    behaviour = change.behaviour
    return {
        "id": behaviour.case.id,
        "title": behaviour.case.title,
        "risk": change.risk.name.lower(),
        "before": change.old.word,
        "after": change.new.word,
        "lua_code": behaviour.lua,
        "answers": dict(change.answers),
        "advice": change.advice,
    }


def _with_list(fields: Json, key: str, items: list[str]) -> str:
    lines = ",\n".join(items)
    return f'{json.dumps(fields)[:-1]}, "{key}": [\n{lines}\n]}}'


def _run(run: Run) -> Json:
    counts = Counter(result.verdict for result in run.results)
    fields = {
        "target": run.target,
        "lua": run.lua,
        "level": run.level,
        "release": run.release,
        "oracle": run.reference,
        "oracle_release": run.reference_release,
        "counts": {verdict: counts[verdict] for verdict in Verdict},
        "known": run.known,
        "undecided": run.undecided,
        "shard": run.shard,
        "faults": [fault._asdict() for fault in run.faults],
    }
    if run.lacks is not None:
        fields["lacks"] = run.lacks
    return fields | _without_empty(
        **run.scope._asdict(),
        name=run.name,
        program_release=run.program_release,
        preload=run.preload,
        date=run.date,
        luaconform=run.made_by,
        grouped_by_rule=run.is_grouped_by_rule,
        unshrunk=run.unshrunk,
        cut_short=run.is_cut_short,
        interrupted=run.is_interrupted,
        sees_metatables=run.sees_metatables,
    )


def _result(result: Result, run: Run) -> Json:
    observed, reference = result.observed, result.reference
    details = _without_empty(
        cause=result.cause,
        unsteady=result.is_unsteady,
        runs=result.runs > 1 and result.runs,
        passes=result.passes,
        lacks=result.lacks,
        basis=result.basis,
        skip=result.skip and _without_empty(**result.skip._asdict()),
        missing_function=result.missing_function,
        unmodelled=result.is_unmodelled,
        reason=result.reason,
        explanation=explain(result, *side_names(run)),
        observed=observed and observation_json(observed),
        reference=reference != observed and reference and observation_json(reference),
        expected=result.expected and observation_json(result.expected),
        permitted=[observation_json(observation) for observation in result.permitted],
        choices=list(map(_choice_json, result.choices)),
        oracle_choices=list(map(_choice_json, result.reference_choices)),
        lua_code=result.verdict.breaks_gate and reproduction(result.case, reference, run.reference_release),
    )
    if result.known is not None:
        details["known"] = result.known
    return {"id": result.case.id, "verdict": result.verdict} | case_json(result.case) | details


def _without_empty(**fields: Any) -> Json:
    return {key: value for key, value in fields.items() if value}
