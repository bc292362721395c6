"""The plain-Lua driver, the scripts built around it, and the readers of what it prints."""
