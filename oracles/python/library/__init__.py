"""The functions that Lua code can call. Each is a `LibraryFunction`: `(lua, args) -> list of results`."""
