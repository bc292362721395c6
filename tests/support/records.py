"""Builds results from the records that the driver would print."""

from typing import Any

from conformance.model.case import Case
from conformance.model.results import Cause, Level, Result, Run, Verdict
from conformance.storage.saved_results import _choice
from oracles.probe import Probe
from oracles.python.choices import Freedom


def sequence(values: str) -> str:
    """The record of a table that holds `values` from 1 on, with N for a hole."""
    return " ".join(f"{key} {value}" for key, value in enumerate(values.split(), 1) if value != "N")


def holding(outcome: str, *tables: str) -> str:
    """The record of `outcome`, with these given tables."""
    given = " ".join(f"t{number}" for number in range(1, len(tables) + 1))
    return f"{outcome} / {given} / / {' / '.join(tables)}"


def differing(run: str, reference: str, target: str, steps: str = "", **given: str) -> Result:
    case = Case("subject/case", Probe(tuple(given.items()), steps, run))
    return Result(case, Verdict.FAIL, target, reference, Cause.DIFFERS)


def allowed(
    result: Result, freedom: Freedom, options: tuple[str, ...], reference: str, target: str
) -> Result:
    return result._replace(
        verdict=Verdict.ALLOWED,
        cause=Cause.FREEDOM,
        choices=(_choice({"freedom": freedom, "options": options, "taken": target}),),
        reference_choices=(_choice({"freedom": freedom, "options": options, "taken": reference}),),
    )


def filed(result: Result, **fields: Any) -> Result:
    return result._replace(case=result.case._replace(**fields))


def run_of(*results: Result, lua: str = "5.4", target: str = "mylua") -> Run:
    run = Run(target, lua, Level.REFERENCE, "My Lua 1", f"lua{lua.replace('.', '')}", f"Lua {lua}.0")
    for result in results:
        run.add(result, keep=result.verdict is not Verdict.PASS)
    return run


FORWARD_COPY = differing(
    "table.move(t, 1, 3, 3)",
    holding("returned t1", sequence("1 2 1 2 3")),
    holding("returned t1", sequence("1 2 1 2 1")),
    t="{1, 2, 3, 4, 5}",
)
NO_BORDER = differing(
    "#t", holding("returned 3", "1 1 3 3"), holding("returned 2", "1 1 3 3"), t="{1, nil, 3}"
)
OTHER_BORDER = allowed(
    NO_BORDER._replace(answer=holding("returned 1", "1 1 3 3")), Freedom.BORDER, ("1", "3"), "3", "1"
)
