# The rows of the version table. Each example is run on every version, and its last line prints the answer.
#
#   prints       the word for each answer. Unless `an error` has one, it is `raises` or `missing`.
#   other_build  the word on that version's other build, where it differs from lupa's.
#   mentions     the name by which `run` sees that a program may meet that difference between builds.
#   risk         an estimate of how often programs rely on it: likely, possible or seldom.
#   free         the manual permits each answer.
#   names        the functions by whose names `port` finds the row.
#   not_ported   why `port` finds the row neither in the text nor in a run.
#   clauses      those whose cases show the same difference. A test finds any difference that has no row.
other_builds:
  5.2: with LUA_COMPAT_ALL
  5.3: with LUA_COMPAT_5_2
  5.5: before 5.5.1
  jit2.0: with LUAJIT_ENABLE_LUA52COMPAT
  jit2.1: with LUAJIT_ENABLE_LUA52COMPAT

# What the makers announce, as far as it bears on tables: the ids of its rows, or why it has none.
announced:
  The manual of Lua 5.1:
    the table `arg` gives way to `...`: vararg/arg
    "`setn` is deprecated, and `getn` gives way to `#`": setn/exists, length/exists, insert/n-field
    "`foreach` and `foreachi` are deprecated": It has no row, since both still work there. Their removal is listed under Lua 5.2.
    each turn of a `for` gets new variables: It has no row, since it shows in closures and not in tables.
  The manual of Lua 5.2:
    what 5.1 deprecated is removed: getn/exists, foreach/exists, foreachi/exists, vararg/arg
    weak keys make ephemerons: collector/ephemeron
    "`maxn` is deprecated": maxn/exists
    "`unpack` moves into `table`": unpack/global, unpack/in-table
    equal function definitions may give one value: It has no row, since the manual permits either and no table function is involved.
    environments change: It has no row, since it concerns where globals live, and not how a table behaves.
  The manual of Lua 5.3:
    numbers gain an integer subtype: keys/above-2p53, next/float-key, insert/fraction
    a whole float is written with `.0`: concat/whole-float
    the table library respects metamethods: insert/newindex, unpack/index, concat/index, remove/metamethods, sort/metamethods
    "`ipairs` respects `__index`, and `__ipairs` is deprecated": ipairs/index, ipairs/metamethod
  The manual of Lua 5.4:
    "`__lt` no longer stands in for `__le`": It has no row, since `sort` compares with `<` alone.
    a `__gc` that is no function is called too: It has no row, since the only effect is a warning, which is off by default.
    strings in arithmetic are converted by the string library: It has no row, since the table library still converts its own arguments.
  The manual of Lua 5.5:
    "`global` is a reserved word": It has no row, since the default build still accepts `{global = 1}`. One without `LUA_COMPAT_GLOBAL` does not.
    the control variable of a `for` is read-only: pairs/assign-key
    a chain of `__call` has at most 15 links: It has no row, since it limits calls, and not tables.
    a nil error value becomes a message: It has no row, since it concerns `error`, whichever function the error passes through.
  LuaJIT's page on extensions:
    "`table.new` and `table.clear`": new/exists, clear/exists
    "`table.move`": move/exists
    code may yield in an iterator or a metamethod: pairs/yield, index/yield
    "`goto` is a keyword in some builds": constructor/goto-key
    some builds follow Lua 5.2: length/len, raw/len, pairs/metamethod, ipairs/metamethod, pack/exists, unpack/in-table, sort/two-kinds
    NaN and the infinities are spelled alike on every platform: It has no row, since on other versions the spelling depends on the C library.
  Luau's page on compatibility:
    metamethods cannot yield: index/yield
    iterators cannot yield, before release 0.722: pairs/yield
    there are no ephemerons: collector/ephemeron
    tables have no finalizers: collector/finalizer
    there is no `goto`: constructor/goto-key
    "`__len` counts for tables": length/len
    there is no `__pairs` or `__ipairs`, but `__iter`: pairs/metamethod, ipairs/metamethod, pairs/iter
    "`__lt` needs operands of one kind": sort/two-kinds
    there are no 64-bit integers: keys/above-2p53
    "`ipairs` and the table library ignore metamethods": ipairs/index, insert/newindex, move/metamethods
    "`table.move` is there": move/exists
    "`insert` and `remove` do not check the position": insert/beyond-the-end, remove/beyond-the-end
    a constructor stores its fields in the order written: constructor/repeated-key
    "`__eq` is called for one and the same object": keys/same-object

