-- Lengths: the operator, and the functions that default to the length.

local HONOURS_LEN = #setmetatable({}, {__len = function() return 1 end}) == 1
local LONGEST_STAND_IN = 10000000 -- for a function that gets a list of the chosen length
local ALWAYS_NEAR, FARTHEST_TRIED = 1024, 2 ^ 20 -- a loop up to a farther border would stall the search
local varies_borders, probes = next(plan.border) ~= nil, plan.probes
local is_idle = plan.port or not (varies_borders or plan.surveys)

-- Whether a table of this length has another border, and the steps taken. Past `most` steps, it gives up.
local function has_holes(subject, length, most)
  local steps, filled = 0, 0
  for key in next, subject do
    steps = steps + 1
    if key == steps and key <= length then
      filled = filled + 1
    elseif is_index(key, 1 / 0) then
      if key > length then return true, steps end
      filled = filled + 1
    elseif steps > most then
      return nil, steps
    end
  end
  return filled < length, steps
end

-- The borders other than `length`, ascending, how many of them a real Lua might take, and the first hole.
-- A real Lua takes no border that is far beyond the number of its items.
local function other_borders(subject, length)
  local borders, count = rawget(subject, 1) == nil and length > 0 and {0} or {}, 0
  for key in next, subject do
    count = count + 1
    if is_index(key, 2 ^ 53) and key ~= length and rawget(subject, key + 1) == nil then borders[#borders + 1] = key end
  end
  sort(borders)
  local near = #borders
  while near > 0 and borders[near] > ALWAYS_NEAR + 4 * count and borders[near] > length do near = near - 1 end
  return borders, near, (borders[1] and borders[1] < length and borders[1] or length) + 1
end

local function whole(number) return format("%.0f", number) end

-- The border that `site` gets in place of the table's raw length, or nil for that one.
local function other_border(site, subject)
  if probes then api.touch(subject) end
  local is_watched = plan.border[site] or not is_idle and plan.surveys and not counts.border[site]
  if not (is_watched or varies_borders and sub(site, 1, 1) == LIBRARY_MARK) then return nil end
  local length = raw_length(subject)
  local is_holey, steps
  if length <= SMALL then is_holey = has_holes(subject, length, SMALL) end
  if is_holey == nil and is_due(site, subject) then
    is_holey, steps = has_holes(subject, length, 1 / 0)
    charge(site, subject, steps > length and steps or length)
  end
  local line = is_holey and blamed_line(site)
  if not line then return nil end
  local alternative, is_described = choose("border", line)
  if alternative == 0 and not seeks("border", line) then return nil end
  local borders, near, hole = other_borders(subject, length)
  if borders[1] and seeks("border", line) then
    suspect("border", line, brief(subject), length, whole(borders[1]), whole(hole))
  end
  local border = near > 0 and ({borders[1], borders[near], borders[floor(near / 2) + 1]})[alternative] or nil
  local far = borders[near + 1]
  if alternative == 3 and near < 3 and far and far <= FARTHEST_TRIED then border = far end
  if border and is_described then describe("border", line, brief(subject), length, whole(border), whole(hole)) end
  return border
end

local function length_handler(subject)
  local metatable = metatable_of(subject)
  return metatable and (HONOURS_LEN or type(subject) ~= "table") and rawget(metatable, "__len")
end

local function length_of(...) return #(...) end

-- Nil where the operator raises. The rewritten code then applies the operator itself, for the error's own words.
function api.length(site, subject)
  local kind = type(subject)
  if kind == "string" then return #subject end
  local metatable = metatable_of(subject)
  if is_idle and kind == "table" and not metatable then return #subject end
  local handler = metatable and length_handler(subject)
  if type(handler) == "function" and HONOURS_LEN then return handler(subject, subject) end
  if handler or kind == "cdata" then return #subject end
  if kind == "table" then return other_border(site, subject) or #subject end
  return nil
end

-- For an operand that must not be evaluated twice.
function api.length_once(site, subject)
  if type(subject) == "table" or type(subject) == "string" or length_handler(subject) then
    return api.length(site, subject)
  end
  local _, message = pcall(length_of, subject)
  error((gsub(message, "^.-:%d+: ", "")), 2)
end

local function library_border(site, subject)
  return type(subject) == "table" and not length_handler(subject) and other_border(site, subject) or nil
end

local get = traits.raw_access and rawget or function(subject, key) return subject[key] end
local set = traits.raw_access and rawset or function(subject, key, value) subject[key] = value end

-- Where no arguments make the function take another border, the handler does the work itself, and returns
-- arguments with which the function only gives the result or raises.

function roles.insert(site, _, ...)
  local count, subject, position, value = select("#", ...), ...
  local length = (count == 2 or count == 3 and type(position) == "number") and library_border(site, subject)
  if not length then return ... end
  if count == 2 then position, value = length + 1, position end
  if traits.checks_insert_position and not is_index(position, length + 1) then return subject, 0, value end
  for index = length, position, -1 do set(subject, index + 1, get(subject, index)) end
  set(subject, position, value)
  return subject, nil
end

function roles.remove(site, _, ...)
  local subject, position = ...
  local length = (position == nil or type(position) == "number") and library_border(site, subject)
  if not length then return ... end
  position = position or length
  if not is_index(position, length) then
    local is_refused = traits.checks_remove_position and position ~= length and position ~= length + 1
    return {}, is_refused and 2 or nil
  end
  local value = get(subject, position)
  for index = position, length do set(subject, index, get(subject, index + 1)) end
  return {value}
end

function roles.join(site, callee, ...)
  local place = entries[callee].last
  local length = select(place, ...) == nil and library_border(site, (...))
  if not length then return ... end
  local arguments = {...}
  arguments[place] = length
  return unpack(arguments, 1, place)
end
roles.spread = roles.join

function roles.length(site, _, ...)
  local length = type((...)) == "table" and other_border(site, (...))
  if not length or length > LONGEST_STAND_IN then return ... end
  local stand_in = {}
  for index = 1, length do stand_in[index] = true end
  return stand_in
end

function roles.visit_items(site, callee, ...)
  local subject, visit = ...
  local stand_in = roles.length(site, callee, subject)
  if rawequal(stand_in, subject) or type(visit) ~= "function" then return ... end
  return stand_in, function(index) return visit(index, rawget(subject, index)) end
end

local HOLE = {}

-- Applies the callee to a copy that has no holes, and so has only this length.
local function rearranged(callee, length, subject, ...)
  local items = {}
  for index = 1, length do
    items[index] = get(subject, index)
    if items[index] == nil then items[index] = HOLE end
  end
  if not pcall(callee, items, ...) then return subject, ... end
  for index = 1, length do
    if rawequal(items[index], HOLE) then items[index] = nil end
    set(subject, index, items[index])
  end
  return {}, ...
end

function roles.rearrange(site, callee, ...)
  local length = library_border(site, (...))
  if not length or length > LONGEST_STAND_IN then return ... end
  return rearranged(callee, length, ...)
end

-- Most runs vary no border, and these are called often.
if is_idle then roles.insert, roles.remove, roles.join, roles.spread = nil, nil, nil, nil end
