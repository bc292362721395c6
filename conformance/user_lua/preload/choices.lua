-- Decides which answer a line gets where the manual permits several, and notes what was asked.
-- The files of this folder run as one chunk, in the order that plans.py gives. They leave the table library and
-- `next` as they are. Rewritten code passes their arguments through `api`, so errors keep their text and place.

local settings = ...
-- Rewritten code calls `api` as methods of its site, a string. That needs no global, local or upvalue.
if string._lc_length then return nil end
local api = {}
setmetatable(string, {__index = api})

local type, select, error, pcall, next, tostring = type, select, error, pcall, next, tostring
local rawget, rawset, rawequal, setmetatable = rawget, rawset, rawequal, setmetatable
local getinfo, metatable_of, open, getenv = debug.getinfo, debug.getmetatable, io.open, os.getenv
local byte, find, format, gsub, match, sub =
  string.byte, string.find, string.format, string.gsub, string.match, string.sub
local concat, sort, unpack, floor = table.concat, table.sort, table.unpack or unpack, math.floor
local raw_length = rawlen or function(subject) return #subject end

local version = jit and "jit" .. match(jit.version, "%d%.%d") or match(_VERSION, "%d%.%d")
local traits = settings.traits[version] or settings.traits[jit and "jit2.1" or "5.5"]
local plan = settings.plan

-- Alternative 0 is the interpreter's own answer, and 1 to 3 are others.
local CONTROL = 4 -- does the work of an alternative, and gives the interpreter's own answer
local CONTRARY = 5 -- the alternative that is most likely to differ from the interpreter's own answer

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
  if not (file and file:write(line) and file:close()) then error("luaconform cannot write " .. settings.notes, 0) end
end

-- By the name of a chunk: its kind, and the file's name in reports.
local kinds, file_names = {}, {}
local LIBRARY_MARK = "~" -- starts the site of a line that is not the project's own

-- The project's line that a choice at `site` counts against. For a library, that is the line that called it.
local function blamed_line(site)
  if sub(site, 1, 1) ~= LIBRARY_MARK then return site end
  for level = 3, 40 do
    local frame = getinfo(level, "Sl")
    local kind = frame and kinds[frame.source]
    if kind == "project" then return file_names[frame.source] .. ":" .. frame.currentline end
    if not frame or kind == "untouched" or (kind == "library" and frame.what == "main") then return nil end
  end
  return nil
end

local counts = {border = {}, traversal = {}, sort = {}, ["repeated-key"] = {}}

local function usual_alternative(freedom) return freedom == "traversal" and plan.pinned or 0 end

-- Whether the line is known to meet this freedom and gets the interpreter's answer, so that nothing is left to do.
local function is_settled(freedom, line)
  return counts[freedom][line] and not plan[freedom][line] and usual_alternative(freedom) == 0
end

-- The alternative for this occurrence of a choice, and whether to describe it.
local function choose(freedom, line)
  local count, planned = (counts[freedom][line] or 0) + 1, plan[freedom][line]
  counts[freedom][line] = count
  if count == 1 then note("site", freedom, line) end
  if not planned or count > planned.last then return usual_alternative(freedom), false end
  if planned.alternative == CONTRARY and freedom ~= "traversal" then return 1, planned.described == count end
  return planned.alternative, planned.described == count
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

-- A handler gets the site, the callee and its arguments, and returns the arguments to call it with.
-- They are kept by callee and by role. `entries` has the catalogue's entry of a callee.
local handlers, roles, entries = {}, {}, {}

function api._lc_call(site, callee, ...)
  local handler = handlers[callee]
  if handler then return handler(site, callee, ...) end
  return ...
end

handlers[pcall] = function(site, _, callee, ...) return callee, api._lc_call(site, callee, ...) end
