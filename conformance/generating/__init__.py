"""The one generator of table programs: a fixed set for the gate, and endless draws for the fuzzer."""
