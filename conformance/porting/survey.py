"""A whole run of `port`: reads the files, mends them, watches the command, and keeps what is not excused."""

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from conformance.diagnosis.words import counted, listed
from conformance.porting.breaks import Break, Route
from conformance.porting.fixing import difference, fixed_text
from conformance.porting.guards import Guards
from conformance.porting.reading import Reading
from conformance.porting.watching import breaks_in, require_source
from conformance.storage.files import write_text
from conformance.storage.line_baseline import PORTING, KnownLine
from conformance.user_lua.accounting import Note
from conformance.user_lua.execution import Executor
from conformance.user_lua.known_lines import apply_baseline
from conformance.user_lua.plans import RunPlan
from conformance.user_lua.project import Project
from conformance.user_lua.sites import lines_of
from conformance.user_lua.users_command import CommandReport, run_once
from conformance.user_lua.version_rules import RULES
from oracles.by_key import by_key
from oracles.errors import InputError


class PortPlan(NamedTuple):
    route: Route
    project: Project
    paths: Sequence[Path]
    known: Sequence[KnownLine] = ()


@dataclass
class PortReport:
    route: Route
    reading: Reading
    findings: list[Break]
    known: list[Break] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    problems: list[InputError] = field(default_factory=list)  # files that could not be read or written
    watched: CommandReport | None = None

    @property
    def unfinished(self) -> list[str]:
        files = (
            [f"{counted(len(self.problems), 'file')} could not be read or written"] if self.problems else []
        )
        return [*files, *(self.watched.unfinished if self.watched else ())]

    @property
    def status(self) -> int:
        return 2 if self.unfinished else 1 if self.findings else 0


def read_files(plan: PortPlan) -> PortReport:
    reading = Reading(plan.route, plan.project, plan.paths)
    if not (reading.files or reading.unreadable or plan.project.ignored):
        raise InputError(
            "there is no Lua file to read", "Name the files or their folder.", listed(plan.paths)
        )
    return PortReport(plan.route, reading, reading.findings, [], [*reading.notes], [*reading.unreadable])


def fix(report: PortReport, plan: PortPlan, only_shows: bool) -> tuple[PortReport, str]:
    """What is left to do, and the changes as a patch. A line that is excused stays as it is."""
    known, patch, count, problems = Counter(plan.known), "", 0, []
    wanted = (
        each for each in report.findings if each.fix and not (each.site.is_excused or known[_entry(each)])
    )
    for name, findings in by_key((each.site.file, each) for each in wanted).items():
        try:
            if (text := fixed_text(file := report.reading.open(name), findings, plan.route)) is None:
                continue
            if not only_shows:
                write_text(Path(name), text)
        except InputError as error:
            problems.append(error)
        else:
            patch, count = patch + difference(file, text), count + len(_merged(findings))
    if count and not only_shows:
        lines_of.cache_clear()
        report = read_files(plan)
        report.notes.append(Note(f"--fix has mended {counted(count, 'finding')}"))
    report.problems += problems
    return report, patch


def watch(report: PortReport, executor: Executor, command: Sequence[str], seconds: float) -> None:
    destinations = tuple(each.name for each in report.route.destinations)
    report.watched, run = run_once(
        executor, command, RunPlan(surveys=True, destinations=destinations), seconds
    )
    require_source(run, report.route)
    report.notes += report.watched.notes
    for name, findings in by_key((each.site.file, each) for each in breaks_in(run, report.route)).items():
        with suppress(InputError):  # such as a file of Fennel, which has no guard that we can read
            if name in report.reading.files:
                guards = Guards(file := report.reading.open(name))
                findings = [each for each in findings if not guards.cover(file.end_of_line(each.site.line))]
        report.findings += findings if report.reading.includes(name) else []


def excuse(report: PortReport, plan: PortPlan, baseline: Path | None, updates: bool) -> None:
    """Leaves one finding for each line and change, without those that a comment or the baseline excuses."""
    report.findings = _merged([each for each in report.findings if not each.site.is_excused])
    if baseline is None:
        return
    examined = report.watched.account.examined if report.watched and not report.watched.unfinished else []

    def was_sought(entry: KnownLine) -> bool:
        is_gone = report.reading.includes(entry.file) and not Path(entry.file).exists()
        return is_gone or (
            entry.file in report.reading.files and (entry.rule not in RULES or entry.file in examined)
        )

    found = list(map(_entry, report.findings))
    are_known, notes = apply_baseline(PORTING, baseline, plan.known, found, was_sought, updates)
    marked = by_key(zip(are_known, report.findings, strict=True))
    report.findings, report.known = marked.get(False, []), marked.get(True, [])
    report.notes += notes


def _entry(finding: Break) -> KnownLine:
    return KnownLine.of(finding.site.file, finding.change, finding.site.code)


def _merged(findings: Sequence[Break]) -> list[Break]:
    groups = by_key(((each.site, each.change), each) for each in findings)
    return [
        some[0]._replace(
            to=tuple(dict.fromkeys(version for each in some for version in each.to)),
            effect=" ".join(dict.fromkeys(each.effect for each in some)),
        )
        for _, some in sorted(groups.items())
    ]
