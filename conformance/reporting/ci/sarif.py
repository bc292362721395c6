"""Lines of the user's Lua as SARIF 2.1.0, for code scanning."""

import json
import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from urllib.parse import quote

from conformance.model.marks import Mark
from conformance.reporting.ci.github import from_workspace
from conformance.reporting.line_reports import Finding


def render(
    findings: Iterable[Finding], cures: Mapping[str, str], notes: Sequence[str], is_complete: bool
) -> str:
    rules = [{"id": rule, "help": {"text": cure}} for rule, cure in cures.items()]
    driver = {"name": "luaconform", "rules": rules}
    invocation = {
        "executionSuccessful": is_complete,
        "toolExecutionNotifications": [{"level": "note", "message": _message(note)} for note in notes],
    }
    run = {"tool": {"driver": driver}, "invocations": [invocation], "results": list(map(_result, findings))}
    return json.dumps({"version": "2.1.0", "runs": [run]}, indent=1)


def _result(finding: Finding) -> dict[str, object]:
    path = Path(from_workspace(finding.site.file))
    uri = path.as_uri() if path.is_absolute() else quote(os.fsencode(path.as_posix()))
    place = {"artifactLocation": {"uri": uri}, "region": {"startLine": finding.site.line}}
    return {
        "ruleId": finding.rule,
        "level": "note" if finding.mark is Mark.ALLOWED else "error",
        "message": _message(finding.words),
        "locations": [{"physicalLocation": place}],
        "suppressions": [{"kind": "external"}] if finding.mark is Mark.KNOWN else [],
    }


def _message(text: str) -> dict[str, str]:
    """Braces would be placeholders, and brackets links."""
    return {"text": text.translate({ord("{"): "{{", ord("}"): "}}", ord("["): "\\[", ord("]"): "\\]"})}
