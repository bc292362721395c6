"""The Test Anything Protocol. It says version 13, which readers of 14 accept too, but not the reverse."""

from collections.abc import Iterator

from conformance.diagnosis.words import visible, visible_lines
from conformance.model.marks import Mark
from conformance.model.results import Report
from conformance.reporting import summary
from conformance.reporting.ci.points import Point, sections
from conformance.storage.baseline_text import yaml_quoted
from oracles.ci_log import has_command

_DIRECTIVES = {Mark.KNOWN: "TODO", Mark.SKIPPED: "SKIP", Mark.UNDECIDED: "SKIP"}


def render(report: Report) -> str:
    points = [(section.name, point) for section in sections(report) for point in section.points]
    lines = ["TAP version 13", f"1..{len(points)}" if points else "1..0 # SKIP no cases"]
    for number, (section, point) in enumerate(points, 1):
        status = "not ok" if point.mark.breaks_gate or point.mark is Mark.KNOWN else "ok"
        line = f"{status} {number} - {_escape(f'{section}: {point.name}')}"
        if directive := _DIRECTIVES.get(point.mark):
            lines.append(f"{line} # {directive} {visible(point.message)}".rstrip())
        else:
            lines.append(line)
            lines += [f"  {each}" for each in _diagnostics(point)] if point.message else []
    lines += [f"# Note: {visible(note)}" for note in report.notes]
    lines += [f"# {line}" for line in summary.closing_lines(report)]
    lines.append(f"# {summary.conclusion(report)}")
    return "\n".join(lines)


def _escape(description: str) -> str:
    """Some readers take even an escaped # for the start of a directive, so it becomes a Lua escape."""
    return visible(description).replace("#", "\\x23").replace("\\", "\\\\")


def _diagnostics(point: Point) -> Iterator[str]:
    yield "---"
    yield f"verdict: {point.verdict}"
    yield f"message: {yaml_quoted(visible(point.message))}"
    for key, text in (("divergence", point.details), ("lua_code", point.lua_code)):
        if text:
            yield from _long_field(key, visible_lines(text))
    yield "..."


def _long_field(key: str, text: str) -> list[str]:
    """In the subset of YAML that prove reads, where an empty line needs its indentation too."""
    lines = text.split("\n")
    # Some readers end the diagnostics at three dots, however deeply indented. And only in quotes does the
    # escape for a CI log keep the meaning.
    if has_command(text) or any(line.lstrip().startswith("...") for line in lines):
        return [f"{key}: {yaml_quoted(text)}"]
    return [f"{key}: |", *(f"  {line}" for line in lines)]
