-- Has each chunk rewritten as it is loaded.

local real_load, real_loadfile, rename, rewrite = loadstring or load, loadfile, os.rename, api.rewrite

-- Every run loads the same files, so each is rewritten once.
local function cached_rewrite(text, label)
  local path = settings.cache .. "/" .. #text .. gsub(sub(label, -100), "%W", "_")
  local key, stored = label .. "\n" .. text, read_file(path)
  if stored and sub(stored, 1, #key) == key then return sub(stored, #key + 1) end
  local rewritten, draft = rewrite(text, label), path .. gsub(tostring({}), "%W", "")
  local file = open(draft, "wb")
  if file and file:write(key, rewritten) and file:close() then rename(draft, path) end
  return rewritten
end

-- By rewritten chunk: the one as written, which is what `string.dump` must give to outlive this process.
local originals = weak_keys()
local dumped = {} -- by such bytes: the rewritten chunk, for a process that loads them again

local MARKS = plan.port and {project = ""} or {project = "", library = LIBRARY_MARK, string = LIBRARY_MARK}
-- An ignored file is rewritten only to walk a table in the same order as the rest of the program.
if plan.pinned ~= 0 or next(plan.shared) then MARKS.ignored = IGNORED_MARK end

-- As `loadfile` reads it, with the same line numbers.
local function as_loaded(text)
  return find(text, "^[#\239]") and gsub(gsub(text, "^\239\187\191", ""), "^#", "--#") or text
end

-- `chunk` is `text` as written. `origin` has the `path` of the file that it comes from, if any, and the text `stored`
-- there. `...` are the mode and the environment, where the version has them.
local function instrumented(chunk, text, chunk_name, origin, ...)
  if originals[chunk] then return chunk end
  local kind, name = "string", "a string"
  if origin then
    kind, name = classify(origin.path, origin.stored)
    kinds[chunk_name], file_names[chunk_name] = kind, name
    -- Loaders often drop a first line that starts with #.
    compiled_texts[name] = not (origin.stored == text or origin.stored and sub(origin.stored, -#text) == text) and text or nil
    note("file", kind, name)
    text = as_loaded(text)
  end
  if not MARKS[kind] then return chunk end
  local succeeded, rewritten = false, nil
  if byte(text) ~= 27 then succeeded, rewritten = pcall(origin and cached_rewrite or rewrite, text, MARKS[kind] .. name) end
  if rewritten == text then return chunk end
  local result = succeeded and real_load(rewritten, chunk_name, ...)
  if not result and origin and kind ~= "ignored" then note("not-rewritten", kind, name) end
  if result then originals[result] = chunk end
  return result or chunk
end

local function instrumented_file(chunk, path, ...)
  local text = not originals[chunk] and read_file(path)
  return text and instrumented(chunk, text, "@" .. path, {path = path, stored = text}, ...) or chunk
end

local real_dump = string.dump

-- For a loader that may have files of its own under this name, as a game engine does.
local function instrumented_if_same(chunk, name)
  local paths = {name}
  for _, copies in next, settings.sources do
    for _, path in next, copies do paths[#paths + 1] = base_name(path) == base_name(name) and path or nil end
  end
  for _, path in next, paths do
    local text = read_file(path)
    local again = text and holds(path, text) and real_load(as_loaded(text), "@" .. name)
    if again and real_dump(again) == real_dump(chunk) then
      return instrumented(chunk, text, "@" .. name, {path = path, stored = text})
    end
  end
  return chunk
end

-- The file that a string is, or was compiled from.
local function origin_of(text, chunk_name)
  local path = type(chunk_name) == "string" and match(chunk_name, "^[@=]?([^\n]+%.%w+)$")
  local stored = path and read_file(path)
  if stored then return {path = path, stored = stored} end
  local source = settings.root and source_with(text, path or "")
  if source then return {path = source, stored = text} end
  local caller = path and sub(chunk_name, 1, 1) == "@" and getinfo(3, "S")
  return caller and settings.root and kinds[caller.source] == "project" and {path = path} or nil
end

-- Raises the error of a protected call as the function would have, had the wrapper's caller called it.
local function results(name, succeeded, ...)
  if succeeded then return ... end
  local message = ...
  if type(message) ~= "string" then error(message, 0) end
  name = getinfo(2, "n").name or (_VERSION == "Lua 5.1" and "?" or name)
  error((gsub(message, "^(bad argument #%d to )'.-'", "%1'" .. name .. "'")), 3)
end

function loadfile(...)
  local chunk, problem = results("loadfile", pcall(real_loadfile, ...))
  if not chunk then return nil, problem end
  return (...) and instrumented_file(chunk, ...) or chunk
end

local hooked_loadfile = loadfile
function dofile(path)
  local chunk, problem = hooked_loadfile(path)
  if not chunk then error(problem, 0) end
  return chunk()
end

for name, real in next, {load = load, loadstring = loadstring} do
  _G[name] = function(...)
    local text, chunk_name = ...
    local chunk, problem
    if type(text) == "function" then
      local read, pieces = text, {}
      local function recording()
        local piece = read()
        pieces[#pieces + 1] = type(piece) == "string" and piece or nil
        return piece
      end
      chunk, problem = results(name, pcall(real, recording, select(2, ...)))
      text, chunk_name = concat(pieces), chunk_name or "=(load)"
    else
      chunk, problem = results(name, pcall(real, ...))
    end
    if not chunk then return nil, problem end
    if type(text) ~= "string" then return chunk end
    if dumped[text] then
      local again = real(real_dump(dumped[text]), select(2, ...))
      originals[again] = chunk
      return again
    end
    local origin = origin_of(text, chunk_name)
    if not (origin or find(text, "#", 1, true) or find(text, "(", 1, true)) then return chunk end
    return (instrumented(chunk, text, chunk_name or text, origin, select(3, ...)))
  end
end

-- A file that the program reads by itself was not run out of our reach.
local function noting_reads(library, name)
  local real = library[name]
  library[name] = function(...)
    local path = ...
    if type(path) == "string" and settings.suffixes[match(path, "%.[^./]*$") or ""] then note("read", path) end
    return select(1, results(name, pcall(real, ...)))
  end
end
for _, name in next, plan.surveys and settings.root and {"open", "lines", "input"} or {} do noting_reads(io, name) end

function string.dump(subject, ...)
  local bytes = results("string.dump", pcall(real_dump, originals[subject] or subject, ...))
  dumped[bytes] = originals[subject] and subject
  return bytes
end

local searchers = package.searchers or package.loaders
local has_own_loaders = #searchers > 4
for index = 2, #searchers do
  local search = searchers[index]
  local function hooked(...)
    local chunk, extra = ...
    local path = type(chunk) == "function" and getinfo(chunk, "S").what == "main" and match(getinfo(chunk, "S").source, "^@(.*)")
    if not path or originals[chunk] then return ... end
    return (has_own_loaders and instrumented_if_same or instrumented_file)(chunk, path), extra
  end
  searchers[index] = function(...) return hooked(results("?", pcall(search, ...))) end
end
