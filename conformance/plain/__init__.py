"""Cases as plain Lua that checks itself: to copy into a project, and for a host that cannot run the driver."""
