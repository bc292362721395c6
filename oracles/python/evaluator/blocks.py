"""Runs the statements of a block in turn, with its labels and its variables to close."""

from collections.abc import Callable, Mapping, Sequence
from typing import TypeAlias

from oracles.python.evaluator.scope import RUNTIME, Frame, Jump
from oracles.python.runtime import Runtime
from oracles.python.unknowns import Unknown
from oracles.python.values import LuaError, Value

# None to carry on, where to jump, or the values to return.
Exit: TypeAlias = list[Value] | Jump | None
Statement: TypeAlias = Callable[[Frame], Exit]

BREAK = Jump()


def in_turn(statements: Sequence[Statement]) -> Statement:
    if len(statements) == 1:
        return statements[0]
    if len(statements) == 2:
        first, second = statements
        return lambda frame: second(frame) if (outcome := first(frame)) is None else outcome

    def run(frame: Frame) -> Exit:
        for statement in statements:
            if (outcome := statement(frame)) is not None:
                return outcome
        return None

    return run


def with_labels(statements: Sequence[Statement], labels: Mapping[Jump, int]) -> Statement:
    """`labels` has the place of the statement after each."""
    rests = {label: in_turn(statements[place:]) for label, place in labels.items()}
    whole = in_turn(statements)

    def run(frame: Frame) -> Exit:
        outcome = whole(frame)
        while type(outcome) is Jump and outcome in rests:
            frame[RUNTIME].spend()
            outcome = rests[outcome](frame)
        return outcome

    return run if labels else whole


def closing(slot: int, rest: Statement) -> Statement:
    """`rest` is the scope of the variable."""
    return lambda frame: run_and_close(frame[RUNTIME], frame[slot][0], lambda: rest(frame))


def run_and_close(lua: Runtime, value: Value, scope: Callable[[], Exit]) -> Exit:
    if value is None or value is False:
        return scope()
    if not isinstance(value, Unknown) and lua.handler(value, b"__close") is None:
        raise LuaError("variable got a non-closable value")
    thread = lua.thread
    try:
        outcome = scope()
    except LuaError as failure:
        if thread.runner and not (failure.is_catchable and {"pcall", "xpcall"}.intersection(thread.calls)):
            thread.unclosed.append(value)  # a coroutine that fails keeps its variables until it is closed
        else:
            lua.close_variable(value, failure)
        raise
    thread.stack.extend([outcome] if lua.tracks_roots else [])
    lua.close_variable(value, None)
    return outcome
