-- What a plain test compares with. A script gets only the paragraphs that it needs, so each defines one name.
-- They must run on a half-built host: no multiple assignment, no generic for, no `and` that guards its right side,
-- no upvalue that changes, and no `...` outside `results`.

-- What the current test has found so far.
local state = {}

-- Some hosts take an absent field for an absent argument.
local function type_of(value)
  if value == nil then return "nil" end
  return type(value)
end

-- The value of `action`, or nil if it raises.
local function attempt(action)
  if not pcall then return action() end
  local succeeded, value = pcall(action)
  if succeeded then return value end
  return nil
end

-- Whether this host has a capability, a build option or a function.
local function has(name)
  if type_of(abilities[name]) == "function" then
    if attempt(abilities[name]) then abilities[name] = true else abilities[name] = false end
  end
  return abilities[name]
end

-- Whether `has_metatable` can be trusted here.
local function sees_metatables()
  if not (getmetatable and setmetatable) then return false end
  return has("metatables")
end

local function has_metatable(value)
  if not sees_metatables() then return setmetatable ~= nil end
  return getmetatable(value) ~= nil
end

-- `rawget` is under test too, so it is used only where a metamethod could run.
local function raw(subject, key)
  if not has_metatable(subject) then return subject[key] end
  if has("sound rawget") then return rawget(subject, key) end
  state.lack = "a sound rawget"
  return nil
end

-- "integer" or "float", or one word for both where the host has one kind.
local function number_kind(number)
  if math then
    if math.type then return math.type(number) end
  end
  if not tostring then return "number" end
  return tostring(number - number)
end

abilities["integers"] = function() return number_kind(1) ~= number_kind(1.5 - 0.5) end

abilities["int64"] = function()
  local largest = 2147483647
  return has("integers") and largest + 1 > largest
end

abilities["narrow numbers"] = function() return has("float32") or not has("int64") end

-- Asked before "collector", since a collection kills some hosts that have only the function's name.
abilities["a count of memory"] = function() return collectgarbage("count") > 0 end

abilities["operators"] = true

abilities["load"] = function() return (loadstring or load)("return 7")() == 7 end

-- Plain Lua has no way to make a userdata after 5.1, so one is borrowed from the library if there is one.
local function userdata(fields)
  local made = newproxy and newproxy(true) or select(3, pcall(debug.getupvalue, string.gmatch("", ""), 3))
  if type(made) ~= "userdata" then made = io.tmpfile() made:close() end
  if not newproxy then debug.setmetatable(made, {}) end
  for name, value in pairs(fields or {}) do (debug or _G).getmetatable(made)[name] = value end
  return made
end

-- Twice, since the first may spoil a metatable that all the host's files share.
abilities["userdata"] = function() return userdata({__index = {}}) and userdata({__index = {works = true}}).works end

local function is_negative_zero(value)
  if type_of(value) ~= "number" or not tostring then return false end
  return value == 0 and tostring(value) ~= tostring(value * value)
end

abilities["== on tables"] = function()
  local one = {}
  return one == one and one ~= {}
end

local function identical(got, expected)
  if type_of(got) ~= type_of(expected) then return false end
  if type_of(got) == "number" then
    if got ~= got then return expected ~= expected end
    return got == expected and number_kind(got) == number_kind(expected) and not is_negative_zero(got)
  end
  if rawequal and (type_of(got) == "table" or type_of(got) == "userdata") then
    if has_metatable(got) or has_metatable(expected) or not has("== on tables") then return rawequal(got, expected) end
  end
  return got == expected
end

-- An expected value that is not one value. `shown` is a text, or the contents of a table.
local function pattern(shown, accepts) return {is_pattern = true, shown = shown, accepts = accepts} end

local function is_pattern(value)
  if type_of(value) ~= "table" then return false end
  if has_metatable(value) and sees_metatables() then return false end
  return value.is_pattern == true
end

