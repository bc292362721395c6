-- Rewrites Lua so that `api` sees each length, loop, library call and repeated key. Lines keep their numbers.

local function rewrite_length(index)
  local last = operand_end(index + 1)
  if not last or types[last + 1] == "^" then return false end
  local has_call = false
  for each = index + 2, last do has_call = has_call or types[each] == "string" and ENDS_PREFIX[types[each - 1]] end
  if all_in(IN_PURE_OPERAND, index + 1, last) and not has_call then
    wrap(index, last, "(" .. calling("length", site_at(index)), ") or " .. spelling(index, last) .. ")")
  else
    wrap(index, last, "(" .. calling("length_once", site_at(index)), "))")
  end
  keep_apart(last)
  return true
end

-- The names that the tokens from `first` to `last` declare, and those that they count up.
local function names_in(first, last)
  local declared, counters = {}, {}
  for index = first, last do
    local name = (types[index] == "local" or types[index] == "for") and index + 1
    while name and types[name] == "name" do
      declared[word(name)], name = true, types[name + 1] == "," and name + 2
    end
    if types[index] == "+" and types[index - 2] == "=" and word(index - 1) == word(index - 3) then
      counters[word(index - 1)] = true
    end
  end
  return declared, counters
end

local function rewrite_loop(index)
  local following, header = index + 1, index
  while types[following] ~= "do" do following = skip(following) end
  while types[header] ~= "for" do header = header - 1 end
  if word(index + 1) == "ipairs" then return end
  local site, declared, counters = site_at(index + 1), names_in(header, partners[following])
  wrap(index + 1, following - 1, " " .. calling("loop", site), ")")
  bodies = {first = following, site = site, declared = declared, counters = counters, outer = bodies}
end

-- In the body of a loop, `s = s .. x` and `list[count] = x` may let its order out.
local function rewrite_append(first)
  if first < bodies.first or BEFORE_NO_STATEMENT[types[first - 1]] or bodies.declared[word(first)] then return end
  local last, sink = first, nil
  while types[last + 1] == "." do last = last + 2 end
  local again = 2 * last - first + 2
  if types[last + 1] == "=" and types[again + 1] == ".." and spelling(first, last) == spelling(last + 2, again) then
    sink = bodies.site
  elseif types[first + 1] == "[" and types[first + 4] == "=" and bodies.counters[word(first + 2)] then
    sink = word(first)
  end
  if sink then before[first] = "do " .. API .. "touch(" .. sink .. ") end " end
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
      if is_computed then wrap(field.first + 1, field.value - 3, " " .. calling("key", site), ")") end
      wrap(field.value, field.last, " " .. calling("value", site) .. key .. ", ", ")")
    end
  end
  local is_argument = ENDS_PREFIX[types[index - 1]] and not gap[index - 1]
  if is_argument then gap[index - 1] = "(" elseif not ENDS_PREFIX[types[index - 1]] then keep_apart(close) end
  local opening = calling("open", site) .. "{" .. concat(constants) .. "count = " .. 3 * #constants .. "})"
  wrap(index, close, "(" .. calling("built", site) .. opening .. ", ", is_argument and ")))" or "))")
end

local function escape_decimal(character) return format("\\%03d", byte(character)) end

-- `label` is the file's name in sites.
function api.rewrite(text, label)
  source, file_label, bodies = text, gsub(label, '[%c"\\]', escape_decimal), nil
  types, starts, stops, partners, words_at = tokenize(text)
  before, after, gap, line_number, line_end = {}, {}, {}, 1, find(text, "[\r\n]")
  is_plain = plain_names()
  local pieces, copied, is_replaced = {}, 0, {}
  for index = 1, #types do
    local kind = types[index]
    while bodies and index > partners[bodies.first] do bodies = bodies.outer end
    if bodies and kind == "name" then rewrite_append(index) end
    if kind == "#" then
      is_replaced[index] = rewrite_length(index)
    elseif kind == "in" and not plan.port then
      rewrite_loop(index)
    elseif kind == "{" and not plan.port then
      rewrite_constructor(index)
    elseif (kind == "name" or kind == ")" or kind == "]") and STARTS_ARGUMENTS[types[index + 1]] then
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
  source, types, starts, stops, partners, words_at, before, after, gap = nil
  return concat(pieces) .. sub(text, copied + 1)
end
