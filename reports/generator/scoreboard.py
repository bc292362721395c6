"""The scoreboard: other people's Lua implementations against real Lua."""

import re
import shlex
from collections.abc import Iterator

from conformance.reporting.markdown_parts import escaped, fenced, table
from conformance.reporting.scoreboard import TargetColumn, scoreboard
from conformance.reporting.scores_markdown import fault_table, grids, skips
from conformance.reporting.site.page import render, render_badge
from reports.generator.hosts import Host, check_hosts, read_hosts
from reports.generator.layout import link_to, page
from reports.generator.provenance import provenance

_MOST_FAULTS = 7  # of each host, so that the page stays short
_FOLDERS = re.compile(r"(?<![\w./<])/(?:[\w.+-]+/){2,}(?=[\w-]+\.\w)")
_ADDRESS = re.compile(r"0x[0-9a-f]{8,}")
_INTRODUCTION = """\
The suite covers only tables and dwells on their corners, so a score says little about a project as a whole. A
host may depart from real Lua on purpose. A skip is no fault: the case needs something that is not under test.
One cause can show as two faults, and two causes as one, so compare their numbers with care.
The results hold for these exact versions only. `luaconform show ID` prints an example.
[scoreboard.html](scoreboard.html) has every fault, with its program."""


def scoreboard_page() -> str:
    hosts = {host.name: host for host in read_hosts()}
    board = scoreboard(check_hosts())
    rows = [_row(hosts[column.name], column) for column in board.columns]
    return page(
        "Scoreboard of third-party hosts",
        board.meaning,
        table(["host", "version", "held to", "faults", "score", "cases run", "skipped"], rows),
        _INTRODUCTION,
        f"They were tested {board.columns[0].facts['tested']}. {provenance()}",
        *(block for column in board.columns for block in _section(hosts[column.name], column)),
        "## Failing cases",
        *grids(board),
    )


def scoreboard_site() -> str:
    """A host's error messages name the folders and the memory addresses of the machine."""
    site = render(check_hosts(), lists_every_case=False)
    return _ADDRESS.sub("0x...", _FOLDERS.sub("", site)) + "\n"


def scoreboard_badge() -> str:
    return render_badge(check_hosts()).rstrip() + "\n"


def _row(host: Host, column: TargetColumn) -> list[str]:
    score = column.overall
    figures = [str(len(column.run.faults)), f"**{score.figure}**", f"{score.ran:,}", f"{score.skipped:,}"]
    return [link_to(host.name), escaped(host.version), column.version, *figures]


def _section(host: Host, column: TargetColumn) -> Iterator[str]:
    faults = column.run.faults
    yield f"## {escaped(host.name)}"
    yield fault_table(faults[:_MOST_FAULTS]) if faults else ""
    rest = f"The command below lists all {len(faults)}, with their programs." if faults[_MOST_FAULTS:] else ""
    sentences = [
        rest if faults else "No fault.",
        escaped(host.note or ""),
        f"Skipped: {skips(column.overall)}.",
    ]
    yield " ".join(filter(None, sentences))
    yield fenced(_command(host), "sh")


def _command(host: Host) -> str:
    words = ["luaconform", "check", host.target, "--lua", host.lua]
    words += ["--preload", host.preload] if host.preload else []
    words += ["--timeout", str(host.timeout)] if host.timeout else []
    return shlex.join(words)
