-- Rewrites a call so that its arguments pass through `api`, which gets the callee's value too.

register_all(function() return true end)

-- Calls by these names are watched whatever their arguments are.
local WATCHED = word_set("getinfo getlocal create wrap " .. (plan.port and "ipairs setmetatable yield move" or "print write"))
for _, entry in next, settings.functions do WATCHED[entry.word] = true end
-- Calls by these names are not, unless the file gives them another meaning. To watch every call would cost too much time.
local PLAIN = word_set([[assert error getmetatable ipairs pairs rawequal rawget rawset require select setmetatable
  tonumber tostring type byte char find format gmatch gsub len lower match rep sub upper abs ceil floor max min]])
local STARTS_NO_TABLE = word_set("number string true false nil function not - # )")
local BEFORE_TEST, AFTER_TEST = word_set("if elseif while and or"), word_set("then do")

local BEFORE_BINDING, AFTER_BINDING = word_set("local for , ( { . ;"), word_set("= , ) in <")

-- The names that stand for no table function: the standard ones, and those that only function statements define.
local function plain_names()
  local names, bindings, mentions = {}, {}, {}
  for index = 1, #types do
    local last = types[index] == "function" and types[index + 1] == "name" and index + 1
    while last and types[last + 1] ~= "(" do last = last + 2 end
    if last then names[word(last)] = true end
    if types[index] == "name" and not STARTS_ARGUMENTS[types[index + 1]] then
      local name, following = words_at[index], types[index + 1]
      bindings[name] = bindings[name] or following == "=" or BEFORE_BINDING[types[index - 1]] and AFTER_BINDING[following]
      mentions[name] = (mentions[name] or 0) + 1
    end
  end
  for name in next, names do names[name] = not bindings[name] end
  -- `local sub = string.sub` mentions the name twice.
  for name in next, PLAIN do names[name] = not (bindings[name] and mentions[name] == 1) end
  return names
end

-- `next(t) == nil` and its like depend on no order, and must stay fast.
local function only_tests_next(first, arguments)
  local last = partners[arguments]
  if word(first) ~= "next" or not last or operand_end(arguments + 1) ~= last - 1 then return false end
  local is_compared = (types[last + 1] == "==" or types[last + 1] == "~=") and types[last + 2] == "nil"
  return is_compared or types[first - 1] == "not" or BEFORE_TEST[types[first - 1]] and AFTER_TEST[types[last + 1]]
end

-- The first token of the expression of names, fields and calls that ends at `last`.
local function prefix_start(last)
  while true do
    local first = CLOSERS[types[last]] and partners[last] or last
    if types[first] == "name" and (types[first - 1] == "." or types[first - 1] == ":") then
      last = first - 2
    elseif types[first] ~= "name" and ENDS_PREFIX[types[first - 1]] then
      last = first - 1
    else
      return first
    end
  end
end

-- Keeps the value of the expression that ends at `last`, and gives the text that takes it back.
local function held_value(last)
  local first = prefix_start(last)
  if types[first - 1] == "function" or types[first] ~= "name" and types[first] ~= "(" then return nil end
  -- After another statement, an opening parenthesis would continue it.
  local previous = types[first - 1] == ")" and partners[first - 1] - 1
  local is_first = previous and types[types[previous] == "name" and prefix_start(previous) - 1 or previous] == "function"
  if types[first] == "name" and (ENDS_PREFIX[types[first - 1]] or types[first - 1] == "...") and not is_first then
    gap[first - 1] = gap[first - 1] or ";"
  end
  wrap(first, last, API .. "hold(", ")")
  return API .. "held()"
end

-- Text for the value of the callee or object that ends at `last`, which runs none of the program's code again.
local function known_value(last, may_hold)
  if types[last] == "]" and partners[last] == last - 2 and all_in(IN_PURE_OPERAND, last - 1, last - 1) then
    local holder = known_value(last - 3)
    return holder and API .. "peek(" .. holder .. ", " .. word(last - 1) .. ")"
  elseif types[last] ~= "name" then
    return may_hold and (types[last] == ")" or types[last] == "string") and held_value(last)
  elseif types[last - 1] == "." then
    local holder = known_value(last - 2, may_hold)
    return holder and API .. "peek(" .. holder .. ', "' .. word(last) .. '")'
  end
  return types[last - 1] ~= ":" and types[last - 1] ~= "function" and word(last)
end

-- The start of the call of `api` through which the arguments of the callee that ends at `last` pass, if they need to.
local function watching_call(last)
  local name, joint = types[last] == "name" and word(last), types[last - 1]
  local is_method, is_named = name and joint == ":", WATCHED[name]
  local has_no_table = not is_method and STARTS_NO_TABLE[types[types[last + 1] == "(" and last + 2 or last + 1]]
  if not is_named and (is_plain[name] or has_no_table) then return nil end
  if name and (is_method or joint == ".") then
    local holder = known_value(last - 2, is_named or not is_method)
    return holder and calling(is_method and "method" or "field", site_at(last)) .. holder .. ', "' .. name .. '"'
  end
  local callee = not only_tests_next(last, last + 1) and known_value(last, types[last] == ")")
  return callee and calling("call", site_at(last)) .. callee
end

local function rewrite_call(last)
  local opening, arguments = watching_call(last), last + 1
  if not opening then return end
  local close = skip(arguments) - 1
  if types[arguments] ~= "(" then
    gap[last] = "(" .. opening .. ", "
    wrap(arguments, close, "", "))")
  elseif close > arguments + 1 then
    wrap(arguments + 1, close - 1, opening .. ", ", ")")
  else
    gap[arguments] = opening .. ")"
  end
end
