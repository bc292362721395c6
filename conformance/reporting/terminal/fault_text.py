"""Faults as plain text: the list at the top of a report, and one fault on its own."""

from collections.abc import Sequence

from conformance.diagnosis.words import in_margin, visible, wrapped
from conformance.model.results import Fault, Report
from conformance.reporting.colours import NARROWEST, PLAIN, Screen, Style
from conformance.reporting.fault_words import case_count, dependence, labelled_answers
from conformance.reporting.summary import fault_heading

_MOST_PROGRAMS = 10  # each takes a dozen lines or so
_GAP = "  "


def fault_list(report: Report, faults: Sequence[Fault], screen: Screen, everything: bool) -> str:
    """Only the first have their programs, unless `everything` is asked for."""
    lines = [screen.styled(visible(fault_heading(report, faults)), Style.RED)]
    for number, fault in enumerate(faults, 1):
        has_room = everything or number <= _MOST_PROGRAMS
        shown = fault if has_room else fault._replace(program="")
        lines += ["", *fault_lines(shown, f"{number:>2}{_GAP}", screen)]
    return "\n".join(lines) if faults else ""


def fault_page(fault: Fault, screen: Screen) -> str:
    screen = Screen(screen.colour, max(screen.width, NARROWEST))
    has_answers = not fault.program and (fault.expected or fault.got)
    alike = [each for each in fault.cases if each not in fault.confirmed]
    lists = {"Confirmed": fault.confirmed, "Not confirmed": alike}
    return "\n".join(
        [
            *fault_lines(fault, "", screen),
            "",
            f"Example: {visible(fault.example)}",
            *(_GAP + line for line in in_margin(labelled_answers(fault)) if has_answers),
            *(screen.wrap(f"{name}: {', '.join(cases)}") for name, cases in lists.items() if cases),
        ]
    )


def fault_lines(fault: Fault, start: str = "", screen: Screen = PLAIN) -> list[str]:
    """The program is never wrapped, so that it can be pasted."""
    indent = " " * len(start)
    title = _with_ending(fault.title, f"[{visible(fault.id)}]", start, screen.width)
    lines = [screen.styled(line, Style.BOLD) for line in title]
    lines += _with_ending(fault.rule, case_count(fault), indent, screen.width)
    lines += wrapped(dependence(fault), screen.width, indent, indent).splitlines()
    if fault.program:
        program = [screen.styled(visible(line), Style.CYAN) for line in fault.program.split("\n")]
        lines += [indent + _GAP + line for line in (*program, *in_margin(labelled_answers(fault)))]
    return lines


def _with_ending(text: str, ending: str, start: str, width: int) -> list[str]:
    """`text` wrapped, and then `ending`, which stays in one piece."""
    indent = " " * len(start)
    lines = wrapped(text, width, start, indent, breaks_words=True).splitlines()
    if lines and len(last := lines[-1] + _GAP + ending) <= width:
        return [*lines[:-1], last]
    return [*lines, (indent if lines else start) + ending]
