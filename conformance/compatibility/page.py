"""The report as one HTML file that needs no network."""

import base64
import hashlib
from collections.abc import Sequence

from conformance.compatibility.catalogue import catalogue
from conformance.compatibility.scores import scoreboard
from conformance.compatibility.templates import asset, template
from conformance.results import Report

_STYLES = ("page.css", "case.css")
_SCRIPTS = ("data.js", "case.js", "page.js")


def render(report: Report, names: Sequence[str] | None = None) -> str:
    board = scoreboard(report, names)
    style, script = ("".join(map(asset, parts)) for parts in (_STYLES, _SCRIPTS))
    # The browser runs our script and style alone, and fetches nothing, whatever a target has printed.
    policy = (
        f"default-src 'none'; style-src '{_digest(style)}'; script-src '{_digest(script)}'; "
        "img-src data:; base-uri 'none'; form-action 'none'"
    )
    return template("page.html").render(
        board=board, data=catalogue(board), style=style, script=script, policy=policy
    )


def _digest(source: str) -> str:
    return f"sha256-{base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()}"
