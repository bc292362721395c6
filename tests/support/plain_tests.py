"""Runs exported plain tests, and reads their TAP."""

import shlex
import subprocess
from typing import NamedTuple

from tap.parser import Parser


class Tap(NamedTuple):
    verdicts: dict  # by id: pass, fail, skip, "known" or "known, passes"
    failed_files: list  # those that ended with an error
    output: str

    @property
    def failures(self):
        return [key for key, verdict in self.verdicts.items() if verdict == "fail"]


def run_folder(target, folder, cwd=None):
    command = shlex.split(target.removeprefix("cmd:"))
    paths = sorted(folder.glob("*.lua"))
    assert paths
    runs = [subprocess.run([*command, path], capture_output=True, cwd=cwd, timeout=200) for path in paths]
    output = b"".join(run.stdout for run in runs).decode(errors="replace")
    lines = [line for line in Parser().parse_text(output) if line.category == "test"]
    verdicts = {line.description.removeprefix("- "): _verdict(line) for line in lines}
    return Tap(verdicts, [path.name for path, run in zip(paths, runs, strict=True) if run.returncode], output)


def _verdict(line):
    if line.todo:
        return "known, passes" if line.ok else "known"
    return "skip" if line.skip else "pass" if line.ok else "fail"
