"""The ways in which Lua touches a table, as templates of statements.

`<<x>>` observes the value of x. The operands are:

    $t $u  tables               $k $j  keys            $o  a key that is no position of a list
    $v $w  values               $x     a value that is not nil
    $n     a count              $r     a call with several results
    $h $g  handlers for __index and for __newindex

The manual fixes what each statement does, in any order and with any left out. So a program treats its tables
either as maps, which have holes and whose length it never takes, or as lists, where `$k` is like `$o`.
The gate's cases are made of these templates: to add one, add a form under a new name.
"""

import re
from typing import NamedTuple

from oracles.functions import CATALOGUE, functions_of

# The globals that all versions from 5.1 on have, such as `next`. Forms use them without asking for them.
_BASIC_FUNCTIONS = {name for name in functions_of("5.1") if "." not in name} & set(functions_of("5.2"))


class Form(NamedTuple):
    clause: str  # the nearest
    anywhere: tuple[str, ...] = ()
    on_maps: tuple[str, ...] = ()
    on_lists: tuple[str, ...] = ()
    also_needs: tuple[str, ...] = ()  # capabilities of the host, and traits of the version

    @property
    def templates(self) -> tuple[str, ...]:
        return self.anywhere + self.on_maps + self.on_lists

    @property
    def needs(self) -> list[str]:
        """With the functions that its templates name, and the capabilities for those."""
        words = set(re.findall(r"[\w.]+", " ".join(self.templates))) - _BASIC_FUNCTIONS
        named = [function for name, function in CATALOGUE.items() if name in words]
        return [*(need for each in named for need in (each.name, *each.capabilities)), *self.also_needs]


SUM = "do local n = 1 %s do n = n + code(k) + 2 * code(v) %s end <<math.floor(2 * n)>> end"
_JOIN = "do local ok, text = pcall(table.concat, %s) <<ok and text>> end"
_BY_CODE = "function(a, b) return code(a) %s code(b) end"

