-- Knows a library function by its value, under whichever name it is called.

-- A handler gets the site, the callee and its arguments, and returns the arguments to call it with.
-- They are kept by callee, with false for a function that needs none, and by role.
-- `entries` has the catalogue's entry of a callee.
local handlers, roles, entries = weak_keys(), {}, {}
local globals, loaded = _G, package.loaded

local function is_written_in_c(callee) return getinfo(callee, "S").what == "C" end

-- Gives their roles to those functions of `library` that `is_taken`.
local function register(library, is_global, is_taken)
  for _, entry in next, type(library) == "table" and settings.functions or {} do
    local callee = entry.is_global == is_global and rawget(library, entry.word)
    if type(callee) == "function" and roles[entry.role] and is_taken(callee) then
      handlers[callee], entries[callee] = roles[entry.role], entry
    end
  end
end

local function register_all(is_taken)
  register(globals, true, is_taken)
  register(rawget(globals, "table"), false, is_taken)
  for name, library in next, loaded do
    if type(name) == "string" and find(name, "%.table$") then register(library, false, is_taken) end
  end
end

-- A new function in C may be a polyfill. One in Lua is rewritten like any other code.
local function first_handler(callee)
  if type(callee) ~= "function" then return nil end
  handlers[callee] = false
  if is_written_in_c(callee) then
    handlers[callee] = plan.surveys and roles.foreign or false
    register_all(function(each) return each == callee end)
  end
  return handlers[callee]
end

for _, library in next, {globals, string, table, math, io, os, debug, coroutine} do
  for _, value in next, library do
    if type(value) == "function" then handlers[value] = false end
  end
end

function api.call(site, callee, ...)
  local handler = handlers[callee]
  if handler == nil then handler = first_handler(callee) end
  if handler then return handler(site, callee, ...) end
  return ...
end

-- `holder[key]`, where finding that out runs none of the program's code.
function api.peek(holder, key)
  for _ = 1, 8 do
    if type(holder) ~= "table" then return nil end
    local value = rawget(holder, key)
    if value ~= nil then return value end
    holder = metatable_of(holder)
    if not holder then return nil end
    holder = rawget(holder, "__index")
  end
  return nil
end

function api.field(site, holder, key, ...)
  local callee = type(holder) == "table" and rawget(holder, key) or api.peek(holder, key)
  if callee == nil or handlers[callee] == false then return ... end
  return api.call(site, callee, ...)
end

-- For a callee that must not be evaluated twice. Its first argument takes it back at once.
local held = setmetatable({}, WEAK_VALUES)
function api.hold(value)
  held[1] = value
  return value
end
function api.held() return held[1] end

handlers[pcall] = function(site, _, callee, ...) return callee, api.call(site, callee, ...) end
handlers[xpcall] = function(site, _, ...)
  if select("#", ...) < 3 then return ... end
  local callee, on_error = ...
  return callee, on_error, api.call(site, callee, select(3, ...))
end

local function creating_coroutine(site, _, ...)
  if type((...)) == "function" then creators[...] = blamed_line(site) end
  return ...
end
handlers[coroutine.create], handlers[coroutine.wrap] = creating_coroutine, creating_coroutine
