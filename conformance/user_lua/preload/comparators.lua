-- Tries a comparator on the elements of a sort, for ties and for proof that it is no strict order.

local LARGEST_SAMPLE, FREE_SORTS = 10, 100 -- after these, a line's sorts are tried ever more seldom
local sorts, due = {}, {}

-- The way in which the sample shows that `less` is no strict order, and the elements.
local function disproof(items, less)
  local count, before = #items, {}
  for a = 1, count do
    before[a] = {}
    for b = 1, count do before[a][b] = a ~= b and less(items[a], items[b]) end
  end
  local function tie(a, b) return not (before[a][b] or before[b][a]) end
  for a = 1, count do
    for b = 1, count do
      if before[a][b] and before[b][a] then return "both-ways", items[a], items[b] end
    end
  end
  for a = 1, count do
    for b = 1, count do
      for c = 1, count do
        if before[a][b] and before[b][c] and not before[a][c] then return "intransitive", items[a], items[b], items[c] end
        if before[a][c] and tie(a, b) and tie(b, c) then return "intransitive-ties", items[a], items[b], items[c] end
      end
    end
  end
  if less(items[1], items[1]) then return "reflexive", items[1] end
  return nil
end

local function report(line, way, ...)
  if not (way and seeks("invalid-order", line)) then return end
  local words = {...}
  for place = 1, select("#", ...) do words[place] = brief(words[place]) end
  suspect("invalid-order", line, way, unpack(words))
end

local function probe(line, subject, less)
  local items, sample, count = {}, {}, raw_length(subject)
  for index = 1, count do items[index] = rawget(subject, index) end
  for index = 1, count, floor((count - 1) / LARGEST_SAMPLE) + 1 do sample[#sample + 1] = items[index] end
  if seeks("invalid-order", line) then report(line, disproof(sample, less)) end
  if not (seeks("invalid-order", line) and seeks("sort", line)) then return end
  sort(items, less)
  for index = 2, count do
    local first, second = items[index - 1], items[index]
    if less(second, first) then
      report(line, less(first, second) and "both-ways", first, second)
    elseif not less(first, second) and not rawequal(first, second) and shown(first, 3, 30) ~= shown(second, 3, 30) then
      return suspect("sort", line, brief(subject), brief_list({first, second}), brief_list({second, first}))
    end
  end
end

function roles.probe_order(line, subject, less)
  sorts[line] = (sorts[line] or 0) + 1
  if sorts[line] > FREE_SORTS and sorts[line] < due[line] then return end
  due[line] = 2 * sorts[line]
  pcall(probe, line, subject, less)
end
