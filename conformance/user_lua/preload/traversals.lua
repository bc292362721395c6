-- The order of keys, in a `for` loop and in calls of `next`.

local PAIRS_STEP = pairs({}) -- on Lua 5.1, not the global `next`
local varies_orders = plan.pinned ~= 0 or next(plan.traversal) ~= nil
local has_shared, has_foreign = next(plan.shared) ~= nil, next(plan.foreign) ~= nil

-- If the table's keys may come in several orders: how many of them, from 1 up, keep theirs.
-- Programs rely on the order of a list that was built in order, and every Lua gives it.
local function free_order(site, subject)
  local length = raw_length(subject)
  if length > SMALL and next(subject) == 1 and next(subject, length) == nil then return nil end
  local count, is_in_order = 0, true
  for key in next, subject do
    count = count + 1
    is_in_order = is_in_order and key == count
    if count == SMALL + 1 and not is_due(site, subject) then return nil end
  end
  if count > SMALL then charge(site, subject, count) end
  if is_in_order or count < 2 then return nil end
  local listed = 0
  while rawget(subject, listed + 1) ~= nil do listed = listed + 1 end
  return listed < count and listed or 0
end

-- The collector lets the heap double before it runs. Left to it, the orders of many small tables would do that.
local collectgarbage, garbage = collectgarbage, 0
local KILOBYTES_PER_ORDER, LEAST_COLLECTED, GARBAGE_SHARE = 0.8, 4000, 0.2

local function limit_garbage()
  garbage = garbage + KILOBYTES_PER_ORDER
  if garbage > LEAST_COLLECTED and garbage > GARBAGE_SHARE * collectgarbage("count") then
    garbage = 0
    collectgarbage("collect")
  end
end

