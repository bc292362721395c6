"""The published pages, and how each is made."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from conformance.reporting.markdown_parts import table
from conformance.running.runner import Runner
from reports.generator.history import history_site
from reports.generator.layout import page
from reports.generator.myths import myths_page
from reports.generator.names import recorded_names
from reports.generator.provenance import provenance
from reports.generator.python import python_page
from reports.generator.recording import recording
from reports.generator.scoreboard import scoreboard_badge, scoreboard_page, scoreboard_site
from reports.generator.versions import features, versions_page, versions_site

FOLDER = Path(__file__).resolve().parents[1]
INDEX = "README.md"


class Page(NamedTuple):
    about: str
    render: Callable[[Runner], str]
    needs_hosts: bool = False


def index_page(_: Runner) -> str:
    rows = ([f"[{name}]({name})", entry.about] for name, entry in PAGES.items() if name != INDEX)
    found = [
        "[found.md](found.md)",
        "Wrong answers that the fuzzer found in current releases; a test runs each",
    ]
    return page(
        "Reports",
        table(["page", "what it shows"], [*rows, found]),
        f"The other pages come from runs of the suite. {provenance()}",
        "`make reports` writes them all again, and `make reports PAGES=myths.md` only the one named. The "
        "recording, the history and the scoreboard need the [hosts](../examples/hosts/README.md), and the "
        "scoreboard takes about half an hour. The others need only lupa, and `make test` fails if they "
        "are stale for the lupa release that they name.",
    )


RECORDING = "../conformance/cases/recorded.json"
# The recording comes first, since the other pages read it.
PAGES = {
    RECORDING: Page("What real Lua 5.0 and real Luau answered to the examples", recording, needs_hosts=True),
    "../conformance/porting/names.json": Page(
        "The standard names of each real Lua", recorded_names, needs_hosts=True
    ),
    INDEX: Page("this index", index_page),
    "versions.md": Page("Each function and behaviour in each Lua version", versions_page),
    "versions.html": Page("The same for a browser, with the changes between any two versions", versions_site),
    "features.json": Page("The same as data, for other tools", features),
    "myths.md": Page("Common beliefs about tables, each with the run that refutes it", myths_page),
    "python.md": Page("The Python implementation against real Lua", python_page),
    "scoreboard.md": Page(
        "Third-party Lua implementations: their scores and their faults",
        lambda _: scoreboard_page(),
        needs_hosts=True,
    ),
    "scoreboard.html": Page("The same for a browser", lambda _: scoreboard_site(), needs_hosts=True),
    "history.html": Page("Lua 5.4 from release to release", lambda _: history_site(), needs_hosts=True),
    "scoreboard.svg": Page(
        "The scores of the third-party hosts as a badge", lambda _: scoreboard_badge(), needs_hosts=True
    ),
}
