# Long runs of changes, checked against a shadow. Each case counts broken invariants, so any border and any order
# of traversal will do. All arithmetic stays below 2^24.
define:
  # random(n) is in 1..n.
  random: &random >-
    (function(state) return function(n) state = state * 75 % 65537 return state % n + 1 end end)(4242)
  # 1 unless #t is a border.
  off-border: &off-border >-
    function(t) local n = #t return (n < 0 or n > 0 and t[n] == nil or t[n + 1] ~= nil) and 1 or 0 end
  # Compares t with a shadow, where shadow[i] is false or the value of keys[i]. That value is i modulo 1000.
  audit: &audit >-
    function(t, keys, shadow)
    local wrong, live, seen = 0, 0, {}
    for i = 1, #shadow do
    if shadow[i] then live = live + 1 end
    if t[keys[i]] ~= (shadow[i] or nil) then wrong = wrong + 1 end
    end
    for key, value in pairs(t) do
    local i = value % 1000
    if seen[i] or keys[i] ~= key or shadow[i] ~= value then return wrong + 1 end
    seen[i], live = true, live - 1
    end
    return live == 0 and wrong or wrong + 1
    end
  # Fills, churns, drains and refills a table with `size` possible keys, and calls pause() after each phase.
  walk: &walk >-
    function(size, key, pause)
    local t, keys, shadow, wrong = {}, {}, {}, 0
    for i = 1, size do keys[i], shadow[i] = key(i), false end
    for phase, share in ipairs({10, 5, 1, 8, 0, 9}) do
    for turn = 1, size + 6 do
    local i = random(size)
    shadow[i] = random(10) <= share and turn * 1000 + i
    if phase % 3 == 0 then rawset(t, keys[i], shadow[i] or nil) else t[keys[i]] = shadow[i] or nil end
    end
    if pause then pause() end
    wrong = wrong + audit(t, keys, shadow)
    end
    return wrong
    end
  mixed: &mixed >-
    function(i) return i % 3 > 0 and i or ({-i, i + 0.5, "k" .. i, {}, i * 4096})[i % 5 + 1] end

