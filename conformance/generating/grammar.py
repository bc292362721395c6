"""A typed grammar of expressions, and the statements that are more than one access to a table.

A letter stands for any expression of its type. Beside those of forms.py, the types are:

    $b $d  a boolean            $N $M  a small positive integer     $S $Z  a string
    $m $l  any values           $y     a third value                $z     a second value that is not nil
    $I     an index of `select` $s $q  statements

No expression has an effect, so the order of evaluation does not matter. The gate has a case for each
expression, under its name: to add one, give it a new name.
"""

from typing import NamedTuple

from conformance.generating.forms import SUM
from oracles.functions import CATALOGUE, FunctionEntry, Parameter

# What a production may need of its place, beside the abilities of the host.
READS = "reads"  # the tables do not change while it is evaluated again
ON_LISTS, ON_MAPS = "lists", "maps"
IN_PHASES = "phases"  # it is in a function with the parameters of PHASE_PARAMETERS
UNSORTED = "unsorted"  # no list is sorted, so values may tie
COLD = "cold"  # it runs only a few times, so it may be slow
COERCIONS = "coercions"  # an ability: the level holds the target to what real Lua does with a numeric string


class Production(NamedTuple):
    text: str
    needs: tuple[str, ...] = ()


def _productions(**texts: str | tuple[str, ...]) -> dict[str, Production]:
    """Each is its text, or that and its needs."""
    pairs = ((name, (each,) if isinstance(each, str) else each) for name, each in texts.items())
    return {name.replace("_", "-"): Production(each[0], each[1:]) for name, each in pairs}


def _unchanged(one: str, other: str) -> dict[str, str]:
    """Ways to get one of two operands of any type."""
    return {
        "call": f"(pass({one}, $y))",
        "choice": f"($b and {one} or {other})",
        "item": f"({{{one}}})[1]",
        "field": f"({{p = {one}}}).p",
        "selected": f"(select(2, $y, {one}))",
        "closure": f"(function(...) return {one} end)()",
    }


EXPRESSIONS = {
    "b": _productions(
        less="($N < $M)",
        at_most="($N <= $M)",
        greater="($N > $M)",
        string_order="($S >= $Z)",
        equal="($v == $w)",
        unequal="($v ~= $w)",
        negation="(not $v)",
        both="($b and $d)",
        either="($b or $d)",
        raw_equal="rawequal($v, $w)",
    ),
    "N": _productions(
        sum="(($N + $M) % 7 + 1)",
        string_length="(#$S % 7 + 1)",
        constructor_length="#{$x, $z}",
        count='(select("#", $m) % 7 + 1)',
        list_length=("(#$t % 7 + 1)", READS, ON_LISTS),
        userdata_length=("#userdata({__len = function(...) return $N end})", "userdata", COLD),
    ),
    "S": _productions(joined='("k" .. $N)', type="type($v)", concat="table.concat({$S, $N})"),
    "o": _productions(truth="$b", text="$S", negative="(-$N - 1)", **_unchanged("$o", "$o")),
    "k": _productions(off_list="$o", truth="$b", position=("$N", ON_MAPS), **_unchanged("$k", "$j")),
    "x": _productions(
        truth="$b", number="$N", text=("$S", UNSORTED), default="($v or $x)", **_unchanged("$x", "$z")
    ),
    "v": _productions(
        present="$x",
        read=("$t[$k]", READS),
        raw_read=("rawget($t, $k)", READS),
        userdata_read=("userdata({__index = $t})[$k]", READS, "userdata", COLD),
        conjunction="($v and $w)",
        alternative="($v or $w)",
        first="($m)",
        collected="({$m})[$N]",
        keyed="({[$k] = $v})[$j]",
    ),
    "m": _productions(
        none="pass()",
        passed="pass($v, $m)",
        rotated="(function(a, ...) return ..., a end)($v, $m)",
        shifted="(function(a, b, ...) return b, ... end)($m)",
        selected="select($I, $v, $w, $m)",
        unpacked="unpack({$x, $r})",
        range=("unpack($t, 1, $N)", READS),
        protected="pcall(pass, $m)",
        varargs=("...", IN_PHASES),
        selected_varargs=("select($N, ...)", IN_PHASES),
        applied=("apply($N, ...)", IN_PHASES),
        coerced=('select("2", $m)', COERCIONS),
        coerced_varargs=('select("2", ...)', IN_PHASES, COERCIONS),
    ),
    "r": _productions(passed="pass($x, $r)", selected="select(2, $v, $x, $z)", unpacked="unpack({$x, $r})"),
    # Each starts with a name, since it may start a statement.
    "t": _productions(
        passed="pass($t)",
        chosen="pass(i % 2 == 0 and $t or $u)",
        selected="select(2, $u, $t)",
        field="pass({p = $t}).p",
    ),
}
TYPE_NAMES = {
    **{"b": "boolean", "N": "number", "S": "string", "o": "other-key", "k": "key", "x": "present"},
    **{"v": "value", "m": "values", "r": "results", "t": "table"},
}
LIKE = {"u": "t", "j": "k", "w": "v", "y": "v", "z": "x", "d": "b", "M": "N", "Z": "S", "l": "m"}
# The simplest expressions of the types that are the same in every program.
LEAVES = {
    "b": ("true", "false", "(i > 1)", "(i % 2 == 0)", "(i > 150)"),
    "N": ("1", "2", "3", "(i % 3 + 1)"),
    "S": ('"a"', '"abc"'),
    "I": ("1", "2", "-1", "-2"),
    "m": ("pass($v, $w, $y)", "pass($v)"),
}

