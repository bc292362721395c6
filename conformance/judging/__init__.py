"""Runs cases on a target and on real Lua, and gives each a verdict."""
