"""Loads and selects cases, runs and judges them, then explains and renders the results."""