# The loop ends early once the collector has cleared `sign` twice, and so has run one whole cycle.
_SURVIVORS = (
    'do local weak, kept, sign, cycles, lost = {}, {}, setmetatable({{}}, {__mode = "v"}), 1, 1 %s '
    'for n = 1, $G do kept[n] = {} weak[{}] = %s %s = %s collectgarbage("step") '
    "if not sign[1] then sign[1], cycles = {}, cycles + 1 end if cycles == 3 then break end end %s "
    "for n = 1, #kept do if not %s then lost = lost + 1 end end <<lost>> end"
)
GARBAGE_COUNTS = ("20", "20", "60", "5000")


def _survivors(mode: str, garbage: str, slot: str, value: str, is_late: bool = False) -> tuple[str, ...]:
    """A weak table keeps each entry whose weak parts are alive, while it gets garbage too."""
    weaken = f'setmetatable(weak, {{__mode = "{mode}"}})'
    before, after = ("", f"{weaken} collectgarbage()") if is_late else (weaken, "")
    return _SURVIVORS % (before, garbage, slot, value, after, slot), "collector", COLD


STATEMENTS = _productions(
    observed="<<$v>>",
    spread="do local a, b, d = $m <<a>> <<b>> <<d>> end",
    spread_stores="$t[$k], $u.p = $m",
    counted='<<select("#", $m)>>',
    branch="if $b then $s else $q end",
    inner_function="do local function inner(...) $s return $m end local got = inner($l) $t[$k] = got end",
    upvalue="do local held = $v local function swap(new) held, new = new, held return new end "
    "$t[$k] = swap($w) <<held>> end",
    iterated=(SUM % ("for k, v in iterate($t)", "if k == 9 and iterate == ipairs then break end"), IN_PHASES),
    refilled_list=("for n = #$t, 1, -1 do $t[n] = nil end for n = 1, $N do $t[n] = $x end", ON_LISTS),
    new_list=("$t = {$x, $z, $r}", ON_LISTS),
    refilled_map=("for k in pairs($t) do $t[k] = nil end for n = 1, $N do $t[n] = $v end", ON_MAPS),
    scanned="for n = $N, $M + 4 do <<$t[n]>> <<$u[n - 1]>> end",
    scanned_down=("for n = #$t % 9 + 1, 1, -1 do <<$t[n]>> end", ON_LISTS),
    copied=("for n = $N, $M + 2 do $u[n + 1] = $t[n] end", ON_MAPS),
    own_store="do local a = {} a.__newindex, a.__index = a, a local b = setmetatable({}, a) "
    "for n = 1, $N + 2 do b[n] = $v end b[$k] = $w <<b[2]>> <<rawget(a, $k)>> end",
    shared_metatable="do local a, b = setmetatable({}, $t), setmetatable({}, $t) <<a[$k]>> "
    'rawset($t, "__index", $h) <<b[$k]>> rawset($t, "__index", nil) <<a[$k]>> end',
    weak_keys=_survivors("k", "n", 'weak["k" .. n]', "{}"),
    weak_live_keys=_survivors("k", "{}", "weak[kept[n]]", "{kept[n]}"),
    weak_values=_survivors("v", "{}", "weak[n]", "kept[n]"),
    weak_later=_survivors("kv", "n", 'weak["k" .. n]', "kept[n]", is_late=True),
)

PHASE_PARAMETERS = {"first": "v", "index": "k", "count": "N"}  # with their types; the rest follow
ITERATORS = ("pairs", "pairs", "ipairs", "function(a) return next, a end")
APPLIED = ("select", "select", "pass", "fn")
_MANY = 'string.byte(string.rep("abc", 70), 1, -1)'  # more values than a hot loop has turns
PHASE_VARARGS = ("", ", $w", ", $w, $y", ", $x, $z, $r", ", $r", f", {_MANY}")
PHASE_RESULTS = ("...", "first, ...", "count, index", "select(2, first, ...)")

_ARGUMENTS = {
    Parameter.TABLE: "a",
    **dict.fromkeys([Parameter.POSITION, Parameter.FIRST], "$N % 2 + 1"),
    Parameter.LAST: "$M % 2 + 2",
    Parameter.SIZE: "$N",
    Parameter.DESTINATION: "{}",
    Parameter.KEY: "$k",
    Parameter.VALUE: "$x",
    Parameter.VALUES: "$v, $w, $m",
    Parameter.SOUGHT: "$z",
    Parameter.SEPARATOR: "$S",
    Parameter.COMPARATOR: "function(a, b) return a > b end",
    Parameter.VISITOR: "fn",
}
_ON_NEW_LIST = "do local a = {$N, 9, $M + 9} local b, d = %s <<b>> <<d>> <<a[1]>> <<a[$N]>> <<a[4]>> end"
_WITHOUT_ONE_ANSWER = ("next", "pairs", "ipairs", "table.setn")


def _calls(function: FunctionEntry) -> list[Production]:
    lists = (", ".join(_ARGUMENTS[each] for each in signature) for signature in function.signatures)
    needs = function.name, *function.capabilities
    return [Production(_ON_NEW_LIST % f"{function.name}({each})", needs) for each in lists]


# Each function of the catalogue with arguments for which the manual fixes what it does.
CALLS = {each.word: _calls(each) for each in CATALOGUE.values() if each.name not in _WITHOUT_ONE_ANSWER}
