"""The places where Lua can run, each behind the `Target` protocol."""
