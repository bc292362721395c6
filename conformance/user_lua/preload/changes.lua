-- For `port`: notes the calls that would get another answer on another version. It changes no argument.
-- `plan.port` has each row's value on each version. A call that fits a row is noted for the versions with another value.

local values, math_type, tonumber = plan.port, math.type, tonumber
local MOST_SLOTS, STEPS_PER_TRY, LONGEST_CHAIN = 1000, 200, 8

-- Builds of one version differ in these, so the interpreter is asked.
local function yes() return true end
local own = {}
for row, by_version in next, values do own[row] = by_version[version] end
own["length/len"] = #setmetatable({}, {__len = function() return 1 end}) == 1
own["length/len-result"] = own["length/len"]
own["sort/two-kinds"] = not pcall(function() return setmetatable({}, {__lt = yes}) < setmetatable({}, {__lt = rawequal}) end)
own["remove/len"] = table.remove(setmetatable({1, 2}, {__len = function() return 1 end})) == 1
own["pairs/metamethod"] = pairs(setmetatable({}, {__pairs = yes})) == true
own["ipairs/metamethod"] = ipairs(setmetatable({}, {__ipairs = yes})) == true

-- By row in which a destination differs: the sites that need no more watching.
local settled = {}
for row, by_version in next, values do
  for _, other in next, plan.destinations do
    if by_version[other] ~= own[row] then settled[row] = {} end
  end
end

local function watches(row, site) return settled[row] and not settled[row][site] and not api.is_trying end

local call -- the name and the arguments of the call that is being examined

local function spelled_call()
  local words = {}
  for place = 1, call.count do words[place] = brief(call[place]) end
  return call.name .. (call.name == "#" and words[1] or "(" .. concat(words, ", ") .. ")")
end

-- `is_sure` is nil where that depends on a metamethod that could not be tried. `applies` may leave versions out.
local function changes(row, site, is_sure, applies)
  if is_sure == false or not watches(row, site) then return end
  local is_whole = true
  for _, other in next, plan.destinations do
    if values[row][other] ~= own[row] and (not applies or applies(other)) then
      note("change", row, site, compiled_line(site), other, spelled_call(), is_sure and "" or "untried")
    elseif values[row][other] ~= own[row] then
      is_whole = false
    end
  end
  settled[row][site] = is_whole
end

local function capped(first, last) return last < first + MOST_SLOTS and last or first + MOST_SLOTS end

local function event(subject, name)
  local metatable = type(subject) == "table" and metatable_of(subject)
  if metatable then return rawget(metatable, name) end
  return nil
end

local function try(site, handler, subject, key)
  if not is_due(site, subject) then return true, nil end
  charge(site, subject, STEPS_PER_TRY)
  return api.try(handler, subject, key)
end

-- The length by `__len` if that is known, or else the raw one.
local function length_for(row, site, subject)
  local raw, handler = raw_length(subject), event(subject, "__len")
  if not handler or settled[row] and settled[row][site] then return raw end
  local is_known, length = try(site, handler, subject, subject)
  if is_known then changes(row, site, length ~= nil and length ~= raw) else changes(row, site, nil) end
  return is_known and type(length) == "number" and length or raw
end

-- Whether `__index` gives a value for a slot of the range that is empty. Nil if that is not known.
local function inherits(site, subject, first, last)
  for index = first, event(subject, "__index") and capped(first, last) or first - 1 do
    local holder = subject
    for _ = 1, LONGEST_CHAIN do
      if rawget(holder, index) ~= nil or type(event(holder, "__index")) ~= "table" then break end
      holder = event(holder, "__index")
    end
    if rawget(holder, index) ~= nil and not rawequal(holder, subject) then return true end
    if rawget(holder, index) == nil and type(event(holder, "__index")) == "function" then
      local is_known, value = try(site, event(holder, "__index"), holder, index)
      if not is_known then return nil end
      if value ~= nil then return true end
    end
  end
  return false
end

local function reads(row, site, subject, first, last)
  if watches(row, site) then changes(row, site, inherits(site, subject, first, last)) end
end

