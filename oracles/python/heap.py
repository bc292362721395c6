"""What each object refers to, for the collector and for loops of unknown length."""

from collections.abc import Iterable
from typing import Any

from oracles.python.values import Function, Table, Thread, Userdata

# A list is a frame, a variable, or some values.
HOLDERS = (list, Table, Function, Userdata, Thread)


def referents(holder: Any) -> Iterable[Any]:
    if type(holder) is list:
        return holder
    if isinstance(holder, Table):
        return holder.metatable, *holder.entries, *holder.entries.values()
    if type(holder) is Function:
        return holder.held or ()
    return (holder.metatable,) if type(holder) is Userdata else (holder.body, holder.stack, holder.unclosed)


def reachable(root: Any) -> list[Any]:
    found, seen = [root], {id(root)}
    for holder in found:
        for each in referents(holder):
            if isinstance(each, HOLDERS) and id(each) not in seen:
                seen.add(id(each))
                found.append(each)
    return found
