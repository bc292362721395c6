"""Guides tell a run which lengths and orders to take, where there are too many to try them all.

A guide only selects among lawful choices. So whatever it is told, the outcome of the run is a permitted one.
"""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from typing import Any

from oracles.by_key import by_key
from oracles.observation import Observation, is_string, unquote
from oracles.python.values import CONSTANTS, Table, Value, identity, is_number, slot_of

_OBJECT = b"__object "


class Guide:
    """It gives no advice, so that every choice is a question."""

    def border(self, table: Table) -> int | None:
        return None

    def traversal(self, table: Table) -> list[Any] | None:
        """The table's slots."""
        return None

    def sorted_list(self, subject: Value) -> list[Value] | None:
        """Values in the order that those of them which tie should have."""
        return None


class OutcomeGuide(Guide):
    """Guesses each order from that in which the keys or values show in an outcome."""

    def __init__(self, observation: Observation) -> None:
        lists = (value for entries in observation.tables for key, value in entries if key.isdigit())
        self._shown = [_scalar(text) for text in (*observation.values, *lists)]

    def traversal(self, table: Table) -> list[Any] | None:
        places = {slot_of(value): place for place, value in enumerate(self._shown)}
        return sorted(
            table.slots(), key=lambda slot: places.get(slot, places.get(slot_of(table.entries[slot]), -1))
        )

    def sorted_list(self, subject: Value) -> list[Value] | None:
        return self._shown


class LogGuide(Guide):
    """Follows the log of choice_log.lua, which calls `follow` before each event."""

    def __init__(self, log: Mapping[str, Sequence[tuple[int, str, str]]]) -> None:
        self._log = log
        self._objects = Table()
        self._latest: dict[tuple[str, Value], tuple[str, int]] = {}  # by the letter of an event and its table

    def follow(self, _: object, arguments: list[Any]) -> list[Value]:
        subject, name, count, self._objects = arguments
        self._latest[chr(name[0]), subject] = name.decode(), count
        return []

    def border(self, table: Table) -> int | None:
        events = self._events("b", table, is_single=True)
        limit = None if events is None else events[0][0] if events else 0
        if not is_number(limit):
            return None
        return max((border for border in table.borders if border <= limit), default=min(table.borders))

    def traversal(self, table: Table) -> list[Any] | None:
        steps = self._events("n", table, is_single=False)
        return None if steps is None else _order_of_steps(table.slots(), steps)

    def sorted_list(self, subject: Value) -> list[Value] | None:
        events = self._events("s", subject, is_single=True)
        return None if events is None else [first for first, _ in events]

    def _events(self, letter: str, subject: Value, is_single: bool) -> list[tuple[Value, Value]] | None:
        """Those of the call under way, or from it on. None if such a call is not logged.

        If there are none, the target never got so far, and no choice here brings the two runs together again.
        """
        name, current = self._latest.pop((letter, subject), ("", 0))
        if not name:
            return None
        return [
            (self._value(first), self._value(second))
            for count, first, second in self._log.get(name, ())
            if count == current or (count > current and not is_single)
        ]

    def _value(self, text: str) -> Value:
        value = _scalar(text)
        if isinstance(value, bytes) and value.startswith(_OBJECT) and value[len(_OBJECT) :].isdigit():
            return self._objects.get(int(value[len(_OBJECT) :]))
        return value


def in_order_of(model: Sequence[Value], values: Iterable[Value], has_integers: bool) -> list[Value]:
    """`values`, each at the place that its like has in `model`. Any others come last."""
    places = by_key((_likeness(model[place], has_integers), place) for place in reversed(range(len(model))))
    placed = [((places.get(_likeness(value, has_integers)) or [len(model)]).pop(), value) for value in values]
    return [value for _, value in sorted(placed, key=lambda pair: pair[0])]


def _likeness(value: Value, has_integers: bool) -> object:
    return identity(value, has_integers) if value == value else "nan"


def _order_of_steps(slots: list[Any], steps: Iterable[tuple[Value, Value]]) -> list[Any]:
    """An order of `slots` in which each key of `steps` follows the one before, as far as that is possible.

    Runs of keys grow step by step. That from None starts the order, and one that has reached None ends it.
    """
    runs: dict[Any, list[Any]] = {slot: [slot] for slot in (None, *slots)}
    start, end = runs[None], None
    for key, following in ((slot_of(key), slot_of(following)) for key, following in steps):
        run, added = runs.get(key), runs.get(following)
        if run is None or added is None or run is end:
            continue
        if following is None:
            end = end or run
        elif added is not run and added is not start and added[0] == following:
            run += added
            runs |= dict.fromkeys(added, run)
            end = run if added is end else end
    middle = {id(run): run for run in runs.values() if run is not start and run is not end}
    ordered = [start, *middle.values(), *([end] if end and end is not start else [])]
    return [slot for run in ordered for slot in run if slot is not None]


def _scalar(text: str) -> Value:
    """The value that an observation spells so. Any object is None."""
    if is_string(text):
        return unquote(text)
    for number in (int, float):
        with suppress(ValueError):
            return number(text)
    return CONSTANTS.get(text)