local function writes(row, site, subject, first, last)
  for index = first, event(subject, "__newindex") and capped(first, last) or first - 1 do
    if rawget(subject, index) == nil then return changes(row, site, true) end
  end
end

local function is_fraction(position) return position ~= nil and position % 1 ~= 0 end

local function sized(site, subject, resizes)
  local size = watches("insert/n-field", site) and rawget(subject, "n")
  changes("insert/n-field", site, type(size) == "number" and (resizes or size ~= raw_length(subject)))
end

local function ranged(site, first, last, more)
  changes("library/fraction", site, is_fraction(first) or is_fraction(last) or is_fraction(more))
end

local rules = {}

function rules.insert(site, subject, position)
  local length = length_for("insert/len", site, subject)
  sized(site, subject, true)
  writes("insert/newindex", site, subject, length + 1, length + 1)
  position = call.count == 3 and length == raw_length(subject) and tonumber(position)
  if not position then return end
  changes("insert/fraction", site, is_fraction(position))
  changes("insert/beyond-the-end", site, position >= length + 2)
  changes("insert/zero", site, position < 1)
end

function rules.remove(site, subject, position)
  local length = length_for("remove/len", site, subject)
  position = tonumber(position or length) or length
  sized(site, subject, true)
  reads("remove/metamethods", site, subject, position > 1 and position or 1, length)
  writes("remove/metamethods", site, subject, position > 1 and position or 1, length)
  if length ~= raw_length(subject) then return end
  changes("remove/fraction", site, is_fraction(position))
  changes("remove/beyond-the-end", site, position >= length + 2)
  changes("remove/zero", site, position == 0 and length > 0)
  changes("remove/negative", site, position <= -1)
end

function rules.concat(site, subject, _, first, last)
  first, last = tonumber(first or 1) or 1, tonumber(last or length_for("concat/len", site, subject)) or 0
  sized(site, subject)
  ranged(site, first, last)
  reads("concat/index", site, subject, first, last)
  local seeks_floats = watches("concat/digits", site) or math_type and watches("concat/whole-float", site)
  if not (seeks_floats and is_due(site, subject)) then return end
  if last - first > SMALL then charge(site, subject, last - first) end
  for index = first, last do
    local item = rawget(subject, index)
    if item == nil then return end
    if type(item) == "number" and item - item == 0 and (not math_type or math_type(item) == "float") then
      changes("concat/whole-float", site, math_type ~= nil and find(tostring(item), "%.0$") ~= nil)
      changes("concat/digits", site, tonumber(format("%.14g", item)) ~= item)
    end
  end
end

function rules.unpack(site, subject, first, last)
  local is_whole = last == nil
  first, last = tonumber(first or 1) or 1, tonumber(last or length_for("unpack/len", site, subject)) or 0
  if is_whole then sized(site, subject) end
  ranged(site, first, last)
  reads("unpack/index", site, subject, first, last)
  changes("unpack/range", site, first ~= 1 or not is_whole and last ~= raw_length(subject))
  local slots = last + 1.0 - first + call.count
  changes("unpack/many", site, slots > MOST_SLOTS, function(other)
    return (slots > values["unpack/many"][other]) ~= (slots > own["unpack/many"])
  end)
end

function rules.sort(site, subject, less)
  local length = length_for("sort/len", site, subject)
  sized(site, subject)
  changes("sort/unused-comparator", site, length < 2 and less ~= nil and type(less) ~= "function")
  reads("sort/metamethods", site, subject, 1, length > 1 and length or 0)
  local first = less == nil and watches("sort/two-kinds", site) and event(rawget(subject, 1), "__lt")
  for index = 2, first and raw_length(subject) or 0 do
    changes("sort/two-kinds", site, not rawequal(event(rawget(subject, index), "__lt"), first))
  end
end

function rules.move(site, subject, first, last, position, destination)
  first, last, position = tonumber(first or 1) or 1, tonumber(last or 0) or 0, tonumber(position or 1) or 1
  ranged(site, first, last, position)
  reads("move/metamethods", site, subject, first, last)
  writes("move/metamethods", site, destination or subject, position, position + last - first)
  changes("move/beyond-32-bits", site, last >= first and (last >= 2 ^ 31 or position + 0.0 + last - first >= 2 ^ 31))
