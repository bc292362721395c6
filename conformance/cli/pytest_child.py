"""The child process of the pytest plugin. Its argument is the plugin's options, as JSON.

It reads requests and writes replies, one JSON value a line. A reply repeats its `request`.

- `null` asks for `items`: for each, its name and the reason for its strict xfail, if any.
- A list gives the numbers of the items that pytest has selected.
- A number runs that item. The reply has a text under `skip`, `xfail` or `failure`, or none for a pass.
  That of a case also has its `verdict`, and `notes` for the summary, one a line.
"""

import hashlib
import json
import pickle
import signal
import sqlite3
import sys
import traceback
from collections.abc import Callable, Iterator
from contextlib import closing, suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from conformance.cases.suite import CaseIds
from conformance.cli.exits import tune_interpreter
from conformance.judging.missing_features import MissingFeatures
from conformance.model.case import Case, is_glob
from conformance.model.results import Report, Result, Run, Verdict
from conformance.plain.reproduction import reproduction
from conformance.reporting.divergence import divergence
from conformance.reporting.summary import change_lists, unguarded_lines
from conformance.running.runner import Runner
from conformance.running.settings import make_settings
from conformance.running.sides import Side, open_sides
from conformance.storage.baseline_audit import Audit
from oracles.ci_log import escape_commands
from oracles.errors import InputError

_KNOWN = "in the baseline"


def main() -> None:
    # The plugin ends this process with SIGTERM, and the targets' processes must be ended too.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    tune_interpreter()
    with suppress(KeyboardInterrupt, OSError):  # a closed pipe is EINVAL on Windows
        gate = PytestGate(json.loads(sys.argv[1]))
        for request in map(json.loads, sys.stdin):
            print(json.dumps({"request": request, **gate.reply(request)}), flush=True)


class PlannedItem(NamedTuple):
    name: str
    known: str | None
    run: Callable[[], dict[str, str]]
    case_id: str = ""


