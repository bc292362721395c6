-- Spells values as the tokens that wire.py reads.

local function escape_character(character) return "%" .. decimal(byte(character, 1)) .. ";" end

local function string_by_pattern(text)
  local escaped = gsub(text, "[^A-Za-z0-9_]", escape_character)
  return "s" .. escaped
end

local function string_by_bytes(text)
  local token, piece = "s", ""
  for index = 1, #text do
    piece = piece .. "%" .. decimal(byte(text, index)) .. ";"
    if #piece > 1000 then token, piece = token .. piece, "" end
  end
  return token .. piece
end

local function string_as_it_is(text) return "r" .. decimal(#text) .. ":" .. text end

local string_token = string_as_it_is
if step("string.gsub", function()
  local keeps_zero = not string.char or string_by_pattern(string.char(0) .. "a") == "s%0;a"
  return keeps_zero and string_by_pattern("a_9 Z\n%") == "sa_9%32;Z%10;%37;"
end) then
  string_token = string_by_pattern
elseif step("string.byte", function() return string_by_bytes("a ") == "s%97;%32;" end) then
  string_token = string_by_bytes
end

-- The digits of a whole number, where `tostring` would round it.
local function digits(whole)
  if whole < 1000000000 then return decimal(whole) end
  local last = whole % 10
  return digits((whole - last) / 10) .. decimal(last)
end

local function float_by_arithmetic(number)
  local token, exponent = "1,", 0
  if number < 0 then token, number = "-1,", -number end
  while number >= 1 do number, exponent = number / 2, exponent + 1 end
  while number < 0.5 do number, exponent = number * 2, exponent - 1 end
  for _ = 1, 3 do
    number = number * 262144
    token = token .. decimal(number - number % 1) .. ","
    number = number % 1
  end
  return token .. decimal(exponent)
end

-- A host may get the last digits wrong for only some numbers, so each is read back.
local function float_by_format(number)
  local text = format("%.17g", number)
  if tonumber(text) == number then return text end
  return float_by_arithmetic(number)
end

local float_digits = float_by_arithmetic
if step("string.format", function()
  return float_by_format(0.1 + 0.2) == "0.30000000000000004" and float_by_format(-2.5) == "-2.5"
end) then
  float_digits = float_by_format
elseif not verify("floats", function()
  local spelt = float_by_arithmetic(-2.5)
  return spelt == "-1,163840,0,0,2" or spelt == "-1,163840.0,0.0,0.0,2"
end) then
  float_digits = function()
    unreportable.reason = "a float, since neither string.format nor arithmetic gives its digits"
    return "0"
  end
end

local divides_by_zero = step("division by zero", function() return 1 / (one - one) > 0 and -1 / (one - one) < 0 end)

local function is_negative_zero(zero)
  if tostring(zero) ~= tostring(zero * zero) then return true end
  if divides_by_zero then return 1 / zero < 0 end
  return false
end

local function float_token(number)
  if number ~= number then return "fnan" end
  if number == 0 then return is_negative_zero(number) and "f-0" or "f0" end
  if number / 2 == number then return number > 0 and "finf" or "f-inf" end
  return "f" .. float_digits(number)
end

local function number_token(number)
  if number_type then
    if number_type(number) == "integer" then return decimal(number) end
  elseif number == 0 then
    if not is_negative_zero(number) then return "0" end
  else
    local size = number < 0 and -number or number
    if size < 9007199254740992 and size % 1 == 0 then return number < 0 and "-" .. digits(size) or digits(size) end
  end
  return float_token(number)
end

-- Objects are numbered by first sight within one case. `tables` is also the queue of those to describe.
local tables, table_count, others, other_count, names
local OBJECT_LETTERS = {["function"] = "c", thread = "h"}
local objects_are_keys = step("objects as keys", function()
  local first, second, sample = {}, {}, {}
  sample[first], sample[second], sample[attempt] = 1, 2, 3
  return sample[first] == 1 and sample[second] == 2 and sample[attempt] == 3 and sample[digits] == nil
end)

local function forget_objects()
  tables, table_count, others, other_count, names = {}, 0, nil, 0, {}
end

local function letter_of(kind) return kind == "table" and "t" or OBJECT_LETTERS[kind] or "u" end

local function known_token(object, kind)
  if objects_are_keys then return names[object] end
  for number = 1, kind == "table" and table_count or other_count do
    if rawequal((kind == "table" and tables or others)[number], object) then
      return letter_of(kind) .. decimal(number)
    end
  end
  return nil
end

local function object_token(object, kind)
  local token, letter = known_token(object, kind), letter_of(kind)
  if token then return token end
  if kind == "table" then
    table_count = table_count + 1
    tables[table_count], token = object, letter .. decimal(table_count)
  else
    others, other_count = others or {}, other_count + 1
    others[other_count], token = object, letter .. decimal(other_count)
  end
  if objects_are_keys then names[object] = token end
  return token
end

local function value_token(value)
  local kind = type(value)
  if kind == "number" then return number_token(value) end
  if kind == "string" then return string_token(value) end
  if kind == "nil" then return "N" end
  if kind == "boolean" then return value and "T" or "F" end
  return object_token(value, kind)
end

-- Where all numbers are floats, 0 and -0 are one key, and a table may keep either spelling.
local function key_token(key)
  if key == 0 and not number_type then return "0" end
  return value_token(key)
end
