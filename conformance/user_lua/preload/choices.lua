-- Decides which answer a line gets where the manual permits several, and notes what was asked.
-- The files of this folder run as one chunk, in the order that plans.py gives. They leave the table library and
-- `next` as they are. Rewritten code passes their arguments through `api`, so errors keep their text and place.

local settings = ...
if debug.getregistry().luaconform then return nil end
debug.getregistry().luaconform = true

local type, select, error, pcall, next, tostring = type, select, error, pcall, next, tostring
local rawget, rawset, rawequal, setmetatable = rawget, rawset, rawequal, setmetatable
local getinfo, metatable_of, open, getenv = debug.getinfo, debug.getmetatable, io.open, os.getenv
local byte, find, format, gsub, match, sub =
  string.byte, string.find, string.format, string.gsub, string.match, string.sub
local concat, sort, unpack, floor = table.concat, table.sort, table.unpack or unpack, math.floor
local raw_length = rawlen or function(subject) return #subject end

local exit, stderr = os.exit, io.stderr

-- Rewritten code gets `api` as `nil ^ ""`. That needs no global, local or upvalue, and no program computes it.
local api = {}
do
  local powers, set_metatable = {}, debug.setmetatable
  local function giving_api(strings)
    local usual_power = rawget(strings, "__pow")
    if powers[usual_power] then return strings end
    local function power(base, exponent)
      if base == nil and exponent == "" then return api end
      local others = type(exponent) ~= "string" and metatable_of(exponent)
      local theirs = usual_power or others and others.__pow
      if theirs then return theirs(base, exponent) end
      error("attempt to perform arithmetic on a string value", 2)
    end
    powers[power] = true
    return rawset(strings, "__pow", power)
  end
  local bare = giving_api({})
  giving_api(metatable_of(""))
  -- A sandbox may take the strings' metatable away.
  function debug.setmetatable(...)
    local subject, metatable = ...
    if type(subject) ~= "string" then return set_metatable(...) end
    return set_metatable(subject, metatable and giving_api(metatable) or bare)
  end
end

local version = jit and "jit" .. match(jit.version, "%d%.%d") or match(_VERSION, "%d%.%d")
local traits = settings.traits[version] or settings.traits[jit and "jit2.1" or "5.5"]
local plan = settings.plan

-- Alternative 0 is the interpreter's own answer, and those from 1 up are others.
local CONTROL = -1 -- does the work of an alternative, and gives the interpreter's own answer
local CONTRARY = -2 -- the alternative that is most likely to differ from the interpreter's own answer

local WEAK_VALUES = {__mode = "v"}
local function weak_keys() return setmetatable({}, {__mode = "k"}) end

local function escape_byte(character) return format("\\u%04x", byte(character)) end

-- Each note is a line of JSON, written at once, since the process may end in any way.
local noted = {}
local function note(...)
  local words = {...}
  for index = 1, #words do words[index] = gsub(tostring(words[index]), '[%c"\\\127-\255]', escape_byte) end
  local line = '["' .. concat(words, '", "') .. '"]\n'
  if noted[line] then return end
  noted[line] = true
  local file = open(settings.notes, "ab")
  if not (file and file:write(line) and file:close()) then -- not an error, which the program could catch
    stderr:write("luaconform cannot write ", settings.notes, "; is the disk full?\n")
    exit(2)
  end
end

-- By the name of a chunk: its kind, and the file's name in reports.
local kinds, file_names = {}, {}
local compiled_texts = {} -- by a file's name in reports: the Lua that ran, where that is not the file's text
local LIBRARY_MARK, IGNORED_MARK = "~", "!" -- each starts the site of a line that is not the project's own
local creators = weak_keys() -- by the body of a coroutine: the project's line that had it made

-- The project's line that a choice at `site` counts against. For a library, that is the line that called it.
-- Without one, also whether the choice is that of an ignored file.
local function blamed_line(site)
  local mark, body = sub(site, 1, 1), nil
  if mark == IGNORED_MARK then return nil, true end
  if mark ~= LIBRARY_MARK then return site end
  for level = 3, 40 do
    local frame = getinfo(level, "Slf")
    if not frame then return creators[body] end
    local kind = kinds[frame.source]
    if kind == "project" then return file_names[frame.source] .. ":" .. frame.currentline end
    if kind == "ignored" or kind == "framework" or (kind == "library" and frame.what == "main") then
      return nil, kind == "ignored"
    end
    body = frame.func or body
  end
  return nil
end

local function compiled_line(line)
  local name, number = match(line, "^(.*):(%d+)$")
  local text, start = compiled_texts[name], 1
  if not text then return "" end
  for _ = 2, tonumber(number) do start = (find(text, "\n", start, true) or #text) + 1 end
  return match(text, "[^\n]*", start)
end

local counts = {border = {}, traversal = {}, sort = {}, ["repeated-key"] = {}}

-- The alternative for this occurrence of a choice, and whether to describe it.
local function choose(freedom, line)
  local count, planned = (counts[freedom][line] or 0) + 1, plan[freedom][line]
  counts[freedom][line] = count
  if count == 1 then note("site", freedom, line, compiled_line(line)) end
  if not planned or count > planned.last then return freedom == "traversal" and plan.pinned or 0, false end
  local is_described = planned.described > 0 and count >= planned.described and not planned.is_described
  if planned.alternative == CONTRARY and freedom ~= "traversal" then return 1, is_described end
  return planned.alternative, is_described
end

local function describe(freedom, line, ...)
  plan[freedom][line].is_described = true
  note("choice", freedom, line, ...)
end

-- A suspect is a line whose result depends on a choice, whatever the tests make of it.
local suspected = {}
local function seeks(kind, line) return plan.probes and not suspected[kind .. line] end

local function suspect(kind, line, ...)
  suspected[kind .. line] = true
  note("suspect", kind, line, compiled_line(line), ...)
end

-- A table of up to this many entries is examined at every call. Examining a larger one each time would make
-- appending quadratic. So once a site has used its allowance of steps, it examines each large table when it first
-- meets it, and again after a quarter as many calls as the table has entries.
local SMALL, ALLOWANCE = 32, 100000
local allowances, waits, is_sampled = {}, {}, {}

local function is_due(site, subject)
  local wait = waits[site] and waits[site][subject]
  if not wait or wait <= 0 or allowances[site] > 0 then return true end
  waits[site][subject] = wait - 1
  if not is_sampled[site] then
    is_sampled[site] = true
    note("sampled", site)
  end
  return false
end

local function charge(site, subject, steps)
  allowances[site], waits[site] = (allowances[site] or ALLOWANCE) - steps, waits[site] or weak_keys()
  waits[site][subject] = steps / 4
end
