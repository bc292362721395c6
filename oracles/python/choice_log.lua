-- Goes before a probe, and logs the lengths and orders that the target chooses. choice_log.py reads the log.
-- The Python implementation runs it too, with `__follow`, which tells it where in the log it is.
-- The log is a list of triples, each led by an event: a letter, the number of a table, and a count.
-- `__wrap` has a wrapper for `proxy`, and for each role of the catalogue.
-- State is kept in tables, since one host detaches upvalues whenever an error is caught.
local __log, __length, __name, __wrap = {}, nil, nil, {}
do
  local type, select, pcall, error, rawget, rawequal = type, select, pcall, error, rawget, rawequal
  local getmetatable, follow, real_next = getmetatable, __follow, next
  local NONE, BEYOND_ALL, WIDEST_HOLE = "__none", 1000000000, 64
  local numbers, objects, counts, stores, sizes = {}, {}, {}, {}, {objects = 0, log = 0}

  -- Objects are numbered as they become keys or are sorted, which no choice of order affects.
  function __name(value)
    local kind = type(value)
    if (kind == "table" or kind == "function" or kind == "userdata" or kind == "thread") and not numbers[value] then
      sizes.objects = sizes.objects + 1
      numbers[value], objects[sizes.objects] = sizes.objects, value
    end
    return value
  end

  local function spelt(value)
    if value == nil then return NONE end
    return numbers[value] and "__object " .. numbers[value] or value
  end

  local function current(letter, subject, holder)
    local name = letter .. numbers[__name(subject)]
    if follow then follow(holder, name, counts[name] or 0, objects) end
    return name .. " " .. (counts[name] or 0)
  end

  local function begin(letter, subject)
    local name = letter .. numbers[__name(subject)]
    counts[name] = (counts[name] or 0) + 1
    return current(letter, subject, subject)
  end

  local function add(event, first, second)
    if follow or sizes.log >= MOST_ENTRIES then return end
    __log[sizes.log + 1], __log[sizes.log + 2], __log[sizes.log + 3] = event, spelt(first), spelt(second)
    sizes.log = sizes.log + 3
  end

  local function finish(succeeded, ...)
    if succeeded then return ... end
    error((...), 0)
  end

  -- For a length, the log has a limit: the target took the last border up to it.
  local function measured(subject, measure, argument)
    local event = (type(subject) == "table" or stores[subject]) and begin("b", subject)
    local length = measure(argument)
    if event then add(event, type(length) == "number" and length) end
    return length
  end
  local function operator(subject) return #subject end
  function __length(subject) return measured(subject, operator, subject) end

  function __wrap.length(real) return function(subject) return measured(subject, real, subject) end end

  function __wrap.proxy(real)
    return function(store, length)
      local front = real(store, length)
      local metatable = getmetatable(front)
      local measure = metatable.__len
      -- A function may ask for the length any number of times, so all that one call asks are one event.
      local function logged_length()
        local event, size = current("b", front, store), measure(front)
        add(event, size)
        return size
      end
      if length == nil then metatable.__len = logged_length end
      stores[front] = store
      return front
    end
  end

  function __wrap.store(real)
    return function(...)
      __name((select(2, ...)))
      return real(...)
    end
  end

  local function contents(subject)
    local copy = {}
    for key, value in real_next, subject do
      if type(key) == "number" and key >= 1 and key % 1 == 0 then copy[key] = value end
    end
    return copy
  end

  local function is_same(old, new) return rawequal(old, new) or old ~= old and new ~= new end

  local function last_changed(before, subject)
    local last = 0
    local function compare(keys)
      for key in real_next, keys do
        if key > last and not is_same(before[key], rawget(subject, key)) then last = key end
      end
    end
    compare(before)
    compare(contents(subject))
    return last
  end

  -- A function in C takes its length unseen, so `limit_of` infers it from the outcome.
  local function sized(limit_of, changes_list)
    return function(real)
      return function(...)
        local subject, second, third = ...
        if stores[subject] then begin("b", subject) end
        if type(subject) ~= "table" or getmetatable(subject) ~= nil then return real(...) end
        local call = {event = begin("b", subject), count = select("#", ...), second = second, third = third}
        if follow then return real(...) end
        local before = changes_list and contents(subject)
        local function note(succeeded, ...)
          call.changed, call.results, call.result = before and last_changed(before, subject), select("#", ...), ...
          -- Of the borders, the first lets a position be out of bounds, and the last reaches a hole.
          local is_known, limit = true, changes_list and -1 or BEYOND_ALL
          if succeeded then is_known, limit = pcall(limit_of, call, subject, before) end
          add(call.event, is_known and limit)
          return finish(succeeded, ...)
        end
        return note(pcall(real, ...))
      end
    end
  end

  __wrap.insert = sized(function(call)
    return (call.changed > 0 and call.changed or call.count == 3 and call.second or 1) - 1
  end, true)
  __wrap.rearrange = sized(function(call, _, before)
    local last = call.changed
    while last > 0 and before[last + 1] ~= nil do last = last + 1 end
    return last > 0 and last or (call.second or 1) - 1
  end, true)
  __wrap.remove = __wrap.rearrange
  __wrap.spread = sized(function(call) return (call.second or 1) + call.results - 1 end)
  __wrap.join = sized(function(call, subject)
    local last = (call.third or 1) - 1
    while call.result ~= "" and rawget(subject, last + 1) ~= nil do last = last + 1 end
    return last
  end)

  function __wrap.visit_items(real)
    return function(subject, visit)
      if type(visit) ~= "function" then return real(subject, visit) end
      local turn = {index = 0}
      -- Where the visitor ends the call with a result, the last border explains it.
      local logged = sized(function(call) return call.result == nil and turn.index or BEYOND_ALL end)(real)
      return logged(subject, function(index, value)
        turn.index = index
        return visit(index, value)
      end)
    end
  end

  -- Elements past the last that moved were in place, so the first border from there on explains the outcome.
  local function sorted_length(before, last, store)
    local length = last
    while length > 0 and is_same(before[length], rawget(store, length)) do length = length - 1 end
    while length < last and (before[length + 1] ~= nil or length > 0 and before[length] == nil) do
      length = length + 1
    end
    return length
  end

  function __wrap.sort(real)
    return function(...)
      local subject = ...
      if stores[subject] then begin("b", subject) end
      local store = stores[subject] or subject
      if type(store) ~= "table" or getmetatable(store) ~= nil then return real(...) end
      local before, last, index = {}, 0, 1
      while index <= last + WIDEST_HOLE do
        before[index] = __name(rawget(store, index))
        if before[index] ~= nil then last = index end
        index = index + 1
      end
      local border, list = store == subject and begin("b", subject), begin("s", subject)
      if follow then return real(...) end
      local function note(succeeded, ...)
        local length = sorted_length(before, last, store)
        if border then add(border, succeeded and length) end
        for place = 1, length do add(list, rawget(store, place)) end
        return finish(succeeded, ...)
      end
      return note(pcall(real, ...))
    end
  end

  -- `own` is the table of an iterator that may ignore its first argument.
  local function logging(step, own)
    return function(...)
      local subject, key = ...
      subject = own or subject
      if type(subject) ~= "table" then return step(...) end
      local event = begin("n", subject)
      local function note(...)
        add(event, key, (...))
        return ...
      end
      return note(step(...))
    end
  end
  local logging_next = logging(real_next)
  function __wrap.step() return logging_next end

  function __wrap.iterate(real)
    local function replaced(subject, step, ...)
      local metatable = getmetatable(subject)
      if step == real_next then return logging_next, ... end
      if type(subject) ~= "table" or type(metatable) == "table" and rawget(metatable, "__pairs") then return step, ... end
      return logging(step, subject), ...
    end
    return function(...) return replaced((...), real(...)) end
  end

  function __wrap.visit_keys(real)
    return function(subject, visit)
      if type(subject) ~= "table" or type(visit) ~= "function" then return real(subject, visit) end
      local turn = {event = begin("n", subject)}
      return real(subject, function(key, value)
        add(turn.event, turn.key, key)
        turn.key = key
        return visit(key, value)
      end)
    end
  end
end