local function matches(got, expected)
  if is_pattern(expected) then return expected.accepts(got) end
  return identical(got, expected)
end

local ANYTHING = pattern("anything", function() return true end)

-- Not a numeral, since Lua 5.1 merges the constants 0 and -0 of one function.
local NEGATIVE_ZERO = pattern("-0.0", is_negative_zero)

local function any(kind) return pattern("any " .. kind, function(got) return type_of(got) == kind end) end

-- A string of these parts, with any text between them.
local function joined(parts)
  local shown = parts[1]
  local count = 1
  while parts[count + 1] do
    count = count + 1
    shown = shown .. "..." .. parts[count]
  end
  return pattern('"' .. shown .. '"', function(got)
    if type_of(got) ~= "string" then return false end
    if not (has("string.find") and has("string.sub")) then return true end
    local position = 1
    for index = 1, count do
      local part = parts[index]
      local start = #got - #part + 1
      if part == "" and index < count then start = position end
      if part ~= "" and index < count then start = string.find(got, part, position, true) end
      if start == nil then return false end
      if start < position or (index == 1 and start > 1) then return false end
      if part ~= "" and string.sub(got, start, start + #part - 1) ~= part then return false end
      position = start + #part
    end
    return true
  end)
end

local function containing(text) return joined({"", text, ""}) end

-- The keys to compare. `next` only proposes some, so a fault in it cannot fail a test about something else.
local function keys_of(subject)
  local found = {count = 0}
  while found.count < 2000 and raw(subject, found.count + 1) ~= nil do
    found.count = found.count + 1
    found[found.count] = found.count
  end
  found.last = found.count
  local function add(key)
    if type_of(key) == "number" then
      if key >= 1 and key <= found.last and key % 1 == 0 then return nil end
    end
    if raw(subject, key) == nil then return nil end
    for index = found.last + 1, found.count do
      if identical(found[index], key) then return nil end
    end
    found.count = found.count + 1
    found[found.count] = key
  end
  for key = found.last + 2, found.last + 4 do add(key) end
  for index = 1, state.likely_keys.count do add(state.likely_keys[index]) end
  if not next then return found end
  attempt(function()
    local first = next(subject)
    local key = first
    for _ = 1, 2000 do
      if key == nil then return nil end
      add(key)
      key = next(subject, key)
      if identical(key, first) then return nil end
    end
  end)
  return found
end

local function slot_matches(got, expected, key)
  if matches(raw(got, key), raw(expected, key)) then return true end
  state.slot = {key = key, got = raw(got, key), expected = raw(expected, key)}
  return false
end

local function has_each(got, expected)
  local keys = keys_of(expected)
  for index = 1, keys.count do
    if not slot_matches(got, expected, keys[index]) then return false end
  end
  return true
end

local function has_only(got, expected)
  if not has_each(got, expected) then return false end
  local keys = keys_of(got)
  for index = 1, keys.count do
    if raw(expected, keys[index]) == nil then return slot_matches(got, expected, keys[index]) end
  end
  return true
end

-- Two tables that should be distinct must not be one.
local function is_unseen(value)
  for index = 1, state.seen.count do
    if identical(value, state.seen[index]) then return false end
  end
  state.seen.count = state.seen.count + 1
  state.seen[state.seen.count] = value
  return true
end

-- A table with just these contents, other than those that the test names. It has a metatable only if that is said.
local function new(contents, with_metatable)
  local made = pattern(contents, function(got)
    if type_of(got) ~= "table" then return false end
    if sees_metatables() then
      if has_metatable(got) ~= (with_metatable ~= nil) then return false end
    end
    return has_only(got, contents) and is_unseen(got)
  end)
  made.with_metatable = with_metatable
  return made
end

-- A table with these contents, and perhaps others.
local function including(contents)
  return pattern(contents, function(got)
    if type_of(got) ~= "table" then return false end
    return has_each(got, contents)
  end)
end

-- An object that is expected in several places. It stands for the first value that it meets.
local function some(kind)
  local made = pattern("some " .. kind)
  made.accepts = function(got)
    if made.met == nil and type_of(got) == kind then made.met = got end
    return made.met ~= nil and identical(got, made.met)
  end
  return made
end

local function same(got, expected)
  if state.is_wrong then return nil end
  state.slot = nil
  state.is_wrong = not matches(got, expected)
  if state.is_wrong and not state.failure then state.failure = {got = got, expected = expected, slot = state.slot} end
end

local function holds(subject, contents, with_metatable)
  if is_pattern(subject) then subject = subject.met end
  if not is_pattern(contents) then contents = new(contents, with_metatable) end
  same(subject, contents)
end

-- What a call returned or raised. Without a sound `select`, trailing nils are not counted.
local function ending(status, count, values)
  local made = pattern(values)
  made.status = status
  made.count = count
  made.accepts = function(got)
    if got.status ~= status then return false end
    if not got.count then return has_only(got.shown, values) end
    if got.count ~= count then return false end
    for index = 1, count do
      if not matches(got.shown[index], values[index]) then return false end
    end
    return true
  end
  return made
end

abilities["counting"] = function() return select("#", 1, nil, nil) == 3 and select("#") == 0 end

local function results(...)
  local values = {...}
  if not select then return ending("returned", nil, values) end
  if not has("counting") then return ending("returned", nil, values) end
  return ending("returned", select("#", ...), values)
end

local ANY_RESULTS = pattern("any results", function(got) return got.status == "returned" end)

-- From a function for which the manual lists no result.
local NOTHING_OR_NIL = pattern("no values, or one nil", function(got)
  return got.status == "returned" and (got.count or 0) <= 1 and got.shown[1] == nil
end)

local function raised(value) return ending("raised", 1, {[1] = value}) end

-- What `action` returns, or the error that it raises.
local function outcome(action)
  local succeeded, value = pcall(action)
  if succeeded then return value end
  return raised(value)
end

-- The keys that were read ("get") or written ("set") through a proxy, in any order and any number of times.
local function accessed(subject, operation, keys)
  local count = keys_of(keys).last
  local is_met = {}
  for index = 1, accesses.count do
    local access = accesses[index]
    if access.operation == operation and identical(access.proxy, subject) then
      local is_expected = false
      for place = 1, count do
        if matches(access.key, keys[place]) then
          is_expected = true
          is_met[place] = true
        end
      end
      if not is_expected then same(access.key, pattern("no other key to " .. operation, function() return false end)) end
    end
  end
  for place = 1, count do
    if not is_met[place] then same(pattern("no " .. operation .. " of that key"), keys[place]) end
  end
end

-- Every access through a proxy, in order: each is an operation and a key.
local function accessed_in_order(expected)
  local count = keys_of(expected).last
  same(accesses.count, count)
  for index = 1, count do
    if index <= accesses.count then
      same(accesses[index].operation, expected[index][1])
      same(accesses[index].key, expected[index][2])
    end
  end
end

-- The checks that follow are for another permitted outcome. One may be permitted only to some builds.
local function otherwise(is_permitted)
  if not state.is_wrong then state.has_passed = true end
  state.is_wrong = is_permitted == false
  state.seen = {count = 0}
  state.others = state.others + 1
end

-- Runs the body of a test, and leaves in `state` how it went.
local function run(body)
  state.failure = nil
  state.lack = nil
  state.has_passed = false
  state.has_raised = false
  state.is_wrong = false
  state.others = 0
  state.seen = {count = 0}
  state.likely_keys = {count = 3, [1] = 0, [2] = -1, [3] = "n"}
  accesses.count = 0
  if not pcall then
    body()
  else
    local succeeded, problem = pcall(body)
    state.has_raised = not succeeded
    state.problem = problem
  end
  state.has_passed = (state.has_passed or not state.is_wrong) and not state.has_raised
end
