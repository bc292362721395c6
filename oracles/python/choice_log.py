"""A probe that also logs the choices that a target makes, and the reading of that log."""

import re
from collections import defaultdict
from functools import cache
from pathlib import Path

from tree_sitter import Node

from oracles.functions import CATALOGUE
from oracles.observation import NIL, Observation, Status, Value
from oracles.probe import Probe
from oracles.python.evaluator.source import Source, field
from oracles.python.traits import Traits
from oracles.uses import uses

# By a letter and the number of a table: the count of each event, and its two values.
ChoiceLog = dict[str, list[tuple[int, Value, Value]]]

_MOST_ENTRIES = 150_000  # it leaves room for the answer within what the driver reports
_EVENT = re.compile(r'"([bns]\d+) (\d+)"')


class LoggingProbe(Probe):
    """Its `steps` are its whole source. The log comes after the given values."""

    @property
    def source(self) -> str:
        return self.steps


def with_logging(probe: Probe, traits: Traits) -> LoggingProbe:
    """Raises `LuaError` if the probe cannot be parsed."""
    # Only the names in use, since reading an optional function is itself a choice.
    words = uses(probe.source).words
    roles = {"proxy": "proxy", **{name: entry.role for name, entry in CATALOGUE.items() if entry.role}}
    wrappers = {
        name: f"{word} = {name} and __wrap.{role}({name})"
        for name, role in roles.items()
        if (word := name.removeprefix("table.")) in words
    }
    members = [text for name, text in wrappers.items() if "." in name]
    given = "".join(f"__given[{place}], " for place in range(3, len(probe.given) + 3))
    lines = [
        _prelude(),
        *(f"local {text}" for name, text in wrappers.items() if "." not in name),
        f"local table = setmetatable({{{', '.join(members)}}}, {{__index = table}})",
        f"local __given = {{pcall(function() {_rewritten(probe.source, traits)}\nend)}}",
        # The driver reports no given values after a failed set-up, so the error moves to the run.
        "if not __given[1] then return function() error(__given[2], 0) end, __log end",
        f"return __given[2], {given}__log, false",
    ]
    return LoggingProbe((), "\n".join(lines), "")


def without_log(observation: Observation) -> Observation:
    """What the probe itself would have shown."""
    if len(observation.given) == 1:
        return observation._replace(status=Status.SETUP, given=(), accesses=())
    return observation._replace(given=observation.given[:-2])


def read_log(observation: Observation) -> ChoiceLog | None:
    """None if the run gave none, or not all of it."""
    entries = observation.contents(observation.given[-2:][0]) if observation.given else None
    if entries is None or len(entries) >= _MOST_ENTRIES:
        return None
    values = [NIL if value == '"__none"' else value for _, value in entries]
    log: ChoiceLog = defaultdict(list)
    for event, first, second in zip(values[::3], values[1::3], values[2::3], strict=False):
        if match := _EVENT.fullmatch(event):
            log[match[1]].append((int(match[2]), first, second))
    return log


def _rewritten(text: str, traits: Traits) -> str:
    """With `#x` as `__length(x)`, and each computed key `k` as `__name(k)`."""
    source = Source(text.encode(errors="surrogateescape"), traits)
    edits: list[tuple[int, int, bytes]] = []
    waiting = [source.parse()]
    while waiting:
        node = waiting.pop()
        waiting += node.named_children
        if node.type == "unary_expression" and node.children[0].type == "#":
            edits += [(node.start_byte, 1, b" __length("), (node.end_byte, 0, b")")]
            is_before_parenthesis = source.text[node.end_byte :].lstrip().startswith(b"(")
            if is_before_parenthesis and node.end_byte == _statement(node).end_byte:
                edits.append((node.end_byte, 0, b";"))
        elif (key := _stored_key(node)) and key.type not in ("number", "string"):
            edits += [(key.start_byte, 0, b" __name("), (key.end_byte, 0, b")")]
    return source.edited(edits)


def _stored_key(node: Node) -> Node | None:
    if node.type == "field" and node.children[0].type == "[":
        return field(node, "name")
    if node.type == "bracket_index_expression" and node.parent and node.parent.type == "variable_list":
        return field(node, "field")
    return None


def _statement(node: Node) -> Node:
    while node.parent and node.parent.type not in ("block", "chunk"):
        node = node.parent
    return node


@cache
def _prelude() -> str:
    text = Path(__file__).with_suffix(".lua").read_text(encoding="ascii")
    return re.sub(r"(?m)^ *--.*\n", "", text).replace("MOST_ENTRIES", str(_MOST_ENTRIES))
