-- Decides which file a chunk is, and whose.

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

local function holds(path, text)
  local stored = read_file(path)
  if stored and settings.root then note("read", path) end
  return stored == text
end

local function base_name(path) return match(path, "[^/]*$") end

local function shared_ending(first, second)
  local count = 0
  while count < #first and byte(first, -count - 1) == byte(second, -count - 1) do count = count + 1 end
  return count
end

local SHORTEST_TELLING = 40 -- characters; two unrelated files may share a shorter text

-- The project's file that has this text, and whose path is most like `name`. project.py makes the same keys.
local function source_with(text, name)
  local sum, best = 0, nil
  for place = 1, #text, floor(#text / 32) + 1 do sum = sum + byte(text, place) end
  for _, path in next, settings.sources[#text .. ":" .. sum] or {} do
    local is_better = not best or shared_ending(path, "/" .. name) > shared_ending(best, "/" .. name)
    local may_be = #text >= SHORTEST_TELLING or base_name(path) == base_name(name)
    if path == name then return path end
    if is_better and may_be and holds(path, text) then best = path end
  end
  return best
end

-- Lua can neither ask for its folder nor follow a link, so a file is known by its text.
local function real_path(name, text)
  if not find(name, "^/") and not find(name, "^%a:") then
    local here, below_root = normalized((getenv("PWD") or "") .. "/" .. name), normalized(settings.root .. "/" .. name)
    local guess = text and (holds(here, text) and here or holds(below_root, text) and below_root)
    return text and source_with(text, guess or gsub(name, "^[./]*/", "")) or guess or below_root
  end
  return text and source_with(text, name) or name
end

-- The file's kind, and its name in reports. A library's choices count against the project's line that called it.
-- Without `text`, there is no such file.
local function classify(path, text)
  if not settings.root then return "project", normalized(path) end
  local name = real_path(normalized(path), text)
  local is_own = false
  for index = 1, #settings.folders do is_own = is_own or is_below(settings.folders[index], name) end
  if is_below(settings.root, name) then name = sub(name, #settings.root + 2) end
  is_own = is_own and not matches_any(settings.installed, name)
  if matches_any(settings.ignored, name) then return "ignored", name end
  if matches_any(settings.included, name) then return "project", name end
  if matches_any(is_own and settings.copied_frameworks or settings.frameworks, name) then return "framework", name end
  return is_own and "project" or "library", name
end
