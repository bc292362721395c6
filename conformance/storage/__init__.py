"""The formats that users keep between runs. Each carries a version, and every later release must read it."""
