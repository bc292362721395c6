-- Checks on known values what every record rests on, and replaces what fails.

-- The reason why the current record cannot be trusted, if there is one.
local unreportable = {reason = false}

local function pack(...) return select("#", ...), {...} end
if not verify("varargs", function()
  local count, values = pack(7, nil, 8, nil)
  return count == 4 and values[1] == 7 and values[2] == nil and values[3] == 8 and pack() == 0
end) then
  pack = function(...)
    local values = list(...)
    return values.count, values
  end
end

if not verify("rawget", abilities["sound rawget"]) then
  rawget = function(subject, key)
    if not sees_metatables or getmetatable(subject) == nil then return subject[key] end
    unreportable.reason = "a table that has a metatable, since rawget is faulty"
    return nil
  end
end

-- The digits of a whole number.
local decimal = tostring
if not verify("tostring", function()
  return tostring(0) == "0" and tostring(-12) == "-12" and tostring(987654321) == "987654321"
end) then
  local DIGITS = list("0", "1", "2", "3", "4", "5", "6", "7", "8", "9")
  decimal = function(whole)
    if whole >= 9007199254740992 or whole <= -9007199254740992 then
      unreportable.reason = "so large an integer, since tostring is faulty"
      return "0"
    end
    if whole < 0 then return "-" .. decimal(-whole) end
    local last = whole % 10
    return (whole < 10 and "" or decimal((whole - last) / 10)) .. DIGITS[last + 1]
  end
end

local function visits_each_once(keys)
  local sample, is_seen, found = {}, {}, 0
  for index = 1, keys.count do sample[keys[index]] = index end
  local key, index = next(sample)
  while key ~= nil do
    if is_seen[index] or key ~= keys[index] then return false end
    is_seen[index], found = true, found + 1
    key, index = next(sample, key)
  end
  return found == keys.count
end

local next_is_sound = verify("next", function()
  local long = list()
  for index = 1, 150 do long[index], long.count = index <= 75 and index or "k" .. decimal(index), index end
  local objects = list(1, {}, attempt, "x")
  if new_userdata then objects[5], objects.count = new_userdata({}), 5 end
  if detected.coroutines then
    objects.count = objects.count + 1
    objects[objects.count] = coroutine.create(function() end)
  end
  local _, value = next({x = false})
  return value == false and visits_each_once(list(1, 2, 4, 0, -1, 1.5, true, false, "x", ""))
    and visits_each_once(list(1, 2, 3, "n")) and visits_each_once(list(1, 2, 3)) and visits_each_once(list("a", "b"))
    and visits_each_once(long) and visits_each_once(objects)
end)
if not next_is_sound then
  -- It still supplies the keys that nobody can guess, but must not raise or be called if it kills the host.
  local faulty_next = not is_skipped("next") and next
  next = function(subject, key)
    if not faulty_next then return nil end
    local succeeded, found, value = pcall(function() return faulty_next(subject, key) end)
    if succeeded then return found, value end
    return nil
  end
end

local keys_become_strings = step("zero as a key", function() return rawget({[0] = true}, "0") end)
local booleans_are_keys = step("booleans as keys", function()
  return rawget({[1] = "one"}, true) == nil and rawget({[0] = 0}, false) == nil
end)
local gmatch = step("string.gmatch", function()
  for word in string.gmatch("a b", "[%w_]+") do return word == "a" and string.gmatch end
end)
local tonumber = attempt(function() return tonumber end)

-- The keys that a case is likely to use: `n`, and the words, numerals and short strings of its source.
local function likely_keys(source)
  local keys, is_listed = list("n", "x", "y", "a", "b", "k"), {}
  if not (source and gmatch) then return keys end
  local function include(key)
    keys.count = keys.count + 1
    keys[keys.count] = key
  end
  local patterns = list("[%w_]+", "%-?%d+%.?%d*", '"([^"]*)"', "'([^']*)'")
  local function include_matches(pattern)
    for word in gmatch(source, pattern) do
      local number = tonumber and tonumber(word)
      if not is_listed[" " .. word] and not (number and keys_become_strings) and rawget({}, word) == nil then
        is_listed[" " .. word] = true
        include(word)
        -- As a key, 2.0 is 2, which is listed under its own spelling.
        if number and (number % 1 > 0 or not number_type or number_type(number) == "integer") then include(number) end
      end
    end
  end
  -- One host raises where nothing matches.
  for index = 1, patterns.count do attempt(function() include_matches(patterns[index]) end) end
  return keys
end

local can_sort_entries = step("comparing strings", function()
  local absent = nil
  return " a" < " b" and (absent == nil or absent.would_raise)
end)
