"""The score of each target: overall, by function and by topic."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from conformance.diagnosis.side_names import side_names
from conformance.diagnosis.subjects import SEVERAL
from conformance.diagnosis.words import listed, visible
from conformance.model.case import MAIN_TOPICS
from conformance.model.marks import Mark
from conformance.model.results import Report, Run
from conformance.reporting.score import Score
from conformance.running.report_runs import SampledRun, Tally, TallyKey, is_sweep
from oracles.versions import ALL_VERSIONS

CELL_LEGEND = {
    "passes": "every case that ran passes, or differs as the manual allows.",
    "fails 3 of 40": "so many of the cases that ran fail, crash or hang.",
    "missing": "most of the cases fail because the function is not there.",
    "1 of 173 ran": "the few cases that ran pass. The others were skipped, or are for other versions.",
    "skipped": "the target lacks something that each case needs.",
    "n/a": "no case of this row counts for this target, as with move on Lua 5.1.",
}


@dataclass
class TargetColumn:
    """One target, as one version of Lua."""

    name: str
    run: Run
    overall: Score = field(default_factory=Score)
    functions: dict[str, Score] = field(default_factory=lambda: defaultdict(Score))
    topics: dict[str, Score] = field(default_factory=lambda: defaultdict(Score))
    sweeps: dict[str, Score] = field(default_factory=lambda: defaultdict(Score))  # by function

    @property
    def version(self) -> str:
        return ALL_VERSIONS[self.run.lua].label


class ScoreRow(NamedTuple):
    name: str
    scores: list[Score]  # one for each column


@dataclass(frozen=True)
class Scoreboard:
    columns: list[TargetColumn]  # the best score first, and last those that ran too little to be ranked
    functions: list[ScoreRow]
    topics: list[ScoreRow]
    sweeps: list[ScoreRow]
    notes: list[str]
    title = "Lua table compatibility"

    @property
    def marks(self) -> list[Mark]:
        """Those that occur."""
        return [mark for mark in Mark if any(column.overall.counts[mark] for column in self.columns)]

    @property
    def meaning(self) -> str:
        levels = " and ".join(dict.fromkeys(column.run.level for column in self.columns))
        return (
            "Faults are in the order in which to fix them. A manual fault breaks the manual, and a reference "
            "fault departs from real Lua where it is silent; in each kind, everyday calls come first. "
            "A score is the share of the "
            f"cases that ran which pass, or differ as the manual allows. Level: {levels}."
        )


def scoreboard(report: Report, names: Sequence[str] | None = None) -> Scoreboard:
    """`names` has a display name for each run, or "" for the usual one. The runs must keep their passes."""
    columns = list(map(_column, _display_names(report.runs, names), report.runs))
    columns.sort(key=lambda column: (column.overall.is_partial, -column.overall.share))
    return Scoreboard(
        columns,
        functions=_rows([column.functions for column in columns]),
        topics=_rows([column.topics for column in columns], first=MAIN_TOPICS),
        sweeps=_rows([column.sweeps for column in columns]),
        notes=list(dict.fromkeys([*report.notes, *_caveats(columns)])),
    )


def _column(name: str, run: Run) -> TargetColumn:
    column = TargetColumn(name, run)
    written: Tally = Counter()
    swept: Tally = Counter(run.left_out if isinstance(run, SampledRun) else {})
    for result in run.results:
        (swept if is_sweep(result.case) else written)[TallyKey.of(result)] += 1
    for tally in (written, swept):
        for key, count in tally.items():
            scores = [column.overall, column.functions[key.function]]
            scores += [column.topics[topic] for topic in set(key.topics)]
            for score in [*scores, column.sweeps[key.function]] if tally is swept else scores:
                score.add(key.mark, key.skip_reason, count, key.lacks_function)
    return column


def _rows(columns: Sequence[dict[str, Score]], first: Sequence[str] = ()) -> list[ScoreRow]:
    others = sorted({name for scores in columns for name in scores}, key=lambda name: (name == SEVERAL, name))
    rows = (
        ScoreRow(name, [scores.get(name, Score()) for scores in columns])
        for name in dict.fromkeys([*first, *others])
    )
    return [row for row in rows if any(score.words != "n/a" for score in row.scores)]


def _display_names(runs: Sequence[Run], asked: Sequence[str] | None) -> list[str]:
    """No two are equal: the version tells them apart, or else a number."""
    names = [
        visible(name) or side_names(run)[0] for name, run in zip(asked or [""] * len(runs), runs, strict=True)
    ]
    versions = {name: {run.lua for n, run in zip(names, runs, strict=True) if n == name} for name in names}
    names = [f"{n} {run.lua}" if len(versions[n]) > 1 else n for n, run in zip(names, runs, strict=True)]
    return [
        f"{name} ({names[: at + 1].count(name)})" if names.count(name) > 1 else name
        for at, name in enumerate(names)
    ]


def _caveats(columns: Sequence[TargetColumn]) -> Iterable[str]:
    totals: dict[str, set[int]] = defaultdict(set)  # saved results may hold only the cases that suit a target
    for column in columns:
        totals[column.version].add(column.overall.counts.total())
        if column.overall.is_partial and columns[1:]:
            yield f"{column.name} skipped most of its cases, so it is listed last and not ranked"
    if unequal := [version for version, counts in totals.items() if len(counts) > 1]:
        yield f"the targets for {listed(unequal)} did not all get the same cases, so compare them with care"
