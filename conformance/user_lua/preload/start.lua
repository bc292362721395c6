-- Starts the other files of this folder, whose text is in `settings.engine`.
-- To compile them takes longer than many a test, so the first process of each interpreter saves its bytecode.

local compile = loadstring or load
local can_dump, sample = pcall(string.dump, compile("return"))
local sum = 0
for place = 1, can_dump and #sample or 0 do sum = (sum * 131 + string.byte(sample, place)) % 16777213 end
local path = settings.engine .. sum .. string.gsub(jit and jit.version or _VERSION, "%W", "")

local function compiled(name)
  local file = io.open(name, "rb")
  if not file then return nil end
  local text = file:read("*a")
  file:close()
  return compile(text, "=luaconform")
end

local engine = compiled(path)
if not engine then
  engine = assert(compiled(settings.engine))
  local draft = path .. string.gsub(tostring({}), "%W", "")
  local file = can_dump and io.open(draft, "wb")
  if file and file:write(string.dump(engine)) and file:close() then os.rename(draft, path) end
end
return engine(settings)
