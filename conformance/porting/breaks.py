"""What `port` is asked, and what it finds."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from conformance.diagnosis.words import listed
from conformance.user_lua.sites import SourceLine
from oracles.python.traits import TRAITS, Traits
from oracles.versions import Version

Edit = tuple[int, int, bytes]  # a place, a count of bytes to drop there, and the bytes to add


class Route(NamedTuple):
    source: Version
    destinations: tuple[Version, ...]

    def where(self, holds: Callable[[Traits], object]) -> tuple[Version, ...]:
        return tuple(each for each in self.destinations if holds(TRAITS[each.name]))


class Break(NamedTuple):
    site: SourceLine
    change: str  # the id of a row of the version table, or one that starts with `name/` or `syntax/`
    to: tuple[Version, ...]
    effect: str  # what happens now, and what will happen
    cure: str
    fix: tuple[Edit, ...] = ()  # with which it works on every version of the route

    @property
    def explanation(self) -> str:
        return f"{self.effect} {self.cure}"


def labels(versions: Iterable[Version]) -> str:
    return listed(each.label for each in versions)
