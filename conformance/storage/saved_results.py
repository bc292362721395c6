"""Reads saved results back, and merges the shards of a run."""

import json
from collections.abc import Sequence
from dataclasses import replace
from itertools import chain
from pathlib import Path
from typing import Any

from conformance.model.case import Basis, Case, Citation
from conformance.model.results import (
    CaseScope,
    Cause,
    Change,
    Dependence,
    Fault,
    Level,
    Loss,
    Report,
    Result,
    Run,
    StaleEntry,
    Verdict,
    fault_id,
    merged_by_id,
)
from conformance.model.skips import Party, Skip, SkipKind
from conformance.storage.files import read_text
from conformance.storage.old_wording import add_grouping, typed_observation, typed_result
from oracles.by_key import by_key
from oracles.errors import InputError
from oracles.observation import Access, Mishap, Observation, Presumption, Status
from oracles.probe import Probe
from oracles.python.choices import Choice, Freedom
from oracles.versions import ALL_VERSIONS

FORMAT = 1

Json = dict[str, Any]

MOST_MIB = 2048  # several times the results of all sweeps
_SAVE_AGAIN = "Save it again with `luaconform check --format json --output FILE.json`."


def is_saved(name: str) -> bool:
    return name.lower().endswith(".json") and not name.startswith(("cmd:", "log:", "py:"))


def read_results(path: Path) -> Report:
    try:
        document = json.loads(read_text(path, MOST_MIB))
        if document["format"] != FORMAT:
            problem = f"is in results format {document['format']}, and this luaconform reads format {FORMAT}"
            raise InputError(problem, "Upgrade luaconform.", str(path))
        runs = [_run(each, _text(document, "luaconform")) for each in document["runs"]]
        notes = list(_texts(document, "notes"))
        add_grouping(notes, runs)
        return Report(
            runs,
            is_diff=document.get("kind") == "diff",
            notes=notes,
            stale=[StaleEntry(*_each(entry, StaleEntry._fields)) for entry in document.get("stale", ())],
            lost=[
                Loss(_text(each, "capability"), _texts(each, "cases")) for each in document.get("lost", ())
            ],
            gained=list(_texts(document, "gained")),
            unguarded=list(_texts(document, "unguarded")),
            regressed=list(map(_change, document.get("regressed", ()))),
            new_cases=list(map(_change, document.get("new_cases", ()))),
        )
    except json.JSONDecodeError as error:
        raise InputError(
            f"is cut short or not JSON: {error.msg}", _SAVE_AGAIN, f"{path}:{error.lineno}"
        ) from None
    except (AttributeError, LookupError, RecursionError, TypeError, ValueError) as error:
        problem = f"it has no {error}" if isinstance(error, KeyError) else str(error)
        raise InputError(f"is not a results file: {problem}", _SAVE_AGAIN, str(path)) from None


def merge_shards(runs: Sequence[Run]) -> list[Run]:
    """Joins the shards of each run. Whole runs stay as they are, and so does a shard on its own."""
    families = by_key(
        ((run.target, run.lua, run.level, run.shard[1]) if run.shard[1] > 1 else position, run)
        for position, run in enumerate(runs)
    )
    return [family[0] if len(family) == 1 else _joined(family) for family in families.values()]


def _joined(shards: list[Run]) -> Run:
    first, count = shards[0], shards[0].shard[1]
    present = sorted(run.shard[0] for run in shards)
    if present != list(range(1, count + 1)):
        raise InputError(
            f"the files hold shards {', '.join(map(str, present))} of {count} for {first.target}",
            "Give each shard exactly once.",
        )
    if any(run.scope != first.scope for run in shards):
        raise InputError(
            f"the shards of {first.target} come from different selections",
            "Run each with the same --cases, --only, --skip, --topic and --exhaustive.",
        )
    whole = replace(
        first.emptied(),
        faults=merged_by_id(fault for run in shards for fault in run.faults),
        shard=(1, 1),
        is_grouped_by_rule=any(run.is_grouped_by_rule for run in shards),
        unshrunk=sum(run.unshrunk for run in shards),
        is_cut_short=any(run.is_cut_short for run in shards),
        is_interrupted=any(run.is_interrupted for run in shards),
    )
    for result in sorted((each for run in shards for each in run.results), key=lambda each: each.case.id):
        whole.add(result)
    return whole


def _change(saved: Json) -> Change:
    before, after = (Verdict(saved[key]) if saved.get(key) else None for key in ("before", "after"))
    return Change(_text(saved, "id"), _text(saved, "lua"), before, after)


def _run(saved: Json, written_by: str) -> Run:
    index, count = map(int, saved.get("shard", (1, 1)))
    run = Run(
        target=_checked(saved["target"]),
        lua=ALL_VERSIONS[saved["lua"]].name,
        level=Level(saved.get("level", Level.REFERENCE)),
        release=_text(saved, "release"),
        reference=_text(saved, "oracle"),
        reference_release=_text(saved, "oracle_release"),
        shard=(index, count),
        scope=CaseScope(
            bool(saved.get("own_cases")), bool(saved.get("exhaustive")), _texts(saved, "filters")
        ),
        is_cut_short=bool(saved.get("cut_short")),
        is_interrupted=bool(saved.get("interrupted")),
        lacks=_texts(saved, "lacks") if "lacks" in saved else None,
        sees_metatables=bool(saved.get("sees_metatables")),
        is_grouped_by_rule=bool(saved.get("grouped_by_rule")),
        unshrunk=int(saved.get("unshrunk", 0)),
        name=_text(saved, "name"),
        program_release=_text(saved, "program_release"),
        preload=_text(saved, "preload"),
        date=_text(saved, "date"),
        made_by=_text(saved, "luaconform") or written_by,
    )
    run.faults = list(map(_fault, saved.get("faults", ())))
    for result in saved["results"]:
        run.add(typed_result(_result(result)))
    return run


