-- The stand-alone interpreter loads its script from C, so the script is replaced as it starts.

local sethook, setupvalue, traceback = debug.sethook, debug.setupvalue, debug.traceback
local getlocal, setlocal = debug.getlocal, debug.setlocal
local xpcall, setfenv = xpcall, setfenv
local main

-- A script asks about the frames below it to tell whether it was required. It must not see those of this file.
local function hiding_frames(_, _, ...)
  local level, below_caller = ..., nil
  for above = 2, main and type(level) == "number" and level + 5 or 0 do
    local frame = getinfo(above, "fS")
    if not frame then break end
    if frame.func == handlers[pcall] then level = level - 1 end
    if not below_caller and frame.source ~= "=luaconform" and frame.what ~= "tail" then below_caller = above - 1 end
    if frame.func == main and level > above - below_caller + 1 then return 1000000, select(2, ...) end
  end
  return ...
end
handlers[getinfo], handlers[getlocal] = hiding_frames, hiding_frames

-- The interpreter's own report of an error, without the frames of this file.
local function report(problem)
  local metatable = jit and metatable_of(problem)
  if metatable and rawget(metatable, "__tostring") then problem = tostring(problem) end
  if type(problem) ~= "string" then return problem end
  local bottom = "\n\t[C]: " .. (version == "5.1" and "?" or "in ?")
  local frames = traceback("", 2)
  local kept = match(frames, "^(.*in main chunk).-luaconform:.*in main chunk") or frames
  return problem .. kept .. bottom
end

-- Frees what the script as written has built so far. Its frames never run again.
local function clear_frames(level)
  while getinfo(level, "S").what ~= "C" do
    local index = 1
    while getlocal(level, index) do
      if not find((getlocal(level, index)), "^%(") then setlocal(level, index, nil) end -- LuaJIT needs its temporaries
      index = index + 1
    end
    level = level + 1
  end
  collectgarbage("collect")
end

local function run_main(arguments, interpreter)
  local succeeded, problem = xpcall(function() return main(unpack(arguments)) end, report)
  if not succeeded and type(problem) ~= "string" then error(problem, 0) end
  if not succeeded then stderr:write(interpreter, ": ", problem, "\n") end
  exit(succeeded and 0 or 1, true)
end

-- A hook that the program sets before its script starts, as a coverage tool does, waits until then.
local is_waiting, waiting_hook = false, {}

local function set_or_keep_hook(...)
  local thread, is_main = coroutine.running()
  if not is_waiting or type((...)) == "thread" or thread and not is_main then return sethook(...) end
  waiting_hook = {...}
end

local function stop_waiting()
  is_waiting = false
  if debug.sethook == set_or_keep_hook then debug.sethook = sethook end
  sethook(unpack(waiting_hook))
end

local function catch_script()
  if getinfo(4, "l") then return end -- only the interpreter itself is below its script
  local started = getinfo(2, "Sf")
  local arguments = rawget(_G, "arg")
  if started.what ~= "main" then return end
  if type(arguments) ~= "table" or started.source ~= "@" .. tostring(arguments[0]) then
    if started.source == "=stdin" then note("standard-input") end
    is_waiting = false -- it may be the only code that there is
    return waiting_hook[1] and stop_waiting()
  end
  stop_waiting()
  local first = -1
  while arguments[first - 1] do first = first - 1 end
  local script = instrumented_file(started.func, arguments[0])
  if script == started.func then return end
  main = script
  -- Not from here, since no hook can run inside a hook. The script has no effect before it uses a global.
  local function begin()
    sethook()
    clear_frames(3)
    sethook(unpack(waiting_hook))
    run_main({unpack(arguments)}, arguments[first])
  end
  local trap = setmetatable({}, {__index = begin, __newindex = begin})
  if setfenv then setfenv(started.func, trap) else setupvalue(started.func, 1, trap) end
  -- One that uses none is run again as it returns.
  sethook(function() if rawequal(getinfo(2, "f").func, started.func) then begin() end end, "r")
end

-- The user's own LUA_INIT, which this file has taken the place of.
local function run_own_init()
  local names = {"LUA_INIT"}
  if not jit and version ~= "5.1" then names = {"LUA_INIT_" .. gsub(version, "%.", "_"), "LUA_INIT"} end
  for index = 1, #names do
    local code = getenv(names[index])
    if code == settings.init then code = settings.own_inits[names[index]] end
    if code and sub(code, 1, 1) == "@" then return dofile(sub(code, 2)) end
    if code then return assert(real_load(code, "=" .. names[index]))() end
  end
end

-- The process's number lets it be told from those that were not reached.
local process = match(read_file("/proc/self/stat") or "", "^%d*")
note("lua", version, process)
if settings.is_init then
  local has_no_script = type(rawget(_G, "arg")) == "table" and not arg[-1]
  if not has_no_script then is_waiting, debug.sethook = true, set_or_keep_hook end
  run_own_init()
  if not has_no_script and not debug.gethook() then sethook(catch_script, "c") end
else
  note("embedded", process) -- a host may load files from C
  for level = 2, 6 do
    local caller = match((getinfo(level, "S") or {source = ""}).source, "^@(.*)")
    if caller then note("starter", caller) end
  end
end

return shown
