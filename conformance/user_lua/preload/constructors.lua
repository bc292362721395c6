-- Two fields of a constructor with one key. The constructor runs as written, and its fields are only watched.

local running = coroutine.running
local logs, MAIN_THREAD = weak_keys(), {}

-- The fields of the constructors under way in this coroutine, as a stack of sites, keys, values and kinds.
local function field_log()
  local thread = running() or MAIN_THREAD
  logs[thread] = logs[thread] or {top = 0}
  return logs[thread]
end

function api.key(site, key)
  local log = field_log()
  log[log.top + 1], log[log.top + 2], log.top = site, key, log.top + 4
  return key
end

-- `key` is a name, an item's index, or nil for the key that was computed last.
function api.value(site, key, value)
  local log = field_log()
  if key ~= nil then api.key(site, key) end
  log[log.top - 1], log[log.top] = value, type(key) == "number"
  return value
end

-- `constants` has the key, value and kind of each constant field, which LuaJIT must still see as constant.
function api.open(site, constants)
  local log = field_log()
  local start = log.top
  for place = 1, constants.count, 3 do
    api.key(site, constants[place])
    log[log.top - 1], log[log.top] = constants[place + 1], constants[place + 2]
  end
  return start
end

function api.built(site, start, result)
  local log, earlier = field_log(), {}
  for place = start + 1, log.top, 4 do
    local key, value, is_item = log[place + 1], log[place + 2], log[place + 3]
    local rival = log[place] == site and key ~= nil and earlier[key]
    -- Where the later of two keyed fields must win, only an item can compete with one.
    local is_free = rival and (not traits.orders_keyed_fields or is_item or log[rival + 3])
    local line = is_free and not rawequal(log[rival + 2], value) and blamed_line(site)
    if line then
      local usual, other = rawget(result, key), log[rival + 2]
      if rawequal(other, usual) then other = value end
      local alternative, is_described = choose("repeated-key", line)
      if seeks("repeated-key", line) then suspect("repeated-key", line, brief(key), brief(usual), brief(other)) end
      if is_described then describe("repeated-key", line, brief(key), brief(usual), brief(other)) end
      if alternative > 0 then rawset(result, key, other) end
    end
    if log[place] == site and key ~= nil then earlier[key] = not line and place end
  end
  for place = start + 1, log.top do log[place] = nil end
  log.top = start
  return result
end
