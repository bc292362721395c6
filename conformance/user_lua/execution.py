"""Runs a user's command many times, as it is or with the preload, within limits of time and output."""

import json
import math
import os
import re
import signal
import subprocess
import threading
import time
from collections.abc import Callable, Sequence
from contextlib import nullcontext, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO, NamedTuple

from conformance.user_lua.neovim import reaching_neovim
from conformance.user_lua.plans import C_ENCODING, INIT_LINE, RunPlan, install_preload
from conformance.user_lua.project import Project
from conformance.user_lua.sites import Site
from conformance.user_lua.witness import Witness, witnessing
from oracles.observation import without_addresses
from oracles.targets.memory import NO_CAP, MemoryCap
from oracles.targets.process import Stopped, describe_exit, require_program, thread_pool
from oracles.targets.scratch import scratch_folder, startable, supervised

OUTPUT_LIMIT = 16 << 20  # bytes; each run's output is kept to compare
_TEMPORARY_NAME = re.compile(r"/tmp/lua_\w{6}")
_SECONDS_BETWEEN_LOOKS = 0.02
_SECONDS_TO_FLUSH = 0.3  # for a stopped program to write out what it has printed


class OutOfTime(Exception):
    """The time for all runs together is up."""


class Behaviour(NamedTuple):
    """All that counts of a run."""

    output: str
    error: str | None
    status: int | None  # None: it was stopped


class ProgramRun(NamedTuple):
    behaviour: Behaviour
    notes: list[list[str]]  # from the preload and from the host of `run`
    seconds: float
    witness: Witness

    def noted(self, kind: str) -> list[list[str]]:
        return [rest for first, *rest in self.notes if first == kind]

    @property
    def sites(self) -> list[Site]:
        return sorted({Site.at(place, freedom, compiled) for freedom, place, compiled in self.noted("site")})


class Job(NamedTuple):
    command: Sequence[str]
    plan: RunPlan | None = None  # None: the program as it is
    timeout: float = math.inf
    is_witnessed: bool = False

    @property
    def words(self) -> Sequence[str]:
        return reaching_neovim(self.command, INIT_LINE) if self.plan else self.command


@dataclass
class Executor:
    shared: Path  # a folder that lasts for all runs
    project: Project = field(default_factory=Project)
    memory: MemoryCap = NO_CAP
    jobs: int = 1  # runs at once, after a first one has shown that the program changes no file
    deadline: float = math.inf
    progress: Callable[[str], None] = lambda status: None
    runs: int = 0
    _stop: threading.Event = field(default_factory=threading.Event)

    def run_all(self, jobs: Sequence[Job], purpose: str) -> list[ProgramRun]:
        runs = [self.run(job, purpose) for job in jobs[: 0 if self.runs else 1]]
        with thread_pool(self.jobs, self._stop.set) as pool:
            return [*runs, *pool.map(lambda job: self.run(job, purpose), jobs[len(runs) :])]

    def run_attached(self, job: Job) -> ProgramRun:
        """One run on the user's own terminal, where a debugger can read and write."""
        require_program(job.command[0])
        with scratch_folder() as folder:
            environment = self._environment(job, Path(folder))
            try:
                status = subprocess.run(startable(job.words), env=environment).returncode
            except KeyboardInterrupt:
                _kill_marked(environment["LUACONFORM_NOTES"])
                raise
            return ProgramRun(Behaviour("", None, status), _read_notes(Path(folder)), 0, Witness())

    def _environment(self, job: Job, folder: Path) -> dict[str, str]:
        (folder / "notes").touch()
        own = {"PWD": str(Path.cwd()), "LUACONFORM_NOTES": str(folder / "notes")}
        if job.plan:
            own |= install_preload(job.plan, self.project, folder, self.shared)
        return {**os.environ, **own}

    def run(self, job: Job, purpose: str) -> ProgramRun:
        self.runs += 1
        self.progress(f"run {self.runs}: {purpose}")
        require_program(job.command[0])
        limits = self.memory.shell_limits
        with scratch_folder() as folder, Path(folder, "output").open("ab+") as output:
            environment, started = self._environment(job, Path(folder)), time.monotonic()
            sources = [path for path, _ in self.project.sources]
            watch = (
                witnessing(sources, Path(folder), environment) if job.is_witnessed else nullcontext(Witness())
            )
            with (
                watch as witness,
                supervised(job.words, limits, stdout=output, stderr=output, env=environment) as process,
            ):
                problem = self._wait(process, output, job.timeout, witness)
            seconds = time.monotonic() - started
            output.seek(0)
            printed, notes = output.read(OUTPUT_LIMIT), _read_notes(Path(folder))
        problem = problem or (describe_exit(process.returncode) if process.returncode < 0 else "")
        error = problem or next((note[1] for note in notes if note[0] == "error"), None)
        if ["writes"] in notes:
            self.jobs = 1
        text = _normalized(printed.decode(errors="backslashreplace"))
        status = None if problem else process.returncode
        return ProgramRun(Behaviour(text, error and _normalized(error), status), notes, seconds, witness)

    def _wait(
        self, process: subprocess.Popen[bytes], output: IO[bytes], timeout: float, witness: Witness
    ) -> str:
        """Why the process had to be stopped, if it had."""
        started, waiting = time.monotonic(), threading.Thread(target=process.wait, daemon=True)
        waiting.start()
        while waiting.is_alive():
            now = time.monotonic()
            waiting.join(_SECONDS_BETWEEN_LOOKS)
            witness.poll()
            if self._stop.is_set():
                raise Stopped
            if now > self.deadline:
                raise OutOfTime
            is_late = now > started + timeout
            if is_late or os.fstat(output.fileno()).st_size > OUTPUT_LIMIT:
                process.terminate()
                with suppress(subprocess.TimeoutExpired):
                    process.wait(_SECONDS_TO_FLUSH)
                too_much = f"printed more than {OUTPUT_LIMIT >> 20} MiB"
                return f"ran for more than {timeout:.3g} seconds" if is_late else too_much
        return ""


def _kill_marked(mark: str) -> None:
    """A command on the terminal shares our process group, so its children are known by their environment."""
    for path in Path("/proc").glob("[0-9]*/environ"):
        with suppress(OSError):
            if os.fsencode(f"LUACONFORM_NOTES={mark}\0") in path.read_bytes():
                os.kill(int(path.parent.name), signal.SIGKILL)


def _read_notes(folder: Path) -> list[list[str]]:
    """Each character of a note stands for one byte. A process that was killed may have cut its last note."""
    notes = []
    for line in (folder / "notes").read_text(encoding="latin-1").split("\n"):
        with suppress(ValueError):
            notes.append([word.encode("latin-1").decode(*C_ENCODING) for word in json.loads(line)])
    return notes


def _normalized(text: str) -> str:
    return _TEMPORARY_NAME.sub("/tmp/lua_...", without_addresses(text))
