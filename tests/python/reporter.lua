-- Runs one probe on real Lua and returns its record. Kept apart from the driver, as a second witness.
local source = ...
local log, names, counts, tables = {}, {}, {}, {}

local env = setmetatable({}, { __index = _G })
env._G = env

function env.proxy(store, length)
  local function note(operation, front, key)
    if #log == 1000 then log[1001] = { "limit", front } end
    if #log > 1000 then error("too many accesses", 0) end
    log[#log + 1] = { operation, front, key }
  end
  return setmetatable({}, {
    __index = function(front, key) note("get", front, key) return store[key] end,
    __newindex = function(front, key, value) note("set", front, key) store[key] = value end,
    __len = function(front) note("len", front) if length == nil then return #store end return length end,
  })
end

function env.userdata(fields)
  local object, metatable = newproxy and newproxy() or io.tmpfile(), {}
  if not newproxy then object:close() end
  for event, handler in next, fields or {} do metatable[event] = handler end
  debug.setmetatable(object, metatable)
  return object
end

local function token(value)
  local kind = type(value)
  if kind == "nil" or kind == "boolean" then return value and "T" or value == nil and "N" or "F" end
  if kind == "string" then
    return "s" .. value:gsub("[^%w_]", function(byte) return "%" .. byte:byte() .. ";" end)
  end
  if kind == "number" then
    if math.type then return (math.type(value) == "integer" and "%d" or "f%.17g"):format(value) end
    local whole = value % 1 == 0 and math.abs(value) < 2 ^ 53 and 1 / value ~= -math.huge
    return (whole and "%.0f" or "f%.17g"):format(value)
  end
  if not names[value] then
    counts[kind] = (counts[kind] or 0) + 1
    names[value] = (kind == "function" and "c" or kind:sub(1, 1)) .. counts[kind]
    if kind == "table" then tables[#tables + 1] = value end
  end
  return names[value]
end

local function tokens(...)
  local values, parts = { ... }, {}
  for i = 1, select("#", ...) do parts[i] = " " .. token(values[i]) end
  return table.concat(parts)
end

local function outcome(ok, ...)
  return (ok and "returned" or "raised") .. tokens(...)
end

local function run(ok, probe, ...)
  if not ok then return "setup" .. tokens(probe) .. " /" end
  return outcome(pcall(probe)) .. " /" .. tokens(...)
end

local chunk, problem = (loadstring or load)(source, "=probe", "t", env)
if chunk and setfenv then setfenv(chunk, env) end
local parts = { chunk and run(pcall(chunk)) or "syntax" .. tokens(problem) .. " /", " /" }
for _, access in ipairs(log) do parts[#parts + 1] = " " .. access[1] .. tokens(access[2], access[3]) end
for _, reached in ipairs(tables) do
  parts[#parts + 1] = " /"
  for key, value in next, reached do parts[#parts + 1] = tokens(key, value) end
end
return table.concat(parts)
