"""python.md: the Python implementation against real Lua."""

from conformance.reporting import summary
from conformance.reporting.grouping import groups
from conformance.reporting.scoreboard import scoreboard
from conformance.reporting.scores_markdown import overall_table
from conformance.running.runner import Runner
from conformance.running.settings import make_settings
from reports.generator.findings import smallest_by_clause
from reports.generator.layout import page
from reports.generator.provenance import provenance

_MOST_CLAUSES = 20  # so that the page stays short
_INTRODUCTION = """\
The Python implementation ran the suite as each version, against real Lua of that version. `luaconform check`
with no target makes the same run, which leaves out the heavy cases. The project's tests run those too.
Where the manual leaves a choice free, the implementation makes its own,
and a different answer counts as allowed. The set of permitted answers comes from this same implementation, so
only the passes are independent evidence for it."""


def python_page(_: Runner) -> str:
    report = Runner(make_settings({"skip_heavy": True})).check(["python"])
    return page(
        "The Python implementation against real Lua",
        _INTRODUCTION,
        provenance(),
        f"**In all:** {summary.tally(report)}.",
        "## Scores",
        overall_table(scoreboard(report)),
        "## Where they differ",
        "The smallest case of each clause.",
        *smallest_by_clause(groups(report), report, _MOST_CLAUSES),
    )
