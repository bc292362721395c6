-- The order of elements that tie in a sort.

local function ascending(first, second) return first < second end

-- Alternative 1 reverses the ties, 2 rotates them, and others sort them by a hash of their places.
local function reordered(ties, alternative)
  local places, order = {}, {}
  for place = 1, #ties do places[place] = alternative == 2 and place % #ties + 1 or place end
  places = alternative == 1 and reverse(places) or alternative > 2 and shuffled(places, alternative) or places
  for place = 1, #ties do order[place] = ties[places[place]] end
  return order
end

-- The place of each element, once real Lua has sorted a copy and each run of ties has been reordered.
local function ranks_of(subject, count, less, alternative, described_line)
  local items, ranks, ties = {}, {}, {}
  for index = 1, count do items[index] = get(subject, index) end
  sort(items, less)
  for last = 1, count do
    ties[#ties + 1] = items[last]
    -- A comparator such as `<=` is true both ways for a tie.
    if last == count or not less(items[last], items[last + 1]) ~= not less(items[last + 1], items[last]) then
      local order = ties[2] ~= nil and reordered(ties, alternative) or ties
      for place = 1, #order do
        ranks[order[place]] = last - #order + place
        if described_line and not rawequal(order[place], ties[place]) then
          describe("sort", described_line, brief(subject), brief_list(ties), brief_list(order))
          described_line = nil
        end
      end
      ties = {}
    end
  end
  return ranks
end

local function varying_ties(site, _, ...)
  local subject, less = ...
  if type(subject) ~= "table" or less ~= nil and type(less) ~= "function" then return ... end
  roles.sorted(subject)
  -- Numbers and strings that tie under `<` cannot be told apart.
  local may_tie = rawget(subject, 2) ~= nil and (less or not is_scalar(rawget(subject, 1)))
  local line = may_tie and not length_handler(subject) and blamed_line(site)
  if not line then return ... end
  local alternative, is_described = choose("sort", line)
  if plan.probes then roles.probe_order(line, subject, less or ascending) end
  if alternative == 0 then return ... end
  local is_sorted, ranks = pcall(ranks_of, subject, #subject, less or ascending, alternative, is_described and line)
  if not is_sorted then return ... end
  return subject, function(first, second) return ranks[first] < ranks[second] end
end

function roles.sort(site, callee, ...)
  local subject, less = ...
  local length = library_border(site, subject)
  if not length then return varying_ties(site, callee, ...) end
  for index = 1, length do
    if get(subject, index) == nil and length > 1 then
      -- Most comparators raise on a hole. With any other, the sort keeps its own border.
      local accepts_hole, problem = pcall(less or ascending, nil, get(subject, length))
      if accepts_hole then return ... end
      return {1, 2}, function() error(problem, 0) end
    end
  end
  return rearranged(callee, length, ...)
end

-- A method call keeps its object, so it takes only the handlers that do.
local method_roles = {join = roles.join, spread = roles.spread, insert = roles.insert, sort = varying_ties}

function api.method(site, object, name, ...)
  if name == "write" then api.touch("output") end
  local method = api.peek(object, name)
  if method == nil or handlers[method] == false then return ... end
  if handlers[method] == nil then first_handler(method) end
  local handler = entries[method] and method_roles[entries[method].role]
  if not handler then return ... end
  return select(2, handler(site, method, object, ...))
end
