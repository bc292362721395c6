"""What a target is and what it can do."""

from typing import NamedTuple

from oracles.versions import Version

# What a case can ask for with `needs:`.
CAPABILITIES = {
    "integers": "an integer subtype",
    "int64": "64-bit integers",
    "userdata": "a way to make userdata",
    "coroutines": "coroutines",
    "collector": "a collector that clears weak tables",
    "table_new": "LuaJIT's table.new and table.clear",
    "operators": "operators of its own, to compare its library with",
    "load": "a working load or loadstring",
}

# The driver's self-checks, and what a report says when one fails.
DRIVER_FLAWS = {
    "next": "the target's `next` misses or garbles keys, so the driver read the likely keys of each table "
    "directly, and may have missed others",
    "rawget": "the target's `rawget` is faulty, so the driver indexed tables instead, and skipped the cases "
    "that show a table with a metatable",
    "tostring": "the target's `tostring` misspells integers, so the driver spelt them itself",
    "varargs": "the target's `{...}` or `select` loses values, so the driver may have misreported results",
    "floats": "the driver cannot spell floats on the target, so it skipped the cases that show one",
}


class Identity(NamedTuple):
    release: str
    version: Version | None  # None: the target claims no version that we know
    integer_bits: int = 64  # 0: no integer subtype
    features: frozenset[str] = frozenset(CAPABILITIES)  # those capabilities that the driver found
    names: frozenset[str] | None = None  # such as `select` and `table.move`; None: not asked
    own_functions: frozenset[str] | None = None  # where the target supplies only some of `table`: which
    float_bits: int = 64
    build_options: frozenset[str] | None = None  # such as `__ipairs`; None: not asked
    sees_metatables: bool = True
    driver_flaws: tuple[str, ...] = ()  # keys of DRIVER_FLAWS
    start_seconds: float = 0  # of a run with no case

    @property
    def has_jit(self) -> bool:
        return self.release.startswith("LuaJIT")

    @property
    def capabilities(self) -> frozenset[str]:
        """What it has of CAPABILITIES, its functions, and their libraries."""
        functions = {*(self.names or ()), *(f"table.{name}" for name in self.own_functions or ())}
        libraries = {name.partition(".")[0] for name in functions}
        return frozenset({*filter(self.has, CAPABILITIES), *functions, *libraries})

    def has(self, capability: str) -> bool:
        derived = {
            "integers": self.integer_bits > 0,
            "int64": self.integer_bits == 64,
            "operators": self.own_functions is None,
        }
        return derived.get(capability, capability in self.features)
