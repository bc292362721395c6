"""A case as stand-alone Lua that prints, to paste into a bug report or a debugger."""

from conformance.diagnosis.literals import describe, given_tables
from conformance.diagnosis.words import visible
from conformance.model.case import Case
from conformance.plain.case_text import CaseText
from conformance.plain.helper_code import helper_code
from oracles.observation import Observation


def reproduction(case: Case, reference: Observation | None = None, release: str = "real Lua") -> str:
    """A script that prints what `case` does. A closing comment gives `reference`, the answer of `release`."""
    probe, text = case.probe, CaseText(case.probe)
    tables = given_tables(reference, probe.names) if reference else dict.fromkeys(probe.names, "")
    prints = [text.call("print_values", '"pcall:"', f"pcall(function() return {text.run} end)")]
    prints += [text.call("print_values", f'"{name} ="', name) for name in tables]
    lines = [heading(case), helper_code(text.helpers), "", *text.statements(prints)]
    if reference:
        lines.append(_comment(f"{release} gives: {describe(reference, probe.names)}"))
        lines += [_comment(f"and leaves {name} = {contents}") for name, contents in tables.items()]
    return "\n".join(lines)


def heading(case: Case) -> str:
    clause = case.clause
    place = f" (manual {clause.manual}, {clause.section})" if clause and clause.manual else ""
    return _comment(f"{case.id}: {case.title}{place}" if case.title else case.id + place)


def _comment(text: str) -> str:
    return f"-- {visible(text)}"
