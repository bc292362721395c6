"""The score of each target: overall, by function and by topic."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from conformance.diagnosis.side_names import side_names
from conformance.diagnosis.subjects import SEVERAL
from conformance.diagnosis.words import listed, visible
from conformance.model.case import MAIN_TOPICS
from conformance.model.marks import Mark
from conformance.model.results import Level, Report, Run
from conformance.model.version_changes import release_label
from conformance.reporting.score import Score
from conformance.running.report_runs import SampledRun, Tally, TallyKey, is_sweep
from oracles.by_key import by_key
from oracles.versions import ALL_VERSIONS

_CORRECT = {
    Level.MANUAL: "An answer is correct if the Lua manual allows it.",
    Level.REFERENCE: "An answer is correct if real Lua gives it, or if the Lua manual allows it too.",
    Level.EXACT: "An answer is correct only if real Lua gives it.",
}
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

    @property
    def release(self) -> str:
        return visible(self.run.program_release or self.run.release) or "not recorded"

    @property
    def facts(self) -> dict[str, str]:
        """What was tested. Older saved results have no date, and do not name their preload."""
        run = self.run
        facts = {
            "release": self.release,
            "command": _without_folders(run.target),
            "preload": _without_folders(run.preload) or ("none" if run.date else "not recorded"),
            "held to": self.version,
            "reference": release_label(run.reference_label),
            "tested": f"{f'on {run.date} ' if run.date else ''}with luaconform {run.made_by}",
        }
        return {label: visible(text.strip()) for label, text in facts.items()}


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
    is_history: bool  # then the columns come oldest first
    title = "Lua table compatibility"

    @property
    def marks(self) -> list[Mark]:
        """Those that occur."""
        return [mark for mark in Mark if any(column.overall.counts[mark] for column in self.columns)]

    @property
    def meaning(self) -> str:
        levels = dict.fromkeys(column.run.level for column in self.columns)
        return (
            "A score is the share of the test cases about Lua's tables that a target answers correctly, "
            f"among those that it ran. {' For some targets: '.join(_CORRECT[level] for level in levels)} "
            "A fault is one cause of wrong answers, and the most important faults come first."
        )


def scoreboard(report: Report) -> Scoreboard:
    """The runs must keep their passes."""
    columns = list(map(_column, _display_names(report.runs), report.runs))
    if not report.is_history:
        columns.sort(key=lambda column: column.overall.rank)
    return Scoreboard(
        columns,
        functions=_rows([column.functions for column in columns]),
        topics=_rows([column.topics for column in columns], first=MAIN_TOPICS),
        sweeps=_rows([column.sweeps for column in columns]),
        notes=list(dict.fromkeys([*report.notes, *_caveats(columns, report.is_history)])),
        is_history=report.is_history,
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


def _display_names(runs: Sequence[Run]) -> list[str]:
    """No two are equal: the version tells them apart, or else the release, the saved file or a number."""
    names = [visible(run.name) or side_names(run)[0] for run in runs]
    for fact in ("lua", "program_release", "saved_in"):
        pairs = [(name, visible(getattr(run, fact))) for name, run in zip(names, runs, strict=True)]
        kinds = by_key(pairs)
        names = [f"{name} {text}".strip() if len(set(kinds[name])) > 1 else name for name, text in pairs]
    return [
        f"{name} ({names[: at + 1].count(name)})" if names.count(name) > 1 else name
        for at, name in enumerate(names)
    ]


def _without_folders(text: str) -> str:
    """A report is published, and the folders of this machine mean nothing to its readers."""
    for folder, shown in ((Path.cwd(), "."), (Path.home(), "~")):
        if folder.name:
            text = re.sub(rf"(?<![\w./\\-]){re.escape(str(folder))}(?=[/\\])", shown, text)
    return text


def _caveats(columns: Sequence[TargetColumn], is_history: bool) -> Iterable[str]:
    totals: dict[str, set[int]] = defaultdict(set)  # saved results may hold only the cases that suit a target
    for column in columns:
        totals[column.version].add(column.overall.counts.total())
        if column.overall.is_partial and columns[1:] and not is_history:
            yield f"{column.name} skipped most of its cases, so it is listed last and not ranked"
    if unequal := [version for version, counts in totals.items() if len(counts) > 1]:
        yield f"the targets for {listed(unequal)} did not all get the same cases, so compare them with care"
