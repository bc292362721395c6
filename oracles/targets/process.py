"""Runs one program on one file, and ends it when it hangs, prints too much or is cancelled."""

import os
import re
import shutil
import signal
import subprocess
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, NamedTuple

from oracles.driver.transcript import Transcript, TranscriptReader, other_output
from oracles.errors import InputError
from oracles.observation import Mishap, Observation, Status
from oracles.targets.memory import DEFAULT_CAP, MemoryCap
from oracles.targets.scratch import scratch_folder, supervised

SCRIPT = "{script}"
OUTPUT_LIMIT = 128 << 20  # a host that prints without end must not fill the disk

_PIECE = 1 << 20  # bytes read at once
_EXCERPT = 100_000  # bytes of output in which to look for an error
_SPARE_RECORDS = 1000  # the greeting and the start-up steps, with room to spare
_SANITIZER_REPORT = re.compile(r"SUMMARY: \w+Sanitizer.*|\S+:\d+:\d+: runtime error: .*")
_LONGEST_REPORT = 300  # characters of a sanitizer's summary
_SIGNAL_STATUSES = range(129, 160)  # a shell that ran the host reports a signal as 128 and its number
# Seconds between two looks at a process. They grow with its age, so that a quick one is not waited for.
_SHORTEST_PAUSE, _LONGEST_PAUSE, _PAUSE_SHARE = 0.001, 0.02, 0.05


class Stopped(Exception):
    """The run was cancelled."""


class ProcessResult(NamedTuple):
    transcript: Transcript
    output: str  # the end of standard output, and the start of standard error
    death: Observation  # what to say of the probe that was running, if the transcript is incomplete
    abnormal_exit: str  # the signal or sanitizer's report with which it ended by itself, if any
    seconds: float
    start_seconds: float  # until its first marked line, or its end
    complaint: str  # what it said, if it ended by itself and in an orderly way

    def next_start_limit(self, timeout: float) -> float:
        """A target that has used up the time for a slow start does not get it again."""
        is_silent = self.death.status is Status.TIMEOUT and not self.transcript.last_step
        return timeout if is_silent else timeout + 2 * self.start_seconds


class Launcher(NamedTuple):
    command: Sequence[str]
    memory: MemoryCap = DEFAULT_CAP
    # If given, it gets the start of standard error, which is then not searched for the driver's lines.
    relay: Callable[[str], None] | None = None

    def run(
        self,
        script: str,
        start_limit: float,
        limits: Sequence[float],
        stop: threading.Event | None = None,
        on_output: Callable[[int], None] = lambda answered: None,
    ) -> ProcessResult:
        """Waits `start_limit` seconds for the first marked line, then `limits` for each probe's record.

        After new marked lines, `on_output` gets the number of records so far.
        """
        with scratch_folder() as folder:
            path, output_path, error_path = (Path(folder, name) for name in ("cases.lua", "output", "errors"))
            path.write_bytes(script.encode(errors="surrogateescape"))
            arguments = [word.replace(SCRIPT, str(path)) for word in self.command]
            require_program(arguments[0])
            # Files, because reading a pipe would wake this process for every case.
            with (
                output_path.open("ab") as output_end,
                error_path.open("ab") as error_end,
                output_path.open("rb") as output,
                error_path.open("rb") as errors,
            ):
                watch = _Watch((output, errors), len(limits) + _SPARE_RECORDS, reads_errors=not self.relay)
                options = {"stdout": output_end, "stderr": error_end, "env": self.memory.environment()}
                with supervised(arguments, self.memory.shell_limits, **options) as process:
                    death = watch.wait(process, self.memory, start_limit, limits, stop, on_output)
                    code = process.poll()
                seconds = time.monotonic() - watch.started
                printed, complaint = _excerpt(output, from_end=True), _excerpt(errors, from_end=False)
                report = _SANITIZER_REPORT.search(_excerpt(errors, from_end=True))
        if self.relay:
            self.relay(complaint)
        said = report[0][:_LONGEST_REPORT] if report else other_output(complaint) or other_output(printed)
        said = said.replace(str(path), path.name)
        death = death.quoting(said)
        is_signalled = code is not None and (code < 0 or code in _SIGNAL_STATUSES)
        is_orderly = code is not None and not (report or is_signalled)
        return ProcessResult(
            watch.reader.transcript,
            f"{printed}\n{complaint}",
            death,
            death.message if report or is_signalled else "",
            seconds,
            watch.start_seconds or seconds,
            said or death.message if is_orderly else "",
        )


