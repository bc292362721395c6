-- Gives each case its own globals: the pure part of the standard library, and the helpers.

local helpers = {proxy = proxy}

function helpers.userdata(fields) return new_userdata(copy_metamethods(fields or {}, {})) end

-- For expectations, on real Lua: gives each table in `changes` the contents that follow it there.
function helpers.__expect(changes, ...)
  local index = 1
  while changes[index] ~= nil do
    local subject, contents = changes[index], changes[index + 1]
    if not rawequal(subject, contents) then
      for key in next, subject do rawset(subject, key, nil) end
      for key, value in next, contents do rawset(subject, key, value) end
    end
    index = index + 2
  end
  return ...
end

local shared = {proxy = helpers.proxy, userdata = helpers.userdata, __expect = helpers.__expect}
local shared_names, libraries, private = list("proxy", "userdata", "__expect"), {}, {}

-- These would reach state outside the case, so each case gets a restricted one.
function private.loadstring(environment)
  return function(text, _, _, ...)
    if type(text) == "function" then
      local read, piece = text, text()
      text = ""
      while piece ~= nil and piece ~= "" do text, piece = text .. piece, read() end
    end
    if type(text) ~= "string" then error("bad argument #1 to 'load' (string expected)", 2) end
    if byte and byte(text, 1) == 27 then return nil, "attempt to load a binary chunk" end
    local own = ...
    local chunk, message = compile(text, own or environment)
    if chunk then return chunk end
    return nil, message
  end
end

function private.load(environment)
  local restricted = private.loadstring(environment)
  if detected.load_text then return restricted end
  return function(reader)
    if type(reader) ~= "function" then error("bad argument #1 to 'load' (function expected)", 2) end
    return restricted(reader)
  end
end

function private.getmetatable(environment)
  return function(...)
    if type((...)) == "string" then return {__index = environment.string} end
    return shared.getmetatable(...)
  end
end

local collector = {is_generational = false}

function private.collectgarbage()
  return function(option)
    if option == nil or option == "collect" or option == "count" then return collectgarbage(option or "collect") end
    if option == "step" then pcall(collectgarbage, option) end
    if option == "generational" then collector.is_generational = pcall(collectgarbage, option) end
    return 0
  end
end

local function provide(environment, name)
  local value = shared[name]
  if libraries[name] then
    value = {}
    local members = libraries[name]
    for index = 1, members.count do value[members[index]] = shared[name][members[index]] end
  elseif value ~= nil and private[name] then
    value = private[name](environment)
  elseif name == "_G" then
    value = environment
    for index = 1, shared_names.count do
      -- Where globals are lazy, reading one provides it.
      if environment[shared_names[index]] == nil then provide(environment, shared_names[index]) end
    end
  end
  if value ~= nil then environment[name] = value end
  return value
end

local ENVIRONMENT = {__index = provide, __metatable = false}
local has_lazy_globals = step("__index on globals", function()
  return compile("return seven", setmetatable({}, {__index = function() return 7 end}))() == 7
end)

-- Copying a library only when a case reads it makes small cases several times faster.
local function new_environment()
  accesses.count = 0
  if collector.is_generational then collector.is_generational = not pcall(collectgarbage, "incremental") end
  if has_lazy_globals then return setmetatable({}, ENVIRONMENT) end
  return provide({}, "_G")
end

-- Read directly, so that a faulty `next` cannot hide them from the cases.
local USUAL_MEMBERS = {
  table = list(TABLE_MEMBERS), -- script.py fills them in
  string = list(
    "byte", "char", "find", "format", "gmatch", "gsub", "len", "lower", "match", "rep", "reverse", "sub", "upper"),
  math = list(
    "abs", "ceil", "floor", "fmod", "huge", "log", "max", "maxinteger", "min", "mininteger", "modf", "pi", "random",
    "sqrt", "tointeger", "type"),
  coroutine = list("close", "create", "isyieldable", "resume", "running", "status", "wrap", "yield"),
}

local function list_members(library, usual)
  local members, is_listed = list(), {}
  local function include(name)
    if type(name) == "string" and name ~= "dump" and not is_listed[" " .. name] then
      is_listed[" " .. name], members.count = true, members.count + 1
      members[members.count] = name
    end
  end
  local name = next(library)
  for _ = 1, 1000 do
    if name == nil then break end
    include(name)
    name = next(library, name)
  end
  for index = 1, usual.count do
    if rawget(library, usual[index]) ~= nil then include(usual[index]) end
  end
  return members
end

-- Hands cases the global `name`, which `read` returns, and calls `report` with each name that it adds.
local function share(name, read, report)
  local value = attempt(read)
  shared[name], shared_names.count = value, shared_names.count + 1
  shared_names[shared_names.count] = name
  local_aliases.text = local_aliases.text .. "local " .. name .. " = _G." .. name .. " "
  if type(value) == "table" then
    libraries[name] = list_members(value, USUAL_MEMBERS[name] or list())
    for member = 1, libraries[name].count do report(name .. "." .. libraries[name][member]) end
  elseif value ~= nil then
    report(name)
  end
end
