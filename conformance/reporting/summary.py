"""The counts at the top of a report, its conclusion, and the phrases that formats share."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from conformance.diagnosis.side_names import side_names
from conformance.diagnosis.words import counted, elide, listed, visible
from conformance.model.case import MAIN_TOPICS
from conformance.model.marks import Mark
from conformance.model.results import Change, Fault, FaultChange, Report, Run, StaleEntry, Verdict
from conformance.model.shown_verdicts import mark_of
from conformance.reporting.colours import PLAIN, Screen, Style, style_of
from conformance.reporting.score import Score
from oracles.identity import CAPABILITIES
from oracles.observation import Presumption
from oracles.versions import ALL_VERSIONS

REPRODUCTION_HINT = "`luaconform show ID --format lua` gives stand-alone Lua for a case."
FAULT_HINT = "One fault of a saved run: `check TARGET run.json --fault ID`, `show ID --results run.json`."

_MOST_TOPICS = 7  # rows, so that the faults stay on the first screen
_LONGEST_LABEL = 30  # characters, so that the table fits 100 columns
_KNOWN, _UNDECIDED = "known", "undecided"
_STYLES = {str(each): style_of(each) for each in Verdict} | {_KNOWN: Style.YELLOW, _UNDECIDED: Style.YELLOW}
_PRESUMED = {Presumption.SHORTENED: "got a shortened time limit", Presumption.NOT_RUN: "did not run"}
_USUAL = (Verdict.PASS, Verdict.ALLOWED, Verdict.FAIL)

Counts = Counter[str]  # by verdict, with the known failures and the undecided results apart


class CountTable(NamedTuple):
    labels: list[str]
    columns: dict[str, Style]  # of the counts, by their headings
    rows: list[tuple[list[str], list[int]]]


def by_run(report: Report) -> CountTable:
    rows = []
    for run in report.runs:
        target, reference = side_names(run)
        peers = [reference, run.reference_release, target, run.release]
        checked = [target, run.release, run.lua, run.reference_label]
        if run.counts():
            rows.append((peers if report.is_diff else checked, _total([run])))
    if report.is_diff:
        return _table(["A", "release", "B", "release"], rows, report)
    return _table(["target", "release", "version", "against"], rows, report)


def by_topic(report: Report, everything: bool) -> CountTable:
    """The main topics, then those on which the sides differ most."""
    present = {topic for run in report.runs for topics, _ in run.tally for topic in topics}
    counts = {topic: _total(report.runs, topic) for topic in sorted(present)}
    others = [topic for topic in counts if topic not in MAIN_TOPICS]
    others.sort(key=lambda topic: _divergent(counts[topic]), reverse=True)
    topics = [topic for topic in MAIN_TOPICS if topic in present]
    if everything:
        topics += others
    else:
        topics += [topic for topic in others if any(_divergent(counts[topic]))]
        del topics[_MOST_TOPICS:]
    return _table(["topic"], [([topic], counts[topic]) for topic in topics], report)


def fault_heading(report: Report, faults: Sequence[Fault]) -> str:
    cases = counted(sum(len(fault.cases) for fault in faults), "failing case")
    names = listed(dict.fromkeys(side_names(run)[0] for run in report.runs))
    versions = listed(dict.fromkeys(ALL_VERSIONS[run.lua].label for run in report.runs))
    return f"{names}, held to {versions}: {counted(len(faults), 'fault')} in {cases}"


def conclusion(report: Report, screen: Screen = PLAIN) -> str:
    return f"{screen.styled(headline(report), Style.GREEN if report.holds else Style.RED)}: {tally(report)}."


def headline(report: Report) -> str:
    if report.is_interrupted:
        return "Interrupted"
    if not report.is_diff:
        return "The gate holds" if report.holds else "The gate does not hold"
    sides = listed(dict.fromkeys(name for run in report.runs for name in reversed(side_names(run))))
    if report.holds:
        agreement = "do not differ"
    elif report.has_changes or any(run.undecided or not run.holds for run in report.runs):
        agreement = "differ"
    else:
        agreement = "differ only where the manual lets them"
    return f"{sides or 'The targets'} {agreement}"


def tally(report: Report) -> str:
    counts = _total(report.runs)
    cases = [f"{counts[key]} {word}" for key, word in _columns(report).items() if counts[key]]
    if report.version_changes:
        changes = counted(len(report.version_changes), "change")
        return f"{changes}; of the cases that both run, {', '.join(cases)}" if cases else changes
    runs = f" in {counted(len(report.runs), 'run')}" if len(report.runs) > 1 else ""
    others = {
        "regressed": len(report.regressed),
        "fixed": len(report.fixed),
        "of the failures in new cases": len(report.new_cases),
        "stale in the baseline": len(report.stale),
    }
    extras = [f"{count} {word}" for word, count in others.items() if count]
    extras += [f"lost {listed(_lacking(loss.capability) for loss in report.lost)}"] if report.lost else []
    if any(run.is_cut_short for run in report.runs):
        extras.append("cut short, so the other cases were not run")
    compared = [", ".join(cases) + runs] if cases else []
    return "; ".join([*compared, *extras]) or "no cases"


def _total(runs: Sequence[Run], topic: str | None = None) -> Counts:
    counts: Counts = Counter()
    for run in runs:
        counts.update(run.counts(topic))
        for result in run.results if run.known or run.undecided else ():
            if (result.known is not None or result.is_undecided) and (
                topic is None or topic in result.case.topics
            ):
                counts[result.verdict] -= 1
                counts[_UNDECIDED if result.is_undecided else _KNOWN] += 1
    return counts


def _divergent(counts: Counts) -> tuple[int, int, int]:
    broken = sum(counts[verdict] for verdict in Verdict if verdict.breaks_gate)
    return broken, counts[Verdict.ALLOWED] + counts[_UNDECIDED], counts[_KNOWN]


def _columns(report: Report) -> dict[str, str]:
    """The word for each count that a report shows."""
    words: dict[str, str] = {Verdict.PASS: "same", Verdict.FAIL: "different"} if report.is_diff else {}
    overall = _total(report.runs)
    return {key: words.get(key, key) for key in _STYLES if key in _USUAL or overall[key]}


def _table(labels: list[str], rows: list[tuple[list[str], Counts]], report: Report) -> CountTable:
    columns = _columns(report)
    cells = [
        ([elide(visible(name), _LONGEST_LABEL) for name in names], [counts[key] for key in columns])
        for names, counts in rows
    ]
    return CountTable(labels, {word: _STYLES[key] for key, word in columns.items()}, cells)


def closing_lines(report: Report) -> list[str]:
    """What goes just above the conclusion: what the baseline leaves open, the score, and the skips."""
    lines = unguarded_lines(report)
    score, results = Score(), [result for run in report.runs for result in run.results]
    score.add(Mark.PASSED, count=sum(run.counts()[Verdict.PASS] for run in report.runs))  # not all are kept
    for result in (each for each in results if each.verdict is not Verdict.PASS):
        score.add(mark_of(result), result.reason)
    if score.ran and not report.is_diff:
        filters = listed(dict.fromkeys(each for run in report.runs for each in run.scope.filters))
        chosen = f", with {filters}" if filters else ""
        lines.append(
            f"Score: {score.percent}, {score.earned:,} of the {counted(score.ran, 'case')} that ran{chosen}."
        )
    presumed = Counter(result.presumption for result in results if result.presumption)
    if presumed:
        ways = listed(f"{presumed[way]:,} {words}" for way, words in _PRESUMED.items() if presumed[way])
        lines.append(
            f"Presumed to hang: {counted(presumed.total(), 'case')}, since similar ones hung; {ways}."
        )
    if score.skipped:
        lines.append(score.skip_sentence)
    return list(map(visible, lines))


def unguarded_lines(report: Report) -> list[str]:
    if not report.unguarded:
        return []
    return [
        f"Unguarded, since the baseline lets them pass or fail: {listed(report.unguarded)}. Under an "
        "intermittent entry, only a failure that shows in every repeat breaks the gate."
    ]


class ChangeList(NamedTuple):
    """Something that a report tells beside its failing cases."""

    heading: str
    word: str  # for the formats that test runners read; empty if it adds no failure of its own
    items: dict[str, str]  # the words for each, by its name
    style: Style = Style.RED
    cure: str = ""


def change_lists(report: Report) -> list[ChangeList]:
    def spelt(changes: Sequence[Change]) -> dict[str, str]:
        named = {f"{each.id} on {each.lua}": each for each in changes}
        return {name: f"{name}: {each.before or 'absent'} -> {each.after}" for name, each in named.items()}

    def titled(faults: Sequence[FaultChange], verb: str) -> dict[str, str]:
        return {
            f"{name} on {lua}": f"{title} [{name}] on {lua}: {counted(len(cases), 'case')} {verb}"
            for name, title, lua, cases in faults
        }

    def in_diff(word: str) -> str:
        return word if report.is_diff else ""  # in a check, each is a failing case already

    record = "" if report.is_diff else f"To record this, {_update(report)}"
    lost = {
        name: f"{_lacking(name)}, which now skips {counted(len(cases), 'case')}, such as {cases[0]}"
        for name, cases in report.lost
        if cases
    }
    gained = {name: _lacking(name) for name in report.gained}
    lists = [
        ChangeList("New faults", "", titled(report.new_faults, "newly failing")),
        ChangeList("Mended faults", "", titled(report.mended_faults, "fixed"), Style.GREEN),
        ChangeList("Regressed", in_diff("regressed"), spelt(report.regressed)),
        ChangeList("Fixed", in_diff("fixed"), spelt(report.fixed), Style.GREEN),
        ChangeList("Failures of new cases", in_diff("new"), spelt(report.new_cases), Style.YELLOW, record),
        ChangeList("Lost capabilities", "lost", lost, cure=record),
        ChangeList("Gained capabilities", "", gained, Style.GREEN, record),
    ]
    return [each for each in lists if each.items]


def _lacking(capability: str) -> str:
    return CAPABILITIES.get(capability, capability)


def _update(report: Report) -> str:
    return f"run: {report.update_command}" if report.update_command else "run with --update-baseline."


def stale_cure(report: Report) -> str:
    return f"Remove stale entries, or {_update(report)}"


def stale_words(entry: StaleEntry) -> str:
    return f"{entry.where}: {entry.pattern} {entry.problem}"
