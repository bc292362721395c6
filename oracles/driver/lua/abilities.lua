-- Tests of what differs between hosts and builds of one version. The driver and the plain tests share them.
-- Plain tests copy only the paragraphs that they need, so each paragraph defines one name.

local abilities = {}

abilities["metatables"] = function()
  local metatable = {}
  return getmetatable(setmetatable({}, metatable)) == metatable and getmetatable({}) == nil
end

abilities["float32"] = function()
  local one = 1.5 - 0.5
  return one + one / 16777216 / 16 == one and one + one / 4 > one
end

abilities["__len"] = function()
  local sized = setmetatable({}, {__len = function() return 7 end})
  return #sized == 7
end

abilities["mixed_lt"] = function() return setmetatable({}, {__lt = function() return true end}) < 1 end

abilities["le_by_lt"] = function()
  local sample = setmetatable({}, {__lt = function() return true end})
  return not (sample <= sample)
end

abilities["__pairs"] = function() return pairs(setmetatable({}, {__pairs = function() return type end})) == type end

abilities["__ipairs"] = function() return ipairs(setmetatable({}, {__ipairs = function() return type end})) == type end

abilities["coroutines"] = function() return coroutine.wrap(function() coroutine.yield(7) end)() == 7 end

abilities["collector"] = function()
  local weak = setmetatable({}, {__mode = "v"})
  local function fill()
    weak[1] = {}
    weak[2] = {}
  end
  fill()
  collectgarbage("collect")
  collectgarbage("collect")
  return weak[1] == nil
end

abilities["table_new"] = function() return jit.version and require("table.new") and require("table.clear") end

abilities["sound rawget"] = function()
  local sample = {x = 1}
  sample[1] = false
  sample[2] = "b"
  return rawget(sample, "x") == 1 and rawget(sample, 1) == false and rawget(sample, 2) == "b"
    and rawget(sample, 3) == nil and rawget(setmetatable({}, {__index = sample}), "x") == nil
end
