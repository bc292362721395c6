"""Keeps the values in use on a stack that the collector can read, in a run that may have weak tables."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from oracles.python.evaluator.scope import RUNTIME, Frame

T = TypeVar("T")
Step = Callable[[Frame], T]


def may_need_collector(source: bytes) -> bool:
    return b"__mode" in source or b"__gc" in source


def rooted(step: Step[T], holds_frame: bool = False) -> Step[T]:
    """Its result takes the place of the values that it used."""

    def run(frame: Frame) -> T:
        stack: list[Any] = frame[RUNTIME].thread.stack
        height = len(stack)
        stack += [frame] if holds_frame else []
        try:
            result = step(frame)
        finally:
            del stack[height:]
        stack.append(result)
        return result

    return run


def as_statement(step: Step[T]) -> Step[T]:
    def run(frame: Frame) -> T:
        lua = frame[RUNTIME]
        if lua.collector.is_eager:
            lua.collector.collect_unasked()
        stack = lua.thread.stack
        height = len(stack)
        result = step(frame)
        del stack[height:]
        return result

    return run


def releasing(step: Step[T], slots: Sequence[int]) -> Step[T]:
    """For a block, whose variables hold nothing once it has ended."""

    def run(frame: Frame) -> T:
        result = step(frame)
        for slot in slots:
            frame[slot] = None
        return result

    return run
