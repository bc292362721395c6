"""Turns results into text. Renderers read results only, so each works from a saved file."""
