"""The rows of the version table that a run can show, each with the traits that decide it.

preload/changes.lua knows which calls fit a row. Versions with equal values here answer those alike.
"""

from collections.abc import Callable
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from oracles.python.traits import Traits

Rule = Callable[["Traits"], object]


def _takes_len(traits: "Traits") -> bool:
    return traits.table_len_metamethod and not traits.library_ignores_len


def _for(rows: str, rule: Rule) -> dict[str, Rule]:
    return dict.fromkeys(rows.split(), rule)


RULES: dict[str, Rule] = {
    "insert/beyond-the-end": lambda each: each.checks_insert_position,
    "insert/zero": lambda each: "raises" if each.checks_insert_position else each.shifts_below_one,
    **_for(
        "remove/beyond-the-end remove/zero remove/negative",
        lambda each: "shortens" if each.sizes_by_n else each.checks_remove_position,
    ),
    **_for("insert/fraction library/fraction", lambda each: each.casts_indices),
    "move/beyond-32-bits": lambda each: "raises" if each.position_bits else each.casts_indices,
    "remove/fraction": lambda each: "loses data" if "remove" in each.keeps_fractions else each.casts_indices,
    **_for("insert/n-field unpack/range", lambda each: each.sizes_by_n),
    **_for("insert/len remove/len concat/len unpack/len sort/len", _takes_len),
    **_for(
        "ipairs/index insert/newindex remove/metamethods concat/index unpack/index sort/metamethods "
        "move/metamethods",
        lambda each: not each.raw_access,
    ),
    "length/len": lambda each: each.table_len_metamethod,
    "length/len-result": lambda each: "raises" if each.len_must_be_number else each.table_len_metamethod,
    "pairs/metamethod": lambda each: each.pairs_metamethod,
    "ipairs/metamethod": lambda each: each.ipairs_metamethod,
    "collector/finalizer": lambda each: each.finalizes_tables,
    **_for("pairs/yield index/yield", lambda each: each.yields_in_callbacks),
    "concat/whole-float": lambda each: bool(each.integer_bits),
    "concat/digits": lambda each: each.float_digits == (14,),
    "unpack/many": lambda each: each.stack_slots,
    "unpack/nil": lambda each: each.checks_unpack_list,
    "ipairs/string": lambda each: each.pairs_checks_table,
    "sort/two-kinds": lambda each: each.order_needs_same_handler,
    "sort/unused-comparator": lambda each: each.checks_unused_comparator,
    "create/value": lambda each: each.has_frozen_tables,
}


def rule_values() -> dict[str, dict[str, object]]:
    from oracles.python.traits import TRAITS

    return {row: {name: rule(traits) for name, traits in TRAITS.items()} for row, rule in RULES.items()}
