-- Rewrites Lua so that `api` sees each length, loop, library call and repeated key. Lines keep their numbers.

local WATCHED, METHODS = word_set("getinfo getlocal"), {}
for _, entry in next, settings.functions do
  local callee = rawget(entry.is_global and _G or table, entry.word)
  if callee then handlers[callee], entries[callee] = roles[entry.role], entry end
  WATCHED[entry.word], METHODS[entry.word] = roles[entry.role], method_roles[entry.role]
end

local ENDS_PREFIX, STARTS_ARGUMENTS = word_set("name ) ] } string"), word_set("( { string")
local IN_PURE_OPERAND = word_set("name number string . [ ] # + - *")
local CONSTANTS = word_set("number string true false nil")
local IN_CALLEE, IN_ASSIGNMENT = word_set("name . or"), word_set("name . , or and")
local BEFORE_TEST, AFTER_TEST = word_set("if elseif while and or"), word_set("then do")

-- The state of one rewrite. `before` and `after` wrap tokens, and `gap` follows the closing text of a token.
local source, file_label, types, starts, stops, partners, aliases, watches_all
local before, after, gap, line_number, line_end

local function word(index) return sub(source, starts[index], stops[index]) end

local function spelling(first, last)
  local words = {}
  for index = first, last do words[#words + 1] = word(index) end
  return concat(words, " ")
end

-- The site of a token, as the start of a method call. Tokens must be asked for in order.
local function site_at(index)
  while line_end and line_end < starts[index] do
    local pair = sub(source, line_end, line_end + 1)
    line_number = line_number + 1
    line_end = find(source, "[\r\n]", line_end + ((pair == "\r\n" or pair == "\n\r") and 2 or 1))
  end
  return '("' .. file_label .. ":" .. line_number .. '"):_lc_'
end

local function wrap(first, last, opening, closing)
  before[first], after[last] = (before[first] or "") .. opening, closing .. (after[last] or "")
end

-- Text that now ends in `)` would call a statement that starts with `(`.
local function keep_apart(last)
  if types[last + 1] == "(" then gap[last] = ";" end
end

local function skip(index) return (OPENERS[types[index]] and partners[index] or index) + 1 end

local function all_in(allowed, first, last)
  for index = first, last do
    if not allowed[types[index]] or types[index] == "string" and find(word(index), "[\r\n]") then return false end
  end
  return true
end

-- The last token of the operand that starts at `first`, if that can be a table.
local function operand_end(first)
  if types[first] == "{" then return partners[first] end
  if types[first] ~= "name" and types[first] ~= "(" then return types[first] == "..." and first end
  local following = skip(first)
  while true do
    local kind = types[following]
    if kind == "." or kind == ":" and STARTS_ARGUMENTS[types[following + 2]] then
      following = following + 2
    elseif kind == "[" or STARTS_ARGUMENTS[kind] then
      following = skip(following)
    else
      return following - 1
    end
  end
end

local function rewrite_length(index)
  local last = operand_end(index + 1)
  if not last or types[last + 1] == "^" or types[last + 1] == "?" then return false end
  local has_call = false
  for each = index + 2, last do has_call = has_call or types[each] == "string" and ENDS_PREFIX[types[each - 1]] end
  if all_in(IN_PURE_OPERAND, index + 1, last) and not has_call then
    wrap(index, last, "(" .. site_at(index) .. "length(", ") or " .. spelling(index, last) .. ")")
  else
    wrap(index, last, "(" .. site_at(index) .. "length_once(", "))")
  end
  keep_apart(last)
  return true
end

local function rewrite_loop(index)
  local following = index + 1
  while types[following] ~= "do" do following = skip(following) end
  if word(index + 1) ~= "ipairs" then wrap(index + 1, following - 1, " " .. site_at(index + 1) .. "loop(", ")") end
end

local function is_watched(index) return types[index] == "name" and (WATCHED[word(index)] or aliases[word(index)]) end

-- In `local add, join = table.insert, table.concat`, or `local step = pairs(t)`, the names on the left are watched too.
local function learn_aliases(index)
  local last, is_alias = index + 1, false
  while IN_ASSIGNMENT[types[last]] and not (types[last] == "name" and types[last - 1] == "name") do
    local is_called = STARTS_ARGUMENTS[types[last + 1]]
    is_alias = is_alias or is_watched(last) and not is_called or is_called and word(last) == "pairs"
    last = last + 1
  end
  local first = index - 1
  while is_alias and types[first] == "name" do
    aliases[word(first)] = true
    first = types[first - 1] == "," and first - 2 or 0
  end
end

-- Whether the token at `index` ends an argument such as `table.remove`, which may then be called by any name.
local function passes_function(index, opener)
  local is_last = types[index + 1] == ")" or types[index + 1] == ","
  if not (is_last and types[opener] == "(" and types[index] == "name" and WATCHED[word(index)]) then return false end
  local is_global = word(index) == "unpack" and types[index - 1] ~= "." and types[index - 1] ~= "or"
  return (is_global or types[index - 1] == "." and word(index - 2) == "table") and word(opener - 1) ~= "pcall"
end

-- `next(t) == nil` and its like depend on no order, and must stay fast.
local function only_tests_next(first, arguments)
  local last = partners[arguments]
  if word(first) ~= "next" or not last or operand_end(arguments + 1) ~= last - 1 then return false end
  local is_compared = (types[last + 1] == "==" or types[last + 1] == "~=") and types[last + 2] == "nil"
  return is_compared or types[first - 1] == "not" or BEFORE_TEST[types[first - 1]] and AFTER_TEST[types[last + 1]]
end

local function is_watched_callee(first, last)
  if types[last] ~= ")" then return is_watched(last) or watches_all and first == last end
  for index = first + 1, last - 1 do
    if is_watched(index) then return all_in(IN_CALLEE, first + 1, last - 1) end
  end
  return false
end

-- `last` ends a callee. Only names and fields are taken, since the callee is evaluated a second time.
local function rewrite_call(last)
  local first, arguments = types[last] == ")" and partners[last] or last, last + 1
  while types[first] == "name" and (types[first - 1] == "." or types[first - 1] == ":") do first = first - 2 end
  local is_method = types[last - 1] == ":"
  if first < last and types[last] == "name" and (types[first] ~= "name" or is_method and not METHODS[word(last)]) then
    return
  end
  if types[first - 1] == "function" or types[first] == "(" and ENDS_PREFIX[types[first - 1]] then return end
  local is_protected = word(last) == "pcall" and types[arguments] == "(" and is_watched(operand_end(arguments + 1) or 0)
  if not (is_protected or is_watched_callee(first, last)) or only_tests_next(first, arguments) then return end
  local opening = site_at(last)
    .. (is_method and "method(" .. spelling(first, last - 2) .. ', "' .. word(last) .. '"' or "call(" .. spelling(first, last))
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

-- Each field's first token, the first and last of its value, and its key if that is a constant.
local function fields_of(index)
  local fields, first = {}, index + 1
  while first < partners[index] do
    local field = {first = first, value = first}
    if types[first] == "[" then
      local kind = partners[first] == first + 2 and types[first + 1]
      local text = kind == "string" and match(word(first + 1), "^[\"']([^\\]*).$")
      field.value, field.key = partners[first] + 2, text or kind == "number" and tonumber(word(first + 1))
    elseif types[first] == "name" and types[first + 1] == "=" then
      field.value, field.key = first + 2, word(first)
    end
    local following = field.value
    while types[following] ~= "," and types[following] ~= ";" and following < partners[index] do
      following = skip(following)
    end
    field.last, fields[#fields + 1], first = following - 1, field, following + 1
  end
  return fields
end

local function may_repeat_key(fields)
  local is_taken, items = {}, 0
  for place = 1, #fields do
    local key = fields[place].key
    if fields[place].value == fields[place].first then items, key = items + 1, items + 1 end
    if not key or is_taken[key] then return #fields > 1 end
    is_taken[key] = true
  end
  return false
end

local function is_constant(first, last) return first == last and all_in(CONSTANTS, first, last) end

local function rewrite_constructor(index)
  local fields, close = fields_of(index), partners[index]
  if not may_repeat_key(fields) then return end
  local site, items, constants = site_at(index), 0, {}
  for place = 1, #fields do
    local field = fields[place]
    local is_item, is_computed = field.value == field.first, types[field.first] == "["
    if is_item then items = items + 1 end
    local key = is_item and tostring(items) or is_computed and "nil" or '"' .. field.key .. '"'
    local ending = types[field.last]
    local may_expand = is_item and place == #fields
      and (ending == "..." or STARTS_ARGUMENTS[types[partners[field.last] or field.last]] and field.last > field.first)
    if is_constant(field.value, field.last) and (not is_computed or is_constant(field.first + 1, field.value - 3)) then
      key = is_computed and word(field.first + 1) or key
      constants[#constants + 1] = key .. ", " .. word(field.value) .. ", " .. tostring(is_item) .. ", "
    elseif not may_expand then
      if is_computed then wrap(field.first + 1, field.value - 3, " " .. site .. "key(", ")") end
      wrap(field.value, field.last, " " .. site .. "value(" .. key .. ", ", ")")
    end
  end
  local is_argument = ENDS_PREFIX[types[index - 1]] and not gap[index - 1]
  if is_argument then gap[index - 1] = "(" elseif not ENDS_PREFIX[types[index - 1]] then keep_apart(close) end
  local opening = site .. "open({" .. concat(constants) .. "count = " .. 3 * #constants .. "})"
  wrap(index, close, "(" .. site .. "built(" .. opening .. ", ", is_argument and ")))" or "))")
end

local function escape_decimal(character) return format("\\%03d", byte(character)) end

-- `label` is the file's name in sites.
local function rewrite(text, label)
  source, file_label, aliases = text, gsub(label, '[%c"\\]', escape_decimal), {}
  types, starts, stops, partners = tokenize(text)
  before, after, gap, line_number, line_end = {}, {}, {}, 1, find(text, "[\r\n]")
  local openers = {}
  watches_all = false
  for index = 1, #types do
    if types[index] == "=" then learn_aliases(index) end
    if OPENERS[types[index]] then openers[#openers + 1] = index elseif CLOSERS[types[index]] then openers[#openers] = nil end
    watches_all = watches_all or passes_function(index, openers[#openers] or 0)
  end
  local pieces, copied, is_replaced = {}, 0, {}
  for index = 1, #types do
    local kind = types[index]
    if kind == "#" then
      is_replaced[index] = rewrite_length(index)
    elseif kind == "in" then
      rewrite_loop(index)
    elseif kind == "{" then
      rewrite_constructor(index)
    elseif (kind == "name" or kind == ")") and STARTS_ARGUMENTS[types[index + 1]] then
      rewrite_call(index)
    end
  end
  for index = 1, #types do
    if before[index] or after[index] or gap[index] then
      pieces[#pieces + 1] = sub(text, copied + 1, starts[index] - 1) .. (before[index] or "")
        .. (is_replaced[index] and "" or word(index)) .. (after[index] or "") .. (gap[index] or "")
      copied = stops[index]
    end
  end
  source, types, starts, stops, partners, before, after, gap = nil
  return concat(pieces) .. sub(text, copied + 1)
end
