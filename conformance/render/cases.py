"""Cases on their own, before anything has run."""

from collections.abc import Iterator, Sequence

from conformance.cases.applicability import EVERY_VERSION, spell_versions
from conformance.cases.entries import Entry
from conformance.cases.model import Case, Expectation
from conformance.render.safe import visible
from oracles.versions import VERSIONS, Version


def case_lines(cases: Sequence[Case]) -> str:
    width = min(max(len(case.id) for case in cases), 50)
    return "\n".join(visible(f"{case.id:{width}}  {case.title}".rstrip()) for case in cases)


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
        *(f"  {line}" for line in f"{case.probe.setup}return {case.probe.run}".splitlines()),
        *_expectations(entry),
    ]
    return "\n".join(map(visible, lines))


def newest_version(entry: Entry) -> Version:
    versions = [version for name, version in VERSIONS.items() if name in entry.versions]
    return max(versions, key=lambda version: (not version.is_jit, version.name))


def _expectations(entry: Entry) -> Iterator[str]:
    left = entry.versions
    for versions, expect in entry.expectations:
        if fitting := left & versions:
            where = (
                ""
                if fitting == entry.versions or fitting == EVERY_VERSION
                else f" on {spell_versions(fitting)}"
            )
            yield from ("", f"  expected{where}:", *(f"    {line}" for line in _expected(expect)))
        left -= versions


def _expected(expect: Expectation) -> Iterator[str]:
    if expect.error:
        yield "an error"
    elif expect.returns is None:
        yield "no error"
    else:
        yield f"returns {expect.returns or 'no values'}"
    yield from (f"{name} = {contents}" for name, contents in expect.after)
