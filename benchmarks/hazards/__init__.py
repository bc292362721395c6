"""`hazards` on real test suites: its cost, and how many planted hazards it names."""
