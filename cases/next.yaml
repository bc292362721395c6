# next
cases:
  - id: next/only-entry
    title: next gives the key and the value of the only entry
    clause: next.visits
    topics: [traversal, keys]
    matrix:
      key:
        one: 1
        name: '"x"'
        zero: 0
        negative: "-1"
        fraction: 1.5
        false: false
        true: true
        empty-string: '""'
        digit: '"1"'
    given:
      t: '{[${key}] = "v"}'
    run: next(t)
    expect:
      returns: '${key}, "v"'

  - id: next/nil-starts
    title: An explicit nil starts a traversal
    clause: next.visits
    topics: [traversal]
    given:
      t: "{x = 1}"
    run: next(t, nil)
    expect:
      returns: '"x", 1'

  - id: next/false-value
    title: An entry whose value is false is visited
    clause: next.visits
    topics: [traversal, false]
    given:
      t: "{false}"
    run: next(t)
    expect:
      returns: 1, false

  - id: next/any-first
    title: Any entry may come first
    clause: next.visits
    topics: [traversal]
    given:
      t: '{"a", "b", x = "c"}'
    run: next(t)
    expect:
      returns: '1, "a"'

  - id: next/each-once
    title: Following next from key to key gives each entry once
    clause: next.visits
    topics: [traversal]
    matrix:
      list:
        sequence: {table: '{"a", "b", "c"}', count: 3}
        mixed: {table: '{"a", "b", x = 1, y = 2}', count: 4}
        holes: {table: '{nil, "b", nil, "d"}', count: 2}
        zero: {table: '{"a", "b", [0] = "z"}', count: 3}
        booleans: {table: "{[false] = 1, [true] = 2}", count: 2}
        odd-numbers: {table: '{"a", [-1] = 1, [1.5] = 2, [100] = 3}', count: 4}
    given:
      t: "${list.table}"
    steps: |
      local seen, count = {}, 0
      local k, v = next(t)
      while k ~= nil and count < 99 do
        seen[k], count = v, count + 1
        k, v = next(t, k)
      end
    run: count, seen
    expect:
      returns: "${list.count}, ${list.table}"

  - id: next/in-for
    title: next serves as the iterator of a for loop
    clause: next.visits
    topics: [traversal]
    given:
      t: "{1, 2, 4, x = 8}"
    steps: |
      local sum = 0
      for _, v in next, t do sum = sum + v end
    run: sum
    expect:
      returns: 15

  - id: next/in-for-after-other-values
    title: A for loop over next starts from nil whatever was computed before it
    clause: next.visits
    topics: [traversal]
    given:
      t: "{1, 2, 4, x = 8}"
    steps: |
      local sum = 0
      do local a, b, c, d = 1, 2, 3, 4 end
      for _, v in next, t do sum = sum + v end
      for _, v in next, t do sum = sum + v end
    run: sum
    expect:
      returns: 30

  - id: next/stateless
    title: The same key gives the same successor each time
    clause: next.visits
    topics: [traversal]
    basis: reference
    given:
      t: "{a = 1, b = 2, c = 3}"
    steps: |
      local first = next(t)
      local second = next(t, first)
      next(t, second)
    run: next(t, first) == second, next(t) == first
    expect:
      returns: true, true

  - id: next/empty
    title: An empty table gives one nil
    clause: next.end
    topics: [traversal, empty-range]
    run: "next({})"
    expect:
      returns: nil

  - id: next/after-last
    title: The last key gives one nil
    clause: next.end
    topics: [traversal]
    matrix:
      key:
        one: 1
        name: '"x"'
        zero: 0
        false: false
    given:
      t: '{[${key}] = "v"}'
    run: "next(t, ${key})"
    expect:
      returns: nil

  - id: next/emptied
    title: A table whose entries were all cleared gives nil
    clause: next.end
    topics: [traversal, history]
    given:
      t: "{1, 2, x = 3}"
    steps: |
      t[1], t[2], t.x = nil, nil, nil
    run: next(t)
    expect:
      returns: nil

  - id: next/clear-current
    title: A traversal continues from a key that was just cleared
    clause: next.modify
    topics: [traversal]
    matrix:
      t:
        fields: "{w = 1, x = 2, y = 4, z = 8}"
        sequence: "{1, 2, 4, 8}"
        mixed: "{1, 2, y = 4, [9] = 8}"
    steps: |
      local sum = 0
      for k, v in next, t, nil do
        sum = sum + v
        t[k] = nil
      end
    run: sum, next(t) == nil
    expect:
      returns: 15, true

  - id: next/clear-others
    title: Entries cleared before their turn are not visited
    clause: next.modify-others
    topics: [traversal]
    steps: |
      local t, count = {1, 2, x = 3, y = 4}, 0
      for _ in next, t do
        count = count + 1
        if count == 1 then t[1], t[2], t.x, t.y = nil, nil, nil, nil end
      end
    run: count
    expect:
      returns: 1

  - id: next/change-current
    title: Changing the current value does not make it come again
    clause: next.modify
    topics: [traversal]
    given:
      t: "{1, 2, x = 3, y = 4}"
    steps: |
      for k, v in next, t do if v < 99 then t[k] = v + 10 end end
    run: "t[1], t[2], t.x, t.y"
    expect:
      returns: 11, 12, 13, 14

  - id: next/change-others
    title: A value changed before its turn is seen changed
    clause: next.modify-others
    topics: [traversal]
    steps: |
      local t, sum = {1, x = 1, y = 1}, 0
      for _, v in next, t do
        sum = sum + v
        t[1], t.x, t.y = 10, 10, 10
      end
    run: sum
    expect:
      returns: 21

  - id: next/clear-many
    title: A large table can be emptied during its traversal
    clause: next.modify
    topics: [traversal, size]
    steps: |
      local t, count = {}, 0
      for i = 1, 200 do t[i], t["k" .. i] = i, i end
      for k in next, t do
        count = count + 1
        t[k] = nil
      end
    run: count, next(t) == nil
    expect:
      returns: 400, true

  - id: next/clear-and-probe
    title: Asking for the first key does not upset a clearing traversal
    clause: next.modify
    topics: [traversal]
    steps: |
      local t, count = {a = 1, b = 2, c = 3, d = 4}, 0
      for k in next, t do
        t[k] = nil
        next(t)
        count = count + 1
      end
    run: count
    expect:
      returns: 4

  - id: next/ignores-metamethods
    title: next sees neither __index nor __pairs
    clause: next.raw
    topics: [metamethods]
    given:
      t: 'setmetatable({}, {__index = {1}, __pairs = function() error("pairs") end})'
    run: next(t)
    expect:
      returns: nil

  - id: next/unknown-key
    title: A key that was never in the table is an error
    clause: next.arguments
    topics: [arguments]
    matrix:
      key:
        name: '"stranger"'
        index: 1000
        false: false
    given:
      t: '{"a", w = 1}'
    run: "next(t, ${key})"
    expect:
      error: true

  - id: next/not-a-table
    title: The first argument of next must be a table
    clause: next.arguments
    topics: [arguments]
    matrix:
      args:
        absent: ""
        nil: nil
        number: 5
        string: '"abc"'
    run: "next(${args})"
    expect:
      error: true

  - id: next/keeps-metatable
    title: A traversal by next leaves the metatable in place
    clause: next.visits
    topics: [metamethods]
    given:
      mt: "{}"
      t: "setmetatable({3, 1, 2}, mt)"
    steps: |
      for _ in next, t do end
    run: getmetatable(t)
    expect:
      returns: mt
