-- The tokens of the text that is being rewritten, and the text to put around them.

local ENDS_PREFIX, STARTS_ARGUMENTS = word_set("name ) ] } string"), word_set("( { string")
local IN_PURE_OPERAND = word_set("name number string . [ ] # + - *")
local CONSTANTS = word_set("number string true false nil")
local BEFORE_NO_STATEMENT = word_set("{ , ; . : local for")

-- The state of one rewrite. `before` and `after` wrap tokens, and `gap` follows the closing text of a token.
local source, file_label, types, starts, stops, partners, words_at, is_plain, bodies
local before, after, gap, line_number, line_end

local function word(index) return words_at[index] or sub(source, starts[index], stops[index]) end

local function spelling(first, last)
  local words = {}
  for index = first, last do words[#words + 1] = word(index) end
  return concat(words, " ")
end

local API = '(nil^"").'

-- The site of a token, as a string. Tokens must be asked for in order.
local function site_at(index)
  while line_end and line_end < starts[index] do
    local pair = sub(source, line_end, line_end + 1)
    line_number = line_number + 1
    line_end = find(source, "[\r\n]", line_end + ((pair == "\r\n" or pair == "\n\r") and 2 or 1))
  end
  return '"' .. file_label .. ":" .. line_number .. '"'
end

-- A call of `api[name]`, up to its second argument.
local function calling(name, site) return API .. name .. "(" .. site .. ", " end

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
