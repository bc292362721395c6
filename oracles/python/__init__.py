"""Lua tables, their library and a compact evaluator, in Python, for every supported version."""
