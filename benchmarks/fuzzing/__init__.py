"""Plants subtle faults in real Lua 5.4, and sees whether the fuzzer alone finds them."""
