- id: luaconform-port
  name: luaconform port
  description: Finds the lines that break on another version of Lua. Give it --from and --to as args.
  entry: luaconform port
  language: python
  types: [lua]
  require_serial: true
