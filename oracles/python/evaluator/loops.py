"""Runs loops."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence

from oracles.python.evaluator.blocks import BREAK, Exit, Statement, run_and_close
from oracles.python.evaluator.operands import Expression
from oracles.python.evaluator.scope import RUNTIME, Frame, Jump
from oracles.python.library.iteration import NEXT, STEPS, next_entry
from oracles.python.numerals import largest_integer, to_number
from oracles.python.runtime import ITERATOR, Runtime
from oracles.python.unknowns import Certainty, Unknown
from oracles.python.values import Function, LuaError, Table, Unsupported, Value, is_true, is_unknown
from oracles.python.widening import unknown_turns
from oracles.python.with_unknowns import as_numbers

# How the body of a `while` or a `repeat` ends where its condition is unknown.
UNSURE = Jump()


def bind(frame: Frame, slots: Sequence[int], values: list[Value]) -> None:
    """Makes fresh variables, so that closures made earlier keep their own."""
    count, position = len(values), 0
    for slot in slots:
        frame[slot] = [values[position] if position < count else None]
        position += 1  # noqa: SIM113


def leaving(condition: Expression, when: bool) -> Statement:
    """The test of a `while`, which leaves `when` false, or of a `repeat`."""

    def test(frame: Frame) -> Exit:
        value = condition(frame)
        if type(value) is bool:
            return BREAK if value is when else None
        if isinstance(value, Unknown) and value.certainty is not Certainty.NUMBER:
            return UNSURE
        return BREAK if is_true(value) is when else None

    return test


def conditional(first: Statement, second: Statement) -> Statement:
    """One of the two is the test, and the other the body."""

    def run(frame: Frame) -> Exit:
        lua, turns = frame[RUNTIME], None
        while True:
            lua.spend()
            for part in (first, second):
                outcome = part(frame)
                if outcome is UNSURE:
                    turns = turns or unknown_turns(lua, frame)
                    if next(turns, BREAK) is BREAK:
                        return None
                elif outcome is not None:
                    return None if outcome is BREAK else outcome

    return run


def numeric(slot: int, bounds: Sequence[Expression], body: Statement) -> Statement:
    start, limit, step = bounds

    def run(frame: Frame) -> Exit:
        lua = frame[RUNTIME]
        for number in _count(lua, frame, start(frame), limit(frame), step(frame)):
            lua.fuel -= 1
            if lua.fuel < 0:
                lua.spend()
            frame[slot] = [number]
            if (outcome := body(frame)) is not None:
                return None if outcome is BREAK else outcome
        return None

    return run


def generic(slots: Sequence[int], header: Callable[[Frame], list[Value]], body: Statement) -> Statement:
    def turns(frame: Frame, values: list[Value]) -> Exit:
        lua = frame[RUNTIME]
        for results in _iterate(lua, frame, *values[:3]):
            lua.fuel -= 1
            if lua.fuel < 0:
                lua.spend()
            bind(frame, slots, results)
            if (outcome := body(frame)) is not None:
                return None if outcome is BREAK else outcome
        return None

    def run(frame: Frame) -> Exit:
        lua, values = frame[RUNTIME], [*header(frame), None, None, None, None]
        if values[3] is None or not lua.traits.has_attributes:
            return turns(frame, values)
        return run_and_close(lua, values[3], lambda: turns(frame, values))

    return run


def _count(lua: Runtime, frame: Frame, start: Value, limit: Value, step: Value) -> Iterable[Value]:
    if any(map(is_unknown, (start, limit, step))):
        as_numbers(lua, start, limit, step)
        return (Unknown(lua.choices, Certainty.NUMBER) for _ in unknown_turns(lua, frame))
    begin, end, stride = bounds = [to_number(value, lua.traits) for value in (start, limit, step)]
    if begin is None or end is None or stride is None:
        role = ("initial value", "limit", "step")[bounds.index(None)]
        raise LuaError(f"'for' {role} must be a number")
    if stride == 0 and lua.traits.rejects_zero_step:
        raise LuaError("'for' step is zero")
    if stride == 0:
        raise Unsupported("loops with a step of zero, on which versions disagree")
    if type(start) is not int or type(step) is not int or math.isnan(end):
        return _count_floats(float(begin), float(end), float(stride))
    largest = largest_integer(lua.traits)
    if step > 0:
        return range(start, math.floor(max(min(end, largest), start - 1)) + 1, step)
    return range(start, math.ceil(min(max(end, -largest - 1), start + 1)) - 1, step)


def _count_floats(current: float, limit: float, step: float) -> Iterator[float]:
    while current <= limit if step > 0 else current >= limit:
        yield current
        current += step


def _iterate(
    lua: Runtime, frame: Frame, iterator: Value, state: Value, control: Value
) -> Iterator[list[Value]]:
    if lua.traits.iter_metamethod and (handler := lua.handler(iterator, b"__iter")) is not None:
        iterator, state, control = [*lua.call_handler(handler, [iterator]), None, None, None][:3]
    elif isinstance(iterator, Table) and lua.traits.iterates_tables:
        if not lua.traits.iter_metamethod:
            iterator, state = NEXT, iterator
        elif lua.handler(iterator, b"__call") is None:
            iterator, state = _list_first(iterator), None
    stack, turns = lua.thread.stack, None
    height = len(stack)
    # The library's own iterators keep a coroutine from yielding by themselves.
    step = iterator.call if type(iterator) is Function and iterator in STEPS else _across(iterator)
    while (results := step(lua, [state, control])) and results[0] is not None:
        if isinstance(results[0], Unknown) and results[0].certainty is Certainty.NOTHING:
            turns = turns or unknown_turns(lua, frame)
            if next(turns, BREAK) is BREAK:
                return
            results = [Unknown(lua.choices, Certainty.PRESENT), *results[1:]]
        control = results[0]
        if lua.tracks_roots:
            stack[height:] = iterator, state, control
        yield results


def _across(iterator: Value) -> Callable[[Runtime, list[Value]], list[Value]]:
    return lambda lua, arguments: lua.call_across(ITERATOR, iterator, arguments)


def _list_first(table: Table) -> Function:
    """Gives the keys from 1 up to the first nil in order, and then the others in any."""
    listed, is_in_list = 0, True

    def step(lua: Runtime, arguments: list[Value]) -> list[Value]:
        nonlocal listed, is_in_list
        key = None if is_in_list else arguments[1]
        if is_in_list and (value := table.get(listed + 1)) is not None and not isinstance(value, Unknown):
            listed += 1
            return [listed, value]
        is_in_list = False
        while (entry := next_entry(lua, table, key)) and type(key := entry[0]) is int and 1 <= key <= listed:
            pass
        return [*entry] if entry else []

    return Function(step, [table])
