"""One run of a whole Lua program on one real Lua, within limits of time and memory."""

import json
import re
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from conformance.diagnosis.normalizing import without_addresses
from oracles.targets.memory import MemoryCap
from oracles.targets.process import Launcher, usable_processors
from oracles.targets.scratch import scratch_folder
from oracles.versions import Version

_TEMPORARY_NAME = re.compile(r"/tmp/lua_\w{6}")
_START = (
    "import sys; sys.path.insert(0, sys.argv.pop()); from conformance.scripts.script_host import main; main()"
)


class Variation(NamedTuple):
    """What a site gets in place of the usual answer."""

    variant: int
    last: int = 2**53  # the last of its occurrences that does
    described: int = 0  # the occurrence to note


Plan = Mapping[str, Variation]


class Behaviour(NamedTuple):
    """All that counts of a run."""

    output: str
    error: str | None
    status: int | None  # None: it was stopped


class ProgramRun(NamedTuple):
    behaviour: Behaviour
    notes: list[list[Any]]
    seconds: float

    def noted(self, kind: str) -> list[list[Any]]:
        return [rest for first, *rest in self.notes if first == kind]


class Job(NamedTuple):
    version: Version
    plan: Plan | None = None  # None: the program as it is
    timeout: float | None = None


@dataclass
class Script:
    path: Path
    arguments: Sequence[str]
    timeout: float
    memory: int | None
    progress: Callable[[str], None] = lambda status: None
    globals: Sequence[str] | None = None  # where it is sandboxed: all that it sees
    numbers_objects: bool = False  # needed only if objects are keys, and slow
    runs: int = 0
    _writes_files: bool | None = None
    _started: int = field(default_factory=lambda: int(time.time()))
    _stop: threading.Event = field(default_factory=threading.Event)
    _folder: tempfile.TemporaryDirectory[str] = field(default_factory=scratch_folder)

    def run_all(self, jobs: Sequence[Job], purpose: str) -> list[ProgramRun]:
        """Several at once, after a first run has shown that the program changes no file."""
        runs: list[ProgramRun] = []
        if self._writes_files is None and jobs:
            self.progress(purpose)
            runs.append(self._run(jobs[0]))
        with ThreadPoolExecutor(1 if self._writes_files else usable_processors()) as pool:
            try:
                for run in pool.map(self._run, jobs[len(runs) :]):
                    runs.append(run)
                    self.progress(f"{purpose} (run {self.runs})")
            except BaseException:
                self._stop.set()
                raise
        return runs

    def close(self) -> None:
        self._folder.cleanup()

    def _run(self, job: Job) -> ProgramRun:
        started, timeout = time.monotonic(), job.timeout or self.timeout
        with tempfile.TemporaryDirectory(dir=self._folder.name) as folder:
            notes_path, settings_path = Path(folder, "notes"), Path(folder, "settings")
            notes_path.touch()
            settings_path.write_text(json.dumps(self._settings(job) | {"notes": str(notes_path)}))
            command = [sys.executable, "-P", "-c", _START, str(settings_path), str(Path(__file__).parents[2])]
            printed, status, problem = Launcher(command, MemoryCap(self.memory)).run_program(
                timeout, self._stop
            )
            notes = [json.loads(line) for line in notes_path.read_text().splitlines() if line.endswith("]")]
        errors = [note[1] for note in notes if note[0] == "error"]
        error = problem or next(iter(errors), None)
        self.runs += 1
        self._writes_files = self._writes_files or ["writes"] in notes
        behaviour = Behaviour(
            _normalized(printed.decode(errors="replace")), error and _normalized(error), status
        )
        return ProgramRun(behaviour, notes, time.monotonic() - started)

    def _settings(self, job: Job) -> dict[str, object]:
        return {
            "module": job.version.oracle,
            "version": job.version.name,
            "script": str(self.path),
            "folder": str(self.path.parent),
            "arguments": list(self.arguments),
            "time": self._started,
            "plan": None if job.plan is None else {site: each._asdict() for site, each in job.plan.items()},
            "globals": self.globals and " ".join(self.globals),
            "numbers_objects": self.numbers_objects,
            "cache": self._folder.name,
        }


def _normalized(text: str) -> str:
    return _TEMPORARY_NAME.sub("/tmp/lua_...", without_addresses(text))
