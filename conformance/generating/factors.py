"""The values of the factors that a statement is crossed with. The gate's cases are made of these."""

from typing import NamedTuple

# The first of each kind is the gate's. Its lists have two elements, so 3 is the next position.
KEYS = {
    "small": ("3", "1", "2"),
    "whole-float": ("3.0", "1.0"),
    "zero": ("0",),
    "minus-zero": ("-0", "-0.0"),
    "negative": ("-1",),
    "fractional": ("1.5",),
    "name": ('"x"', '"y"', '"n"', '""', f'"{"long" * 11}"'),
    "numeric-string": ('"1"', '"0"'),
    "boolean": ("false", "true"),
    "object": ("object", "fn"),
}
# In Lua 5.2, any other positive number beside its positions makes a table no sequence.
POSITIVE_KEYS = ("small", "whole-float", "fractional")
OFF_LIST_FRACTION = "-1.5"

# None is 0, which Lua 5.1 can confuse with a constant -0. No two have the same `code`, so none tie in a sort.
VALUES = {
    "integer": ("5", "1", "2", "-3"),
    "float": ("0.5",),
    "string": ('"abc"', '"a"'),
    "numeric-string": ('"10"',),
    "true": ("true",),
    "false": ("false",),
    "nil": ("nil",),
    "table": ("object",),
    "function": ("fn",),
}

RESULTS = (
    "pass(5, 20)",
    "next(single)",
    "select(2, 1, 5, 20)",
    "pcall(pass, 5)",
    "unpack(single)",
)
# Reads and writes are led to different tables, so that their order within one call cannot show.
INDEX_HANDLERS = ("base", "fn")
NEWINDEX_HANDLERS = ("sink", "rawset", "fn")


class Indexed(NamedTuple):
    """What a statement indexes. In the templates, `$t` is its name and `$c` a constructor."""

    value: str = "$c"
    first_statement: str = ""
    is_fresh: bool = False  # it is built anew in each turn


INDEXED = {
    "kept": Indexed(),
    "fresh": Indexed(is_fresh=True),
    "weak": Indexed('setmetatable($c, {__mode = "kv"})'),
    "inheriting": Indexed("setmetatable($c, {__index = base})"),
    "metatable": Indexed(first_statement="setmetatable(object, $t)"),
    "own-metatable": Indexed(first_statement="setmetatable($t, $t)"),
}
NOT_TABLES = ("3", "true", "nil", "fn")

# What the templates and operands may name. A program is given those that it does.
HELPERS = {
    "unpack": "table.unpack or unpack",
    "pass": "function(...) return ... end",
    "fn": "function() return 8 end",
    "code": 'function(v) return type(v) == "number" and v or type(v) == "string" and 300 + #v'
    " or v == true and 400 or 500 + #type(v) end",
    "object": "{}",
    "single": '{"a"}',
    "base": "{6, x = 7, [0] = 9, [3] = 4}",
    "sink": "{}",
    "mt": "{}",
    "seen": "{}",
    "i": "1",
}
