"""Cases and clauses on their own, before anything has run."""

import json
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence

from tabulate import tabulate

from conformance.cases.clauses import Clause, spell_versions
from conformance.cases.entries import Entry
from conformance.diagnosis.words import visible
from conformance.reporting.results_json import case_json
from conformance.storage.saved_results import FORMAT, Json
from oracles.versions import ALL_VERSIONS, Version, newest

_WIDEST_ID = 50  # columns; one long id must not push every title aside


def coverage(clauses: Iterable[Clause], entries: Iterable[Entry]) -> dict[Clause, dict[str, int]]:
    """The count for each version that the clause applies to."""
    counts = Counter((entry.clause, version) for entry in entries for version in entry.versions)
    return {
        clause: {version: counts[clause, version] for version in ALL_VERSIONS if version in clause.versions}
        for clause in clauses
    }


Coverage = Mapping[Clause, Mapping[str, int]]


def case_lines(entries: Sequence[Entry]) -> str:
    cases = [entry.case for entry in entries]
    width = min(max(len(case.id) for case in cases), _WIDEST_ID)
    return "\n".join(visible(f"{case.id:{width}}  {case.title or case.probe.run}".rstrip()) for case in cases)


def list_json(entries: Sequence[Entry]) -> str:
    return json.dumps(
        {"format": FORMAT, "cases": [_entry_json(e, newest_version(e)) for e in entries]}, indent=1
    )


def page_json(entry: Entry, version: Version) -> str:
    expect = entry.for_version(version).expect
    expected = expect and {"returns": expect.returns, "error": expect.error, "after": dict(expect.after)}
    return json.dumps({"format": FORMAT, **_entry_json(entry, version), "expect": expected}, indent=1)


def clause_table(coverage: Coverage) -> str:
    """A dash marks a version that the clause is not for."""
    rows = [
        [
            visible(clause.id),
            *(counts.get(version, "-") for version in ALL_VERSIONS),
            clause.basis,
            visible(clause.says),
        ]
        for clause, counts in coverage.items()
    ]
    alignment = ["left", *["right"] * len(ALL_VERSIONS), "left", "left"] if rows else None
    return tabulate(
        rows, ["clause", *ALL_VERSIONS, "basis", "says"], disable_numparse=True, colalign=alignment
    )


def clauses_json(coverage: Coverage) -> str:
    clauses = [
        {
            "id": clause.id,
            "says": clause.says,
            "basis": clause.basis,
            "sections": clause.sections,
            "cases": counts,
        }
        for clause, counts in coverage.items()
    ]
    return json.dumps({"format": FORMAT, "clauses": clauses}, indent=1)


def case_page(entry: Entry, version: Version) -> str:
    case = entry.for_version(version)
    clause = case.clause
    facts = {
        "clause": f"{clause.id}: {clause.says}" if clause else "",
        "manual": f"{clause.manual} §{clause.section}  {clause.url}" if clause and clause.manual else "",
        "basis": case.basis or "",
        "topics": ", ".join(case.topics),
        "lua": spell_versions(entry.versions),
        "needs": ", ".join(case.needs),
        "myth": case.myth,
        "source": case.origin,
    }
    lines = [
        f"{case.id}  {case.title}".rstrip(),
        *(f"  {name:7} {value}" for name, value in facts.items() if value),
        "",
        *(f"  {line}" for line in case.probe.chunk.splitlines()),
        *_expectations(entry),
    ]
    return "\n".join(map(visible, lines))


def newest_version(entry: Entry) -> Version:
    return newest(ALL_VERSIONS[name] for name in entry.versions)


def _entry_json(entry: Entry, version: Version) -> Json:
    return case_json(entry.for_version(version)) | {"lua": sorted(entry.versions)}


def _expectations(entry: Entry) -> Iterator[str]:
    left = entry.versions
    for versions, expect in entry.expectations:
        if fitting := left & versions:
            where = "" if fitting == entry.versions else f" on {spell_versions(fitting)}"
            returns = "no error" if expect.returns is None else f"returns {expect.returns or 'no values'}"
            yield from ("", f"  expected{where}:", f"    {'an error' if expect.error else returns}")
            yield from (f"    {name} = {contents}" for name, contents in expect.after)
        left -= versions