-- Alternative 1 is descending, 2 ascending and others shuffled. `extra` is a key to include even if it has been cleared.
local function arranged(subject, alternative, listed, extra)
  limit_garbage()
  local keys, has_objects = sorted_keys(subject, listed, extra)
  if alternative == 0 or alternative == CONTROL then
    keys = {}
    for key in next, subject do keys[#keys + 1] = key end
  else
    local list = {}
    for index = 1, listed do list[index] = index end
    keys = alternative == 1 and append(reverse(keys), list) or append(list, alternative > 2 and shuffled(keys, alternative) or keys)
  end
  keys.count = #keys
  -- The order must not keep an object alive.
  return has_objects and setmetatable(keys, WEAK_VALUES) or keys
end

-- A function in C may walk the tables that it gets, in the interpreter's order, so those must keep that order.
local foreign_steps, MOST_FOREIGN_STEPS, DEEPEST_FOREIGN = {}, 20000, 8 -- the steps are for one site

local function note_foreign(site, subject, seen, depth)
  if seen[subject] or foreign_steps[site] > MOST_FOREIGN_STEPS then return end
  seen[subject] = true
  local count = 0
  for _, value in next, subject do
    count = count + 1
    if type(value) == "table" and depth < DEEPEST_FOREIGN then note_foreign(site, value, seen, depth + 1) end
  end
  foreign_steps[site] = foreign_steps[site] + count
  if count > 1 and count ~= raw_length(subject) then note("foreign", shape_of(subject)) end
end

function roles.foreign(site, _, ...)
  foreign_steps[site] = foreign_steps[site] or 0
  if type((...)) == "table" then note_foreign(site, ..., {}, 0) end
  return ...
end

local function traversal_alternative(site, subject)
  if next(subject) == nil then return 0 end
  local line, is_ignored = blamed_line(site)
  local alternative, is_described = is_ignored and plan.pinned or 0, false
  -- Nothing is left to do for a line that is known to meet this freedom and gets the interpreter's order.
  local is_settled = not line or counts.traversal[line] and not plan.traversal[line] and plan.pinned == 0
  local may_vary = has_shared or alternative ~= 0 or not is_settled
  local listed = may_vary and free_order(site, subject)
  if not listed then return 0 end
  if line then alternative, is_described = choose("traversal", line) end
  local planned = plan.traversal[line]
  local notes_shape = planned and planned.described == 1
  local shape = (has_shared or notes_shape or has_foreign and alternative ~= 0) and shape_of(subject)
  if plan.foreign[shape] then return 0 end
  if notes_shape then note("shape", shape) end
  alternative = not planned and plan.shared[shape] or alternative
  if alternative == CONTRARY then
    -- Only Lua 5.1 has the same order in every run.
    local is_descending = version == "5.1" and rawequal(next(subject), arranged(subject, 1, listed)[1])
    alternative = is_descending and 2 or 1
  end
  if is_described then
    local usual, other = arranged(subject, plan.pinned, listed), arranged(subject, alternative, listed)
    describe("traversal", line, brief(subject), brief_list(usual), brief_list(other))
  end
  return alternative, listed, line, is_described
end

-- The place, key and value of the first entry after `place`.
local function entry_after(subject, order, place)
  for following = place + 1, order.count do
    local key = order[following]
    if key ~= nil and rawget(subject, key) ~= nil then return following, key, rawget(subject, key) end
  end
  return order.count
end

-- The keys that a loop has added. Whether it visits them is free too.
local function added_keys(subject, order)
  local is_old, added = {}, {}
  for place = 1, order.count do
    if order[place] ~= nil then is_old[order[place]] = true end
  end
  for key in next, subject do added[key] = not is_old[key] or nil end
  return arranged(added, 2, 0)
end

-- By table: the loop that last took a step in it, since `next(t, key)` in its body must agree with it.
local loops = setmetatable({}, {__mode = "kv"})

local function loop_step(site, subject)
  local alternative, listed, line, is_described = traversal_alternative(site, subject)
  if alternative == 0 then
    loops[subject] = nil
    return nil
  end
  local loop, visits_added = {order = arranged(subject, alternative, listed), place = 0}, alternative == 3
  local outer = loops[subject]
  local function step()
    local key, value
    loop.place, key, value = entry_after(subject, loop.order, loop.place)
    loops[subject] = key ~= nil and loop or outer
    if key ~= nil or not visits_added then return key, value end
    local usual = is_described and brief_list(loop.order)
    visits_added, loop.order, loop.place = false, added_keys(subject, loop.order), 0
    if usual and loop.order.count > 0 then
      local other = usual .. ", then " .. brief_list(loop.order) .. ", added in the loop"
      describe("traversal", line, brief(subject), usual, other)
    end
    return step()
  end
  return step
end

-- `next` keeps no state, so all traversals of one table by hand share the order of the first, until all have ended.
-- Each state is one number, since there may be one for every row of a large table.
local states, large_orders = weak_keys(), weak_keys()
local ALTERNATIVES, MOST_OPEN = 1024, 1024

local function begin_by_hand(site, subject)
  local state = states[subject]
  loops[subject] = nil
  if not state then
    local alternative, listed = traversal_alternative(site, subject)
    state = (listed or 0) * ALTERNATIVES * MOST_OPEN + (alternative == CONTROL and 0 or alternative)
  elseif large_orders[subject] and is_due(site, subject) then
    charge(site, subject, large_orders[subject].count)
  elseif large_orders[subject] then
    state = state - state % ALTERNATIVES
  end
  local is_full = floor(state / ALTERNATIVES) % MOST_OPEN == MOST_OPEN - 1
  states[subject], large_orders[subject] = varies_orders and state + (is_full and 0 or ALTERNATIVES) or nil, nil
end

local function place_of(key, order)
  if key == nil then return 0 end
  if rawequal(order[order.place or 0], key) then return order.place end
  for place = 1, order.count do
    if rawequal(order[place], key) then return place end
  end
  return nil
end

-- Whether the table has an order of ours, and if so the entry after `key`.
local function step_by_hand(subject, key)
  local loop, state = loops[subject], states[subject]
  local place = loop and (rawequal(loop.order[loop.place], key) and loop.place or place_of(key, loop.order))
  if place then return true, select(2, entry_after(subject, loop.order, place)) end
  if not state then return false end
  local alternative, following, value = state % ALTERNATIVES, nil, nil
  if alternative == 0 then
    following = select(2, pcall(next, subject, key))
  else
    local order = large_orders[subject]
    if not (order and place_of(key, order)) then
      order = arranged(subject, alternative, floor(state / ALTERNATIVES / MOST_OPEN), key)
      large_orders[subject] = order.count > SMALL and order or nil
    end
    order.place, following, value = entry_after(subject, order, place_of(key, order) or order.count)
  end
  if following == nil then
    states[subject], large_orders[subject] = floor(state / ALTERNATIVES) % MOST_OPEN > 1 and state - ALTERNATIVES or nil, nil
  end
  return alternative ~= 0, following, value
end

function roles.step(site, _, ...)
  local subject, key = ...
  if type(subject) ~= "table" then return ... end
  if key == nil then begin_by_hand(site, subject) end
  local is_ours, following, value = step_by_hand(subject, key)
  if not is_ours then return ... end
  return following ~= nil and {[following] = value} or {}
end
handlers[PAIRS_STEP] = roles.step

function api.loop(site, step, subject, key, ...)
  if (step == PAIRS_STEP or step == next) and type(subject) == "table" then
    if key == nil then
      local ours = loop_step(site, subject) or plan.probes and next(subject) ~= nil and roles.watch(site, subject, free_order)
      return ours or step, subject, key, ...
    end
    if states[subject] or loops[subject] then step = function(_, last) return next(roles.step(site, next, subject, last)) end end
  end
  return step, subject, key, ...
end

function roles.visit_keys(site, _, ...)
  local subject, visit = ...
  local step = type(subject) == "table" and type(visit) == "function" and loop_step(site, subject)
  if not step then return ... end
  return {true}, function()
    for key, value in step do
      local result = visit(key, value)
      if result ~= nil then return result end
    end
  end
end
