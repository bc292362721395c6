# What Luau adds to the table library, and where it departs from Lua 5.1.
cases:
  - id: luau/create
    title: create makes a list of that many copies of the value
    clause: luau.create
    run: table.create(3, "x"), table.create(1, false), table.create(0, "x")
    expect: {returns: '{"x", "x", "x"}, {false}, {}'}

  - id: luau/create-without-value
    title: Without a value, create only reserves room
    clause: luau.create
    steps: local t = table.create(8)
    run: "#t, next(t)"
    expect: {returns: "0, nil"}

  - id: luau/create-shares
    title: create stores the very value in each slot, not a copy
    clause: luau.create
    steps: |
      local value = {}
      local t = table.create(2, value)
    run: t[1] == value, t[2] == value, t[3]
    expect: {returns: "true, true, nil"}

  - id: luau/find
    title: find gives the first index that holds the value
    clause: luau.find
    given:
      t: '{"a", "b", "a", false, 1}'
    run: table.find(t, "a"), table.find(t, "b"), table.find(t, false), table.find(t, 1), table.find(t, "1")
    expect: {returns: "1, 2, 4, 5, nil"}

  - id: luau/find-from
    title: find starts at the given index
    clause: luau.find
    given:
      t: '{"a", "b", "a"}'
    run: table.find(t, "a", 1), table.find(t, "a", 2), table.find(t, "a", 3), table.find(t, "a", 4)
    expect: {returns: "1, 3, 3, nil"}

  - id: luau/find-stops-at-nil
    title: find stops at the first nil, and looks at no other keys
    clause: luau.find
    topics: [holes]
    given:
      t: '{"a", nil, "c", [0] = "z", x = "y"}'
    run: table.find(t, "c"), table.find(t, "c", 3), table.find(t, "z"), table.find(t, "y")
    expect: {returns: "nil, 3, nil, nil"}

  - id: luau/find-compares
    title: find compares as == does, with __eq, and reads raw
    clause: luau.find-compares
    topics: [metamethods]
    steps: local alike = {__eq = function() return true end}
    run: >
      table.find({{}, setmetatable({}, alike)}, setmetatable({}, alike)), table.find({0/0}, 0/0),
      table.find(setmetatable({}, {__index = {"a"}}), "a")
    expect: {returns: "2, nil, nil"}

  - id: luau/find-asks-same-object
    title: find and == call __eq even for one and the same table
    clause: luau.same-object
    topics: [metamethods]
    steps: local never = setmetatable({}, {__eq = function() return false end})
    run: table.find({never}, never), never == never, rawequal(never, never)
    expect: {returns: "nil, false, true"}

  - id: luau/move-wraps
    title: A move whose destination would pass the largest 32-bit integer is an error
    clause: luau.move-limit
    topics: [limits]
    run: table.move({1, 2}, 1, 2, 2^31 - 1)
    expect: {error: true}

  - id: luau/clear
    title: clear removes every entry, and keeps the metatable
    clause: luau.clear
    given:
      t: 'setmetatable({1, 2, nil, 4, x = 1, [0.5] = 2, [true] = 3}, {})'
    run: table.clear(t)
    expect:
      returns: ""
      after:
        t: "{}"

  - id: luau/clear-then-use
    title: A cleared table has length 0 and can be filled again
    clause: luau.clear
    steps: |
      local t = {1, 2, 3, x = 1}
      table.clear(t)
      local length = #t
      table.insert(t, "a")
    run: length, t
    expect: {returns: '0, {"a"}'}

  - id: luau/clone
    title: clone gives a new table with every entry
    clause: luau.clone
    topics: [holes]
    given:
      t: '{1, nil, 3, x = false, [0] = "z", [true] = 0.5}'
    run: table.clone(t)
    expect: {returns: '{1, nil, 3, x = false, [0] = "z", [true] = 0.5}'}

  - id: luau/clone-is-shallow
    title: A clone shares its values and its metatable with the original
    clause: luau.clone
    steps: |
      local t = setmetatable({{}}, {})
      local copy = table.clone(t)
      copy[2] = "own"
    run: copy[1] == t[1], getmetatable(copy) == getmetatable(t), t[2]
    expect: {returns: "true, true, nil"}

  - id: luau/clone-is-unfrozen
    title: The clone of a frozen table is not frozen
    clause: luau.clone
    steps: |
      local copy = table.clone(table.freeze({1}))
      copy[2] = 2
    run: table.isfrozen(copy), copy
    expect: {returns: "false, {1, 2}"}

  - id: luau/freeze
    title: freeze returns its table, which isfrozen then reports
    clause: luau.freeze
    given:
      t: "{1}"
    run: table.isfrozen(t), table.freeze(t), table.isfrozen(t), table.isfrozen({})
    expect: {returns: "false, t, true, false"}

  - id: luau/freeze-is-shallow
    title: A table inside a frozen one can still change
    clause: luau.freeze
    steps: |
      local t = table.freeze({{}})
      t[1].x = 1
    run: table.isfrozen(t[1]), t[1].x
    expect: {returns: "false, 1"}

  - id: luau/frozen-refuses
    title: Whatever would change a frozen table raises, and changes nothing
    clause: luau.frozen
    matrix:
      change:
        assign: (function() t[1] = 0 end)()
        assign-same: (function() t[1] = 2 end)()
        assign-new: (function() t.y = 0 end)()
        assign-nil: (function() t.x = nil end)()
        rawset: rawset(t, 1, 0)
        setmetatable: setmetatable(t, {})
        append: table.insert(t, 0)
        insert: table.insert(t, 1, 0)
        insert-outside: table.insert(t, 9, 0)
        remove: table.remove(t)
        remove-first: table.remove(t, 1)
        sort: table.sort(t)
        move-within: table.move(t, 1, 1, 2)
        move-into: table.move({0}, 1, 1, 1, t)
        clear: table.clear(t)
        freeze: table.freeze(t)
    given:
      t: table.freeze({2, 1, x = 3})
    run: ${change}
    expect: {error: true}

  - id: luau/frozen-is-readable
    title: Every function that only reads works on a frozen table
    clause: luau.frozen
    steps: |
      local t, sum = table.freeze({2, 1}), 0
      for _, v in pairs(t) do sum = sum + v end
      for _, v in ipairs(t) do sum = sum + v end
      table.foreach(t, function(_, v) sum = sum + v end)
      table.foreachi(t, function(_, v) sum = sum + v end)
    run: >
      sum, #t, table.getn(t), table.maxn(t), table.concat(t), table.find(t, 1), table.move(t, 1, 2, 1, {}),
      table.unpack(t)
    expect: {returns: '12, 2, 2, 2, "21", 2, {2, 1}, 2, 1'}

  - id: luau/frozen-and-empty
    title: On an empty frozen table sort and clear raise, and remove and an empty move do not
    clause: luau.frozen-empty
    topics: [empty-range]
    steps: |
      local t = table.freeze({})
      local function works(...) local ok = pcall(...) return ok end
    run: works(table.sort, t), works(table.clear, t), works(table.remove, t), works(table.move, t, 1, 0, 1)
    expect: {returns: "false, false, true, true"}

  - id: luau/protected
    title: A table with a protected metatable can be neither frozen nor cloned
    clause: luau.${call.clause}
    topics: [metamethods]
    matrix:
      call:
        freeze: {name: freeze, clause: protected}
        clone: {name: clone, clause: clone-protected}
    run: table.${call.name}(setmetatable({}, {__metatable = "locked"}))
    expect: {error: true}

  - id: luau/arguments
    title: The new functions refuse a bad argument
    clause: luau.arguments
    topics: [arguments]
    matrix:
      call:
        create-negative: create(-1, "x")
        create-nothing: create()
        find-from-zero: find({1}, 1, 0)
        find-nothing: find({1})
        find-in-string: find("a", "a")
        clear-nil: clear(nil)
        clone-string: clone("a")
        freeze-number: freeze(1)
        isfrozen-nil: isfrozen(nil)
    run: table.${call}
    expect: {error: true}

  - id: luau/for-over-table
    title: A for loop takes a table, and visits its list in order before the other keys
    clause: luau.iteration
    steps: |
      local function visits(t)
        local seen = {}
        for k, v in t do seen[#seen + 1] = k .. v end
        return seen
      end
    run: visits({"a", "b", "c", x = "y"})
    expect: {returns: '{"1a", "2b", "3c", "xy"}'}

  - id: luau/for-visits-appended
    title: A for loop over a list reaches the items that it appends, in their order
    clause: luau.appending
    matrix:
      append: {store: "t[#t + 1] = v + 2", insert: "table.insert(t, v + 2)"}
    given:
      t: "{1, 2}"
      seen: "{}"
    steps: |
      for k, v in t do
        seen[#seen + 1] = k .. ":" .. v
        if #t < 9 then ${append} end
      end
    run: table.concat(seen, " ")
    expect:
      returns: '"1:1 2:2 3:3 4:4 5:5 6:6 7:7 8:8 9:9"'
      after:
        t: "{1, 2, 3, 4, 5, 6, 7, 8, 9}"
        seen: '{"1:1", "2:2", "3:3", "4:4", "5:5", "6:6", "7:7", "8:8", "9:9"}'

  - id: luau/iter
    title: A for loop asks __iter for its iterator, and pairs does not
    clause: luau.iteration
    topics: [metamethods]
    steps: |
      local t = setmetatable({"own"}, {__iter = function() return next, {"other"} end})
      local function first(...) for _, v in ... do return v end end
    run: first(t), first(pairs(t))
    expect: {returns: '"other", "own"'}

  - id: luau/len-only-for-the-operator
    title: "# honours __len, and the library does not"
    clause: luau.length
    topics: [metamethods]
    given:
      t: 'setmetatable({"a", "b"}, {__len = function() return 1 end})'
    run: "#t, rawlen(t), table.getn(t), table.concat(t), table.unpack(t)"
    expect: {returns: '1, 2, 2, "ab", "a", "b"'}

  - id: luau/len-must-be-a-number
    title: "# refuses a __len that gives no number"
    clause: luau.length
    topics: [metamethods]
    run: '#setmetatable({}, {__len = function() return "1" end})'
    expect: {error: true}

  - id: luau/insert-below-one
    title: An insert below position 1 stores the value and shifts nothing
    clause: luau.insert-below-one
    given:
      t: '{"a", "b"}'
    run: table.insert(t, 0, "x")
    expect:
      after:
        t: '{[0] = "x", "a", "b"}'

  - id: luau/shortest-digits
    title: concat writes the fewest digits that read back as the number
    clause: luau.shortest-digits
    run: table.concat({0.1, 0.1 + 0.2, 1e15, 2^53}, " ")
    expect: {returns: '"0.1 0.30000000000000004 1000000000000000 9007199254740992"'}

  - id: luau/later-field-wins
    title: Of a positional and a keyed field for one key, the later wins
    clause: luau.later-field-wins
    run: '{"p", [1] = "k"}, {[1] = "k", "p"}'
    expect: {returns: '{"k"}, {"p"}'}

  - id: luau/sort-refuses-growth
    title: sort raises if its comparator makes the table grow
    clause: luau.sort-refuses-growth
    steps: |
      local t = {3, 2, 1}
      local function growing(a, b)
        for i = 4, 100 do t[i] = i end
        return a < b
      end
    run: not pcall(table.sort, t, growing)
    expect: {returns: "true"}
