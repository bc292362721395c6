"""Runs one probe on the Python implementation."""

import sys
from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple

from oracles.observation import Status
from oracles.python.choice_guides import Guide, LogGuide
from oracles.python.choices import Abandoned, Choices, Undefined
from oracles.python.evaluator.roots import may_need_collector
from oracles.python.evaluator.statements import load_chunk
from oracles.python.library.arguments import LibraryFunction
from oracles.python.library.coroutines import end_all
from oracles.python.library.sandbox import open_sandbox
from oracles.python.record import encode, encode_message
from oracles.python.runtime import Runtime
from oracles.python.traits import Traits
from oracles.python.values import Function, LuaError, LuaSyntaxError, Table, Unsupported, first

_PYTHON_FRAMES = 10_000  # a Lua call takes about five


class Execution(NamedTuple):
    record: str
    steps: int  # the fuel that it used
    caught_error: bool
    build_options: frozenset[str]  # those that it relied on


def execute(
    source: str,
    traits: Traits,
    choices: Choices,
    fuel: int | None = None,
    library: Mapping[str, LibraryFunction] | None = None,
    guide: Guide | None = None,
) -> Execution:
    """Runs `source`, which is a `Probe.source`.

    `fuel` bounds the calls, loop rounds and elements that the library handles.
    `library` replaces or adds functions of `table`.
    """
    lua = Runtime(traits, choices, fuel, guide)
    lua.tracks_roots = may_need_collector(source.encode())
    open_sandbox(lua, library or {})
    if isinstance(guide, LogGuide):
        lua.globals.set(b"__follow", Function(guide.follow))
    frames = sys.getrecursionlimit()
    sys.setrecursionlimit(max(frames, _PYTHON_FRAMES))
    try:
        record = _run(lua, source.encode())
    except (Unsupported, Undefined) as missing:  # the second outside any library call
        record = encode_message(Status.UNSUPPORTED, f"the Python implementation lacks {missing}")
    except Abandoned:
        record = encode_message(Status.UNSUPPORTED, "too much depends on an undefined call")
    except RecursionError:
        record = encode_message(Status.UNSUPPORTED, "the Python implementation lacks recursion this deep")
    finally:
        end_all(lua)
        sys.setrecursionlimit(frames)
    steps = fuel - int(lua.fuel) if fuel else 0
    return Execution(record, steps, lua.caught_error, frozenset(lua.build_options))


def _run(lua: Runtime, source: bytes) -> str:
    try:
        prepared = load_chunk(lua, source, lua.globals).call(lua, [])
    except LuaError as error:
        lua.accesses.clear()  # as in the driver, a failed set-up reports only its error
        status = Status.SYNTAX if isinstance(error, LuaSyntaxError) else Status.SETUP
        return encode(lua, status, [error.value], [], [])
    given = prepared[1:]
    lua.thread.stack.append(prepared)
    metatables = [lua.visible_metatable(value) if isinstance(value, Table) else None for value in given]
    try:
        status, values = Status.RETURNED, lua.call(first(prepared), [])
    except LuaError as error:
        status, values = Status.RAISED, [error.value]
    if lua.collector.is_eager:
        lua.thread.stack[:] = prepared, values
        with suppress(LuaError):
            lua.collector.collect()
    return encode(lua, status, values, given, metatables)