def _fault(saved: Json) -> Fault:
    title, rule, example, program, expected, got, test = _each(
        saved, ("title", "rule", "example", "program", "expected", "got", "test")
    )
    name = _text(saved, "id") or fault_id(title)
    cases, confirmed = _texts(saved, "cases"), _texts(saved, "confirmed")
    dependence = Dependence(saved["depends_on"]) if saved.get("depends_on") else None
    basis = Basis(saved["basis"])
    rule = rule or f"{basis.words}."
    fault = Fault(name, title, rule, basis, example, cases, confirmed, program, expected, got, dependence)
    return fault._replace(test=test, setting=_text(saved, "setting"))


def _result(saved: Json) -> Result:
    def observation(key: str) -> Observation | None:
        return _observation(saved[key]) if key in saved else None

    observed = observation("observed")
    if Verdict(saved["verdict"]).breaks_gate and not (observed or "cause" in saved):
        raise ValueError("a failure has neither an answer nor a cause")
    return Result(
        case=_case(saved),
        verdict=Verdict(saved["verdict"]),
        answer=observed,
        reference_answer=observation("reference") or observed,
        cause=Cause(saved["cause"]) if "cause" in saved else None,
        basis=Basis(saved["basis"]) if "basis" in saved else None,
        detail=_text(saved, "reason"),
        choices=tuple(map(_choice, saved.get("choices", ()))),
        reference_choices=tuple(map(_choice, saved.get("oracle_choices", ()))),
        permitted=tuple(map(_observation, saved.get("permitted", ()))),
        expected=observation("expected"),
        known=_text(saved, "known") if "known" in saved else None,
        is_unsteady=bool(saved.get("unsteady")),
        runs=int(saved.get("runs", 1)),
        passes=int(saved.get("passes", 0)),
        lacks=_texts(saved, "lacks"),
        skip=_skip(saved["skip"]) if "skip" in saved else None,
        missing_function=_text(saved, "missing_function"),
        is_unmodelled=bool(saved.get("unmodelled")),
    )


def _skip(saved: Json) -> Skip:
    return Skip(SkipKind(saved["kind"]), _text(saved, "subject"), Party(saved["party"]))


def _case(saved: Json) -> Case:
    clause = saved.get("clause")
    given = tuple((name, _checked(value)) for name, value in saved.get("given", {}).items())
    return Case(
        id=_checked(saved["id"]),
        probe=Probe(given, _text(saved, "steps"), _text(saved, "run"), bool(saved.get("heavy"))),
        title=_text(saved, "title"),
        topics=_texts(saved, "topics"),
        clause=Citation(*_each(clause, Citation._fields)) if clause else None,
        basis=Basis(saved["case_basis"]) if "case_basis" in saved else None,
        needs=_texts(saved, "needs"),
        myth=_text(saved, "myth"),
        origin=_text(saved, "origin"),
    )


def _observation(saved: Json) -> Observation:
    tables = tuple(tuple((key, value) for key, value in entries) for entries in saved.get("tables", ()))
    accesses = tuple(Access(*access) for access in saved.get("accesses", ()))
    metatables = tuple((table, metatable) for table, metatable in saved.get("metatables", ()))
    observation = Observation(
        Status(saved["status"]), _texts(saved, "values"), _texts(saved, "given"), tables, accesses, metatables
    )
    for value in chain(observation.values, observation.given, *accesses, *metatables, *chain(*tables)):
        if not _checked(value):
            raise ValueError("a value is empty")
        observation.contents(value)  # raises if the table is not there
    if observation.status is not Status.RETURNED and len(observation.values) != 1:
        raise ValueError("an error has no value")
    presumed = Presumption(saved["presumed"]) if "presumed" in saved else None
    mishap = Mishap(saved["mishap"]) if "mishap" in saved else None
    return typed_observation(
        observation._replace(presumed=presumed, mishap=mishap, said=_text(saved, "said"))
    )


def _choice(saved: Json) -> Choice:
    """The released format has the feature and the kind of a choice only in its wording."""
    taken = _text(saved, "taken")
    feature = taken.removeprefix("with ") if taken.startswith("with ") else ""
    return Choice(
        Freedom(saved["freedom"]), _texts(saved, "options"), taken, feature, taken.startswith("order")
    )


def _text(saved: Json, key: str) -> str:
    return _checked(saved.get(key, ""))


def _each(saved: Json, keys: Sequence[str]) -> list[str]:
    return [_text(saved, key) for key in keys]


def _texts(saved: Json, key: str) -> tuple[str, ...]:
    return tuple(map(_checked, saved.get(key, ())))


def _checked(value: Any) -> str:
    if not isinstance(value, str):
        raise TypeError(f"{value!r:.40} should be text")
    return value
