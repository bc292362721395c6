"""What a case is, and how cases are read, expanded and selected."""
