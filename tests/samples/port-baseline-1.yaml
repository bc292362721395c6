# Known findings for `luaconform port`. You may add a reason to each.
format: 1
findings:
  - file: "util.lua"
    change: unpack/global
    code: "return unpack(t)"
    reason: only run on Lua 5.1
