"""Fills the version table, by running each row's example on each version."""

import re
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import islice

from conformance.cases.behaviours import case_behaviour, written_behaviours
from conformance.cases.suite import load_suite
from conformance.diagnosis.literals import describe, given_tables
from conformance.diagnosis.normalizing import normalized_observation
from conformance.model.version_changes import (
    AN_ERROR,
    MISSING,
    NOT_RUN,
    RAISES,
    BehaviourRow,
    BuildOutcome,
    ListedBehaviour,
    RowKind,
    VersionCell,
    VersionChange,
    VersionTable,
)
from conformance.running.settings import Settings
from conformance.running.version_answers import FREE_CHOICE, VersionAnswers, version_answers
from oracles.observation import ERRORS, Observation, Status, is_string, unquote
from oracles.python.exploration import options_that_matter
from oracles.python.traits import TRAITS
from oracles.targets.real import is_real
from oracles.versions import Version, find_version

MOST_CASE_ROWS = 500  # a longer table is not read
_NO_FUNCTION = re.compile(r"attempt to call .*a nil value")
_OTHER_ANSWER = "another answer"


def changes_between(first: str, second: str, settings: Settings) -> list[VersionChange]:
    """For two targets that are unchanged Lua versions. Other pairs have none."""
    old, new = find_version(first), find_version(second)
    behaviours = _written(settings) if old and new and old != new and not settings.launch.preload.path else []
    return (
        filled_table(behaviours, [old, new], settings).changes(old, new) if old and new and behaviours else []
    )


def version_table(versions: Sequence[Version], settings: Settings) -> VersionTable:
    """Of the selected written rows. Where there is none, each selected case is a row."""
    if behaviours := _written(settings):
        return filled_table(behaviours, versions, settings)
    suite = load_suite(settings.case_paths)
    entries = list(islice(settings.selection.entries(suite), MOST_CASE_ROWS + 1))
    if not entries:
        raise settings.selection.nothing_selected(suite)
    table = filled_table(list(map(case_behaviour, entries[:MOST_CASE_ROWS])), versions, settings)
    if entries[MOST_CASE_ROWS:]:
        table.notes.append(f"only the first {MOST_CASE_ROWS} cases have a row")
    return table


def _written(settings: Settings) -> list[ListedBehaviour]:
    written = [] if settings.case_paths else written_behaviours()
    return [behaviour for behaviour in written if settings.selection.takes(behaviour.case)]


def filled_table(
    behaviours: Sequence[ListedBehaviour], versions: Sequence[Version], settings: Settings
) -> VersionTable:
    def column(version: Version) -> VersionAnswers:
        # Real Lua may hang on a case that is for another version.
        cases = [each.case for each in behaviours if version.name in each.versions]
        return version_answers(version, cases, settings.launch.timeout)

    with ThreadPoolExecutor(settings.batching.processes) as pool:
        columns = dict(zip(versions, pool.map(column, versions), strict=True))

    def cell(row: ListedBehaviour, version: Version) -> VersionCell:
        return VersionCell(
            version, tuple(_builds(row, version, columns[version].answers.get(row.case.probe)))
        )

    rows = [BehaviourRow(row, {version: cell(row, version) for version in columns}) for row in behaviours]
    notes = list(dict.fromkeys(note for each in columns.values() for note in each.notes))
    return VersionTable(list(versions), rows, notes, [each.release for each in columns.values()])


def _builds(
    behaviour: ListedBehaviour, version: Version, observation: Observation | None
) -> Iterator[BuildOutcome]:
    plain = _showing(behaviour, version, observation)
    yield plain
    other = behaviour.other_build.get(version.name)
    if other and other.word != plain.word:
        yield other
    if behaviour.kind is RowKind.CASE and plain.word != NOT_RUN and not behaviour.case.probe.is_heavy:
        for option in islice(options_that_matter(behaviour.case.probe.source, TRAITS[version.name]), 1):
            yield BuildOutcome(_OTHER_ANSWER, _OTHER_ANSWER, f"with {option}")


def _showing(behaviour: ListedBehaviour, version: Version, observation: Observation | None) -> BuildOutcome:
    if observation == FREE_CHOICE:
        return BuildOutcome(NOT_RUN, f"{FREE_CHOICE.message}, and no real {version.label} is here to make it")
    if observation is None or observation.status is Status.UNSUPPORTED:
        return BuildOutcome(NOT_RUN, NOT_RUN)
    observation = normalized_observation(observation)
    if observation.status in ERRORS:
        is_missing = observation.status is Status.SYNTAX or _NO_FUNCTION.search(observation.message)
        is_model = behaviour.kind is RowKind.CASE and not is_real(version)  # it words errors in its own way
        answer = AN_ERROR if is_model else f"error: {observation.message}"
        return BuildOutcome(behaviour.words.get(AN_ERROR, MISSING if is_missing else RAISES), answer)
    names = behaviour.case.probe.names
    if behaviour.kind is RowKind.CASE or observation.status is not Status.RETURNED:
        tables = (f"{name} is {contents}" for name, contents in given_tables(observation, names).items())
        answer = "; ".join([describe(observation, names), *tables])
    else:
        answer = "  ".join(
            unquote(value).decode() if is_string(value) else value for value in observation.values
        )
    return BuildOutcome(behaviour.words.get(answer, answer), answer)
