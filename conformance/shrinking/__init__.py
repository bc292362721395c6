"""Makes a failing program as small as it can be while the target still fails it in the same way."""
