# table.create
cases:
  - id: create/empty
    title: The new table is empty whatever the hints
    clause: create.empty
    topics: [results]
    matrix:
      hints:
        zero: 0
        sequence: 3
        both: 3, 1
        fields: 0, 8
        large: 10000, 1000
        many-fields: 0, 70000
        many-elements: 100000
    run: "table.create(${hints})"
    expect:
      returns: "{}"

  - id: create/length-zero
    title: The hint is not the length
    clause: create.empty
    topics: [results]
    given:
      t: table.create(8)
    run: "#t, next(t)"
    expect:
      returns: 0, nil

  - id: create/fresh
    title: Each call to create makes another table
    clause: create.empty
    topics: [results]
    run: table.create(0) == table.create(0)
    expect:
      returns: false

  - id: create/no-metatable
    title: A created table has no metatable
    clause: create.empty
    topics: [results]
    run: getmetatable(table.create(2, 2))
    expect:
      returns: nil

  - id: create/append-starts-at-one
    title: An append to a created table lands at index 1
    clause: create.empty
    topics: [results]
    given:
      t: table.create(4)
    run: 'table.insert(t, "a")'
    expect:
      returns: ""
      after:
        t: '{"a"}'

  - id: create/partly-filled
    title: A partly filled created table has the length of its elements
    clause: create.empty
    topics: [results]
    given:
      t: table.create(16)
    steps: |
      for i = 1, 3 do t[i] = i end
    run: "#t, table.unpack(t)"
    expect:
      returns: 3, 1, 2, 3

  - id: create/grows-past-hints
    title: A created table grows beyond its hints
    clause: create.empty
    topics: [results]
    given:
      t: table.create(2, 1)
    steps: |
      for i = 1, 9 do t[i] = i end
      t.a, t.b, t.c = 1, 2, 3
    run: "#t, t.a, t.b, t.c"
    expect:
      returns: 9, 1, 2, 3

  - id: create/last-slot-only
    title: Filling only the last hinted slot leaves two borders
    clause: length.border
    topics: [results, holes]
    lua: 5.5
    given:
      t: table.create(4)
    steps: |
      t[4] = "x"
    run: "#t"
    expect:
      returns: 0

  - id: create/converted-hints
    title: Whole floats, numeric strings and a nil second hint are accepted
    clause: create.arguments
    topics: [arguments]
    matrix:
      hints:
        floats: 2.0, 1.0
        strings: '"2", "1"'
        nil: 2, nil
        extra: '2, 1, "x"'
    run: "table.create(${hints})"
    expect:
      returns: "{}"

  - id: create/first-hint-required
    title: The first hint is required
    clause: create.arguments
    topics: [arguments]
    matrix:
      hints:
        absent: ""
        nil: nil, 1
    run: "table.create(${hints})"
    expect:
      error: true

  - id: create/bad-hint
    title: A hint that is negative, fractional or no number is an error
    clause: create.arguments
    topics: [arguments]
    matrix:
      bad:
        negative: "-1"
        fraction: 1.5
        word: '"x"'
        true: true
        table: "{}"
      at:
        first: bad
        second: 1, bad
    run: "table.create(${at})"
    expect:
      error: true

  - id: create/huge-hint
    title: A hint beyond 31 bits is an error
    clause: create.arguments
    topics: [arguments, limits]
    needs: [int64]
    matrix:
      hints:
        first: 2147483648
        second: 0, 2147483648
        first-wide: 4294967297
        second-wide: 0, 4294967297
        max: math.maxinteger
    run: "table.create(${hints})"
    expect:
      error: true
