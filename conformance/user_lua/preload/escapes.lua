-- Watches loops over keys, for an order that gets out of the loop and for a key that the loop adds.

-- The latest things that a loop's body may have added to: a list with its length then, the output, or the site of a
-- loop that appends to a string.
local RING, OUTPUT = 64, "output"
local sinks, lengths, events, last_step = setmetatable({}, WEAK_VALUES), {}, 0, 0

function api.touch(sink)
  if not plan.probes or events > last_step and rawequal(sinks[events % RING], sink) then return end
  events = events + 1
  sinks[events % RING], lengths[events % RING] = sink, type(sink) == "table" and raw_length(sink)
end

local function printing(_, _, ...)
  api.touch(OUTPUT)
  return ...
end
handlers[print], handlers[io.write] = printing, printing

-- A list is suspected under a number, by which sorting it clears it.
local list_numbers, list_count = weak_keys(), 0

function roles.sorted(list)
  if list_numbers[list] then note("sorted", list_numbers[list]) end
end

local MOST_LISTS, LARGEST_WATCHED, FREE_STEPS = 8, 1000, 2000 -- each for one line
local tallies = {}

-- A line's loops are watched until they have taken some steps, and then ever more seldom.
local function is_watched(line, subject)
  local tally = tallies[line] or {loops = 0, steps = 0, lists = 0, due = 0}
  tallies[line], tally.loops = tally, tally.loops + 1
  if tally.steps > FREE_STEPS and tally.loops < tally.due then return false end
  local count = 0
  for _ in next, subject do
    count = count + 1
    if count > LARGEST_WATCHED then break end
  end
  tally.steps, tally.due = tally.steps + count, 2 * tally.loops
  return count <= LARGEST_WATCHED
end

local function escaped(line, subject, sink)
  if not seeks("escape", line) then return end
  if type(sink) == "string" then return suspect("escape", line, brief(subject), sink == OUTPUT and OUTPUT or "string") end
  if tallies[line].lists == MOST_LISTS then return end
  list_count, tallies[line].lists = list_count + 1, tallies[line].lists + 1
  list_numbers[sink] = list_numbers[sink] or list_count
  note("suspect", "escape", line, compiled_line(line), brief(subject), "list", list_numbers[sink])
end

-- A step that gives the interpreter's own order. An order escapes if two turns add to the same thing.
function roles.watch(site, subject, is_free)
  local line = blamed_line(site)
  if not (line and is_watched(line, subject)) then return nil end
  local is_old, turns, latest, cursor = weak_keys(), weak_keys(), weak_keys(), events
  for key in next, subject do is_old[key] = true end
  is_free = is_free(site, subject)
  return function(_, key)
    for event = cursor + 1 > events - RING and cursor + 1 or events - RING + 1, is_free and events or 0 do
      local sink, length = sinks[event % RING], lengths[event % RING]
      local has_grown = sink == site or sink == OUTPUT or sink and length and raw_length(sink) > length
      if has_grown and latest[sink] ~= cursor then
        turns[sink], latest[sink] = (turns[sink] or 0) + 1, cursor
        if turns[sink] == 2 then escaped(line, subject, sink) end
      end
    end
    cursor, last_step = events, events
    local following, value = next(subject, key)
    if following ~= nil then return following, value end
    for each in next, subject do
      if not is_old[each] and seeks("added-key", line) then suspect("added-key", line, brief(subject), brief(each)) end
    end
    return nil
  end
end
