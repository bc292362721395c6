# What can be a key, and when two keys are the same
cases:
  - id: keys/distinct
    title: Keys that only look alike are different keys
    clause: keys.any-value
    topics: [keys]
    matrix:
      pair:
        number-string: {a: 1, b: '"1"'}
        true-one: {a: true, b: 1}
        false-zero: {a: false, b: 0}
        true-string: {a: true, b: '"true"'}
        fraction: {a: 1, b: 1.5}
        fraction-string: {a: 1.5, b: '"1.5"'}
        sign: {a: 1, b: "-1"}
        case: {a: '"a"', b: '"A"'}
        nul: {a: '"a"', b: '"a\0"'}
        high-bytes: {a: '"\254"', b: '"\255"'}
        infinities: {a: "1/0", b: "-1/0"}
    given:
      t: "{}"
    steps: |
      t[${pair.a}] = "first"
      t[${pair.b}] = "second"
    run: "t[${pair.a}], t[${pair.b}]"
    expect:
      returns: '"first", "second"'

  - id: keys/tables-by-identity
    title: Tables are keys by identity, not by contents
    clause: keys.any-value
    topics: [keys]
    given:
      a: "{}"
      b: "{}"
      t: "{[a] = 1, [b] = 2}"
    run: "t[a], t[b], t[{}]"
    expect:
      returns: 1, 2, nil

  - id: keys/key-changed
    title: A table stays the same key when its contents change
    clause: keys.any-value
    topics: [keys]
    given:
      key: "{}"
      t: '{[key] = "v"}'
    steps: |
      key[1] = "changed"
    run: "t[key]"
    expect:
      returns: '"v"'

  - id: keys/eq-not-used
    title: __eq does not make two keys the same
    clause: keys.any-value
    topics: [keys, metamethods]
    given:
      mt: "{__eq = function() return true end}"
      a: "setmetatable({}, mt)"
      b: "setmetatable({}, mt)"
      t: "{[a] = 1}"
    run: "t[a], t[b]"
    expect:
      returns: 1, nil

  - id: keys/functions
    title: Functions are keys
    clause: keys.any-value
    topics: [keys]
    given:
      f: function() return 1 end
      g: function() return 2 end
    steps: |
      local t = {[f] = 1, [g] = 2, [type] = 3}
    run: "t[f], t[g], t[type]"
    expect:
      returns: 1, 2, 3

  - id: keys/strings-by-contents
    title: Strings are keys by contents, however they were made
    clause: keys.any-value
    topics: [keys, strings]
    matrix:
      size: [2, 41, 300]
    steps: |
      local t = {}
      t[string.rep("a", ${size})] = "v"
    run: 't[string.rep("a", ${size} - 1) .. "a"]'
    expect:
      returns: '"v"'

  - id: keys/host-names
    title: Names that mean something to a host language are ordinary keys
    clause: keys.any-value
    topics: [keys]
    matrix:
      name:
        proto: __proto__
        constructor: constructor
        to-string: toString
        length: length
        class: __class__
    given:
      t: "{}"
    steps: |
      local before = t["${name}"]
      t["${name}"] = 1
    run: 'before, t["${name}"], next(t)'
    expect:
      returns: 'nil, 1, "${name}", 1'

  - id: keys/whole-float
    title: A whole float and the equal integer are one key
    clause: keys.numbers
    topics: [numbers]
    matrix:
      key:
        one: {float: 1.0, int: 1}
        zero: {float: 0.0, int: 0}
        negative: {float: "-7.0", int: "-7"}
        far: {float: 1e6, int: 1000000}
    given:
      t: "{}"
    steps: |
      t[${key.float}] = "v"
    run: "t[${key.int}]"
    expect:
      returns: '"v"'

  - id: keys/float-overwrites
    title: A whole float key overwrites and clears the integer key
    clause: keys.numbers
    topics: [numbers]
    given:
      t: '{"a", "b"}'
    steps: |
      t[1.0] = "x"
      t[4 / 2] = nil
    run: "t[1], t[2], #t"
    expect:
      returns: '"x", nil, 1'

  - id: keys/negative-zero
    title: Negative zero and zero are one key
    clause: keys.numbers
    topics: [numbers]
    given:
      zero: "-1 / (1/0)"
    steps: |
      local t = {[zero] = "v"}
    run: "t[0]"
    expect:
      returns: '"v"'

  - id: keys/close-floats
    title: Floats that differ in their last bit are different keys
    clause: keys.numbers
    topics: [numbers]
    given:
      t: '{[0.3] = "a", [0.1 + 0.2] = "b", [1 + 2^-52] = "c"}'
    run: "t[0.3], t[0.1 + 0.2], t[1]"
    expect:
      returns: '"a", "b", nil'

  - id: keys/whole-float-wide
    title: A whole float beyond 32 bits and the same number in digits are one key
    clause: keys.numbers
    topics: [numbers, limits]
    steps: |
      local t = {}
      t[1e10] = "v"
    run: "t[10000000000]"
    expect:
      returns: '"v"'

  - id: keys/beyond-32-bits
    title: Keys that agree in their low 32 bits are different keys
    clause: keys.numbers
    topics: [numbers, limits]
    steps: |
      local t = {"one", [2^32 + 1] = "wide", [2^32] = "edge"}
    run: "t[1], t[0], t[2^32 + 1], t[2^32]"
    expect:
      returns: '"one", nil, "wide", "edge"'

  - id: keys/beyond-2p53
    title: Integers that round to one float are different keys
    clause: keys.numbers
    topics: [numbers, limits]
    lua: 5.3+
    needs: [int64]
    given:
      t: '{[9007199254740992] = "even", [9007199254740993] = "odd"}'
    run: "t[2^53], t[9007199254740993]"
    expect:
      returns: '"even", "odd"'

  - id: keys/float-2p63
    title: The float 2^63 is neither of the integer limits
    clause: keys.numbers
    topics: [numbers, limits]
    lua: 5.3+
    needs: [int64]
    given:
      t: '{[2^63] = "v"}'
    run: "t[math.maxinteger], t[math.mininteger], t[2^63]"
    expect:
      returns: 'nil, nil, "v"'

  - id: keys/comes-back-integer
    title: A whole float key comes back as an integer
    clause: keys.float-to-integer
    topics: [numbers]
    needs: [integers]
    matrix:
      key:
        one: {float: 1.0, int: 1}
        zero: {float: 0.0, int: 0}
        negative-zero: {float: "-0.0", int: 0}
        negative: {float: "-7.0", int: "-7"}
    given:
      t: "{[${key.float}] = true}"
    run: next(t)
    expect:
      returns: "${key.int}, true"

  - id: keys/comes-back-float
    title: A float key too large for an integer stays a float
    clause: keys.float-to-integer
    topics: [numbers]
    needs: [integers]
    given:
      t: "{[1e100] = true}"
    run: next(t)
    expect:
      returns: 1e100, true

  - id: keys/lowest-float
    title: The float -2^63 becomes the smallest integer as a key
    clause: keys.float-to-integer
    topics: [numbers, limits]
    needs: [integers, int64]
    given:
      t: "{[-2^63] = true}"
    run: next(t)
    expect:
      returns: math.mininteger, true

  - id: keys/value-stays-float
    title: A whole float is not converted as a value
    clause: keys.float-to-integer
    topics: [numbers]
    needs: [integers]
    given:
      t: "{2.0, x = 3.0}"
    run: "t[1], t.x"
    expect:
      returns: 2.0, 3.0

  - id: keys/absent
    title: An absent key reads as nil and is not created by reading
    clause: keys.nil-value
    topics: [keys]
    given:
      t: '{"a"}'
    run: "t[0], t[2], t[-1], t.x, t[1.5]"
    expect:
      returns: nil, nil, nil, nil, nil

  - id: keys/nil-removes
    title: Assigning nil removes the entry
    clause: keys.nil-value
    topics: [keys]
    given:
      t: "{x = 1}"
    steps: |
      t.x = nil
    run: t.x, next(t)
    expect:
      returns: nil, nil

  - id: keys/nil-creates-nothing
    title: Assigning nil to an absent key creates no entry
    clause: keys.nil-value
    topics: [keys]
    given:
      t: "{}"
    steps: |
      t.x = nil
      t[1] = nil
    run: next(t)
    expect:
      returns: nil

  - id: keys/nil-does-not-shift
    title: Assigning nil leaves later elements in place
    clause: keys.nil-value
    topics: [keys, holes]
    given:
      t: '{"a", "b", "c"}'
    steps: |
      t[1] = nil
    run: "t[1], t[2], t[3]"
    expect:
      returns: 'nil, "b", "c"'

  - id: keys/store-nil-key
    title: Storing under nil is an error, even a nil value
    clause: keys.refused
    topics: [keys]
    matrix:
      value:
        one: 1
        nil: nil
    given:
      t: "{}"
      store: "function(k, v) t[k] = v end"
    run: "store(nil, ${value})"
    expect:
      error: true

  - id: keys/read-nil-key
    title: Reading with nil as the key gives nil
    clause: keys.invalid
    topics: [keys]
    given:
      t: '{1, ["nil"] = 2}'
    run: "t[nil]"
    expect:
      returns: nil

  - id: keys/store-nan-key
    title: Storing under NaN is an error
    clause: keys.refused
    topics: [keys, numbers]
    given:
      t: "{}"
      store: "function(k, v) t[k] = v end"
    run: store(0/0, 1)
    expect:
      error: true

  - id: keys/newindex-takes-no-key
    title: From 5.2, __newindex gets a store under nil or NaN
    clause: keys.metamethods
    lua: [5.2+, jit, luau]
    topics: [keys, metamethods]
    matrix: &no-keys
      key: {nil: nil, nan: 0/0}
    given:
      store: "function(t, k, v) t[k] = v end"
    steps: |
      local seen
      local t = setmetatable({}, {__newindex = function(_, _, v) seen = v end})
      store(t, ${key}, "x")
    run: seen, next(t) == nil
    expect: {returns: '"x", true'}

  - id: keys/no-key-before-newindex
    title: Before 5.2, a store under nil or NaN is an error in spite of __newindex
    clause: keys.refused-first
    topics: [keys, metamethods]
    matrix: *no-keys
    given:
      t: "setmetatable({}, {__newindex = function() end})"
      store: "function(t, k, v) t[k] = v end"
    run: store(t, ${key}, "x")
    expect: {error: true}

  - id: keys/read-nan-key
    title: Reading with NaN as the key gives nil
    clause: keys.nan
    topics: [keys, numbers]
    given:
      t: "{1, [0] = 2}"
    run: "t[0/0]"
    expect:
      returns: nil

  - id: keys/shared
    title: Assignment and calls share a table instead of copying it
    clause: keys.reference
    topics: [results]
    given:
      t: "{}"
      alias: t
      fill: 'function(list) list[1] = "x" end'
    run: fill(alias)
    expect:
      returns: ""
      after:
        t: '{"x"}'
        alias: '{"x"}'

  - id: keys/cycle
    title: A table can be its own key and value
    clause: keys.reference
    topics: [results]
    given:
      t: "{}"
    steps: |
      t[t] = t
    run: "t[t] == t, t[t][t] == t"
    expect:
      returns: true, true

  - id: keys/swap
    title: Two elements are swapped by one assignment
    clause: keys.assignment
    topics: [results]
    given:
      t: '{"a", "b"}'
    steps: |
      t[1], t[2] = t[2], t[1]
    run: "t[1], t[2]"
    expect:
      returns: '"b", "a"'

  - id: keys/index-evaluated-first
    title: An index is evaluated before its variable is assigned
    clause: keys.assignment
    topics: [results]
    given:
      t: "{}"
    steps: |
      local i = 1
      i, t[i] = 2, "x"
      t[i], i = "y", 3
    run: "t[1], t[2], t[3]"
    expect:
      returns: '"x", "y", nil'

  - id: keys/index-only-absent
    title: __index is used for absent keys, not for false
    clause: keys.metamethods
    topics: [metamethods, false]
    given:
      t: 'setmetatable({false, 2}, {__index = function() return "default" end})'
    steps: |
      t[2] = nil
    run: "t[1], t[2], t[3]"
    expect:
      returns: 'false, "default", "default"'

  - id: keys/newindex-only-absent
    title: __newindex is used again once a key has been cleared
    clause: keys.metamethods
    topics: [metamethods]
    given:
      store: "{}"
      t: "setmetatable({1, 2}, {__newindex = store})"
    steps: |
      t[2] = nil
      t[1], t[2] = "a", "b"
    run: "t[1], t[2], store[1], store[2]"
    expect:
      returns: '"a", nil, nil, "b"'

  - id: keys/index-in-hole
    title: A hole of a constructor is absent for __index
    clause: keys.metamethods
    topics: [metamethods, holes]
    given:
      t: 'setmetatable({1, nil, 3}, {__index = {"x", "y", "z"}})'
    run: "t[1], t[2], t[3]"
    expect:
      returns: '1, "y", 3'

  - id: keys/index-chain
    title: __index tables are followed along a chain
    clause: keys.metamethods
    topics: [metamethods]
    given:
      t: 'setmetatable({}, {__index = setmetatable({"a"}, {__index = {"x", "b"}})})'
    run: "t[1], t[2], t[3]"
    expect:
      returns: '"a", "b", nil'
