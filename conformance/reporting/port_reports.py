"""The report of `port`, in each format."""

import json
from collections.abc import Iterator

from conformance.diagnosis.words import counted, visible, wrapped
from conformance.model.marks import Mark
from conformance.porting.breaks import Break, labels
from conformance.porting.survey import PortReport
from conformance.reporting.hazard_reports import open_ends, remarks
from conformance.reporting.line_reports import (
    Finding,
    account_json,
    account_words,
    annotations,
    closing_lines,
    heading,
    junit,
)
from oracles.by_key import by_key

_NOT_COVERED = "integer arithmetic, the behaviour of the string library, C modules, and lengths among holes"
_WITHOUT_RUN = "positions and metamethods, for which add `-- COMMAND`; "


def render(report: PortReport, format_name: str, width: int) -> str:
    if format_name == "text":
        return _text(report, width)
    if format_name == "json":
        return _json(report)
    findings, closing = list(_findings(report)), [*_problems(report), *_closing(report)]
    if format_name == "github":
        return annotations(findings[: len(report.findings)], closing, report.status == 0)
    if format_name == "junit":
        return junit("port", "finding", findings, Mark.DIED if report.unfinished else Mark.PASSED, closing)
    from conformance.reporting.ci import sarif

    cures = {each.change: each.cure for each in (*report.findings, *report.known)}
    return sarif.render(findings, cures, closing, not report.unfinished)


def _text(report: PortReport, width: int) -> str:
    """Lines that have one explanation share it."""
    alike = by_key(((each.explanation, bool(each.fix)), each.site) for each in report.findings)
    paragraphs = [
        [*map(heading, sites), wrapped(words + (" --fix does this." if has_fix else ""), width, "  ")]
        for (words, has_fix), sites in alike.items()
    ]
    paragraphs += [[visible(f"{each.where}: {each.problem}"), f"  {each.cure}"] for each in report.problems]
    ends = open_ends(report.watched) if report.watched else ()
    paragraphs += [[opening, *(f"    {line}" for line in lines)] for opening, lines in ends]
    return "\n\n".join(map("\n".join, [*paragraphs, _closing(report)]))


def _json(report: PortReport) -> str:
    def listed(finding: Break) -> dict[str, object]:
        site, to = finding.site, [each.name for each in finding.to]
        words = {"explanation": finding.explanation, "fixable": bool(finding.fix)}
        return {"file": site.file, "line": site.line, "change": finding.change, "to": to, **words}

    fields = {
        "from": report.route.source.name,
        "to": [each.name for each in report.route.destinations],
        "complete": not report.unfinished,
        "notes": [
            *_problems(report),
            *report.unfinished,
            *(note.text for note in report.notes),
            _gaps(report),
        ],
        "findings": list(map(listed, report.findings)),
        "known": list(map(listed, report.known)),
        "read": report.reading.files,
        **(account_json(report.watched.account) if report.watched else {}),
    }
    return json.dumps({"format": 1, "kind": "port", **fields}, indent=1)


def _findings(report: PortReport) -> Iterator[Finding]:
    for mark, some in ((Mark.REQUIRED, report.findings), (Mark.KNOWN, report.known)):
        for each in some:
            title = f"Changes on {labels(each.to)}: {each.change}"
            yield Finding(each.site, each.change, title, mark, each.effect, each.explanation)


def _problems(report: PortReport) -> list[str]:
    files = [visible(f"{each.where}: {each.problem}. {each.cure}") for each in report.problems]
    return [*files, *(remarks(report.watched) if report.watched else ())]


def _gaps(report: PortReport) -> str:
    return f"Not covered: {'' if report.watched else _WITHOUT_RUN}{_NOT_COVERED}"


def _closing(report: PortReport) -> list[str]:
    count, fixable = len(report.findings), sum(bool(each.fix) for each in report.findings)
    route = f"from {report.route.source.label} to {labels(report.route.destinations)}"
    found = counted(count, "finding") if count else "No finding"
    parts = [f"{found} in {counted(len(report.reading.files), 'file')}, {route}"]
    parts += [f"--fix mends {fixable:,}"] if fixable else []
    parts += [f"{len(report.known):,} more in the baseline"] if report.known else []
    run = f". Files in the run: {account_words(report.watched.account)}" if report.watched else ""
    return [*closing_lines(report.notes, report.unfinished, "; ".join(parts) + run), f"{_gaps(report)}."]
