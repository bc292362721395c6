"""Gets a host through the driver's greeting, leaving out whatever kills or hangs it."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from oracles.driver.script import build_script, start_up_steps
from oracles.observation import Status
from oracles.targets.process import Launcher, ProcessResult
from oracles.targets.program import DEFAULT_TIMEOUT, SLOW_START

_START_LIMIT = 120.0  # seconds; a short limit for cases must not cut off a host that is slow to start
_USUAL_START_LIMIT = 20.0  # seconds, for a host that runs an empty file quickly
_STEP_FACTOR, _STEP_MARGIN = 2, 1.0  # of the time that the driver takes without its steps, and seconds
_LONGEST_REASON = 120  # characters of a host's own words


class StartUp(NamedTuple):
    launcher: Launcher
    ending: ProcessResult  # of the greeting that succeeded, or else of the last that was tried
    fatal_steps: dict[str, str]  # each step to skip, and what it did to the host
    is_respelt: bool = False  # it needs the syntax of Lua 5.0


def greet(launcher: Launcher, script: str, timeout: float) -> ProcessResult:
    """Runs a script that holds no probes, to learn what the program is and how long it takes to start."""
    return launcher.run(script, max(timeout, _START_LIMIT), [max(timeout, DEFAULT_TIMEOUT)])


def start_up(launcher: Launcher, preload: str, timeout: float) -> StartUp:
    script = build_script([], preload)
    first = _first_greeting(launcher, script, timeout)
    has_begun = first.transcript.last_step or first.transcript.is_closed
    if not has_begun and first.death.status is Status.CRASH:
        respelt = greet(launcher, build_script([], preload, is_respelt=True), timeout)
        if respelt.transcript.is_closed:
            return StartUp(launcher, respelt, {}, is_respelt=True)
    if not has_begun and first.death.status is Status.CRASH and launcher.memory.size:
        # A sanitizer cannot start under a limit on data.
        launcher = launcher._replace(memory=launcher.memory._replace(is_resident=True))
        first = greet(launcher, script, timeout)
    if first.transcript.is_closed or first.transcript.preload_error:
        return StartUp(launcher, first, {})
    limits = [first.next_start_limit(timeout), timeout]  # for the start, and for each step

    def run(skipped: Sequence[str]) -> ProcessResult:
        return launcher.run(build_script([], preload, skipped=skipped), limits[0], limits[1:])

    bare = cache(lambda: run(start_up_steps()))
    if first.death.status is Status.TIMEOUT and bare().transcript.is_closed:
        # Many steps may hang, so shorten the limits. No sound step takes much longer than the bare driver.
        limits[:] = [min(limit, _STEP_FACTOR * bare().seconds + _STEP_MARGIN) for limit in limits]
    ending, fatal = first, dict[str, str]()
    while not ending.transcript.is_closed:
        step, after = _fatal_step(run, list(fatal), ending.transcript.last_step, bare)
        if step is None:
            break
        reason = ending.death.message
        fatal[step] = reason if len(reason) <= _LONGEST_REASON else f"{reason[:_LONGEST_REASON]}..."
        ending = after or run(list(fatal))
    return StartUp(launcher, ending, fatal)


def _first_greeting(launcher: Launcher, script: str, timeout: float) -> ProcessResult:
    """A host that holds back its output and hangs looks like a slow one, until it gets an empty file."""
    first = launcher.run(script, max(timeout, _USUAL_START_LIMIT), [max(timeout, DEFAULT_TIMEOUT)])
    if first.death.status is not Status.TIMEOUT or first.transcript.last_step:
        return first
    idle = greet(launcher, "", timeout)
    return greet(launcher, script, timeout) if idle.seconds > SLOW_START and idle.complaint else first


def _fatal_step(
    run: Callable[[Sequence[str]], ProcessResult],
    skipped: list[str],
    last: str | None,
    bare: Callable[[], ProcessResult],
) -> tuple[str | None, ProcessResult | None]:
    """The first step that the host does not survive, if any, and the run without it, if that was made.

    It need not be the `last` to begin: output may be buffered, and a step may do damage that shows later.
    A search needs a host that survives the `bare` run, which has no step.
    """
    steps = [step for step in start_up_steps() if step not in skipped]
    guesses = []
    if last and last in steps:
        without, place = run([*skipped, last]), steps.index(last)
        got_further = without.transcript.last_step in steps[place + 1 :]
        if without.transcript.is_closed or (got_further and not bare().transcript.is_closed):
            return last, without
        guesses = [place + 1, place]
    if not (steps and bare().transcript.is_closed):
        return None, None
    # The host survives the first `safe` steps, and not the first `fatal`.
    safe, fatal = 0, len(steps)
    while fatal - safe > 1:
        guesses = [guess for guess in guesses if safe < guess < fatal]
        count = guesses.pop() if guesses else (safe + fatal) // 2
        if run([*skipped, *steps[count:]]).transcript.is_closed:
            safe = count
        else:
            fatal = count
    return steps[safe], None
