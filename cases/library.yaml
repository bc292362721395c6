# The table library as a whole
cases:
  - id: library/has
    title: The table library has each function of its version
    clause: library.functions
    topics: [library]
    lua: "${function.lua}"
    matrix:
      function:
        concat: {name: concat, lua: all}
        insert: {name: insert, lua: all}
        remove: {name: remove, lua: all}
        sort: {name: sort, lua: all}
        pack: {name: pack, lua: "5.2+"}
        move: {name: move, lua: "5.3+"}
        create: {name: create, lua: 5.5}
    run: "type(table.${function.name})"
    expect:
      returns: '"function"'

  - id: library/unpack-location
    title: unpack is a global in 5.1 and LuaJIT, and in the table library from 5.2
    clause: library.functions
    topics: [library]
    lua: "${place.lua}"
    myth: Every LuaJIT has table.unpack, and every later Lua keeps a global unpack.
    matrix:
      place:
        lua51: {name: unpack, lua: 5.1}
        jit: {name: unpack, lua: jit}
        later: {name: table.unpack, lua: "5.2+"}
    run: "type(${place.name})"
    expect:
      returns: '"function"'

  - id: library/jit-has-move
    title: LuaJIT 2.1 has table.move
    clause: library.functions
    topics: [library]
    lua: jit2.1
    basis: reference
    myth: LuaJIT 2.1 lacks table.move.
    run: type(table.move)
    expect:
      returns: '"function"'

  - id: library/has-maxn
    title: The table library of 5.1 and LuaJIT has maxn
    clause: library.functions
    topics: [library]
    lua: [5.1, jit]
    run: type(table.maxn)
    expect:
      returns: '"function"'

  - id: library/not-methods
    title: Tables do not have the library's functions as methods
    clause: library.functions
    topics: [library]
    given:
      t: "{}"
    run: t.insert, t.concat, t.sort
    expect:
      returns: nil, nil, nil

  - id: library/as-methods
    title: The library can serve as the __index of a list
    clause: library.first-class
    topics: [library, metamethods]
    given:
      t: 'setmetatable({"b"}, {__index = table})'
    steps: |
      t:insert("c")
      t:insert(1, "a")
      t:remove()
    run: 't:concat(",")'
    expect:
      returns: '"a,b"'

  - id: library/through-pcall
    title: A library function can be handed to pcall
    clause: library.first-class
    topics: [library]
    run: 'pcall(table.concat, {"a", "b"}, "-")'
    expect:
      returns: 'true, "a-b"'

  - id: library/protected-metatable
    title: A protected metatable does not hinder the library
    clause: library.first-class
    topics: [library, metamethods]
    given:
      t: 'setmetatable({3, 1}, {__metatable = "locked"})'
    steps: |
      table.insert(t, 2)
      table.sort(t)
    run: table.concat(t), getmetatable(t)
    expect:
      returns: '"123", "locked"'

  - id: library/keeps-metatable
    title: A list keeps its metatable through the library's functions
    clause: library.first-class
    topics: [library, metamethods]
    given:
      mt: "{}"
      t: "setmetatable({3, 1}, mt)"
    steps: |
      table.insert(t, 1, 2)
      table.sort(t)
      table.remove(t, 1)
    run: getmetatable(t)
    expect:
      returns: mt

  - id: library/fields-survive
    title: Named fields survive every change to the list
    clause: library.other-keys
    topics: [keys, n-field]
    given:
      t: '{3, 1, name = "x", done = false, n = "text"}'
    steps: |
      table.insert(t, 2)
      table.sort(t)
      table.remove(t, 1)
    run: "t[1], t[2], t.name, t.done, t.n"
    expect:
      returns: '2, 3, "x", false, "text"'

  - id: library/n-not-inherited
    title: No function looks for n through __index
    clause: library.other-keys
    topics: [keys, n-field, metamethods]
    given:
      unpack: table.unpack or unpack
      t: 'setmetatable({2, 1}, {__index = function(_, k) if k == "n" then error("n") end end})'
    steps: |
      table.insert(t, 3)
      table.sort(t)
      table.remove(t)
    run: table.concat(t), unpack(t)
    expect:
      returns: '"12", 1, 2'

  - id: library/len-not-a-number
    title: A __len that gives no number is an error in every function
    clause: library.length-value
    topics: [metamethods]
    matrix:
      call: &calls
        concat: concat(t)
        insert: 'insert(t, "x")'
        remove: remove(t)
        sort: sort(t)
        unpack: unpack(t)
      length:
        word: '"many"'
        nil: nil
    given:
      t: 'setmetatable({"a", "b"}, {__len = function() return ${length} end})'
    run: "table.${call}"
    expect:
      error: true

  - id: library/len-fraction
    title: A fractional __len is an error in every function from 5.3
    clause: library.length-value
    topics: [metamethods, numbers]
    lua: 5.3+
    matrix:
      call: *calls
    given:
      t: 'setmetatable({"a", "b"}, {__len = function() return 1.5 end})'
    run: "table.${call}"
    expect:
      error: true

  - id: library/len-raises
    title: An error in __len passes through every function
    clause: library.length-value
    topics: [metamethods]
    matrix:
      call: *calls
    given:
      t: 'setmetatable({"a", "b"}, {__len = function() error("stop") end})'
    run: "table.${call}"
    expect:
      error: true

  - id: library/len-converted
    title: A whole float or a numeric string from __len serves as the length
    clause: library.length-value
    topics: [metamethods]
    matrix:
      length:
        float: 2.0
        string: '"2"'
    given:
      t: 'setmetatable({"a", "b", "c"}, {__len = function() return ${length} end})'
    run: table.concat(t), table.unpack(t)
    expect:
      returns: '"ab", "a", "b"'

  - id: library/view-history
    title: A view takes an insert, a sort and a concat from 5.3
    clause: sort.metamethods
    topics: [metamethods, history]
    lua: 5.3+
    given:
      store: '{"m", "z", "a"}'
      view: "setmetatable({}, {__index = store, __newindex = store, __len = function() return #store end})"
    steps: |
      table.insert(view, "k")
      table.sort(view)
    run: table.concat(view), table.concat(store), next(view)
    expect:
      returns: '"akmz", "akmz", nil'

  - id: library/view-history-raw
    title: Before 5.3 an insert, a sort and a concat leave the store of a view alone
    clause: sort.metamethods
    topics: [metamethods, history]
    lua: [5.1-5.2, jit]
    given:
      store: '{"m", "z", "a"}'
    steps: |
      local view = setmetatable({}, {__index = store, __newindex = store, __len = function() return #store end})
      table.insert(view, "k")
      local sorted = pcall(function() table.sort(view) end)
      local joined = pcall(function() table.concat(view) end)
    run: sorted, joined, table.concat(store), next(view) == nil
    expect:
      - lua: 5.2
        returns: 'false, false, "mza", false'
      - returns: 'true, true, "mza", false'