end

function rules.pairs(site, subject) changes("pairs/metamethod", site, event(subject, "__pairs") ~= nil) end

function rules.ipairs(site, subject)
  local has_own, inherited, after = event(subject, "__ipairs") ~= nil, false, 1
  if event(subject, "__index") and (settled["ipairs/index"] or has_own) then
    while rawget(subject, after) ~= nil do after = after + 1 end
    inherited = inherits(site, subject, after, after)
  end
  -- A table may have both, so that it works on either version.
  local function applies(other)
    local is_followed = values["ipairs/index"][other] or values["ipairs/metamethod"][other]
    return not (has_own and inherited ~= false and is_followed and (own["ipairs/index"] or own["ipairs/metamethod"]))
  end
  changes("ipairs/metamethod", site, has_own, applies)
  changes("ipairs/index", site, inherited, applies)
end

function rules.setmetatable(site, _, metatable)
  changes("collector/finalizer", site, type(metatable) == "table" and rawget(metatable, "__gc") ~= nil)
end

-- For a first argument that is no table.
local odd_rules = {}
function odd_rules.ipairs(site, subject) changes("ipairs/string", site, type(subject) == "string") end
function odd_rules.create(site, _, value) changes("create/value", site, value ~= nil) end
function odd_rules.unpack(site, subject, first, last)
  changes("unpack/nil", site, subject == nil and type(first) == "number" and type(last) == "number" and first > last)
end

-- Most calls are on a plain table with no position, and must stay fast.
local PLAIN_COUNTS = {insert = 2, remove = 1, pairs = 1, ipairs = 1}
if settled["insert/n-field"] then PLAIN_COUNTS = {} end

local function watching(word, name)
  local plain_count = PLAIN_COUNTS[word]
  return function(site, _, ...)
    local count, subject = select("#", ...), ...
    local is_table = type(subject) == "table"
    local rule = (is_table and rules or odd_rules)[word]
    if not rule or api.is_trying or is_table and count == plain_count and not metatable_of(subject) then return ... end
    call = {name = name, count = count, ...}
    rule(site, ...)
    call = nil -- it must keep nothing alive
    return ...
  end
end

for callee in next, entries do handlers[callee] = false end
for role in next, roles do roles[role] = nil end
for _, some in next, {rules, odd_rules} do
  for word in next, some do
    if rawget(globals, word) then handlers[globals[word]] = watching(word, word) end
    if rawget(table, word) then handlers[table[word]] = watching(word, "table." .. word) end
  end
end

function api.method(site, object, name, ...)
  return select(2, api.field(site, object, name, object, ...))
end

local plain_length = api.length
function api.length(site, subject)
  if event(subject, "__len") and not api.is_trying then
    call = {name = "#", count = 1, subject}
    length_for("length/len", site, subject)
    local is_known, length = watches("length/len-result", site), nil
    if is_known then is_known, length = try(site, event(subject, "__len"), subject, subject) end
    changes("length/len-result", site, is_known == true and length ~= nil and type(length) ~= "number")
    call = nil
  end
  return plain_length(site, subject)
end

local YIELD_ROWS = {["for iterator"] = "pairs/yield", ["(for generator)"] = "pairs/yield", metamethod = "index/yield"}
local MOST_YIELDS, yields = 1000, {} -- for one site, whose stacks are examined

handlers[coroutine.yield] = (settled["pairs/yield"] or settled["index/yield"]) and function(site, _, ...)
  yields[site] = (yields[site] or 0) + 1
  for level = 2, yields[site] > MOST_YIELDS and 0 or 1 / 0 do
    local frame, caller = getinfo(level, "n"), getinfo(level + 1, "Sl")
    if not caller then break end
    local row = YIELD_ROWS[frame.namewhat] or YIELD_ROWS[frame.name]
    if row and kinds[caller.source] == "project" then
      call = {name = "coroutine.yield", count = select("#", ...), ...}
      changes(row, file_names[caller.source] .. ":" .. caller.currentline, true)
      call = nil
    end
  end
  return ...
end or false