class _Watch:
    """Follows what a process prints. The driver's lines may be on either stream."""

    def __init__(self, streams: Sequence[BinaryIO], most_records: int, reads_errors: bool) -> None:
        self._streams = streams
        self._readers = {stream: TranscriptReader(most_records) for stream in streams[: 1 + reads_errors]}
        self.started = time.monotonic()
        self.start_seconds = 0.0

    @property
    def reader(self) -> TranscriptReader:
        """That of the stream with more of the driver's lines: an error message may quote a few."""
        return max(self._readers.values(), key=lambda reader: (reader.transcript.is_closed, reader.marks))

    def wait(
        self,
        process: subprocess.Popen[bytes],
        memory: MemoryCap,
        start_limit: float,
        limits: Sequence[float],
        stop: threading.Event | None,
        on_output: Callable[[int], None],
    ) -> Observation:
        stop = stop or threading.Event()
        marks, deadline = 0, self.started + start_limit
        while True:
            code = process.poll()
            if flood := self._read():
                return Observation.of(Status.CRASH, flood)
            reader, now = self.reader, time.monotonic()
            answered, is_closed = len(reader.transcript.records), reader.transcript.is_closed
            if reader.marks > marks:
                self.start_seconds = self.start_seconds or now - self.started
                marks = reader.marks
                on_output(answered)
                # A host may stay alive after its work, as a console does. It gets a second to exit.
                deadline = now + (1 if is_closed else limits[min(answered, len(limits) - 1)])
            if code is not None:
                return Observation.of(Status.CRASH, describe_exit(code))
            if excess := memory.excess(process.pid):
                return Observation.of(Status.CRASH, excess, Mishap.OVER_MEMORY_CAP)
            if now > deadline and is_closed:
                return Observation.of(Status.CRASH, "did not exit")
            if now > deadline:
                return Observation.of(Status.TIMEOUT, "gave no answer in time (see --timeout)")
            pause(stop, now - self.started)

    def _read(self) -> str:
        """Reads what is new. Returns what to say of the process if it has printed too much."""
        sizes = [os.fstat(stream.fileno()).st_size for stream in self._streams]
        is_too_much = sum(sizes) > OUTPUT_LIMIT
        for (stream, reader), size in zip(self._readers.items(), sizes, strict=False):
            end = min(size, OUTPUT_LIMIT // 8) if is_too_much else size
            while stream.tell() < end and (piece := stream.read(_PIECE)):
                reader.feed(piece.decode("latin-1"))
                if reader.is_flooded:
                    return "printed far more marked lines than the driver does"
        return f"printed more than {OUTPUT_LIMIT >> 20} MiB" if is_too_much else ""


def pause(stop: threading.Event, age: float) -> None:
    """Between two looks at a process that is `age` seconds old."""
    if stop.wait(min(_LONGEST_PAUSE, _SHORTEST_PAUSE + age * _PAUSE_SHARE)):
        raise Stopped


def require_program(name: str) -> None:
    if not shutil.which(name):
        problem = "Permission denied" if os.path.exists(name) else "No such file or directory"  # noqa: PTH110
        raise InputError(
            f"cannot start {name!r}: {problem}",
            "Give a program on PATH or a path to an executable file. The command runs without a shell.",
        )


@contextmanager
def thread_pool(size: int, *stops: Callable[[], None]) -> Iterator[ThreadPoolExecutor]:
    """For threads that wait for processes. On an exception, `stops` end those, and so the threads."""
    pool = ThreadPoolExecutor(size)
    try:
        yield pool
    except BaseException:
        for stop in stops:
            stop()
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def usable_processors() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _excerpt(stream: BinaryIO, from_end: bool) -> str:
    stream.seek(max(os.fstat(stream.fileno()).st_size - _EXCERPT, 0) if from_end else 0)
    return stream.read(_EXCERPT).decode(errors="replace")


def describe_exit(code: int) -> str:
    if code >= 0:
        return f"exited with status {code}"
    return f"was killed by signal {-code} ({signal.strsignal(-code)})"
