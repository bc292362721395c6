# What `port` says of the standard names that have no row in the version table. A key may hold several names.

# Names that do the same, so that `--fix` can write `(first or second)`.
either:
  unpack table.unpack: table.unpack unpack
  loadstring: loadstring load
  package.loaders package.searchers: package.searchers package.loaders
  string.gfind: string.gmatch string.gfind
  math.mod: math.fmod math.mod
  math.atan2: math.atan2 math.atan

cures:
  setfenv: Pass the environment to `load` or `loadfile`, or set `_ENV`.
  getfenv: Use `_G` or `_ENV`, or find the function's `_ENV` with `debug.getupvalue`.
  debug.setfenv debug.getfenv: Use `debug.setupvalue` and `debug.getupvalue` on `_ENV`, or the user value of a userdata.
  module package.seeall: Put the module's functions in a local table, and return that.
  newproxy: Use a table, which may have `__gc` and `__len` from Lua 5.2.
  gcinfo: Write `collectgarbage("count")`.
  math.pow: Write `x ^ y`.
  math.log10: Write `math.log10 and math.log10(x) or math.log(x, 10)`.
  math.ldexp: Write `m * 2.0 ^ e`.
  math.frexp: Find the exponent with `math.floor(math.log(math.abs(x)) / math.log(2)) + 1`.
  math.cosh math.sinh math.tanh: Compute it from `math.exp`.
  math.type math.tointeger: Test `x % 1 == 0`.
  math.maxinteger math.mininteger: Write 2^53, the end of the whole numbers that a float holds.
  bit bit32: Require a module that has these functions, such as `bit32` from LuaRocks.
  ffi: Load it with `pcall(require, "ffi")`, and keep a way to do without it.
  jit: Test for it, as in `if jit then`.
  utf8: Require a module that has these functions, such as that of lua-compat53.
  string.pack string.unpack string.packsize: Use `string.char` and `string.byte`, or require lua-compat53.
  warn: Write to `io.stderr`.

# What a compatibility module defines once it is required. A version stands for all its names.
modules:
  compat53 compat53.init compat53.module: "5.3"
  compat52 compat52.strict: "5.2"
  pl pl.compat pl.utils: table.pack table.unpack package.searchpath warn
