"""What a run of the fuzzer found and exercised."""

from collections import Counter
from collections.abc import Sequence

from conformance.diagnosis.words import counted, visible
from conformance.fuzzing.session import FuzzRun
from conformance.model.results import Report
from conformance.reporting.colours import Screen
from conformance.reporting.grouping import gate_faults, groups
from conformance.reporting.terminal.fault_text import fault_list
from oracles.versions import ALL_VERSIONS

_JOINER = "·"  # stands for a space at which a line must not break


def render(fuzz_runs: Sequence[FuzzRun], notes: Sequence[str], screen: Screen) -> str:
    report = Report([each.run for each in fuzz_runs])
    grouped = groups(report)
    faults = gate_faults(grouped)
    findings = [finding.text(report, screen) for group in grouped for finding in group.divergences]
    forms = sum((each.coverage.forms for each in fuzz_runs), Counter[str]())
    topics = sum((each.coverage.topics for each in fuzz_runs), Counter[str]())
    exercised = [_counts("By function or statement", forms, screen), _counts("By topic", topics, screen)]
    versions = ", ".join(ALL_VERSIONS[run.lua].label for run in report.runs)
    new = "new " if any(each.met_again for each in fuzz_runs) else ""
    verdict = counted(len(faults), f"{new}fault") if faults else f"No {new}finding"
    undecided = sum(each.coverage.undecided for each in fuzz_runs)
    rest = f"; {undecided:,} undecided" if undecided else ""
    if set_aside := sum(each.coverage.set_aside for each in fuzz_runs):
        rest += f"; {set_aside:,} more differ and have all that a known fault needs"
    programs = sum(each.coverage.programs for each in fuzz_runs)
    closing = [*map(visible, notes), f"{verdict} in {programs:,} programs, as {versions}{rest}."]
    listing = [fault_list(report, faults, screen, everything=True)] if faults else []
    return "\n\n".join([*listing, *findings, "\n".join(exercised), "\n".join(closing)])


def _counts(title: str, counts: Counter[str], screen: Screen) -> str:
    ranked = sorted(counts.items(), key=lambda item: (-item[1], item[0]))
    listed = ", ".join(f"{name}{_JOINER}{count:,}" for name, count in ranked)
    return screen.wrap(f"{title}: {listed}").replace(_JOINER, " ")
