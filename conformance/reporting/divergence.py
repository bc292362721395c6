"""One divergence, as a person should see it."""

import textwrap
from collections.abc import Sequence

from conformance.diagnosis.explanation import explain
from conformance.diagnosis.side_names import side_names
from conformance.diagnosis.words import ELLIPSIS, counted, elide, visible, wrapped
from conformance.model.case import Basis
from conformance.model.results import Result, Run, Verdict
from conformance.reporting.colours import NARROWEST, PLAIN, Screen, Style, style_of
from conformance.reporting.side_by_side import side_by_side
from oracles.probe import Probe

_INDENT = "  "
_MOST_LINES_OF_LUA = 16  # so that a divergence fits one screen


def divergence(
    result: Result, run: Run, is_diff: bool = False, screen: Screen = PLAIN, versions: Sequence[str] = ()
) -> str:
    """The verdict, the Lua, both outcomes and the explanation. `versions` are those that show the same."""
    screen = Screen(screen.colour, max(screen.width, NARROWEST))
    room = screen.width - len(_INDENT)
    target, reference = side_names(run)
    body = [
        *(screen.styled(line, Style.CYAN) for line in _lua(result.case.probe, room)),
        *side_by_side(result, target, reference, Screen(screen.colour, room)),
        *(screen.styled(line, Style.BOLD) for line in _wrap(explain(result, target, reference), room)),
    ]
    if result.is_unsteady:
        body.append(screen.styled("(unsteady: its answer changes from run to run)", Style.YELLOW))
    if result.known is not None:
        body += [screen.styled(line, Style.YELLOW) for line in _wrap(f"({known_words(result)})", room)]
    lines = _heading(result, is_diff, versions, screen)
    return "\n".join(lines + [_INDENT + line if line else "" for line in body])


def verdict_word(verdict: Verdict, is_diff: bool) -> str:
    return "differs" if is_diff and verdict is Verdict.FAIL else str(verdict)


def _heading(result: Result, is_diff: bool, versions: Sequence[str], screen: Screen) -> list[str]:
    case = result.case
    verdict = "undecided" if result.is_undecided else verdict_word(result.verdict, is_diff)
    parts = [
        (verdict.upper(), style_of(result.verdict)),
        (visible(case.id), Style.BOLD),
        (visible(f"[{', '.join(case.topics)}]") if case.topics else "", Style.DIM),
        (visible(f"on {', '.join(versions)}") if versions else "", None),
        (visible(_citation(result)), None),
    ]
    lines, used = [""], 0
    for text, style in parts:
        for piece in _wrap(text, screen.width - len(_INDENT)):
            if used + len(_INDENT) + len(piece) > screen.width and used:
                lines.append(_INDENT + screen.styled(piece, style))
                used = len(_INDENT) + len(piece)
            else:
                lines[-1] += (_INDENT if used else "") + screen.styled(piece, style)
                used += len(_INDENT) + len(piece)
    return lines


def _citation(result: Result) -> str:
    clause = result.case.clause
    says = clause.says if clause else result.case.title
    basis = result.basis or result.case.basis
    if basis in (Basis.MANUAL, None) and clause and clause.manual:
        authority = f"manual {clause.manual} §{clause.section}"
    else:
        authority = basis or ""
    return ": ".join(part for part in (authority, says) if part)


def _lua(probe: Probe, room: int) -> list[str]:
    source = [f"{name} = {value.strip()}" for name, value in probe.given] + [probe.steps, probe.run]
    lines = [line.rstrip() for text in source for line in text.split("\n") if line.strip()]
    if len(lines) > _MOST_LINES_OF_LUA:
        kept = _MOST_LINES_OF_LUA // 2
        lines[kept : 1 - kept] = [f"{ELLIPSIS} {counted(len(lines) - 2 * kept + 1, 'more line')}"]
    shown = [elide(visible(line.expandtabs(2)), 2 * room - NARROWEST // 2) for line in lines]
    return [
        piece
        for line in shown
        for piece in textwrap.wrap(line, room, subsequent_indent=2 * _INDENT, break_on_hyphens=False)
    ]


def _wrap(text: str, room: int) -> list[str]:
    return wrapped(text, room, indent="").splitlines()


def known_words(result: Result) -> str:
    return f"known failure: {result.known}" if result.known else "known failure"
