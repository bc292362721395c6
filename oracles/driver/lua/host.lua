-- Finds out what this host can do.

local byte = attempt(function() return string.byte end)
local sub = attempt(function() return string.sub end)
local gsub = attempt(function() return string.gsub end)
local format = attempt(function() return string.format end)
local setfenv = attempt(function() return setfenv end)
local collectgarbage = attempt(function() return collectgarbage end)
local error = attempt(function() return error end)
local getmetatable = attempt(function() return getmetatable end)

local jit_release = step("jit.version", function() return tostring(jit.version) end)
-- Without this, what a JIT makes of a case depends on the cases that ran before it.
local forget_compiled_code = step("jit.flush", function()
  local flush_traces, status, off, on = jit.flush, jit.status, jit.off, jit.on
  flush_traces()
  return function()
    flush_traces()
    -- This resets the counts of how often each loop has run.
    if status() then off() on() end
  end
end)

local one = 1.5 - 0.5
local number_type = step("math.type", function()
  return math.type(1) == "integer" and math.type(one) == "float" and math.type
end)
if not number_type and step("tostring of a float", function() return tostring(one) == "1.0" and tostring(1) == "1" end) then
  number_type = function(number) return tostring(number - number) == "0" and "integer" or "float" end
end

local integer_bits = number_type and step("integer overflow", function()
  local power, bits = 1, 2
  while bits < 64 and attempt(function() return power + power > power end) do
    power, bits = power + power, bits + 1
  end
  return bits
end) or number_type and 32 or 0

local sees_metatables = step("getmetatable", abilities.metatables)

-- What differs between hosts and builds of one version, as words for the greeting.
if sees_metatables then findings.options = findings.options .. " +metatables" end
local detected = {}
local function detect(option)
  detected[option] = step(option, abilities[option])
  if detected[option] then findings.options = findings.options .. " +" .. option end
end
detect("float32")
detect("__len")
detect("mixed_lt")
detect("le_by_lt")
detect("coroutines")
detect("collector")
detect("table_new")

-- compile(text, environment) gives a function, or nil and a message.
local compile
local function offer_compiler(name, find)
  compile = compile or step(name, function()
    local candidate = find()
    return candidate("return seven", {seven = 7})() == 7 and candidate
  end)
end
offer_compiler("loadstring with setfenv", function()
  local loadstring = loadstring
  return function(text, environment)
    local chunk, message = loadstring(text, "=case")
    if chunk then setfenv(chunk, environment) end
    return chunk, message
  end
end)
offer_compiler("load with an environment", function()
  local load = load
  return function(text, environment) return load(text, "=case", "t", environment) end
end)
-- Where a chunk cannot be given globals of its own, as on Redis, locals of the same names replace them.
local local_aliases = {text = "local _G = ... local seven, proxy, userdata = _G.seven, _G.proxy, _G.userdata "}
offer_compiler("loadstring alone", function()
  local loadstring = loadstring
  return function(text, environment)
    local outer, message = loadstring(local_aliases.text .. "return function(...) " .. text .. "\nend", "=case")
    if outer then return outer(environment) end
    return nil, message
  end
end)

local METAMETHODS = list(
  "__index", "__newindex", "__len", "__eq", "__lt", "__le", "__call", "__concat", "__tostring", "__pairs", "__ipairs",
  "__name", "__metatable", "__gc")

-- The usual names are read directly, in case `next` misses them.
local function copy_metamethods(fields, metatable)
  for index = 1, METAMETHODS.count do metatable[METAMETHODS[index]] = fields[METAMETHODS[index]] end
  local name, value = next(fields)
  for _ = 1, 100 do
    if name == nil then break end
    if metatable[name] == nil then metatable[name] = value end
    name, value = next(fields, name)
  end
  return metatable
end

-- Plain Lua has no way to make a userdata after 5.1, so one from the library is reused.
local new_userdata
local function offer_userdata(name, find)
  new_userdata = new_userdata or step(name, function()
    local candidate = find()
    -- Twice, since the first may spoil a metatable that all the host's files share.
    candidate({__index = {}})
    local sample = candidate({__index = {works = true}})
    return type(sample) == "userdata" and sample.works and candidate
  end)
end
offer_userdata("newproxy", function()
  local newproxy = newproxy
  return function(fields)
    local made = newproxy(true)
    copy_metamethods(fields, getmetatable(made))
    return made
  end
end)
offer_userdata("debug.getupvalue", function()
  local gmatch, upvalue, attach = string.gmatch, debug.getupvalue, debug.setmetatable
  return function(fields)
    local _, made = upvalue(gmatch("", ""), 3)
    if type(made) == "userdata" then attach(made, fields) end
    return made
  end
end)
offer_userdata("io.tmpfile", function()
  local tmpfile, attach = io.tmpfile, debug.setmetatable
  return function(fields)
    local made = tmpfile()
    made:close()
    attach(made, fields)
    return made
  end
end)
