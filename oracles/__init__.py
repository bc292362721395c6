"""Runs Lua somewhere and says what happened. Knows nothing of cases or verdicts."""

RELEASE = "0.4.0"
