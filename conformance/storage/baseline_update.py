"""`--update-baseline`: what a run changes in a baseline, applied to the file as it is by then."""

from collections.abc import Iterator

from conformance.model.case import is_glob
from conformance.model.results import Fault, Report, Result, Verdict
from conformance.storage.baseline import FORMAT, UNSTEADY, Baseline, FailureMode, Known, read_baseline
from conformance.storage.baseline_audit import Audit, CaseLookup
from conformance.storage.baseline_text import baseline_text
from conformance.storage.files import exclusive, rewrite_text
from oracles import RELEASE


def update_baseline(audit: Audit, report: Report, lookup: CaseLookup) -> None:
    dropped = dict(_dropped(audit, lookup))
    entries = {key: _narrowed(audit, key, lookup) for key in audit.baseline.entries if key not in dropped}
    _write(audit, report, entries, dropped, RELEASE)


def extend_baseline(audit: Audit, report: Report) -> None:
    """For a run that was interrupted. It only adds, since it has not seen all that an entry covers."""
    _write(audit, report, dict(audit.baseline.entries), {}, audit.baseline.release or RELEASE)


def _write(
    audit: Audit, report: Report, entries: dict[str, Known], dropped: dict[str, str], release: str
) -> None:
    before = audit.baseline
    for result in (result for run in report.runs for result in run.results):
        if result.blames_target:
            _record(result, audit.patterns_for(result.case.id), entries)
    changed = {key: known for key, known in entries.items() if known != before.entries.get(key)}
    found = [(case_id, fault) for run in report.runs for fault in run.faults for case_id in fault.cases]
    faults: dict[str, Fault] = {}
    for key, fault in (*found, *((_family(case_id), fault) for case_id, fault in found)):
        faults.setdefault(key, fault)

    # Other shards may have updated the file since this run read it.
    with exclusive(before.path):
        old = read_baseline(before.path, may_be_absent=True)
        kept = {key: known for key, known in old.entries.items() if key not in dropped}
        new = Baseline(old.path, kept | changed, _lacks(old, audit, report), release, FORMAT)
        rewrite_text(old.path, baseline_text(old, new, faults))

    added = len(changed.keys() - before.entries.keys())
    report.notes.append(f"updated {before.path}: {added} added, {len(dropped)} removed")
    report.notes += [
        f"removed {pattern}, which {problem}; its reason was: {reason}"
        for pattern, problem in dropped.items()
        if (reason := before.entries[pattern].reason)
    ]
    report.unguarded = new.unguarded


def _dropped(audit: Audit, lookup: CaseLookup) -> Iterator[tuple[str, str]]:
    """Beside the stale entries, those that may pass and have done so in every repeat."""
    yield from ((entry.pattern, entry.problem) for entry in audit.stale(lookup))
    for pattern, known in audit.baseline.entries.items():
        if known.may_pass and audit.passes(pattern, lookup):
            is_repeated = any(result.runs > 1 for result in audit.seen[pattern].values())
            if is_repeated or not known.is_unsteady:
                yield pattern, "now passes"


def _narrowed(audit: Audit, pattern: str, lookup: CaseLookup) -> Known:
    """An entry that excuses more than its cases did in this run stops doing so."""
    known = audit.baseline.entries[pattern]
    failures = [result for result in audit.seen[pattern].values() if result.verdict.breaks_gate]
    if known.fails is FailureMode.WRONG or known.is_intermittent:
        return known
    if not failures or not audit.saw_all(pattern, lookup):
        return known
    deaths = [result for result in failures if result.verdict is not Verdict.FAIL]
    if known.fails is not FailureMode.ANY and (deaths or known.may_pass):
        return known
    # A glob excuses only wrong answers, since `_record` gives each crash or hang an entry of its own.
    return known._replace(
        fails=FailureMode.of(deaths[0]) if deaths and not is_glob(pattern) else FailureMode.WRONG
    )


def _record(result: Result, patterns: list[str], entries: dict[str, Known]) -> None:
    """Makes `entries` excuse the failure.

    An intermittent entry excuses a case only if it passes in a repeat. One that fails in most runs might not,
    so it gets an entry of its own too.
    """
    case_id, mode = result.case.id, FailureMode.of(result)
    own = entries.get(case_id, Known())
    is_frequent = 2 * result.passes < result.runs
    covering = [entries[key] for key in (case_id, *patterns) if key in entries]
    is_excused = any(
        known.excuses(result) and not (known.is_intermittent and is_frequent) for known in covering
    )
    worst = mode if own.fails is FailureMode.WRONG else own.fails
    if is_frequent and not is_excused:
        entries[case_id] = Known(own.reason or (UNSTEADY if result.passes else ""), worst)
    family = _family(case_id)
    if result.passes and (family != case_id or not is_frequent):
        known = entries.get(family, Known(is_intermittent=True))
        if known.is_intermittent or (known.fails is FailureMode.WRONG and not is_excused):
            entries[family] = known._replace(fails=mode) if known.fails is FailureMode.WRONG else known
        elif family == case_id:
            entries[family] = known._replace(reason=known.reason or UNSTEADY)


def _family(case_id: str) -> str:
    """The variants of one written case, which share their faults."""
    parts = case_id.split("/")
    return f"{parts[0]}/{parts[1]}/*" if parts[2:] else case_id


def _lacks(old: Baseline, audit: Audit, report: Report) -> dict[str, tuple[str, ...]]:
    lacks = {version: set(names) for version, names in old.lacks.items()}
    runs = [run for run in report.runs if run.lacks is not None]
    for run in runs:
        lacks[run.lua] = lacks.get(run.lua, set()) - set(audit.gained(run))
    for run in runs:
        lacks[run.lua] |= run.all_lacks
    return {version: tuple(sorted(names)) for version, names in lacks.items()}
