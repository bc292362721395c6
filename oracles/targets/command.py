"""`cmd:`: any program that runs a Lua file and prints."""

import os
import re
import shlex
import shutil
from contextlib import suppress
from functools import partial
from pathlib import Path

from oracles.driver.script import Preload, build_script
from oracles.errors import InputError
from oracles.targets.essentials import prints_y
from oracles.targets.process import SCRIPT, Launcher, ProcessResult
from oracles.targets.program import LaunchOptions, ProgramTarget
from oracles.targets.start_up import greet, start_up
from oracles.versions import Version

# The script is gone by the time that a message about it is read, so its line is quoted instead.
_OUR_POSITION = re.compile(r"\S*cases\.lua\S{0,2}?:(\d{1,9}):?")
_ANY_POSITION = re.compile(r'(?:(?<!", )\b[Ll]ine:? |\bat )(\d{1,9})')  # but not in a traceback of Python
_COPYRIGHT = re.compile(rb"(Lua \d\.\d\.\d+)  Copyright")
_LARGEST_INTERPRETER = 8 << 20  # bytes


class NoDriver(Exception):
    """The host runs a Lua file and prints, but cannot be trusted with the driver."""

    def __init__(self, name: str, launcher: Launcher, symptom: str, limit: float) -> None:
        """`symptom` completes "the driver". `limit` is the time that the host gets for a small script."""
        super().__init__(f"on {name}, the driver {symptom}")
        self.name, self.launcher, self.symptom, self.limit = name, launcher, symptom, limit


def open_command(name: str, version: Version | None, options: LaunchOptions) -> ProgramTarget:
    timeout, preload, memory = options
    launcher = Launcher(_split(name.partition(":")[2]), memory)
    launcher, ending, fatal_steps, is_respelt = start_up(launcher, preload.source, timeout)
    transcript = ending.transcript
    if transcript.preload_error:
        raise preload.error("the preloaded file raised", transcript.preload_error)
    if not transcript.is_closed or transcript.greeting is None:
        script = build_script([], preload.source, skipped=tuple(fatal_steps))
        raise _diagnose(name, launcher, ending, script, timeout, preload)
    if symptom := transcript.misreport(name):
        raise NoDriver(name, launcher, symptom, ending.next_start_limit(timeout))
    identity = transcript.identity(name)._replace(start_seconds=ending.seconds)
    write_script = partial(
        build_script,
        preload=preload.source,
        inline=not identity.has("load"),
        version=version,
        skipped=tuple(fatal_steps),
        is_respelt=is_respelt,
    )
    target = ProgramTarget(
        name, lambda: identity, launcher, write_script, timeout, 2 * ending.seconds, preload
    )
    target.notes += [
        f'the driver did without its start-up check "{step}", with which the target {how}'
        for step, how in fatal_steps.items()
    ]
    return target


def release_of_program(name: str) -> str:
    """Such as "Lua 5.4.4", for a command that is just PUC's interpreter, which does not tell scripts."""
    kind, _, line = name.partition(":")
    words = _split(line) if kind == "cmd" else []
    with suppress(OSError):
        if len(words) == 2 and (path := shutil.which(words[0])):
            with Path(path).open("rb") as program:
                found = _COPYRIGHT.search(program.read(_LARGEST_INTERPRETER))
            return found[1].decode() if found else ""
    return ""


def _split(line: str) -> list[str]:
    try:
        words = shlex.split(line.replace("\\", "\\\\") if os.name == "nt" else line)
    except ValueError as error:
        raise InputError(f"cannot split the command {line!r}: {error}", "Close the quotation.") from None
    if not words:
        raise InputError("cmd: names no program", "Write it as cmd:./mylua or 'cmd:node run.js {script}'.")
    return words if any(SCRIPT in word for word in words) else [*words, SCRIPT]


def _diagnose(
    name: str, launcher: Launcher, ending: ProcessResult, script: str, timeout: float, preload: Preload
) -> Exception:
    limit, message = ending.next_start_limit(timeout), ending.death.message
    how = " ".join(_OUR_POSITION.sub("", message).split())
    if not prints_y(launcher, 'print("y")', limit):
        return InputError(
            f"the target does not run a Lua file and print; it {how}",
            "The command must run the file whose path is appended, or put at {script}, and write what "
            "`print` gets to standard output or error. For a host that cannot, see `luaconform export`.",
            name,
        )
    if preload.source and greet(launcher, build_script([]), timeout).transcript.is_closed:
        return preload.error("the target cannot run the preloaded file", f"it {message}")
    position = _OUR_POSITION.search(message) or _ANY_POSITION.search(message)
    lines, number = script.split("\n"), int(position[1]) if position else 0
    where = f" at its line `{lines[number - 1].strip()}`" if 0 < number <= len(lines) else ""
    return NoDriver(name, launcher, f"stops{where}, where the target {how}", limit)
