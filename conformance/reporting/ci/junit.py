"""JUnit XML, in the dialect that Jenkins and GitLab read: a test suite for each run."""

from collections import Counter
from collections.abc import Sequence
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from conformance.diagnosis.words import visible, visible_lines
from conformance.model.marks import Mark
from conformance.model.results import Report, Run
from conformance.reporting.ci.points import Point, Section, sections
from conformance.reporting.summary import closing_lines

_NO_TIME = "0"  # cases run in batches and are not timed, but some readers show NaN for a missing time
_TAGS = {mark: "failure" for mark in Mark if mark.breaks_gate} | {
    Mark.DIED: "error",
    Mark.KNOWN: "skipped",
    Mark.UNDECIDED: "skipped",
    Mark.SKIPPED: "skipped",
}


def render(report: Report) -> str:
    return render_sections(sections(report), [*report.notes, *closing_lines(report)])


def render_sections(suites: Sequence[Section], notes: Sequence[str]) -> str:
    root = Element("testsuites", _counts([point for suite in suites for point in suite.points]))
    del root.attrib["skipped"]  # the schema has it only on a suite
    root.set("name", "luaconform")
    root.extend(_suite(suite, notes) for suite in suites)
    ElementTree.indent(root)
    # As ASCII, the document is true to its declaration whatever encoding the output stream has.
    body = ElementTree.tostring(root, encoding="us-ascii").decode()
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{body}'


def _suite(section: Section, notes: Sequence[str]) -> Element:
    name = visible(section.name)
    suite = Element("testsuite", {"name": name} | _counts(section.points))
    if section.run:
        suite.append(_properties(section.run, notes))
    # Readers take the dots in a class name for package separators.
    suite.extend(_case(point, f"luaconform.{name.replace('.', '_')}") for point in section.points)
    return suite


def _counts(points: Sequence[Point]) -> dict[str, str]:
    tags = Counter(_TAGS.get(point.mark) for point in points)
    return {
        "tests": str(len(points)),
        "failures": str(tags["failure"]),
        "errors": str(tags["error"]),
        "skipped": str(tags["skipped"]),
        "time": _NO_TIME,
    }


def _properties(run: Run, notes: Sequence[str]) -> Element:
    facts = {
        "target": run.target,
        "release": run.release,
        "lua": run.lua,
        "level": str(run.level),
        "oracle": run.reference_label,
    }
    properties = Element("properties")
    for name, value in (*facts.items(), *(("note", note) for note in notes)):
        SubElement(properties, "property", name=name, value=visible(value))
    return properties


def _case(point: Point, classname: str) -> Element:
    case = Element("testcase", classname=classname, name=visible(point.name), time=_NO_TIME)
    if point.place:
        case.attrib |= dict(zip(("file", "line"), visible(point.place).rsplit(":", 1), strict=True))
    message = visible(point.message)
    if tag := _TAGS.get(point.mark):
        outcome = SubElement(case, tag, message=message)
        if point.mark.breaks_gate:
            outcome.set("type", str(point.verdict))
            outcome.text = visible_lines(f"{point.details}\n\n{point.lua_code}") if point.details else message
    elif point.mark is Mark.ALLOWED:
        SubElement(case, "system-out").text = f"allowed: {message}"
    return case
