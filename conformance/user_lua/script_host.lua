-- Makes a runtime behave as the stand-alone interpreter does, without what varies from run to run.
-- `host` holds the settings of script_host.py, and its function `note`.

local host = ...
local type, select, error, floor, tostring = type, select, error, math.floor, tostring
local real_time, real_date, execute, open, remove = os.time, os.date, os.execute, io.open, os.remove
local unpack = table.unpack or unpack

python, package.loaded.python = nil, nil
io.stdout:setvbuf("line")
package.path = host.folder .. "/?.lua;" .. host.folder .. "/?/init.lua;" .. package.path
package.cpath = ""

-- The clocks advance with each reading, so that a program which waits for them ends.
local ticks, rate = 0, tonumber(os.getenv("LUACONFORM_CLOCK_RATE") or 1)
function os.clock() ticks = ticks + rate return ticks / 1000 end
local function now() ticks = ticks + 1 return tonumber(host.time) + floor(ticks / 1000) end
function os.time(date) return date and real_time(date) or now() end
function os.date(pattern, time) return real_date(pattern or "%c", time or now()) end

-- One generator for all versions. Its products stay exact in a double.
local state = 1
local function fraction()
  state = state * 48271 % 2147483647
  return (state - 1) / 2147483646
end
function math.randomseed(seed)
  state = floor((tonumber(seed) or 0) % 2147483646) + 1
  for _ = 1, 3 do fraction() end
end
function math.random(low, high)
  if low == nil then return fraction() end
  if low == 0 and high == nil and math.type then return floor(fraction() * 2 ^ 53) end
  if high == nil then low, high = 1, low end
  if low + 0 > high + 0 then error("bad argument to 'random' (interval is empty)", 2) end
  return low + floor(fraction() * (high + 1.0 - low))
end
math.randomseed(0)

-- lupa is built without pipes, so the command runs to its end with a temporary file in place of one.
local function popen(command, mode)
  local path, is_writing = os.tmpname(), mode == "w"
  local function run(redirection)
    io.stdout:flush()
    return {execute("(" .. command .. "\n) " .. redirection .. " " .. path)}
  end
  local ending = not is_writing and run(">")
  local file = open(path, is_writing and "wb" or "rb")
  local pipe = {}
  for _, name in ipairs({"read", "lines", "write", "flush", "setvbuf"}) do
    pipe[name] = function(_, ...) return file[name](file, ...) end
  end
  function pipe.close()
    file:close()
    ending = ending or run("<")
    remove(path)
    -- Without POSIX, `execute` gives the status as `wait` reports it.
    local status = type(ending[1]) == "number" and ending[1] or ending[3]
    if type(ending[1]) == "number" then return true end
    return ending[1], "exit", status >= 256 and floor(status / 256) or status
  end
  if not is_writing then remove(path) end
  return setmetatable(pipe, {__close = pipe.close})
end
if not pcall(function() io.popen(":"):close() end) then io.popen = popen end

local preload = os.getenv("LUACONFORM_PRELOAD")
local shown = preload and dofile(preload)

-- Runs of a program that changes files must not overlap. The preload came first, so its own notes do not count.
for library, names in pairs({[io] = {"open", "output", "popen"}, [os] = {"execute", "remove", "rename"}}) do
  for _, name in ipairs(names) do
    local real = library[name]
    library[name] = function(...)
      local target, mode = ...
      local is_reading = name == "open" and not tostring(mode):find("[wa+]")
      if type(target) == "string" and not is_reading then host.note("writes") end
      return real(...)
    end
  end
end

local function message_of(problem)
  local metatable = getmetatable(problem)
  local is_text = type(problem) == "string" or type(problem) == "number"
  if is_text or type(metatable) == "table" and metatable.__tostring then return tostring(problem) end
  return "(error object is a " .. type(problem) .. " value)"
end

-- For `eval`: only the given globals, and the values returned count as output.
local function sandboxed(chunk)
  local environment = {print = print}
  for name in host.globals:gmatch("%S+") do environment[name] = _G[name] end
  environment._G, environment.load, environment.loadstring = environment, nil, nil
  if setfenv then setfenv(chunk, environment) else debug.setupvalue(chunk, 1, environment) end
  local function print_all(...)
    for index = 1, select("#", ...) do print(shown((select(index, ...)), 4, 1000)) end
  end
  return function() print_all(chunk()) end
end

-- Gives the arguments for xpcall, which the host calls itself so that the stack is as short as usual.
return function(...)
  _G.arg = {[-1] = "lua", [0] = host.script, ...}
  local chunk, problem = loadfile(host.script)
  if not chunk then host.note("not-lua") end
  if not chunk then return function() error(problem, 0) end, message_of end
  if host.globals then chunk = sandboxed(chunk) end
  if _VERSION ~= "Lua 5.1" or jit then return chunk, message_of, ... end
  local arguments, count = {...}, select("#", ...)
  return function() return chunk(unpack(arguments, 1, count)) end, message_of
end
