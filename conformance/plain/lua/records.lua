-- How a plain test reports to the gate: `ok`, or else all that happened, as the driver would record it.
-- Each paragraph defines one name.

-- For a host without `...`. It cannot count trailing nils.
local function few_results(a, b, c, d, e, f, g, h, i, j, k, l)
  return ending("returned", nil, {a, b, c, d, e, f, g, h, i, j, k, l})
end

local function returned(values)
  local count = values.count
  values.count = nil
  return ending("returned", count, values)
end

-- The set-up is done. These are the given values, and the keys that the tables are likely to have.
local function observe(given, likely_keys)
  state.given = given
  state.likely_keys = likely_keys
end

local function number_token(number)
  if number ~= number then return "fnan" end
  if number ~= 0 and number / 2 == number then
    if number > 0 then return "finf" end
    return "f-inf"
  end
  local text = "" .. number
  if has("integers") and number_kind(number) == number_kind(1) then return text end
  if has("string.format") then text = attempt(function() return string.format("%.17g", number) end) or text end
  if has("integers") then return "f" .. text end
  return "n" .. text
end

local function token(value)
  local kind = type_of(value)
  if kind == "nil" then return "N" end
  if kind == "boolean" then
    if value then return "T" end
    return "F"
  end
  if kind == "number" then return number_token(value) end
  if kind == "string" then return "r" .. #value .. ":" .. value end
  local objects = state.objects[kind] or state.objects.userdata
  for index = 1, objects.count do
    if identical(objects[index], value) then return objects.letter .. index end
  end
  objects.count = objects.count + 1
  objects[objects.count] = value
  return objects.letter .. objects.count
end

local function contents_tokens(subject)
  local keys = keys_of(subject)
  local text = ""
  for index = 1, keys.count do text = text .. " " .. token(keys[index]) .. " " .. token(raw(subject, keys[index])) end
  if keys.count >= 2000 then state.is_huge = true end
  return text
end

local function describe()
  local tables = {count = 0, letter = "t"}
  state.objects = {table = tables, userdata = {count = 0, letter = "u"}, thread = {count = 0, letter = "h"}}
  state.objects["function"] = {count = 0, letter = "c"}
  state.is_huge = false
  local got = state.got or ending("returned", 0, {})
  if state.has_raised then got = ending("raised", 1, {[1] = state.problem}) end
  local text = got.status
  if not state.given then text = "setup" end
  local count = got.count or 0
  for index = 1, 200 do
    if not got.count and got.shown[index] ~= nil then count = index end
  end
  for index = 1, count do text = text .. " " .. token(got.shown[index]) end
  text = text .. " /"
  local given = state.given or {count = 0}
  for index = 1, given.count do
    local kind = type_of(given[index])
    if kind == "number" or kind == "string" or kind == "boolean" then given[index] = nil end
    text = text .. " " .. token(given[index])
  end
  text = text .. " /"
  if not state.given then accesses.count = 0 end
  for index = 1, accesses.count do
    local access = accesses[index]
    text = text .. " " .. access.operation .. " " .. token(access.proxy) .. " " .. token(access.key)
  end
  local described = 0
  while described < tables.count and not state.is_huge do
    described = described + 1
    text = text .. " /" .. contents_tokens(tables[described])
    if described > 500 then state.is_huge = true end
  end
  if state.is_huge then return "huge " .. token("the values are too large to report") end
  return text
end

-- Keeps what the case's `run` gave, for `describe`.
local function keep(got)
  state.got = got
  return got
end

-- Where real Lua's answer cannot be written as a check.
local function describe_anyway() state.is_wrong = true end

local function record(key, body)
  state.given = nil
  state.got = nil
  run(body)
  local text = "ok"
  if not state.has_passed then text = attempt(describe) or "unreadable" end
  if state.lack then text = "unsupported " .. token(state.lack) end
  print("@@lc " .. key .. "|" .. text .. "|@@")
end
