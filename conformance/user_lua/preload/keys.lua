-- Orders of keys that are the same in every run, and tables as text.

local function is_index(key, last) return type(key) == "number" and key >= 1 and key <= last and key % 1 == 0 end

local function is_scalar(value)
  local kind = type(value)
  return kind == "string" or kind == "number" or kind == "boolean"
end

local getupvalue = debug.getupvalue
local has_address_format = pcall(format, "%p", {})

-- Objects are ordered by what they hold when first met, since their addresses differ from run to run.
local function fingerprint(object)
  local parts = {}
  if type(object) == "table" then
    for key, value in next, object do
      if is_scalar(key) and is_scalar(value) then parts[#parts + 1] = tostring(key) .. "=" .. tostring(value) end
    end
  elseif type(object) == "function" then
    parts[1] = format("%9d", getinfo(object, "S").linedefined)
    for index = 1, getinfo(object, "u").nups do
      local _, value = getupvalue(object, index)
      if is_scalar(value) then parts[#parts + 1] = index .. "=" .. tostring(value) end
    end
  end
  sort(parts)
  local address = has_address_format and format("%p", object) or not metatable_of(object) and tostring(object)
  return concat(parts, ",") .. " " .. (address or "")
end

local serials, serial_count = weak_keys(), 0
local function by_serial(first, second) return serials[first] < serials[second] end

local function sort_objects(objects)
  local new, prints = {}, {}
  for place = 1, #objects do
    local object = objects[place]
    if not serials[object] then new[#new + 1], prints[object] = object, fingerprint(object) end
  end
  sort(new, function(first, second) return prints[first] < prints[second] end)
  for place = 1, #new do serials[new[place]] = serial_count + place end
  serial_count = serial_count + #new
  sort(objects, by_serial)
end

local function append(list, more)
  local count = #list
  if count == 0 then return more end
  for place = 1, #more do list[count + place] = more[place] end
  return list
end

local function reverse(list)
  local count = #list
  for place = 1, floor(count / 2) do list[place], list[count + 1 - place] = list[count + 1 - place], list[place] end
  return list
end

-- The keys of `subject` other than 1 to `listed`, and `extra` even if it has been cleared, in ascending order.
local function sorted_keys(subject, listed, extra)
  local numbers, texts, objects, booleans = {}, {}, nil, nil
  local key = next(subject)
  if extra ~= nil and rawget(subject, extra) ~= nil then extra = nil end
  while key ~= nil or extra ~= nil do
    local is_extra = key == nil
    if is_extra then key, extra = extra, nil end
    local kind = type(key)
    if kind == "string" then
      texts[#texts + 1] = key
    elseif kind == "number" then
      if not is_index(key, listed) then numbers[#numbers + 1] = key end
    elseif kind == "boolean" then
      booleans = booleans and {false, true} or {key}
    else
      objects = objects or {}
      objects[#objects + 1] = key
    end
    if is_extra then break end
    key = next(subject, key)
  end
  if numbers[2] then sort(numbers) end
  if texts[2] then sort(texts) end
  local keys = append(booleans and append(numbers, booleans) or numbers, texts)
  if objects then sort_objects(objects) end
  return objects and append(keys, objects) or keys, objects ~= nil
end

-- Depends on the key alone, so that clearing other keys leaves the order as it was.
local function hash(key, seed)
  local text, sum = is_scalar(key) and tostring(key) or tostring(serials[key]), 7 + seed * 1009
  for index = #text > 8 and #text - 7 or 1, #text do sum = (sum * 131 + byte(text, index)) % 65521 end
  return sum * sum % 65521
end

-- Tells tables apart by their keys, in a way that holds from run to run.
local function shape_of(subject)
  local sum = 0
  for key in next, subject do sum = (sum + (is_scalar(key) and hash(key, 0) * 251 or 0) + 1) % 16777213 end
  return sum
end

-- Each alternative from 3 up shuffles in a way of its own.
local function shuffled(keys, alternative)
  local count, codes = #keys, {}
  for place = 1, count do codes[place] = hash(keys[place], alternative - 3) * 1.0 * count + place - 1 end
  sort(codes)
  for place = 1, count do codes[place] = keys[codes[place] % count + 1] end
  return codes
end

-- `value` as Lua, with at most `most` entries of each table, to the given depth.
local function shown(value, depth, most)
  if type(value) == "string" then return (gsub(format("%q", value), "\\\n", "\\n")) end
  if value == nil or is_scalar(value) then return tostring(value) end
  if type(value) ~= "table" then return "<" .. type(value) .. ">" end
  if depth == 0 then return "{...}" end
  local fields, last = {}, 0
  while last < most and (rawget(value, last + 1) ~= nil or rawget(value, last + 2) ~= nil) do
    last = last + 1
    fields[last] = shown(rawget(value, last), depth - 1, most)
  end
  local keys = sorted_keys(value, last)
  for place = 1, #keys do
    if #fields >= most then fields[#fields + 1] = "..." break end
    local key = keys[place]
    local name = type(key) == "string" and match(key, "^[%a_][%w_]*$") or "[" .. shown(key, depth - 1, most) .. "]"
    fields[#fields + 1] = name .. " = " .. shown(rawget(value, key), depth - 1, most)
  end
  return "{" .. concat(fields, ", ") .. "}"
end

local function brief(value) return shown(value, 2, 8) end

local function brief_list(items)
  local words = {}
  for place = 1, #items > 6 and 6 or #items do words[place] = shown(items[place], 1, 3) end
  return concat(words, ", ") .. (#items > 6 and ", ..." or "")
end