FORMS = {
    "constructor": Form(
        "constructor.keyed",
        (
            "$t = {[$k] = $v}",
            '$t = {name = "n", [$k] = $v}',
            "$t = {[$k] = $v, p = $w, q = 7}",
            "$t = {$x, 20, [$o] = $v}",
            "$t = {[$k] = $t[$k] or $v}",
            "$t = {[$o] = $v, $r}",
            "$t = {$r}",
            "$t = {[$o] = $v; ($r)}",
        ),
        ("$t = {nil, $v}", "$t = {$v, nil, $w}", "$t = {$v, pass(nil, $w)}"),
    ),
    "read": Form(
        "keys.any-value",
        (
            "<<$t[$k]>>",
            "do local a = $t[$k] $u[$j] = $v <<a>> end",
            "<<$t[$k] == $v>>",
            "<<({[$k] = $v})[$k]>>",
            "<<({p = $t}).p[$k]>>",
            "if $t[$k] then <<$u[$j]>> end",
        ),
    ),
    "store": Form(
        "keys.any-value",
        (
            "$t[$k] = $v",
            "$t[$k] = pass($v, 7)",
            "$t[$k] = $u[$j]",
            "$t[$k] = $u[$j] or $v",
            "$t[$k] = $v == $w",
            "pass($t)[pass($k)] = $v",
        ),
    ),
    "store-twice": Form(
        "keys.any-value",
        (
            "$t[$k] = $w $t[$k] = $v",
            "$t[$k] = $w $t[$k] = nil $t[$k] = $v",
            "$t[$k] = $w <<$u[$k]>> $t[$k] = $v",
            "$t[$k] = $v $u[$j] = $w $t[$k] = $v",
        ),
    ),
    "growth": Form(
        "walk.entries",
        (
            "$t.p, $t.q = 1, 2",
            "$t.p, $t.q = nil, nil",  # a store of nil under a new key can force a rehash
            "$t[-2] = $v",
            "for n = 1, $n do $t[-n - 1] = $v end",
        ),
        ("for n = 1, $n do $t[n] = $v end", "for n = $n, 1, -1 do $t[n] = $v end"),
    ),
    "assignment": Form(
        "keys.assignment",
        (
            "$t[$k], $u.p = $v, $w",
            "$t[$k], $t.p = $t.p, $t[$k]",
            "do local a, b = 7, $v a, $t[$k] = a, b <<a>> end",
            "do local a = $v $t[$k], a = a, $t[$k] <<a>> end",
            "do local a = $k a, $t[a] = 7, $v <<a>> end",
            "do local a = $k $t[a], a = $v, 7 <<a>> end",
            "do local a = $t a[$k], a = $v, {} <<a[$k]>> end",
            "do local a = $t a, a[$k] = {}, $v <<a[$k]>> end",
            "$u.p, $t[$k] = pass($w, $v)",
            "$t[$k], $u.p, $t.q = $v",
            "$t[$k] = $v, $w",
        ),
    ),
    "rebinding": Form("keys.reference", ("$t = $u", "do local a = $t $t = $u $u = a end")),
    "raw": Form(
        "raw.set",
        (
            "rawset($t, $k, $v)",
            "<<rawget($t, $k)>>",
            "<<rawget(rawset($t, $k, $v), $k)>>",
            "<<rawequal($t[$k], $v)>>",
        ),
    ),
    "method": Form(
        "keys.any-value",
        ('rawset($t, "m", pass) <<select(2, $t:m($t[$k]))>>', "function $t.m() end $t.m = nil"),
    ),
    "traversal": Form(
        "next.visits",
        (
            SUM % ("for k, v in pairs($t)", ""),
            SUM % ("for k, v in next, $t", ""),
            "<<next($t) == nil>>",
            "<<next({[$k] = $x}) == $k>>",
            "do local a = {[$k] = $x} <<next(a, (next(a)))>> end",
            "do local a = {} for k, v in pairs($t) do a[k] = v end $u = a end",
        ),
    ),
    "traversal-with-stores": Form(
        "next.modify",
        (
            SUM % ("for k, v in pairs($t)", "$t[k] = nil"),
            SUM % ("for k, v in next, $t", 'if type(k) ~= "string" then $t[k] = $x end'),
            SUM % ("for k, v in pairs($t)", "if k == $k then $t[k] = nil end"),
        ),
    ),
    "ipairs": Form("ipairs.visits", (SUM % ("for k, v in ipairs($t)", "if k > 8 then break end"),)),
    "length": Form(
        "length.sequence",
        on_lists=(
            "<<#$t>>",
            "<<$t[#$t]>>",
            "$t[#$t + 1] = $x <<#$u>>",
            "$t[#$t] = nil <<#$u>>",
            "$t[1] = $x <<#$u>>",
            "if i <= #$t + 1 then $t[i] = $x <<#$u>> end",
        ),
    ),
    "varargs": Form(
        "select.varargs",
        (
            '<<select("#", $t[$k], $v)>>',
            "<<select(-2, 7, $t[$k], $v)>>",
            "<<(function(...) return ({...})[2] end)($v, $t[$k])>>",
            "$t[$k] = (function(...) return (select(2, ...)) end)(7, $v, 8)",
        ),
    ),
    "setmetatable": Form(
        "keys.metamethods",
        (
            "setmetatable($t, mt)",
            "setmetatable($t, nil)",
            "setmetatable($t, $u)",
            "setmetatable($t, {__index = $h})",
            "setmetatable($t, {__newindex = $g}) $t[$k] = $v",
            "<<getmetatable($t) == mt>>",
        ),
    ),
    "metamethod-added": Form(
        "keys.metamethods",
        (
            "setmetatable($t, mt) <<$t[$k]>> mt.__index = $h",
            "setmetatable($t, mt) $t[$k] = nil mt.__newindex = $g $t[$k] = $v",
            'setmetatable($t, mt) <<$t[$k]>> rawset(mt, "__index", $h)',
            'setmetatable($t, mt) <<$t[$k]>> mt[pass("__index")] = $h',
            "mt.__index = $h mt.__index = nil <<setmetatable($t, mt)[$k]>> mt.__index = $h",
            "$t.__index = $h",
            "$t.__newindex = $g",
            "setmetatable($t, mt) <<$t == object>> mt.__eq = fn <<$t == setmetatable({}, mt)>>",
        ),
    ),
    "metamethod-removed": Form(
        "keys.metamethods",
        (
            "mt.__index = $h <<setmetatable($t, mt)[$k]>> mt.__index = nil",
            "mt.__newindex = $g setmetatable($t, mt)[$k] = $w mt.__newindex = nil $t[$k] = $v",
            "mt.__index, mt.__newindex, mt.__eq = nil",
            "$t.__index, $t.__newindex = nil",
        ),
    ),
    "dead-locals": Form(
        "keys.any-value",
        ("do local a, b, d = $t[$k], {}, $v end", "do local a, b = $v end do local a <<a>> end"),
    ),
    "collector": Form(
        "collector.strong",
        ('collectgarbage("step")', 'do local a = {} end collectgarbage("step") $t[$k] = $v'),
        also_needs=("collector",),
    ),
    "insert": Form(
        "insert.shifts",
        on_lists=(
            "table.insert($t, $x)",
            "table.insert($t, #$t + 1, $x)",
            "if #$t < 12 then table.insert($t, 1, $x) end",
            "if #$t > 0 then table.insert($t, #$t, $x) end",
        ),
    ),
    "remove": Form(
        "remove.shifts",
        on_lists=(
            "if #$t > 0 then <<table.remove($t)>> end",
            "if #$t > 0 then <<table.remove($t, 1)>> end",
            "if #$t > 1 then <<table.remove($t, #$t - 1)>> end",
        ),
    ),
    "sort": Form(
        "sort.comparator",
        on_lists=(
            f"if #$t < 12 then table.sort($t, {_BY_CODE % '<'}) end",
            f"if #$t < 12 then table.sort($t, {_BY_CODE % '>'}) end",
            "do local a = {30, code($v), 10} table.sort(a) <<a[2]>> end",
        ),
    ),
    "concat": Form(
        "concat.joins",
        (_JOIN % '$t, ",", 1, 2', _JOIN % '$t, "", 0, 1', '<<table.concat({i, "a", code($v)}, ", ")>>'),
        on_lists=(f"if #$t < 12 then {_JOIN % '$t'} end",),
    ),
    "unpack": Form(
        "unpack.range",
        (
            "$t[$k], $t.p = unpack($u, 1, 2)",
            "<<select(3, unpack($t, -1, 3))>>",
            '<<select("#", unpack($t, 1, $n))>>',
        ),
        on_lists=("if #$t < 12 then $u = {unpack($t)} end",),
    ),
    "pack": Form("pack.stores", ("<<table.pack($t[$k], $v, nil).n>>", "$t = table.pack($x, $r)")),
    "move": Form(
        "move.copies",
        on_maps=(
            "table.move($t, 1, 3, 2)",
            "table.move($t, 1, 3, 0)",
            "table.move($t, -1, 3, 2, $u)",
            "table.move({$v}, 1, 2, 2, $t)",
        ),
        on_lists=("if #$t < 12 then table.move($t, 1, #$t, #$u + 1, $u) end",),
    ),
    "maxn": Form("legacy.maxn", ("<<table.maxn($t)>>",)),
    "getn": Form("legacy.getn", on_lists=("<<table.getn($t)>>",)),
    "rawlen": Form("raw.len", on_lists=("<<rawlen($t)>>",)),
    "len-added": Form(
        "length.metamethod",
        ("do local m = {} local a = setmetatable({$x}, m) <<#a>> m.__len = fn <<#a>> end",),
        also_needs=("table_len_metamethod",),
    ),
    "new": Form("new.empty", ("$t = table.new($n, 0)", "$t = table.new(0, $n) $t[$k] = $v")),
    "clear": Form(
        "clear.empties",
        ("table.clear($t)", "table.clear($t) $t[$k] = $v", "table.clear(mt)"),
        also_needs=("table_new",),
    ),
    "create": Form("create.empty", ("$t = table.create($n)", "$t = table.create($n) $t[$k] = $v")),
    "luau": Form(
        "luau.clone",
        (
            "$u = table.clone($t)",
            "table.clear($t)",
            "$t = table.create($n, $x)",
            "<<table.freeze(table.clone($t))[$k]>>",
        ),
        on_lists=("<<table.find($t, $x)>>",),
    ),
}

# For a coroutine. No manual promises that these may yield, so they are not run hot, where a failure would
# count as a breach of the manual.
YIELDING_FORMS = {
    "yield-in-callback": Form(
        "coroutine.callbacks",
        (
            "<<setmetatable({}, {__index = function(_, k) coroutine.yield(true) return $t[k] end})[$k]>>",
            "setmetatable({}, {__newindex = function(_, k, v) coroutine.yield(true) $t[k] = v end})[$k] = $v",
            SUM % ("for k, v in function(_, k) coroutine.yield(true) return next($t, k) end", ""),
        ),
        also_needs=("yields_in_callbacks",),
    ),
    "yield-in-pairs": Form(
        "coroutine.callbacks",
        (
            SUM
            % (
                "for k, v in pairs(setmetatable({}, "
                "{__pairs = function() coroutine.yield(true) return next, $t end}))",
                "",
            ),
        ),
        also_needs=("yields_in_pairs",),
    ),
}
