"""What a version of Lua can express, in the words of a form's `needs`."""

from functools import cache

from oracles.identity import CAPABILITIES
from oracles.python.traits import Traits

_TRAITS = ("table_len_metamethod", "yields_in_callbacks", "yields_in_pairs")


@cache
def abilities(traits: Traits) -> frozenset[str]:
    """With every capability that a host of the version may have."""
    lacking = set() if "new" in traits.table_functions else {"table_new"}
    if not traits.integer_bits:
        lacking |= {"integers", "int64"}
    functions = [f"table.{name}" for name in traits.table_functions]
    named_traits = [name for name in _TRAITS if getattr(traits, name)]
    return frozenset({*CAPABILITIES, *functions, *traits.extra_globals, "unpack", *named_traits} - lacking)
