# Each result depends on far more choices than can be tried.
cases:
  - id: order-of-keys
    steps: |
      local t, sum = {}, 0
      for i = 1, 200 do t["k" .. i] = i end
      for _, v in pairs(t) do sum = (sum * 31 + v) % 10007 end
    run: sum
  - id: order-of-objects
    steps: |
      local t, sum = {}, 0
      for i = 1, 40 do t[{i}] = true end
      for k in next, t do sum = (sum * 31 + k[1]) % 10007 end
    run: sum
  - id: order-of-ties
    steps: |
      local t, sum = {}, 0
      for i = 1, 40 do t[i] = {rank = i % 3, id = i} end
      table.sort(t, function(a, b) return a.rank < b.rank end)
      for _, v in ipairs(t) do sum = (sum * 31 + v.id) % 10007 end
    run: sum
  - id: borders
    given: {t: '{}'}
    steps: |
      for i = 1, 130 do t[i] = i end
      for i = 2, 130, 3 do t[i] = nil end
      for i = 1, 4 do t[#t + 1] = -i end
    run: '#t'
