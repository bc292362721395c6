-- Neovim: its own table functions, its cache of bytecode, and the children that it starts.

local vim = rawget(_G, "vim")
local SITE = LIBRARY_MARK .. "vim:0"

if jit and type(vim) == "table" and vim.tbl_keys and not plan.port then
  -- Functions such as `vim.tbl_keys` are built in as bytecode, so they get watched globals in place of rewriting.
  local pairs, library = pairs, setmetatable({}, {__index = table})
  for name, real in next, {insert = table.insert, sort = sort} do
    library[name] = function(...) return real(api.call(SITE, real, ...)) end
  end
  local watched = {table = library, pairs = function(...) return api.loop(SITE, pairs(...)) end}
  setmetatable(watched, {__index = globals, __newindex = globals})
  for _, value in next, vim do
    if type(value) == "function" and not is_written_in_c(value) then setfenv(value, watched) end
  end
end
if jit and type(vim) == "table" and vim.tbl_keys and plan.surveys then noting_reads(vim.uv or vim.loop, "fs_open") end

if jit and type(vim) == "table" and vim.v and vim.fn then
  -- The cache only saves time, and would hand out bytecode.
  if vim.loader then vim.loader.enable = function() end end
  if plan.surveys then
    noting_reads(vim.fn, "readfile")
    vim.api.nvim_create_autocmd("BufReadPre", {callback = function(event) note("read", event.match) end})
  end
  if settings.neovim then
    local variables = vim.v
    vim.fn.setenv("LUACONFORM_NVIM", variables.progpath)
    vim.v = setmetatable({progpath = settings.neovim}, {__index = variables, __newindex = variables})
  end
end