cases:
  - id: walk/entries
    title: Through stores and clears, every live key is found and is visited once
    clause: walk.entries
    topics: [walk, keys]
    heavy: true
    matrix:
      kind:
        indices: i
        around-zero: i - 9
        even: 2 * i
        far: 100000 + i
        multiples-of-1024: i * 1024
        multiples-of-63: i * 63
        fractions: i / 4
        huge-floats: i * 2 ^ 70
        strings: '"k" .. i'
        long-strings: string.rep("long", 12) .. i
        numerals: i % 2 == 0 and i or tostring(i + 1)
        tables: "{}"
        functions: function() return i end
        booleans: i > 2 and i - 2 or i == 1
        mixed: mixed(i)
    given: {random: *random, audit: *audit, walk: *walk, mixed: *mixed}
    steps: |
      local function key(i) return ${kind} end
      local wrong = 0
      for _, size in ipairs({1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 33, 64, 65, 129, 260}) do
        wrong = wrong + walk(size, key)
      end
    run: wrong
    expect: {returns: 0}

  - id: walk/threads
    title: Coroutines stay distinct keys through stores and clears
    clause: walk.entries
    topics: [walk, keys, coroutines]
    needs: [coroutines]
    heavy: true
    given: {random: *random, audit: *audit, walk: *walk}
    steps: local function key(i) return i % 4 == 0 and i or coroutine.create(function() end) end
    run: walk(5, key), walk(17, key), walk(70, key)
    expect: {returns: "0, 0, 0"}

  - id: walk/userdata
    title: Userdata stay distinct keys through stores and clears
    clause: walk.entries
    topics: [walk, keys]
    needs: [userdata]
    heavy: true
    given: {random: *random, audit: *audit, walk: *walk}
    steps: local function key(i) return i % 4 == 0 and i or userdata({}) end
    run: walk(5, key), walk(17, key), walk(70, key)
    expect: {returns: "0, 0, 0"}

  - id: walk/collecting
    title: Collections between stores and clears lose no key and revive none
    clause: walk.entries
    topics: [walk, collector]
    needs: [collector]
    heavy: true
    matrix:
      kind: {tables: "{}", long-strings: 'string.rep("long", 12) .. i', mixed: mixed(i)}
    given: {random: *random, audit: *audit, walk: *walk, mixed: *mixed}
    steps: local function key(i) return ${kind} end
    run: walk(9, key, collectgarbage), walk(140, key, collectgarbage)
    expect: {returns: "0, 0"}

  - id: walk/border
    title: The length is a border after every store and clear
    clause: length.border
    topics: [walk, holes]
    heavy: true
    matrix:
      start:
        empty: "{}"
        three: "{1, 2, 3}"
        holes: "{1, nil, 3, nil, nil, 6, nil}"
        keyed: "{[1] = 1, [2] = 2, [3] = 3, [4] = 4, [5] = 5, a = 1, b = 2, c = 3, d = 4}"
      stores: {few: 4, many: 7}
    given: {random: *random, off_border: *off-border}
    steps: |
      local wrong = 0
      for _, size in ipairs({2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 32, 33, 65}) do
        for round = 1, 8 do
          local t = ${start}
          for i = 1, round % 2 * random(size) do t[i] = i end
          for turn = 1, 30 + 2 * size do
            local value, move = random(10) <= ${stores} and turn or nil, random(10)
            if move <= 6 then t[random(size)] = value
            elseif move <= 8 then t[value and #t + 1 or #t] = value
            elseif move == 9 then t[size - random(2) + 1] = value
            else t[-random(size)] = value end
            wrong = wrong + off_border(t)
          end
        end
      end
    run: wrong
    expect: {returns: 0}

  - id: walk/shrink-and-regrow
    title: A list that is measured, cut and refilled to any length keeps its length and its elements
    clause: length.sequence
    topics: [walk]
    heavy: true
    given: {random: *random}
    steps: |
      local wrong = 0
      for size = 1, 70 do
        local t, length = {}, 0
        for round = 1, 12 do
          local goal = round % 4 == 1 and size or random(size + 1) - 1
          while length < goal do length = length + 1 t[length] = length end
          while length > goal do t[length] = nil length = length - 1 end
          if #t ~= length then wrong = wrong + 1 end
          if round % 5 == 0 then t["k" .. round] = 0 end
          local sum = 0
          for _, value in pairs(t) do sum = sum + value end
          if 2 * sum ~= length * (length + 1) or t[length + 1] then wrong = wrong + 1 end
        end
      end
    run: wrong
    expect: {returns: 0}

  - id: walk/window
    title: A queue whose keys slide upwards holds just the keys between its ends
    clause: walk.entries
    topics: [walk]
    heavy: true
    matrix:
      key: {indices: i, strings: '"k" .. i'}
    given: {audit: *audit}
    steps: |
      local keys, wrong = {}, 0
      for i = 1, 400 do keys[i] = ${key} end
      for _, width in ipairs({1, 2, 3, 4, 7, 8, 9, 16, 31, 32, 33, 128}) do
        local t, shadow = {}, {}
        for i = 1, 400 do
          t[keys[i]], shadow[i] = i, i
          if i > width then t[keys[i - width]], shadow[i - width] = nil, false end
          if i % 57 == 0 then wrong = wrong + audit(t, keys, shadow) end
        end
      end
    run: wrong
    expect: {returns: 0}

  - id: walk/changing-traversals
    title: Traversals that change and clear other fields still visit each survivor once
    clause: next.modify-others
    topics: [walk, traversal]
    heavy: true
    given: {random: *random, audit: *audit, mixed: *mixed}
    steps: |
      local wrong = 0
      for _, size in ipairs({2, 4, 5, 8, 9, 16, 17, 33, 64, 130}) do
        local t, keys, shadow = {}, {}, {}
        for i = 1, size do keys[i] = mixed(i) end
        for round = 1, 6 do
          local seen = {}
          for i = 1, size do t[keys[i]], shadow[i] = i, i end
          for key, value in pairs(t) do
            local i, other = value % 1000, random(size)
            if seen[i] or shadow[i] ~= value then wrong = wrong + 1 break end
            seen[i] = true
            if random(6) <= round then t[key], shadow[i] = nil, false end
            shadow[other] = shadow[other] and random(2) == 1 and shadow[other] + 1000
            if t[keys[other]] then t[keys[other]] = shadow[other] or nil end
          end
          for i = 1, size do if shadow[i] and not seen[i] then wrong = wrong + 1 end end
          wrong = wrong + audit(t, keys, shadow)
        end
      end
    run: wrong
    expect: {returns: 0}

  - id: walk/list
    title: A list follows a string that mirrors its inserts, removals and stores
    clause: walk.list
    topics: [walk]
    heavy: true
    matrix:
      size: [4, 9, 17, 66]
    given: {random: *random}
    steps: |
      local t, shadow, wrong = {n = 0}, "", 0
      for turn = 1, 800 do
        local n, letter = #shadow, string.char(96 + random(26))
        if n == 0 or random(2 * ${size}) > n then
          local at = random(2) == 1 and n + 1 or random(n + 1)
          if at <= n then table.insert(t, at, letter)
          elseif turn % 2 == 0 then table.insert(t, letter) else t[at] = letter end
          shadow = string.sub(shadow, 1, at - 1) .. letter .. string.sub(shadow, at)
        else
          local at, taken = random(2) == 1 and n or random(n), nil
          if at < n then taken = table.remove(t, at)
          elseif turn % 2 == 0 then taken = table.remove(t) else taken = t[at] t[at] = nil end
          if taken ~= string.sub(shadow, at, at) then wrong = wrong + 1 end
          shadow = string.sub(shadow, 1, at - 1) .. string.sub(shadow, at + 1)
        end
        if turn % 7 == 0 then t[-random(20)] = turn % 3 > 0 or nil end
        if #t ~= #shadow or table.concat(t) ~= shadow then wrong = wrong + 1 end
      end
    run: wrong, t.n
    expect: {returns: "0, 0"}

  - id: walk/moves
    title: Hundreds of moves over a table with holes each act as one multiple assignment
    clause: move.copies
    topics: [walk, overlap, holes]
    heavy: true
    given: {random: *random}
    steps: |
      local t, shadow, wrong = {}, {}, 0
      for i = 1, 70 do shadow[i] = false end
      for turn = 1, 400 do
        local from, to, count, fresh, held = random(35), random(35), random(35), random(70), {}
        t[fresh], shadow[fresh] = turn, turn
        table.move(t, from, from + count - 1, to)
        for i = 1, count do held[i] = shadow[from + i - 1] end
        for i = 1, count do shadow[to + i - 1] = held[i] end
        for i = 1, 70 do if t[i] ~= (shadow[i] or nil) then wrong = wrong + 1 end end
      end
    run: wrong
    expect: {returns: 0}

  - id: walk/sorts
    title: Shuffled lists of every length up to 130 are sorted, with all their duplicates
    clause: sort.in-place
    topics: [walk]
    heavy: true
    given: {random: *random}
    steps: |
      local wrong = 0
      for size = 1, 130 do
        local t, counts, range = {}, {}, size % 3 == 0 and 4 or size
        for i = 1, size do t[i] = random(range) counts[t[i]] = (counts[t[i]] or 0) + 1 end
        table.sort(t)
        for i = 1, size do
          counts[t[i]] = counts[t[i]] - 1
          if counts[t[i]] < 0 or i > 1 and t[i - 1] > t[i] then wrong = wrong + 1 end
        end
      end
    run: wrong
    expect: {returns: 0}
