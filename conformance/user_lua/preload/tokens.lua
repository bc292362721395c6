-- Splits Lua into tokens. It needs no grammar, so it takes whatever the interpreter has already compiled.

local function word_set(words)
  local members = {}
  gsub(words, "%S+", function(word) members[word] = true end)
  return members
end

local KEYWORDS = word_set(
  "and break do else elseif end false for function if in local nil not or repeat return then true until while")
local OPENERS, CLOSERS = word_set("( [ { function if do repeat"), word_set(") ] } end until")
local SINGLES, PAIRS = word_set("( ) { } ] , ; # + *"), word_set("?? == ~= <= >= != ::")
local DIGITS = {}
for code = byte("0"), byte("9") do DIGITS[code] = true end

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

-- The kind of the token at `start` that is no word, which is nil for a comment, and where it ends.
local function scan(text, start)
  local first, second = match(text, "^(.)(.?)", start)
  if first == '"' or first == "'" then return "string", quoted_end(text, start) end
  if first == "-" and second == "-" then
    return nil, long_bracket_end(text, start + 2) or find(text, "[\r\n]", start) or #text
  end
  local stop = first == "[" and long_bracket_end(text, start)
  if stop then return "string", stop end
  stop = match(text, "^%.?%d[%w_.]*()", start)
  if stop then return "number", stop - 1 end
  -- LuaJIT's `?.` counts as a dot before a name, and as nothing before a bracket, a colon or arguments.
  if first == "?" and second == "." and not find(text, "^%d", start + 2) then
    return find(text, "^%s*[%a_\128-\255]", start + 2) and ".", start + 1
  end
  local symbol = first == "." and match(text, "^%.+", start) or PAIRS[first .. second] and first .. second or first
  return symbol, start + #symbol - 1
end

-- Lists of each token's kind, start and end, for each bracket or block its other end, and each name's text.
local function tokenize(text)
  local types, starts, stops, partners, names, open_ones, count = {}, {}, {}, {}, {}, {}, 0
  local stop, conditions = 0, {}
  while true do
    -- One match settles nearly every token, since this loop is most of the cost of a first run.
    local start, word, after, symbol = match(text, "^%s*()([%w_\128-\255]*)()(.?)", stop + 1)
    local kind = KEYWORDS[word] and word or word ~= "" and not DIGITS[byte(word)] and "name"
    if kind then
      stop = after - 1
    elseif word == "" and SINGLES[symbol] then
      kind, stop = symbol, start
    elseif start > #text then
      return types, starts, stops, partners, names
    else
      kind, stop = scan(text, start)
      -- The colon of `a ? b : c` starts no method call.
      if kind == "?" then conditions[#conditions + 1] = #open_ones end
      if kind == ":" and conditions[#conditions] == #open_ones then kind, conditions[#conditions] = "?:", nil end
    end
    if kind then
      count = count + 1
      types[count], starts[count], stops[count], names[count] = kind, start, stop, kind == "name" and word
      if OPENERS[kind] then
        open_ones[#open_ones + 1] = count
      elseif CLOSERS[kind] then
        partners[count], partners[open_ones[#open_ones]] = open_ones[#open_ones], count
        open_ones[#open_ones] = nil
      end
    end
  end
end