functions:
  - id: unpack/global
    title: "`unpack`"
    risk: likely
    names: unpack
    cure: Start the file with `local unpack = table.unpack or unpack`.
    lua: print(unpack({"a", "b"}))
    prints: {yes: a  b}
    mentions: unpack
    other_build: {5.2: yes}

  - id: unpack/in-table
    title: "`table.unpack`"
    risk: likely
    names: table.unpack
    cure: Start the file with `local unpack = table.unpack or unpack`.
    lua: print(table.unpack({"a", "b"}))
    prints: {yes: a  b}
    mentions: table.unpack
    other_build: {jit2.0: yes, jit2.1: yes}

  - id: pack/exists
    title: "`table.pack`"
    risk: likely
    names: table.pack
    cure: Write `{n = select("#", ...), ...}`.
    lua: print(table.pack("a", nil).n)
    prints: {yes: 2}
    mentions: table.pack
    other_build: {jit2.0: yes, jit2.1: yes}

  - id: move/exists
    title: "`table.move`"
    risk: likely
    names: table.move
    cure: Copy in a loop, downwards if the destination overlaps the end of the source.
    lua: print(table.concat(table.move({"a", "b", "c"}, 2, 3, 1, {}), " "))
    prints: {yes: b c}

  - id: getn/exists
    title: "`table.getn`"
    risk: likely
    names: table.getn
    cure: Write `#t`.
    lua: print(table.getn({"a", "b"}))
    prints: {yes: 2}

  - id: maxn/exists
    title: "`table.maxn`"
    risk: likely
    names: table.maxn
    cure: Find the largest numeric key with `pairs`.
    lua: print(table.maxn({"a", [5] = "e"}))
    prints: {yes: 5}
    mentions: table.maxn
    other_build: {5.2: yes}

  - id: foreach/exists
    title: "`table.foreach`"
    risk: possible
    names: table.foreach
    cure: Loop with `pairs`.
    lua: print(table.foreach({name = "Ada"}, function(key) return key end))
    prints: {yes: name}

  - id: foreachi/exists
    title: "`table.foreachi`"
    risk: possible
    names: table.foreachi
    cure: "Loop with `for i = 1, #t`."
    lua: print(table.foreachi({"a"}, function(_, value) return value end))
    prints: {yes: a}

  - id: setn/exists
    title: "`table.setn`"
    risk: likely
    names: table.setn
    cure: Keep the size in a field of your own.
    lua: |
      local t = {}
      table.setn(t, 3)
      print(table.getn(t))
    prints: {yes: 3}

  - id: create/exists
    title: "`table.create`"
    risk: possible
    names: table.create
    cure: Write `{}`.
    lua: print(type(table.create(100)))
    prints: {yes: table}

  - id: new/exists
    title: "`table.new`"
    risk: possible
    names: table.new
    cure: Write `{}`.
    lua: |
      pcall(require, "table.new") -- for LuaJIT
      print(type(table.new(100, 0)))
    prints: {yes: table}

  - id: clear/exists
    title: "`table.clear`"
    risk: possible
    names: table.clear
    cure: Set each key to nil in a loop with `pairs`.
    lua: |
      pcall(require, "table.clear") -- for LuaJIT
      local t = {"a"}
      table.clear(t)
      print(t[1])
    prints: {yes: nil}

  - id: clone/exists
    title: "`table.clone`"
    risk: likely
    names: table.clone
    cure: Copy with `pairs`, and set the metatable.
    lua: print(table.clone({"a"})[1])
    prints: {yes: a}

  - id: find/exists
    title: "`table.find`"
    risk: likely
    names: table.find
    cure: Search with `ipairs`.
    lua: print(table.find({"a", "b"}, "b"))
    prints: {yes: 2}

  - id: freeze/exists
    title: "`table.freeze`, `table.isfrozen`"
    risk: possible
    names: table.freeze table.isfrozen
    cure: Hand out an empty table whose `__index` is the data and whose `__newindex` raises.
    lua: print(table.isfrozen(table.freeze({})))
    prints: {yes: "true"}

  - id: concat/exists
    title: "`table.concat`"
    risk: likely
    names: table.concat
    lua: print(table.concat({"a", "b"}, "-"))
    prints: {yes: a-b}

  - id: insert/exists
    title: "`table.insert`"
    risk: likely
    names: table.insert
    lua: |
      local t = {"b"}
      table.insert(t, 1, "a")
      print(t[1], t[2])
    prints: {yes: a  b}

  - id: remove/exists
    title: "`table.remove`"
    risk: likely
    names: table.remove
    lua: print(table.remove({"a", "b"}))
    prints: {yes: b}

  - id: sort/exists
    title: "`table.sort`"
    risk: likely
    names: table.sort
    lua: |
      local t = {"b", "a"}
      table.sort(t)
      print(t[1], t[2])
    prints: {yes: a  b}

  - id: pairs/exists
    title: "`next`, `pairs`, `ipairs`"
    risk: likely
    names: next pairs ipairs
    lua: |
      local t, text = {"a"}, ""
      for _, value in pairs(t) do text = text .. value end
      for _, value in ipairs(t) do text = text .. value end
      print(text, next(t))
    prints: {yes: aa  1  a}

  - id: raw/exists
    title: "`rawget`, `rawset`, `rawequal`"
    risk: likely
    names: rawget rawset rawequal
    lua: print(rawequal(rawget(rawset({}, 1, "a"), 1), "a"))
    prints: {yes: "true"}

  - id: raw/len
    title: "`rawlen`"
    risk: possible
    names: rawlen
    cure: Write `#t` where there is no `__len`.
    lua: print(rawlen({"a", "b"}))
    prints: {yes: 2}
    mentions: rawlen
    other_build: {jit2.0: yes, jit2.1: yes}

  - id: select/exists
    title: "`select`"
    risk: likely
    names: select
    cure: Use `arg` and `arg.n`.
    lua: print(select(2, "a", "b"))
    prints: {yes: b}

  - id: length/exists
    title: "the operator `#`"
    risk: likely
    cure: Call `table.getn`.
    lua: |
      print(#{"a", "b"})
    prints: {yes: 2}

  - id: vararg/arg
    title: "`arg` in a vararg function"
    risk: possible
    cure: Write `local arg = {n = select("#", ...), ...}`.
    topics: [n-field]
    lua: |
      local function count(...) return arg and arg.n end
      print(count("a", "b"))
    prints: {yes: 2, missing: nil}

  - id: vararg/named
    title: "a named vararg table, `...args`"
    risk: possible
    cure: Write `local args = {n = select("#", ...), ...}`.
    topics: [n-field]
    lua: |
      local function count(...args) return args.n end
      print(count("a", "b"))
    prints: {yes: 2}

  - id: pairs/implied
    title: "`for k, v in t`, without `pairs`"
    risk: likely
    not_ported: The text does not show what a loop is given, and a run of Luau or Lua 5.0 cannot be watched.
    cure: Write `pairs(t)`.
    lua: |
      local found
      for _, value in {"a"} do found = value end
      print(found)
    prints: {yes: a, missing: an error}

behaviours:
  - id: concat/whole-float
    title: "`table.concat` writes a whole float without `.0`"
    risk: likely
    cure: Format the number yourself, with `string.format`.
    topics: [numbers]
    clauses: [concat.number-format, insert.shifts, sort.default-order]
    lua: print(table.concat({10 / 2, "items"}, " "))
    prints: {yes: 5 items, no: 5.0 items}

  - id: length/hole
    title: "`#` counts past a hole"
    risk: likely
    not_ported: The manual permits either answer, and `hazards` finds such lines.
    free: true
    cure: Keep the count in a field, as `table.pack` does.
    topics: [holes]
    lua: |
      print(#{"a", nil, "c"})
    prints: {yes: 3, no: 1}

  - id: unpack/hole
    title: "`unpack` goes on past a hole"
    risk: likely
    not_ported: The manual permits either answer, and `hazards` finds such lines.
    free: true
    cure: Give the range, as in `unpack(t, 1, t.n)`.
    topics: [holes]
    lua: |
      local unpack = table.unpack or unpack
      print(unpack({"a", nil, "c"}))
    prints: {yes: a  nil  c, no: a}

  - id: insert/beyond-the-end
    title: "`table.insert` takes a position beyond the end"
    risk: likely
    cure: Assign with `t[i] = value`.
    topics: [arguments]
    clauses: [insert.bounds]
    lua: |
      local t = {"a"}
      table.insert(t, 5, "e")
      print(t[5])
    prints: {yes: e}

  - id: remove/beyond-the-end
    title: "`table.remove` ignores a position beyond the end"
    risk: likely
    cure: Check the position first.
    topics: [arguments]
    clauses: [remove.bounds]
    lua: |
      local t = {"a"}
      table.remove(t, 5)
      print(t[1])
    prints: {yes: a, no: nil}

  - id: pairs/assign-key
    title: "A loop with `pairs` may assign to its key"
    risk: likely
    cure: Put `local key = key` first in the loop's body. Lua 5.5.1 needs no change if it is built with `LUA_COMPAT_LOOPVAR`.
    topics: [traversal]
    lua: |
      local last
      for key in pairs({name = true}) do
        key = string.upper(key)
        last = key
      end
      print(last)
    prints: {yes: NAME, no: an error}

  - id: insert/n-field
    title: "The library takes a list's size from its field `n`"
    risk: likely
    cure: Assign with `t.n = t.n + 1; t[t.n] = value`.
    topics: [n-field]
    clauses: [legacy.getn, legacy.foreachi]
    lua: |
      local t = {"a", n = 1}
      table.insert(t, "b")
      print(t.n)
    prints: {yes: 2, no: 1}

  - id: unpack/range
    title: "`unpack` takes a start and an end"
    risk: likely
    cure: Copy the range to a new list first.
    topics: [arguments]
    clauses: [unpack.defaults, unpack.range, unpack.arguments, unpack.limits, unpack.metamethods]
    lua: |
      local unpack = table.unpack or unpack
      print(unpack({"a", "b", "c"}, 2, 2))
    prints: {yes: b, no: a  b  c}

  - id: ipairs/index
    title: "`ipairs` reads through `__index`"
    risk: possible
    cure: Loop with `rawget` for the table's own elements. An `__index` that never gives nil makes `ipairs` endless.
    topics: [metamethods]
    clauses: [ipairs.metamethods]
    lua: |
      local t = setmetatable({"own"}, {__index = {"hidden", "inherited"}})
      local last
      for _, value in ipairs(t) do last = value end
      print(last)
    prints: {yes: inherited, raw: own}

  - id: insert/fraction
    title: "`table.insert` rounds a position such as 1.25"
    risk: possible
    cure: Round with `math.floor`.
    topics: [numbers]
    clauses: [library.indices, insert.arguments]
    lua: |
      local t = {"a", "b", "c"}
      table.insert(t, 5 / 4, "new")
      print(t[1])
    prints: {yes: new}

  - id: remove/fraction
    title: "`table.remove` at a position such as 1.5 removes the element before it, and no other"
    risk: possible
    cure: Round with `math.floor`. LuaJIT 2.1 loses an element here, and raises no error.
    topics: [numbers]
    clauses: [library.indices]
    lua: |
      local t = {"a", "b", "c"}
      table.remove(t, 1.5)
      print(t[1], t[2], t[3])
    prints: {yes: b  c  nil, loses data: b  b  nil}

  - id: library/fraction
    title: "`unpack`, `table.concat` and `table.move` round a position such as 1.25"
    risk: possible
    cure: Round with `math.floor`.
    topics: [numbers]
    lua: print(table.concat({"a", "b", "c"}, " ", 1, 9 / 4))
    prints: {yes: a b}

  - id: remove/zero
    title: "`table.remove` at position 0 of a list that has elements does nothing"
    risk: possible
    cure: Check the position first.
    topics: [arguments]
    clauses: [remove.bounds]
    lua: |
      local t = {"a", "b"}
      table.remove(t, 0)
      print(t[1], t[2])
    prints: {yes: a  b, no: b  nil}

  - id: remove/negative
    title: "`table.remove` at position -1 does nothing"
    risk: possible
    cure: For the last element, give no position.
    topics: [arguments]
    clauses: [remove.bounds]
    lua: |
      local t = {"a", "b"}
      table.remove(t, -1)
      print(t[1], t[2])
    prints: {yes: a  b, no: b  nil}

  - id: constructor/goto-key
    title: "`goto` can name a field, as in `{goto = 1}`"
    risk: possible
    cure: Write `{["goto"] = 1}` and `t["goto"]`.
    lua: |
      local t = {goto = "there"}
      print(t["goto"])
    prints: {yes: there, no: an error}
    mentions: goto
    other_build: {jit2.0: no, jit2.1: no}

  - id: collector/ephemeron
    title: "A weak key goes even if its own value refers to it"
    risk: possible
    not_ported: It depends on all that can reach the key, which no line shows.
    cure: Keep no reference to the key in the value, or make the values weak too.
    topics: [collector]
    lua: |
      local cache = setmetatable({}, {__mode = "k"})
      local function fill() local key = {} cache[key] = {key} end
      fill()
      for _ = 1, 200000 do local garbage = {} garbage[1] = garbage end
      pcall(collectgarbage)
      print(next(cache) and "kept" or "gone")
    prints: {yes: gone, no: kept}

  - id: collector/finalizer
    title: "A table's `__gc` is called"
    risk: possible
    cure: Release the resource yourself. Lua 5.1 and LuaJIT call the `__gc` of a userdata from `newproxy`.
    topics: [collector, metamethods]
    lua: |
      local state = "not called"
      local function make() setmetatable({}, {__gc = function() state = "called" end}) end
      make()
      for _ = 1, 200000 do local garbage = {} garbage[1] = garbage end
      pcall(collectgarbage)
      print(state)
    prints: {yes: called, no: not called}

  - id: pairs/yield
    title: "The iterator of a `for` may yield"
    risk: possible
    cure: Call the iterator by hand, in a `while` loop.
    topics: [traversal]
    lua: |
      local function step() coroutine.yield("yielded") end
      local resume = coroutine.wrap(function() for _ in step do end end)
      print(resume())
    prints: {yes: yielded}

  - id: index/yield
    title: "`__index` may yield"
    risk: possible
    cure: Call a function of your own in place of indexing.
    topics: [metamethods]
    lua: |
      local t = setmetatable({}, {__index = function() coroutine.yield("yielded") end})
      local resume = coroutine.wrap(function() local value = t.key end)
      print(resume())
    prints: {yes: yielded}

  - id: keys/above-2p53
    title: "Whole keys above 2^53 stay distinct"
    risk: possible
    not_ported: It follows from integer arithmetic, and indexing is not watched.
    cure: Use strings for large ids.
    topics: [numbers]
    lua: |
      local t = {[9007199254740992] = "even"}
      t[9007199254740993] = "odd"
      print(t[9007199254740992])
    prints: {yes: even, no: odd}

  - id: length/len
    title: "`#` calls a table's `__len`"
    risk: possible
    cure: Keep a length of your own in a field or a method, and not in `__len`.
    topics: [metamethods]
    clauses: [length.metamethod]
    lua: |
      local t = setmetatable({"a"}, {__len = function() return 7 end})
      print(#t)
    prints: {yes: 7, raw: 1}
    mentions: __len
    other_build: {jit2.0: yes, jit2.1: yes}

  - id: pairs/metamethod
    title: "`pairs` calls `__pairs`"
    risk: possible
    cure: Loop with `next, t` for the raw keys, and a method of your own for the others.
    topics: [metamethods]
    clauses: [pairs.metamethod]
    lua: |
      local t = setmetatable({"own"}, {__pairs = function() return next, {"custom"} end})
      local last
      for _, value in pairs(t) do last = value end
      print(last)
    prints: {yes: custom, raw: own}
    mentions: __pairs
    other_build: {jit2.0: yes, jit2.1: yes}

  - id: ipairs/metamethod
    title: "`ipairs` calls `__ipairs`"
    risk: possible
    cure: Call an iterator of your own. From 5.3, `ipairs` follows `__index`.
    topics: [metamethods]
    clauses: [ipairs.metamethods]
    lua: |
      local t = setmetatable({"own"}, {__ipairs = function() return ipairs({"custom"}) end})
      local last
      for _, value in ipairs(t) do last = value end
      print(last)
    prints: {yes: custom, no: own}
    mentions: __ipairs
    other_build: {5.3: yes, jit2.0: yes, jit2.1: yes}

  - id: insert/newindex
    title: "`table.insert` writes through `__newindex`"
    risk: possible
    cure: Append with `rawset` to bypass it, or with `t[#t + 1] = value` to call it.
    topics: [metamethods]
    clauses: [insert.metamethods]
    lua: |
      local store = {}
      local t = setmetatable({}, {__newindex = store})
      table.insert(t, "new")
      print(store[1])
    prints: {yes: new, raw: nil}

  - id: remove/len
    title: "`table.remove` finds the end with `__len`"
    risk: possible
    cure: Keep the length in one place, and give the position yourself.
    topics: [metamethods]
    clauses: [remove.metamethods, library.length, library.negative-length]
    lua: |
      local t = setmetatable({"a", "b"}, {__len = function() return 1 end})
      print(table.remove(t))
    prints: {yes: a, raw: b}
    other_build: {jit2.1: yes}

  - id: insert/len
    title: "`table.insert` finds the end with `__len`"
    risk: possible
    cure: Keep the length in one place, and give the position yourself.
    topics: [metamethods]
    clauses: [insert.metamethods]
    lua: |
      local t = setmetatable({"a", "b"}, {__len = function() return 1 end})
      table.insert(t, "new")
      print(t[2], t[3])
    prints: {yes: new  nil, raw: b  new}

  - id: unpack/index
    title: "`unpack` reads through `__index`"
    risk: possible
    cure: Copy the elements to a plain list first.
    topics: [metamethods]
    clauses: [unpack.metamethods]
    lua: |
      local unpack = table.unpack or unpack
      local t = setmetatable({}, {__index = {"inherited"}})
      print((unpack(t, 1, 1)))
    prints: {yes: inherited, raw: nil}

  - id: concat/index
    title: "`table.concat` reads through `__index`"
    risk: possible
    cure: Copy the elements to a plain list first.
    topics: [metamethods]
    clauses: [concat.metamethods]
    lua: |
      local t = setmetatable({}, {__index = {"a", "b"}})
      print(table.concat(t, " ", 1, 2))
    prints: {yes: a b, raw: an error}

  - id: move/metamethods
    title: "`table.move` goes through `__index` and `__newindex`"
    risk: possible
    cure: Copy in a loop, with `rawget` and `rawset` if the metamethods must not count.
    topics: [metamethods]
    clauses: [move.metamethods]
    lua: |
      local t = setmetatable({}, {__index = {"inherited"}})
      print(table.move(t, 1, 1, 1, {})[1])
    prints: {yes: inherited, raw: nil}

  - id: length/trailing-nil
    title: "`#` counts past a hole when a nil ends the constructor"
    risk: possible
    not_ported: The manual permits either answer, and `hazards` finds such lines.
    free: true
    cure: Keep the count in a field, as `table.pack` does.
    topics: [holes]
    lua: |
      print(#{"a", nil, "c", nil})
    prints: {yes: 3, no: 1}

  - id: insert/hole
    title: "`table.insert` appends after the last element of a list with a hole"
    risk: possible
    not_ported: The manual permits either answer, and `hazards` finds such lines.
    free: true
    cure: Store `false` in place of nil, or keep the count yourself.
    topics: [holes]
    lua: |
      local t = {"a", nil, "c"}
      table.insert(t, "new")
      print(t[2], t[4])
    prints: {yes: nil  new, no: new  nil}

  - id: unpack/many
    title: "`unpack` returns 10,000 values"
    risk: possible
    cure: Work in slices of a few thousand.
    topics: [limits]
    clauses: [unpack.limits]
    lua: |
      local unpack = table.unpack or unpack
      local t = {}
      for i = 1, 10000 do t[i] = i end
      print(({unpack(t)})[10000])
    prints: {yes: 10000}

  - id: concat/digits
    title: "`table.concat` rounds a float to 14 digits"
    risk: possible
    cure: Format the number yourself, with `string.format`.
    topics: [numbers]
    clauses: [concat.number-format]
    lua: print(table.concat({0.1 + 0.2}))
    prints: {yes: 0.3, no: 0.30000000000000004}

  - id: create/value
    title: "`table.create` fills the list with its second argument"
    risk: possible
    cure: Fill the list in a loop.
    lua: print(table.create(3, 7)[1])
    prints: {yes: 7, no: nil}

  - id: insert/zero
    title: "`table.insert` at position 0 moves the elements up"
    risk: seldom
    cure: Check the position first.
    topics: [arguments]
    clauses: [insert.bounds]
    lua: |
      local t = {"a"}
      table.insert(t, 0, "new")
      print(t[0], t[1], t[2])
    prints: {yes: new  nil  a, no: new  a  nil}

  - id: remove/empty
    title: "`table.remove` returns nil for an empty list, and not nothing"
    risk: seldom
    not_ported: Only code that counts the results can tell, so nearly every finding would be false.
    cure: Put the call in parentheses, which always gives one value.
    topics: [empty-range]
    clauses: [remove.edge]
    lua: |
      print(type(table.remove({})))
    prints: {yes: nil, no: an error}

  - id: remove/metamethods
    title: "`table.remove` goes through `__index` and `__newindex`"
    risk: seldom
    cure: Call it on the table that holds the elements.
    topics: [metamethods]
    clauses: [remove.metamethods]
    lua: |
      local store = {"inherited"}
      local t = setmetatable({}, {__index = store, __newindex = store, __len = function() return 1 end})
      print((table.remove(t)))
    prints: {yes: inherited, raw: nil}

  - id: concat/len
    title: "`table.concat` finds the end with `__len`"
    risk: seldom
    cure: Give the start and the end yourself.
    topics: [metamethods]
    clauses: [concat.metamethods]
    lua: |
      local t = setmetatable({"a", "b"}, {__len = function() return 1 end})
      print(table.concat(t, " "))
    prints: {yes: a, raw: a b}

  - id: unpack/len
    title: "`unpack` finds the end with `__len`"
    risk: seldom
    cure: Give the start and the end yourself.
    topics: [metamethods]
    clauses: [unpack.metamethods]
    lua: |
      local unpack = table.unpack or unpack
      local t = setmetatable({"a", "b"}, {__len = function() return 1 end})
      print(unpack(t))
    prints: {yes: a, raw: a  b}

  - id: sort/len
    title: "`table.sort` finds the end with `__len`"
    risk: seldom
    cure: Copy the elements to a plain list first.
    topics: [metamethods]
    clauses: [sort.metamethods]
    lua: |
      local t = setmetatable({"c", "b", "a"}, {__len = function() return 2 end})
      table.sort(t)
      print(t[1], t[2], t[3])
    prints: {yes: b  c  a, raw: a  b  c}

  - id: sort/metamethods
    title: "`table.sort` goes through `__index` and `__newindex`"
    risk: seldom
    cure: Copy the elements to a plain list first.
    topics: [metamethods]
    clauses: [sort.metamethods]
    lua: |
      local store = {"b", "a"}
      local t = setmetatable({}, {__index = store, __newindex = store, __len = function() return 2 end})
      table.sort(t)
      print(store[1], store[2])
    prints: {yes: a  b, raw: b  a}

  - id: sort/two-kinds
    title: "`table.sort` compares tables whose `__lt` functions differ"
    risk: seldom
    cure: Share one `__lt` function, or pass a comparator.
    topics: [metamethods]
    clauses: [sort.default-order]
    lua: |
      local two = setmetatable({2}, {__lt = function(a, b) return a[1] < b[1] end})
      local one = setmetatable({1}, {__lt = function(a, b) return b[1] > a[1] end})
      local t = {two, one}
      table.sort(t)
      print(t[1][1], t[2][1])
    prints: {yes: 1  2}
    mentions: __lt
    other_build: {jit2.0: yes, jit2.1: yes}

  - id: constructor/repeated-key
    title: "In a constructor, a positional item wins over a later `[1] =`"
    risk: seldom
    not_ported: The manual permits either answer, and `hazards` finds such lines.
    free: true
    cure: Give each key once.
    clauses: [constructor.repeated-keys]
    lua: print(({"positional", [1] = "keyed"})[1])
    prints: {yes: positional, no: keyed}

  - id: pairs/iter
    title: "`for k, v in t` calls `__iter`"
    risk: possible
    not_ported: The text does not show what a loop is given, and a run of Luau or Lua 5.0 cannot be watched.
    cure: Call the iterator yourself.
    topics: [metamethods]
    lua: |
      local t = setmetatable({"own"}, {__iter = function() return next, {"custom"} end})
      local last
      for _, value in t do last = value end
      print(last)
    prints: {yes: custom, no: own, missing: an error}

  - id: length/len-result
    title: "`__len` may return a string"
    risk: seldom
    cure: Return a number.
    topics: [metamethods]
    clauses: [length.metamethod]
    lua: |
      print(#setmetatable({}, {__len = function() return "many" end}))
    prints: {yes: many, raw: 0}
    other_build: {jit2.0: yes, jit2.1: yes}

  - id: pairs/fourth-result
    title: "`pairs` passes on a fourth result of `__pairs`"
    risk: seldom
    not_ported: Only code that counts the results can tell, so nearly every finding would be false.
    topics: [results]
    clauses: [pairs.results, pairs.metamethod]
    lua: |
      local t = setmetatable({}, {__pairs = function() return next, {}, nil, "fourth" end})
      local _, _, _, closing = pairs(t)
      print(closing)
    prints: {yes: fourth, no: nil}
    other_build: {jit2.0: yes, jit2.1: yes}

  - id: ipairs/end
    title: "The iterator of `ipairs` returns nil at the end, and not nothing"
    risk: seldom
    not_ported: Only code that counts the results can tell, so nearly every finding would be false.
    topics: [results]
    clauses: [ipairs.results]
    lua: |
      local step = ipairs({})
      print(type(step({}, 0)))
    prints: {yes: nil, no: an error}

  - id: ipairs/string
    title: "`ipairs` accepts a string, and finds nothing in it"
    risk: seldom
    cure: Check the type first.
    topics: [arguments]
    clauses: [ipairs.arguments, pairs.arguments]
    lua: |
      local count = 0
      for _ in ipairs("text") do count = count + 1 end
      print(count .. " elements")
    prints: {yes: 0 elements}

  - id: unpack/nil
    title: "`unpack` accepts nil for an empty range"
    risk: seldom
    cure: Write `unpack(t or {}, 1, n)`.
    topics: [arguments, empty-range]
    clauses: [unpack.arguments]
    lua: |
      local unpack = table.unpack or unpack
      print("accepted", unpack(nil, 1, 0))
    prints: {yes: accepted}
    other_build: {5.5: yes}

  - id: sort/unused-comparator
    title: "`table.sort` accepts any comparator for a list of one"
    risk: seldom
    cure: Pass a function or nil.
    topics: [arguments]
    clauses: [sort.arguments]
    lua: |
      local t = {"a"}
      table.sort(t, "no function")
      print(t[1])
    prints: {yes: a}

  - id: next/float-key
    title: "`next` goes on from the key 1.0 as from 1"
    risk: seldom
    not_ported: A run cannot tell which numbers would be floats on a version with integers.
    cure: Pass the key just as `next` gave it.
    topics: [numbers, traversal]
    lua: |
      local _, value = next({"a", "b"}, 1.0)
      print(value)
    prints: {yes: b}

  - id: keys/nil-newindex
    title: "`__newindex` gets a store whose key is nil or NaN"
    risk: seldom
    not_ported: To watch each store would slow a run too much.
    cure: Check the key before the store.
    topics: [keys, metamethods]
    clauses: [keys.metamethods, keys.refused-first]
    lua: |
      local seen
      local t = setmetatable({}, {__newindex = function(_, _, value) seen = value end})
      t[nil] = "handled"
      print(seen)
    prints: {yes: handled}

  - id: keys/same-object
    title: "A table equals itself, whatever its `__eq` says"
    risk: seldom
    not_ported: To watch each `==` would slow a run too much.
    cure: Compare with `rawequal`. Luau's `table.find` calls `__eq` too.
    topics: [metamethods]
    lua: |
      local t = setmetatable({}, {__eq = function() return false end})
      print(t == t and "equal" or "unequal")
    prints: {yes: equal, no: unequal}

  - id: move/beyond-32-bits
    title: "`table.move` reaches the key 2^31"
    risk: seldom
    cure: Copy in a loop.
    topics: [limits]
    lua: |
      local t = table.move({"a", "b"}, 1, 2, 2147483647, {})
      print(t[2147483648])
    prints: {yes: b, no: nil}

  - id: keys/one-sided-eq
    title: "`==` calls an `__eq` that only one of two tables has"
    risk: seldom
    not_ported: To watch each `==` would slow a run too much.
    cure: Give both tables the same `__eq` function.
    topics: [metamethods]
    lua: |
      local t = setmetatable({}, {__eq = function() return true end})
      print(t == {} and "equal" or "unequal")
    prints: {yes: equal, no: unequal}
