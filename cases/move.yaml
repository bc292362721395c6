# table.move
cases:
  - id: move/overlap-right
    title: An overlapping move to the right keeps every source value
    clause: move.overlap
    topics: [overlap]
    given:
      t: "{1, 2, 3, 4, 5}"
    run: table.move(t, 1, 3, 3)
    expect:
      returns: t
      after:
        t: "{1, 2, 1, 2, 3}"

  - id: move/overlap-by-one-named-twice
    title: Two values move right by one when the table is also given as the destination
    clause: move.overlap
    topics: [overlap]
    given:
      t: '{"a", "b"}'
    run: table.move(t, 1, 2, 2, t)
    expect:
      returns: t
      after:
        t: '{"a", "a", "b"}'

  - id: move/overlap-left
    title: An overlapping move to the left keeps every source value
    clause: move.overlap
    topics: [overlap]
    given:
      t: "{1, 2, 3, 4, 5}"
    run: table.move(t, 3, 5, 1)
    expect:
      returns: t
      after:
        t: "{3, 4, 5, 4, 5}"

  - id: move/overlap-distance
    title: A range of four arrives whole at every distance from itself
    clause: move.overlap
    topics: [overlap]
    matrix:
      by:
        left-4: {to: "-1", after: "{[-1] = 3, [0] = 4, 5, 6, 3, 4, 5, 6, 7, 8}"}
        left-3: {to: 0, after: "{[0] = 3, 4, 5, 6, 4, 5, 6, 7, 8}"}
        left-2: {to: 1, after: "{3, 4, 5, 6, 5, 6, 7, 8}"}
        left-1: {to: 2, after: "{1, 3, 4, 5, 6, 6, 7, 8}"}
        none: {to: 3, after: "{1, 2, 3, 4, 5, 6, 7, 8}"}
        right-1: {to: 4, after: "{1, 2, 3, 3, 4, 5, 6, 8}"}
        right-2: {to: 5, after: "{1, 2, 3, 4, 3, 4, 5, 6}"}
        right-3: {to: 6, after: "{1, 2, 3, 4, 5, 3, 4, 5, 6}"}
        right-4: {to: 7, after: "{1, 2, 3, 4, 5, 6, 3, 4, 5, 6}"}
    given:
      t: "{1, 2, 3, 4, 5, 6, 7, 8}"
    run: "table.move(t, 3, 6, ${by.to})"
    expect:
      returns: t
      after:
        t: "${by.after}"

  - id: move/overlap-same-table-twice
    title: Naming the source as the destination still handles overlap
    clause: move.overlap
    topics: [overlap]
    matrix:
      way:
        right: {args: "1, 3, 2", after: "{1, 1, 2, 3}"}
        left: {args: "2, 4, 1", after: "{2, 3, 4, 4}"}
        one-slot: {args: "1, 3, 3", after: "{1, 2, 1, 2, 3}"}
    given:
      t: "{1, 2, 3, 4}"
    run: "table.move(t, ${way.args}, t)"
    expect:
      returns: t
      after:
        t: "${way.after}"

  - id: move/overlap-nil-destination
    title: A nil destination means the source, with overlap handled
    clause: move.destination
    topics: [overlap]
    basis: reference
    given:
      t: "{1, 2, 3}"
    run: table.move(t, 1, 3, 2, nil)
    expect:
      returns: t
      after:
        t: "{1, 1, 2, 3}"

  - id: move/overlap-hole-right
    title: A hole travels with an overlapping move to the right
    clause: move.overlap
    topics: [overlap, holes]
    given:
      t: "{1, nil, 3, 4}"
    run: table.move(t, 1, 4, 2)
    expect:
      returns: t
      after:
        t: "{1, 1, nil, 3, 4}"

  - id: move/overlap-hole-left
    title: A hole travels with an overlapping move to the left
    clause: move.overlap
    topics: [overlap, holes]
    given:
      t: "{1, 2, nil, 4}"
    run: table.move(t, 2, 4, 1)
    expect:
      returns: t
      after:
        t: "{2, nil, 4, 4}"

  - id: move/overlap-across-zero
    title: Overlap is handled in a range that crosses zero
    clause: move.overlap
    topics: [overlap]
    given:
      t: '{[-1] = "m", [0] = "z", "a"}'
    run: table.move(t, -1, 1, 0)
    expect:
      returns: t
      after:
        t: '{[-1] = "m", [0] = "m", "z", "a"}'

  - id: move/overlap-negative
    title: Overlap is handled among negative indices
    clause: move.overlap
    topics: [overlap]
    given:
      t: '{[-3] = "a", [-2] = "b"}'
    run: table.move(t, -3, -2, -2)
    expect:
      returns: t
      after:
        t: '{[-3] = "a", [-2] = "a", [-1] = "b"}'

  - id: move/overlap-closes-gap
    title: Moving from one past the end clears the last slot
    clause: move.overlap
    topics: [overlap]
    given:
      t: '{"a", "b", "c"}'
    run: "#table.move(t, 2, 4, 1)"
    expect:
      returns: 2
      after:
        t: '{"b", "c"}'

  - id: move/overlap-long
    title: A long overlapping range arrives whole
    clause: move.overlap
    topics: [overlap, size]
    matrix:
      by:
        right-1: 1
        left-1: "-1"
        right-299: 299
        left-64: "-64"
    steps: |
      local t, wrong = {}, 0
      for i = 1, 300 do t[i] = i end
      table.move(t, 1, 300, 1 + ${by})
      for i = 1, 300 do if t[i + ${by}] ~= i then wrong = wrong + 1 end end
    run: wrong
    expect:
      returns: 0

  - id: move/overlap-proxy
    title: An overlapping move within one proxy keeps every source value
    clause: move.overlap
    topics: [overlap, metamethods]
    lua: 5.3+
    matrix:
      way:
        right: {args: "1, 3, 2", after: "{1, 1, 2, 3}"}
        left: {args: "2, 4, 1", after: "{2, 3, 4, 4}"}
        one-slot: {args: "1, 3, 3", after: "{1, 2, 1, 2, 3}"}
        named-twice: {args: "1, 3, 2, p", after: "{1, 1, 2, 3}"}
    given:
      store: "{1, 2, 3, 4}"
      p: proxy(store)
    run: "table.move(p, ${way.args})"
    expect:
      returns: p
      after:
        store: "${way.after}"

  - id: move/overlap-at-maxinteger
    title: An overlapping move may end at the largest integer
    clause: move.overlap
    topics: [overlap, limits]
    lua: 5.3+
    needs: [integers]
    given:
      max: math.maxinteger
      t: '{[max - 2] = "a", [max - 1] = "b"}'
    run: table.move(t, max - 2, max - 1, max - 1)
    expect:
      returns: t
      after:
        t: '{[max - 2] = "a", [max - 1] = "a", [max] = "b"}'

  - id: move/overlap-at-mininteger
    title: An overlapping move may start at the smallest integer
    clause: move.overlap
    topics: [overlap, limits]
    lua: 5.3+
    needs: [integers]
    given:
      min: math.mininteger
      t: '{[min] = "a", [min + 1] = "b"}'
    run: table.move(t, min, min + 1, min + 1)
    expect:
      returns: t
      after:
        t: '{[min] = "a", [min + 1] = "a", [min + 2] = "b"}'

  - id: move/to-other-table
    title: A range is copied to another table and stays in the source
    clause: move.copies
    topics: [results]
    given:
      t: '{"a", "b", "c", "d"}'
      d: "{}"
    run: table.move(t, 2, 3, 1, d)
    expect:
      returns: d
      after:
        d: '{"b", "c"}'

  - id: move/one-element
    title: Equal start and end copy one element
    clause: move.copies
    topics: [results]
    given:
      t: '{"a", "b", "c"}'
    run: table.move(t, 3, 3, 1)
    expect:
      returns: t
      after:
        t: '{"c", "b", "c"}'

  - id: move/overwrites
    title: Destination slots are overwritten, and their neighbours stay
    clause: move.copies
    topics: [results]
    given:
      t: '{"x", "y"}'
      d: "{1, 2, 3, 4}"
    run: table.move(t, 1, 2, 2, d)
    expect:
      returns: d
      after:
        d: '{1, "x", "y", 4}'

  - id: move/to-length
    title: A move to the last index starts there and grows the list
    clause: move.copies
    topics: [results]
    myth: Moving two elements to the last index of a list fills its last two slots.
    given:
      t: "{1, 2, 3, 4, 5}"
    run: "table.move(t, 1, 2, #t)"
    expect:
      returns: t
      after:
        t: "{1, 2, 3, 4, 1, 2}"

  - id: move/disjoint-like-loop
    title: A plain forward loop copies correctly between disjoint ranges
    clause: keys.assignment
    topics: [results]
    lua: all
    myth: Any forward copy to the right within one list corrupts it.
    given:
      t: "{1, 2, 3, 4, 5}"
    steps: |
      for i = 1, 2 do t[3 + i] = t[i] end
    run: "t[1], t[2], t[3], t[4], t[5]"
    expect:
      returns: 1, 2, 3, 1, 2

  - id: move/appends-list
    title: Moving to one past the end appends a list
    clause: move.copies
    topics: [results]
    given:
      t: "{3, 4}"
      d: "{1, 2}"
    run: "#table.move(t, 1, #t, #d + 1, d)"
    expect:
      returns: 4
      after:
        d: "{1, 2, 3, 4}"

  - id: move/beyond-destination-end
    title: The destination index may lie far beyond the end of an empty table
    clause: move.copies
    topics: [results, holes]
    given:
      t: '{"a", "b", "c"}'
      d: "{}"
    run: table.move(t, 2, 3, 5, d)
    expect:
      returns: d
      after:
        d: '{[5] = "b", [6] = "c"}'

  - id: move/from-negative
    title: The source range may start below 1
    clause: move.copies
    topics: [results]
    myth: table.move needs a start index of at least 1.
    given:
      t: '{[-1] = "m", [0] = "z", "a"}'
      d: "{}"
    run: table.move(t, -1, 1, 1, d)
    expect:
      returns: d
      after:
        d: '{"m", "z", "a"}'

  - id: move/to-negative
    title: The destination range may start below 1
    clause: move.copies
    topics: [results]
    given:
      t: '{"a", "b", "c"}'
      d: "{}"
    run: table.move(t, 1, 3, -1, d)
    expect:
      returns: d
      after:
        d: '{[-1] = "a", [0] = "b", "c"}'

  - id: move/nils-erase
    title: Absent source elements erase their destinations
    clause: move.copies
    topics: [results, holes]
    given:
      t: "{1, 2, 3, 4, 5}"
    run: "table.move({}, 1, 3, 2, t)"
    expect:
      returns: t
      after:
        t: "{1, [5] = 5}"

  - id: move/past-source-end
    title: The source range is not cut at the length
    clause: move.copies
    topics: [results, holes]
    given:
      t: '{"a"}'
      d: "{1, 2, 3}"
    run: table.move(t, 1, 3, 1, d)
    expect:
      returns: d
      after:
        d: '{"a"}'

  - id: move/inner-hole
    title: A move carries on past a hole
    clause: move.copies
    topics: [results, holes]
    given:
      t: '{"a", nil, "c"}'
      d: "{1, 2, 3}"
    run: table.move(t, 1, 3, 1, d)
    expect:
      returns: d
      after:
        d: '{"a", nil, "c"}'

  - id: move/false-elements
    title: false is moved like any other value
    clause: move.copies
    topics: [results, false]
    given:
      t: "{false, true, false}"
      d: "{1, 2, 3}"
    run: table.move(t, 1, 3, 1, d)
    expect:
      returns: d
      after:
        d: "{false, true, false}"

  - id: move/shallow
    title: Tables among the elements are shared, not copied
    clause: move.copies
    topics: [results]
    given:
      inner: "{}"
      t: "{inner}"
      d: "{}"
    run: table.move(t, 1, 1, 1, d)
    expect:
      returns: d
      after:
        d: "{inner}"

  - id: move/n-not-copied
    title: A move neither copies nor updates n
    clause: move.copies
    topics: [results, n-field]
    given:
      t: "{1, 2, n = 2}"
      d: "{n = 0}"
    run: table.move(t, 1, 2, 1, d)
    expect:
      returns: d
      after:
        d: "{1, 2, n = 0}"

  - id: move/fractional-keys-stay
    title: Fractional keys inside the range are not moved
    clause: move.copies
    topics: [results, keys]
    given:
      t: '{"a", "b", [1.5] = "half"}'
      d: "{}"
    run: table.move(t, 1, 2, 1, d)
    expect:
      returns: d
      after:
        d: '{"a", "b"}'

  - id: move/wide-indices
    title: Indices beyond 32 bits are not truncated by a move
    clause: move.copies
    topics: [results, limits]
    lua: 5.3+
    needs: [int64]
    matrix:
      at:
        2p31: 2147483647
        2p32: 4294967295
        2p53: 9007199254740992
        minus-2p32: "-4294967297"
    given:
      at: "${at}"
      t: '{[at] = "a", [at + 1] = "b"}'
    run: table.move(t, at, at + 1, at + 1)
    expect:
      returns: t
      after:
        t: '{[at] = "a", [at + 1] = "a", [at + 2] = "b"}'

  - id: move/between-integer-limits
    title: One element can move between the two ends of the integers
    clause: move.copies
    topics: [results, limits]
    lua: 5.3+
    needs: [integers]
    matrix:
      way:
        up: {from: math.mininteger, to: math.maxinteger}
        down: {from: math.maxinteger, to: math.mininteger}
    given:
      from: "${way.from}"
      to: "${way.to}"
      t: '{[from] = "x"}'
    run: table.move(t, from, from, to)
    expect:
      returns: t
      after:
        t: '{[from] = "x", [to] = "x"}'

  - id: move/to-maxinteger
    title: The last destination index may be the largest integer
    clause: move.copies
    topics: [results, limits]
    lua: 5.3+
    needs: [integers]
    given:
      max: math.maxinteger
      d: "{}"
    run: 'table.move({"a", "b"}, 1, 2, max - 1, d)'
    expect:
      returns: d
      after:
        d: '{[max - 1] = "a", [max] = "b"}'

  - id: move/from-maxinteger
    title: The source range may end at the largest integer
    clause: move.copies
    topics: [results, limits]
    lua: 5.3+
    needs: [integers]
    given:
      max: math.maxinteger
      t: '{[max - 1] = "a", [max] = "b"}'
    run: "table.move(t, max - 1, max, 1, {})"
    expect:
      returns: '{"a", "b"}'

  - id: move/result-is-usable
    title: The result of a move can be passed straight on
    clause: move.destination
    topics: [results]
    run: 'table.concat(table.move({"a", "b", "c"}, 2, 3, 1, {}))'
    expect:
      returns: '"bc"'

  - id: move/one-result
    title: A move returns exactly one value
    clause: move.destination
    topics: [results]
    given:
      t: "{1, 2}"
    run: 'select("#", table.move(t, 1, 2, 1, {}))'
    expect:
      returns: 1

  - id: move/empty-range
    title: An end below the start moves nothing and returns the destination
    clause: "${range.clause}"
    topics: [empty-range]
    myth: table.move needs an end index no lower than the start.
    matrix:
      range:
        adjacent: {args: "2, 1", clause: move.empty-range}
        zero: {args: "1, 0", clause: move.empty-range}
        reversed: {args: "3, 1", clause: move.reversed-range}
        negative: {args: "1, -1", clause: move.reversed-range}
        past-end: {args: "9, 8", clause: move.empty-range}
    given:
      t: "{1, 2, 3}"
      d: '{"x"}'
    run: "table.move(t, ${range.args}, 1, d)"
    expect:
      returns: d

  - id: move/empty-range-same-table
    title: An empty move within a table returns that table
    clause: move.empty-range
    topics: [empty-range]
    given:
      t: "{1, 2, 3}"
    run: table.move(t, 3, 2, 1)
    expect:
      returns: t

  - id: move/empty-range-at-limits
    title: An empty range is no overflow, whatever its ends
    clause: "${args.clause}"
    topics: [empty-range, limits]
    lua: 5.3+
    needs: [integers]
    matrix:
      args:
        widest: {are: "math.maxinteger, math.mininteger, 1", clause: move.reversed-range}
        to-max: {are: "2, 1, math.maxinteger", clause: move.empty-range}
        to-min: {are: "2, 1, math.mininteger", clause: move.empty-range}
    given:
      t: "{1}"
    run: "table.move(t, ${args.are})"
    expect:
      returns: t

  - id: move/empty-range-proxy
    title: An empty move touches no element of a proxy
    clause: move.empty-range
    topics: [empty-range, metamethods]
    given:
      store: "{1, 2}"
      p: proxy(store)
    run: table.move(p, 2, 1, 1)
    expect:
      returns: p

  - id: move/destination-wraps
    title: A destination range past the largest integer is an error
    clause: move.limits
    topics: [limits]
    needs: [integers]
    myth: Any integer will do as the destination of table.move.
    given:
      t: "{1, 2}"
    run: table.move(t, 1, 2, math.maxinteger)
    expect:
      error: true

  - id: move/count-overflows
    title: A count that does not fit an integer is an error before any access
    clause: move.limits
    topics: [limits]
    needs: [integers]
    matrix:
      args:
        from-zero: 0, math.maxinteger, 0
        from-min: math.mininteger, -1, math.mininteger
        everything: math.mininteger, math.maxinteger, 1
        destination: 1, math.maxinteger, 2
    given:
      p: "proxy({})"
    run: "table.move(p, ${args})"
    expect:
      error: true

  - id: move/largest-count
    title: The largest count that fits an integer is accepted
    clause: move.copies
    topics: [limits]
    lua: 5.3+
    needs: [integers]
    matrix:
      args:
        from-one: 1, math.maxinteger, 1
        from-zero: 0, math.maxinteger - 1, 0
        from-min: math.mininteger, -2, 1
    steps: |
      local reached = false
      local t = setmetatable({}, {__index = function() reached = true; error("stop") end})
      pcall(function() table.move(t, ${args}, {}) end)
    run: reached
    expect:
      returns: true

  - id: move/whole-floats
    title: Whole floats serve as the indices of a move
    clause: move.copies
    topics: [arguments, numbers]
    given:
      t: '{"a", "b"}'
    run: "table.move(t, 1.0, 2.0, 2.0, {})"
    expect:
      returns: '{[2] = "a", [3] = "b"}'

  - id: move/numeric-strings
    title: Numeric strings serve as the indices of a move
    clause: move.arguments
    topics: [arguments]
    given:
      t: '{"a", "b"}'
    run: 'table.move(t, "1", "2", "2", {})'
    expect:
      returns: '{[2] = "a", [3] = "b"}'

  - id: move/bad-index
    title: An index that is no number stops a move before it starts
    clause: move.arguments
    topics: [arguments]
    matrix:
      bad:
        nil: nil
        word: '"x"'
        boolean: true
        table: "{}"
      at:
        start: bad, 2, 2
        end: 1, bad, 2
        target: 1, 2, bad
    given:
      t: "{1, 2, 3}"
    run: "table.move(t, ${at})"
    expect:
      error: true

  - id: move/inexact-index
    title: An index with no integer value stops a move before it starts
    clause: move.arguments
    topics: [arguments, numbers]
    lua: 5.3+
    matrix:
      bad:
        fraction: 1.5
        nan: 0/0
        infinity: 1/0
      at:
        start: bad, 2, 2
        end: 1, bad, 2
        target: 1, 2, bad
    given:
      t: "{1, 2, 3}"
    run: "table.move(t, ${at})"
    expect:
      error: true

  - id: move/missing-arguments
    title: The first four arguments of a move are required
    clause: move.arguments
    topics: [arguments]
    matrix:
      args:
        none: ""
        one: t
        two: t, 1
        three: t, 1, 2
    given:
      t: "{1, 2}"
    run: "table.move(${args})"
    expect:
      error: true

  - id: move/bad-source
    title: The source must be a table even for an empty range
    clause: move.arguments
    topics: [arguments]
    matrix:
      source:
        nil: nil
        number: 5
        boolean: true
    run: "table.move(source, 1, 0, 1, {})"
    expect:
      error: true

  - id: move/bad-destination
    title: The destination must be a table even for an empty range
    clause: move.arguments
    topics: [arguments]
    matrix:
      destination:
        false: false
        number: 5
        string: '"abc"'
    run: "table.move({}, 1, 0, 1, destination)"
    expect:
      error: true

  - id: move/extra-argument
    title: A sixth argument to move is ignored
    clause: move.arguments
    topics: [arguments]
    given:
      d: "{}"
    run: 'table.move({"a"}, 1, 1, 1, d, {})'
    expect:
      returns: d
      after:
        d: '{"a"}'

  - id: move/reads-index
    title: A move reads absent elements through __index
    clause: move.metamethods
    topics: [metamethods]
    myth: table.move ignores __index and __newindex.
    given:
      t: "setmetatable({}, {__index = function(_, k) return k * 10 end})"
    run: "table.move(t, 1, 2, 1, {})"
    expect:
      returns: "{10, 20}"

  - id: move/writes-newindex
    title: A move writes absent slots through __newindex, and present ones directly
    clause: move.metamethods
    topics: [metamethods]
    given:
      store: "{}"
      d: 'setmetatable({"old"}, {__newindex = store})'
    run: 'table.move({"a", "b"}, 1, 2, 1, d)'
    expect:
      returns: d
      after:
        d: '{"a"}'
        store: '{[2] = "b"}'

  - id: move/between-proxies
    title: A move between proxies touches only the two ranges
    clause: move.metamethods
    topics: [metamethods]
    given:
      from: "{1, 2, 3, 4}"
      to: "{}"
      p: proxy(from)
      d: proxy(to)
    run: table.move(p, 2, 3, 6, d)
    expect:
      returns: d
      after:
        to: "{[6] = 2, [7] = 3}"

  - id: move/nil-through-newindex
    title: A hole is written through __newindex too
    clause: move.metamethods
    topics: [metamethods, holes]
    given:
      store: "{1, 2}"
      d: proxy(store)
    run: "table.move({}, 2, 2, 2, d)"
    expect:
      returns: d
      after:
        store: "{1}"

  - id: move/ignores-len
    title: A move never asks for the length
    clause: move.metamethods
    topics: [metamethods]
    given:
      t: 'setmetatable({1, 2}, {__len = function() error("length") end})'
    run: table.move(t, 1, 2, 2)
    expect:
      returns: t
      after:
        t: "{1, 1, 2}"

  - id: move/error-midway
    title: An error in __newindex leaves part of the move done
    clause: move.metamethods
    topics: [metamethods]
    basis: reference
    myth: table.move is atomic, so nobody sees half a move.
    steps: |
      local d = setmetatable({}, {__newindex = function(t, k, v)
        if next(t) then error("stop") end
        rawset(t, k, v)
      end})
      local ok = pcall(function() table.move({1, 1, 1}, 1, 3, 1, d) end)
    run: "ok, (d[1] or 0) + (d[2] or 0) + (d[3] or 0)"
    expect:
      returns: false, 1

  - id: move/index-raises
    title: An error in __index stops a move
    clause: move.metamethods
    topics: [metamethods]
    given:
      t: 'setmetatable({}, {__index = function() error("stop") end})'
      d: '{"old"}'
    run: table.move(t, 1, 1, 1, d)
    expect:
      error: true

  - id: move/equal-views
    title: Two views that are equal by __eq are treated as overlapping
    clause: move.metamethods
    topics: [metamethods, overlap]
    given:
      store: "{1, 2, 3}"
      mt: "{__index = store, __newindex = store, __eq = function() return true end}"
      a: "setmetatable({}, mt)"
      b: "setmetatable({}, mt)"
    run: table.move(a, 1, 3, 2, b)
    expect:
      returns: b
      after:
        store: "{1, 1, 2, 3}"

  - id: move/onto-itself
    title: A move onto itself still reads and writes each element
    clause: move.metamethods
    topics: [metamethods, overlap]
    given:
      t: 'setmetatable({}, {__index = {"a", "b"}})'
    run: table.move(t, 1, 2, 1)
    expect:
      returns: t
      after:
        t: '{"a", "b"}'

  - id: move/userdata-source
    title: A userdata with __index alone can be the source
    clause: move.metamethods
    topics: [metamethods]
    basis: reference
    needs: [userdata]
    given:
      u: 'userdata({__index = {"a", "b"}})'
    run: "table.move(u, 1, 2, 1, {})"
    expect:
      returns: '{"a", "b"}'

  - id: move/userdata-destination
    title: A userdata with __newindex alone can be the destination
    clause: move.metamethods
    topics: [metamethods]
    basis: reference
    needs: [userdata]
    given:
      store: "{}"
      u: "userdata({__newindex = store})"
    run: 'table.move({"a", "b"}, 1, 2, 1, u) == u'
    expect:
      returns: true
      after:
        store: '{"a", "b"}'

  - id: move/userdata-lacks-metamethod
    title: A userdata without the needed metamethod is refused even for an empty move
    clause: move.metamethods
    topics: [metamethods]
    basis: exact
    needs: [userdata]
    matrix:
      side:
        source: {has: __newindex, args: "u, 1, 0, 1, {}"}
        destination: {has: __index, args: "{}, 1, 0, 1, u"}
        both: {has: __index, args: "u, 1, 0, 1"}
    given:
      u: "userdata({${side.has} = {}})"
    run: "table.move(${side.args})"
    expect:
      error: true

  - id: move/jit-ignores-index
    title: LuaJIT's move does not read through __index
    clause: move.raw
    topics: [metamethods]
    given:
      t: 'setmetatable({}, {__index = {"a", "b"}})'
    run: "table.move(t, 1, 2, 1, {})"
    expect:
      returns: "{}"

  - id: move/jit-ignores-newindex
    title: LuaJIT's move does not write through __newindex
    clause: move.raw
    topics: [metamethods]
    given:
      store: "{}"
      d: "setmetatable({}, {__newindex = store})"
    run: "table.move({1, 2}, 1, 2, 1, d)"
    expect:
      returns: d
      after:
        d: "{1, 2}"

  - id: move/wide-distance
    title: The distance of a move is not truncated to 32 bits or rounded to a float
    clause: move.copies
    topics: [limits]
    lua: 5.3+
    needs: [int64]
    matrix:
      to:
        2p31: 2147483649
        2p32: 4294967297
        minus-2p32: "-4294967295"
        2p53: 9007199254740993
    given:
      t: '{"a", "b"}'
    run: table.move(t, 1, 2, to)
    expect:
      returns: t
      after:
        t: '{"a", "b", [to] = "a", [to + 1] = "b"}'

  - id: move/destination-n-stays
    title: A move neither heeds nor updates the n of its destination
    clause: move.copies
    topics: [n-field]
    given:
      d: '{"x", n = 1}'
    run: 'table.move({"a", "b", n = 0}, 1, 2, 2, d)'
    expect:
      returns: d
      after:
        d: '{"x", "a", "b", n = 1}'

  - id: move/storage-not-shared
    title: A whole list moved to an empty table is a copy, not a view of the source
    clause: move.copies
    topics: [results]
    given:
      t: "{1, 2, 3}"
    steps: |
      local d = table.move(t, 1, 3, 1, {})
      d[1], t[2] = "d", "t"
    run: "t[1], d[2]"
    expect:
      returns: 1, 2

  - id: move/refused-before-it-starts
    title: A range that overflows is refused before any element is touched
    clause: move.limits
    topics: [limits, metamethods]
    needs: [integers]
    matrix:
      args:
        count: 0, math.maxinteger, 0
        count-below-zero: math.mininteger, -1, math.mininteger
        destination: 1, 3, math.maxinteger - 1
    steps: |
      local reached = false
      local function stop() reached = true; error("stop") end
      local view = setmetatable({}, {__index = stop, __newindex = stop})
      local ok = pcall(function() table.move(view, ${args}) end)
    run: ok, reached
    expect:
      returns: false, false

  - id: move/overlap-thousands
    title: An overlapping range of thousands arrives whole
    clause: move.overlap
    topics: [overlap, size]
    matrix:
      by: {right: 3, left: "-3"}
    steps: |
      local t, wrong = {}, 0
      for i = 1, 2100 do t[i] = i end
      table.move(t, 1, 2100, 1 + ${by})
      for i = 1, 2100 do if t[i + ${by}] ~= i then wrong = wrong + 1 end end
    run: wrong
    expect:
      returns: 0

  - id: move/long-with-holes
    title: The holes of a long range erase their destinations
    clause: move.copies
    topics: [holes, size]
    steps: |
      local from, to, wrong = {}, {}, 0
      for i = 1, 300 do
        to[i] = "old"
        if i % 7 ~= 0 then from[i] = i end
      end
      table.move(from, 1, 300, 1, to)
      for i = 1, 300 do if to[i] ~= from[i] then wrong = wrong + 1 end end
    run: wrong
    expect:
      returns: 0

  - id: move/long-between-views
    title: A long range goes through __index and __newindex too
    clause: move.metamethods
    topics: [metamethods, size]
    steps: |
      local store = {}
      local from = setmetatable({}, {__index = function(_, k) return -k end})
      table.move(from, 1, 300, 1, setmetatable({}, {__newindex = store}))
    run: store[1], store[150], store[300]
    expect:
      returns: -1, -150, -300

  - id: move/metatable-not-copied
    title: The destination of a move does not take the metatable of the source
    clause: library.metatable
    topics: [metamethods]
    lua: [5.3+, jit2.1]
    run: "getmetatable(table.move(setmetatable({1, 2}, {}), 1, 2, 1, {}))"
    expect:
      returns: nil

  - id: move/far-below-start
    title: The 5.5 manual promises that an end far below the start moves nothing
    clause: move.empty-range
    topics: [empty-range]
    lua: 5.5
    matrix:
      range:
        reversed: 4, 1
        negative: 2, -2
    given:
      t: "{1, 2, 3, 4}"
    run: "table.move(t, ${range}, 2)"
    expect:
      returns: t
