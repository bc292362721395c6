"""Runs a user's own Lua on every version, and finds the lines that work by luck."""
