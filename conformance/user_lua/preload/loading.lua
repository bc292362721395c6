-- Decides whose each file is, and has it rewritten as it is loaded.

local real_load, real_loadfile, rename = loadstring or load, loadfile, os.rename
local SMALLEST_CACHED = 2000 -- characters; a shorter file is rewritten faster than it is looked up

local function read_file(path)
  local file = open(path, "rb")
  local text = file and file:read("*a")
  if file then file:close() end
  return text
end

local function normalized(path)
  local count
  path = gsub("/" .. gsub(path, "[/\\]+", "/"), "/%.%f[/]", "")
  repeat path, count = gsub(path, "/[^/]*[^/.][^/]*/%.%.%f[/]", "", 1) until count == 0
  return sub(path, 2)
end

local function matches_any(patterns, path)
  for index = 1, #patterns do
    if find("/" .. path .. "/", patterns[index]) then return true end
  end
  return false
end

local function is_below(folder, path) return sub(path, 1, #folder + 1) == folder .. "/" end

-- The file's kind, and its name in reports. A library's choices count against the project's line that called it.
local function classify(path, text)
  local name = normalized(path)
  if not settings.root then return "project", name end
  if not find(name, "^/") and not find(name, "^%a:") then
    -- Lua cannot ask for its folder, and a parent process may have left PWD behind.
    local here = normalized((getenv("PWD") or settings.root) .. "/" .. name)
    name = read_file(here) == text and here or normalized(settings.root .. "/" .. name)
  end
  local is_own = false
  for index = 1, #settings.folders do is_own = is_own or is_below(settings.folders[index], name) end
  if is_below(settings.root, name) then name = sub(name, #settings.root + 2) end
  is_own = is_own and not matches_any(settings.installed, name)
  if matches_any(settings.ignored, name) then return "untouched", name end
  if matches_any(settings.included, name) then return "project", name end
  if matches_any(is_own and settings.copied_frameworks or settings.frameworks, name) then return "untouched", name end
  return is_own and "project" or "library", name
end

-- Every run loads the same files, so each is rewritten once.
local function cached_rewrite(text, label)
  if #text < SMALLEST_CACHED then return rewrite(text, label) end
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

-- `chunk` is `text` as written. `...` are the mode and the environment, where the version has them.
local function instrumented(chunk, text, chunk_name, path, ...)
  if originals[chunk] then return chunk end
  local kind, name = "string", "a string"
  if path then
    kind, name = classify(path, text)
    kinds[chunk_name], file_names[chunk_name] = kind, name
    note("file", kind, name)
    -- As `loadfile` does, with the same line numbers.
    text = gsub(gsub(text, "^\239\187\191", ""), "^#", "--#")
  end
  if kind == "untouched" then return chunk end
  local succeeded, rewritten = false, nil
  if byte(text) ~= 27 then
    succeeded, rewritten = pcall(path and cached_rewrite or rewrite, text, kind == "project" and name or LIBRARY_MARK .. name)
  end
  if rewritten == text then return chunk end
  local result = succeeded and real_load(rewritten, chunk_name, ...)
  if not result and path then note("not-rewritten", kind, name) end
  if result then originals[result] = chunk end
  return result or chunk
end

local function instrumented_file(chunk, path, ...)
  local text = not originals[chunk] and read_file(path)
  return text and instrumented(chunk, text, "@" .. path, path, ...) or chunk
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
    local chunk, problem = results(name, pcall(real, ...))
    if not chunk then return nil, problem end
    local text, chunk_name = ...
    if type(text) ~= "string" then return chunk end
    local path = type(chunk_name) == "string" and match(chunk_name, "^[@=]?(.+%.lua)$")
    -- Loaders often drop a first line that starts with #. Any other text is not that file.
    local stored = path and read_file(path)
    if not (stored and sub(stored, -#text) == text) then path = nil end
    if not (path or find(text, "#", 1, true) or find(text, "(", 1, true)) then return chunk end
    return (instrumented(chunk, text, chunk_name or text, path, select(3, ...)))
  end
end

local real_dump = string.dump
function string.dump(subject, ...)
  local bytes = results("string.dump", pcall(real_dump, originals[subject] or subject, ...))
  return bytes
end

local searchers = package.searchers or package.loaders
for index = 2, #searchers do
  local search = searchers[index]
  local function hooked(...)
    local chunk, extra = ...
    local path = type(chunk) == "function" and getinfo(chunk, "S").what == "main" and match(getinfo(chunk, "S").source, "^@(.*)")
    if not path then return ... end
    return instrumented_file(chunk, path), extra
  end
  searchers[index] = function(...) return hooked(results("?", pcall(search, ...))) end
end
