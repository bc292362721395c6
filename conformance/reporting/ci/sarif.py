"""SARIF 2.1.0, for code scanning."""

import json
import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from conformance.reporting.ci.github import from_workspace


class Finding(NamedTuple):
    rule: str
    level: str  # error or note
    file: str
    line: int
    text: str
    is_suppressed: bool = False


def render(
    findings: Sequence[Finding], rules: Mapping[str, str], notes: Sequence[str], is_complete: bool
) -> str:
    """`rules` has the advice for each."""
    driver = {
        "name": "luaconform",
        "rules": [{"id": rule, "help": {"text": text}} for rule, text in rules.items()],
    }
    invocation = {
        "executionSuccessful": is_complete,
        "toolExecutionNotifications": [{"level": "note", "message": _message(note)} for note in notes],
    }
    run = {"tool": {"driver": driver}, "invocations": [invocation], "results": list(map(_result, findings))}
    return json.dumps({"version": "2.1.0", "runs": [run]}, indent=1)


def _result(finding: Finding) -> dict[str, object]:
    path = Path(from_workspace(finding.file))
    uri = path.as_uri() if path.is_absolute() else quote(os.fsencode(path.as_posix()))
    place = {"artifactLocation": {"uri": uri}, "region": {"startLine": finding.line}}
    return {
        "ruleId": finding.rule,
        "level": finding.level,
        "message": _message(finding.text),
        "locations": [{"physicalLocation": place}],
        "suppressions": [{"kind": "external"}] if finding.is_suppressed else [],
    }


def _message(text: str) -> dict[str, str]:
    """Braces would be placeholders, and brackets links."""
    return {"text": text.translate({ord("{"): "{{", ord("}"): "}}", ord("["): "\\[", ord("]"): "\\]"})}
