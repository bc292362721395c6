"""A case as a block of Lua, with what each version made of it."""

import re
from collections.abc import Iterator, Mapping

from conformance.diagnosis.literals import describe, given_tables
from conformance.diagnosis.normalizing import normalized_observation
from conformance.diagnosis.probe_syntax import table_before
from conformance.diagnosis.words import in_margin
from conformance.model.case import Case, source_size
from conformance.reporting.markdown_parts import fenced
from oracles.by_key import by_key
from oracles.observation import Observation
from oracles.python.exploration import versions_by_option
from oracles.versions import Version, spell
from reports.generator.nondeterminism import without_paths

Answers = Mapping[Version, Observation]

_HELPER = re.compile(r"\b(?:proxy|userdata)\(")


def plainest_first(case: Case) -> tuple[bool, int, str]:
    """A sort key. Lua without the driver's helpers comes first, since anyone can run it."""
    return bool(_HELPER.search(case.probe.setup + case.probe.run)), source_size(case), case.id


def example(case: Case, answers: Answers) -> str:
    by_outcome = by_key((outcome, version) for version, outcome in outcomes(case, answers).items())
    lines = [line for line in case.probe.chunk.split("\n") if line.strip()]
    lines += in_margin([(f"--> {spell(versions)}:", each) for each, versions in by_outcome.items()], gap=1)
    return fenced("\n".join([*lines, *_builds(case, answers)]), "lua")


def _builds(case: Case, answers: Answers) -> Iterator[str]:
    for option, versions in versions_by_option(case.probe.source, answers).items():
        yield f"-- On {spell(versions)} this depends on the build: some have {option}."


def outcomes(case: Case, answers: Answers) -> dict[Version, str]:
    """What each version returned, and what it left in the given tables that are worth showing."""
    names = case.probe.names
    answers = {version: normalized_observation(answer) for version, answer in answers.items()}
    tables = {version: given_tables(answer, names) for version, answer in answers.items()}
    telling = [
        name
        for name in names
        if len({left.get(name) for left in tables.values()}) > 1
        or any(_is_returned_or_changed(case, name, answer) for answer in answers.values())
    ]
    shown = {}
    for version, answer in answers.items():
        left = [f"{name} is {tables[version][name]}" for name in telling if name in tables[version]]
        shown[version] = without_paths("; ".join([describe(answer, names), *left]))
    return shown


def _is_returned_or_changed(case: Case, name: str, answer: Observation) -> bool:
    value = answer.given_as(name, case.probe.names)
    contents, before = answer.contents(value), table_before(case.probe, name)
    return contents is not None and (value in answer.values or before not in (None, dict(contents)))
