# A table must behave the same however it came by its contents. Within a matrix, every way builds the same list.
cases:
  - id: history/length
    title: The length of a sequence does not depend on how it was built
    clause: length.sequence
    topics: [history]
    matrix:
      built: &ways
        upward: "for i = 1, 5 do t[i] = i * 10 end"
        downward: "for i = 5, 1, -1 do t[i] = i * 10 end"
        scattered: "t[4] = 40; t[2] = 20; t[5] = 50; t[1] = 10; t[3] = 30"
        float-keys: "for i = 1, 5 do t[i * 2 / 2] = i * 10 end"
        rawset: for i = 5, 1, -1 do rawset(t, i, i * 10) end
        appended: for i = 1, 5 do table.insert(t, i * 10) end
        prepended: for i = 5, 1, -1 do table.insert(t, 1, i * 10) end
        shrunk-by-nil: "for i = 1, 40 do t[i] = i * 10 end; for i = 40, 6, -1 do t[i] = nil end"
        shrunk-from-inside: "for i = 1, 40 do t[i] = i * 10 end; for i = 6, 40 do t[i] = nil end"
        shrunk-by-remove: "for i = 1, 40 do t[i] = i * 10 end; for _ = 1, 35 do table.remove(t) end"
        shifted-down: "for i = 1, 9 do t[i] = (i - 4) * 10 end; for _ = 1, 4 do table.remove(t, 1) end"
        refilled: "for i = 1, 9 do t[i] = 0 end; for i = 1, 9 do t[i] = nil end; for i = 1, 5 do t[i] = i * 10 end"
        hole-mended: "for i = 1, 5 do t[i] = i * 10 end; t[3] = nil; t[3] = 30"
        far-key-gone: "t[1000] = 0; for i = 1, 5 do t[i] = i * 10 end; t[1000] = nil"
        among-fields: 'for i = 1, 20 do t["k" .. i] = i end; for i = 1, 5 do t[i] = i * 10 end; for i = 1, 20 do t["k" .. i] = nil end'
    given:
      t: "{}"
    steps: |
      ${built}
    run: "#t"
    expect:
      returns: 5

  - id: history/concat
    title: concat does not depend on how the list was built
    clause: concat.joins
    topics: [history]
    matrix:
      built: *ways
    given:
      t: "{}"
    steps: |
      ${built}
    run: 'table.concat(t, " ")'
    expect:
      returns: '"10 20 30 40 50"'

  - id: history/unpack
    title: unpack does not depend on how the list was built
    clause: unpack.defaults
    topics: [history]
    matrix:
      built: *ways
    given:
      unpack: table.unpack or unpack
      t: "{}"
    steps: |
      ${built}
    run: unpack(t)
    expect:
      returns: 10, 20, 30, 40, 50

  - id: history/append
    title: An append does not depend on how the list was built
    clause: insert.appends
    topics: [history]
    matrix:
      built: *ways
    given:
      t: "{}"
    steps: |
      ${built}
    run: 'table.insert(t, "x")'
    expect:
      returns: ""
      after:
        t: '{10, 20, 30, 40, 50, "x"}'

  - id: history/insert
    title: An insert does not depend on how the list was built
    clause: insert.shifts
    topics: [history]
    matrix:
      built: *ways
    given:
      t: "{}"
    steps: |
      ${built}
    run: 'table.insert(t, 2, "x")'
    expect:
      returns: ""
      after:
        t: '{10, "x", 20, 30, 40, 50}'

  - id: history/remove-last
    title: Removing the last element does not depend on how the list was built
    clause: remove.last
    topics: [history]
    matrix:
      built: *ways
    given:
      t: "{}"
    steps: |
      ${built}
    run: table.remove(t)
    expect:
      returns: 50
      after:
        t: "{10, 20, 30, 40}"

  - id: history/remove
    title: Removing an inner element does not depend on how the list was built
    clause: remove.shifts
    topics: [history]
    matrix:
      built: *ways
    given:
      t: "{}"
    steps: |
      ${built}
    run: table.remove(t, 2)
    expect:
      returns: 20
      after:
        t: "{10, 30, 40, 50}"

  - id: history/sort
    title: sort does not depend on how the list was built
    clause: sort.in-place
    topics: [history]
    matrix:
      built: *ways
    given:
      t: "{}"
    steps: |
      ${built}
    run: table.sort(t, function(a, b) return a > b end)
    expect:
      returns: ""
      after:
        t: "{50, 40, 30, 20, 10}"

  - id: history/move
    title: A move does not depend on how the list was built
    clause: move.overlap
    topics: [history, overlap]
    matrix:
      built: *ways
    given:
      t: "{}"
    steps: |
      ${built}
    run: table.move(t, 1, 5, 3)
    expect:
      returns: t
      after:
        t: "{10, 20, 10, 20, 30, 40, 50}"

  - id: history/ipairs
    title: ipairs does not depend on how the list was built
    clause: ipairs.visits
    topics: [history, traversal]
    matrix:
      built: *ways
    given:
      t: "{}"
    steps: |
      ${built}
      local text = ""
      for _, v in ipairs(t) do text = text .. " " .. v end
    run: text
    expect:
      returns: '" 10 20 30 40 50"'

  - id: history/pairs
    title: pairs does not depend on how the list was built
    clause: pairs.visits
    topics: [history, traversal]
    matrix:
      built: *ways
    given:
      t: "{}"
    steps: |
      ${built}
      local count, sum = 0, 0
      for k, v in pairs(t) do count, sum = count + 1, sum + k * v end
    run: count, sum
    expect:
      returns: 5, 550

  - id: history/maxn
    title: maxn does not depend on how the list was built
    clause: legacy.maxn
    topics: [history]
    matrix:
      built: *ways
    given:
      t: "{}"
    steps: |
      ${built}
    run: table.maxn(t)
    expect:
      returns: 5

  - id: history/append-after-clearing
    title: After every element is cleared, an append lands at index 1
    clause: insert.appends
    topics: [history]
    matrix:
      order:
        upward: 1, 3
        downward: 3, 1, -1
    given:
      t: '{"p", "q", "r"}'
    steps: |
      for i = ${order} do t[i] = nil end
    run: 'table.insert(t, "new")'
    expect:
      returns: ""
      after:
        t: '{"new"}'

  - id: history/append-after-pairs-clearing
    title: After a loop over pairs clears a list, an append lands at index 1
    clause: insert.appends
    topics: [history]
    given:
      t: '{"p", "q", "r"}'
    steps: |
      for k in pairs(t) do t[k] = nil end
    run: 'table.insert(t, "new")'
    expect:
      returns: ""
      after:
        t: '{"new"}'

  - id: history/append-after-pop
    title: An append reuses the slot that was just cleared
    clause: insert.appends
    topics: [history]
    given:
      t: '{"a", "b", "c"}'
    steps: |
      t[#t] = nil
    run: 'table.insert(t, "x")'
    expect:
      returns: ""
      after:
        t: '{"a", "b", "x"}'

  - id: history/nil-past-the-end
    title: Storing nil past the end does not lengthen a list
    clause: length.sequence
    topics: [history]
    matrix:
      store:
        next: t[3] = nil
        far: t[6] = nil
        rawset: rawset(t, 3, nil)
        append: table.insert(t, nil)
        insert: table.insert(t, 3, nil)
      use:
        length: {run: "result = #t", gives: "2, {20, 10}"}
        append: {run: "table.insert(t, 5)", gives: "nil, {20, 10, 5}"}
        remove: {run: "result = table.remove(t)", gives: "10, {20}"}
        sort: {run: table.sort(t), gives: "nil, {10, 20}"}
    steps: |
      local t, result = {20, 10}
      ${store}
      ${use.run}
    run: result, t
    expect:
      returns: "${use.gives}"

  - id: history/append-joins-keys
    title: An append that fills a gap joins the keys beyond it
    clause: insert.appends
    topics: [history, holes]
    given:
      t: '{[2] = "b", [3] = "c"}'
    steps: |
      t[1] = "a"
    run: 'table.insert(t, "d")'
    expect:
      returns: ""
      after:
        t: '{"a", "b", "c", "d"}'

  - id: history/append-after-empty-removes
    title: Removing from an empty list does not make its length negative
    clause: insert.appends
    topics: [history]
    given:
      t: "{}"
    steps: |
      table.remove(t)
      table.remove(t)
    run: 'table.insert(t, "a")'
    expect:
      returns: ""
      after:
        t: '{"a"}'

  - id: history/mixed-appends
    title: Appends by insert and by assignment share one length
    clause: insert.appends
    topics: [history]
    given:
      t: "{}"
    steps: |
      local wrong = 0
      for i = 1, 12 do
        if i % 4 == 0 then t[#t + 1] = i else table.insert(t, i) end
        if #t ~= i then wrong = wrong + 1 end
      end
    run: 'wrong, table.concat(t, " ")'
    expect:
      returns: '0, "1 2 3 4 5 6 7 8 9 10 11 12"'

  - id: history/clear-then-remove
    title: The length follows both a cleared slot and a removal
    clause: length.sequence
    topics: [history]
    given:
      t: '{"a", "b", "c", "d"}'
    steps: |
      t[4] = nil
      local cleared = #t
      local top = table.remove(t)
    run: "cleared, top, #t"
    expect:
      returns: '3, "c", 2'

  - id: history/length-after-move
    title: The length follows a move that clears the tail
    clause: length.sequence
    topics: [history]
    lua: [5.3+, jit2.1]
    given:
      t: "{1, 2, 3, 4, 5}"
    steps: |
      table.move({}, 1, 3, 3, t)
    run: "#t"
    expect:
      returns: 2

  - id: history/length-after-rawset
    title: The length follows rawset in both directions
    clause: length.sequence
    topics: [history]
    given:
      t: "{1, 2}"
    steps: |
      rawset(t, 3, 3)
      local longer = #t
      rawset(t, 3, nil)
      rawset(t, 2, nil)
    run: "longer, #t"
    expect:
      returns: 3, 1

  - id: history/grow-and-shrink
    title: The length stays right while a stack grows and shrinks repeatedly
    clause: length.sequence
    topics: [history, size]
    steps: |
      local t, wrong = {}, 0
      for size = 1, 35 do
        for i = 1, size do t[#t + 1] = i end
        if #t ~= size then wrong = wrong + 1 end
        for _ = 1, size do t[#t] = nil end
        if #t ~= 0 then wrong = wrong + 1 end
      end
    run: wrong
    expect:
      returns: 0

  - id: history/queue
    title: A queue keeps its order over many rounds
    clause: remove.shifts
    topics: [history]
    given:
      t: "{1, 2, 3}"
    steps: |
      local wrong = 0
      for i = 1, 200 do
        table.insert(t, i + 3)
        if table.remove(t, 1) ~= i then wrong = wrong + 1 end
      end
    run: "wrong, t[1], t[2], t[3], t[4]"
    expect:
      returns: 0, 201, 202, 203, nil

  - id: history/filter-backwards
    title: Removing from the back to the front filters a list
    clause: remove.shifts
    topics: [history]
    given:
      t: "{1, 2, 2, 3, 4, 5, 6}"
    steps: |
      for i = #t, 1, -1 do
        if t[i] % 2 == 0 then table.remove(t, i) end
      end
    run: 'table.concat(t, " ")'
    expect:
      returns: '"1 3 5"'

  - id: history/sliding-window
    title: A window of indices that slides upward leaves nothing behind
    clause: pairs.visits
    topics: [history, traversal, holes]
    given:
      t: "{}"
    steps: |
      for i = 1, 200 do
        t[i] = i
        t[i - 3] = nil
      end
      local count, sum = 0, 0
      for k in pairs(t) do count, sum = count + 1, sum + k end
    run: count, sum
    expect:
      returns: 3, 597

  - id: history/field-churn
    title: Fields that come and go leave the others in place
    clause: pairs.visits
    topics: [history, traversal]
    given:
      t: "{1, keep = 2}"
    steps: |
      for i = 1, 200 do
        t["k" .. i] = i
        t["k" .. i] = nil
      end
      local count = 0
      for _ in pairs(t) do count = count + 1 end
    run: "count, t[1], t.keep"
    expect:
      returns: 2, 1, 2

  - id: history/written-length
    title: The length of a sequence does not depend on how its constructor was written
    clause: length.sequence
    topics: [history]
    matrix:
      written: &forms
        items: "{10, 20, 30, 40}"
        keys: "{[1] = 10, [2] = 20, [3] = 30, [4] = 40}"
        reversed-keys: "{[4] = 40, [3] = 30, [2] = 20, [1] = 10}"
        items-and-keys: "{10, 20, [4] = 40, [3] = 30}"
        trailing-nils: "{10, 20, 30, 40, nil, nil, nil, nil, nil}"
        nil-keys: "{10, 20, 30, 40, [5] = nil, [8] = nil}"
        last-call: "{10, (function() return 20, 30, 40, nil end)()}"
        varargs: "(function(...) return {...} end)(10, 20, 30, 40, nil)"
    given:
      t: "${written}"
    run: "#t"
    expect:
      returns: 4

  - id: history/written-concat
    title: concat does not depend on how the constructor was written
    clause: concat.joins
    topics: [history]
    matrix:
      written: *forms
    given:
      t: "${written}"
    run: 'table.concat(t, " ")'
    expect:
      returns: '"10 20 30 40"'

  - id: history/written-unpack
    title: unpack does not depend on how the constructor was written
    clause: unpack.defaults
    topics: [history]
    matrix:
      written: *forms
    given:
      unpack: table.unpack or unpack
      t: "${written}"
    run: unpack(t)
    expect:
      returns: 10, 20, 30, 40

  - id: history/written-append
    title: An append does not depend on how the constructor was written
    clause: insert.appends
    topics: [history]
    matrix:
      written: *forms
    given:
      t: "${written}"
    run: 'table.insert(t, "x")'
    expect:
      returns: ""
      after:
        t: '{10, 20, 30, 40, "x"}'

  - id: history/written-insert
    title: An insert does not depend on how the constructor was written
    clause: insert.shifts
    topics: [history]
    matrix:
      written: *forms
    given:
      t: "${written}"
    run: 'table.insert(t, 2, "x")'
    expect:
      returns: ""
      after:
        t: '{10, "x", 20, 30, 40}'

  - id: history/written-remove
    title: A removal does not depend on how the constructor was written
    clause: remove.shifts
    topics: [history]
    matrix:
      written: *forms
    given:
      t: "${written}"
    run: table.remove(t, 2)
    expect:
      returns: 20
      after:
        t: "{10, 30, 40}"

  - id: history/written-sort
    title: sort does not depend on how the constructor was written
    clause: sort.in-place
    topics: [history]
    matrix:
      written: *forms
    given:
      t: "${written}"
    run: table.sort(t, function(a, b) return a > b end)
    expect:
      returns: ""
      after:
        t: "{40, 30, 20, 10}"

  - id: history/written-move
    title: A move does not depend on how the constructor was written
    clause: move.overlap
    topics: [history, overlap]
    matrix:
      written: *forms
    given:
      t: "${written}"
    run: table.move(t, 1, 4, 2)
    expect:
      returns: t
      after:
        t: "{10, 10, 20, 30, 40}"

  - id: history/written-pairs
    title: pairs does not depend on how the constructor was written
    clause: pairs.visits
    topics: [history, traversal]
    matrix:
      written: *forms
    given:
      t: "${written}"
    steps: |
      local count, sum = 0, 0
      for k, v in pairs(t) do count, sum = count + 1, sum + k * v end
    run: count, sum
    expect:
      returns: 4, 300

  - id: history/other-uses
    title: Ranges, copies and raw lengths do not depend on how the list was built
    clause: length.sequence
    topics: [history]
    matrix:
      use:
        unpack-past-end: {lua: all, run: "(table.unpack or unpack)(t, 5, 7)", gives: "50, nil, nil"}
        move-out: {lua: [5.3+, jit2.1], run: "table.move(t, 4, 7, 1, {1, 2, 3, 4})", gives: "{40, 50}"}
        rawlen: {lua: 5.2+, run: rawlen(t), gives: 5}
        getn: {lua: [5.1, jit], run: table.getn(t), gives: 5}
      built: *ways
    lua: "${use.lua}"
    given:
      t: "{}"
    steps: |
      ${built}
    run: "${use.run}"
    expect:
      returns: "${use.gives}"

  - id: history/insert-bounds
    title: The bounds of insert do not depend on how the list was built
    clause: insert.bounds
    topics: [history]
    lua: 5.2+
    matrix:
      built: *ways
    given:
      t: "{}"
    steps: |
      ${built}
    run: 'table.insert(t, 7, "x")'
    expect:
      error: true

  - id: history/foreachi
    title: foreachi does not depend on how the list was built
    clause: legacy.foreachi
    topics: [history, traversal]
    matrix:
      built: *ways
    given:
      t: "{}"
    steps: |
      ${built}
      local text = ""
      table.foreachi(t, function(_, v) text = text .. " " .. v end)
    run: text
    expect:
      returns: '" 10 20 30 40 50"'

  - id: history/clear-by-next
    title: A traversal that clears every entry does not depend on how the list was built
    clause: next.modify
    topics: [history, traversal]
    matrix:
      built: *ways
    given:
      t: "{}"
    steps: |
      ${built}
      local sum = 0
      for k, v in next, t do sum = sum + v; t[k] = nil end
    run: "sum, #t"
    expect:
      returns: 150, 0

  - id: history/emptied
    title: A list that was emptied behaves as a new one
    clause: length.sequence
    topics: [history, empty-range]
    matrix:
      by:
        nil-upward: "for i = 1, 3 do t[i] = nil end"
        rawset: for i = 3, 1, -1 do rawset(t, i, nil) end
        remove-last: for _ = 1, 3 do table.remove(t) end
        remove-first: for _ = 1, 3 do table.remove(t, 1) end
      use:
        concat: {run: 'table.concat(t, ",")', gives: '""', after: "{}"}
        unpack: {run: (table.unpack or unpack)(t), gives: "", after: "{}"}
        remove: {run: table.remove(t) == nil, gives: true, after: "{}"}
        insert: {run: 'table.insert(t, 1, "x")', gives: "", after: '{"x"}'}
        sort: {run: table.sort(t), gives: "", after: "{}"}
    given:
      t: "{1, 2, 3}"
    steps: |
      ${by}
    run: "${use.run}"
    expect:
      returns: "${use.gives}"
      after:
        t: "${use.after}"

  - id: history/made-by-library
    title: A list that the library made behaves as a written one
    clause: length.sequence
    topics: [history]
    matrix:
      by:
        pack: {lua: 5.2+, steps: "t = table.pack(20, 30, 10, nil, nil); t.n = nil"}
        move: {lua: [5.3+, jit2.1], steps: "t = table.move({20, 30, 10}, 1, 8, 1, {})"}
        move-backwards: {lua: [5.3+, jit2.1], steps: "t = table.move({20}, 1, 1, 1, table.move({30, 10}, 1, 2, 2, {}))"}
        create: {lua: 5.5, steps: "t = table.create(8, 2); t[3] = 10; t[2] = 30; t[1] = 20"}
      use:
        concat: {run: 'result = table.concat(t, " ")', gives: '"20 30 10", {20, 30, 10}'}
        unpack: {run: "result = {(table.unpack or unpack)(t)}", gives: "{20, 30, 10}, {20, 30, 10}"}
        append: {run: "table.insert(t, 5)", gives: "nil, {20, 30, 10, 5}"}
        insert: {run: "table.insert(t, 1, 5)", gives: "nil, {5, 20, 30, 10}"}
        remove: {run: "result = table.remove(t, 1)", gives: "20, {30, 10}"}
        sort: {run: table.sort(t), gives: "nil, {10, 20, 30}"}
    lua: "${by.lua}"
    steps: |
      local t, result
      ${by.steps}
      ${use.run}
    run: result, t
    expect:
      returns: "${use.gives}"

  - id: history/written-remove-last
    title: Removing the last element does not depend on how the constructor was written
    clause: remove.last
    topics: [history]
    matrix:
      written: *forms
    given:
      t: "${written}"
    run: table.remove(t)
    expect:
      returns: 40
      after:
        t: "{10, 20, 30}"

  - id: history/written-ipairs
    title: ipairs does not depend on how the constructor was written
    clause: ipairs.visits
    topics: [history, traversal]
    matrix:
      written: *forms
    given:
      t: "${written}"
    steps: |
      local text = ""
      for _, v in ipairs(t) do text = text .. " " .. v end
    run: text
    expect:
      returns: '" 10 20 30 40"'
