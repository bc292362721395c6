"""Tables with holes and calls with odd arguments, whose outcome only the judge can decide.

These are templates too. `$I` is an index, `$F` a far one, `$R` a far range, `$V` a value of the usual
kind, `$A` any value and `$L` some of those. A letter has one value in a template, so `$J` is a second index.
"""

from typing import NamedTuple

from oracles.functions import CATALOGUE, FunctionEntry, Parameter


class OpenCall(NamedTuple):
    templates: tuple[str, ...]
    needs: tuple[str, ...] = ()


_OPERANDS = {
    Parameter.TABLE: "$T",
    Parameter.DESTINATION: "$D",
    Parameter.POSITION: "$P",
    Parameter.FIRST: "$I",
    Parameter.LAST: "$J",
    Parameter.SIZE: "$I",
    Parameter.KEY: "$k",
    Parameter.VALUE: "$A",
    Parameter.VALUES: "$M",
    Parameter.SOUGHT: "$B",
    Parameter.SEPARATOR: "$S",
    Parameter.COMPARATOR: "$C",
    Parameter.VISITOR: "$W",
}


def _open_call(function: FunctionEntry) -> OpenCall:
    """Now and then with a far range, or with an argument too many."""
    usual = [", ".join(_OPERANDS[each] for each in signature) for signature in function.signatures]
    lists = [*usual * 5, *(each.replace("$I, $J", "$R") for each in usual), f"{usual[-1]}, 1"]
    needs = function.name, *function.capabilities
    return OpenCall(tuple(f"{function.name}({each})" for each in lists), needs)


# Of two entries with one word, the later is taken: programs define `unpack` on every version.
OPEN_CALLS = {function.word: _open_call(function) for function in CATALOGUE.values()} | {
    "length": OpenCall(("#$t",)),
    "count": OpenCall(('select("#", $L)',), ("select",)),
    # An iterator shows nothing until a loop calls it.
    "ipairs": OpenCall(("(function(a) for k, v in ipairs($t) do a[k] = v end return a end)({})",)),
    "pairs": OpenCall(("(function(a) for k, v in pairs($t) do a[k] = v end return a end)({})",)),
    "next": OpenCall(("(function(n) for _ in next, $t do n = n + 1 end return n end)(1)", "next($t)")),
}

_NUMBERS = (*"123456789", "0", "-1", "10")
_STRINGS = ('"a"', '"b"', '"c"', '"ab"', '"B"', '"10"', '"9"')
_ODD_STRINGS = ('""', r'"a\0b"', r'"\0"', r'"\255"', r'"\195\169"', '"%s"', '" "', '"a,"')
_OTHERS = ("false", "false", "true", "{}")
# Most tables hold one kind of value, since only those can be sorted or joined.
VALUE_KINDS = (
    *[_NUMBERS] * 3,
    _STRINGS,
    _NUMBERS + ("2.5", "1.0", "-0.5", "1000000", "0.00001") * 2,
    _STRINGS + _ODD_STRINGS,
    _NUMBERS + ("nil",) * 4,
    _NUMBERS[:4] + _OTHERS,
    _NUMBERS[:3] + _STRINGS[:2] + _OTHERS + ("nil",) * 2,
)
WIDE_VALUES = ("9007199254740993", "9007199254740992", "math.mininteger", "1", "0.5")
POSITIONS = (*"112233456", "0", "-1", "#t", "#t", "#t + 1", "#t - 1", "#t + 2")

OPEN_OPERANDS = {
    "I": POSITIONS * 4 + ("2.0", "1.0", '"2"', '"1"', "1.5", "nil", "true", '"x"', "{}"),
    "J": ("$I",),
    "P": ("$I",) * 6 + ("1", "-2", "$F"),
    "T": ("$t",) * 20 + ("$A",),
    "D": ("$u", "$u", "u", "nil"),
    "M": ("$L", "$L", "unpack($t, 1, $n)"),
    "W": ("function(k, v) u[k] = v end", "function(k, v) return k == 3 and v or nil end", "nil"),
    "A": ("$V",) * 10 + ("nil", "nil", *_OTHERS),
    "L": ("$A", "$A, $B", "$A, $L", "$A, $L", "$A, nil, nil"),
    "B": ("$A",),
    "R": ("$F, $F", "$F, $F", "$G - 1, $G", "$G, $G - 1"),
    "S": ('","', '","', '""', '", "', *_ODD_STRINGS[1:], "nil", "0"),
    "C": (
        *["function(a, b) return a > b end"] * 2,
        "function(a, b) return a < b and 0 end",
        'function(a, b) if a > b then return "" end end',
        "function(a, b) return type(a) < type(b) end",
        "function() error({}) end",
        "function() return true end",
        "nil",
        "1",
    ),
}
# By what they need. LuaJIT's move wraps around past 2^31.
FAR_INDICES = {
    "": ("1000", "65536", "2147483000"),
    "integers": ("math.maxinteger", "math.maxinteger - 1"),
    "int64": ("4294967297", "4294967298", "2147483648", "-4294967295"),
}
EXTRA_FIELDS = ("n", "n", "[0]", "[-1]", "x", "[1.5]", "[false]", '["1"]', "[9]")
SIZES = (9, 13, 17, 33, 49, 50, 51, 65, 101, 256)  # around those of arrays, and of a constructor's batches
# Each acts as the table `store`.
STAND_INS = {
    "": ("proxy(store)", "proxy(store)", "setmetatable({}, {__index = store})", "proxy(store, 2)"),
    "userdata": ("userdata({__index = store, __newindex = store, __len = function() return #store end})",),
}
