"""Each fault replaces one function by a Lua body that can call the genuine one as `real`."""

_BODIES = {
    "table.insert": {
        "drops-false": "local t = ... real(...)"
        " if type(t) == 'table' and select(-1, ...) == false then rawset(t, rawlen(t), nil) end",
        "nil-does-not-shift": "local _, at, v = ... if select('#', ...) == 3 and v == nil and at == 1 then"
        " return end return real(...)",
        "counts-in-n": "local t = ... real(...) if rawget(t, 'n') then t.n = #t end",
        "position-in-32-bits": "local t, at, v = ... if select('#', ...) == 3 and math.type(at) == 'integer'"
        " then return real(t, at & 0xffffffff, v) end return real(...)",
    },
    "table.remove": {
        "past-the-end-pops": "local t, at = ... if at == #t + 1 and at > 2 then return real(t) end"
        " return real(...)",
        "false-becomes-nil": "return real(...) or nil",
        "keeps-slot-zero": "local t = ... local zero = rawget(t, 0) local v = real(...)"
        " rawset(t, 0, zero) return v",
        "long-list-keeps-last": "local t, at = ... local n, v = #t, real(...)"
        " if n > 32 and at == 1 then t[n] = t[n - 1] end return v",
    },
    "table.move": {
        "overlap-by-one-slot": "local t, f, e, to, u = ... real(...)"
        " if not u and to == e and f < e and e - f < 9 then t[to + e - f] = t[to] end return u or t",
        "same-table-twice": "local t, f, e, to, u = ... if u ~= t or e ~= f + 1 or to ~= e then"
        " return real(...) end t[to] = t[f] t[to + 1] = t[e] return t",
        "empty-range-returns-source": "local t, f, e = ... local r = real(...)"
        " return tonumber(f) > tonumber(e) and t or r",
        "skips-holes": "local t, f, e, to, u = ... local old = u and type(to) == 'number' and u[to]"
        " local r = real(...) if old and r[to] == nil then r[to] = old end return r",
    },
    "table.concat": {
        "separator-ends-at-nul": "local t, s, i, j = ..."
        " return real(t, type(s) == 'string' and s:match('^[^%z]*') or s, i, j)",
        "whole-float-as-integer": r"return (real(...):gsub('(%d)%.0', '%1'))",
        "no-separator-after-empty": "local t, s, i = ... local r = real(...)"
        " return not i and type(s) == 'string' and t[1] == '' and r:sub(#s + 1) or r",
    },
    "table.unpack": {
        "reads-n": "local t, i, j = ..."
        " if j == nil and type(t) == 'table' then j = rawget(t, 'n') or nil end return real(t, i, j)",
        "clamps-start": "local t, i, j = ... return real(t, i == -1 and 0 or i, j)",
        "refuses-numeric-string": "assert(type((select(2, ...))) ~= 'string') return real(...)",
    },
    "table.pack": {
        "no-n-when-empty": "local t = real(...) if t.n == 0 then t.n = nil end return t",
        "ignores-two-trailing-nils": "local t = real(...)"
        " if t.n > 2 and t[t.n] == nil and t[t.n - 1] == nil then t.n = t.n - 2 end return t",
    },
    "table.sort": {
        "needs-true": "local t, less = ..."
        " return real(t, type(less) == 'function' and function(a, b) return less(a, b) == true end or less)",
        "large-list-swaps-two": "local t = ... real(...) if #t > 40 then t[1], t[#t] = t[#t], t[1] end",
        "error-value-as-text": "local ok, e = pcall(real, ...) if not ok then error(tostring(e), 0) end",
    },
    "select": {"negative-off-by-one": "local n = ... return real(n == -2 and -1 or n, real(2, ...))"},
    "ipairs": {
        "stops-at-false": "local t = ... return function(_, i)"
        " if t[i + 1] then return i + 1, t[i + 1] end end, t, 0"
    },
    "pairs": {
        # Other tables get the real `next`, since returning another function is a fault of its own.
        "skips-zero": "if type(...) ~= 'table' or rawget(..., 0) == nil then return real(...) end"
        " return function(t, k) local v k, v = next(t, k) if k == 0 then return next(t, k) end"
        " return k, v end, ..."
    },
}

FAULTS = {
    f"{path.removeprefix('table.')}/{name}": f"local real = {path}\nfunction {path}(...) {body} end\n"
    for path, bodies in _BODIES.items()
    for name, body in bodies.items()
}
