"""`port`: the lines of a user's Lua that break on another version."""
