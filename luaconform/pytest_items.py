"""The pytest items. A child process runs them, so that pytest never imports `conformance` or `oracles`.

conformance/cli/pytest_child.py is the other half, and describes the messages.
"""

import json
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import pytest

_START = "from luaconform.launchers import run_command; run_command('conformance.cli.pytest_child')"


class GateFailure(Exception):
    """Its text is the whole report: a traceback would add nothing."""


class GateProcess:
    def __init__(self, options: dict[str, Any]) -> None:
        # In a session of its own, Ctrl-C reaches it only once, through `close`.
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-c", _START, json.dumps(options)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
            start_new_session=True,
        )
        assert self._process.stdin and self._process.stdout
        self._requests, self._replies = self._process.stdin, self._process.stdout

    def ask(self, request: int | list[int] | None) -> dict[str, Any]:
        with suppress(OSError):  # a dead child is reported below
            print(json.dumps(request), file=self._requests, flush=True)
        for line in self._replies:
            reply: dict[str, Any] = json.loads(line)
            # An interrupted item, as under pytest-timeout, leaves its reply unread.
            if reply["request"] != request:
                continue
            if "failure" in reply and "verdict" not in reply:
                raise GateFailure(reply["failure"])
            return reply
        raise GateFailure(f"the process that runs the cases ended with status {self._process.wait()}")

    def close(self) -> None:
        self._process.terminate()
        with suppress(OSError):  # a request to a dead child is still in the buffer
            self._requests.close()
        self._replies.close()
        self._process.wait()


class CaseCollector(pytest.Collector):
    def __init__(self, *, named: list[str], **node: Any) -> None:
        """`named` are the items to collect, or empty for all."""
        super().__init__(**node)
        self._named = named
        self._has_selected = False

    def collect(self) -> Iterator[pytest.Item]:
        names = ("lua", "level", "baseline", "preload", "timeout", "memory", "skip_heavy", "cases", "only")
        options = {name: self.config.getoption(f"luaconform_{name}") for name in names}
        options["shared"] = getattr(self.config, "workerinput", {}).get("luaconform_shared")
        self._gate = GateProcess({"target": self.config.getoption("luaconform"), **options})
        self.config.add_cleanup(self._gate.close)
        try:
            listed = self._gate.ask(None)["items"]
        except GateFailure as failure:
            raise self.CollectError(f"luaconform: {failure}") from None
        for wanted in self._named:
            if not any(_is_named(name, wanted) for name, _ in listed):
                raise self.CollectError(
                    f"luaconform: not found for this version: {wanted}\n"
                    "  Give the --luaconform options of the run that printed it. --collect-only lists ids."
                )
        for number, (name, known) in enumerate(listed):
            if self._named and not any(_is_named(name, wanted) for wanted in self._named):
                continue
            item = GateItem.from_parent(self, name=name, number=number)
            if known:
                # The item reports its own known failure, so this marker only catches a pass.
                item.add_marker(pytest.mark.xfail(reason=known, strict=True, raises=()))
            yield item

    def run_item(self, number: int) -> dict[str, Any]:
        if not self._has_selected:
            self._gate.ask([item.number for item in self.session.items if isinstance(item, GateItem)])
            self._has_selected = True
        return self._gate.ask(number)


def closing_lines(verdicts: list[tuple[str, str]], notes: list[str]) -> Iterator[str]:
    """`verdicts` has each case's verdict and the reason for its skip. `Score` cannot be imported here."""
    yield from dict.fromkeys(notes)
    ran = [verdict for verdict, _ in verdicts if verdict != "skip"]
    if ran:
        earned = sum(verdict in ("pass", "allowed") for verdict in ran)
        yield f"Score: {1000 * earned // len(ran) / 10:g}%, {earned:,} of the {len(ran):,} that ran."
    for reason, count in Counter(reason for _, reason in verdicts if reason).most_common():
        yield f"Skipped {count:,} {'case' if count == 1 else 'cases'} because {reason}."


def _is_named(name: str, wanted: str) -> bool:
    """As with pytest's own ids, one without its labels or brackets names every variant."""
    return name == wanted or name.startswith((f"{wanted}[", f"{wanted}/"))


class GateItem(pytest.Item):
    def __init__(self, *, number: int, **node: Any) -> None:
        super().__init__(**node)
        self.number = number

    def runtest(self) -> None:
        assert isinstance(self.parent, CaseCollector)
        reply = self.parent.run_item(self.number)
        if "verdict" in reply:
            self.user_properties.append(("luaconform_verdict", (reply["verdict"], reply.get("skip", ""))))
        self.user_properties += [("luaconform_note", note) for note in reply.get("notes", "").splitlines()]
        if "failure" in reply:
            raise GateFailure(reply["failure"])
        if "skip" in reply:
            pytest.skip(reply["skip"])
        if "xfail" in reply:
            pytest.xfail(reply["xfail"])

    def repr_failure(self, excinfo: pytest.ExceptionInfo[BaseException], style: Any = None) -> Any:
        if isinstance(excinfo.value, GateFailure | pytest.xfail.Exception):
            return str(excinfo.value)
        return super().repr_failure(excinfo, style)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, 0, self.name
