-- Splits Lua into tokens. It needs no grammar, so it takes whatever the interpreter has already compiled.

local function word_set(words)
  local members = {}
  gsub(words, "%S+", function(word) members[word] = true end)
  return members
end

local KEYWORDS = word_set(
  "and break do else elseif end false for function if in local nil not or repeat return then true until while")
local OPENERS, CLOSERS = word_set("( [ { function if do repeat"), word_set(") ] } end until")

local function long_bracket_end(text, start)
  local level = match(text, "^%[(=*)%[", start)
  return level and select(2, find(text, "]" .. level .. "]", start, true))
end

local function quoted_end(text, start)
  local pattern, stop = "[\\" .. sub(text, start, start) .. "]", start
  while true do
    stop = find(text, pattern, stop + 1)
    if sub(text, stop, stop) ~= "\\" then return stop end
    stop = stop + 1
  end
end

-- The kind of the token at `start`, which is nil for a comment, and where it ends.
local function scan(text, start)
  local _, stop = find(text, "^[%a_\128-\255][%w_\128-\255]*", start)
  if stop then
    local word = sub(text, start, stop)
    return KEYWORDS[word] and word or "name", stop
  end
  local first, second = sub(text, start, start), sub(text, start + 1, start + 1)
  if first == '"' or first == "'" then return "string", quoted_end(text, start) end
  if first == "-" and second == "-" then
    return nil, long_bracket_end(text, start + 2) or find(text, "[\r\n]", start) or #text
  end
  stop = first == "[" and long_bracket_end(text, start)
  if stop then return "string", stop end
  _, stop = find(text, "^%.?%d[%w_.]*", start)
  if stop then return "number", stop end
  -- LuaJIT's `?.` counts as a dot before a name, and as nothing before a bracket, a colon or arguments.
  if first == "?" and second == "." and not find(text, "^%d", start + 2) then
    return find(text, "^%s*[%a_\128-\255]", start + 2) and ".", start + 1
  end
  local symbol = match(text, "^%?%?", start) or match(text, "^%.+", start) or match(text, "^[=~<>!]=", start) or match(text, "^::", start) or first
  return symbol, start + #symbol - 1
end

-- Lists of each token's kind, start and end, and for each bracket or block its other end.
local function tokenize(text)
  local types, starts, stops, partners, open_ones, count = {}, {}, {}, {}, {}, 0
  local start, conditions = find(text, "%S"), {}
  while start do
    local kind, stop = scan(text, start)
    if kind then
      -- The colon of `a ? b : c` starts no method call.
      if kind == "?" then conditions[#conditions + 1] = #open_ones end
      if kind == ":" and conditions[#conditions] == #open_ones then kind, conditions[#conditions] = "?:", nil end
      count = count + 1
      types[count], starts[count], stops[count] = kind, start, stop
      if OPENERS[kind] then
        open_ones[#open_ones + 1] = count
      elseif CLOSERS[kind] then
        partners[count], partners[open_ones[#open_ones]] = open_ones[#open_ones], count
        open_ones[#open_ones] = nil
      end
    end
    start = find(text, "%S", stop + 1)
  end
  return types, starts, stops, partners
end
