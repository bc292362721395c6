-- Calls a metamethod that the program itself does not call, if that can change nothing.

local gethook, sethook = debug.gethook, debug.sethook
local HARMLESS = word_set("rawget rawlen rawequal type tonumber floor min max")
local MAY_BE_ENDLESS = word_set("while repeat goto")

-- Whether the function that starts at the token `first` neither stores nor calls.
local function only_reads(first, tokens, closers, names)
  local parameters, is_declaring = first, false
  while tokens[parameters] ~= "(" do parameters = parameters + 1 end
  for index = closers[parameters] + 1, closers[first] do
    local kind, earlier = tokens[index], tokens[index - 1]
    local is_call = STARTS_ARGUMENTS[kind] and ENDS_PREFIX[earlier] and not HARMLESS[names[index - 1]]
    if is_call or kind == "=" and not is_declaring or MAY_BE_ENDLESS[names[index] or kind] then return false end
    is_declaring = kind == "local" or kind == "for" or is_declaring and (kind == "," or kind == "name" and earlier ~= kind)
  end
  return true
end

-- By the first and last line of a function: whether all that have those lines only read.
local function readers_in(text)
  local tokens, offsets, _, closers, names = tokenize(text)
  local lines, line, break_at, readers = {}, 1, find(text, "\n", 1, true), {}
  for index = 1, #tokens do
    while break_at and break_at < offsets[index] do line, break_at = line + 1, find(text, "\n", break_at + 1, true) end
    lines[index] = line
  end
  for index = 1, #tokens do
    local span = tokens[index] == "function" and lines[index] .. "-" .. lines[closers[index]]
    if span then readers[span] = readers[span] ~= false and only_reads(index, tokens, closers, names) end
  end
  return readers
end

local readers_by_chunk = {}

local function is_reader(handler)
  local about = getinfo(handler, "S")
  if not readers_by_chunk[about.source] then
    local file = sub(about.source, 1, 1) == "@" and open(sub(about.source, 2), "rb")
    local text = compiled_texts[file_names[about.source]] or file and file:read("*a") or about.source
    if file then file:close() end
    local is_read, readers = pcall(readers_in, (gsub(text, "^#", "--")))
    readers_by_chunk[about.source] = is_read and readers or {}
  end
  return readers_by_chunk[about.source][about.linedefined .. "-" .. about.lastlinedefined]
end

-- What it reads may have metamethods of its own.
local function refuse_other_functions()
  local callee = getinfo(2, "Sf")
  if callee.what == "Lua" and callee.source ~= "=luaconform" and not is_reader(callee.func) then error("it has effects") end
end

-- Whether the result is known, and the result.
function api.try(handler, ...)
  local hook, mask, count = gethook()
  if type(handler) ~= "function" or type(hook) == "string" or not is_reader(handler) then return false end
  api.is_trying = true
  sethook(refuse_other_functions, "c")
  local is_known, result = pcall(handler, ...)
  sethook(hook, mask, count)
  api.is_trying = false
  return is_known, result
end
