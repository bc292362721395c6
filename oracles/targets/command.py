"""`cmd:`: any program that runs a Lua file and prints."""

import os
import shlex
from functools import partial

from oracles.driver.script import Preload, build_script
from oracles.errors import InputError
from oracles.observation import POSITION
from oracles.targets.process import SCRIPT, Launcher, ProcessResult
from oracles.targets.program import SLOW_START, LaunchOptions, ProgramTarget
from oracles.targets.start_up import greet, start_up
from oracles.versions import Version

_VARARGS = "varargs (...)"
# What the driver cannot do without. Each is a whole script, since a host may not even parse it.
_ESSENTIALS = {
    "local functions": 'local function f(a) return a end print(f("y"))',
    "numeric for": 'for i = 1, 1 do print("y") end',
    "while": 'local n = 0 while n < 1 do n = n + 1 print("y") end',
    "the .. operator": 'local a = "" print(a .. "y")',
    "# on strings": 'if #"ab" == 2 then print("y") end',
    "table constructors": 'local t = {a = "y"} print(t.a)',
    _VARARGS: 'local function f(...) local t = {...} print(t[1]) end f("y")',
    "... in a nested block": 'local function f(...) do local a = ... print(a) end end f("y")',
    "... in a loop": 'local function f(...) for _ = 1, 1 do if f then print((...)) end end end f("y")',
    "upvalues": 'local a = "" local function f() a = "y" end f() print(a)',
    "and, or and not": 'print(not nil and "y" or "n")',
    "elseif": 'if not print then print("n") elseif print then print("y") end',
    "break": 'for _ = 1, 2 do break end print("y")',
    "multiple assignment": 'local a, b = "n", "y" a, b = b, a print(a)',
    "multiple results": 'local function f() return "n", "y" end local _, b = f() print(b)',
    "the % operator": 'if 7 % 3 == 1 then print("y") end',
    "functions in fields": 'local t = {} function t.f() print("y") end t.f()',
    "select": 'if select("#", 1, 2) == 2 then print("y") end',
    "pcall": 'pcall(function() print("y") end)',
    "type": 'if type(1) == "number" then print("y") end',
    "tostring": 'if tostring(1) == "1" then print("y") end',
    "next": "local k = next({y = 1}) print(k)",
    "rawget": 'print(rawget({"y"}, 1))',
    "rawset": 'local t = {} rawset(t, 1, "y") print(t[1])',
    "rawequal": 'if rawequal(1, 1) then print("y") end',
    "setmetatable": 'local t = setmetatable({"y"}, {}) print(t[1])',
}


def open_command(name: str, version: Version | None, options: LaunchOptions) -> ProgramTarget:
    timeout, preload, memory = options
    launcher = Launcher(_split(name.partition(":")[2]), memory)
    launcher, ending, fatal_steps, is_respelt = start_up(launcher, preload.source, timeout)
    transcript = ending.transcript
    if transcript.preload_error:
        raise preload.error("the preloaded file raised", transcript.preload_error)
    if not transcript.is_closed or transcript.greeting is None:
        raise _diagnose(name, launcher, ending, timeout, preload)
    identity = transcript.identity(name)._replace(is_slow_to_start=ending.seconds > SLOW_START)
    write_script = partial(
        build_script,
        preload=preload.source,
        inline=not identity.has("load"),
        version=version,
        skipped=tuple(fatal_steps),
        is_respelt=is_respelt,
    )
    target = ProgramTarget(name, lambda: identity, launcher, write_script, timeout, 2 * ending.seconds)
    target.notes += [
        f'the driver did without its start-up check "{step}", with which the target {how}'
        for step, how in fatal_steps.items()
    ]
    return target


def _split(line: str) -> list[str]:
    try:
        words = shlex.split(line.replace("\\", "\\\\") if os.name == "nt" else line)
    except ValueError as error:
        raise InputError(f"cannot split the command {line!r}: {error}", "Close the quotation.") from None
    if not words:
        raise InputError("cmd: names no program", "Write it as cmd:./mylua or 'cmd:node run.js {script}'.")
    return words if any(SCRIPT in word for word in words) else [*words, SCRIPT]


def _diagnose(
    name: str, launcher: Launcher, ending: ProcessResult, timeout: float, preload: Preload
) -> InputError:
    limit = ending.next_start_limit(timeout)

    def works(script: str) -> bool:
        lines = launcher.run(script + "\n", limit, [limit]).output.splitlines()
        return any(line.split()[-1:] == ["y"] for line in lines)

    # The script is gone by the time that a message about it is read.
    how = "it " + POSITION.sub(
        lambda found: " " if "luaconform-" in found[0] else found[0], ending.death.message
    )
    if not works('print("y")'):
        return InputError(
            f"the target does not run a Lua file and print; {how}",
            "The command must run the file whose path is appended, or put at {script}, and write what "
            "`print` gets to standard output or error. For a host that cannot, see `luaconform export`.",
            name,
        )
    if preload.source and greet(launcher, build_script([]), timeout).transcript.is_closed:
        return preload.error("the target cannot run the preloaded file", how)
    lacking = [feature for feature, script in _ESSENTIALS.items() if not works(script)]
    if _VARARGS in lacking:
        lacking = [feature for feature in lacking if not feature.startswith("...")]
    if lacking:
        return InputError(
            f"the target cannot run the driver; it lacks {', '.join(lacking)}",
            "Each of these lines should print y. Mend the implementation, then try again.",
            name,
            [_ESSENTIALS[feature] for feature in lacking],
        )
    step = ending.transcript.last_step
    where = f'after it began the start-up check "{step}"' if step else "before its first line"
    return InputError(
        f"the target cannot run the driver: {where}, {how}",
        "The driver is plain Lua 5.1, and fails here even with its optional checks left out, so the fault "
        "is in the core of the language. Mend that, then try again.",
        name,
    )
