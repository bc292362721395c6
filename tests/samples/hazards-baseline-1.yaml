# Known hazards for `luaconform hazards`. You may add a reason to each.
format: 1
hazards:
  - file: "test.lua"
    freedom: border
    code: "assert(#t == 1, 'wrong count')"
