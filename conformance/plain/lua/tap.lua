-- How a plain test reports to a person, as TAP. Each paragraph defines one name.

-- `inner` spells the values in a table.
local function spell(value, depth, inner)
  if value == nil then return "nil" end
  if type(value) == "string" then return '"' .. value .. '"' end
  if type(value) ~= "table" or depth == 0 or not next then return tostring(value) end
  local text = ""
  local key, item = next(value)
  while key ~= nil do
    if #text > 10000 then return "{" .. text .. " ...}" end -- a faulty next may never end
    text = text .. " [" .. inner(key, 0, inner) .. "]=" .. inner(item, depth - 1, inner)
    local following, its_item = next(value, key)
    key = following
    item = its_item
  end
  return "{" .. text .. " }"
end

local function print_values(line, ...)
  local values = {...}
  for index = 1, select("#", ...) do line = line .. " " .. spell(values[index], 2, spell) end
  print(line)
end

local function show(value, depth)
  if not is_pattern(value) then
    if type_of(value) ~= "table" or not sees_metatables() then return spell(value, depth, show) end
    if has_metatable(value) then return spell(value, depth, show) .. " with a metatable" end
    return spell(value, depth, show)
  end
  if type(value.shown) == "string" then return value.shown end
  if value.with_metatable then return spell(value.shown, depth, show) .. " with a metatable" end
  if not value.status then return spell(value.shown, depth, show) end
  if value.status == "raised" then return "the error " .. show(value.shown[1], depth) end
  if value.count == 0 then return "no values" end
  local text = show(value.shown[1], depth)
  for index = 2, value.count or keys_of(value.shown).last do text = text .. ", " .. show(value.shown[index], depth) end
  return text
end

local function comment(label, value)
  local text = attempt(function() return show(value, 3) end) or "a value that this host cannot show"
  if has("string.gsub") then text = attempt(function() return (string.gsub(text, "[\r\n]", "\\n")) end) or text end
  print("# " .. label .. text)
  return text
end

local function explain()
  if state.has_raised then
    print("# expected no error here")
    return comment("got      the error ", state.problem)
  end
  local failure = state.failure
  if comment("expected ", failure.expected) == comment("got      ", failure.got) and not failure.slot then
    print("# They look alike, but are different objects or different kinds of number.")
  end
  if failure.slot then
    comment("at the key ", failure.slot.key)
    comment("  expected ", failure.slot.expected)
    comment("  got      ", failure.slot.got)
  end
  if state.others > 0 then print("# No other permitted outcome fits either.") end
end

local tally = {tests = 0, failures = 0}

local function report(verdict, id)
  tally.tests = tally.tests + 1
  print(verdict .. " " .. tally.tests .. " - " .. id)
end

local function skip(id, reason) report("ok", id .. " # SKIP " .. reason) end

local function first_absent(names)
  local index = 1
  while names[index] do
    if not has(names[index]) then return names[index] end
    index = index + 1
  end
  return nil
end

-- Without one of `about.needs` the test is skipped. Otherwise it fails without one of `about.calls`, even if it
-- expects an error, and is skipped without one of `about.helpers`. `about.known` is why it is expected to fail.
local function test(id, body, about)
  if not about then about = {} end
  local lack = first_absent(about.needs or {})
  local absent = first_absent(about.calls or {})
  if not (lack or absent) then lack = first_absent(about.helpers or {}) end
  if lack then return skip(id, "needs " .. lack) end
  if state.prepare then state.prepare() end
  if not absent then run(body) end
  if state.lack and not absent then return skip(id, "needs " .. state.lack) end
  if about.known then id = id .. " # TODO " .. about.known end
  if state.has_passed and not absent then return report("ok", id) end
  if not about.known then tally.failures = tally.failures + 1 end
  report("not ok", id)
  if absent then print("# " .. absent .. " is missing") else explain() end
end

-- Without this, what a JIT makes of a test depends on the tests before it.
local function forget_compiled_code()
  attempt(function()
    jit.flush()
    if jit.status() then jit.off() jit.on() end
  end)
end

local function finish()
  print("1.." .. tally.tests)
  if tally.failures > 0 then error(tally.failures .. " of " .. tally.tests .. " tests failed", 0) end
end

-- On a host so broken that these checks cannot fail, every test would pass.
local function prove_checks()
  run(function() holds({[1] = {}, [2] = 5}, {[1] = new({}), [2] = 5}) end)
  local accepts = state.has_passed
  run(function() holds({[1] = {}, [2] = 5}, {[1] = new({}), [2] = 6}) end)
  if accepts and not state.has_passed then return nil end
  print("Bail out! This host cannot compare two small tables.")
  error("this host cannot compare two small tables", 0)
end
