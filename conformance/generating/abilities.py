"""What a version of Lua can express, in the words of a form's `needs`."""

from functools import cache

from oracles.functions import CATALOGUE, functions_of
from oracles.identity import CAPABILITIES
from oracles.python.traits import Traits

_TRAITS = ("table_len_metamethod", "yields_in_callbacks", "yields_in_pairs")


@cache
def abilities(traits: Traits) -> frozenset[str]:
    """With every capability that a host of the version may have."""
    functions = functions_of(traits.version)
    lacking = {
        need for name, entry in CATALOGUE.items() if name not in functions for need in entry.capabilities
    }
    if not traits.integer_bits:
        lacking |= {"integers", "int64"}
    named_traits = [name for name in _TRAITS if getattr(traits, name)]
    return frozenset({*CAPABILITIES, *functions, "unpack", *named_traits} - lacking)
