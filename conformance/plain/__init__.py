"""Cases as plain Lua that checks itself: to copy into a project, or in place of the driver."""
