"""Writes the pages in reports/. All that they say about Lua comes from running it."""