class PytestGate:
    """An item for each case, and one for each baseline entry that no case's xfail checks."""

    def __init__(self, options: dict[str, Any]) -> None:
        self._options = options
        self._results: dict[tuple[str, str], tuple[Result, Run]] = {}
        self._selected: set[str] = set()

    def reply(self, request: int | list[int] | None) -> dict[str, Any]:
        try:
            if request is None:
                self._items = list(self._plan())
                named = [(item.name, item.known or "") for item in self._items]
                return {"items": [list(map(escape_commands, texts)) for texts in named]}
            if isinstance(request, list):
                self._selected = {self._items[number].case_id for number in request}
                return {}
            reply = self._items[request].run()
        except InputError as error:
            reply = {"failure": str(error)}
        except Exception:
            reply = {"failure": traceback.format_exc()}
        return {key: escape_commands(text) for key, text in reply.items()}

    def _plan(self) -> Iterator[PlannedItem]:
        lua, baseline = self._options["lua"], self._options["baseline"]
        # No shrinking: pytest reports each case alone, and never a fault.
        settings = make_settings(self._options | {"lua": lua or None, "no_shrink": True})
        self._audit = audit = Audit(Path(baseline)) if baseline else None
        self._runner = Runner(settings, audit=audit)
        self._lookup = CaseIds(self._runner.suite)
        sides = list(open_sides(self._options["target"], settings))
        self._cases = [
            (side, case)
            for side in sides
            for case in settings.selection.cases(self._runner.suite, side.version)
            if not case.only_for
        ]
        if not self._cases:
            raise settings.selection.nothing_selected(self._runner.suite)
        if not (audit and audit.baseline.lacks):  # with which a skip may be a failure
            _refuse_all_skipped(self._cases)
        for side, case in self._cases:
            name = f"{case.id}[{side.version.name}]" if len(sides) > 1 else case.id
            entry = audit.baseline.entries.get(case.id) if audit and len(sides) == 1 else None
            known = (entry.reason or _KNOWN) if entry and not entry.may_pass else None
            yield PlannedItem(name, known, partial(self._run_case, side, case), case.id)
        for pattern in audit.baseline.entries if audit else ():
            if len(sides) > 1 or is_glob(pattern) or not self._lookup(pattern):
                yield PlannedItem(f"baseline[{pattern}]", None, partial(self._check_entry, pattern))

    def _run_case(self, side: Side, case: Case) -> dict[str, str]:
        result, run = self._result(side, case)
        report = Report([replace(run, results=[result], shard=(1, 2))])  # one case is not the whole suite
        if self._audit:
            self._audit.compare(report)
        changes = [
            f"{each.heading}: {', '.join(each.items)}. {each.cure}".strip() for each in change_lists(report)
        ]
        reply = {"verdict": str(result.verdict), "notes": "\n".join([*changes, *unguarded_lines(report)])}
        if result.lost:
            failure = f"{case.id} ran when the baseline was recorded, and is now skipped: {result.reason}"
            return reply | {"failure": failure}
        if result.is_undecided:
            return reply | {"verdict": "undecided", "skip": "the verdict is undecided"}
        if result.verdict is Verdict.SKIP:
            return reply | {"skip": result.reason}
        if result.known is not None:
            return reply | {"xfail": result.known or _KNOWN}
        if result.breaks_gate:
            lua = reproduction(result.case, result.reference, run.reference_release)
            return reply | {"failure": f"{divergence(result, run)}\n\n{lua}"}
        return reply

    def _check_entry(self, pattern: str) -> dict[str, str]:
        audit = self._audit
        assert audit
        for side, case in self._cases:
            if pattern in audit.patterns_for(case.id):
                self._result(side, case)
        stale = [entry for entry in audit.stale(self._lookup) if entry.pattern == pattern]
        return {"failure": f"{stale[0].where}: {pattern} {stale[0].problem}"} if stale else {}

    def _result(self, side: Side, case: Case) -> tuple[Result, Run]:
        """Runs a subject's cases as one batch when the first is asked for, so xdist workers share work.

        The cases that pytest has not selected are a batch apart, which only a baseline entry can ask for.
        """
        key, batch = (side.version.name, case.id), self._batch_of(case)
        if key not in self._results:
            suite = self._runner.suite
            entries = [entry for entry in suite.entries if self._batch_of(entry.case) == batch]
            runner = replace(self._runner)
            runner.suite = replace(suite, contents=entries)
            run = _run_once(
                self._options["shared"], (side.version.name, batch), partial(runner.check_side, side)
            )
            for result in run.results:
                self._results[run.lua, result.case.id] = (
                    self._audit.see(result, run.lua) if self._audit else result,
                    run,
                )
        return self._results[key]

    def _batch_of(self, case: Case) -> tuple[str, bool]:
        return case.subject, case.id in self._selected


def _run_once(folder: str | None, key: object, check: Callable[[], Run]) -> Run:
    """Of the xdist workers that share `folder`, the first runs the batch and the others wait for it."""
    if not folder or not Path(folder).is_dir():  # as for a worker on another machine
        return check()
    path = Path(folder, hashlib.sha256(repr(key).encode()).hexdigest())
    # SQLite is here for its lock, which works on every platform and ends with its process.
    with closing(sqlite3.connect(path.with_suffix(".lock"), timeout=1)) as lock:
        while not lock.in_transaction:  # short waits, since no signal ends one
            try:
                lock.execute("BEGIN EXCLUSIVE")
            except sqlite3.OperationalError as error:
                if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
                    raise
        if not path.exists():
            path.with_suffix(".draft").write_bytes(pickle.dumps(check()))
            path.with_suffix(".draft").replace(path)
    run: Run = pickle.loads(path.read_bytes())
    return run


def _refuse_all_skipped(cases: list[tuple[Side, Case]]) -> None:
    skips = (MissingFeatures(side.target.identity).skip(case) for side, case in cases)
    if (first := next(skips)) and all(skips):
        raise InputError(
            f"every selected case would be skipped ({first.words})", "Select cases that the target can run."
        )
