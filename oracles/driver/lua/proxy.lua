-- The helper `proxy` of the cases. The driver and the plain tests share it, paragraph by paragraph.

local accesses = {count = 0}

local function proxy(store, length)
  local subject = {}
  local function note(operation, key)
    if accesses.count == 1000 then operation = "limit" key = nil end
    if accesses.count <= 1000 then
      accesses.count = accesses.count + 1
      accesses[accesses.count] = {operation = operation, proxy = subject, key = key}
    end
    if accesses.count > 1000 then error("too many accesses", 0) end
  end
  return setmetatable(subject, {
    __index = function(_, key) note("get", key) return store[key] end,
    __newindex = function(_, key, value) note("set", key) store[key] = value end,
    __len = function() note("len", nil) if length == nil then return #store end return length end,
  })
end
