"""Compiles Lua source to Python closures."""
